#include <filesystem>

#include <kith/local/method.hpp>
#include <kith/report/csaf_report.hpp>

#include "commands/commands.hpp"
#include "queries/method.hpp"
#include "support/extras.hpp"

namespace cli {
namespace {

kith::community_source local_source(kith::local_method method, const common_flags& common) {
  const kith::method_options options{.random_seed = common.random_seed, .run = {.threads = 1}};
  return kith::source_from_seeds(
      name_of(method),
      [method, options](const kith::csr_graph& graph, const kith::growth_request& request) {
        return kith::find_by_method(graph, {request.start}, method, options).members;
      });
}

/// The local methods that need nothing but a seed.
word_list self_sufficient_methods() {
  word_list able = methods_for(task::find).words;
  std::erase(able, name_of(kith::local_method::pagerank_threshold));
  return able;
}

json study_json(const kith::csaf_study& study) {
  const kith::dataset& data = study.samples.data;
  json ranking = json::array();
  for (const auto& [name, whole, core] : study.ranking) {
    ranking.push_back({{"method", name},
                       {"resemblance", whole},
                       {"core_resemblance", study.samples.cores.empty() ? json() : json(core)}});
  }
  json census = json::array();
  for (const auto& [name, made, usable, left_out] : study.samples.census) {
    census.push_back({{"name", name},
                      {"made", made},
                      {"usable", usable},
                      {"left_out", left_out.empty() ? json() : json(left_out)}});
  }
  json selected = json::array();
  for (const std::size_t j : study.selection.features) selected.push_back(data.features[j]);
  return {{"ranking", ranking},
          {"accuracy", study.separability.accuracy},
          {"shuffled_accuracy", study.shuffled_accuracy},
          {"neighbor_accuracy", study.neighbor_accuracy},
          {"selected_accuracy", study.selected_accuracy},
          {"j3_ratio", study.j3.ratio},
          {"classes", data.classes},
          {"mass", study.separability.mass},
          {"confusion", study.separability.confusion},
          {"selected_features", selected},
          {"features", data.features},
          {"tendencies", study.tendencies},
          {"census", census}};
}

struct csaf_command : command {
  graph_input graph{*this};
  std::string examples_file;
  std::string report_file = "csaf.html";
  word_list methods;
  word_list class_files;
  kith::csaf_options options;
  std::optional<bool> wants_svm;
  svm_settings svm;
  kith::nearest_neighbor_options neighbors;
  word_list notes;  ///< For the user, and for the report.

  static word_list method_names() {
    word_list names = {"breadth-first", "walk", "walk-restart", "alpha-beta", "metis"};
    for (const auto& each : kith::cover_method_names) names.emplace_back(each.name);
    std::erase(names, "auto");  // Here it names the default of kith find.
    for (const std::string& name : self_sufficient_methods()) names.push_back(name);
    return names;
  }

  void declare() override {
    main_flags = {"--examples", "--report",   "--method", "--class",
                  "--min-size", "--max-size", "--output", "--json"};
    graph.declare();
    section("Classes");
    text("--examples", "FILE", examples_file,
         "Examples of good communities, one per line (required)");
    text("--report", "FILE", report_file,
         "Write the report to this file; -o does the same if its name ends in .html");
    texts("--method", "WORD", methods,
          "Any of " + joined(method_names(), ", ") + " [the ten methods of the thesis]");
    texts("--class", "FILE", class_files,
          "Add a class from this file of communities; you may give several");
    kith::sampling_options& sampling = options.sampling;
    number("--min-size", sampling.min_size, "Leave out communities with fewer members than this");
    number("--max-size", sampling.max_size, "Leave out communities with more members than this");
    number("--class-size", sampling.class_size,
           "The number of communities in each class [100; 1000 if the graph has 100,000 "
           "vertices or more]");
    number("--min-distinct", sampling.min_distinct,
           "Leave out a class that has fewer distinct communities than this");
    section("Learning");
    choice("--classifier", wants_svm, {{"svm", true}, {"knn", false}},
           "The classifier [svm if this kith was built with LIBSVM, and otherwise knn]");
    number("--folds", options.folds, "The number of folds in the cross-validation");
    svm.declare(*this);
    number("--neighbors", neighbors.neighbors, "How many nearest neighbours knn consults");
    graph.declare_lists();
  }

