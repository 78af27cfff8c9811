// The kith tool.
#include "commands/tool.hpp"

int main(int argc, char** argv) {
  return cli::run_tool(argc, argv);
}
