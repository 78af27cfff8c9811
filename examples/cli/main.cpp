// The kith tool. This file includes no header, because the commands' headers take seconds to
// compile.
namespace cli {
int run_tool(int argc, const char* const* argv);
}

int main(int argc, char** argv) {
  return cli::run_tool(argc, argv);
}