  kith::learner choose_learner() {
    if (const auto learner = svm.chosen(*this, wants_svm)) {
      refuse({"--neighbors"}, "without --classifier knn");
      return *learner;
    }
    if (!wants_svm)
      notes.emplace_back(
          "this kith was built without LIBSVM, so nearest neighbours stand in for the SVM");
    return kith::by_nearest_neighbors(neighbors);
  }

  [[nodiscard]] kith::community_source source_named(const std::string& name) const {
    for (const auto& source : kith::standard_sources()) {
      if (source.name == name) return source;
    }
    if (std::ranges::count(self_sufficient_methods(), name) != 0)
      return local_source(kith::local_method_names.parse(name), common);
    if (name == "metis") {
      if (const auto source = metis_if_built()) return *source;
      throw kith::error("this kith was built without METIS");
    }
    return kith::source_of(name, kith::by_cover_method(kith::cover_method_names.parse(name)));
  }

  std::vector<kith::community_source> choose_sources(const source& net) {
    std::vector<kith::community_source> sources;
    if (methods.empty()) {
      sources = kith::standard_sources();
      if (const auto metis = metis_if_built()) {
        sources.push_back(*metis);
      } else {
        notes.emplace_back("this kith was built without METIS, so its class is left out");
      }
    }
    for (const std::string& name : methods) sources.push_back(source_named(name));
    for (const std::string& file : class_files) {
      const std::string name = std::filesystem::path(file).filename().string();
      const bool is_taken = name == kith::examples_class ||
                            std::ranges::count(sources, name, &kith::community_source::name) != 0;
      sources.push_back(kith::source_of(is_taken ? "file " + file : name,
                                        graph.load_communities(file, net.names).communities));
    }
    return sources;
  }

  kith::csaf_study study_of(const source& net) {
    const kith::cover examples = graph.load_communities(examples_file, net.names).communities;
    options.sampling.random_seed = common.random_seed;
    options.sampling.run = common.with_bar("studying");
    kith::validate(options);
    try {
      return kith::run_csaf(net.graph, examples, options);
    } catch (const kith::data_error& problem) {
      throw kith::error("cannot study '" + examples_file + "': " + problem.problem());
    }
  }

  void run() override {
    if (examples_file.empty()) throw usage_error("--examples is required");
    for (const std::string& name : methods) position_of("--method", name, method_names());
    options.learn = choose_learner();
    kith::validate(options);
    const bool reports_to_output =
        has_word({".html", ".htm"}, ending_of(common.output)) && !was_given("--report");
    const std::string& report_path = reports_to_output ? common.output : report_file;
    output out(reports_to_output ? "" : common.output, common.json);
    output report(report_path, false, content::page);

    const source net = graph.load();
    options.sampling.sources = choose_sources(net);
    std::ranges::for_each(notes, note);
    const kith::csaf_study study = study_of(net);
    for (const auto& each : study.samples.census) {
      if (!each.left_out.empty())
        note("the class '" + each.name + "' is left out: " + each.left_out);
    }
    kith::write_csaf_report(
        report.stream(), study,
        {"The communities in " + std::filesystem::path(examples_file).filename().string(), notes});
    report.finish();
    note("the report is in '" + report_path + "'");

    const json all = study_json(study);
    if (common.json) {
      out.print(all);
    } else {
      out.start_table({"method", "resemblance", "core_resemblance"});
      for (const json& row : all["ranking"])
        out.add_row({row["method"], row["resemblance"], row["core_resemblance"]});
    }
    out.finish();
  }
};

}  // namespace

void add_csaf(CLI::App& tool) {
  add_command<csaf_command>(tool, "csaf",
                            "Rank methods by how much their communities resemble your examples",
                            "kith csaf links.tsv --examples groups.tsv --report groups.html");
}

}  // namespace cli
