#include <kith/predict/link_choice.hpp>
#include <kith/predict/links.hpp>
#include <kith/predict/two_sided.hpp>

#include "commands/commands.hpp"

namespace cli {
namespace {

/// The words of --over. The other two bases come from leaving it out, and from --communities.
words_for<kith::community_basis> over_words() {
  using enum kith::community_basis;
  return {kith::community_basis_names,
          [](auto basis) { return basis != automatic && basis != given; }};
}

std::string metric_of(const kith::link_method& method) {
  return std::string(kith::link_metric_names[method.metric]);
}

json basis_of(const kith::link_method& method) {
  if (method.basis == kith::community_basis::automatic) return {};
  return std::string(kith::community_basis_names[method.basis]);
}

std::string link_method_name(const kith::link_method& method) {
  const json basis = basis_of(method);
  return metric_of(method) + (basis.is_null() ? "" : " over " + basis.get<std::string>());
}

struct links_command : command {
  graph_input graph{*this};
  std::vector<kith::link_metric> metrics;
  std::vector<kith::community_basis> bases;
  std::string communities_file;
  std::size_t top = kith::link_options().top;
  seed_flags seeds;
  bool evaluate = false;
  bool count_edges = false;
  std::optional<bool> two_sided;
  std::optional<kith::link_choice_rule> rule;
  kith::link_study_options options;

  void declare() override {
    main_flags = {"--metric", "--top",      "--seed",   "--evaluate",
                  "--choose", "--weighted", "--output", "--json"};
    graph.declare();
    section("Metric");
    choices("--metric", metrics, kith::link_metric_names,
            "How to score a pair. The default is ra-edge1, or l3 on a two-sided graph. --evaluate "
            "and --choose can take several. The metrics are");
    add_flag("--count-edges", count_edges,
             "With --weighted, use the weights only in the search for communities");
    choice("--two-sided", two_sided, yes_or_no(),
           "Whether every edge joins two different kinds of vertex (by default, this is "
           "detected from the graph)");
    choices("--over", bases, over_words(),
            "The communities that the metric uses. The default is louvain, or "
            "link-communities for the edge metrics. The choices are");
    text("--communities", "FILE", communities_file, "Use the communities in this file");
    choice("--choose", rule, kith::link_choice_rule_names,
           "Choose the best metric by this rule. Without --top, --seed or --evaluate, print "
           "the merit of each metric. The rules are");
    section("What to print");
    number("--top", top, "Print this many pairs, or this many for each seed");
    seeds.declare(*this, "Print only the missing links of this vertex");
    add_flag("--evaluate", evaluate,
             "Print precision and AUROC from a cross-validation. With --choose, the metric is "
             "chosen again in each fold");
    number("--folds", options.folds, "The number of folds in the cross-validation");
    number("--non-edges", options.non_edges,
           "How many pairs without an edge are drawn for each AUROC");
    common.declare_max_gigabytes(*this);
    graph.declare_lists();
  }

  [[nodiscard]] std::vector<kith::link_method> methods() const {
    std::vector<kith::community_basis> over = bases;
    if (!communities_file.empty()) over.push_back(kith::community_basis::given);
    if (metrics.empty() && over.empty() && (evaluate || rule)) return kith::standard_link_methods();
    using enum kith::link_metric;
    std::vector<kith::link_metric> chosen = metrics;
    if (chosen.empty())
      chosen = evaluate || rule ? std::vector{cn, cn1, ra, ra1}
                                : std::vector{over.empty() ? automatic : ra1};
    if (std::ranges::none_of(chosen, kith::uses_communities))
      refuse({"--over", "--communities"},
             "on a metric without communities; it is for the metrics from cn1 to ra-edge1");
    return kith::link_methods_of(chosen, over);
  }

  [[nodiscard]] bool is_two_sided(const kith::csr_graph& edges) const {
    if (two_sided == false) return false;
    if (two_sided == true) {
      if (kith::is_two_sided(edges)) return true;
      throw kith::error("the graph is not two-sided: it has a cycle of odd length");
    }
    if (kith::is_clearly_two_sided(edges)) return true;
    if (edges.edge_count() > 0 && metrics.empty() && kith::is_two_sided(edges)) {
      note("the graph has no cycle; if every edge joins two kinds of vertex, add --two-sided yes");
    }
    return false;
  }

