#include "commands/prediction.hpp"

#include <numeric>

#include <kith/learn/logistic.hpp>

namespace cli {
namespace {

double seconds_in(const std::string& flag, const std::string& text) {
  constexpr double day = kith::seconds_per_day;
  const std::initializer_list<kith::named_value<double>> units = {
      {"", 1}, {"s", 1}, {"min", 60}, {"h", 3600}, {"d", day}, {"w", 7 * day}, {"y", 365.25 * day}};
  for (const auto& [unit, seconds] : units) {
    if (!text.ends_with(unit)) continue;
    if (const auto count = kith::parse_number<double>(text.substr(0, text.size() - unit.size())))
      return *count * seconds;
  }
  throw usage_error(flag + " takes a number with an optional unit (s, min, h, d, w or y), not " +
                    kith::in_quotes(text));
}

}  // namespace

void prediction_command::duration(const std::string& name, std::optional<double>& target,
                                  const std::string& help) {
  on_value(name, "LENGTH", help, "",
           [name, &target](const std::string& given) { target = seconds_in(name, given); });
}

void prediction_command::moment(const std::string& name, std::optional<double>& target,
                                const std::string& help) {
  on_value(name, "TIME", help, "", [name, &target](const std::string& given) {
    try {
      target = kith::parse_time(given);
    } catch (const kith::argument_error& problem) {
      throw usage_error(name + ": " + problem.what());
    }
  });
}

void prediction_command::declare_time_format() {
  using enum kith::time_format;
  choice("--time-format", log.times,
         {{"auto", automatic},
          {"seconds", seconds},
          {"milliseconds", milliseconds},
          {"spreadsheet", spreadsheet},
          {"day-first", day_first},
          {"month-first", month_first},
          {"year-first", year_first}},
         "How the file writes times");
}

void prediction_command::declare_circle() {
  choice("--circle", circle_, kith::circle_kind_names,
         "The method that finds a user's local community");
}

void prediction_command::declare_classifier() {
  section("Classifier");
  choice("--classifier", wants_svm_, {{"svm", true}, {"logistic", false}},
         "The classifier [logistic, or svm with a flag of the SVM]");
  svm_.declare(*this);
  number("--ridge", ridge_, "The penalty of the logistic classifier [1e-6]");
}

kith::circle_method prediction_command::chosen_circle() const {
  return kith::circle_method_of(circle_);
}

kith::learner prediction_command::chosen_classifier() const {
  const bool tunes_svm = !svm_.costs.empty() || !svm_.gammas.empty() || svm_.max_search_rows;
  if (const auto learner = svm_.chosen(*this, wants_svm_.value_or(tunes_svm))) {
    refuse({"--ridge"}, "without --classifier logistic");
    return *learner;
  }
  return kith::by_logistic_regression({ridge_.value_or(kith::logistic_options().ridge)});
}

kith::log_options prediction_command::log_beside_graph() const {
  kith::log_options all = log;
  all.table = graph.with_shared_settings(log.table);
  all.table.decimal = graph.options.table.decimal;
  return all;
}

kith::interaction_log prediction_command::load_interactions() const {
  if (is_store_address(graph.path))
    throw usage_error("interactions are read from a file, not from a store");
  kith::interaction_log read = kith::read_interactions(
      claimed(graph.path), {graph.options.table, log.times, common.with_bar("reading").progress});
  print_notes("--", read.notes);
  return read;
}

vertex_list named_or_all(const seed_flags& wanted, const kith::vertex_names& names) {
  if (!wanted.empty()) return wanted.load(names);
  vertex_list all(names.size());
  std::iota(all.begin(), all.end(), kith::vertex{0});
  return all;
}

}  // namespace cli
