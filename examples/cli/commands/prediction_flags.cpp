#include "commands/prediction_flags.hpp"

#include <kith/learn/logistic.hpp>

#include "support/progress_bar.hpp"

namespace cli {

void declare_table(command& flags, const std::string& prefix, const std::string& columns,
                   kith::table_options& table) {
  flags.list(prefix + "columns", "COLUMN,...", table.columns,
             columns + "; each is a heading or a number from 1");
  flags.choice(prefix + "separator", table.separator, separator_words(),
               "The character between the columns");
  flags.choice(prefix + "header", table.header, yes_or_no(), "Whether there is a row of headings");
  flags.number(prefix + "skip", table.skip, "Skip this many lines at the top of the file");
}

kith::log_options beside(const graph_input& graph, kith::log_options options) {
  options.table.encoding = graph.options.table.encoding;
  options.table.comments = graph.options.table.comments;
  options.table.decimal = graph.options.table.decimal;
  options.table.max_expansion = graph.options.table.max_expansion;
  return options;
}

void declare_time_format(command& flags, kith::time_format& format) {
  using enum kith::time_format;
  flags.choice<kith::time_format>("--time-format", format,
                                  {{"auto", automatic},
                                   {"seconds", seconds},
                                   {"milliseconds", milliseconds},
                                   {"spreadsheet", spreadsheet},
                                   {"day-first", day_first},
                                   {"month-first", month_first},
                                   {"year-first", year_first}},
                                  "How the file writes times");
}

kith::interaction_log load_interactions(const graph_input& graph, kith::time_format times) {
  if (is_store_address(graph.path))
    throw usage_error("interactions are read from a file, not from a store");
  progress_bar bar("reading");
  kith::interaction_log log =
      kith::read_interactions(claimed(graph.path), {graph.options.table, times, bar.callback()});
  print_notes("--", log.notes);
  return log;
}

std::optional<double> duration_from(const std::string& flag, const std::string& text) {
  if (text.empty()) return std::nullopt;
  constexpr double day = kith::seconds_per_day;
  const words_for<double> units = {{"", 1},    {"s", 1},       {"min", 60},        {"h", 3600},
                                   {"d", day}, {"w", 7 * day}, {"y", 365.25 * day}};
  for (const auto& [unit, seconds] : units) {
    if (!text.ends_with(unit)) continue;
    if (const auto count = kith::parse_number<double>(text.substr(0, text.size() - unit.size())))
      return *count * seconds;
  }
  throw usage_error(flag + " takes a number with an optional unit (s, min, h, d, w or y), not " +
                    kith::in_quotes(text));
}

std::optional<double> time_from(const std::string& flag, const std::string& text) {
  if (text.empty()) return std::nullopt;
  try {
    return kith::parse_time(text);
  } catch (const kith::argument_error& problem) {
    throw usage_error(flag + ": " + problem.what());
  }
}

void circle_flags::declare(command& flags) {
  flags.choice("--circle", kind, words_in(kith::circle_kind_names),
               "The method that finds a user's local community");
}

kith::circle_method circle_flags::chosen() const {
  return kith::circle_method_of(kind);
}

void classifier_flags::declare(command& flags) {
  flags.choice<bool>("--classifier", wants_svm, {{"svm", true}, {"logistic", false}},
                     "The classifier (by default svm, if this kith was built with LIBSVM)");
  svm.declare(flags);
  flags.number("--ridge", ridge, "The penalty of the logistic classifier [1e-6]");
}

std::vector<std::string> classifier_flags::flag_names() {
  return {"--classifier", "--costs", "--gammas", "--max-search-rows", "--ridge"};
}

kith::learner classifier_flags::chosen(const command& flags) const {
  if (const auto learner = svm.chosen(flags, wants_svm)) {
    flags.refuse({"--ridge"}, "without --classifier logistic");
    return *learner;
  }
  if (!wants_svm)
    note("this kith was built without LIBSVM, so logistic regression stands in for the SVM");
  return kith::by_logistic_regression({ridge.value_or(kith::logistic_options().ridge)});
}

}  // namespace cli
