// What main.cpp needs. The commands' own header takes seconds to compile.
#pragma once

namespace cli {

/// Registers the commands, runs one of them, and reports any failure. Returns the exit status.
int run_tool(int argc, const char* const* argv);

}  // namespace cli
