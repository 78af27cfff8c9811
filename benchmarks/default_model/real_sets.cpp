#include "real_sets.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <utility>

#include <kith/io/graph_file.hpp>
#include <kith/io/trial_list.hpp>
#include <kith/local/batch.hpp>

namespace {

std::vector<real_set> list_sets(const std::filesystem::path& data) {
  std::vector<real_set> sets = {
      {"amazon", "small-groups", true},         {"citeseer", "topics", true},
      {"com-dblp", "small-groups", true},       {"ego-facebook", "circles", true},
      {"email-eu-core", "organisations", true}, {"football", "organisations", true},
      {"polbooks", "politics", true},           {"wikispeedia", "links", true},
      {"yeast-krogan", "biology", true}};
  const std::filesystem::path list = data / "more" / "sets.tsv";
  std::ifstream in(list);
  std::string line;
  if (!std::getline(in, line)) throw kith::file_error("cannot read '" + list.string() + "'");
  while (std::getline(in, line)) {
    real_set set;
    std::istringstream(line) >> set.name >> set.family;
    if (set.family != "two-sided") sets.push_back(std::move(set));
  }
  return sets;
}

real_set filled(real_set set, const std::filesystem::path& data) {
  const std::filesystem::path folder = (set.is_evaluation_set ? data : data / "more") / set.name;
  const kith::network net = kith::read_graph(folder / "edges.txt");
  const auto truth =
      kith::read_communities(folder / "communities.txt", net.names, {.skip_unknown = true});
  set.graph = net.graph;
  set.survey = kith::survey_graph(net.graph);
  set.communities = truth.communities;
  std::ranges::transform(trial_kinds, set.trials.begin(), [&](std::string_view kind) {
    return kith::read_trials(folder / ("trials-" + std::string(kind) + ".tsv"), net.names, truth);
  });
  return set;
}

}  // namespace

std::vector<real_set> read_real_sets(const std::filesystem::path& data) {
  return kith::run_batch(list_sets(data), [&](const real_set& set) { return filled(set, data); });
}
