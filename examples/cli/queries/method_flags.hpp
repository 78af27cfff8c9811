// The flags that tune the local methods, and which method takes which.
#pragma once

#include <string>
#include <vector>

#include "queries/method_settings.hpp"
#include "support/flags.hpp"

namespace cli {

using flag_list = std::vector<std::string>;

/// What a command asks of a method.
using task = kith::local_task;

void declare_method_flags(command& flags, method_settings& settings, task wanted);

/// The flags that have an effect on the method in this task.
flag_list flags_of(kith::local_method method, task wanted);

/// Throws if a flag is out of range, or if one flag leaves another without effect.
void check_method_flags(kith::local_method method, const method_settings& settings,
                        const command& flags, task wanted);

words_for<kith::combination> combination_words();
words_for<kith::cut_rule> cut_words();

}  // namespace cli
