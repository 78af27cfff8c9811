// Scores the default method on graphs with attributes, for the table of docs/attributes.md.
//
//   attributed DATA [MODELS]   scores the sets that DATA/sets.tsv lists, each with its family
//   attributed VERTICES        times the preparation of a generated graph
//
// A set is a folder with edges.txt, communities.txt, trials-one.tsv, trials-three.tsv, and either
// tags.tsv or attributes.tsv. MODELS is the folder that default_model/run.sh --held-out fills.
#include <algorithm>
#include <array>
#include <cstdio>
#include <ctime>
#include <exception>
#include <filesystem>
#include <fstream>
#include <functional>
#include <numeric>
#include <set>
#include <string>
#include <vector>

#include <kith/graph/builder.hpp>
#include <kith/io/attribute_table.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/io/trial_list.hpp>
#include <kith/local/attributes.hpp>
#include <kith/local/find.hpp>
#include <kith/local/model_file.hpp>
#include <kith/measure/set_agreement.hpp>

#include "laca.hpp"

namespace {

double seconds_used() {
  return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

kith::vertex_attributes with_rows_shuffled(const kith::vertex_attributes& table) {
  std::vector<std::size_t> order(table.offsets.size() - 1);
  std::iota(order.begin(), order.end(), 0);
  kith::detail::random_source(1).shuffle(order);
  kith::vertex_attributes dealt{table.columns, table.features, {0}, {}, {}};
  for (const std::size_t v : order) {
    for (auto i = table.offsets[v]; i < table.offsets[v + 1]; ++i) {
      dealt.entries.push_back(table.entries[i]);
      dealt.values.push_back(table.values[i]);
    }
    dealt.offsets.push_back(dealt.entries.size());
  }
  return dealt;
}

using score_row = std::array<double, 8>;

void print_row(const std::string& name, const char* seeds, const score_row& row) {
  std::printf("%-22s\t%s", name.c_str(), seeds);
  for (const double each : row) std::printf("\t%.3f", each);
  std::puts("");
}

constexpr std::array seed_counts = {"one", "three"};

std::array<score_row, 2> score_set(const std::filesystem::path& folder,
                                   const kith::community_model& model) {
  const kith::network net = kith::read_graph(folder / "edges.txt");
  const auto truth = kith::read_communities(folder / "communities.txt", net.names);
  const kith::vertex_attributes table =
      exists(folder / "tags.tsv") ? kith::read_tags(folder / "tags.tsv", net.names)
                                  : kith::read_attributes(folder / "attributes.tsv", net.names);
  const auto real = kith::survey_attributes(net.graph, table);
  const auto shuffled = kith::survey_attributes(net.graph, with_rows_shuffled(table));
  const laca baseline(net.graph, kith::detail::feature_rows_of(*data_of(real), {}));
  std::array<score_row, 2> rows{};
  for (std::size_t kind = 0; kind < rows.size(); ++kind) {
    const std::string file = std::string("trials-") + seed_counts.at(kind) + ".tsv";
    const auto trials = kith::read_trials(folder / file, net.names, truth);
    std::array<double, 2> seconds{};
    for (const auto& trial : trials) {
      const auto& meant = trial.truth;
      const auto f1 = [&](const auto& members) { return kith::compare_sets(members, meant).f1; };
      const auto find = [&](const kith::attribute_survey& attributes, std::size_t size) {
        return kith::find_community(net.graph, trial.seeds,
                                    {.model = model, .size = size, .attributes = attributes});
      };
      const double start = seconds_used();
      const auto plain = find({}, 0);
      const double middle = seconds_used();
      const auto found = find(real, 0);
      seconds = {seconds[0] + middle - start, seconds[1] + seconds_used() - middle};
      const score_row scores = {f1(plain.members),
                                f1(found.members),
                                f1(find(shuffled, 0).members),
                                f1(find(real, meant.size()).members),
                                f1(baseline.best(trial.seeds, meant.size(), 0.8)),
                                f1(baseline.best(trial.seeds, meant.size(), 0.9)),
                                found.attribute_weight};
      for (std::size_t i = 0; i < scores.size(); ++i)
        rows.at(kind).at(i) += scores.at(i) / static_cast<double>(trials.size());
    }
    rows.at(kind).back() = seconds[1] / seconds[0];
  }
  return rows;
}

void score_sets(const std::filesystem::path& data, const std::filesystem::path& models) {
  std::ifstream list(data / "sets.tsv");
  std::array<score_row, 2> sums{};
  double count = 0;
  std::puts("set\tseeds\tedges\tattributes\tshuffled\tsized\tlaca-0.8\tlaca-0.9\tweight\ttime");
  for (std::string rest, name, family; std::getline(list, rest) && list >> name >> family;
       ++count) {
    const auto model = models / ("without-" + family + ".model");
    const auto rows =
        score_set(data / name, exists(model) ? kith::read_model(model) : kith::community_model());
    for (std::size_t kind = 0; kind < rows.size(); ++kind) {
      print_row(name, seed_counts.at(kind), rows.at(kind));
      std::ranges::transform(sums.at(kind), rows.at(kind), sums.at(kind).begin(), std::plus());
    }
  }
  if (count == 0) throw kith::file_error("'" + (data / "sets.tsv").string() + "' lists no set");
  for (std::size_t kind = 0; kind < sums.size(); ++kind) {
    for (double& sum : sums.at(kind)) sum /= count;
    print_row("mean", seed_counts.at(kind), sums.at(kind));
  }
}

/// The communities have about 200 members, and hold 7 of 10 edges. A vertex has 20 edges on average
/// and 50 tags, of which 2 in 5 are from the 100 that are typical of its community.
void time_preparation(std::uint32_t vertices) {
  constexpr std::uint32_t tags = 100'000;
  const std::uint32_t groups = vertices / 200 + 1;
  kith::detail::quick_random random(1);
  const auto below = [&](std::uint32_t end) {
    return static_cast<std::uint32_t>(random.below(end));
  };
  kith::graph_builder builder(vertices);
  kith::vertex_attributes table{
      {{"tags", kith::attribute_kind::tags, 0, tags}}, std::vector<std::string>(tags), {0}, {}, {}};
  for (kith::vertex v = 0; v < vertices; ++v) {
    for (int i = 0; i < 10; ++i)
      builder.add_edge(v, i < 7 ? (v % groups + groups * below(200)) % vertices : below(vertices));
    std::set<std::uint32_t> row;
    while (row.size() < 50)
      row.insert(row.size() < 20 ? (v % groups * 7919 + below(100)) % tags : below(tags));
    table.entries.insert(table.entries.end(), row.begin(), row.end());
    table.offsets.push_back(table.entries.size());
  }
  table.values.assign(table.entries.size(), 1);
  const kith::csr_graph graph = builder.build().graph;
  const double start = seconds_used();
  const kith::graph_survey survey = kith::survey_graph(graph);
  const double middle = seconds_used();
  kith::survey_attributes(graph, table, {.survey = survey});
  std::printf("CPU seconds: survey %.2f, attributes %.2f\n", middle - start,
              seconds_used() - middle);
}

}  // namespace

int main(int count, char** words) try {
  if (count < 2)
    throw kith::argument_error("usage: attributed DATA [MODELS], or attributed VERTICES");
  if (const auto vertices = kith::parse_number<std::uint32_t>(words[1]))
    time_preparation(*vertices);
  else
    score_sets(words[1], count > 2 ? words[2] : "");
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
