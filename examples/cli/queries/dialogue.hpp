// Puts the default method's questions to the user, on standard error and standard input.
#pragma once

#include <span>

#include "queries/method.hpp"

namespace cli {

/// Adds the answers to the settings' steering. It ends early at "q" or at the end of the input.
void ask_the_user(const source& net, std::span<const kith::vertex> seeds,
                  method_settings& settings);

}  // namespace cli