  /// Fits the methods to the graph's sides and weights.
  void adapt(const kith::csr_graph& edges) {
    options.two_sided = is_two_sided(edges);
    using enum kith::link_metric;
    const auto best = options.two_sided ? l3 : kith::default_link_metric(edges, !two_sided);
    for (kith::link_method& method : options.methods) {
      if (method.metric != automatic) continue;
      method.metric = best;
      if (best == ra) note("the hubs are too large for ra-edge1, so pairs are scored by ra");
    }
    if (metrics.empty() && bases.empty() && communities_file.empty() && best == l3) {
      options.methods = kith::two_sided_link_methods();
      note(std::string("the graph is ") + (options.two_sided ? "" : "nearly ") +
           "two-sided, so pairs are scored by paths of length three (l3)");
    } else if (options.two_sided && std::ranges::none_of(options.methods, kith::uses_paths_of_three,
                                                         &kith::link_method::metric)) {
      note(
          "the graph is two-sided, and common neighbours join only pairs within one side; use "
          "--metric l3 for pairs across the sides");
    }
    for (kith::link_method& method : options.methods)
      method.weighted = edges.has_weights() && !count_edges;
  }

  void print_evaluation(output& out, const kith::network& net) const {
    if (!communities_file.empty())
      note(
          "if these communities were found in this graph, they depend on the edges that are held "
          "back, and the scores may be too high");
    if (rule) {
      const auto nested = kith::evaluate_link_choice(net.graph, *rule, options);
      word_list chosen(nested.chosen.size());
      std::ranges::transform(nested.chosen, chosen.begin(), link_method_name);
      out.print_properties({{"precision", nested.precision},
                            {"auroc", nested.auroc},
                            {"chosen", common.json ? json(chosen) : json(joined(chosen, ", "))}});
      return;
    }
    json rows = json::array();
    for (const kith::link_evaluation& each : kith::evaluate_links(net.graph, options)) {
      rows.push_back({{"metric", metric_of(each.method)},
                      {"communities", basis_of(each.method)},
                      {"precision", each.precision},
                      {"auroc", each.auroc}});
    }
    out.print_table(common.json && rows.size() == 1 ? rows[0] : rows);
  }

  void print_merits(output& out, const kith::link_choice& choice) const {
    json rows = json::array();
    for (const auto& [method, merit, slopes] : choice.merits) {
      json row = {{"metric", metric_of(method)}, {"communities", basis_of(method)}};
      if (rule == kith::link_choice_rule::slope) {
        row.update({{"linked_slope", slopes ? json(slopes->linked) : json()},
                    {"unlinked_slope", slopes ? json(slopes->unlinked) : json()},
                    {"gap", merit}});
      } else {
        row["precision"] = merit;
      }
      row["chosen"] = method == choice.best;
      rows.push_back(std::move(row));
    }
    out.print_table(rows);
  }

  void print_links(output& out, const kith::network& net) const {
    const kith::link_method method =
        rule ? kith::choose_link_method(net.graph, *rule, options).best : options.methods[0];
    if (rule) note("chose " + link_method_name(method));
    const kith::link_options asked{method, top, options.communities, common.random_seed,
                                   options.run};
    const auto links = seeds.empty()
                           ? kith::predict_links(net.graph, asked)
                           : kith::predict_links_from(net.graph, seeds.load(net.names), asked);
    if (links.empty()) note("no pair without an edge scores above 0");
    out.start_table({"source", "target", "score"});
    for (const auto& [from, to, score] : links)
      out.add_row({net.names[from], net.names[to], score});
  }

  void run() override {
    if (evaluate) refuse({"--top", "--seed"}, "together with --evaluate");
    if (!evaluate) refuse({"--non-edges"}, "without --evaluate");
    if (!evaluate && !rule) refuse({"--folds"}, "without --evaluate or --choose");
    if (!graph.options.weighted) refuse({"--count-edges"}, "without --weighted");
    options.methods = methods();
    if (options.methods.size() > 1 && !evaluate && !rule)
      throw usage_error("several metrics or kinds of communities need --evaluate or --choose");
    kith::validate(options);
    kith::validate(kith::link_options{.top = top});
    output out(common);
    const source net = graph.load();
    adapt(net.graph);
    if (!communities_file.empty())
      options.communities = graph.load_communities(communities_file, net.names).communities;
    options.random_seed = common.random_seed;
    options.run = common.with_bar("predicting");
    if (evaluate) {
      print_evaluation(out, net);
    } else if (rule && seeds.empty() && !was_given("--top")) {
      print_merits(out, kith::choose_link_method(net.graph, *rule, options));
    } else {
      print_links(out, net);
    }
    out.finish();
  }
};

}  // namespace

void add_links(CLI::App& tool) {
  add_command<links_command>(
      tool, "links", "Print the likeliest missing edges, or evaluate the metrics that find them",
      "kith links coauthors.tsv --metric ra1 --top 20");
}

}  // namespace cli
