// Uses every public name that does not need MPI. pin_names.py wrote this file.
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <initializer_list>
#include <istream>
#include <map>
#include <optional>
#include <ostream>
#include <set>
#include <span>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include <Eigen/Core>
#include <Eigen/SparseCore>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <kith/analysis/class_samples.hpp>
#include <kith/analysis/community_sources.hpp>
#include <kith/analysis/csaf.hpp>
#include <kith/analysis/csaf_experiments.hpp>
#include <kith/analysis/evaluate.hpp>
#include <kith/analysis/metis_source.hpp>
#include <kith/analysis/protocols.hpp>
#include <kith/analysis/random_communities.hpp>
#include <kith/analysis/roundness.hpp>
#include <kith/analysis/walkscan_oracles.hpp>
#include <kith/core/error.hpp>
#include <kith/core/parallel.hpp>
#include <kith/core/result.hpp>
#include <kith/core/trial.hpp>
#include <kith/core/version.hpp>
#include <kith/distributed/store.hpp>
#include <kith/distributed/store_edit.hpp>
#include <kith/distributed/store_loading.hpp>
#include <kith/distributed/store_options.hpp>
#include <kith/distributed/store_records.hpp>
#include <kith/distributed/stored_graph.hpp>
#include <kith/generate/gnm.hpp>
#include <kith/generate/lfr.hpp>
#include <kith/generate/lfr_options.hpp>
#include <kith/graph/boost.hpp>
#include <kith/graph/builder.hpp>
#include <kith/graph/components.hpp>
#include <kith/graph/concepts.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/csr_graph.hpp>
#include <kith/graph/csr_view.hpp>
#include <kith/graph/eigen.hpp>
#include <kith/graph/history.hpp>
#include <kith/graph/induced_view.hpp>
#include <kith/graph/masked_view.hpp>
#include <kith/graph/names.hpp>
#include <kith/graph/nested.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/graph/validate.hpp>
#include <kith/graph/weights.hpp>
#include <kith/graph/workspace.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/detect_format.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/io/graph_to_write.hpp>
#include <kith/io/gzip.hpp>
#include <kith/io/log_table.hpp>
#include <kith/io/logs.hpp>
#include <kith/io/named_covers.hpp>
#include <kith/io/network.hpp>
#include <kith/io/ranking_list.hpp>
#include <kith/io/read_options.hpp>
#include <kith/io/set_reader.hpp>
#include <kith/io/times.hpp>
#include <kith/io/trial_list.hpp>
#include <kith/io/xml.hpp>
#include <kith/kith.hpp>
#include <kith/learn/dataset.hpp>
#include <kith/learn/feature_selection.hpp>
#include <kith/learn/logistic.hpp>
#include <kith/learn/nearest_neighbors.hpp>
#include <kith/learn/separability.hpp>
#include <kith/learn/svm.hpp>
#include <kith/learn/validation.hpp>
#include <kith/local/batch.hpp>
#include <kith/local/complete.hpp>
#include <kith/local/egomunities.hpp>
#include <kith/local/find.hpp>
#include <kith/local/greedy.hpp>
#include <kith/local/growth_quality.hpp>
#include <kith/local/ioloco.hpp>
#include <kith/local/model.hpp>
#include <kith/local/model_file.hpp>
#include <kith/local/threshold.hpp>
#include <kith/local/tightness.hpp>
#include <kith/local/train.hpp>
#include <kith/local/unfold.hpp>
#include <kith/local/walkscan.hpp>
#include <kith/measure/auc.hpp>
#include <kith/measure/cover_agreement.hpp>
#include <kith/measure/cover_quality.hpp>
#include <kith/measure/features.hpp>
#include <kith/measure/partition_agreement.hpp>
#include <kith/measure/quality.hpp>
#include <kith/measure/set_agreement.hpp>
#include <kith/measure/summary.hpp>
#include <kith/overlap/clique_percolation.hpp>
#include <kith/overlap/link_communities.hpp>
#include <kith/overlap/node_perception.hpp>
#include <kith/overlap/perception_options.hpp>
#include <kith/overlap/stages.hpp>
#include <kith/partition/cnm.hpp>
#include <kith/partition/infomap.hpp>
#include <kith/partition/label_propagation.hpp>
#include <kith/partition/louvain.hpp>
#include <kith/partition/mcl.hpp>
#include <kith/partition/metis.hpp>
#include <kith/predict/churn.hpp>
#include <kith/predict/churn_attributes.hpp>
#include <kith/predict/circles.hpp>
#include <kith/predict/forecast.hpp>
#include <kith/predict/forecast_evaluation.hpp>
#include <kith/predict/forecast_past.hpp>
#include <kith/predict/link_choice.hpp>
#include <kith/predict/link_evaluation.hpp>
#include <kith/predict/link_metrics.hpp>
#include <kith/predict/links.hpp>
#include <kith/predict/recommend.hpp>
#include <kith/predict/recommend_evaluation.hpp>
#include <kith/predict/timeline.hpp>
#include <kith/predict/tracking.hpp>
#include <kith/proximity/auc_map.hpp>
#include <kith/proximity/carryover.hpp>
#include <kith/proximity/carryover_kernel.hpp>
#include <kith/proximity/cut.hpp>
#include <kith/proximity/heat_kernel.hpp>
#include <kith/proximity/lexrank.hpp>
#include <kith/proximity/options.hpp>
#include <kith/proximity/pagerank.hpp>
#include <kith/proximity/path_batch.hpp>
#include <kith/proximity/path_counts.hpp>
#include <kith/proximity/push.hpp>
#include <kith/proximity/rank.hpp>
#include <kith/proximity/seed_scores.hpp>
#include <kith/proximity/sweep.hpp>
#include <kith/proximity/walk.hpp>
#include <kith/report/community_figure.hpp>
#include <kith/report/csaf_report.hpp>
#include <kith/report/excerpt.hpp>
#include <kith/report/figures.hpp>
#include <kith/report/method_figures.hpp>
#include <kith/report/svg.hpp>
#include <kith/sets/clique.hpp>
#include <kith/sets/similar_sets.hpp>

#include "names.hpp"

namespace pin {
namespace {

using vertices = std::vector<kith::vertex>;
using boost_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>;
using boost_rows = boost::compressed_sparse_row_graph<boost::directedS>;
using boost_indices = boost::property_map<boost_graph, boost::vertex_index_t>::const_type;
using boost_weights = boost::property_map<boost_graph, boost::edge_weight_t>::const_type;
using seeded_method = std::function<kith::community<kith::vertex>(const vertices&)>;
using own_objective = std::function<double(const kith::set_totals&)>;
using own_quality = std::function<kith::quality_ratio(const kith::growth_terms&)>;
template <class G>
using own_round = std::function<kith::community<kith::vertex_t<G>>(const kith::masked_view<G>&,
                                                                   const kith::seeds_of<G>&)>;

void use_analysis_class_samples() {
  gives<const char*>(constant(kith::examples_class));
  gives<kith::sampling_options>(value<kith::sampling_options>());
  gives<kith::sampling_options>({value<std::vector<kith::community_source>>(), value<std::size_t>(),
                                 value<std::size_t>(), value<std::size_t>(), value<std::size_t>(),
                                 value<std::vector<kith::custom_feature<kith::vertex>>>(),
                                 value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::sampling_options>({.sources = value<std::vector<kith::community_source>>(),
                                 .min_size = value<std::size_t>(),
                                 .max_size = value<std::size_t>(),
                                 .class_size = value<std::size_t>(),
                                 .min_distinct = value<std::size_t>(),
                                 .custom = value<std::vector<kith::custom_feature<kith::vertex>>>(),
                                 .random_seed = value<std::uint64_t>(),
                                 .run = value<kith::run_options>()});
  gives<kith::sampling_options>(kith::sampling_options());
  gives<kith::sampling_options>(kith::sampling_options(value<kith::sampling_options>()));
  gives<kith::sampling_options>(kith::sampling_options(temporary<kith::sampling_options>()));
  variable<kith::sampling_options>() = value<kith::sampling_options>();
  variable<kith::sampling_options>() = temporary<kith::sampling_options>();
  holds<std::vector<kith::community_source>>(variable<kith::sampling_options>().sources);
  holds<std::size_t>(variable<kith::sampling_options>().min_size);
  holds<std::size_t>(variable<kith::sampling_options>().max_size);
  holds<std::size_t>(variable<kith::sampling_options>().class_size);
  holds<std::size_t>(variable<kith::sampling_options>().min_distinct);
  holds<std::vector<kith::custom_feature<kith::vertex>>>(variable<kith::sampling_options>().custom);
  holds<std::uint64_t>(variable<kith::sampling_options>().random_seed);
  holds<kith::run_options>(variable<kith::sampling_options>().run);
  kith::validate(value<kith::sampling_options>());
  gives<kith::class_census>(value<kith::class_census>());
  gives<kith::class_census>(
      {value<std::string>(), value<std::size_t>(), value<std::size_t>(), value<std::string>()});
  gives<kith::class_census>({.name = value<std::string>(),
                             .made = value<std::size_t>(),
                             .usable = value<std::size_t>(),
                             .left_out = value<std::string>()});
  gives<kith::class_census>(kith::class_census());
  gives<kith::class_census>(kith::class_census(value<kith::class_census>()));
  gives<kith::class_census>(kith::class_census(temporary<kith::class_census>()));
  variable<kith::class_census>() = value<kith::class_census>();
  variable<kith::class_census>() = temporary<kith::class_census>();
  holds<std::string>(variable<kith::class_census>().name);
  holds<std::size_t>(variable<kith::class_census>().made);
  holds<std::size_t>(variable<kith::class_census>().usable);
  holds<std::string>(variable<kith::class_census>().left_out);
  gives<bool>(value<kith::class_census>() == variable<kith::class_census>());
  gives<kith::class_samples>(value<kith::class_samples>());
  gives<kith::class_samples>({value<kith::dataset>(), value<kith::number_rows>(),
                              value<kith::number_rows>(),
                              value<std::vector<kith::class_census>>()});
  gives<kith::class_samples>({.data = value<kith::dataset>(),
                              .examples = value<kith::number_rows>(),
                              .cores = value<kith::number_rows>(),
                              .census = value<std::vector<kith::class_census>>()});
  gives<kith::class_samples>(kith::class_samples());
  gives<kith::class_samples>(kith::class_samples(value<kith::class_samples>()));
  gives<kith::class_samples>(kith::class_samples(temporary<kith::class_samples>()));
  variable<kith::class_samples>() = value<kith::class_samples>();
  variable<kith::class_samples>() = temporary<kith::class_samples>();
  holds<kith::dataset>(variable<kith::class_samples>().data);
  holds<kith::number_rows>(variable<kith::class_samples>().examples);
  holds<kith::number_rows>(variable<kith::class_samples>().cores);
  holds<std::vector<kith::class_census>>(variable<kith::class_samples>().census);
  gives<bool>(value<kith::class_samples>() == variable<kith::class_samples>());
  gives<kith::class_samples>(kith::sample_classes(value<kith::csr_graph>(), value<kith::cover>(),
                                                  value<kith::sampling_options>(),
                                                  variable<kith::workspace>()));
  gives<kith::class_samples>(kith::sample_classes(value<kith::csr_graph>(), value<kith::cover>(),
                                                  value<kith::sampling_options>()));
  gives<kith::class_samples>(kith::sample_classes(value<kith::csr_graph>(), value<kith::cover>()));
  gives<kith::class_samples>(kith::sample_classes(
      value<kith::csr_graph>(), value<kith::cover>(),
      {.sources = value<std::vector<kith::community_source>>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::class_samples>(
        kith::sample_classes(value<own_indexed_graph>(), value<kith::cover>(),
                             value<kith::sampling_options>(), variable<kith::workspace>()));
  });
}

void use_analysis_community_sources() {
  gives<kith::source_context>(value<kith::source_context>());
  gives<kith::source_context>(
      {value<kith::stage_context>(), value<std::span<const std::size_t>>(), value<std::size_t>()});
  gives<kith::source_context>(
      {.sizes = value<std::span<const std::size_t>>(), .wanted = value<std::size_t>()});
  gives<kith::source_context>(kith::source_context());
  gives<kith::source_context>(kith::source_context(value<kith::source_context>()));
  gives<kith::source_context>(kith::source_context(temporary<kith::source_context>()));
  holds<kith::stage_context>(variable<kith::source_context>());
  holds<std::span<const std::size_t>>(variable<kith::source_context>().sizes);
  holds<std::size_t>(variable<kith::source_context>().wanted);
  gives<kith::community_source>(value<kith::community_source>());
  gives<kith::community_source>(
      {value<std::string>(),
       value<std::function<kith::cover(const kith::csr_graph&, const kith::source_context&)>>()});
  gives<kith::community_source>(
      {.name = value<std::string>(),
       .make = value<
           std::function<kith::cover(const kith::csr_graph&, const kith::source_context&)>>()});
  gives<kith::community_source>(kith::community_source());
  gives<kith::community_source>(kith::community_source(value<kith::community_source>()));
  gives<kith::community_source>(kith::community_source(temporary<kith::community_source>()));
  variable<kith::community_source>() = value<kith::community_source>();
  variable<kith::community_source>() = temporary<kith::community_source>();
  holds<std::string>(variable<kith::community_source>().name);
  holds<std::function<kith::cover(const kith::csr_graph&, const kith::source_context&)>>(
      variable<kith::community_source>().make);
  gives<kith::community_source>(kith::source_of(value<std::string>(), value<kith::grouping>()));
  gives<kith::community_source>(kith::source_of(value<std::string>(), value<kith::cover>()));
  gives<kith::growth_request>(value<kith::growth_request>());
  gives<kith::growth_request>(
      {value<kith::vertex>(), value<std::size_t>(), value<std::uint64_t>()});
  gives<kith::growth_request>({.start = value<kith::vertex>(),
                               .size = value<std::size_t>(),
                               .random_seed = value<std::uint64_t>()});
  gives<kith::growth_request>(kith::growth_request());
  gives<kith::growth_request>(kith::growth_request(value<kith::growth_request>()));
  gives<kith::growth_request>(kith::growth_request(temporary<kith::growth_request>()));
  variable<kith::growth_request>() = value<kith::growth_request>();
  variable<kith::growth_request>() = temporary<kith::growth_request>();
  holds<kith::vertex>(variable<kith::growth_request>().start);
  holds<std::size_t>(variable<kith::growth_request>().size);
  holds<std::uint64_t>(variable<kith::growth_request>().random_seed);
  gives<kith::community_source>(kith::source_from_seeds(
      value<std::string>(), value<std::function<std::vector<kith::vertex>(
                                const kith::csr_graph&, const kith::growth_request&)>>()));
  gives<std::vector<kith::community_source>>(kith::standard_sources());
}

void use_analysis_csaf() {
  gives<kith::csaf_options>(value<kith::csaf_options>());
  gives<kith::csaf_options>(
      {value<kith::sampling_options>(), value<kith::learner>(), value<std::size_t>()});
  gives<kith::csaf_options>({.sampling = value<kith::sampling_options>(),
                             .learn = value<kith::learner>(),
                             .folds = value<std::size_t>()});
  gives<kith::csaf_options>(kith::csaf_options());
  gives<kith::csaf_options>(kith::csaf_options(value<kith::csaf_options>()));
  gives<kith::csaf_options>(kith::csaf_options(temporary<kith::csaf_options>()));
  variable<kith::csaf_options>() = value<kith::csaf_options>();
  variable<kith::csaf_options>() = temporary<kith::csaf_options>();
  holds<kith::sampling_options>(variable<kith::csaf_options>().sampling);
  holds<kith::learner>(variable<kith::csaf_options>().learn);
  holds<std::size_t>(variable<kith::csaf_options>().folds);
  gives<kith::csaf_study>(value<kith::csaf_study>());
  gives<kith::csaf_study>({value<kith::class_samples>(), value<std::vector<kith::resemblance>>(),
                           value<kith::classification>(), value<double>(), value<kith::j3_score>(),
                           value<kith::feature_selection>(), value<double>(), value<double>(),
                           value<kith::number_rows>()});
  gives<kith::csaf_study>({.samples = value<kith::class_samples>(),
                           .ranking = value<std::vector<kith::resemblance>>(),
                           .separability = value<kith::classification>(),
                           .shuffled_accuracy = value<double>(),
                           .j3 = value<kith::j3_score>(),
                           .selection = value<kith::feature_selection>(),
                           .neighbor_accuracy = value<double>(),
                           .selected_accuracy = value<double>(),
                           .tendencies = value<kith::number_rows>()});
  gives<kith::csaf_study>(kith::csaf_study());
  gives<kith::csaf_study>(kith::csaf_study(value<kith::csaf_study>()));
  gives<kith::csaf_study>(kith::csaf_study(temporary<kith::csaf_study>()));
  variable<kith::csaf_study>() = value<kith::csaf_study>();
  variable<kith::csaf_study>() = temporary<kith::csaf_study>();
  holds<kith::class_samples>(variable<kith::csaf_study>().samples);
  holds<std::vector<kith::resemblance>>(variable<kith::csaf_study>().ranking);
  holds<kith::classification>(variable<kith::csaf_study>().separability);
  holds<double>(variable<kith::csaf_study>().shuffled_accuracy);
  holds<kith::j3_score>(variable<kith::csaf_study>().j3);
  holds<kith::feature_selection>(variable<kith::csaf_study>().selection);
  holds<double>(variable<kith::csaf_study>().neighbor_accuracy);
  holds<double>(variable<kith::csaf_study>().selected_accuracy);
  holds<kith::number_rows>(variable<kith::csaf_study>().tendencies);
  gives<bool>(value<kith::csaf_study>() == variable<kith::csaf_study>());
  kith::validate(value<kith::csaf_options>());
  gives<kith::csaf_study>(kith::run_csaf(value<kith::csr_graph>(), value<kith::cover>(),
                                         value<kith::csaf_options>(), variable<kith::workspace>()));
  gives<kith::csaf_study>(
      kith::run_csaf(value<kith::csr_graph>(), value<kith::cover>(), value<kith::csaf_options>()));
  gives<kith::csaf_study>(kith::run_csaf(value<kith::csr_graph>(), value<kith::cover>()));
  gives<kith::csaf_study>(kith::run_csaf(value<kith::csr_graph>(), value<kith::cover>(),
                                         {.sampling = value<kith::sampling_options>()},
                                         variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::csaf_study>(kith::run_csaf(value<own_indexed_graph>(), value<kith::cover>(),
                                           value<kith::csaf_options>(),
                                           variable<kith::workspace>()));
  });
}

void use_analysis_csaf_experiments() {
  gives<kith::resemblance>(value<kith::resemblance>());
  gives<kith::resemblance>({value<std::string>(), value<double>(), value<double>()});
  gives<kith::resemblance>(
      {.name = value<std::string>(), .whole = value<double>(), .core = value<double>()});
  gives<kith::resemblance>(kith::resemblance());
  gives<kith::resemblance>(kith::resemblance(value<kith::resemblance>()));
  gives<kith::resemblance>(kith::resemblance(temporary<kith::resemblance>()));
  variable<kith::resemblance>() = value<kith::resemblance>();
  variable<kith::resemblance>() = temporary<kith::resemblance>();
  holds<std::string>(variable<kith::resemblance>().name);
  holds<double>(variable<kith::resemblance>().whole);
  holds<double>(variable<kith::resemblance>().core);
  gives<bool>(value<kith::resemblance>() == variable<kith::resemblance>());
  gives<std::vector<kith::resemblance>>(kith::classify_examples(
      value<kith::class_samples>(), value<kith::learner>(), value<kith::learning_context>()));
  gives<std::vector<kith::resemblance>>(
      kith::classify_examples(value<kith::class_samples>(), value<kith::learner>()));
  gives<kith::number_rows>(kith::feature_tendencies(value<kith::dataset>()));
  gives<std::vector<kith::classification>>(
      kith::test_on_others(value<kith::dataset>(), value<std::span<const kith::dataset>>(),
                           value<kith::learner>(), value<kith::learning_context>()));
  gives<std::vector<kith::classification>>(kith::test_on_others(
      value<kith::dataset>(), value<std::span<const kith::dataset>>(), value<kith::learner>()));
  gives<std::vector<kith::classification>>(
      kith::test_on_others(value<kith::dataset>(), value<std::vector<kith::dataset>>(),
                           value<kith::learner>(), value<kith::learning_context>()));
  gives<kith::graph_samples>(value<kith::graph_samples>());
  gives<kith::graph_samples>({value<std::string>(), value<kith::dataset>()});
  gives<kith::graph_samples>({.name = value<std::string>(), .data = value<kith::dataset>()});
  gives<kith::graph_samples>(kith::graph_samples());
  gives<kith::graph_samples>(kith::graph_samples(value<kith::graph_samples>()));
  gives<kith::graph_samples>(kith::graph_samples(temporary<kith::graph_samples>()));
  variable<kith::graph_samples>() = value<kith::graph_samples>();
  variable<kith::graph_samples>() = temporary<kith::graph_samples>();
  holds<std::string>(variable<kith::graph_samples>().name);
  holds<kith::dataset>(variable<kith::graph_samples>().data);
  gives<kith::dataset>(kith::label_by_graph(value<std::span<const kith::graph_samples>>(),
                                            value<std::vector<std::string>>()));
  gives<kith::dataset>(kith::label_by_graph(value<std::span<const kith::graph_samples>>()));
  gives<kith::dataset>(kith::label_by_graph(value<std::vector<kith::graph_samples>>(),
                                            value<std::vector<std::string>>()));
}

void use_analysis_evaluate() {
  gives<kith::trial_outcome>(value<kith::trial_outcome>());
  gives<kith::trial_outcome>({value<kith::set_agreement>(), value<std::size_t>(), value<double>()});
  gives<kith::trial_outcome>({.score = value<kith::set_agreement>(),
                              .size = value<std::size_t>(),
                              .seconds = value<double>()});
  gives<kith::trial_outcome>(kith::trial_outcome());
  gives<kith::trial_outcome>(kith::trial_outcome(value<kith::trial_outcome>()));
  gives<kith::trial_outcome>(kith::trial_outcome(temporary<kith::trial_outcome>()));
  variable<kith::trial_outcome>() = value<kith::trial_outcome>();
  variable<kith::trial_outcome>() = temporary<kith::trial_outcome>();
  holds<kith::set_agreement>(variable<kith::trial_outcome>().score);
  holds<std::size_t>(variable<kith::trial_outcome>().size);
  holds<double>(variable<kith::trial_outcome>().seconds);
  gives<kith::evaluation>(value<kith::evaluation>());
  gives<kith::evaluation>({value<kith::set_agreement>(), value<double>(), value<double>(),
                           value<double>(), value<double>(),
                           value<std::vector<kith::trial_outcome>>()});
  gives<kith::evaluation>({.mean = value<kith::set_agreement>(),
                           .f1_low = value<double>(),
                           .f1_high = value<double>(),
                           .mean_size = value<double>(),
                           .mean_seconds = value<double>(),
                           .outcomes = value<std::vector<kith::trial_outcome>>()});
  gives<kith::evaluation>(kith::evaluation());
  gives<kith::evaluation>(kith::evaluation(value<kith::evaluation>()));
  gives<kith::evaluation>(kith::evaluation(temporary<kith::evaluation>()));
  variable<kith::evaluation>() = value<kith::evaluation>();
  variable<kith::evaluation>() = temporary<kith::evaluation>();
  holds<kith::set_agreement>(variable<kith::evaluation>().mean);
  holds<double>(variable<kith::evaluation>().f1_low);
  holds<double>(variable<kith::evaluation>().f1_high);
  holds<double>(variable<kith::evaluation>().mean_size);
  holds<double>(variable<kith::evaluation>().mean_seconds);
  holds<std::vector<kith::trial_outcome>>(variable<kith::evaluation>().outcomes);
  gives<kith::evaluation>(kith::evaluate(value<std::vector<kith::trial<kith::vertex>>>(),
                                         value<seeded_method>(), value<kith::run_options>()));
  gives<kith::evaluation>(
      kith::evaluate(value<std::vector<kith::trial<kith::vertex>>>(), value<seeded_method>()));
  gives<kith::evaluation>(kith::evaluate(value<std::vector<kith::trial<kith::vertex>>>(),
                                         value<seeded_method>(), {.threads = value<int>()}));
  gives<kith::evaluation>(kith::cross_evaluate(
      value<std::vector<kith::trial<kith::vertex>>>(),
      value<std::function<seeded_method(const std::vector<kith::trial<kith::vertex>>&)>>(),
      value<kith::learning_context>()));
  gives<kith::evaluation>(kith::cross_evaluate(
      value<std::vector<kith::trial<kith::vertex>>>(),
      value<std::function<seeded_method(const std::vector<kith::trial<kith::vertex>>&)>>()));
}

void use_analysis_metis_source() {
  gives<kith::community_source>(kith::metis_source());
}

void use_analysis_protocols() {
  holds<kith::protocol>(variable<kith::protocol>());
  gives<kith::protocol>(constant(kith::protocol::tenth));
  gives<kith::protocol>(constant(kith::protocol::members));
  gives<kith::protocol>(constant(kith::protocol::random));
  gives<kith::protocol>(constant(kith::protocol::nearby));
  gives<kith::protocol_options>(value<kith::protocol_options>());
  gives<kith::protocol_options>({value<kith::protocol>(), value<std::size_t>(), value<int>(),
                                 value<std::size_t>(), value<std::uint64_t>()});
  gives<kith::protocol_options>({.kind = value<kith::protocol>(),
                                 .seeds = value<std::size_t>(),
                                 .radius = value<int>(),
                                 .count = value<std::size_t>(),
                                 .random_seed = value<std::uint64_t>()});
  gives<kith::protocol_options>(kith::protocol_options());
  gives<kith::protocol_options>(kith::protocol_options(value<kith::protocol_options>()));
  gives<kith::protocol_options>(kith::protocol_options(temporary<kith::protocol_options>()));
  variable<kith::protocol_options>() = value<kith::protocol_options>();
  variable<kith::protocol_options>() = temporary<kith::protocol_options>();
  holds<kith::protocol>(variable<kith::protocol_options>().kind);
  holds<std::size_t>(variable<kith::protocol_options>().seeds);
  holds<int>(variable<kith::protocol_options>().radius);
  holds<std::size_t>(variable<kith::protocol_options>().count);
  holds<std::uint64_t>(variable<kith::protocol_options>().random_seed);
  kith::validate(value<kith::protocol_options>());
  gives<std::vector<kith::trial<kith::vertex>>>(kith::draw_trials(
      value<kith::csr_graph>(), value<std::span<const std::vector<kith::vertex>>>(),
      value<kith::protocol_options>()));
  gives<std::vector<kith::trial<kith::vertex>>>(kith::draw_trials(
      value<kith::csr_graph>(), value<std::span<const std::vector<kith::vertex>>>()));
  gives<std::vector<kith::trial<kith::vertex>>>(
      kith::draw_trials(value<kith::csr_graph>(), value<std::vector<std::vector<kith::vertex>>>(),
                        value<kith::protocol_options>()));
  gives<std::vector<kith::trial<kith::vertex>>>(kith::draw_trials(
      value<kith::csr_graph>(), value<std::span<const std::vector<kith::vertex>>>(),
      {.kind = value<kith::protocol>()}));
  static_assert(requires {
    gives<std::vector<kith::trial<kith::vertex_t<own_graph>>>>(kith::draw_trials(
        value<own_graph>(), value<std::span<const std::vector<kith::vertex_t<own_graph>>>>(),
        value<kith::protocol_options>()));
  });
}

void use_analysis_random_communities() {
  holds<kith::random_growth>(variable<kith::random_growth>());
  gives<kith::random_growth>(constant(kith::random_growth::breadth_first));
  gives<kith::random_growth>(constant(kith::random_growth::walk));
  gives<kith::random_growth>(constant(kith::random_growth::walk_with_restart));
  gives<kith::random_growth>(constant(kith::random_growth::alpha_beta));
  gives<kith::random_growth_options>(value<kith::random_growth_options>());
  gives<kith::random_growth_options>(
      {value<kith::random_growth>(), value<std::size_t>(), value<std::uint64_t>()});
  gives<kith::random_growth_options>({.rule = value<kith::random_growth>(),
                                      .size = value<std::size_t>(),
                                      .random_seed = value<std::uint64_t>()});
  gives<kith::random_growth_options>(kith::random_growth_options());
  gives<kith::random_growth_options>(
      kith::random_growth_options(value<kith::random_growth_options>()));
  gives<kith::random_growth_options>(
      kith::random_growth_options(temporary<kith::random_growth_options>()));
  variable<kith::random_growth_options>() = value<kith::random_growth_options>();
  variable<kith::random_growth_options>() = temporary<kith::random_growth_options>();
  holds<kith::random_growth>(variable<kith::random_growth_options>().rule);
  holds<std::size_t>(variable<kith::random_growth_options>().size);
  holds<std::uint64_t>(variable<kith::random_growth_options>().random_seed);
  gives<std::vector<kith::vertex>>(
      kith::grow_at_random(value<kith::csr_graph>(), value<kith::vertex>(),
                           value<kith::random_growth_options>(), variable<kith::workspace>()));
  gives<std::vector<kith::vertex>>(kith::grow_at_random(
      value<kith::csr_graph>(), value<kith::vertex>(), value<kith::random_growth_options>()));
  gives<std::vector<kith::vertex>>(
      kith::grow_at_random(value<kith::csr_graph>(), value<kith::vertex>()));
  gives<std::vector<kith::vertex>>(
      kith::grow_at_random(value<kith::csr_graph>(), value<kith::vertex>(),
                           {.rule = value<kith::random_growth>()}, variable<kith::workspace>()));
}

void use_analysis_roundness() {
  gives<kith::roundness_options>(value<kith::roundness_options>());
  gives<kith::roundness_options>({value<std::size_t>(), value<std::size_t>(), value<std::size_t>(),
                                  value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::roundness_options>({.random_graphs = value<std::size_t>(),
                                  .max_attempts = value<std::size_t>(),
                                  .max_size = value<std::size_t>(),
                                  .random_seed = value<std::uint64_t>(),
                                  .run = value<kith::run_options>()});
  gives<kith::roundness_options>(kith::roundness_options());
  gives<kith::roundness_options>(kith::roundness_options(value<kith::roundness_options>()));
  gives<kith::roundness_options>(kith::roundness_options(temporary<kith::roundness_options>()));
  variable<kith::roundness_options>() = value<kith::roundness_options>();
  variable<kith::roundness_options>() = temporary<kith::roundness_options>();
  holds<std::size_t>(variable<kith::roundness_options>().random_graphs);
  holds<std::size_t>(variable<kith::roundness_options>().max_attempts);
  holds<std::size_t>(variable<kith::roundness_options>().max_size);
  holds<std::uint64_t>(variable<kith::roundness_options>().random_seed);
  holds<kith::run_options>(variable<kith::roundness_options>().run);
  kith::validate(value<kith::roundness_options>());
  gives<kith::roundness_ratios>(value<kith::roundness_ratios>());
  gives<kith::roundness_ratios>({value<std::size_t>(), value<std::size_t>(),
                                 value<std::optional<double>>(), value<std::optional<double>>(),
                                 value<std::optional<double>>()});
  gives<kith::roundness_ratios>({.vertices = value<std::size_t>(),
                                 .edges = value<std::size_t>(),
                                 .diameter = value<std::optional<double>>(),
                                 .edge_betweenness = value<std::optional<double>>(),
                                 .transitivity = value<std::optional<double>>()});
  gives<kith::roundness_ratios>(kith::roundness_ratios());
  gives<kith::roundness_ratios>(kith::roundness_ratios(value<kith::roundness_ratios>()));
  gives<kith::roundness_ratios>(kith::roundness_ratios(temporary<kith::roundness_ratios>()));
  variable<kith::roundness_ratios>() = value<kith::roundness_ratios>();
  variable<kith::roundness_ratios>() = temporary<kith::roundness_ratios>();
  holds<std::size_t>(variable<kith::roundness_ratios>().vertices);
  holds<std::size_t>(variable<kith::roundness_ratios>().edges);
  holds<std::optional<double>>(variable<kith::roundness_ratios>().diameter);
  holds<std::optional<double>>(variable<kith::roundness_ratios>().edge_betweenness);
  holds<std::optional<double>>(variable<kith::roundness_ratios>().transitivity);
  gives<bool>(value<kith::roundness_ratios>() == variable<kith::roundness_ratios>());
  gives<kith::roundness>(value<kith::roundness>());
  gives<kith::roundness>({value<std::vector<kith::vertex>>(), value<kith::roundness_ratios>(),
                          value<std::vector<kith::roundness_ratios>>(),
                          value<kith::roundness_ratios>()});
  gives<kith::roundness>({.members = value<std::vector<kith::vertex>>(),
                          .core = value<kith::roundness_ratios>(),
                          .parts = value<std::vector<kith::roundness_ratios>>(),
                          .graph_of_parts = value<kith::roundness_ratios>()});
  gives<kith::roundness>(kith::roundness());
  gives<kith::roundness>(kith::roundness(value<kith::roundness>()));
  gives<kith::roundness>(kith::roundness(temporary<kith::roundness>()));
  variable<kith::roundness>() = value<kith::roundness>();
  variable<kith::roundness>() = temporary<kith::roundness>();
  holds<std::vector<kith::vertex>>(variable<kith::roundness>().members);
  holds<kith::roundness_ratios>(variable<kith::roundness>().core);
  holds<std::vector<kith::roundness_ratios>>(variable<kith::roundness>().parts);
  holds<kith::roundness_ratios>(variable<kith::roundness>().graph_of_parts);
  gives<bool>(value<kith::roundness>() == variable<kith::roundness>());
  gives<std::vector<kith::roundness>>(
      kith::roundness_of(value<kith::csr_graph>(), value<kith::cover>(),
                         value<kith::roundness_options>(), variable<kith::workspace>()));
  gives<std::vector<kith::roundness>>(kith::roundness_of(
      value<kith::csr_graph>(), value<kith::cover>(), value<kith::roundness_options>()));
  gives<std::vector<kith::roundness>>(
      kith::roundness_of(value<kith::csr_graph>(), value<kith::cover>()));
  gives<std::vector<kith::roundness>>(
      kith::roundness_of(value<kith::csr_graph>(), value<kith::cover>(),
                         {.random_graphs = value<std::size_t>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<std::vector<kith::roundness>>(
        kith::roundness_of(value<own_indexed_graph>(), value<kith::cover>(),
                           value<kith::roundness_options>(), variable<kith::workspace>()));
  });
}

void use_analysis_walkscan_oracles() {
  gives<kith::walkscan_oracle_options>(value<kith::walkscan_oracle_options>());
  gives<kith::walkscan_oracle_options>(
      {value<kith::walkscan_options>(), value<std::size_t>(), value<bool>()});
  gives<kith::walkscan_oracle_options>({.walkscan = value<kith::walkscan_options>(),
                                        .choices = value<std::size_t>(),
                                        .merge = value<bool>()});
  gives<kith::walkscan_oracle_options>(kith::walkscan_oracle_options());
  gives<kith::walkscan_oracle_options>(
      kith::walkscan_oracle_options(value<kith::walkscan_oracle_options>()));
  gives<kith::walkscan_oracle_options>(
      kith::walkscan_oracle_options(temporary<kith::walkscan_oracle_options>()));
  variable<kith::walkscan_oracle_options>() = value<kith::walkscan_oracle_options>();
  variable<kith::walkscan_oracle_options>() = temporary<kith::walkscan_oracle_options>();
  holds<kith::walkscan_options>(variable<kith::walkscan_oracle_options>().walkscan);
  holds<std::size_t>(variable<kith::walkscan_oracle_options>().choices);
  holds<bool>(variable<kith::walkscan_oracle_options>().merge);
  kith::validate(value<kith::walkscan_oracle_options>());
  gives<kith::evaluation>(kith::evaluate_walkscan_oracle(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      value<kith::walkscan_oracle_options>(), value<kith::run_options>()));
  gives<kith::evaluation>(kith::evaluate_walkscan_oracle(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      value<kith::walkscan_oracle_options>()));
  gives<kith::evaluation>(kith::evaluate_walkscan_oracle(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>()));
  gives<kith::evaluation>(kith::evaluate_walkscan_oracle(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      {.walkscan = value<kith::walkscan_options>()}, {.threads = value<int>()}));
  static_assert(requires {
    gives<kith::evaluation>(kith::evaluate_walkscan_oracle(
        value<own_graph>(), value<std::vector<kith::trial<kith::vertex_t<own_graph>>>>(),
        value<kith::walkscan_oracle_options>(), value<kith::run_options>()));
  });
}

void use_core_error() {
  gives<kith::error>(value<kith::error>());
  gives<kith::error>(kith::error(value<kith::error>()));
  gives<kith::error>(kith::error(temporary<kith::error>()));
  variable<kith::error>() = value<kith::error>();
  variable<kith::error>() = temporary<kith::error>();
  holds<std::runtime_error>(variable<kith::error>());
  gives<kith::error>(kith::error(value<std::string>()));
  gives<kith::error>(kith::error(value<const char*>()));
  gives<kith::argument_error>(value<kith::argument_error>());
  gives<kith::argument_error>(kith::argument_error(value<kith::argument_error>()));
  gives<kith::argument_error>(kith::argument_error(temporary<kith::argument_error>()));
  variable<kith::argument_error>() = value<kith::argument_error>();
  variable<kith::argument_error>() = temporary<kith::argument_error>();
  holds<kith::error>(variable<kith::argument_error>());
  gives<kith::argument_error>(kith::argument_error(value<std::string>()));
  gives<kith::argument_error>(kith::argument_error(value<const char*>()));
  gives<kith::unknown_vertex>(value<kith::unknown_vertex>());
  gives<kith::unknown_vertex>(kith::unknown_vertex(value<kith::unknown_vertex>()));
  gives<kith::unknown_vertex>(kith::unknown_vertex(temporary<kith::unknown_vertex>()));
  variable<kith::unknown_vertex>() = value<kith::unknown_vertex>();
  variable<kith::unknown_vertex>() = temporary<kith::unknown_vertex>();
  holds<kith::error>(variable<kith::unknown_vertex>());
  gives<kith::unknown_vertex>(kith::unknown_vertex(value<std::string>()));
  gives<kith::unknown_vertex>(kith::unknown_vertex(value<const char*>()));
  gives<kith::graph_error>(value<kith::graph_error>());
  gives<kith::graph_error>(kith::graph_error(value<kith::graph_error>()));
  gives<kith::graph_error>(kith::graph_error(temporary<kith::graph_error>()));
  variable<kith::graph_error>() = value<kith::graph_error>();
  variable<kith::graph_error>() = temporary<kith::graph_error>();
  holds<kith::error>(variable<kith::graph_error>());
  gives<kith::graph_error>(kith::graph_error(value<std::string>()));
  gives<kith::graph_error>(kith::graph_error(value<const char*>()));
  gives<kith::data_error>(value<kith::data_error>());
  gives<kith::data_error>(kith::data_error(value<kith::data_error>()));
  gives<kith::data_error>(kith::data_error(temporary<kith::data_error>()));
  variable<kith::data_error>() = value<kith::data_error>();
  variable<kith::data_error>() = temporary<kith::data_error>();
  holds<kith::error>(variable<kith::data_error>());
  gives<kith::data_error>(kith::data_error(value<std::string>()));
  gives<kith::data_error>(kith::data_error(value<const char*>()));
  gives<kith::store_error>(value<kith::store_error>());
  gives<kith::store_error>(kith::store_error(value<kith::store_error>()));
  gives<kith::store_error>(kith::store_error(temporary<kith::store_error>()));
  variable<kith::store_error>() = value<kith::store_error>();
  variable<kith::store_error>() = temporary<kith::store_error>();
  holds<kith::error>(variable<kith::store_error>());
  gives<kith::store_error>(kith::store_error(value<std::string>()));
  gives<kith::store_error>(kith::store_error(value<const char*>()));
  gives<kith::file_error>(value<kith::file_error>());
  gives<kith::file_error>(kith::file_error(value<kith::file_error>()));
  gives<kith::file_error>(kith::file_error(temporary<kith::file_error>()));
  variable<kith::file_error>() = value<kith::file_error>();
  variable<kith::file_error>() = temporary<kith::file_error>();
  holds<kith::error>(variable<kith::file_error>());
  gives<kith::file_error>(kith::file_error(value<std::string>()));
  gives<kith::file_error>(kith::file_error(value<const char*>()));
  gives<kith::parse_error>(value<kith::parse_error>());
  gives<kith::parse_error>(kith::parse_error(value<kith::parse_error>()));
  gives<kith::parse_error>(kith::parse_error(temporary<kith::parse_error>()));
  variable<kith::parse_error>() = value<kith::parse_error>();
  variable<kith::parse_error>() = temporary<kith::parse_error>();
  holds<kith::error>(variable<kith::parse_error>());
  gives<kith::parse_error>(
      kith::parse_error(value<std::string>(), value<std::size_t>(), value<std::string>()));
  gives<kith::parse_error>({value<std::string>(), value<std::size_t>(), value<std::string>()});
  gives<std::size_t>(value<kith::parse_error>().line());
  static_assert(noexcept(value<kith::parse_error>().line()));
  gives<kith::limit_error>(value<kith::limit_error>());
  gives<kith::limit_error>(kith::limit_error(value<kith::limit_error>()));
  gives<kith::limit_error>(kith::limit_error(temporary<kith::limit_error>()));
  variable<kith::limit_error>() = value<kith::limit_error>();
  variable<kith::limit_error>() = temporary<kith::limit_error>();
  holds<kith::error>(variable<kith::limit_error>());
  gives<kith::limit_error>(kith::limit_error(value<std::string>(), value<const char*>()));
  gives<kith::limit_error>({value<std::string>(), value<const char*>()});
  gives<const char*>(value<kith::limit_error>().option());
  static_assert(noexcept(value<kith::limit_error>().option()));
  gives<kith::cancelled>(value<kith::cancelled>());
  gives<kith::cancelled>(kith::cancelled());
  gives<kith::cancelled>(kith::cancelled(value<kith::cancelled>()));
  gives<kith::cancelled>(kith::cancelled(temporary<kith::cancelled>()));
  variable<kith::cancelled>() = value<kith::cancelled>();
  variable<kith::cancelled>() = temporary<kith::cancelled>();
  holds<kith::error>(variable<kith::cancelled>());
  gives<kith::cancelled>(kith::cancelled());
}

void use_core_parallel() {
  static_assert(std::same_as<kith::progress_callback,
                             std::function<bool(std::size_t done, std::size_t total)>>);
  gives<kith::run_options>(value<kith::run_options>());
  gives<kith::run_options>({value<int>(), value<kith::progress_callback>(), value<double>()});
  gives<kith::run_options>({.threads = value<int>(),
                            .progress = value<kith::progress_callback>(),
                            .max_gigabytes = value<double>()});
  gives<kith::run_options>(kith::run_options());
  gives<kith::run_options>(kith::run_options(value<kith::run_options>()));
  gives<kith::run_options>(kith::run_options(temporary<kith::run_options>()));
  variable<kith::run_options>() = value<kith::run_options>();
  variable<kith::run_options>() = temporary<kith::run_options>();
  holds<int>(variable<kith::run_options>().threads);
  holds<kith::progress_callback>(variable<kith::run_options>().progress);
  holds<double>(variable<kith::run_options>().max_gigabytes);
  kith::validate(value<kith::run_options>());
}

void use_core_result() {
  static_assert(kith::vertex_like<kith::vertex>);
  gives<kith::scored<kith::vertex>>(value<kith::scored<kith::vertex>>());
  gives<kith::scored<kith::vertex>>({value<kith::vertex>(), value<double>()});
  gives<kith::scored<kith::vertex>>({.vertex = value<kith::vertex>(), .score = value<double>()});
  gives<kith::scored<kith::vertex>>(kith::scored<kith::vertex>());
  gives<kith::scored<kith::vertex>>(
      kith::scored<kith::vertex>(value<kith::scored<kith::vertex>>()));
  gives<kith::scored<kith::vertex>>(
      kith::scored<kith::vertex>(temporary<kith::scored<kith::vertex>>()));
  variable<kith::scored<kith::vertex>>() = value<kith::scored<kith::vertex>>();
  variable<kith::scored<kith::vertex>>() = temporary<kith::scored<kith::vertex>>();
  holds<kith::vertex>(variable<kith::scored<kith::vertex>>().vertex);
  holds<double>(variable<kith::scored<kith::vertex>>().score);
  gives<bool>(value<kith::scored<kith::vertex>>() == variable<kith::scored<kith::vertex>>());
  static_assert(std::same_as<kith::ranking<kith::vertex>, std::vector<kith::scored<kith::vertex>>>);
  holds<kith::stop_reason>(variable<kith::stop_reason>());
  gives<kith::stop_reason>(constant(kith::stop_reason::boundary));
  gives<kith::stop_reason>(constant(kith::stop_reason::no_clear_boundary));
  gives<kith::stop_reason>(constant(kith::stop_reason::size_reached));
  gives<kith::stop_reason>(constant(kith::stop_reason::nothing_reached));
  gives<kith::stop_reason>(constant(kith::stop_reason::no_community));
  gives<kith::community<kith::vertex>>(value<kith::community<kith::vertex>>());
  gives<kith::community<kith::vertex>>(
      {value<std::vector<kith::vertex>>(), value<kith::stop_reason>()});
  gives<kith::community<kith::vertex>>(
      {.members = value<std::vector<kith::vertex>>(), .stop = value<kith::stop_reason>()});
  gives<kith::community<kith::vertex>>(kith::community<kith::vertex>());
  gives<kith::community<kith::vertex>>(
      kith::community<kith::vertex>(value<kith::community<kith::vertex>>()));
  gives<kith::community<kith::vertex>>(
      kith::community<kith::vertex>(temporary<kith::community<kith::vertex>>()));
  variable<kith::community<kith::vertex>>() = value<kith::community<kith::vertex>>();
  variable<kith::community<kith::vertex>>() = temporary<kith::community<kith::vertex>>();
  holds<std::vector<kith::vertex>>(variable<kith::community<kith::vertex>>().members);
  holds<kith::stop_reason>(variable<kith::community<kith::vertex>>().stop);
  gives<bool>(value<kith::community<kith::vertex>>() == variable<kith::community<kith::vertex>>());
  gives<kith::ego_community<kith::vertex>>(value<kith::ego_community<kith::vertex>>());
  gives<kith::ego_community<kith::vertex>>(
      {value<std::vector<kith::vertex>>(), value<std::vector<double>>(),
       value<std::optional<kith::vertex>>(), value<std::optional<double>>()});
  gives<kith::ego_community<kith::vertex>>({.members = value<std::vector<kith::vertex>>(),
                                            .scores = value<std::vector<double>>(),
                                            .label = value<std::optional<kith::vertex>>(),
                                            .strength = value<std::optional<double>>()});
  gives<kith::ego_community<kith::vertex>>(kith::ego_community<kith::vertex>());
  gives<kith::ego_community<kith::vertex>>(
      kith::ego_community<kith::vertex>(value<kith::ego_community<kith::vertex>>()));
  gives<kith::ego_community<kith::vertex>>(
      kith::ego_community<kith::vertex>(temporary<kith::ego_community<kith::vertex>>()));
  variable<kith::ego_community<kith::vertex>>() = value<kith::ego_community<kith::vertex>>();
  variable<kith::ego_community<kith::vertex>>() = temporary<kith::ego_community<kith::vertex>>();
  holds<std::vector<kith::vertex>>(variable<kith::ego_community<kith::vertex>>().members);
  holds<std::vector<double>>(variable<kith::ego_community<kith::vertex>>().scores);
  holds<std::optional<kith::vertex>>(variable<kith::ego_community<kith::vertex>>().label);
  holds<std::optional<double>>(variable<kith::ego_community<kith::vertex>>().strength);
  gives<bool>(value<kith::ego_community<kith::vertex>>() ==
              variable<kith::ego_community<kith::vertex>>());
  gives<kith::ego_communities<kith::vertex>>(value<kith::ego_communities<kith::vertex>>());
  gives<kith::ego_communities<kith::vertex>>(
      {value<std::vector<kith::ego_community<kith::vertex>>>(), value<bool>()});
  gives<kith::ego_communities<kith::vertex>>(
      {.communities = value<std::vector<kith::ego_community<kith::vertex>>>(),
       .hit_round_limit = value<bool>()});
  gives<kith::ego_communities<kith::vertex>>(kith::ego_communities<kith::vertex>());
  gives<kith::ego_communities<kith::vertex>>(
      kith::ego_communities<kith::vertex>(value<kith::ego_communities<kith::vertex>>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::ego_communities<kith::vertex>(temporary<kith::ego_communities<kith::vertex>>()));
  variable<kith::ego_communities<kith::vertex>>() = value<kith::ego_communities<kith::vertex>>();
  variable<kith::ego_communities<kith::vertex>>() =
      temporary<kith::ego_communities<kith::vertex>>();
  holds<std::vector<kith::ego_community<kith::vertex>>>(
      variable<kith::ego_communities<kith::vertex>>().communities);
  holds<bool>(variable<kith::ego_communities<kith::vertex>>().hit_round_limit);
  gives<bool>(value<kith::ego_communities<kith::vertex>>() ==
              variable<kith::ego_communities<kith::vertex>>());
}

void use_core_trial() {
  gives<kith::trial<kith::vertex>>(value<kith::trial<kith::vertex>>());
  gives<kith::trial<kith::vertex>>({value<std::vector<kith::vertex>>(),
                                    value<std::vector<kith::vertex>>(), value<std::size_t>(),
                                    value<std::optional<std::size_t>>()});
  gives<kith::trial<kith::vertex>>({.seeds = value<std::vector<kith::vertex>>(),
                                    .truth = value<std::vector<kith::vertex>>(),
                                    .missing = value<std::size_t>(),
                                    .community = value<std::optional<std::size_t>>()});
  gives<kith::trial<kith::vertex>>(kith::trial<kith::vertex>());
  gives<kith::trial<kith::vertex>>(kith::trial<kith::vertex>(value<kith::trial<kith::vertex>>()));
  gives<kith::trial<kith::vertex>>(
      kith::trial<kith::vertex>(temporary<kith::trial<kith::vertex>>()));
  variable<kith::trial<kith::vertex>>() = value<kith::trial<kith::vertex>>();
  variable<kith::trial<kith::vertex>>() = temporary<kith::trial<kith::vertex>>();
  holds<std::vector<kith::vertex>>(variable<kith::trial<kith::vertex>>().seeds);
  holds<std::vector<kith::vertex>>(variable<kith::trial<kith::vertex>>().truth);
  holds<std::size_t>(variable<kith::trial<kith::vertex>>().missing);
  holds<std::optional<std::size_t>>(variable<kith::trial<kith::vertex>>().community);
  gives<bool>(value<kith::trial<kith::vertex>>() == variable<kith::trial<kith::vertex>>());
  gives<std::vector<std::vector<kith::vertex>>>(
      kith::truths_of(value<std::vector<kith::trial<kith::vertex>>>()));
}

void use_core_version() {
  gives<std::string_view>(constant(kith::version));
}

void use_distributed_store() {
  holds<kith::store_state>(variable<kith::store_state>());
  gives<kith::store_state>(constant(kith::store_state::absent));
  gives<kith::store_state>(constant(kith::store_state::incomplete));
  gives<kith::store_state>(constant(kith::store_state::ready));
  gives<kith::store_info>(value<kith::store_info>());
  gives<kith::store_info>({value<kith::store_state>(), value<bool>(), value<std::size_t>(),
                           value<std::size_t>(), value<std::size_t>(), value<bool>(),
                           value<std::size_t>()});
  gives<kith::store_info>({.state = value<kith::store_state>(),
                           .has_unfinished_load = value<bool>(),
                           .vertices = value<std::size_t>(),
                           .edges = value<std::size_t>(),
                           .pairs = value<std::size_t>(),
                           .has_weights = value<bool>(),
                           .edits = value<std::size_t>()});
  gives<kith::store_info>(kith::store_info());
  gives<kith::store_info>(kith::store_info(value<kith::store_info>()));
  gives<kith::store_info>(kith::store_info(temporary<kith::store_info>()));
  variable<kith::store_info>() = value<kith::store_info>();
  variable<kith::store_info>() = temporary<kith::store_info>();
  holds<kith::store_state>(variable<kith::store_info>().state);
  holds<bool>(variable<kith::store_info>().has_unfinished_load);
  holds<std::size_t>(variable<kith::store_info>().vertices);
  holds<std::size_t>(variable<kith::store_info>().edges);
  holds<std::size_t>(variable<kith::store_info>().pairs);
  holds<bool>(variable<kith::store_info>().has_weights);
  holds<std::size_t>(variable<kith::store_info>().edits);
  static_assert(std::same_as<kith::type_filter, std::optional<std::string>>);
  gives<kith::graph_store>(value<kith::graph_store>());
  gives<kith::graph_store>(kith::graph_store(value<kith::graph_store>()));
  gives<kith::graph_store>(kith::graph_store(temporary<kith::graph_store>()));
  variable<kith::graph_store>() = value<kith::graph_store>();
  variable<kith::graph_store>() = temporary<kith::graph_store>();
  gives<kith::graph_store>(
      kith::graph_store(value<std::string_view>(), value<kith::store_options>()));
  gives<kith::graph_store>(kith::graph_store(value<std::string_view>()));
  gives<kith::graph_store>(
      kith::graph_store(value<std::string_view>(), {.prefix = value<std::string>()}));
  gives<kith::store_info>(value<kith::graph_store>().info());
  variable<kith::graph_store>().load(value<kith::csr_graph>(), value<kith::vertex_names>(),
                                     value<kith::load_options>());
  variable<kith::graph_store>().load(value<kith::csr_graph>(), value<kith::vertex_names>());
  variable<kith::graph_store>().load(value<kith::csr_graph>(), value<kith::vertex_names>(),
                                     {.replace = value<bool>()});
  static_assert(requires {
    variable<kith::graph_store>().load(value<own_indexed_graph>(), value<kith::vertex_names>(),
                                       value<kith::load_options>());
  });
  gives<bool>(variable<kith::graph_store>().remove());
  gives<kith::stored_graph>(value<kith::graph_store>().open());
  variable<kith::graph_store>().apply(value<kith::store_edit>());
  variable<kith::graph_store>().insert_vertex(value<kith::stored_vertex>());
  variable<kith::graph_store>().insert_edge(value<kith::stored_edge>());
  variable<kith::graph_store>().remove_vertex(value<std::string>());
  variable<kith::graph_store>().remove_edge(value<std::string>(), value<std::string>(),
                                            value<std::string>());
  variable<kith::graph_store>().remove_edge(value<std::string>(), value<std::string>());
  gives<std::vector<std::optional<kith::stored_vertex>>>(
      value<kith::graph_store>().get_vertices(value<std::span<const std::string_view>>()));
  gives<std::vector<std::optional<kith::stored_vertex>>>(
      value<kith::graph_store>().get_vertices(value<std::vector<std::string_view>>()));
  gives<std::optional<kith::stored_vertex>>(
      value<kith::graph_store>().get_vertex(value<std::string_view>()));
  gives<std::optional<kith::stored_edge>>(value<kith::graph_store>().get_edge(
      value<std::string_view>(), value<std::string_view>(), value<std::string>()));
  gives<std::optional<kith::stored_edge>>(
      value<kith::graph_store>().get_edge(value<std::string_view>(), value<std::string_view>()));
  gives<std::vector<kith::stored_edge>>(
      value<kith::graph_store>().neighbors(value<std::string_view>(), value<kith::type_filter>()));
  gives<std::vector<kith::stored_edge>>(
      value<kith::graph_store>().neighbors(value<std::string_view>()));
  value<kith::graph_store>().for_each_vertex(
      value<std::function<void(const kith::stored_vertex&)>>(), value<kith::type_filter>());
  value<kith::graph_store>().for_each_vertex(
      value<std::function<void(const kith::stored_vertex&)>>());
  value<kith::graph_store>().for_each_edge(value<std::function<void(const kith::stored_edge&)>>(),
                                           value<kith::type_filter>());
  value<kith::graph_store>().for_each_edge(value<std::function<void(const kith::stored_edge&)>>());
  gives<std::size_t>(value<kith::graph_store>().vertex_count(value<kith::type_filter>()));
  gives<std::size_t>(value<kith::graph_store>().vertex_count());
  gives<std::size_t>(value<kith::graph_store>().edge_count(value<kith::type_filter>()));
  gives<std::size_t>(value<kith::graph_store>().edge_count());
  gives<std::size_t>(value<kith::graph_store>().rounds());
}

void use_distributed_store_edit() {
  gives<kith::store_edit>(value<kith::store_edit>());
  gives<kith::store_edit>(kith::store_edit());
  gives<kith::store_edit>(kith::store_edit(value<kith::store_edit>()));
  gives<kith::store_edit>(kith::store_edit(temporary<kith::store_edit>()));
  variable<kith::store_edit>() = value<kith::store_edit>();
  variable<kith::store_edit>() = temporary<kith::store_edit>();
  gives<kith::store_edit&>(
      variable<kith::store_edit>().insert_vertex(value<kith::stored_vertex>()));
  gives<kith::store_edit&>(variable<kith::store_edit>().insert_edge(value<kith::stored_edge>()));
  gives<kith::store_edit&>(variable<kith::store_edit>().remove_vertex(value<std::string>()));
  gives<kith::store_edit&>(variable<kith::store_edit>().remove_edge(
      value<std::string>(), value<std::string>(), value<std::string>()));
  gives<kith::store_edit&>(
      variable<kith::store_edit>().remove_edge(value<std::string>(), value<std::string>()));
}

void use_distributed_store_loading() {
  gives<kith::load_options>(value<kith::load_options>());
  gives<kith::load_options>({value<bool>(), value<kith::progress_callback>()});
  gives<kith::load_options>(
      {.replace = value<bool>(), .progress = value<kith::progress_callback>()});
  gives<kith::load_options>(kith::load_options());
  gives<kith::load_options>(kith::load_options(value<kith::load_options>()));
  gives<kith::load_options>(kith::load_options(temporary<kith::load_options>()));
  variable<kith::load_options>() = value<kith::load_options>();
  variable<kith::load_options>() = temporary<kith::load_options>();
  holds<bool>(variable<kith::load_options>().replace);
  holds<kith::progress_callback>(variable<kith::load_options>().progress);
}

void use_distributed_store_options() {
  gives<kith::store_options>(value<kith::store_options>());
  gives<kith::store_options>(
      {value<std::string>(), value<double>(), value<double>(), value<double>(), value<bool>()});
  gives<kith::store_options>({.prefix = value<std::string>(),
                              .timeout = value<double>(),
                              .patience = value<double>(),
                              .cache_megabytes = value<double>(),
                              .weighted = value<bool>()});
  gives<kith::store_options>(kith::store_options());
  gives<kith::store_options>(kith::store_options(value<kith::store_options>()));
  gives<kith::store_options>(kith::store_options(temporary<kith::store_options>()));
  variable<kith::store_options>() = value<kith::store_options>();
  variable<kith::store_options>() = temporary<kith::store_options>();
  holds<std::string>(variable<kith::store_options>().prefix);
  holds<double>(variable<kith::store_options>().timeout);
  holds<double>(variable<kith::store_options>().patience);
  holds<double>(variable<kith::store_options>().cache_megabytes);
  holds<bool>(variable<kith::store_options>().weighted);
  kith::validate(value<kith::store_options>());
}

void use_distributed_store_records() {
  static_assert(
      std::same_as<kith::attribute_value, std::variant<bool, std::int64_t, double, std::string>>);
  gives<kith::stored_vertex>(value<kith::stored_vertex>());
  gives<kith::stored_vertex>({value<std::string>(), value<std::string>(),
                              value<std::map<std::string, kith::attribute_value>>()});
  gives<kith::stored_vertex>({.name = value<std::string>(),
                              .type = value<std::string>(),
                              .attributes = value<std::map<std::string, kith::attribute_value>>()});
  gives<kith::stored_vertex>(kith::stored_vertex());
  gives<kith::stored_vertex>(kith::stored_vertex(value<kith::stored_vertex>()));
  gives<kith::stored_vertex>(kith::stored_vertex(temporary<kith::stored_vertex>()));
  variable<kith::stored_vertex>() = value<kith::stored_vertex>();
  variable<kith::stored_vertex>() = temporary<kith::stored_vertex>();
  holds<std::string>(variable<kith::stored_vertex>().name);
  holds<std::string>(variable<kith::stored_vertex>().type);
  holds<std::map<std::string, kith::attribute_value>>(variable<kith::stored_vertex>().attributes);
  gives<bool>(value<kith::stored_vertex>() == variable<kith::stored_vertex>());
  gives<kith::stored_edge>(value<kith::stored_edge>());
  gives<kith::stored_edge>({value<std::string>(), value<std::string>(), value<std::string>(),
                            value<std::string>(), value<std::optional<double>>(), value<double>()});
  gives<kith::stored_edge>({.from = value<std::string>(),
                            .to = value<std::string>(),
                            .type = value<std::string>(),
                            .label = value<std::string>(),
                            .time = value<std::optional<double>>(),
                            .weight = value<double>()});
  gives<kith::stored_edge>(kith::stored_edge());
  gives<kith::stored_edge>(kith::stored_edge(value<kith::stored_edge>()));
  gives<kith::stored_edge>(kith::stored_edge(temporary<kith::stored_edge>()));
  variable<kith::stored_edge>() = value<kith::stored_edge>();
  variable<kith::stored_edge>() = temporary<kith::stored_edge>();
  holds<std::string>(variable<kith::stored_edge>().from);
  holds<std::string>(variable<kith::stored_edge>().to);
  holds<std::string>(variable<kith::stored_edge>().type);
  holds<std::string>(variable<kith::stored_edge>().label);
  holds<std::optional<double>>(variable<kith::stored_edge>().time);
  holds<double>(variable<kith::stored_edge>().weight);
  gives<bool>(value<kith::stored_edge>() == variable<kith::stored_edge>());
}

void use_distributed_stored_graph() {
  gives<kith::stored_graph>(value<kith::stored_graph>());
  gives<kith::stored_graph>(kith::stored_graph(value<kith::stored_graph>()));
  gives<kith::stored_graph>(kith::stored_graph(temporary<kith::stored_graph>()));
  variable<kith::stored_graph>() = value<kith::stored_graph>();
  variable<kith::stored_graph>() = temporary<kith::stored_graph>();
  static_assert(std::same_as<kith::stored_graph::vertex_type, kith::vertex>);
  gives<bool>(constant(kith::stored_graph::indexed));
  gives<std::size_t>(value<kith::stored_graph>().vertex_count());
  gives<std::size_t>(value<kith::stored_graph>().edge_count());
  gives<double>(value<kith::stored_graph>().total_volume());
  gives<bool>(value<kith::stored_graph>().has_weights());
  gives<std::size_t>(value<kith::stored_graph>().degree(value<kith::vertex>()));
  gives<double>(value<kith::stored_graph>().strength(value<kith::vertex>()));
  gives_vertices<kith::stored_graph::vertex_type>(
      value<kith::stored_graph>().neighbors(value<kith::vertex>()));
  gives<std::size_t>(value<kith::stored_graph>().neighbors(0).size());
  gives<bool>(value<kith::stored_graph>().neighbors(0).empty());
  gives<kith::vertex>(value<kith::stored_graph>().neighbors(0)[0]);
  gives<kith::vertex>(value<kith::stored_graph>().neighbors(0).front());
  gives<kith::vertex>(value<kith::stored_graph>().neighbors(0).back());
  gives<const kith::vertex*>(value<kith::stored_graph>().neighbors(0).data());
  gives<const kith::vertex*>(
      value<decltype(value<kith::stored_graph>().neighbors(value<kith::vertex>()))>().begin());
  gives<const kith::vertex*>(
      value<decltype(value<kith::stored_graph>().neighbors(value<kith::vertex>()))>().end());
  gives_weighted_vertices<kith::stored_graph::vertex_type>(
      value<kith::stored_graph>().weighted_neighbors(value<kith::vertex>()));
  value<kith::stored_graph>().prefetch(value<std::span<const kith::vertex>>());
  value<kith::stored_graph>().prefetch(value<std::vector<kith::vertex>>());
  gives<kith::vertex_names>(value<kith::stored_graph>().names());
  gives<std::size_t>(value<kith::stored_graph>().cached_bytes());
  gives<const std::string&>(value<kith::stored_graph>().edition());
  gives<kith::network>(value<kith::stored_graph>().copy());
  gives<std::size_t>(kith::degree(value<kith::stored_graph>(), {}));
  static_assert(kith::indexed_graph<kith::stored_graph>);
  gives<kith::graph_traits<kith::stored_graph>>(value<kith::graph_traits<kith::stored_graph>>());
  static_assert(std::same_as<kith::graph_traits<kith::stored_graph>::vertex_type,
                             kith::stored_graph::vertex_type>);
  gives<bool>(constant(kith::graph_traits<kith::stored_graph>::indexed));
  gives_vertices<kith::graph_traits<kith::stored_graph>::vertex_type>(
      kith::graph_traits<kith::stored_graph>::neighbors(
          value<kith::stored_graph>(),
          value<kith::graph_traits<kith::stored_graph>::vertex_type>()));
  gives<std::size_t>(kith::graph_traits<kith::stored_graph>::degree(
      value<kith::stored_graph>(), value<kith::graph_traits<kith::stored_graph>::vertex_type>()));
  gives_weighted_vertices<kith::graph_traits<kith::stored_graph>::vertex_type>(
      kith::graph_traits<kith::stored_graph>::weighted_neighbors(
          value<kith::stored_graph>(),
          value<kith::graph_traits<kith::stored_graph>::vertex_type>()));
  gives<bool>(kith::graph_traits<kith::stored_graph>::has_weights(value<kith::stored_graph>()));
  gives<double>(kith::graph_traits<kith::stored_graph>::strength(
      value<kith::stored_graph>(), value<kith::graph_traits<kith::stored_graph>::vertex_type>()));
  gives<std::size_t>(
      kith::graph_traits<kith::stored_graph>::vertex_count(value<kith::stored_graph>()));
  gives<double>(kith::graph_traits<kith::stored_graph>::total_volume(value<kith::stored_graph>()));
  kith::graph_traits<kith::stored_graph>::prefetch(value<kith::stored_graph>(),
                                                   value<std::span<const kith::vertex>>());
  kith::graph_traits<kith::stored_graph>::prefetch(value<kith::stored_graph>(),
                                                   value<std::vector<kith::vertex>>());
}

void use_generate_gnm() {
  gives<kith::gnm_options>(value<kith::gnm_options>());
  gives<kith::gnm_options>({value<std::size_t>(), value<std::size_t>(), value<std::uint64_t>()});
  gives<kith::gnm_options>({.vertices = value<std::size_t>(),
                            .edges = value<std::size_t>(),
                            .random_seed = value<std::uint64_t>()});
  gives<kith::gnm_options>(kith::gnm_options());
  gives<kith::gnm_options>(kith::gnm_options(value<kith::gnm_options>()));
  gives<kith::gnm_options>(kith::gnm_options(temporary<kith::gnm_options>()));
  variable<kith::gnm_options>() = value<kith::gnm_options>();
  variable<kith::gnm_options>() = temporary<kith::gnm_options>();
  holds<std::size_t>(variable<kith::gnm_options>().vertices);
  holds<std::size_t>(variable<kith::gnm_options>().edges);
  holds<std::uint64_t>(variable<kith::gnm_options>().random_seed);
  kith::validate(value<kith::gnm_options>());
  gives<kith::csr_graph>(kith::generate_gnm(value<kith::gnm_options>()));
  gives<kith::csr_graph>(kith::generate_gnm());
  gives<kith::csr_graph>(kith::generate_gnm({.vertices = value<std::size_t>()}));
}

void use_generate_lfr() {
  gives<kith::planted_graph>(value<kith::planted_graph>());
  gives<kith::planted_graph>(
      {value<kith::csr_graph>(), value<std::vector<std::vector<kith::vertex>>>()});
  gives<kith::planted_graph>({.graph = value<kith::csr_graph>(),
                              .communities = value<std::vector<std::vector<kith::vertex>>>()});
  gives<kith::planted_graph>(kith::planted_graph());
  gives<kith::planted_graph>(kith::planted_graph(value<kith::planted_graph>()));
  gives<kith::planted_graph>(kith::planted_graph(temporary<kith::planted_graph>()));
  variable<kith::planted_graph>() = value<kith::planted_graph>();
  variable<kith::planted_graph>() = temporary<kith::planted_graph>();
  holds<kith::csr_graph>(variable<kith::planted_graph>().graph);
  holds<std::vector<std::vector<kith::vertex>>>(variable<kith::planted_graph>().communities);
  gives<kith::planted_graph>(kith::generate_lfr(value<kith::lfr_options>()));
  gives<kith::planted_graph>(kith::generate_lfr());
  gives<kith::planted_graph>(kith::generate_lfr({.vertices = value<std::size_t>()}));
}

void use_generate_lfr_options() {
  gives<kith::lfr_options>(value<kith::lfr_options>());
  gives<kith::lfr_options>(
      {value<std::size_t>(), value<double>(), value<std::size_t>(), value<double>(),
       value<std::size_t>(), value<std::size_t>(), value<std::size_t>(), value<std::size_t>(),
       value<double>(), value<double>(), value<std::uint64_t>(), value<kith::progress_callback>()});
  gives<kith::lfr_options>({.vertices = value<std::size_t>(),
                            .mean_degree = value<double>(),
                            .max_degree = value<std::size_t>(),
                            .mixing = value<double>(),
                            .min_community = value<std::size_t>(),
                            .max_community = value<std::size_t>(),
                            .overlapping = value<std::size_t>(),
                            .memberships = value<std::size_t>(),
                            .degree_exponent = value<double>(),
                            .size_exponent = value<double>(),
                            .random_seed = value<std::uint64_t>(),
                            .progress = value<kith::progress_callback>()});
  gives<kith::lfr_options>(kith::lfr_options());
  gives<kith::lfr_options>(kith::lfr_options(value<kith::lfr_options>()));
  gives<kith::lfr_options>(kith::lfr_options(temporary<kith::lfr_options>()));
  variable<kith::lfr_options>() = value<kith::lfr_options>();
  variable<kith::lfr_options>() = temporary<kith::lfr_options>();
  holds<std::size_t>(variable<kith::lfr_options>().vertices);
  holds<double>(variable<kith::lfr_options>().mean_degree);
  holds<std::size_t>(variable<kith::lfr_options>().max_degree);
  holds<double>(variable<kith::lfr_options>().mixing);
  holds<std::size_t>(variable<kith::lfr_options>().min_community);
  holds<std::size_t>(variable<kith::lfr_options>().max_community);
  holds<std::size_t>(variable<kith::lfr_options>().overlapping);
  holds<std::size_t>(variable<kith::lfr_options>().memberships);
  holds<double>(variable<kith::lfr_options>().degree_exponent);
  holds<double>(variable<kith::lfr_options>().size_exponent);
  holds<std::uint64_t>(variable<kith::lfr_options>().random_seed);
  holds<kith::progress_callback>(variable<kith::lfr_options>().progress);
  kith::validate(value<kith::lfr_options>());
}

void use_graph_boost() {
  gives<std::size_t>(kith::degree(value<boost_graph>(), {}));
  static_assert(kith::indexed_graph<boost_graph>);
  gives<kith::graph_traits<boost_graph>>(value<kith::graph_traits<boost_graph>>());
  static_assert(
      std::same_as<kith::graph_traits<boost_graph>::vertex_type, boost_graph::vertex_descriptor>);
  static_assert(
      std::same_as<kith::graph_traits<boost_graph>::edge_type, boost_graph::edge_descriptor>);
  gives<bool>(constant(kith::graph_traits<boost_graph>::indexed));
  gives<std::size_t>(kith::graph_traits<boost_graph>::vertex_count(value<boost_graph>()));
  gives<std::size_t>(kith::graph_traits<boost_graph>::degree(
      value<boost_graph>(), value<kith::graph_traits<boost_graph>::vertex_type>()));
  gives<bool>(kith::graph_traits<boost_graph>::contains(
      value<boost_graph>(), value<kith::graph_traits<boost_graph>::vertex_type>()));
  gives_vertices<kith::graph_traits<boost_graph>::vertex_type>(
      kith::graph_traits<boost_graph>::neighbors(
          value<boost_graph>(), value<kith::graph_traits<boost_graph>::vertex_type>()));
  gives_weighted_vertices<kith::graph_traits<boost_graph>::vertex_type>(
      kith::graph_traits<boost_graph>::weighted_neighbors(
          value<boost_graph>(), value<kith::graph_traits<boost_graph>::vertex_type>()));
  gives<std::size_t>(kith::degree(value<boost_rows>(), {}));
  static_assert(kith::indexed_graph<boost_rows>);
  gives<kith::graph_traits<boost_rows>>(value<kith::graph_traits<boost_rows>>());
  static_assert(
      std::same_as<kith::graph_traits<boost_rows>::vertex_type, boost_rows::vertex_descriptor>);
  static_assert(
      std::same_as<kith::graph_traits<boost_rows>::edge_type, boost_rows::edge_descriptor>);
  gives<bool>(constant(kith::graph_traits<boost_rows>::indexed));
  gives<std::size_t>(kith::graph_traits<boost_rows>::vertex_count(value<boost_rows>()));
  gives<std::size_t>(kith::graph_traits<boost_rows>::degree(
      value<boost_rows>(), value<kith::graph_traits<boost_rows>::vertex_type>()));
  gives<bool>(kith::graph_traits<boost_rows>::contains(
      value<boost_rows>(), value<kith::graph_traits<boost_rows>::vertex_type>()));
  gives_vertices<kith::graph_traits<boost_rows>::vertex_type>(
      kith::graph_traits<boost_rows>::neighbors(
          value<boost_rows>(), value<kith::graph_traits<boost_rows>::vertex_type>()));
  gives<std::size_t>(
      kith::degree(value<boost::filtered_graph<boost_graph, boost::keep_all>>(), {}));
  static_assert(kith::indexed_graph<boost::filtered_graph<boost_graph, boost::keep_all>>);
  gives<kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>>(
      value<kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>>());
  static_assert(
      std::same_as<
          kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::vertex_type,
          boost::filtered_graph<boost_graph, boost::keep_all>::vertex_descriptor>);
  static_assert(std::same_as<
                kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::edge_type,
                boost::filtered_graph<boost_graph, boost::keep_all>::edge_descriptor>);
  gives<bool>(
      constant(kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::indexed));
  gives<std::size_t>(
      kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::vertex_count(
          value<boost::filtered_graph<boost_graph, boost::keep_all>>()));
  gives<std::size_t>(
      kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::degree(
          value<boost::filtered_graph<boost_graph, boost::keep_all>>(),
          value<kith::graph_traits<
              boost::filtered_graph<boost_graph, boost::keep_all>>::vertex_type>()));
  gives<bool>(kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::contains(
      value<boost::filtered_graph<boost_graph, boost::keep_all>>(),
      value<
          kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::vertex_type>()));
  gives_vertices<
      kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::vertex_type>(
      kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::neighbors(
          value<boost::filtered_graph<boost_graph, boost::keep_all>>(),
          value<kith::graph_traits<
              boost::filtered_graph<boost_graph, boost::keep_all>>::vertex_type>()));
  gives_weighted_vertices<
      kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::vertex_type>(
      kith::graph_traits<boost::filtered_graph<boost_graph, boost::keep_all>>::weighted_neighbors(
          value<boost::filtered_graph<boost_graph, boost::keep_all>>(),
          value<kith::graph_traits<
              boost::filtered_graph<boost_graph, boost::keep_all>>::vertex_type>()));
  static_assert(std::same_as<kith::boost_view<boost_graph, boost_indices>,
                             kith::boost_view<boost_graph, boost_indices, boost_weights>>);
  gives<kith::boost_view<boost_graph, boost_indices, boost_weights>>(
      value<kith::boost_view<boost_graph, boost_indices, boost_weights>>());
  gives<kith::boost_view<boost_graph, boost_indices>>(
      kith::boost_view(value<boost_graph>(), value<boost_indices>()));
  gives<kith::boost_view<boost_graph, boost_indices, boost_weights>>(
      kith::boost_view(value<boost_graph>(), value<boost_indices>(), value<boost_weights>()));
  gives<kith::boost_view<boost_graph, boost_indices, boost_weights>>(
      kith::boost_view<boost_graph, boost_indices, boost_weights>(
          value<kith::boost_view<boost_graph, boost_indices, boost_weights>>()));
  gives<kith::boost_view<boost_graph, boost_indices, boost_weights>>(
      kith::boost_view<boost_graph, boost_indices, boost_weights>(
          temporary<kith::boost_view<boost_graph, boost_indices, boost_weights>>()));
  variable<kith::boost_view<boost_graph, boost_indices, boost_weights>>() =
      value<kith::boost_view<boost_graph, boost_indices, boost_weights>>();
  variable<kith::boost_view<boost_graph, boost_indices, boost_weights>>() =
      temporary<kith::boost_view<boost_graph, boost_indices, boost_weights>>();
  static_assert(
      std::same_as<kith::boost_view<boost_graph, boost_indices, boost_weights>::vertex_type,
                   std::size_t>);
  static_assert(
      std::same_as<kith::boost_view<boost_graph, boost_indices, boost_weights>::descriptor_type,
                   boost_graph::vertex_descriptor>);
  gives<bool>(constant(kith::boost_view<boost_graph, boost_indices, boost_weights>::indexed));
  gives<kith::boost_view<boost_graph, boost_indices, boost_weights>>(
      kith::boost_view<boost_graph, boost_indices, boost_weights>(
          value<boost_graph>(), value<boost_indices>(), value<boost_weights>()));
  gives<kith::boost_view<boost_graph, boost_indices, boost_weights>>(
      {value<boost_graph>(), value<boost_indices>(), value<boost_weights>()});
  gives<kith::boost_view<boost_graph, boost_indices, boost_weights>>(
      kith::boost_view<boost_graph, boost_indices, boost_weights>(value<boost_graph>(),
                                                                  value<boost_indices>()));
  gives<kith::boost_view<boost_graph, boost_indices, boost_weights>>(
      {value<boost_graph>(), value<boost_indices>()});
  gives<kith::boost_view<boost_graph, boost_indices, boost_weights>::descriptor_type>(
      value<kith::boost_view<boost_graph, boost_indices, boost_weights>>().descriptor(
          value<std::size_t>()));
  gives<std::size_t>(value<kith::boost_view<boost_graph, boost_indices, boost_weights>>().index_of(
      value<kith::boost_view<boost_graph, boost_indices, boost_weights>::descriptor_type>()));
  gives<std::size_t>(
      value<kith::boost_view<boost_graph, boost_indices, boost_weights>>().vertex_count());
  gives<double>(
      value<kith::boost_view<boost_graph, boost_indices, boost_weights>>().total_volume());
  gives<bool>(value<kith::boost_view<boost_graph, boost_indices, boost_weights>>().has_weights());
  gives<std::size_t>(value<kith::boost_view<boost_graph, boost_indices, boost_weights>>().degree(
      value<std::size_t>()));
  gives_vertices<kith::boost_view<boost_graph, boost_indices, boost_weights>::vertex_type>(
      value<kith::boost_view<boost_graph, boost_indices, boost_weights>>().neighbors(
          value<std::size_t>()));
  gives_weighted_vertices<kith::boost_view<boost_graph, boost_indices, boost_weights>::vertex_type>(
      value<kith::boost_view<boost_graph, boost_indices, boost_weights>>().weighted_neighbors(
          value<std::size_t>()));
  gives<std::size_t>(kith::degree(value<kith::boost_view<boost_graph, boost_indices>>(), {}));
  static_assert(kith::indexed_graph<kith::boost_view<boost_graph, boost_indices>>);
  gives<kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>>(
      value<kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>>());
  static_assert(
      std::same_as<kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::vertex_type,
                   kith::boost_view<boost_graph, boost_indices>::vertex_type>);
  gives<bool>(constant(kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::indexed));
  gives_vertices<kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::vertex_type>(
      kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::neighbors(
          value<kith::boost_view<boost_graph, boost_indices>>(),
          value<kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::vertex_type>()));
  gives<std::size_t>(kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::degree(
      value<kith::boost_view<boost_graph, boost_indices>>(),
      value<kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::vertex_type>()));
  gives_weighted_vertices<
      kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::vertex_type>(
      kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::weighted_neighbors(
          value<kith::boost_view<boost_graph, boost_indices>>(),
          value<kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::vertex_type>()));
  gives<bool>(kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::has_weights(
      value<kith::boost_view<boost_graph, boost_indices>>()));
  gives<std::size_t>(kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::vertex_count(
      value<kith::boost_view<boost_graph, boost_indices>>()));
  gives<double>(kith::graph_traits<kith::boost_view<boost_graph, boost_indices>>::total_volume(
      value<kith::boost_view<boost_graph, boost_indices>>()));
}

void use_graph_builder() {
  holds<kith::repeat_rule>(variable<kith::repeat_rule>());
  gives<kith::repeat_rule>(constant(kith::repeat_rule::largest));
  gives<kith::repeat_rule>(constant(kith::repeat_rule::sum));
  gives<kith::build_options>(value<kith::build_options>());
  gives<kith::build_options>({value<kith::repeat_rule>()});
  gives<kith::build_options>({.repeats = value<kith::repeat_rule>()});
  gives<kith::build_options>(kith::build_options());
  gives<kith::build_options>(kith::build_options(value<kith::build_options>()));
  gives<kith::build_options>(kith::build_options(temporary<kith::build_options>()));
  variable<kith::build_options>() = value<kith::build_options>();
  variable<kith::build_options>() = temporary<kith::build_options>();
  holds<kith::repeat_rule>(variable<kith::build_options>().repeats);
  gives<kith::build_report>(value<kith::build_report>());
  gives<kith::build_report>({value<std::size_t>(), value<std::size_t>()});
  gives<kith::build_report>({.folded = value<std::size_t>(), .loops = value<std::size_t>()});
  gives<kith::build_report>(kith::build_report());
  gives<kith::build_report>(kith::build_report(value<kith::build_report>()));
  gives<kith::build_report>(kith::build_report(temporary<kith::build_report>()));
  variable<kith::build_report>() = value<kith::build_report>();
  variable<kith::build_report>() = temporary<kith::build_report>();
  holds<std::size_t>(variable<kith::build_report>().folded);
  holds<std::size_t>(variable<kith::build_report>().loops);
  gives<kith::built_graph>(value<kith::built_graph>());
  gives<kith::built_graph>({value<kith::csr_graph>(), value<kith::build_report>()});
  gives<kith::built_graph>(
      {.graph = value<kith::csr_graph>(), .report = value<kith::build_report>()});
  gives<kith::built_graph>(kith::built_graph());
  gives<kith::built_graph>(kith::built_graph(value<kith::built_graph>()));
  gives<kith::built_graph>(kith::built_graph(temporary<kith::built_graph>()));
  variable<kith::built_graph>() = value<kith::built_graph>();
  variable<kith::built_graph>() = temporary<kith::built_graph>();
  holds<kith::csr_graph>(variable<kith::built_graph>().graph);
  holds<kith::build_report>(variable<kith::built_graph>().report);
  gives<kith::graph_builder>(value<kith::graph_builder>());
  gives<kith::graph_builder>(kith::graph_builder());
  gives<kith::graph_builder>(kith::graph_builder(value<kith::graph_builder>()));
  gives<kith::graph_builder>(kith::graph_builder(temporary<kith::graph_builder>()));
  variable<kith::graph_builder>() = value<kith::graph_builder>();
  variable<kith::graph_builder>() = temporary<kith::graph_builder>();
  gives<kith::graph_builder>(kith::graph_builder(value<std::size_t>()));
  gives<kith::graph_builder>(kith::graph_builder());
  variable<kith::graph_builder>().include_vertices(value<std::size_t>());
  variable<kith::graph_builder>().add_edge(value<kith::vertex>(), value<kith::vertex>());
  variable<kith::graph_builder>().add_edge(value<kith::vertex>(), value<kith::vertex>(),
                                           value<double>());
  variable<kith::graph_builder>().renumber(value<std::span<const kith::vertex>>());
  variable<kith::graph_builder>().renumber(value<std::vector<kith::vertex>>());
  gives<kith::built_graph>(variable<kith::graph_builder>().build(value<kith::build_options>()));
  gives<kith::built_graph>(variable<kith::graph_builder>().build());
  gives<kith::built_graph>(
      variable<kith::graph_builder>().build({.repeats = value<kith::repeat_rule>()}));
}

void use_graph_components() {
  gives<kith::partition>(
      kith::connected_components(value<kith::csr_graph>(), variable<kith::workspace>()));
  gives<kith::partition>(kith::connected_components(value<kith::csr_graph>()));
  static_assert(requires {
    gives<kith::partition>(
        kith::connected_components(value<own_indexed_graph>(), variable<kith::workspace>()));
  });
}

void use_graph_concepts() {
  gives<kith::graph_traits<kith::csr_graph>>(value<kith::graph_traits<kith::csr_graph>>());
  gives<std::size_t>(kith::graph_traits<own_graph>::degree(value<own_graph>(), {}));
  gives<kith::graph_traits<kith::csr_graph>>(kith::graph_traits<kith::csr_graph>());
  gives<kith::graph_traits<kith::csr_graph>>(
      kith::graph_traits<kith::csr_graph>(value<kith::graph_traits<kith::csr_graph>>()));
  gives<kith::graph_traits<kith::csr_graph>>(
      kith::graph_traits<kith::csr_graph>(temporary<kith::graph_traits<kith::csr_graph>>()));
  variable<kith::graph_traits<kith::csr_graph>>() = value<kith::graph_traits<kith::csr_graph>>();
  variable<kith::graph_traits<kith::csr_graph>>() =
      temporary<kith::graph_traits<kith::csr_graph>>();
  static_assert(std::same_as<kith::vertex_t<kith::csr_graph>,
                             kith::graph_traits<kith::csr_graph>::vertex_type>);
  static_assert(kith::local_graph<kith::csr_graph>);
  static_assert(kith::indexed_graph<kith::csr_graph>);
  gives_vertices<kith::vertex>(kith::neighbors(value<kith::csr_graph>(), value<kith::vertex>()));
  static_assert(requires {
    gives_vertices<kith::vertex_t<own_graph>>(
        kith::neighbors(value<own_graph>(), value<kith::vertex_t<own_graph>>()));
  });
  gives<std::size_t>(kith::degree(value<kith::csr_graph>(), value<kith::vertex>()));
  static_assert(requires {
    gives<std::size_t>(kith::degree(value<own_graph>(), value<kith::vertex_t<own_graph>>()));
  });
  gives<std::size_t>(kith::vertex_count(value<kith::csr_graph>()));
}

void use_graph_cover() {
  static_assert(std::same_as<kith::cover, std::vector<std::vector<kith::vertex>>>);
  gives<kith::partition>(value<kith::partition>());
  gives<kith::partition>({value<std::vector<std::uint32_t>>(), value<std::size_t>()});
  gives<kith::partition>(
      {.labels = value<std::vector<std::uint32_t>>(), .count = value<std::size_t>()});
  gives<kith::partition>(kith::partition());
  gives<kith::partition>(kith::partition(value<kith::partition>()));
  gives<kith::partition>(kith::partition(temporary<kith::partition>()));
  variable<kith::partition>() = value<kith::partition>();
  variable<kith::partition>() = temporary<kith::partition>();
  holds<std::vector<std::uint32_t>>(variable<kith::partition>().labels);
  holds<std::size_t>(variable<kith::partition>().count);
  gives<bool>(value<kith::partition>() == variable<kith::partition>());
  gives<kith::cover>(kith::cover_of(value<kith::partition>()));
}

void use_graph_csr_graph() {
  static_assert(std::same_as<kith::vertex, std::uint32_t>);
  gives<kith::csr_graph>(value<kith::csr_graph>());
  gives<kith::csr_graph>(kith::csr_graph());
  gives<kith::csr_graph>(kith::csr_graph(value<kith::csr_graph>()));
  gives<kith::csr_graph>(kith::csr_graph(temporary<kith::csr_graph>()));
  variable<kith::csr_graph>() = value<kith::csr_graph>();
  variable<kith::csr_graph>() = temporary<kith::csr_graph>();
  static_assert(std::same_as<kith::csr_graph::vertex_type, kith::vertex>);
  gives<bool>(constant(kith::csr_graph::indexed));
  gives<kith::csr_graph>(kith::csr_graph());
  static_assert(noexcept(kith::csr_graph()));
  variable<kith::csr_graph>().~csr_graph();
  gives<kith::csr_graph>(kith::csr_graph(value<kith::csr_graph>()));
  gives<kith::csr_graph&>(variable<kith::csr_graph>() = value<kith::csr_graph>());
  gives<kith::csr_graph>(kith::csr_graph(temporary<kith::csr_graph>()));
  static_assert(noexcept(kith::csr_graph(temporary<kith::csr_graph>())));
  gives<kith::csr_graph&>(variable<kith::csr_graph>() = temporary<kith::csr_graph>());
  static_assert(noexcept(variable<kith::csr_graph>() = temporary<kith::csr_graph>()));
  gives<std::size_t>(value<kith::csr_graph>().vertex_count());
  gives<std::size_t>(value<kith::csr_graph>().edge_count());
  gives<bool>(value<kith::csr_graph>().has_weights());
  gives<double>(value<kith::csr_graph>().total_volume());
  gives<std::size_t>(value<kith::csr_graph>().degree(value<kith::vertex>()));
  gives<double>(value<kith::csr_graph>().strength(value<kith::vertex>()));
  gives<std::span<const kith::vertex>>(value<kith::csr_graph>().neighbors(value<kith::vertex>()));
  gives_weighted_vertices<kith::csr_graph::vertex_type>(
      value<kith::csr_graph>().weighted_neighbors(value<kith::vertex>()));
  gives<std::span<const std::uint64_t>>(value<kith::csr_graph>().offsets());
  gives<std::span<const kith::vertex>>(value<kith::csr_graph>().targets());
  gives<std::span<const double>>(value<kith::csr_graph>().weights());
  gives<bool>(value<kith::csr_graph>() == variable<kith::csr_graph>());
  gives<std::size_t>(kith::degree(value<kith::csr_graph>(), {}));
  static_assert(kith::indexed_graph<kith::csr_graph>);
  gives<kith::graph_traits<kith::csr_graph>>(value<kith::graph_traits<kith::csr_graph>>());
  static_assert(
      std::same_as<kith::graph_traits<kith::csr_graph>::vertex_type, kith::csr_graph::vertex_type>);
  gives<bool>(constant(kith::graph_traits<kith::csr_graph>::indexed));
  gives_vertices<kith::graph_traits<kith::csr_graph>::vertex_type>(
      kith::graph_traits<kith::csr_graph>::neighbors(
          value<kith::csr_graph>(), value<kith::graph_traits<kith::csr_graph>::vertex_type>()));
  gives<std::size_t>(kith::graph_traits<kith::csr_graph>::degree(
      value<kith::csr_graph>(), value<kith::graph_traits<kith::csr_graph>::vertex_type>()));
  gives_weighted_vertices<kith::graph_traits<kith::csr_graph>::vertex_type>(
      kith::graph_traits<kith::csr_graph>::weighted_neighbors(
          value<kith::csr_graph>(), value<kith::graph_traits<kith::csr_graph>::vertex_type>()));
  gives<bool>(kith::graph_traits<kith::csr_graph>::has_weights(value<kith::csr_graph>()));
  gives<double>(kith::graph_traits<kith::csr_graph>::strength(
      value<kith::csr_graph>(), value<kith::graph_traits<kith::csr_graph>::vertex_type>()));
  gives<std::size_t>(kith::graph_traits<kith::csr_graph>::vertex_count(value<kith::csr_graph>()));
  gives<double>(kith::graph_traits<kith::csr_graph>::total_volume(value<kith::csr_graph>()));
}

void use_graph_csr_view() {
  static_assert(
      std::same_as<kith::csr_view<std::size_t, int>, kith::csr_view<std::size_t, int, double>>);
  gives<kith::csr_view<std::size_t, int, double>>(
      value<kith::csr_view<std::size_t, int, double>>());
  gives<kith::csr_view<std::size_t, int, double>>(
      kith::csr_view<std::size_t, int, double>(value<kith::csr_view<std::size_t, int, double>>()));
  gives<kith::csr_view<std::size_t, int, double>>(kith::csr_view<std::size_t, int, double>(
      temporary<kith::csr_view<std::size_t, int, double>>()));
  variable<kith::csr_view<std::size_t, int, double>>() =
      value<kith::csr_view<std::size_t, int, double>>();
  variable<kith::csr_view<std::size_t, int, double>>() =
      temporary<kith::csr_view<std::size_t, int, double>>();
  static_assert(std::same_as<kith::csr_view<std::size_t, int, double>::vertex_type, int>);
  gives<bool>(constant(kith::csr_view<std::size_t, int, double>::indexed));
  gives<kith::csr_view<std::size_t, int, double>>(kith::csr_view<std::size_t, int, double>(
      value<std::span<const std::size_t>>(), value<std::span<const int>>(),
      value<std::span<const double>>()));
  gives<kith::csr_view<std::size_t, int, double>>(kith::csr_view<std::size_t, int, double>(
      value<std::span<const std::size_t>>(), value<std::span<const int>>()));
  gives<kith::csr_view<std::size_t, int, double>>(kith::csr_view<std::size_t, int, double>(
      value<std::vector<std::size_t>>(), value<std::vector<int>>(), value<std::vector<double>>()));
  gives<kith::csr_view<std::size_t, int, double>>({value<std::span<const std::size_t>>(),
                                                   value<std::span<const int>>(),
                                                   value<std::span<const double>>()});
  gives<std::size_t>(value<kith::csr_view<std::size_t, int, double>>().vertex_count());
  gives<double>(value<kith::csr_view<std::size_t, int, double>>().total_volume());
  gives<bool>(value<kith::csr_view<std::size_t, int, double>>().has_weights());
  gives<std::size_t>(value<kith::csr_view<std::size_t, int, double>>().degree(value<int>()));
  gives<std::span<const int>>(
      value<kith::csr_view<std::size_t, int, double>>().neighbors(value<int>()));
  gives_weighted_vertices<kith::csr_view<std::size_t, int, double>::vertex_type>(
      value<kith::csr_view<std::size_t, int, double>>().weighted_neighbors(value<int>()));
  gives<kith::csr_view<std::size_t, int>>(
      kith::csr_view(value<std::vector<std::size_t>>(), value<std::vector<int>>()));
  gives<kith::csr_view<int, int, float>>(kith::csr_view(
      value<std::vector<int>>(), value<std::vector<int>>(), value<std::vector<float>>()));
  gives<std::size_t>(kith::degree(value<kith::csr_view<std::size_t, int>>(), {}));
  static_assert(kith::indexed_graph<kith::csr_view<std::size_t, int>>);
  gives<kith::graph_traits<kith::csr_view<std::size_t, int>>>(
      value<kith::graph_traits<kith::csr_view<std::size_t, int>>>());
  static_assert(std::same_as<kith::graph_traits<kith::csr_view<std::size_t, int>>::vertex_type,
                             kith::csr_view<std::size_t, int>::vertex_type>);
  gives<bool>(constant(kith::graph_traits<kith::csr_view<std::size_t, int>>::indexed));
  gives_vertices<kith::graph_traits<kith::csr_view<std::size_t, int>>::vertex_type>(
      kith::graph_traits<kith::csr_view<std::size_t, int>>::neighbors(
          value<kith::csr_view<std::size_t, int>>(),
          value<kith::graph_traits<kith::csr_view<std::size_t, int>>::vertex_type>()));
  gives<std::size_t>(kith::graph_traits<kith::csr_view<std::size_t, int>>::degree(
      value<kith::csr_view<std::size_t, int>>(),
      value<kith::graph_traits<kith::csr_view<std::size_t, int>>::vertex_type>()));
  gives_weighted_vertices<kith::graph_traits<kith::csr_view<std::size_t, int>>::vertex_type>(
      kith::graph_traits<kith::csr_view<std::size_t, int>>::weighted_neighbors(
          value<kith::csr_view<std::size_t, int>>(),
          value<kith::graph_traits<kith::csr_view<std::size_t, int>>::vertex_type>()));
  gives<bool>(kith::graph_traits<kith::csr_view<std::size_t, int>>::has_weights(
      value<kith::csr_view<std::size_t, int>>()));
  gives<std::size_t>(kith::graph_traits<kith::csr_view<std::size_t, int>>::vertex_count(
      value<kith::csr_view<std::size_t, int>>()));
  gives<double>(kith::graph_traits<kith::csr_view<std::size_t, int>>::total_volume(
      value<kith::csr_view<std::size_t, int>>()));
}

void use_graph_eigen() {
  gives<std::size_t>(kith::degree(value<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>(), {}));
  static_assert(kith::indexed_graph<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>);
  gives<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>>(
      value<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>>());
  static_assert(
      std::same_as<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::matrix,
                   Eigen::SparseMatrix<double, Eigen::RowMajor, int>>);
  static_assert(
      std::same_as<
          kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::vertex_type, int>);
  gives<bool>(
      constant(kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::indexed));
  gives<std::size_t>(
      kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::vertex_count(
          value<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::matrix>()));
  gives<std::size_t>(kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::degree(
      value<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::matrix>(),
      value<int>()));
  gives<std::span<const int>>(
      kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::neighbors(
          value<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::matrix>(),
          value<int>()));
  gives_weighted_vertices<
      kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::vertex_type>(
      kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::weighted_neighbors(
          value<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::matrix>(),
          value<int>()));
}

void use_graph_history() {
  gives<double>(constant(kith::seconds_a_day));
  gives<kith::interaction>(value<kith::interaction>());
  gives<kith::interaction>({value<kith::vertex>(), value<kith::vertex>(), value<double>()});
  gives<kith::interaction>(
      {.from = value<kith::vertex>(), .to = value<kith::vertex>(), .time = value<double>()});
  gives<kith::interaction>(kith::interaction());
  gives<kith::interaction>(kith::interaction(value<kith::interaction>()));
  gives<kith::interaction>(kith::interaction(temporary<kith::interaction>()));
  variable<kith::interaction>() = value<kith::interaction>();
  variable<kith::interaction>() = temporary<kith::interaction>();
  holds<kith::vertex>(variable<kith::interaction>().from);
  holds<kith::vertex>(variable<kith::interaction>().to);
  holds<double>(variable<kith::interaction>().time);
  gives<bool>(value<kith::interaction>() == variable<kith::interaction>());
  gives<kith::visit>(value<kith::visit>());
  gives<kith::visit>({value<kith::vertex>(), value<double>()});
  gives<kith::visit>({.user = value<kith::vertex>(), .time = value<double>()});
  gives<kith::visit>(kith::visit());
  gives<kith::visit>(kith::visit(value<kith::visit>()));
  gives<kith::visit>(kith::visit(temporary<kith::visit>()));
  variable<kith::visit>() = value<kith::visit>();
  variable<kith::visit>() = temporary<kith::visit>();
  holds<kith::vertex>(variable<kith::visit>().user);
  holds<double>(variable<kith::visit>().time);
  gives<bool>(value<kith::visit>() == variable<kith::visit>());
  gives<kith::rating>(value<kith::rating>());
  gives<kith::rating>({value<kith::vertex>(), value<std::uint32_t>(), value<double>()});
  gives<kith::rating>(
      {.user = value<kith::vertex>(), .item = value<std::uint32_t>(), .value = value<double>()});
  gives<kith::rating>(kith::rating());
  gives<kith::rating>(kith::rating(value<kith::rating>()));
  gives<kith::rating>(kith::rating(temporary<kith::rating>()));
  variable<kith::rating>() = value<kith::rating>();
  variable<kith::rating>() = temporary<kith::rating>();
  holds<kith::vertex>(variable<kith::rating>().user);
  holds<std::uint32_t>(variable<kith::rating>().item);
  holds<double>(variable<kith::rating>().value);
  gives<bool>(value<kith::rating>() == variable<kith::rating>());
}

void use_graph_induced_view() {
  gives<kith::induced_view<kith::csr_graph>>(value<kith::induced_view<kith::csr_graph>>());
  gives<kith::induced_view<kith::csr_graph>>(
      kith::induced_view(value<kith::csr_graph>(), value<vertices>()));
  gives<kith::induced_view<kith::csr_graph>>(
      kith::induced_view<kith::csr_graph>(value<kith::induced_view<kith::csr_graph>>()));
  gives<kith::induced_view<kith::csr_graph>>(
      kith::induced_view<kith::csr_graph>(temporary<kith::induced_view<kith::csr_graph>>()));
  variable<kith::induced_view<kith::csr_graph>>() = value<kith::induced_view<kith::csr_graph>>();
  variable<kith::induced_view<kith::csr_graph>>() =
      temporary<kith::induced_view<kith::csr_graph>>();
  static_assert(std::same_as<kith::induced_view<kith::csr_graph>::vertex_type, kith::vertex>);
  gives<bool>(constant(kith::induced_view<kith::csr_graph>::indexed));
  gives<kith::induced_view<kith::csr_graph>>(kith::induced_view<kith::csr_graph>(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::induced_view<kith::csr_graph>>(
      kith::induced_view<kith::csr_graph>(value<kith::csr_graph>(), value<vertices>()));
  gives<kith::induced_view<kith::csr_graph>>(
      kith::induced_view<kith::csr_graph>(value<kith::csr_graph>(), {value<kith::vertex>()}));
  gives<kith::induced_view<kith::csr_graph>>(
      {value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()});
  gives<const kith::vertex&>(
      value<kith::induced_view<kith::csr_graph>>().original(value<kith::vertex>()));
  gives<kith::vertex>(value<kith::induced_view<kith::csr_graph>>().index_of(value<kith::vertex>()));
  gives<std::size_t>(value<kith::induced_view<kith::csr_graph>>().vertex_count());
  gives<double>(value<kith::induced_view<kith::csr_graph>>().total_volume());
  gives<bool>(value<kith::induced_view<kith::csr_graph>>().has_weights());
  gives<std::size_t>(value<kith::induced_view<kith::csr_graph>>().degree(value<kith::vertex>()));
  gives_vertices<kith::induced_view<kith::csr_graph>::vertex_type>(
      value<kith::induced_view<kith::csr_graph>>().neighbors(value<kith::vertex>()));
  gives_weighted_vertices<kith::induced_view<kith::csr_graph>::vertex_type>(
      value<kith::induced_view<kith::csr_graph>>().weighted_neighbors(value<kith::vertex>()));
  gives<std::size_t>(kith::degree(value<kith::induced_view<kith::csr_graph>>(), {}));
  static_assert(kith::indexed_graph<kith::induced_view<kith::csr_graph>>);
  gives<kith::graph_traits<kith::induced_view<kith::csr_graph>>>(
      value<kith::graph_traits<kith::induced_view<kith::csr_graph>>>());
  static_assert(std::same_as<kith::graph_traits<kith::induced_view<kith::csr_graph>>::vertex_type,
                             kith::induced_view<kith::csr_graph>::vertex_type>);
  gives<bool>(constant(kith::graph_traits<kith::induced_view<kith::csr_graph>>::indexed));
  gives_vertices<kith::graph_traits<kith::induced_view<kith::csr_graph>>::vertex_type>(
      kith::graph_traits<kith::induced_view<kith::csr_graph>>::neighbors(
          value<kith::induced_view<kith::csr_graph>>(),
          value<kith::graph_traits<kith::induced_view<kith::csr_graph>>::vertex_type>()));
  gives<std::size_t>(kith::graph_traits<kith::induced_view<kith::csr_graph>>::degree(
      value<kith::induced_view<kith::csr_graph>>(),
      value<kith::graph_traits<kith::induced_view<kith::csr_graph>>::vertex_type>()));
  gives_weighted_vertices<kith::graph_traits<kith::induced_view<kith::csr_graph>>::vertex_type>(
      kith::graph_traits<kith::induced_view<kith::csr_graph>>::weighted_neighbors(
          value<kith::induced_view<kith::csr_graph>>(),
          value<kith::graph_traits<kith::induced_view<kith::csr_graph>>::vertex_type>()));
  gives<bool>(kith::graph_traits<kith::induced_view<kith::csr_graph>>::has_weights(
      value<kith::induced_view<kith::csr_graph>>()));
  gives<std::size_t>(kith::graph_traits<kith::induced_view<kith::csr_graph>>::vertex_count(
      value<kith::induced_view<kith::csr_graph>>()));
  gives<double>(kith::graph_traits<kith::induced_view<kith::csr_graph>>::total_volume(
      value<kith::induced_view<kith::csr_graph>>()));
}

void use_graph_masked_view() {
  gives<kith::masked_view<kith::csr_graph>>(value<kith::masked_view<kith::csr_graph>>());
  gives<kith::masked_view<kith::csr_graph>>(kith::masked_view(value<kith::csr_graph>()));
  gives<kith::masked_view<kith::csr_graph>>(
      kith::masked_view<kith::csr_graph>(value<kith::masked_view<kith::csr_graph>>()));
  gives<kith::masked_view<kith::csr_graph>>(
      kith::masked_view<kith::csr_graph>(temporary<kith::masked_view<kith::csr_graph>>()));
  variable<kith::masked_view<kith::csr_graph>>() = value<kith::masked_view<kith::csr_graph>>();
  variable<kith::masked_view<kith::csr_graph>>() = temporary<kith::masked_view<kith::csr_graph>>();
  static_assert(std::same_as<kith::masked_view<kith::csr_graph>::vertex_type, kith::vertex>);
  gives<bool>(constant(kith::masked_view<kith::csr_graph>::indexed));
  gives<kith::masked_view<kith::csr_graph>>(
      kith::masked_view<kith::csr_graph>(value<kith::csr_graph>()));
  gives<bool>(variable<kith::masked_view<kith::csr_graph>>().mask(
      value<kith::masked_view<kith::csr_graph>::vertex_type>(),
      value<kith::masked_view<kith::csr_graph>::vertex_type>()));
  gives<const kith::csr_graph&>(value<kith::masked_view<kith::csr_graph>>().base());
  gives<bool>(value<kith::masked_view<kith::csr_graph>>().has_weights());
  gives<std::size_t>(value<kith::masked_view<kith::csr_graph>>().vertex_count());
  gives<double>(value<kith::masked_view<kith::csr_graph>>().total_volume());
  gives<std::size_t>(value<kith::masked_view<kith::csr_graph>>().degree(
      value<kith::masked_view<kith::csr_graph>::vertex_type>()));
  gives_vertices<kith::masked_view<kith::csr_graph>::vertex_type>(
      value<kith::masked_view<kith::csr_graph>>().neighbors(
          value<kith::masked_view<kith::csr_graph>::vertex_type>()));
  gives_weighted_vertices<kith::masked_view<kith::csr_graph>::vertex_type>(
      value<kith::masked_view<kith::csr_graph>>().weighted_neighbors(
          value<kith::masked_view<kith::csr_graph>::vertex_type>()));
  gives<std::size_t>(variable<kith::masked_view<kith::csr_graph>>().mask_within(
      value<kith::seeds_of<kith::csr_graph>>()));
  gives<std::size_t>(variable<kith::masked_view<kith::csr_graph>>().mask_within(value<vertices>()));
  gives<std::size_t>(
      variable<kith::masked_view<kith::csr_graph>>().mask_within({value<kith::vertex>()}));
  gives<std::size_t>(kith::degree(value<kith::masked_view<kith::stored_graph>>(), {}));
  static_assert(kith::indexed_graph<kith::masked_view<kith::stored_graph>>);
  gives<kith::graph_traits<kith::masked_view<kith::stored_graph>>>(
      value<kith::graph_traits<kith::masked_view<kith::stored_graph>>>());
  static_assert(std::same_as<kith::graph_traits<kith::masked_view<kith::stored_graph>>::vertex_type,
                             kith::masked_view<kith::stored_graph>::vertex_type>);
  gives<bool>(constant(kith::graph_traits<kith::masked_view<kith::stored_graph>>::indexed));
  gives_vertices<kith::graph_traits<kith::masked_view<kith::stored_graph>>::vertex_type>(
      kith::graph_traits<kith::masked_view<kith::stored_graph>>::neighbors(
          value<kith::masked_view<kith::stored_graph>>(),
          value<kith::graph_traits<kith::masked_view<kith::stored_graph>>::vertex_type>()));
  gives<std::size_t>(kith::graph_traits<kith::masked_view<kith::stored_graph>>::degree(
      value<kith::masked_view<kith::stored_graph>>(),
      value<kith::graph_traits<kith::masked_view<kith::stored_graph>>::vertex_type>()));
  gives_weighted_vertices<kith::graph_traits<kith::masked_view<kith::stored_graph>>::vertex_type>(
      kith::graph_traits<kith::masked_view<kith::stored_graph>>::weighted_neighbors(
          value<kith::masked_view<kith::stored_graph>>(),
          value<kith::graph_traits<kith::masked_view<kith::stored_graph>>::vertex_type>()));
  gives<bool>(kith::graph_traits<kith::masked_view<kith::stored_graph>>::has_weights(
      value<kith::masked_view<kith::stored_graph>>()));
  gives<std::size_t>(kith::graph_traits<kith::masked_view<kith::stored_graph>>::vertex_count(
      value<kith::masked_view<kith::stored_graph>>()));
  gives<double>(kith::graph_traits<kith::masked_view<kith::stored_graph>>::total_volume(
      value<kith::masked_view<kith::stored_graph>>()));
  gives<bool>(kith::graph_traits<kith::masked_view<kith::stored_graph>>::contains(
      value<kith::masked_view<kith::stored_graph>>(), value<kith::vertex_t<kith::stored_graph>>()));
  kith::graph_traits<kith::masked_view<kith::stored_graph>>::prefetch(
      value<kith::masked_view<kith::stored_graph>>(),
      value<std::span<const kith::vertex_t<kith::stored_graph>>>());
  kith::graph_traits<kith::masked_view<kith::stored_graph>>::prefetch(
      value<kith::masked_view<kith::stored_graph>>(),
      value<std::vector<kith::vertex_t<kith::stored_graph>>>());
}

void use_graph_names() {
  static_assert(kith::name_range<std::vector<std::string>>);
  gives<kith::vertex_names>(value<kith::vertex_names>());
  gives<kith::vertex_names>(kith::vertex_names());
  gives<kith::vertex_names>(kith::vertex_names(value<kith::vertex_names>()));
  gives<kith::vertex_names>(kith::vertex_names(temporary<kith::vertex_names>()));
  variable<kith::vertex_names>() = value<kith::vertex_names>();
  variable<kith::vertex_names>() = temporary<kith::vertex_names>();
  gives<kith::vertex_names>(kith::vertex_names());
  static_assert(noexcept(kith::vertex_names()));
  gives<kith::vertex_names>(kith::vertex_names(value<std::vector<std::string>>()));
  gives<kith::vertex_names>(kith::vertex_names::numbered(value<std::size_t>()));
  gives<std::size_t>(value<kith::vertex_names>().size());
  gives<bool>(value<kith::vertex_names>().are_numeric());
  gives<std::string_view>(value<kith::vertex_names>()[value<std::size_t>()]);
  value<kith::vertex_names>().prefetch(value<std::span<const kith::vertex>>());
  value<kith::vertex_names>().prefetch(value<std::vector<kith::vertex>>());
  gives<std::optional<kith::vertex>>(value<kith::vertex_names>().find(value<std::string_view>()));
  gives<kith::vertex>(value<kith::vertex_names>().id(value<std::string_view>()));
  gives<std::vector<kith::vertex>>(
      value<kith::vertex_names>().ids(value<std::vector<std::string>>()));
  gives<vertices>(value<kith::vertex_names>().ids({"a", "b"}));
  gives<bool>(value<kith::vertex_names>() == variable<kith::vertex_names>());
}

void use_graph_nested() {
  gives<std::size_t>(kith::degree(value<std::vector<std::vector<int>>>(), {}));
  static_assert(kith::indexed_graph<std::vector<std::vector<int>>>);
  gives<kith::graph_traits<std::vector<std::vector<int>>>>(
      value<kith::graph_traits<std::vector<std::vector<int>>>>());
  static_assert(std::same_as<kith::graph_traits<std::vector<std::vector<int>>>::rows,
                             std::vector<std::vector<int>>>);
  static_assert(std::same_as<kith::graph_traits<std::vector<std::vector<int>>>::vertex_type, int>);
  gives<bool>(constant(kith::graph_traits<std::vector<std::vector<int>>>::indexed));
  gives<std::size_t>(kith::graph_traits<std::vector<std::vector<int>>>::vertex_count(
      value<kith::graph_traits<std::vector<std::vector<int>>>::rows>()));
  gives<std::size_t>(kith::graph_traits<std::vector<std::vector<int>>>::degree(
      value<kith::graph_traits<std::vector<std::vector<int>>>::rows>(), value<int>()));
  gives<std::span<const int>>(kith::graph_traits<std::vector<std::vector<int>>>::neighbors(
      value<kith::graph_traits<std::vector<std::vector<int>>>::rows>(), value<int>()));
}

void use_graph_seeds() {
  gives<kith::seed_set<kith::vertex>>(value<kith::seed_set<kith::vertex>>());
  gives<kith::seed_set<kith::vertex>>(
      kith::seed_set<kith::vertex>(value<kith::seed_set<kith::vertex>>()));
  gives<kith::seed_set<kith::vertex>>(
      kith::seed_set<kith::vertex>(temporary<kith::seed_set<kith::vertex>>()));
  variable<kith::seed_set<kith::vertex>>() = value<kith::seed_set<kith::vertex>>();
  variable<kith::seed_set<kith::vertex>>() = temporary<kith::seed_set<kith::vertex>>();
  gives<kith::seed_set<kith::vertex>>(
      kith::seed_set<kith::vertex>(value<std::initializer_list<kith::vertex>>()));
  gives<kith::seed_set<kith::vertex>>(value<std::initializer_list<kith::vertex>>());
  gives<kith::seed_set<kith::vertex>>(kith::seed_set<kith::vertex>(value<vertices>()));
  gives<kith::seed_set<kith::vertex>>(value<vertices>());
  gives<const std::vector<kith::vertex>&>(value<kith::seed_set<kith::vertex>>().vertices());
  gives<std::size_t>(value<kith::seed_set<kith::vertex>>().size());
  gives<const kith::vertex&>(value<kith::seed_set<kith::vertex>>()[value<std::size_t>()]);
  gives<bool>(value<kith::seed_set<kith::vertex>>().contains(value<kith::vertex>()));
  static_assert(std::same_as<kith::seeds_of<kith::csr_graph>, kith::seed_set<kith::vertex>>);
}

void use_graph_validate() {
  kith::validate(value<kith::csr_graph>());
  static_assert(requires { kith::validate(value<own_indexed_graph>()); });
  kith::validate(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>());
  kith::validate(value<kith::csr_graph>(), value<vertices>());
  kith::validate(value<kith::csr_graph>(), {value<kith::vertex>()});
  static_assert(
      requires { kith::validate(value<own_graph>(), value<kith::seeds_of<own_graph>>()); });
}

void use_graph_weights() {
  gives<bool>(kith::has_weights(value<kith::csr_graph>()));
  static_assert(requires { gives<bool>(kith::has_weights(value<own_graph>())); });
  gives_weighted_vertices<kith::vertex>(
      kith::weighted_neighbors(value<kith::csr_graph>(), value<kith::vertex>()));
  static_assert(requires {
    gives_weighted_vertices<kith::vertex_t<own_graph>>(
        kith::weighted_neighbors(value<own_graph>(), value<kith::vertex_t<own_graph>>()));
  });
  gives<double>(kith::strength(value<kith::csr_graph>(), value<kith::vertex>()));
  static_assert(requires {
    gives<double>(kith::strength(value<own_graph>(), value<kith::vertex_t<own_graph>>()));
  });
}

void use_graph_workspace() {
  gives<kith::workspace>(value<kith::workspace>());
  gives<kith::workspace>(kith::workspace());
  variable<kith::workspace>().release();
  gives<kith::workspace&>(kith::thread_workspace());
}

void use_io_community_list() {
  gives<kith::community_list>(value<kith::community_list>());
  gives<kith::community_list>({value<std::vector<std::vector<kith::vertex>>>(),
                               value<std::vector<std::size_t>>(), value<std::vector<std::size_t>>(),
                               value<std::vector<std::string>>(),
                               value<std::vector<std::string>>()});
  gives<kith::community_list>({.communities = value<std::vector<std::vector<kith::vertex>>>(),
                               .unknown = value<std::vector<std::size_t>>(),
                               .lines = value<std::vector<std::size_t>>(),
                               .labels = value<std::vector<std::string>>(),
                               .notes = value<std::vector<std::string>>()});
  gives<kith::community_list>(kith::community_list());
  gives<kith::community_list>(kith::community_list(value<kith::community_list>()));
  gives<kith::community_list>(kith::community_list(temporary<kith::community_list>()));
  variable<kith::community_list>() = value<kith::community_list>();
  variable<kith::community_list>() = temporary<kith::community_list>();
  holds<std::vector<std::vector<kith::vertex>>>(variable<kith::community_list>().communities);
  holds<std::vector<std::size_t>>(variable<kith::community_list>().unknown);
  holds<std::vector<std::size_t>>(variable<kith::community_list>().lines);
  holds<std::vector<std::string>>(variable<kith::community_list>().labels);
  holds<std::vector<std::string>>(variable<kith::community_list>().notes);
  gives<kith::community_list>(kith::read_communities(value<std::filesystem::path>(),
                                                     value<kith::vertex_names>(),
                                                     value<kith::community_list_options>()));
  gives<kith::community_list>(
      kith::read_communities(value<std::filesystem::path>(), value<kith::vertex_names>()));
  gives<kith::community_list>(kith::read_communities(value<std::filesystem::path>(),
                                                     value<kith::vertex_names>(),
                                                     {.skip_unknown = value<bool>()}));
  gives<kith::community_list>(kith::read_communities(variable<std::istream>(),
                                                     value<kith::vertex_names>(),
                                                     value<kith::community_list_options>()));
  gives<kith::community_list>(
      kith::read_communities(variable<std::istream>(), value<kith::vertex_names>()));
  gives<kith::community_list>(kith::read_communities(
      variable<std::istream>(), value<kith::vertex_names>(), {.skip_unknown = value<bool>()}));
  kith::write_community(variable<std::ostream>(), value<std::span<const kith::vertex>>(),
                        value<kith::vertex_names>());
  kith::write_community(variable<std::ostream>(), value<std::vector<kith::vertex>>(),
                        value<kith::vertex_names>());
  kith::write_communities(variable<std::ostream>(),
                          value<std::span<const std::vector<kith::vertex>>>(),
                          value<kith::vertex_names>());
  kith::write_communities(variable<std::ostream>(), value<std::vector<std::vector<kith::vertex>>>(),
                          value<kith::vertex_names>());
  kith::write_communities(value<std::filesystem::path>(),
                          value<std::span<const std::vector<kith::vertex>>>(),
                          value<kith::vertex_names>());
  kith::write_communities(value<std::filesystem::path>(),
                          value<std::vector<std::vector<kith::vertex>>>(),
                          value<kith::vertex_names>());
}

void use_io_detect_format() {
  gives<kith::graph_format>(kith::format_for(value<std::filesystem::path>()));
}

void use_io_graph_file() {
  gives<kith::write_options>(value<kith::write_options>());
  gives<kith::write_options>(
      {value<kith::graph_format>(), value<std::vector<kith::vertex_column>>()});
  gives<kith::write_options>({.format = value<kith::graph_format>(),
                              .columns = value<std::vector<kith::vertex_column>>()});
  gives<kith::write_options>(kith::write_options());
  gives<kith::write_options>(kith::write_options(value<kith::write_options>()));
  gives<kith::write_options>(kith::write_options(temporary<kith::write_options>()));
  variable<kith::write_options>() = value<kith::write_options>();
  variable<kith::write_options>() = temporary<kith::write_options>();
  holds<kith::graph_format>(variable<kith::write_options>().format);
  holds<std::vector<kith::vertex_column>>(variable<kith::write_options>().columns);
  gives<kith::network>(
      kith::read_graph(value<std::filesystem::path>(), value<kith::read_options>()));
  gives<kith::network>(kith::read_graph(value<std::filesystem::path>()));
  gives<kith::network>(
      kith::read_graph(value<std::filesystem::path>(), {.weighted = value<bool>()}));
  gives<kith::network>(kith::read_graph(variable<std::istream>(), value<kith::read_options>()));
  gives<kith::network>(kith::read_graph(variable<std::istream>()));
  gives<kith::network>(kith::read_graph(variable<std::istream>(), {.weighted = value<bool>()}));
  kith::write_graph(variable<std::ostream>(), value<kith::csr_graph>(), value<kith::vertex_names>(),
                    value<kith::write_options>());
  kith::write_graph(variable<std::ostream>(), value<kith::csr_graph>(),
                    value<kith::vertex_names>());
  kith::write_graph(variable<std::ostream>(), value<kith::csr_graph>(), value<kith::vertex_names>(),
                    {.format = value<kith::graph_format>()});
  static_assert(requires {
    kith::write_graph(variable<std::ostream>(), value<own_indexed_graph>(),
                      value<kith::vertex_names>(), value<kith::write_options>());
  });
  kith::write_graph(value<std::filesystem::path>(), value<kith::csr_graph>(),
                    value<kith::vertex_names>(), value<kith::write_options>());
  kith::write_graph(value<std::filesystem::path>(), value<kith::csr_graph>(),
                    value<kith::vertex_names>());
  kith::write_graph(value<std::filesystem::path>(), value<kith::csr_graph>(),
                    value<kith::vertex_names>(), {.format = value<kith::graph_format>()});
  static_assert(requires {
    kith::write_graph(value<std::filesystem::path>(), value<own_indexed_graph>(),
                      value<kith::vertex_names>(), value<kith::write_options>());
  });
}

void use_io_graph_to_write() {
  gives<kith::vertex_column>(value<kith::vertex_column>());
  gives<kith::vertex_column>(
      {value<std::string>(),
       value<std::variant<std::vector<int>, std::vector<double>, std::vector<std::string>>>()});
  gives<kith::vertex_column>(
      {.name = value<std::string>(),
       .values =
           value<std::variant<std::vector<int>, std::vector<double>, std::vector<std::string>>>()});
  gives<kith::vertex_column>(kith::vertex_column());
  gives<kith::vertex_column>(kith::vertex_column(value<kith::vertex_column>()));
  gives<kith::vertex_column>(kith::vertex_column(temporary<kith::vertex_column>()));
  variable<kith::vertex_column>() = value<kith::vertex_column>();
  variable<kith::vertex_column>() = temporary<kith::vertex_column>();
  holds<std::string>(variable<kith::vertex_column>().name);
  holds<std::variant<std::vector<int>, std::vector<double>, std::vector<std::string>>>(
      variable<kith::vertex_column>().values);
  gives<std::vector<kith::vertex_column>>(
      kith::membership_columns(value<kith::cover>(), value<std::size_t>()));
  gives<kith::vertex_column>(
      kith::score_column(value<kith::ranking<kith::vertex>>(), value<std::size_t>()));
}

void use_io_log_table() {
  gives<kith::log_options>(value<kith::log_options>());
  gives<kith::log_options>(
      {value<kith::table_options>(), value<kith::time_format>(), value<kith::progress_callback>()});
  gives<kith::log_options>({.table = value<kith::table_options>(),
                            .times = value<kith::time_format>(),
                            .progress = value<kith::progress_callback>()});
  gives<kith::log_options>(kith::log_options());
  gives<kith::log_options>(kith::log_options(value<kith::log_options>()));
  gives<kith::log_options>(kith::log_options(temporary<kith::log_options>()));
  variable<kith::log_options>() = value<kith::log_options>();
  variable<kith::log_options>() = temporary<kith::log_options>();
  holds<kith::table_options>(variable<kith::log_options>().table);
  holds<kith::time_format>(variable<kith::log_options>().times);
  holds<kith::progress_callback>(variable<kith::log_options>().progress);
}

void use_io_logs() {
  gives<kith::interaction_log>(value<kith::interaction_log>());
  gives<kith::interaction_log>({value<std::vector<kith::interaction>>(),
                                value<kith::vertex_names>(), value<std::vector<std::string>>()});
  gives<kith::interaction_log>({.interactions = value<std::vector<kith::interaction>>(),
                                .names = value<kith::vertex_names>(),
                                .notes = value<std::vector<std::string>>()});
  gives<kith::interaction_log>(kith::interaction_log());
  gives<kith::interaction_log>(kith::interaction_log(value<kith::interaction_log>()));
  gives<kith::interaction_log>(kith::interaction_log(temporary<kith::interaction_log>()));
  variable<kith::interaction_log>() = value<kith::interaction_log>();
  variable<kith::interaction_log>() = temporary<kith::interaction_log>();
  holds<std::vector<kith::interaction>>(variable<kith::interaction_log>().interactions);
  holds<kith::vertex_names>(variable<kith::interaction_log>().names);
  holds<std::vector<std::string>>(variable<kith::interaction_log>().notes);
  gives<kith::visit_log>(value<kith::visit_log>());
  gives<kith::visit_log>({value<kith::csr_graph>(), value<kith::vertex_names>(),
                          value<std::vector<kith::visit>>(), value<std::vector<std::string>>()});
  gives<kith::visit_log>({.graph = value<kith::csr_graph>(),
                          .names = value<kith::vertex_names>(),
                          .visits = value<std::vector<kith::visit>>(),
                          .notes = value<std::vector<std::string>>()});
  gives<kith::visit_log>(kith::visit_log());
  gives<kith::visit_log>(kith::visit_log(value<kith::visit_log>()));
  gives<kith::visit_log>(kith::visit_log(temporary<kith::visit_log>()));
  variable<kith::visit_log>() = value<kith::visit_log>();
  variable<kith::visit_log>() = temporary<kith::visit_log>();
  holds<kith::csr_graph>(variable<kith::visit_log>().graph);
  holds<kith::vertex_names>(variable<kith::visit_log>().names);
  holds<std::vector<kith::visit>>(variable<kith::visit_log>().visits);
  holds<std::vector<std::string>>(variable<kith::visit_log>().notes);
  gives<kith::rating_log>(value<kith::rating_log>());
  gives<kith::rating_log>({value<kith::csr_graph>(), value<kith::vertex_names>(),
                           value<kith::vertex_names>(), value<std::vector<kith::rating>>(),
                           value<std::vector<std::string>>()});
  gives<kith::rating_log>({.graph = value<kith::csr_graph>(),
                           .names = value<kith::vertex_names>(),
                           .items = value<kith::vertex_names>(),
                           .ratings = value<std::vector<kith::rating>>(),
                           .notes = value<std::vector<std::string>>()});
  gives<kith::rating_log>(kith::rating_log());
  gives<kith::rating_log>(kith::rating_log(value<kith::rating_log>()));
  gives<kith::rating_log>(kith::rating_log(temporary<kith::rating_log>()));
  variable<kith::rating_log>() = value<kith::rating_log>();
  variable<kith::rating_log>() = temporary<kith::rating_log>();
  holds<kith::csr_graph>(variable<kith::rating_log>().graph);
  holds<kith::vertex_names>(variable<kith::rating_log>().names);
  holds<kith::vertex_names>(variable<kith::rating_log>().items);
  holds<std::vector<kith::rating>>(variable<kith::rating_log>().ratings);
  holds<std::vector<std::string>>(variable<kith::rating_log>().notes);
  gives<kith::interaction_log>(
      kith::read_interactions(value<std::filesystem::path>(), value<kith::log_options>()));
  gives<kith::interaction_log>(kith::read_interactions(value<std::filesystem::path>()));
  gives<kith::interaction_log>(kith::read_interactions(value<std::filesystem::path>(),
                                                       {.table = value<kith::table_options>()}));
  gives<kith::interaction_log>(
      kith::read_interactions(variable<std::istream>(), value<kith::log_options>()));
  gives<kith::interaction_log>(kith::read_interactions(variable<std::istream>()));
  gives<kith::interaction_log>(
      kith::read_interactions(variable<std::istream>(), {.table = value<kith::table_options>()}));
  gives<kith::visit_log>(kith::read_visits(value<std::filesystem::path>(), value<kith::network>(),
                                           value<kith::log_options>()));
  gives<kith::visit_log>(kith::read_visits(value<std::filesystem::path>(), value<kith::network>()));
  gives<kith::visit_log>(kith::read_visits(value<std::filesystem::path>(), value<kith::network>(),
                                           {.table = value<kith::table_options>()}));
  gives<kith::visit_log>(kith::read_visits(variable<std::istream>(), value<kith::network>(),
                                           value<kith::log_options>()));
  gives<kith::visit_log>(kith::read_visits(variable<std::istream>(), value<kith::network>()));
  gives<kith::visit_log>(kith::read_visits(variable<std::istream>(), value<kith::network>(),
                                           {.table = value<kith::table_options>()}));
  gives<kith::rating_log>(kith::read_ratings(value<std::filesystem::path>(), value<kith::network>(),
                                             value<kith::log_options>()));
  gives<kith::rating_log>(
      kith::read_ratings(value<std::filesystem::path>(), value<kith::network>()));
  gives<kith::rating_log>(kith::read_ratings(value<std::filesystem::path>(), value<kith::network>(),
                                             {.table = value<kith::table_options>()}));
  gives<kith::rating_log>(kith::read_ratings(variable<std::istream>(), value<kith::network>(),
                                             value<kith::log_options>()));
  gives<kith::rating_log>(kith::read_ratings(variable<std::istream>(), value<kith::network>()));
  gives<kith::rating_log>(kith::read_ratings(variable<std::istream>(), value<kith::network>(),
                                             {.table = value<kith::table_options>()}));
}

void use_io_named_covers() {
  gives<kith::named_covers>(value<kith::named_covers>());
  gives<kith::named_covers>({value<std::vector<kith::cover>>(), value<kith::vertex_names>(),
                             value<std::vector<std::string>>()});
  gives<kith::named_covers>({.covers = value<std::vector<kith::cover>>(),
                             .names = value<kith::vertex_names>(),
                             .notes = value<std::vector<std::string>>()});
  gives<kith::named_covers>(kith::named_covers());
  gives<kith::named_covers>(kith::named_covers(value<kith::named_covers>()));
  gives<kith::named_covers>(kith::named_covers(temporary<kith::named_covers>()));
  variable<kith::named_covers>() = value<kith::named_covers>();
  variable<kith::named_covers>() = temporary<kith::named_covers>();
  holds<std::vector<kith::cover>>(variable<kith::named_covers>().covers);
  holds<kith::vertex_names>(variable<kith::named_covers>().names);
  holds<std::vector<std::string>>(variable<kith::named_covers>().notes);
  gives<kith::named_covers>(kith::read_covers(value<std::vector<std::filesystem::path>>(),
                                              value<kith::community_list_options>()));
  gives<kith::named_covers>(kith::read_covers(value<std::vector<std::filesystem::path>>()));
  gives<kith::named_covers>(kith::read_covers(value<std::vector<std::filesystem::path>>(),
                                              {.skip_unknown = value<bool>()}));
}

void use_io_network() {
  gives<kith::read_report>(value<kith::read_report>());
  gives<kith::read_report>({value<kith::build_report>(), value<std::size_t>(),
                            value<kith::graph_format>(), value<std::vector<std::string>>()});
  gives<kith::read_report>({.lines_with_unread_columns = value<std::size_t>(),
                            .format = value<kith::graph_format>(),
                            .notes = value<std::vector<std::string>>()});
  gives<kith::read_report>(kith::read_report());
  gives<kith::read_report>(kith::read_report(value<kith::read_report>()));
  gives<kith::read_report>(kith::read_report(temporary<kith::read_report>()));
  variable<kith::read_report>() = value<kith::read_report>();
  variable<kith::read_report>() = temporary<kith::read_report>();
  holds<kith::build_report>(variable<kith::read_report>());
  holds<std::size_t>(variable<kith::read_report>().lines_with_unread_columns);
  holds<kith::graph_format>(variable<kith::read_report>().format);
  holds<std::vector<std::string>>(variable<kith::read_report>().notes);
  gives<kith::network>(value<kith::network>());
  gives<kith::network>(
      {value<kith::csr_graph>(), value<kith::vertex_names>(), value<kith::read_report>()});
  gives<kith::network>({.graph = value<kith::csr_graph>(),
                        .names = value<kith::vertex_names>(),
                        .report = value<kith::read_report>()});
  gives<kith::network>(kith::network());
  gives<kith::network>(kith::network(value<kith::network>()));
  gives<kith::network>(kith::network(temporary<kith::network>()));
  variable<kith::network>() = value<kith::network>();
  variable<kith::network>() = temporary<kith::network>();
  holds<kith::csr_graph>(variable<kith::network>().graph);
  holds<kith::vertex_names>(variable<kith::network>().names);
  holds<kith::read_report>(variable<kith::network>().report);
}

void use_io_ranking_list() {
  gives<kith::ranking<kith::vertex>>(
      kith::read_ranking(value<std::filesystem::path>(), value<kith::vertex_names>()));
  gives<kith::ranking<kith::vertex>>(
      kith::read_ranking(variable<std::istream>(), value<kith::vertex_names>()));
  kith::write_ranking(variable<std::ostream>(), value<kith::ranking<kith::vertex>>(),
                      value<kith::vertex_names>());
}

void use_io_read_options() {
  holds<kith::graph_format>(variable<kith::graph_format>());
  gives<kith::graph_format>(constant(kith::graph_format::automatic));
  gives<kith::graph_format>(constant(kith::graph_format::edge_list));
  gives<kith::graph_format>(constant(kith::graph_format::csv));
  gives<kith::graph_format>(constant(kith::graph_format::adjacency_list));
  gives<kith::graph_format>(constant(kith::graph_format::matrix_market));
  gives<kith::graph_format>(constant(kith::graph_format::metis));
  gives<kith::graph_format>(constant(kith::graph_format::pajek));
  gives<kith::graph_format>(constant(kith::graph_format::gml));
  gives<kith::graph_format>(constant(kith::graph_format::graphml));
  gives<kith::graph_format>(constant(kith::graph_format::gexf));
  gives<kith::graph_format>(constant(kith::graph_format::dot));
  gives<kith::graph_format>(constant(kith::graph_format::snapshot));
  holds<kith::text_encoding>(variable<kith::text_encoding>());
  gives<kith::text_encoding>(constant(kith::text_encoding::automatic));
  gives<kith::text_encoding>(constant(kith::text_encoding::utf8));
  gives<kith::text_encoding>(constant(kith::text_encoding::windows_1252));
  holds<kith::comment_rule>(variable<kith::comment_rule>());
  gives<kith::comment_rule>(constant(kith::comment_rule::spaced));
  gives<kith::comment_rule>(constant(kith::comment_rule::any));
  gives<kith::comment_rule>(constant(kith::comment_rule::none));
  gives<kith::table_options>(value<kith::table_options>());
  gives<kith::table_options>({value<char>(), value<std::optional<bool>>(),
                              value<std::vector<std::string>>(), value<std::size_t>(),
                              value<kith::comment_rule>(), value<char>(),
                              value<kith::text_encoding>()});
  gives<kith::table_options>({.separator = value<char>(),
                              .header = value<std::optional<bool>>(),
                              .columns = value<std::vector<std::string>>(),
                              .skip = value<std::size_t>(),
                              .comments = value<kith::comment_rule>(),
                              .decimal = value<char>(),
                              .encoding = value<kith::text_encoding>()});
  gives<kith::table_options>(kith::table_options());
  gives<kith::table_options>(kith::table_options(value<kith::table_options>()));
  gives<kith::table_options>(kith::table_options(temporary<kith::table_options>()));
  variable<kith::table_options>() = value<kith::table_options>();
  variable<kith::table_options>() = temporary<kith::table_options>();
  holds<char>(variable<kith::table_options>().separator);
  holds<std::optional<bool>>(variable<kith::table_options>().header);
  holds<std::vector<std::string>>(variable<kith::table_options>().columns);
  holds<std::size_t>(variable<kith::table_options>().skip);
  holds<kith::comment_rule>(variable<kith::table_options>().comments);
  holds<char>(variable<kith::table_options>().decimal);
  holds<kith::text_encoding>(variable<kith::table_options>().encoding);
  kith::validate(value<kith::table_options>());
  gives<kith::read_options>(value<kith::read_options>());
  gives<kith::read_options>({value<bool>(), value<kith::repeat_rule>(),
                             value<kith::progress_callback>(), value<kith::graph_format>(),
                             value<kith::table_options>(), value<bool>(), value<std::size_t>(),
                             value<bool>()});
  gives<kith::read_options>({.weighted = value<bool>(),
                             .repeats = value<kith::repeat_rule>(),
                             .progress = value<kith::progress_callback>(),
                             .format = value<kith::graph_format>(),
                             .table = value<kith::table_options>(),
                             .labels = value<bool>(),
                             .max_isolated = value<std::size_t>(),
                             .verify = value<bool>()});
  gives<kith::read_options>(kith::read_options());
  gives<kith::read_options>(kith::read_options(value<kith::read_options>()));
  gives<kith::read_options>(kith::read_options(temporary<kith::read_options>()));
  variable<kith::read_options>() = value<kith::read_options>();
  variable<kith::read_options>() = temporary<kith::read_options>();
  holds<bool>(variable<kith::read_options>().weighted);
  holds<kith::repeat_rule>(variable<kith::read_options>().repeats);
  holds<kith::progress_callback>(variable<kith::read_options>().progress);
  holds<kith::graph_format>(variable<kith::read_options>().format);
  holds<kith::table_options>(variable<kith::read_options>().table);
  holds<bool>(variable<kith::read_options>().labels);
  holds<std::size_t>(variable<kith::read_options>().max_isolated);
  holds<bool>(variable<kith::read_options>().verify);
}

void use_io_set_reader() {
  holds<kith::community_format>(variable<kith::community_format>());
  gives<kith::community_format>(constant(kith::community_format::automatic));
  gives<kith::community_format>(constant(kith::community_format::lines));
  gives<kith::community_format>(constant(kith::community_format::table));
  gives<kith::community_list_options>(value<kith::community_list_options>());
  gives<kith::community_list_options>(
      {value<bool>(), value<kith::community_format>(), value<kith::table_options>()});
  gives<kith::community_list_options>({.skip_unknown = value<bool>(),
                                       .format = value<kith::community_format>(),
                                       .table = value<kith::table_options>()});
  gives<kith::community_list_options>(kith::community_list_options());
  gives<kith::community_list_options>(
      kith::community_list_options(value<kith::community_list_options>()));
  gives<kith::community_list_options>(
      kith::community_list_options(temporary<kith::community_list_options>()));
  variable<kith::community_list_options>() = value<kith::community_list_options>();
  variable<kith::community_list_options>() = temporary<kith::community_list_options>();
  holds<bool>(variable<kith::community_list_options>().skip_unknown);
  holds<kith::community_format>(variable<kith::community_list_options>().format);
  holds<kith::table_options>(variable<kith::community_list_options>().table);
}

void use_io_times() {
  holds<kith::time_format>(variable<kith::time_format>());
  gives<kith::time_format>(constant(kith::time_format::automatic));
  gives<kith::time_format>(constant(kith::time_format::seconds));
  gives<kith::time_format>(constant(kith::time_format::milliseconds));
  gives<kith::time_format>(constant(kith::time_format::spreadsheet));
  gives<kith::time_format>(constant(kith::time_format::day_first));
  gives<kith::time_format>(constant(kith::time_format::month_first));
  gives<kith::time_format>(constant(kith::time_format::year_first));
  gives<double>(kith::parse_time(value<std::string_view>()));
}

void use_io_trial_list() {
  gives<std::vector<kith::trial<kith::vertex>>>(kith::read_trials(
      value<std::filesystem::path>(), value<kith::vertex_names>(), value<kith::community_list>()));
  gives<std::vector<kith::trial<kith::vertex>>>(kith::read_trials(
      variable<std::istream>(), value<kith::vertex_names>(), value<kith::community_list>()));
}

void use_learn_dataset() {
  static_assert(std::same_as<kith::number_rows, std::vector<std::vector<double>>>);
  gives<kith::labeled_row>(value<kith::labeled_row>());
  gives<kith::labeled_row>(
      {value<std::vector<double>>(), value<std::size_t>(), value<std::size_t>()});
  gives<kith::labeled_row>({.features = value<std::vector<double>>(),
                            .label = value<std::size_t>(),
                            .copies = value<std::size_t>()});
  gives<kith::labeled_row>(kith::labeled_row());
  gives<kith::labeled_row>(kith::labeled_row(value<kith::labeled_row>()));
  gives<kith::labeled_row>(kith::labeled_row(temporary<kith::labeled_row>()));
  variable<kith::labeled_row>() = value<kith::labeled_row>();
  variable<kith::labeled_row>() = temporary<kith::labeled_row>();
  holds<std::vector<double>>(variable<kith::labeled_row>().features);
  holds<std::size_t>(variable<kith::labeled_row>().label);
  holds<std::size_t>(variable<kith::labeled_row>().copies);
  gives<bool>(value<kith::labeled_row>() == variable<kith::labeled_row>());
  gives<kith::dataset>(value<kith::dataset>());
  gives<kith::dataset>({value<std::vector<std::string>>(), value<std::vector<std::string>>(),
                        value<std::vector<kith::labeled_row>>()});
  gives<kith::dataset>({.features = value<std::vector<std::string>>(),
                        .classes = value<std::vector<std::string>>(),
                        .rows = value<std::vector<kith::labeled_row>>()});
  gives<kith::dataset>(kith::dataset());
  gives<kith::dataset>(kith::dataset(value<kith::dataset>()));
  gives<kith::dataset>(kith::dataset(temporary<kith::dataset>()));
  variable<kith::dataset>() = value<kith::dataset>();
  variable<kith::dataset>() = temporary<kith::dataset>();
  holds<std::vector<std::string>>(variable<kith::dataset>().features);
  holds<std::vector<std::string>>(variable<kith::dataset>().classes);
  holds<std::vector<kith::labeled_row>>(variable<kith::dataset>().rows);
  gives<bool>(value<kith::dataset>() == variable<kith::dataset>());
  static_assert(std::same_as<kith::classifier,
                             std::function<std::vector<double>(std::span<const double> features)>>);
  gives<kith::learning_context>(value<kith::learning_context>());
  gives<kith::learning_context>({value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::learning_context>(
      {.random_seed = value<std::uint64_t>(), .run = value<kith::run_options>()});
  gives<kith::learning_context>(kith::learning_context());
  gives<kith::learning_context>(kith::learning_context(value<kith::learning_context>()));
  gives<kith::learning_context>(kith::learning_context(temporary<kith::learning_context>()));
  variable<kith::learning_context>() = value<kith::learning_context>();
  variable<kith::learning_context>() = temporary<kith::learning_context>();
  holds<std::uint64_t>(variable<kith::learning_context>().random_seed);
  holds<kith::run_options>(variable<kith::learning_context>().run);
  static_assert(
      std::same_as<kith::learner, std::function<kith::classifier(const kith::dataset&,
                                                                 const kith::learning_context&)>>);
  kith::validate(value<kith::dataset>());
  gives<kith::dataset>(
      kith::with_features(value<kith::dataset>(), value<std::span<const std::size_t>>()));
  gives<kith::dataset>(
      kith::with_features(value<kith::dataset>(), value<std::vector<std::size_t>>()));
  gives<kith::dataset>(
      kith::with_classes(value<kith::dataset>(), value<std::vector<std::string>>()));
  gives<kith::dataset>(kith::with_shuffled_labels(value<kith::dataset>(), value<std::uint64_t>()));
  gives<kith::dataset>(kith::with_shuffled_labels(value<kith::dataset>()));
}

void use_learn_feature_selection() {
  gives<kith::feature_selection>(value<kith::feature_selection>());
  gives<kith::feature_selection>(
      {value<std::vector<std::size_t>>(), value<double>(), value<std::vector<double>>()});
  gives<kith::feature_selection>({.features = value<std::vector<std::size_t>>(),
                                  .merit = value<double>(),
                                  .correlations = value<std::vector<double>>()});
  gives<kith::feature_selection>(kith::feature_selection());
  gives<kith::feature_selection>(kith::feature_selection(value<kith::feature_selection>()));
  gives<kith::feature_selection>(kith::feature_selection(temporary<kith::feature_selection>()));
  variable<kith::feature_selection>() = value<kith::feature_selection>();
  variable<kith::feature_selection>() = temporary<kith::feature_selection>();
  holds<std::vector<std::size_t>>(variable<kith::feature_selection>().features);
  holds<double>(variable<kith::feature_selection>().merit);
  holds<std::vector<double>>(variable<kith::feature_selection>().correlations);
  gives<bool>(value<kith::feature_selection>() == variable<kith::feature_selection>());
  gives<kith::feature_selection>(kith::select_features(value<kith::dataset>()));
}

void use_learn_logistic() {
  gives<kith::logistic_options>(value<kith::logistic_options>());
  gives<kith::logistic_options>({value<double>()});
  gives<kith::logistic_options>({.ridge = value<double>()});
  gives<kith::logistic_options>(kith::logistic_options());
  gives<kith::logistic_options>(kith::logistic_options(value<kith::logistic_options>()));
  gives<kith::logistic_options>(kith::logistic_options(temporary<kith::logistic_options>()));
  variable<kith::logistic_options>() = value<kith::logistic_options>();
  variable<kith::logistic_options>() = temporary<kith::logistic_options>();
  holds<double>(variable<kith::logistic_options>().ridge);
  kith::validate(value<kith::logistic_options>());
  gives<kith::logistic_term>(value<kith::logistic_term>());
  gives<kith::logistic_term>({value<std::string>(), value<double>(), value<double>(),
                              value<double>(), value<std::optional<double>>(),
                              value<std::optional<double>>()});
  gives<kith::logistic_term>({.feature = value<std::string>(),
                              .lowest = value<double>(),
                              .highest = value<double>(),
                              .coefficient = value<double>(),
                              .standard_error = value<std::optional<double>>(),
                              .p_value = value<std::optional<double>>()});
  gives<kith::logistic_term>(kith::logistic_term());
  gives<kith::logistic_term>(kith::logistic_term(value<kith::logistic_term>()));
  gives<kith::logistic_term>(kith::logistic_term(temporary<kith::logistic_term>()));
  variable<kith::logistic_term>() = value<kith::logistic_term>();
  variable<kith::logistic_term>() = temporary<kith::logistic_term>();
  holds<std::string>(variable<kith::logistic_term>().feature);
  holds<double>(variable<kith::logistic_term>().lowest);
  holds<double>(variable<kith::logistic_term>().highest);
  holds<double>(variable<kith::logistic_term>().coefficient);
  holds<std::optional<double>>(variable<kith::logistic_term>().standard_error);
  holds<std::optional<double>>(variable<kith::logistic_term>().p_value);
  gives<double>(value<kith::logistic_term>().scaled(value<double>()));
  gives<bool>(value<kith::logistic_term>() == variable<kith::logistic_term>());
  gives<kith::logistic_model>(value<kith::logistic_model>());
  gives<kith::logistic_model>({value<double>(), value<std::vector<kith::logistic_term>>()});
  gives<kith::logistic_model>(
      {.intercept = value<double>(), .terms = value<std::vector<kith::logistic_term>>()});
  gives<kith::logistic_model>(kith::logistic_model());
  gives<kith::logistic_model>(kith::logistic_model(value<kith::logistic_model>()));
  gives<kith::logistic_model>(kith::logistic_model(temporary<kith::logistic_model>()));
  variable<kith::logistic_model>() = value<kith::logistic_model>();
  variable<kith::logistic_model>() = temporary<kith::logistic_model>();
  holds<double>(variable<kith::logistic_model>().intercept);
  holds<std::vector<kith::logistic_term>>(variable<kith::logistic_model>().terms);
  gives<std::vector<double>>(value<kith::logistic_model>()(value<std::span<const double>>()));
  gives<std::vector<double>>(value<kith::logistic_model>()(value<std::vector<double>>()));
  gives<bool>(value<kith::logistic_model>() == variable<kith::logistic_model>());
  gives<kith::logistic_model>(
      kith::fit_logistic(value<kith::dataset>(), value<kith::logistic_options>()));
  gives<kith::logistic_model>(kith::fit_logistic(value<kith::dataset>()));
  gives<kith::logistic_model>(
      kith::fit_logistic(value<kith::dataset>(), {.ridge = value<double>()}));
  gives<kith::learner>(kith::by_logistic_regression(value<kith::logistic_options>()));
  gives<kith::learner>(kith::by_logistic_regression());
  gives<kith::learner>(kith::by_logistic_regression({.ridge = value<double>()}));
}

void use_learn_nearest_neighbors() {
  gives<kith::nearest_neighbor_options>(value<kith::nearest_neighbor_options>());
  gives<kith::nearest_neighbor_options>({value<std::size_t>()});
  gives<kith::nearest_neighbor_options>({.neighbors = value<std::size_t>()});
  gives<kith::nearest_neighbor_options>(kith::nearest_neighbor_options());
  gives<kith::nearest_neighbor_options>(
      kith::nearest_neighbor_options(value<kith::nearest_neighbor_options>()));
  gives<kith::nearest_neighbor_options>(
      kith::nearest_neighbor_options(temporary<kith::nearest_neighbor_options>()));
  variable<kith::nearest_neighbor_options>() = value<kith::nearest_neighbor_options>();
  variable<kith::nearest_neighbor_options>() = temporary<kith::nearest_neighbor_options>();
  holds<std::size_t>(variable<kith::nearest_neighbor_options>().neighbors);
  gives<kith::learner>(kith::by_nearest_neighbors(value<kith::nearest_neighbor_options>()));
  gives<kith::learner>(kith::by_nearest_neighbors());
  gives<kith::learner>(kith::by_nearest_neighbors({.neighbors = value<std::size_t>()}));
}

void use_learn_separability() {
  gives<kith::j3_score>(value<kith::j3_score>());
  gives<kith::j3_score>({value<double>(), value<double>(), value<double>()});
  gives<kith::j3_score>(
      {.j3 = value<double>(), .shuffled = value<double>(), .ratio = value<double>()});
  gives<kith::j3_score>(kith::j3_score());
  gives<kith::j3_score>(kith::j3_score(value<kith::j3_score>()));
  gives<kith::j3_score>(kith::j3_score(temporary<kith::j3_score>()));
  variable<kith::j3_score>() = value<kith::j3_score>();
  variable<kith::j3_score>() = temporary<kith::j3_score>();
  holds<double>(variable<kith::j3_score>().j3);
  holds<double>(variable<kith::j3_score>().shuffled);
  holds<double>(variable<kith::j3_score>().ratio);
  gives<bool>(value<kith::j3_score>() == variable<kith::j3_score>());
  gives<kith::j3_score>(kith::j3_separability(value<kith::dataset>(), value<std::uint64_t>()));
  gives<kith::j3_score>(kith::j3_separability(value<kith::dataset>()));
}

void use_learn_svm() {
  gives<kith::svm_options>(value<kith::svm_options>());
  gives<kith::svm_options>(
      {value<std::vector<double>>(), value<std::vector<double>>(), value<std::size_t>()});
  gives<kith::svm_options>({.costs = value<std::vector<double>>(),
                            .gammas = value<std::vector<double>>(),
                            .max_search_rows = value<std::size_t>()});
  gives<kith::svm_options>(kith::svm_options());
  gives<kith::svm_options>(kith::svm_options(value<kith::svm_options>()));
  gives<kith::svm_options>(kith::svm_options(temporary<kith::svm_options>()));
  variable<kith::svm_options>() = value<kith::svm_options>();
  variable<kith::svm_options>() = temporary<kith::svm_options>();
  holds<std::vector<double>>(variable<kith::svm_options>().costs);
  holds<std::vector<double>>(variable<kith::svm_options>().gammas);
  holds<std::size_t>(variable<kith::svm_options>().max_search_rows);
  kith::validate(value<kith::svm_options>());
  gives<kith::learner>(kith::by_svm(value<kith::svm_options>()));
  gives<kith::learner>(kith::by_svm());
  gives<kith::learner>(kith::by_svm({.costs = value<std::vector<double>>()}));
}

void use_learn_validation() {
  gives<kith::validation_options>(value<kith::validation_options>());
  gives<kith::validation_options>(
      {value<std::size_t>(), value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::validation_options>({.folds = value<std::size_t>(),
                                   .random_seed = value<std::uint64_t>(),
                                   .run = value<kith::run_options>()});
  gives<kith::validation_options>(kith::validation_options());
  gives<kith::validation_options>(kith::validation_options(value<kith::validation_options>()));
  gives<kith::validation_options>(kith::validation_options(temporary<kith::validation_options>()));
  variable<kith::validation_options>() = value<kith::validation_options>();
  variable<kith::validation_options>() = temporary<kith::validation_options>();
  holds<std::size_t>(variable<kith::validation_options>().folds);
  holds<std::uint64_t>(variable<kith::validation_options>().random_seed);
  holds<kith::run_options>(variable<kith::validation_options>().run);
  gives<kith::classification>(value<kith::classification>());
  gives<kith::classification>({value<std::vector<std::string>>(), value<kith::number_rows>(),
                               value<kith::number_rows>(), value<double>()});
  gives<kith::classification>({.classes = value<std::vector<std::string>>(),
                               .mass = value<kith::number_rows>(),
                               .confusion = value<kith::number_rows>(),
                               .accuracy = value<double>()});
  gives<kith::classification>(kith::classification());
  gives<kith::classification>(kith::classification(value<kith::classification>()));
  gives<kith::classification>(kith::classification(temporary<kith::classification>()));
  variable<kith::classification>() = value<kith::classification>();
  variable<kith::classification>() = temporary<kith::classification>();
  holds<std::vector<std::string>>(variable<kith::classification>().classes);
  holds<kith::number_rows>(variable<kith::classification>().mass);
  holds<kith::number_rows>(variable<kith::classification>().confusion);
  holds<double>(variable<kith::classification>().accuracy);
  gives<bool>(value<kith::classification>() == variable<kith::classification>());
  gives<kith::classification>(kith::score_classifier(
      value<kith::classifier>(), value<kith::dataset>(), value<kith::run_options>()));
  gives<kith::classification>(
      kith::score_classifier(value<kith::classifier>(), value<kith::dataset>()));
  gives<kith::classification>(kith::score_classifier(
      value<kith::classifier>(), value<kith::dataset>(), {.threads = value<int>()}));
  gives<kith::classification>(kith::cross_validate(value<kith::dataset>(), value<kith::learner>(),
                                                   value<kith::validation_options>()));
  gives<kith::classification>(kith::cross_validate(value<kith::dataset>(), value<kith::learner>()));
  gives<kith::classification>(kith::cross_validate(value<kith::dataset>(), value<kith::learner>(),
                                                   {.folds = value<std::size_t>()}));
}

void use_local_batch() {
  gives<std::vector<kith::community<kith::vertex>>>(kith::run_batch(
      value<std::vector<vertices>>(), value<seeded_method>(), value<kith::run_options>()));
  gives<std::vector<kith::community<kith::vertex>>>(
      kith::run_batch(value<std::vector<vertices>>(), value<seeded_method>()));
  gives<std::vector<kith::community<kith::vertex>>>(kith::run_batch(
      value<std::vector<vertices>>(), value<seeded_method>(), {.threads = value<int>()}));
  kith::stream_batch(value<std::vector<vertices>>(), value<seeded_method>(),
                     value<std::function<void(std::size_t, kith::community<kith::vertex>)>>(),
                     value<kith::run_options>());
  kith::stream_batch(value<std::vector<vertices>>(), value<seeded_method>(),
                     value<std::function<void(std::size_t, kith::community<kith::vertex>)>>());
  kith::stream_batch(value<std::vector<vertices>>(), value<seeded_method>(),
                     value<std::function<void(std::size_t, kith::community<kith::vertex>)>>(),
                     {.threads = value<int>()});
}

void use_local_complete() {
  gives<kith::completion_options>(value<kith::completion_options>());
  gives<kith::completion_options>({value<kith::proximity_options>(), value<kith::cut_options>()});
  gives<kith::completion_options>(
      {.rank = value<kith::proximity_options>(), .cut = value<kith::cut_options>()});
  gives<kith::completion_options>(kith::completion_options());
  gives<kith::completion_options>(kith::completion_options(value<kith::completion_options>()));
  gives<kith::completion_options>(kith::completion_options(temporary<kith::completion_options>()));
  variable<kith::completion_options>() = value<kith::completion_options>();
  variable<kith::completion_options>() = temporary<kith::completion_options>();
  holds<kith::proximity_options>(variable<kith::completion_options>().rank);
  holds<kith::cut_options>(variable<kith::completion_options>().cut);
  gives<kith::completion<kith::vertex>>(value<kith::completion<kith::vertex>>());
  gives<kith::completion<kith::vertex>>({value<kith::community<kith::vertex>>(),
                                         value<kith::proximity_ranking<kith::vertex>>(),
                                         value<kith::cut_rule>()});
  gives<kith::completion<kith::vertex>>(
      {.ranked = value<kith::proximity_ranking<kith::vertex>>(), .cut = value<kith::cut_rule>()});
  gives<kith::completion<kith::vertex>>(kith::completion<kith::vertex>());
  gives<kith::completion<kith::vertex>>(
      kith::completion<kith::vertex>(value<kith::completion<kith::vertex>>()));
  gives<kith::completion<kith::vertex>>(
      kith::completion<kith::vertex>(temporary<kith::completion<kith::vertex>>()));
  variable<kith::completion<kith::vertex>>() = value<kith::completion<kith::vertex>>();
  variable<kith::completion<kith::vertex>>() = temporary<kith::completion<kith::vertex>>();
  holds<kith::community<kith::vertex>>(variable<kith::completion<kith::vertex>>());
  holds<kith::proximity_ranking<kith::vertex>>(variable<kith::completion<kith::vertex>>().ranked);
  holds<kith::cut_rule>(variable<kith::completion<kith::vertex>>().cut);
  gives<bool>(value<kith::completion<kith::vertex>>() ==
              variable<kith::completion<kith::vertex>>());
  kith::validate(value<kith::completion_options>());
  gives<kith::completion<kith::vertex>>(
      kith::complete_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                               value<kith::completion_options>(), variable<kith::workspace>()));
  gives<kith::completion<kith::vertex>>(
      kith::complete_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                               value<kith::completion_options>()));
  gives<kith::completion<kith::vertex>>(
      kith::complete_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::completion<kith::vertex>>(
      kith::complete_community(value<kith::csr_graph>(), value<vertices>(),
                               value<kith::completion_options>(), variable<kith::workspace>()));
  gives<kith::completion<kith::vertex>>(kith::complete_community(
      value<kith::csr_graph>(), {value<kith::vertex>()}, {.rank = value<kith::proximity_options>()},
      variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::completion<kith::vertex_t<own_graph>>>(
        kith::complete_community(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                                 value<kith::completion_options>(), variable<kith::workspace>()));
  });
}

void use_local_egomunities() {
  gives<kith::ego_communities<kith::vertex>>(kith::egomunities(
      value<kith::csr_graph>(), value<kith::vertex>(), variable<kith::workspace>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::egomunities(value<kith::csr_graph>(), value<kith::vertex>()));
  static_assert(requires {
    gives<kith::ego_communities<kith::vertex_t<own_graph>>>(kith::egomunities(
        value<own_graph>(), value<kith::vertex_t<own_graph>>(), variable<kith::workspace>()));
  });
}

void use_local_find() {
  gives<kith::find_options>(value<kith::find_options>());
  gives<kith::find_options>(
      {value<kith::community_model>(), value<std::size_t>(), value<kith::progress_callback>()});
  gives<kith::find_options>({.model = value<kith::community_model>(),
                             .max_candidates = value<std::size_t>(),
                             .progress = value<kith::progress_callback>()});
  gives<kith::find_options>(kith::find_options());
  gives<kith::find_options>(kith::find_options(value<kith::find_options>()));
  gives<kith::find_options>(kith::find_options(temporary<kith::find_options>()));
  variable<kith::find_options>() = value<kith::find_options>();
  variable<kith::find_options>() = temporary<kith::find_options>();
  holds<kith::community_model>(variable<kith::find_options>().model);
  holds<std::size_t>(variable<kith::find_options>().max_candidates);
  holds<kith::progress_callback>(variable<kith::find_options>().progress);
  kith::validate(value<kith::find_options>());
  gives<kith::found_community<kith::vertex>>(value<kith::found_community<kith::vertex>>());
  gives<kith::found_community<kith::vertex>>(
      {value<kith::community<kith::vertex>>(), value<std::vector<double>>(),
       value<kith::ranking<kith::vertex>>(), value<std::vector<kith::vertex>>(),
       value<std::vector<kith::vertex>>()});
  gives<kith::found_community<kith::vertex>>({.confidence = value<std::vector<double>>(),
                                              .runners_up = value<kith::ranking<kith::vertex>>(),
                                              .smaller = value<std::vector<kith::vertex>>(),
                                              .larger = value<std::vector<kith::vertex>>()});
  gives<kith::found_community<kith::vertex>>(kith::found_community<kith::vertex>());
  gives<kith::found_community<kith::vertex>>(
      kith::found_community<kith::vertex>(value<kith::found_community<kith::vertex>>()));
  gives<kith::found_community<kith::vertex>>(
      kith::found_community<kith::vertex>(temporary<kith::found_community<kith::vertex>>()));
  variable<kith::found_community<kith::vertex>>() = value<kith::found_community<kith::vertex>>();
  variable<kith::found_community<kith::vertex>>() =
      temporary<kith::found_community<kith::vertex>>();
  holds<kith::community<kith::vertex>>(variable<kith::found_community<kith::vertex>>());
  holds<std::vector<double>>(variable<kith::found_community<kith::vertex>>().confidence);
  holds<kith::ranking<kith::vertex>>(variable<kith::found_community<kith::vertex>>().runners_up);
  holds<std::vector<kith::vertex>>(variable<kith::found_community<kith::vertex>>().smaller);
  holds<std::vector<kith::vertex>>(variable<kith::found_community<kith::vertex>>().larger);
  gives<bool>(value<kith::found_community<kith::vertex>>() ==
              variable<kith::found_community<kith::vertex>>());
  gives<kith::found_community<kith::vertex>>(
      kith::find_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                           value<kith::find_options>(), variable<kith::workspace>()));
  gives<kith::found_community<kith::vertex>>(
      kith::find_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                           value<kith::find_options>()));
  gives<kith::found_community<kith::vertex>>(
      kith::find_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::found_community<kith::vertex>>(
      kith::find_community(value<kith::csr_graph>(), value<vertices>(), value<kith::find_options>(),
                           variable<kith::workspace>()));
  gives<kith::found_community<kith::vertex>>(
      kith::find_community(value<kith::csr_graph>(), {value<kith::vertex>()},
                           {.model = value<kith::community_model>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::found_community<kith::vertex_t<own_graph>>>(
        kith::find_community(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                             value<kith::find_options>(), variable<kith::workspace>()));
  });
}

void use_local_greedy() {
  holds<kith::tie_rule>(variable<kith::tie_rule>());
  gives<kith::tie_rule>(constant(kith::tie_rule::lowest));
  gives<kith::tie_rule>(constant(kith::tie_rule::all));
  gives<kith::tie_rule>(constant(kith::tie_rule::connected));
  static_assert(std::same_as<kith::greedy_options<>, kith::greedy_options<kith::quality_l_tilde>>);
  gives<kith::greedy_options<kith::quality_l_tilde>>(
      value<kith::greedy_options<kith::quality_l_tilde>>());
  gives<kith::greedy_options<kith::quality_l_tilde>>({value<kith::quality_l_tilde>(),
                                                      value<kith::tie_rule>(), value<bool>(),
                                                      value<std::size_t>()});
  gives<kith::greedy_options<kith::quality_l_tilde>>({.quality = value<kith::quality_l_tilde>(),
                                                      .ties = value<kith::tie_rule>(),
                                                      .confirm = value<bool>(),
                                                      .max_size = value<std::size_t>()});
  gives<kith::greedy_options<kith::quality_l_tilde>>(kith::greedy_options<kith::quality_l_tilde>());
  gives<kith::greedy_options<kith::quality_l_tilde>>(kith::greedy_options<kith::quality_l_tilde>(
      value<kith::greedy_options<kith::quality_l_tilde>>()));
  gives<kith::greedy_options<kith::quality_l_tilde>>(kith::greedy_options<kith::quality_l_tilde>(
      temporary<kith::greedy_options<kith::quality_l_tilde>>()));
  variable<kith::greedy_options<kith::quality_l_tilde>>() =
      value<kith::greedy_options<kith::quality_l_tilde>>();
  variable<kith::greedy_options<kith::quality_l_tilde>>() =
      temporary<kith::greedy_options<kith::quality_l_tilde>>();
  holds<kith::quality_l_tilde>(variable<kith::greedy_options<kith::quality_l_tilde>>().quality);
  holds<kith::tie_rule>(variable<kith::greedy_options<kith::quality_l_tilde>>().ties);
  holds<bool>(variable<kith::greedy_options<kith::quality_l_tilde>>().confirm);
  holds<std::size_t>(variable<kith::greedy_options<kith::quality_l_tilde>>().max_size);
  gives<kith::greedy_options<kith::quality_l_tilde>>(
      value<kith::greedy_options<kith::quality_l_tilde>>().up_to(value<std::size_t>()));
  gives<kith::greedy_options<kith::quality_m>>(constant(kith::luo.up_to(4)));
  gives<kith::greedy_options<kith::quality_r>>(constant(kith::clauset));
  gives<kith::greedy_options<kith::quality_m>>(constant(kith::luo));
  gives<kith::greedy_options<kith::quality_l>>(constant(kith::chen));
  gives<kith::greedy_options<kith::quality_l>>(constant(kith::bme0a));
  gives<kith::greedy_options<kith::quality_l_tilde>>(constant(kith::bme0b));
  gives<kith::greedy_options<kith::quality_t>>(constant(kith::bme1));
  gives<kith::grown_community<kith::vertex>>(value<kith::grown_community<kith::vertex>>());
  gives<kith::grown_community<kith::vertex>>({value<kith::community<kith::vertex>>(),
                                              value<std::vector<kith::vertex>>(),
                                              value<std::vector<kith::vertex>>()});
  gives<kith::grown_community<kith::vertex>>({.grown = value<std::vector<kith::vertex>>(),
                                              .confirmed = value<std::vector<kith::vertex>>()});
  gives<kith::grown_community<kith::vertex>>(kith::grown_community<kith::vertex>());
  gives<kith::grown_community<kith::vertex>>(
      kith::grown_community<kith::vertex>(value<kith::grown_community<kith::vertex>>()));
  gives<kith::grown_community<kith::vertex>>(
      kith::grown_community<kith::vertex>(temporary<kith::grown_community<kith::vertex>>()));
  variable<kith::grown_community<kith::vertex>>() = value<kith::grown_community<kith::vertex>>();
  variable<kith::grown_community<kith::vertex>>() =
      temporary<kith::grown_community<kith::vertex>>();
  holds<kith::community<kith::vertex>>(variable<kith::grown_community<kith::vertex>>());
  holds<std::vector<kith::vertex>>(variable<kith::grown_community<kith::vertex>>().grown);
  holds<std::vector<kith::vertex>>(variable<kith::grown_community<kith::vertex>>().confirmed);
  gives<bool>(value<kith::grown_community<kith::vertex>>() ==
              variable<kith::grown_community<kith::vertex>>());
  gives<kith::grown_community<kith::vertex>>(kith::grow_community(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<kith::greedy_options<kith::quality_l_tilde>>(), variable<kith::workspace>()));
  gives<kith::grown_community<kith::vertex>>(
      kith::grow_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                           value<kith::greedy_options<kith::quality_l_tilde>>()));
  gives<kith::grown_community<kith::vertex>>(
      kith::grow_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::grown_community<kith::vertex>>(kith::grow_community(
      value<kith::csr_graph>(), value<vertices>(),
      value<kith::greedy_options<kith::quality_l_tilde>>(), variable<kith::workspace>()));
  gives<kith::grown_community<kith::vertex>>(kith::grow_community(
      value<kith::csr_graph>(), {value<kith::vertex>()},
      value<kith::greedy_options<kith::quality_l_tilde>>(), variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::grown_community<kith::vertex_t<own_graph>>>(kith::grow_community(
        value<own_graph>(), value<kith::seeds_of<own_graph>>(),
        value<kith::greedy_options<own_quality>>(), variable<kith::workspace>()));
  });
}

void use_local_growth_quality() {
  gives<kith::growth_terms>(value<kith::growth_terms>());
  gives<kith::growth_terms>({value<std::size_t>(), value<double>(), value<double>(),
                             value<std::size_t>(), value<double>(), value<double>(),
                             value<double>()});
  gives<kith::growth_terms>({.size = value<std::size_t>(),
                             .inner = value<double>(),
                             .outer = value<double>(),
                             .border_size = value<std::size_t>(),
                             .border_inner = value<double>(),
                             .shallow_inner = value<double>(),
                             .deep_outer = value<double>()});
  gives<kith::growth_terms>(kith::growth_terms());
  gives<kith::growth_terms>(kith::growth_terms(value<kith::growth_terms>()));
  gives<kith::growth_terms>(kith::growth_terms(temporary<kith::growth_terms>()));
  variable<kith::growth_terms>() = value<kith::growth_terms>();
  variable<kith::growth_terms>() = temporary<kith::growth_terms>();
  holds<std::size_t>(variable<kith::growth_terms>().size);
  holds<double>(variable<kith::growth_terms>().inner);
  holds<double>(variable<kith::growth_terms>().outer);
  holds<std::size_t>(variable<kith::growth_terms>().border_size);
  holds<double>(variable<kith::growth_terms>().border_inner);
  holds<double>(variable<kith::growth_terms>().shallow_inner);
  holds<double>(variable<kith::growth_terms>().deep_outer);
  gives<kith::quality_ratio>(value<kith::quality_ratio>());
  gives<kith::quality_ratio>({value<double>(), value<double>()});
  gives<kith::quality_ratio>({.internal = value<double>(), .external = value<double>()});
  gives<kith::quality_ratio>(kith::quality_ratio());
  gives<kith::quality_ratio>(kith::quality_ratio(value<kith::quality_ratio>()));
  gives<kith::quality_ratio>(kith::quality_ratio(temporary<kith::quality_ratio>()));
  variable<kith::quality_ratio>() = value<kith::quality_ratio>();
  variable<kith::quality_ratio>() = temporary<kith::quality_ratio>();
  holds<double>(variable<kith::quality_ratio>().internal);
  holds<double>(variable<kith::quality_ratio>().external);
  static_assert(kith::growth_quality<own_quality>);
  gives<kith::quality_r>(value<kith::quality_r>());
  gives<kith::quality_r>(kith::quality_r());
  gives<kith::quality_r>(kith::quality_r(value<kith::quality_r>()));
  gives<kith::quality_r>(kith::quality_r(temporary<kith::quality_r>()));
  variable<kith::quality_r>() = value<kith::quality_r>();
  variable<kith::quality_r>() = temporary<kith::quality_r>();
  gives<bool>(constant(kith::quality_r::is_monotone));
  gives<bool>(constant(kith::quality_r::uses_depth));
  gives<kith::quality_ratio>(value<kith::quality_r>()(value<kith::growth_terms>()));
  gives<kith::quality_m>(value<kith::quality_m>());
  gives<kith::quality_m>(kith::quality_m());
  gives<kith::quality_m>(kith::quality_m(value<kith::quality_m>()));
  gives<kith::quality_m>(kith::quality_m(temporary<kith::quality_m>()));
  variable<kith::quality_m>() = value<kith::quality_m>();
  variable<kith::quality_m>() = temporary<kith::quality_m>();
  gives<bool>(constant(kith::quality_m::is_monotone));
  gives<bool>(constant(kith::quality_m::uses_border));
  gives<bool>(constant(kith::quality_m::uses_depth));
  gives<kith::quality_ratio>(value<kith::quality_m>()(value<kith::growth_terms>()));
  gives<kith::quality_l>(value<kith::quality_l>());
  gives<kith::quality_l>(kith::quality_l());
  gives<kith::quality_l>(kith::quality_l(value<kith::quality_l>()));
  gives<kith::quality_l>(kith::quality_l(temporary<kith::quality_l>()));
  variable<kith::quality_l>() = value<kith::quality_l>();
  variable<kith::quality_l>() = temporary<kith::quality_l>();
  gives<bool>(constant(kith::quality_l::is_monotone));
  gives<bool>(constant(kith::quality_l::uses_depth));
  gives<kith::quality_ratio>(value<kith::quality_l>()(value<kith::growth_terms>()));
  gives<kith::quality_l_tilde>(value<kith::quality_l_tilde>());
  gives<kith::quality_l_tilde>(kith::quality_l_tilde());
  gives<kith::quality_l_tilde>(kith::quality_l_tilde(value<kith::quality_l_tilde>()));
  gives<kith::quality_l_tilde>(kith::quality_l_tilde(temporary<kith::quality_l_tilde>()));
  variable<kith::quality_l_tilde>() = value<kith::quality_l_tilde>();
  variable<kith::quality_l_tilde>() = temporary<kith::quality_l_tilde>();
  gives<bool>(constant(kith::quality_l_tilde::is_monotone));
  gives<bool>(constant(kith::quality_l_tilde::uses_border));
  gives<bool>(constant(kith::quality_l_tilde::uses_depth));
  gives<kith::quality_ratio>(value<kith::quality_l_tilde>()(value<kith::growth_terms>()));
  gives<kith::quality_t>(value<kith::quality_t>());
  gives<kith::quality_t>(kith::quality_t());
  gives<kith::quality_t>(kith::quality_t(value<kith::quality_t>()));
  gives<kith::quality_t>(kith::quality_t(temporary<kith::quality_t>()));
  variable<kith::quality_t>() = value<kith::quality_t>();
  variable<kith::quality_t>() = temporary<kith::quality_t>();
  gives<bool>(constant(kith::quality_t::is_monotone));
  gives<bool>(constant(kith::quality_t::uses_border));
  gives<kith::quality_ratio>(value<kith::quality_t>()(value<kith::growth_terms>()));
}

void use_local_ioloco() {
  gives<kith::ioloco_options>(value<kith::ioloco_options>());
  gives<kith::ioloco_options>({value<std::size_t>(), value<std::optional<double>>(),
                               value<std::size_t>(), value<kith::progress_callback>()});
  gives<kith::ioloco_options>({.min_size = value<std::size_t>(),
                               .merge_overlap = value<std::optional<double>>(),
                               .max_rounds = value<std::size_t>(),
                               .progress = value<kith::progress_callback>()});
  gives<kith::ioloco_options>(kith::ioloco_options());
  gives<kith::ioloco_options>(kith::ioloco_options(value<kith::ioloco_options>()));
  gives<kith::ioloco_options>(kith::ioloco_options(temporary<kith::ioloco_options>()));
  variable<kith::ioloco_options>() = value<kith::ioloco_options>();
  variable<kith::ioloco_options>() = temporary<kith::ioloco_options>();
  holds<std::size_t>(variable<kith::ioloco_options>().min_size);
  holds<std::optional<double>>(variable<kith::ioloco_options>().merge_overlap);
  holds<std::size_t>(variable<kith::ioloco_options>().max_rounds);
  holds<kith::progress_callback>(variable<kith::ioloco_options>().progress);
  kith::validate(value<kith::ioloco_options>());
  static_assert(std::same_as<kith::greedy_round<>, kith::greedy_round<kith::quality_l_tilde>>);
  gives<kith::greedy_round<kith::quality_l_tilde>>(
      value<kith::greedy_round<kith::quality_l_tilde>>());
  gives<kith::greedy_round<kith::quality_l_tilde>>(
      {value<kith::greedy_options<kith::quality_l_tilde>>()});
  gives<kith::greedy_round<kith::quality_l_tilde>>(
      {.options = value<kith::greedy_options<kith::quality_l_tilde>>()});
  gives<kith::greedy_round<kith::quality_l_tilde>>(kith::greedy_round<kith::quality_l_tilde>());
  gives<kith::greedy_round<kith::quality_l_tilde>>(kith::greedy_round<kith::quality_l_tilde>(
      value<kith::greedy_round<kith::quality_l_tilde>>()));
  gives<kith::greedy_round<kith::quality_l_tilde>>(kith::greedy_round<kith::quality_l_tilde>(
      temporary<kith::greedy_round<kith::quality_l_tilde>>()));
  variable<kith::greedy_round<kith::quality_l_tilde>>() =
      value<kith::greedy_round<kith::quality_l_tilde>>();
  variable<kith::greedy_round<kith::quality_l_tilde>>() =
      temporary<kith::greedy_round<kith::quality_l_tilde>>();
  holds<kith::greedy_options<kith::quality_l_tilde>>(
      variable<kith::greedy_round<kith::quality_l_tilde>>().options);
  gives<kith::grown_community<kith::vertex>>(value<kith::greedy_round<kith::quality_l_tilde>>()(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      variable<kith::workspace>()));
  gives<kith::grown_community<kith::vertex>>(value<kith::greedy_round<kith::quality_l_tilde>>()(
      value<kith::csr_graph>(), value<vertices>(), variable<kith::workspace>()));
  gives<kith::grown_community<kith::vertex>>(value<kith::greedy_round<kith::quality_l_tilde>>()(
      value<kith::csr_graph>(), {value<kith::vertex>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::grown_community<kith::vertex_t<own_graph>>>(
        value<kith::greedy_round<kith::quality_l_tilde>>()(
            value<own_graph>(), value<kith::seeds_of<own_graph>>(), variable<kith::workspace>()));
  });
  gives<kith::greedy_round<kith::quality_m>>(kith::greedy_round{kith::luo});
  static_assert(kith::round_method<own_round<kith::csr_graph>, kith::csr_graph>);
  gives<kith::ego_communities<kith::vertex>>(
      kith::ioloco(value<kith::csr_graph>(), value<kith::vertex>(), value<kith::ioloco_options>(),
                   value<kith::greedy_round<>>(), variable<kith::workspace>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::ioloco(value<kith::csr_graph>(), value<kith::vertex>(), value<kith::ioloco_options>(),
                   value<kith::greedy_round<>>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::ioloco(value<kith::csr_graph>(), value<kith::vertex>(), value<kith::ioloco_options>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::ioloco(value<kith::csr_graph>(), value<kith::vertex>()));
  gives<kith::ego_communities<kith::vertex>>(kith::ioloco(
      value<kith::csr_graph>(), value<kith::vertex>(), {.min_size = value<std::size_t>()},
      value<kith::greedy_round<>>(), variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::ego_communities<kith::vertex_t<own_graph>>>(kith::ioloco(
        value<own_graph>(), value<kith::vertex_t<own_graph>>(), value<kith::ioloco_options>(),
        value<own_round<own_graph>>(), variable<kith::workspace>()));
  });
}

void use_local_model() {
  gives<kith::community_model>(value<kith::community_model>());
  gives<kith::community_model>(kith::community_model());
  gives<kith::community_model>(kith::community_model(value<kith::community_model>()));
  gives<kith::community_model>(kith::community_model(temporary<kith::community_model>()));
  variable<kith::community_model>() = value<kith::community_model>();
  variable<kith::community_model>() = temporary<kith::community_model>();
  gives<kith::community_model>(kith::community_model());
  static_assert(noexcept(kith::community_model()));
  gives<bool>(value<kith::community_model>() == variable<kith::community_model>());
}

void use_local_model_file() {
  gives<kith::community_model>(kith::read_model(value<std::filesystem::path>()));
  gives<kith::community_model>(kith::read_model(variable<std::istream>()));
  kith::write_model(variable<std::ostream>(), value<kith::community_model>());
  kith::write_model(value<std::filesystem::path>(), value<kith::community_model>());
}

void use_local_threshold() {
  gives<kith::learned_threshold>(value<kith::learned_threshold>());
  gives<kith::learned_threshold>({value<double>(), value<double>()});
  gives<kith::learned_threshold>({.threshold = value<double>(), .f1 = value<double>()});
  gives<kith::learned_threshold>(kith::learned_threshold());
  gives<kith::learned_threshold>(kith::learned_threshold(value<kith::learned_threshold>()));
  gives<kith::learned_threshold>(kith::learned_threshold(temporary<kith::learned_threshold>()));
  variable<kith::learned_threshold>() = value<kith::learned_threshold>();
  variable<kith::learned_threshold>() = temporary<kith::learned_threshold>();
  holds<double>(variable<kith::learned_threshold>().threshold);
  holds<double>(variable<kith::learned_threshold>().f1);
  gives<kith::community<kith::vertex>>(kith::pagerank_threshold(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(), value<double>(),
      value<kith::pagerank_options>(), variable<kith::workspace>()));
  gives<kith::community<kith::vertex>>(
      kith::pagerank_threshold(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                               value<double>(), value<kith::pagerank_options>()));
  gives<kith::community<kith::vertex>>(kith::pagerank_threshold(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(), value<double>()));
  gives<kith::community<kith::vertex>>(
      kith::pagerank_threshold(value<kith::csr_graph>(), value<vertices>(), value<double>(),
                               value<kith::pagerank_options>(), variable<kith::workspace>()));
  gives<kith::community<kith::vertex>>(
      kith::pagerank_threshold(value<kith::csr_graph>(), {value<kith::vertex>()}, value<double>(),
                               {.steps = value<int>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::community<kith::vertex_t<own_graph>>>(kith::pagerank_threshold(
        value<own_graph>(), value<kith::seeds_of<own_graph>>(), value<double>(),
        value<kith::pagerank_options>(), variable<kith::workspace>()));
  });
  gives<kith::learned_threshold>(kith::learn_threshold(
      value<kith::csr_graph>(), value<std::span<const kith::trial<kith::vertex>>>(),
      value<kith::pagerank_options>(), value<kith::run_options>()));
  gives<kith::learned_threshold>(kith::learn_threshold(
      value<kith::csr_graph>(), value<std::span<const kith::trial<kith::vertex>>>(),
      value<kith::pagerank_options>()));
  gives<kith::learned_threshold>(kith::learn_threshold(
      value<kith::csr_graph>(), value<std::span<const kith::trial<kith::vertex>>>()));
  gives<kith::learned_threshold>(kith::learn_threshold(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      value<kith::pagerank_options>(), value<kith::run_options>()));
  gives<kith::learned_threshold>(kith::learn_threshold(
      value<kith::csr_graph>(), value<std::span<const kith::trial<kith::vertex>>>(),
      {.steps = value<int>()}, {.threads = value<int>()}));
  static_assert(requires {
    gives<kith::learned_threshold>(kith::learn_threshold(
        value<own_graph>(), value<std::span<const kith::trial<kith::vertex_t<own_graph>>>>(),
        value<kith::pagerank_options>(), value<kith::run_options>()));
  });
}

void use_local_tightness() {
  gives<kith::tightness_options>(value<kith::tightness_options>());
  gives<kith::tightness_options>({value<double>(), value<bool>(), value<std::size_t>()});
  gives<kith::tightness_options>({.resolution = value<double>(),
                                  .from_clique = value<bool>(),
                                  .max_size = value<std::size_t>()});
  gives<kith::tightness_options>(kith::tightness_options());
  gives<kith::tightness_options>(kith::tightness_options(value<kith::tightness_options>()));
  gives<kith::tightness_options>(kith::tightness_options(temporary<kith::tightness_options>()));
  variable<kith::tightness_options>() = value<kith::tightness_options>();
  variable<kith::tightness_options>() = temporary<kith::tightness_options>();
  holds<double>(variable<kith::tightness_options>().resolution);
  holds<bool>(variable<kith::tightness_options>().from_clique);
  holds<std::size_t>(variable<kith::tightness_options>().max_size);
  kith::validate(value<kith::tightness_options>());
  gives<kith::community<kith::vertex>>(
      kith::expand_by_tightness(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                                value<kith::tightness_options>(), variable<kith::workspace>()));
  gives<kith::community<kith::vertex>>(
      kith::expand_by_tightness(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                                value<kith::tightness_options>()));
  gives<kith::community<kith::vertex>>(kith::expand_by_tightness(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::community<kith::vertex>>(
      kith::expand_by_tightness(value<kith::csr_graph>(), value<vertices>(),
                                value<kith::tightness_options>(), variable<kith::workspace>()));
  gives<kith::community<kith::vertex>>(
      kith::expand_by_tightness(value<kith::csr_graph>(), {value<kith::vertex>()},
                                {.resolution = value<double>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::community<kith::vertex_t<own_graph>>>(
        kith::expand_by_tightness(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                                  value<kith::tightness_options>(), variable<kith::workspace>()));
  });
}

void use_local_train() {
  gives<kith::train_options>(value<kith::train_options>());
  gives<kith::train_options>(
      {value<kith::community_model>(), value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::train_options>({.start = value<kith::community_model>(),
                              .random_seed = value<std::uint64_t>(),
                              .run = value<kith::run_options>()});
  gives<kith::train_options>(kith::train_options());
  gives<kith::train_options>(kith::train_options(value<kith::train_options>()));
  gives<kith::train_options>(kith::train_options(temporary<kith::train_options>()));
  variable<kith::train_options>() = value<kith::train_options>();
  variable<kith::train_options>() = temporary<kith::train_options>();
  holds<kith::community_model>(variable<kith::train_options>().start);
  holds<std::uint64_t>(variable<kith::train_options>().random_seed);
  holds<kith::run_options>(variable<kith::train_options>().run);
  gives<kith::community_model>(kith::train_model(
      value<kith::csr_graph>(), value<std::span<const std::vector<kith::vertex>>>(),
      value<kith::train_options>()));
  gives<kith::community_model>(kith::train_model(
      value<kith::csr_graph>(), value<std::span<const std::vector<kith::vertex>>>()));
  gives<kith::community_model>(kith::train_model(value<kith::csr_graph>(),
                                                 value<std::vector<std::vector<kith::vertex>>>(),
                                                 value<kith::train_options>()));
  gives<kith::community_model>(kith::train_model(
      value<kith::csr_graph>(), value<std::span<const std::vector<kith::vertex>>>(),
      {.start = value<kith::community_model>()}));
  static_assert(requires {
    gives<kith::community_model>(kith::train_model(
        value<own_graph>(), value<std::span<const std::vector<kith::vertex_t<own_graph>>>>(),
        value<kith::train_options>()));
  });
}

void use_local_unfold() {
  gives<kith::unfold_options>(value<kith::unfold_options>());
  gives<kith::unfold_options>({value<std::size_t>(), value<std::size_t>(), value<std::size_t>(),
                               value<std::optional<double>>(), value<double>(),
                               value<std::size_t>(), value<std::size_t>(), value<bool>(),
                               value<bool>(), value<kith::carryover_options>(),
                               value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::unfold_options>({.first_rank = value<std::size_t>(),
                               .last_rank = value<std::size_t>(),
                               .candidates = value<std::size_t>(),
                               .min_slope = value<std::optional<double>>(),
                               .min_jaccard = value<double>(),
                               .min_found = value<std::size_t>(),
                               .min_size = value<std::size_t>(),
                               .nested = value<bool>(),
                               .skip_explained = value<bool>(),
                               .carryover = value<kith::carryover_options>(),
                               .random_seed = value<std::uint64_t>(),
                               .run = value<kith::run_options>()});
  gives<kith::unfold_options>(kith::unfold_options());
  gives<kith::unfold_options>(kith::unfold_options(value<kith::unfold_options>()));
  gives<kith::unfold_options>(kith::unfold_options(temporary<kith::unfold_options>()));
  variable<kith::unfold_options>() = value<kith::unfold_options>();
  variable<kith::unfold_options>() = temporary<kith::unfold_options>();
  holds<std::size_t>(variable<kith::unfold_options>().first_rank);
  holds<std::size_t>(variable<kith::unfold_options>().last_rank);
  holds<std::size_t>(variable<kith::unfold_options>().candidates);
  holds<std::optional<double>>(variable<kith::unfold_options>().min_slope);
  holds<double>(variable<kith::unfold_options>().min_jaccard);
  holds<std::size_t>(variable<kith::unfold_options>().min_found);
  holds<std::size_t>(variable<kith::unfold_options>().min_size);
  holds<bool>(variable<kith::unfold_options>().nested);
  holds<bool>(variable<kith::unfold_options>().skip_explained);
  holds<kith::carryover_options>(variable<kith::unfold_options>().carryover);
  holds<std::uint64_t>(variable<kith::unfold_options>().random_seed);
  holds<kith::run_options>(variable<kith::unfold_options>().run);
  kith::validate(value<kith::unfold_options>());
  gives<kith::ego_communities<kith::vertex>>(
      kith::unfold(value<kith::csr_graph>(), value<kith::vertex>(), value<kith::unfold_options>(),
                   variable<kith::workspace>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::unfold(value<kith::csr_graph>(), value<kith::vertex>(), value<kith::unfold_options>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::unfold(value<kith::csr_graph>(), value<kith::vertex>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::unfold(value<kith::csr_graph>(), value<kith::vertex>(),
                   {.first_rank = value<std::size_t>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::ego_communities<kith::vertex_t<own_graph>>>(
        kith::unfold(value<own_graph>(), value<kith::vertex_t<own_graph>>(),
                     value<kith::unfold_options>(), variable<kith::workspace>()));
  });
}

void use_local_walkscan() {
  gives<kith::walkscan_options>(value<kith::walkscan_options>());
  gives<kith::walkscan_options>({value<int>(), value<double>()});
  gives<kith::walkscan_options>({.steps = value<int>(), .distance = value<double>()});
  gives<kith::walkscan_options>(kith::walkscan_options());
  gives<kith::walkscan_options>(kith::walkscan_options(value<kith::walkscan_options>()));
  gives<kith::walkscan_options>(kith::walkscan_options(temporary<kith::walkscan_options>()));
  variable<kith::walkscan_options>() = value<kith::walkscan_options>();
  variable<kith::walkscan_options>() = temporary<kith::walkscan_options>();
  holds<int>(variable<kith::walkscan_options>().steps);
  holds<double>(variable<kith::walkscan_options>().distance);
  gives<kith::walkscan_community<kith::vertex>>(value<kith::walkscan_community<kith::vertex>>());
  gives<kith::walkscan_community<kith::vertex>>(
      {value<std::vector<kith::vertex>>(), value<std::size_t>(), value<std::vector<double>>()});
  gives<kith::walkscan_community<kith::vertex>>({.members = value<std::vector<kith::vertex>>(),
                                                 .core_size = value<std::size_t>(),
                                                 .center = value<std::vector<double>>()});
  gives<kith::walkscan_community<kith::vertex>>(kith::walkscan_community<kith::vertex>());
  gives<kith::walkscan_community<kith::vertex>>(
      kith::walkscan_community<kith::vertex>(value<kith::walkscan_community<kith::vertex>>()));
  gives<kith::walkscan_community<kith::vertex>>(
      kith::walkscan_community<kith::vertex>(temporary<kith::walkscan_community<kith::vertex>>()));
  variable<kith::walkscan_community<kith::vertex>>() =
      value<kith::walkscan_community<kith::vertex>>();
  variable<kith::walkscan_community<kith::vertex>>() =
      temporary<kith::walkscan_community<kith::vertex>>();
  holds<std::vector<kith::vertex>>(variable<kith::walkscan_community<kith::vertex>>().members);
  holds<std::size_t>(variable<kith::walkscan_community<kith::vertex>>().core_size);
  holds<std::vector<double>>(variable<kith::walkscan_community<kith::vertex>>().center);
  gives<std::span<const kith::vertex>>(value<kith::walkscan_community<kith::vertex>>().core());
  gives<kith::walkscan_result<kith::vertex>>(value<kith::walkscan_result<kith::vertex>>());
  gives<kith::walkscan_result<kith::vertex>>(
      {value<std::vector<kith::vertex>>(),
       value<std::vector<kith::walkscan_community<kith::vertex>>>(),
       value<std::vector<kith::vertex>>()});
  gives<kith::walkscan_result<kith::vertex>>(
      {.seeds = value<std::vector<kith::vertex>>(),
       .communities = value<std::vector<kith::walkscan_community<kith::vertex>>>(),
       .outliers = value<std::vector<kith::vertex>>()});
  gives<kith::walkscan_result<kith::vertex>>(kith::walkscan_result<kith::vertex>());
  gives<kith::walkscan_result<kith::vertex>>(
      kith::walkscan_result<kith::vertex>(value<kith::walkscan_result<kith::vertex>>()));
  gives<kith::walkscan_result<kith::vertex>>(
      kith::walkscan_result<kith::vertex>(temporary<kith::walkscan_result<kith::vertex>>()));
  variable<kith::walkscan_result<kith::vertex>>() = value<kith::walkscan_result<kith::vertex>>();
  variable<kith::walkscan_result<kith::vertex>>() =
      temporary<kith::walkscan_result<kith::vertex>>();
  holds<std::vector<kith::vertex>>(variable<kith::walkscan_result<kith::vertex>>().seeds);
  holds<std::vector<kith::walkscan_community<kith::vertex>>>(
      variable<kith::walkscan_result<kith::vertex>>().communities);
  holds<std::vector<kith::vertex>>(variable<kith::walkscan_result<kith::vertex>>().outliers);
  gives<kith::community<kith::vertex>>(value<kith::walkscan_result<kith::vertex>>().best());
  kith::validate(value<kith::walkscan_options>());
  gives<kith::walkscan_result<kith::vertex>>(
      kith::walkscan(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                     value<kith::walkscan_options>(), variable<kith::workspace>()));
  gives<kith::walkscan_result<kith::vertex>>(
      kith::walkscan(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                     value<kith::walkscan_options>()));
  gives<kith::walkscan_result<kith::vertex>>(
      kith::walkscan(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::walkscan_result<kith::vertex>>(
      kith::walkscan(value<kith::csr_graph>(), value<vertices>(), value<kith::walkscan_options>(),
                     variable<kith::workspace>()));
  gives<kith::walkscan_result<kith::vertex>>(
      kith::walkscan(value<kith::csr_graph>(), {value<kith::vertex>()}, {.steps = value<int>()},
                     variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::walkscan_result<kith::vertex_t<own_graph>>>(
        kith::walkscan(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                       value<kith::walkscan_options>(), variable<kith::workspace>()));
  });
}

void use_measure_auc() {
  gives<double>(kith::auc(value<kith::ranking<kith::vertex>>(),
                          value<std::type_identity_t<kith::seed_set<kith::vertex>>>(),
                          value<std::size_t>(),
                          value<std::type_identity_t<kith::seed_set<kith::vertex>>>()));
  gives<double>(kith::auc(value<kith::ranking<kith::vertex>>(),
                          value<std::type_identity_t<kith::seed_set<kith::vertex>>>(),
                          value<std::size_t>()));
  gives<double>(kith::auc(value<kith::ranking<kith::vertex>>(), value<vertices>(),
                          value<std::size_t>(), value<vertices>()));
  gives<double>(kith::auc(value<kith::ranking<kith::vertex>>(), {value<kith::vertex>()},
                          value<std::size_t>(), {value<kith::vertex>()}));
}

void use_measure_cover_agreement() {
  gives<kith::agreement_options>(value<kith::agreement_options>());
  gives<kith::agreement_options>(
      {value<double>(), value<std::size_t>(), value<kith::run_options>()});
  gives<kith::agreement_options>({.min_jaccard = value<double>(),
                                  .vertex_count = value<std::size_t>(),
                                  .run = value<kith::run_options>()});
  gives<kith::agreement_options>(kith::agreement_options());
  gives<kith::agreement_options>(kith::agreement_options(value<kith::agreement_options>()));
  gives<kith::agreement_options>(kith::agreement_options(temporary<kith::agreement_options>()));
  variable<kith::agreement_options>() = value<kith::agreement_options>();
  variable<kith::agreement_options>() = temporary<kith::agreement_options>();
  holds<double>(variable<kith::agreement_options>().min_jaccard);
  holds<std::size_t>(variable<kith::agreement_options>().vertex_count);
  holds<kith::run_options>(variable<kith::agreement_options>().run);
  kith::validate(value<kith::agreement_options>());
  gives<kith::cover_agreement>(value<kith::cover_agreement>());
  gives<kith::cover_agreement>({value<double>(), value<double>(), value<double>(), value<double>(),
                                value<double>(), value<double>(), value<double>(),
                                value<std::optional<kith::partition_agreement>>()});
  gives<kith::cover_agreement>(
      {.continuous_recall = value<double>(),
       .binary_recall = value<double>(),
       .continuous_precision = value<double>(),
       .binary_precision = value<double>(),
       .f1 = value<double>(),
       .onmi_lfk = value<double>(),
       .onmi_max = value<double>(),
       .as_partitions = value<std::optional<kith::partition_agreement>>()});
  gives<kith::cover_agreement>(kith::cover_agreement());
  gives<kith::cover_agreement>(kith::cover_agreement(value<kith::cover_agreement>()));
  gives<kith::cover_agreement>(kith::cover_agreement(temporary<kith::cover_agreement>()));
  variable<kith::cover_agreement>() = value<kith::cover_agreement>();
  variable<kith::cover_agreement>() = temporary<kith::cover_agreement>();
  holds<double>(variable<kith::cover_agreement>().continuous_recall);
  holds<double>(variable<kith::cover_agreement>().binary_recall);
  holds<double>(variable<kith::cover_agreement>().continuous_precision);
  holds<double>(variable<kith::cover_agreement>().binary_precision);
  holds<double>(variable<kith::cover_agreement>().f1);
  holds<double>(variable<kith::cover_agreement>().onmi_lfk);
  holds<double>(variable<kith::cover_agreement>().onmi_max);
  holds<std::optional<kith::partition_agreement>>(variable<kith::cover_agreement>().as_partitions);
  gives<kith::cover_agreement>(kith::compare_covers(value<kith::cover>(), value<kith::cover>(),
                                                    value<kith::agreement_options>()));
  gives<kith::cover_agreement>(kith::compare_covers(value<kith::cover>(), value<kith::cover>()));
  gives<kith::cover_agreement>(kith::compare_covers(value<kith::cover>(), value<kith::cover>(),
                                                    {.min_jaccard = value<double>()}));
}

void use_measure_cover_quality() {
  gives<kith::cover_quality>(value<kith::cover_quality>());
  gives<kith::cover_quality>({value<double>(), value<double>(), value<double>(),
                              value<std::optional<double>>(), value<std::optional<double>>()});
  gives<kith::cover_quality>({.modularity = value<double>(),
                              .conductance = value<double>(),
                              .partition_density = value<double>(),
                              .performance = value<std::optional<double>>(),
                              .code_length = value<std::optional<double>>()});
  gives<kith::cover_quality>(kith::cover_quality());
  gives<kith::cover_quality>(kith::cover_quality(value<kith::cover_quality>()));
  gives<kith::cover_quality>(kith::cover_quality(temporary<kith::cover_quality>()));
  variable<kith::cover_quality>() = value<kith::cover_quality>();
  variable<kith::cover_quality>() = temporary<kith::cover_quality>();
  holds<double>(variable<kith::cover_quality>().modularity);
  holds<double>(variable<kith::cover_quality>().conductance);
  holds<double>(variable<kith::cover_quality>().partition_density);
  holds<std::optional<double>>(variable<kith::cover_quality>().performance);
  holds<std::optional<double>>(variable<kith::cover_quality>().code_length);
  gives<kith::cover_quality>(kith::quality_of(value<kith::csr_graph>(), value<kith::cover>()));
  static_assert(requires {
    gives<kith::cover_quality>(kith::quality_of(value<own_indexed_graph>(), value<kith::cover>()));
  });
  gives<kith::cover_quality>(kith::quality_of(value<kith::csr_graph>(), value<kith::partition>()));
  static_assert(requires {
    gives<kith::cover_quality>(
        kith::quality_of(value<own_indexed_graph>(), value<kith::partition>()));
  });
}

void use_measure_features() {
  gives<kith::custom_feature<kith::vertex>>(value<kith::custom_feature<kith::vertex>>());
  gives<kith::custom_feature<kith::vertex>>(
      {value<std::string>(), value<std::function<double(std::span<const kith::vertex>)>>()});
  gives<kith::custom_feature<kith::vertex>>(
      {.name = value<std::string>(),
       .value = value<std::function<double(std::span<const kith::vertex>)>>()});
  gives<kith::custom_feature<kith::vertex>>(kith::custom_feature<kith::vertex>());
  gives<kith::custom_feature<kith::vertex>>(
      kith::custom_feature<kith::vertex>(value<kith::custom_feature<kith::vertex>>()));
  gives<kith::custom_feature<kith::vertex>>(
      kith::custom_feature<kith::vertex>(temporary<kith::custom_feature<kith::vertex>>()));
  variable<kith::custom_feature<kith::vertex>>() = value<kith::custom_feature<kith::vertex>>();
  variable<kith::custom_feature<kith::vertex>>() = temporary<kith::custom_feature<kith::vertex>>();
  holds<std::string>(variable<kith::custom_feature<kith::vertex>>().name);
  holds<std::function<double(std::span<const kith::vertex>)>>(
      variable<kith::custom_feature<kith::vertex>>().value);
  static_assert(std::same_as<kith::feature_options<>, kith::feature_options<kith::vertex>>);
  gives<kith::feature_options<kith::vertex>>(value<kith::feature_options<kith::vertex>>());
  gives<kith::feature_options<kith::vertex>>(
      {value<std::vector<kith::custom_feature<kith::vertex>>>(), value<std::size_t>(),
       value<kith::run_options>()});
  gives<kith::feature_options<kith::vertex>>(
      {.custom = value<std::vector<kith::custom_feature<kith::vertex>>>(),
       .max_size = value<std::size_t>(),
       .run = value<kith::run_options>()});
  gives<kith::feature_options<kith::vertex>>(kith::feature_options<kith::vertex>());
  gives<kith::feature_options<kith::vertex>>(
      kith::feature_options<kith::vertex>(value<kith::feature_options<kith::vertex>>()));
  gives<kith::feature_options<kith::vertex>>(
      kith::feature_options<kith::vertex>(temporary<kith::feature_options<kith::vertex>>()));
  variable<kith::feature_options<kith::vertex>>() = value<kith::feature_options<kith::vertex>>();
  variable<kith::feature_options<kith::vertex>>() =
      temporary<kith::feature_options<kith::vertex>>();
  holds<std::vector<kith::custom_feature<kith::vertex>>>(
      variable<kith::feature_options<kith::vertex>>().custom);
  holds<std::size_t>(variable<kith::feature_options<kith::vertex>>().max_size);
  holds<kith::run_options>(variable<kith::feature_options<kith::vertex>>().run);
  gives<std::vector<std::string>>(
      kith::feature_names(value<kith::feature_options<kith::vertex>>()));
  gives<std::vector<std::string>>(kith::feature_names());
  gives<std::vector<double>>(
      kith::features_of(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                        value<kith::feature_options<kith::vertex>>(), variable<kith::workspace>()));
  gives<std::vector<double>>(kith::features_of(value<kith::csr_graph>(),
                                               value<kith::seeds_of<kith::csr_graph>>(),
                                               value<kith::feature_options<kith::vertex>>()));
  gives<std::vector<double>>(
      kith::features_of(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<std::vector<double>>(kith::features_of(value<kith::csr_graph>(), value<vertices>(),
                                               value<kith::feature_options<kith::vertex>>(),
                                               variable<kith::workspace>()));
  gives<std::vector<double>>(kith::features_of(value<kith::csr_graph>(), {value<kith::vertex>()},
                                               value<kith::feature_options<kith::vertex>>(),
                                               variable<kith::workspace>()));
  static_assert(requires {
    gives<std::vector<double>>(kith::features_of(
        value<own_graph>(), value<kith::seeds_of<own_graph>>(),
        value<kith::feature_options<kith::vertex_t<own_graph>>>(), variable<kith::workspace>()));
  });
  gives<std::vector<std::vector<double>>>(kith::features_of_each(
      value<kith::csr_graph>(), value<std::vector<std::vector<kith::vertex>>>(),
      value<kith::feature_options<kith::vertex>>(), variable<kith::workspace>()));
  gives<std::vector<std::vector<double>>>(kith::features_of_each(
      value<kith::csr_graph>(), value<std::vector<std::vector<kith::vertex>>>(),
      value<kith::feature_options<kith::vertex>>()));
  gives<std::vector<std::vector<double>>>(kith::features_of_each(
      value<kith::csr_graph>(), value<std::vector<std::vector<kith::vertex>>>()));
  static_assert(requires {
    gives<std::vector<std::vector<double>>>(kith::features_of_each(
        value<own_graph>(), value<std::vector<std::vector<kith::vertex_t<own_graph>>>>(),
        value<kith::feature_options<kith::vertex_t<own_graph>>>(), variable<kith::workspace>()));
  });
}

void use_measure_partition_agreement() {
  gives<kith::partition_agreement>(value<kith::partition_agreement>());
  gives<kith::partition_agreement>({value<double>(), value<double>(), value<double>()});
  gives<kith::partition_agreement>(
      {.nmi = value<double>(), .adjusted_rand = value<double>(), .acc_m = value<double>()});
  gives<kith::partition_agreement>(kith::partition_agreement());
  gives<kith::partition_agreement>(kith::partition_agreement(value<kith::partition_agreement>()));
  gives<kith::partition_agreement>(
      kith::partition_agreement(temporary<kith::partition_agreement>()));
  variable<kith::partition_agreement>() = value<kith::partition_agreement>();
  variable<kith::partition_agreement>() = temporary<kith::partition_agreement>();
  holds<double>(variable<kith::partition_agreement>().nmi);
  holds<double>(variable<kith::partition_agreement>().adjusted_rand);
  holds<double>(variable<kith::partition_agreement>().acc_m);
  gives<kith::partition_agreement>(
      kith::compare_partitions(value<kith::partition>(), value<kith::partition>()));
}

void use_measure_quality() {
  gives<kith::set_totals>(value<kith::set_totals>());
  gives<kith::set_totals>(
      {value<std::size_t>(), value<double>(), value<double>(), value<std::optional<double>>()});
  gives<kith::set_totals>({.size = value<std::size_t>(),
                           .volume = value<double>(),
                           .cut = value<double>(),
                           .graph_volume = value<std::optional<double>>()});
  gives<kith::set_totals>(kith::set_totals());
  gives<kith::set_totals>(kith::set_totals(value<kith::set_totals>()));
  gives<kith::set_totals>(kith::set_totals(temporary<kith::set_totals>()));
  variable<kith::set_totals>() = value<kith::set_totals>();
  variable<kith::set_totals>() = temporary<kith::set_totals>();
  holds<std::size_t>(variable<kith::set_totals>().size);
  holds<double>(variable<kith::set_totals>().volume);
  holds<double>(variable<kith::set_totals>().cut);
  holds<std::optional<double>>(variable<kith::set_totals>().graph_volume);
  gives<bool>(value<kith::set_totals>().holds_every_edge());
  gives<double>(kith::conductance(value<kith::set_totals>()));
  gives<double>(kith::modularity(value<kith::set_totals>()));
  gives<kith::set_totals>(kith::totals_of(value<kith::csr_graph>(),
                                          value<kith::seeds_of<kith::csr_graph>>(),
                                          variable<kith::workspace>()));
  gives<kith::set_totals>(
      kith::totals_of(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::set_totals>(
      kith::totals_of(value<kith::csr_graph>(), value<vertices>(), variable<kith::workspace>()));
  gives<kith::set_totals>(kith::totals_of(value<kith::csr_graph>(), {value<kith::vertex>()},
                                          variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::set_totals>(kith::totals_of(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                                            variable<kith::workspace>()));
  });
}

void use_measure_set_agreement() {
  gives<kith::set_agreement>(value<kith::set_agreement>());
  gives<kith::set_agreement>({value<double>(), value<double>(), value<double>()});
  gives<kith::set_agreement>(
      {.precision = value<double>(), .recall = value<double>(), .f1 = value<double>()});
  gives<kith::set_agreement>(kith::set_agreement());
  gives<kith::set_agreement>(kith::set_agreement(value<kith::set_agreement>()));
  gives<kith::set_agreement>(kith::set_agreement(temporary<kith::set_agreement>()));
  variable<kith::set_agreement>() = value<kith::set_agreement>();
  variable<kith::set_agreement>() = temporary<kith::set_agreement>();
  holds<double>(variable<kith::set_agreement>().precision);
  holds<double>(variable<kith::set_agreement>().recall);
  holds<double>(variable<kith::set_agreement>().f1);
  gives<kith::set_agreement>(
      kith::compare_sets(value<vertices>(), value<std::set<kith::vertex>>()));
}

void use_measure_summary() {
  gives<kith::graph_summary>(value<kith::graph_summary>());
  gives<kith::graph_summary>({value<std::size_t>(), value<std::size_t>(), value<std::size_t>(),
                              value<std::size_t>(), value<double>(), value<double>(),
                              value<std::size_t>(), value<std::size_t>(), value<std::size_t>()});
  gives<kith::graph_summary>({.vertices = value<std::size_t>(),
                              .edges = value<std::size_t>(),
                              .isolated = value<std::size_t>(),
                              .min_degree = value<std::size_t>(),
                              .median_degree = value<double>(),
                              .mean_degree = value<double>(),
                              .max_degree = value<std::size_t>(),
                              .components = value<std::size_t>(),
                              .largest_component = value<std::size_t>()});
  gives<kith::graph_summary>(kith::graph_summary());
  gives<kith::graph_summary>(kith::graph_summary(value<kith::graph_summary>()));
  gives<kith::graph_summary>(kith::graph_summary(temporary<kith::graph_summary>()));
  variable<kith::graph_summary>() = value<kith::graph_summary>();
  variable<kith::graph_summary>() = temporary<kith::graph_summary>();
  holds<std::size_t>(variable<kith::graph_summary>().vertices);
  holds<std::size_t>(variable<kith::graph_summary>().edges);
  holds<std::size_t>(variable<kith::graph_summary>().isolated);
  holds<std::size_t>(variable<kith::graph_summary>().min_degree);
  holds<double>(variable<kith::graph_summary>().median_degree);
  holds<double>(variable<kith::graph_summary>().mean_degree);
  holds<std::size_t>(variable<kith::graph_summary>().max_degree);
  holds<std::size_t>(variable<kith::graph_summary>().components);
  holds<std::size_t>(variable<kith::graph_summary>().largest_component);
  gives<bool>(value<kith::graph_summary>() == variable<kith::graph_summary>());
  gives<kith::graph_summary>(kith::summary_of(value<kith::csr_graph>()));
  static_assert(
      requires { gives<kith::graph_summary>(kith::summary_of(value<own_indexed_graph>())); });
}

void use_overlap_clique_percolation() {
  gives<kith::percolation_options>(value<kith::percolation_options>());
  gives<kith::percolation_options>(
      {value<std::size_t>(), value<double>(), value<std::size_t>(), value<kith::run_options>()});
  gives<kith::percolation_options>({.clique_size = value<std::size_t>(),
                                    .min_weight = value<double>(),
                                    .max_cliques = value<std::size_t>(),
                                    .run = value<kith::run_options>()});
  gives<kith::percolation_options>(kith::percolation_options());
  gives<kith::percolation_options>(kith::percolation_options(value<kith::percolation_options>()));
  gives<kith::percolation_options>(
      kith::percolation_options(temporary<kith::percolation_options>()));
  variable<kith::percolation_options>() = value<kith::percolation_options>();
  variable<kith::percolation_options>() = temporary<kith::percolation_options>();
  holds<std::size_t>(variable<kith::percolation_options>().clique_size);
  holds<double>(variable<kith::percolation_options>().min_weight);
  holds<std::size_t>(variable<kith::percolation_options>().max_cliques);
  holds<kith::run_options>(variable<kith::percolation_options>().run);
  kith::validate(value<kith::percolation_options>());
  gives<kith::cover>(kith::clique_percolation(
      value<kith::csr_graph>(), value<kith::percolation_options>(), variable<kith::workspace>()));
  gives<kith::cover>(
      kith::clique_percolation(value<kith::csr_graph>(), value<kith::percolation_options>()));
  gives<kith::cover>(kith::clique_percolation(value<kith::csr_graph>()));
  gives<kith::cover>(kith::clique_percolation(value<kith::csr_graph>(),
                                              {.clique_size = value<std::size_t>()},
                                              variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::cover>(kith::clique_percolation(value<own_indexed_graph>(),
                                                value<kith::percolation_options>(),
                                                variable<kith::workspace>()));
  });
}

void use_overlap_link_communities() {
  gives<kith::link_community_options>(value<kith::link_community_options>());
  gives<kith::link_community_options>(
      {value<std::optional<double>>(), value<double>(), value<kith::run_options>()});
  gives<kith::link_community_options>({.min_similarity = value<std::optional<double>>(),
                                       .max_pairs = value<double>(),
                                       .run = value<kith::run_options>()});
  gives<kith::link_community_options>(kith::link_community_options());
  gives<kith::link_community_options>(
      kith::link_community_options(value<kith::link_community_options>()));
  gives<kith::link_community_options>(
      kith::link_community_options(temporary<kith::link_community_options>()));
  variable<kith::link_community_options>() = value<kith::link_community_options>();
  variable<kith::link_community_options>() = temporary<kith::link_community_options>();
  holds<std::optional<double>>(variable<kith::link_community_options>().min_similarity);
  holds<double>(variable<kith::link_community_options>().max_pairs);
  holds<kith::run_options>(variable<kith::link_community_options>().run);
  kith::validate(value<kith::link_community_options>());
  gives<kith::link_partition>(value<kith::link_partition>());
  gives<kith::link_partition>({value<std::vector<std::pair<kith::vertex, kith::vertex>>>(),
                               value<kith::partition>(), value<double>(), value<double>()});
  gives<kith::link_partition>({.edges = value<std::vector<std::pair<kith::vertex, kith::vertex>>>(),
                               .groups = value<kith::partition>(),
                               .min_similarity = value<double>(),
                               .partition_density = value<double>()});
  gives<kith::link_partition>(kith::link_partition());
  gives<kith::link_partition>(kith::link_partition(value<kith::link_partition>()));
  gives<kith::link_partition>(kith::link_partition(temporary<kith::link_partition>()));
  variable<kith::link_partition>() = value<kith::link_partition>();
  variable<kith::link_partition>() = temporary<kith::link_partition>();
  holds<std::vector<std::pair<kith::vertex, kith::vertex>>>(variable<kith::link_partition>().edges);
  holds<kith::partition>(variable<kith::link_partition>().groups);
  holds<double>(variable<kith::link_partition>().min_similarity);
  holds<double>(variable<kith::link_partition>().partition_density);
  gives<bool>(value<kith::link_partition>() == variable<kith::link_partition>());
  gives<kith::cover>(kith::cover_of(value<kith::link_partition>()));
  gives<kith::link_partition>(kith::link_communities(value<kith::csr_graph>(),
                                                     value<kith::link_community_options>(),
                                                     variable<kith::workspace>()));
  gives<kith::link_partition>(
      kith::link_communities(value<kith::csr_graph>(), value<kith::link_community_options>()));
  gives<kith::link_partition>(kith::link_communities(value<kith::csr_graph>()));
  gives<kith::link_partition>(kith::link_communities(
      value<kith::csr_graph>(), {.min_similarity = value<std::optional<double>>()},
      variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::link_partition>(kith::link_communities(value<own_indexed_graph>(),
                                                       value<kith::link_community_options>(),
                                                       variable<kith::workspace>()));
  });
}

void use_overlap_node_perception() {
  gives<kith::perceived_cover>(value<kith::perceived_cover>());
  gives<kith::perceived_cover>({value<kith::cover>(),
                                value<std::vector<std::vector<std::uint32_t>>>(),
                                value<std::vector<std::vector<double>>>()});
  gives<kith::perceived_cover>({.communities = value<kith::cover>(),
                                .votes = value<std::vector<std::vector<std::uint32_t>>>(),
                                .strengths = value<std::vector<std::vector<double>>>()});
  gives<kith::perceived_cover>(kith::perceived_cover());
  gives<kith::perceived_cover>(kith::perceived_cover(value<kith::perceived_cover>()));
  gives<kith::perceived_cover>(kith::perceived_cover(temporary<kith::perceived_cover>()));
  variable<kith::perceived_cover>() = value<kith::perceived_cover>();
  variable<kith::perceived_cover>() = temporary<kith::perceived_cover>();
  holds<kith::cover>(variable<kith::perceived_cover>().communities);
  holds<std::vector<std::vector<std::uint32_t>>>(variable<kith::perceived_cover>().votes);
  holds<std::vector<std::vector<double>>>(variable<kith::perceived_cover>().strengths);
  gives<bool>(value<kith::perceived_cover>() == variable<kith::perceived_cover>());
  gives<kith::perceived_cover>(kith::node_perception(
      value<kith::csr_graph>(), value<kith::perception_options>(), variable<kith::workspace>()));
  gives<kith::perceived_cover>(
      kith::node_perception(value<kith::csr_graph>(), value<kith::perception_options>()));
  gives<kith::perceived_cover>(kith::node_perception(value<kith::csr_graph>()));
  gives<kith::perceived_cover>(kith::node_perception(
      value<kith::csr_graph>(), {.split = value<kith::grouping>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::perceived_cover>(kith::node_perception(value<own_indexed_graph>(),
                                                       value<kith::perception_options>(),
                                                       variable<kith::workspace>()));
  });
  gives<kith::grouping>(kith::by_node_perception(value<kith::perception_options>()));
  gives<kith::grouping>(kith::by_node_perception());
  gives<kith::grouping>(kith::by_node_perception({.split = value<kith::grouping>()}));
  holds<kith::perception_preset>(variable<kith::perception_preset>());
  gives<kith::perception_preset>(constant(kith::perception_preset::mod_mod));
  gives<kith::perception_preset>(constant(kith::perception_preset::im_mod));
  gives<kith::perception_preset>(constant(kith::perception_preset::comps_mod));
  gives<kith::perception_preset>(constant(kith::perception_preset::mod_lc));
  gives<kith::perception_preset>(constant(kith::perception_preset::mod_np));
  gives<kith::perception_preset>(constant(kith::perception_preset::demon));
  gives<kith::perception_options>(kith::options_for(value<kith::perception_preset>()));
}

void use_overlap_perception_options() {
  gives<kith::perception_options>(value<kith::perception_options>());
  gives<kith::perception_options>({value<kith::grouping>(), value<kith::linking>(),
                                   value<kith::grouping>(), value<std::size_t>(), value<double>(),
                                   value<kith::grouping>(), value<kith::cover>(),
                                   value<kith::cover>(), value<bool>(), value<std::size_t>(),
                                   value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::perception_options>({.split = value<kith::grouping>(),
                                   .link = value<kith::linking>(),
                                   .join = value<kith::grouping>(),
                                   .max_two_step = value<std::size_t>(),
                                   .hub_share = value<double>(),
                                   .split_hubs = value<kith::grouping>(),
                                   .extra = value<kith::cover>(),
                                   .known = value<kith::cover>(),
                                   .keep_copies = value<bool>(),
                                   .min_votes = value<std::size_t>(),
                                   .random_seed = value<std::uint64_t>(),
                                   .run = value<kith::run_options>()});
  gives<kith::perception_options>(kith::perception_options());
  gives<kith::perception_options>(kith::perception_options(value<kith::perception_options>()));
  gives<kith::perception_options>(kith::perception_options(temporary<kith::perception_options>()));
  variable<kith::perception_options>() = value<kith::perception_options>();
  variable<kith::perception_options>() = temporary<kith::perception_options>();
  holds<kith::grouping>(variable<kith::perception_options>().split);
  holds<kith::linking>(variable<kith::perception_options>().link);
  holds<kith::grouping>(variable<kith::perception_options>().join);
  holds<std::size_t>(variable<kith::perception_options>().max_two_step);
  holds<double>(variable<kith::perception_options>().hub_share);
  holds<kith::grouping>(variable<kith::perception_options>().split_hubs);
  holds<kith::cover>(variable<kith::perception_options>().extra);
  holds<kith::cover>(variable<kith::perception_options>().known);
  holds<bool>(variable<kith::perception_options>().keep_copies);
  holds<std::size_t>(variable<kith::perception_options>().min_votes);
  holds<std::uint64_t>(variable<kith::perception_options>().random_seed);
  holds<kith::run_options>(variable<kith::perception_options>().run);
  kith::validate(value<kith::perception_options>());
}

void use_overlap_stages() {
  gives<kith::stage_context>(value<kith::stage_context>());
  gives<kith::stage_context>(
      {value<std::uint64_t>(), value<kith::run_options>(), variable<kith::workspace>()});
  gives<kith::stage_context>({.random_seed = value<std::uint64_t>(),
                              .run = value<kith::run_options>(),
                              .space = variable<kith::workspace>()});
  gives<kith::stage_context>(kith::stage_context());
  gives<kith::stage_context>(kith::stage_context(value<kith::stage_context>()));
  gives<kith::stage_context>(kith::stage_context(temporary<kith::stage_context>()));
  holds<std::uint64_t>(variable<kith::stage_context>().random_seed);
  holds<kith::run_options>(variable<kith::stage_context>().run);
  holds<kith::workspace&>(variable<kith::stage_context>().space);
  static_assert(
      std::same_as<kith::grouping,
                   std::function<kith::cover(const kith::csr_graph&, const kith::stage_context&)>>);
  static_assert(
      std::same_as<kith::linking,
                   std::function<kith::csr_graph(const kith::cover&, const kith::stage_context&)>>);
  gives<kith::grouping>(kith::by_louvain(value<kith::louvain_options>()));
  gives<kith::grouping>(kith::by_louvain());
  gives<kith::grouping>(kith::by_louvain({.resolution = value<double>()}));
  gives<kith::grouping>(kith::by_infomap(value<kith::infomap_options>()));
  gives<kith::grouping>(kith::by_infomap());
  gives<kith::grouping>(kith::by_infomap({.attempts = value<int>()}));
  gives<kith::grouping>(kith::by_label_propagation());
  gives<kith::grouping>(kith::by_components());
  gives<kith::grouping>(kith::by_clauset_newman_moore(value<kith::cnm_options>()));
  gives<kith::grouping>(kith::by_clauset_newman_moore());
  gives<kith::grouping>(kith::by_clauset_newman_moore({.resolution = value<double>()}));
  gives<kith::grouping>(kith::by_markov_clustering(value<kith::mcl_options>()));
  gives<kith::grouping>(kith::by_markov_clustering());
  gives<kith::grouping>(kith::by_markov_clustering({.inflation = value<double>()}));
  gives<kith::grouping>(kith::by_link_communities(value<kith::link_community_options>()));
  gives<kith::grouping>(kith::by_link_communities());
  gives<kith::grouping>(
      kith::by_link_communities({.min_similarity = value<std::optional<double>>()}));
  gives<kith::grouping>(kith::by_clique_percolation(value<kith::percolation_options>()));
  gives<kith::grouping>(kith::by_clique_percolation());
  gives<kith::grouping>(kith::by_clique_percolation({.clique_size = value<std::size_t>()}));
  gives<kith::linking>(kith::by_jaccard(value<kith::similarity_options>()));
  gives<kith::linking>(kith::by_jaccard());
  gives<kith::linking>(kith::by_jaccard({.min_jaccard = value<double>()}));
  gives<kith::linking>(kith::by_containment());
}

void use_partition_cnm() {
  gives<kith::cnm_options>(value<kith::cnm_options>());
  gives<kith::cnm_options>({value<double>(), value<kith::run_options>()});
  gives<kith::cnm_options>({.resolution = value<double>(), .run = value<kith::run_options>()});
  gives<kith::cnm_options>(kith::cnm_options());
  gives<kith::cnm_options>(kith::cnm_options(value<kith::cnm_options>()));
  gives<kith::cnm_options>(kith::cnm_options(temporary<kith::cnm_options>()));
  variable<kith::cnm_options>() = value<kith::cnm_options>();
  variable<kith::cnm_options>() = temporary<kith::cnm_options>();
  holds<double>(variable<kith::cnm_options>().resolution);
  holds<kith::run_options>(variable<kith::cnm_options>().run);
  kith::validate(value<kith::cnm_options>());
  gives<kith::partition>(kith::clauset_newman_moore(
      value<kith::csr_graph>(), value<kith::cnm_options>(), variable<kith::workspace>()));
  gives<kith::partition>(
      kith::clauset_newman_moore(value<kith::csr_graph>(), value<kith::cnm_options>()));
  gives<kith::partition>(kith::clauset_newman_moore(value<kith::csr_graph>()));
  gives<kith::partition>(kith::clauset_newman_moore(
      value<kith::csr_graph>(), {.resolution = value<double>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::partition>(kith::clauset_newman_moore(
        value<own_indexed_graph>(), value<kith::cnm_options>(), variable<kith::workspace>()));
  });
}

void use_partition_infomap() {
  gives<kith::infomap_options>(value<kith::infomap_options>());
  gives<kith::infomap_options>({value<int>(), value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::infomap_options>({.attempts = value<int>(),
                                .random_seed = value<std::uint64_t>(),
                                .run = value<kith::run_options>()});
  gives<kith::infomap_options>(kith::infomap_options());
  gives<kith::infomap_options>(kith::infomap_options(value<kith::infomap_options>()));
  gives<kith::infomap_options>(kith::infomap_options(temporary<kith::infomap_options>()));
  variable<kith::infomap_options>() = value<kith::infomap_options>();
  variable<kith::infomap_options>() = temporary<kith::infomap_options>();
  holds<int>(variable<kith::infomap_options>().attempts);
  holds<std::uint64_t>(variable<kith::infomap_options>().random_seed);
  holds<kith::run_options>(variable<kith::infomap_options>().run);
  kith::validate(value<kith::infomap_options>());
  gives<kith::partition>(kith::infomap(value<kith::csr_graph>(), value<kith::infomap_options>(),
                                       variable<kith::workspace>()));
  gives<kith::partition>(kith::infomap(value<kith::csr_graph>(), value<kith::infomap_options>()));
  gives<kith::partition>(kith::infomap(value<kith::csr_graph>()));
  gives<kith::partition>(kith::infomap(value<kith::csr_graph>(), {.attempts = value<int>()},
                                       variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::partition>(kith::infomap(value<own_indexed_graph>(), value<kith::infomap_options>(),
                                         variable<kith::workspace>()));
  });
}

void use_partition_label_propagation() {
  gives<kith::label_propagation_options>(value<kith::label_propagation_options>());
  gives<kith::label_propagation_options>({value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::label_propagation_options>(
      {.random_seed = value<std::uint64_t>(), .run = value<kith::run_options>()});
  gives<kith::label_propagation_options>(kith::label_propagation_options());
  gives<kith::label_propagation_options>(
      kith::label_propagation_options(value<kith::label_propagation_options>()));
  gives<kith::label_propagation_options>(
      kith::label_propagation_options(temporary<kith::label_propagation_options>()));
  variable<kith::label_propagation_options>() = value<kith::label_propagation_options>();
  variable<kith::label_propagation_options>() = temporary<kith::label_propagation_options>();
  holds<std::uint64_t>(variable<kith::label_propagation_options>().random_seed);
  holds<kith::run_options>(variable<kith::label_propagation_options>().run);
  kith::validate(value<kith::label_propagation_options>());
  gives<kith::partition>(kith::label_propagation(value<kith::csr_graph>(),
                                                 value<kith::label_propagation_options>(),
                                                 variable<kith::workspace>()));
  gives<kith::partition>(
      kith::label_propagation(value<kith::csr_graph>(), value<kith::label_propagation_options>()));
  gives<kith::partition>(kith::label_propagation(value<kith::csr_graph>()));
  gives<kith::partition>(kith::label_propagation(value<kith::csr_graph>(),
                                                 {.random_seed = value<std::uint64_t>()},
                                                 variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::partition>(kith::label_propagation(value<own_indexed_graph>(),
                                                   value<kith::label_propagation_options>(),
                                                   variable<kith::workspace>()));
  });
}

void use_partition_louvain() {
  gives<kith::louvain_options>(value<kith::louvain_options>());
  gives<kith::louvain_options>(
      {value<double>(), value<std::size_t>(), value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::louvain_options>({.resolution = value<double>(),
                                .level = value<std::size_t>(),
                                .random_seed = value<std::uint64_t>(),
                                .run = value<kith::run_options>()});
  gives<kith::louvain_options>(kith::louvain_options());
  gives<kith::louvain_options>(kith::louvain_options(value<kith::louvain_options>()));
  gives<kith::louvain_options>(kith::louvain_options(temporary<kith::louvain_options>()));
  variable<kith::louvain_options>() = value<kith::louvain_options>();
  variable<kith::louvain_options>() = temporary<kith::louvain_options>();
  holds<double>(variable<kith::louvain_options>().resolution);
  holds<std::size_t>(variable<kith::louvain_options>().level);
  holds<std::uint64_t>(variable<kith::louvain_options>().random_seed);
  holds<kith::run_options>(variable<kith::louvain_options>().run);
  kith::validate(value<kith::louvain_options>());
  gives<kith::partition>(kith::louvain(value<kith::csr_graph>(), value<kith::louvain_options>(),
                                       variable<kith::workspace>()));
  gives<kith::partition>(kith::louvain(value<kith::csr_graph>(), value<kith::louvain_options>()));
  gives<kith::partition>(kith::louvain(value<kith::csr_graph>()));
  gives<kith::partition>(kith::louvain(value<kith::csr_graph>(), {.resolution = value<double>()},
                                       variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::partition>(kith::louvain(value<own_indexed_graph>(), value<kith::louvain_options>(),
                                         variable<kith::workspace>()));
  });
  gives<std::vector<kith::partition>>(kith::louvain_levels(
      value<kith::csr_graph>(), value<kith::louvain_options>(), variable<kith::workspace>()));
  gives<std::vector<kith::partition>>(
      kith::louvain_levels(value<kith::csr_graph>(), value<kith::louvain_options>()));
  gives<std::vector<kith::partition>>(kith::louvain_levels(value<kith::csr_graph>()));
  gives<std::vector<kith::partition>>(kith::louvain_levels(
      value<kith::csr_graph>(), {.resolution = value<double>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<std::vector<kith::partition>>(kith::louvain_levels(
        value<own_indexed_graph>(), value<kith::louvain_options>(), variable<kith::workspace>()));
  });
}

void use_partition_mcl() {
  gives<kith::mcl_options>(value<kith::mcl_options>());
  gives<kith::mcl_options>({value<double>(), value<double>(), value<std::size_t>(),
                            value<std::size_t>(), value<kith::run_options>()});
  gives<kith::mcl_options>({.inflation = value<double>(),
                            .min_flow = value<double>(),
                            .max_entries = value<std::size_t>(),
                            .max_rounds = value<std::size_t>(),
                            .run = value<kith::run_options>()});
  gives<kith::mcl_options>(kith::mcl_options());
  gives<kith::mcl_options>(kith::mcl_options(value<kith::mcl_options>()));
  gives<kith::mcl_options>(kith::mcl_options(temporary<kith::mcl_options>()));
  variable<kith::mcl_options>() = value<kith::mcl_options>();
  variable<kith::mcl_options>() = temporary<kith::mcl_options>();
  holds<double>(variable<kith::mcl_options>().inflation);
  holds<double>(variable<kith::mcl_options>().min_flow);
  holds<std::size_t>(variable<kith::mcl_options>().max_entries);
  holds<std::size_t>(variable<kith::mcl_options>().max_rounds);
  holds<kith::run_options>(variable<kith::mcl_options>().run);
  kith::validate(value<kith::mcl_options>());
  gives<kith::markov_partition>(value<kith::markov_partition>());
  gives<kith::markov_partition>({value<kith::partition>(), value<bool>()});
  gives<kith::markov_partition>({.hit_round_limit = value<bool>()});
  gives<kith::markov_partition>(kith::markov_partition());
  gives<kith::markov_partition>(kith::markov_partition(value<kith::markov_partition>()));
  gives<kith::markov_partition>(kith::markov_partition(temporary<kith::markov_partition>()));
  variable<kith::markov_partition>() = value<kith::markov_partition>();
  variable<kith::markov_partition>() = temporary<kith::markov_partition>();
  holds<kith::partition>(variable<kith::markov_partition>());
  holds<bool>(variable<kith::markov_partition>().hit_round_limit);
  gives<kith::markov_partition>(kith::markov_clustering(
      value<kith::csr_graph>(), value<kith::mcl_options>(), variable<kith::workspace>()));
  gives<kith::markov_partition>(
      kith::markov_clustering(value<kith::csr_graph>(), value<kith::mcl_options>()));
  gives<kith::markov_partition>(kith::markov_clustering(value<kith::csr_graph>()));
  gives<kith::markov_partition>(kith::markov_clustering(
      value<kith::csr_graph>(), {.inflation = value<double>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::markov_partition>(kith::markov_clustering(
        value<own_indexed_graph>(), value<kith::mcl_options>(), variable<kith::workspace>()));
  });
}

void use_partition_metis() {
  gives<kith::metis_options>(value<kith::metis_options>());
  gives<kith::metis_options>(
      {value<std::size_t>(), value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::metis_options>({.parts = value<std::size_t>(),
                              .random_seed = value<std::uint64_t>(),
                              .run = value<kith::run_options>()});
  gives<kith::metis_options>(kith::metis_options());
  gives<kith::metis_options>(kith::metis_options(value<kith::metis_options>()));
  gives<kith::metis_options>(kith::metis_options(temporary<kith::metis_options>()));
  variable<kith::metis_options>() = value<kith::metis_options>();
  variable<kith::metis_options>() = temporary<kith::metis_options>();
  holds<std::size_t>(variable<kith::metis_options>().parts);
  holds<std::uint64_t>(variable<kith::metis_options>().random_seed);
  holds<kith::run_options>(variable<kith::metis_options>().run);
  kith::validate(value<kith::metis_options>());
  gives<kith::partition>(
      kith::metis_partition(value<kith::csr_graph>(), value<kith::metis_options>()));
  gives<kith::partition>(kith::metis_partition(value<kith::csr_graph>()));
  gives<kith::partition>(
      kith::metis_partition(value<kith::csr_graph>(), {.parts = value<std::size_t>()}));
  static_assert(requires {
    gives<kith::partition>(
        kith::metis_partition(value<own_indexed_graph>(), value<kith::metis_options>()));
  });
}

void use_predict_churn() {
  gives<kith::churn_prediction>(value<kith::churn_prediction>());
  gives<kith::churn_prediction>({value<std::vector<kith::scored<kith::vertex>>>(),
                                 value<std::vector<kith::vertex>>(),
                                 value<kith::logistic_model>()});
  gives<kith::churn_prediction>({.risks = value<std::vector<kith::scored<kith::vertex>>>(),
                                 .hubs = value<std::vector<kith::vertex>>(),
                                 .regression = value<kith::logistic_model>()});
  gives<kith::churn_prediction>(kith::churn_prediction());
  gives<kith::churn_prediction>(kith::churn_prediction(value<kith::churn_prediction>()));
  gives<kith::churn_prediction>(kith::churn_prediction(temporary<kith::churn_prediction>()));
  variable<kith::churn_prediction>() = value<kith::churn_prediction>();
  variable<kith::churn_prediction>() = temporary<kith::churn_prediction>();
  holds<std::vector<kith::scored<kith::vertex>>>(variable<kith::churn_prediction>().risks);
  holds<std::vector<kith::vertex>>(variable<kith::churn_prediction>().hubs);
  holds<kith::logistic_model>(variable<kith::churn_prediction>().regression);
  gives<kith::churn_trial>(value<kith::churn_trial>());
  gives<kith::churn_trial>(
      {value<std::string>(), value<double>(), value<double>(), value<std::vector<double>>()});
  gives<kith::churn_trial>({.name = value<std::string>(),
                            .mean_vertices = value<double>(),
                            .auc = value<double>(),
                            .risks = value<std::vector<double>>()});
  gives<kith::churn_trial>(kith::churn_trial());
  gives<kith::churn_trial>(kith::churn_trial(value<kith::churn_trial>()));
  gives<kith::churn_trial>(kith::churn_trial(temporary<kith::churn_trial>()));
  variable<kith::churn_trial>() = value<kith::churn_trial>();
  variable<kith::churn_trial>() = temporary<kith::churn_trial>();
  holds<std::string>(variable<kith::churn_trial>().name);
  holds<double>(variable<kith::churn_trial>().mean_vertices);
  holds<double>(variable<kith::churn_trial>().auc);
  holds<std::vector<double>>(variable<kith::churn_trial>().risks);
  gives<kith::churn_study>(value<kith::churn_study>());
  gives<kith::churn_study>({value<std::vector<kith::vertex>>(), value<std::vector<bool>>(),
                            value<std::vector<kith::churn_trial>>(),
                            value<kith::logistic_model>()});
  gives<kith::churn_study>({.users = value<std::vector<kith::vertex>>(),
                            .churned = value<std::vector<bool>>(),
                            .trials = value<std::vector<kith::churn_trial>>(),
                            .regression = value<kith::logistic_model>()});
  gives<kith::churn_study>(kith::churn_study());
  gives<kith::churn_study>(kith::churn_study(value<kith::churn_study>()));
  gives<kith::churn_study>(kith::churn_study(temporary<kith::churn_study>()));
  variable<kith::churn_study>() = value<kith::churn_study>();
  variable<kith::churn_study>() = temporary<kith::churn_study>();
  holds<std::vector<kith::vertex>>(variable<kith::churn_study>().users);
  holds<std::vector<bool>>(variable<kith::churn_study>().churned);
  holds<std::vector<kith::churn_trial>>(variable<kith::churn_study>().trials);
  holds<kith::logistic_model>(variable<kith::churn_study>().regression);
  gives<kith::churn_prediction>(
      kith::predict_churn(value<kith::user_history>(), value<kith::churn_options>()));
  gives<kith::churn_prediction>(kith::predict_churn(value<kith::user_history>()));
  gives<kith::churn_prediction>(
      kith::predict_churn(value<kith::user_history>(), {.period = value<double>()}));
  gives<kith::churn_study>(
      kith::evaluate_churn(value<kith::user_history>(), value<kith::churn_options>()));
  gives<kith::churn_study>(kith::evaluate_churn(value<kith::user_history>()));
  gives<kith::churn_study>(
      kith::evaluate_churn(value<kith::user_history>(), {.period = value<double>()}));
}

void use_predict_churn_attributes() {
  gives<kith::user_history>(value<kith::user_history>());
  gives<kith::user_history>({value<kith::csr_graph>(), value<std::vector<kith::visit>>(),
                             value<std::vector<kith::interaction>>()});
  gives<kith::user_history>({.friends = value<kith::csr_graph>(),
                             .visits = value<std::vector<kith::visit>>(),
                             .interactions = value<std::vector<kith::interaction>>()});
  gives<kith::user_history>(kith::user_history());
  gives<kith::user_history>(kith::user_history(value<kith::user_history>()));
  gives<kith::user_history>(kith::user_history(temporary<kith::user_history>()));
  variable<kith::user_history>() = value<kith::user_history>();
  variable<kith::user_history>() = temporary<kith::user_history>();
  holds<kith::csr_graph>(variable<kith::user_history>().friends);
  holds<std::vector<kith::visit>>(variable<kith::user_history>().visits);
  holds<std::vector<kith::interaction>>(variable<kith::user_history>().interactions);
  holds<kith::active_party>(variable<kith::active_party>());
  gives<kith::active_party>(constant(kith::active_party::sender));
  gives<kith::active_party>(constant(kith::active_party::both));
  gives<kith::user_history>(
      kith::history_of(value<std::vector<kith::interaction>>(), value<kith::active_party>()));
  gives<kith::user_history>(kith::history_of(value<std::vector<kith::interaction>>()));
  holds<kith::churn_group>(variable<kith::churn_group>());
  gives<kith::churn_group>(constant(kith::churn_group::node));
  gives<kith::churn_group>(constant(kith::churn_group::local));
  gives<kith::churn_group>(constant(kith::churn_group::neighbors));
  gives<kith::churn_group>(constant(kith::churn_group::second_neighbors));
  gives<kith::churn_group>(constant(kith::churn_group::louvain));
  gives<kith::churn_options>(value<kith::churn_options>());
  gives<kith::churn_options>({value<double>(), value<std::optional<double>>(), value<std::size_t>(),
                              value<kith::circle_method>(), value<kith::learner>(),
                              value<std::vector<kith::churn_group>>(), value<std::size_t>(),
                              value<double>(), value<std::size_t>(), value<std::uint64_t>(),
                              value<kith::run_options>()});
  gives<kith::churn_options>({.period = value<double>(),
                              .until = value<std::optional<double>>(),
                              .max_degree = value<std::size_t>(),
                              .circle = value<kith::circle_method>(),
                              .learn = value<kith::learner>(),
                              .groups = value<std::vector<kith::churn_group>>(),
                              .max_rows = value<std::size_t>(),
                              .spread = value<double>(),
                              .spread_rounds = value<std::size_t>(),
                              .random_seed = value<std::uint64_t>(),
                              .run = value<kith::run_options>()});
  gives<kith::churn_options>(kith::churn_options());
  gives<kith::churn_options>(kith::churn_options(value<kith::churn_options>()));
  gives<kith::churn_options>(kith::churn_options(temporary<kith::churn_options>()));
  variable<kith::churn_options>() = value<kith::churn_options>();
  variable<kith::churn_options>() = temporary<kith::churn_options>();
  holds<double>(variable<kith::churn_options>().period);
  holds<std::optional<double>>(variable<kith::churn_options>().until);
  holds<std::size_t>(variable<kith::churn_options>().max_degree);
  holds<kith::circle_method>(variable<kith::churn_options>().circle);
  holds<kith::learner>(variable<kith::churn_options>().learn);
  holds<std::vector<kith::churn_group>>(variable<kith::churn_options>().groups);
  holds<std::size_t>(variable<kith::churn_options>().max_rows);
  holds<double>(variable<kith::churn_options>().spread);
  holds<std::size_t>(variable<kith::churn_options>().spread_rounds);
  holds<std::uint64_t>(variable<kith::churn_options>().random_seed);
  holds<kith::run_options>(variable<kith::churn_options>().run);
  kith::validate(value<kith::churn_options>());
  gives<kith::churn_table>(value<kith::churn_table>());
  gives<kith::churn_table>({value<std::vector<kith::vertex>>(), value<kith::number_rows>(),
                            value<kith::csr_graph>(), value<std::vector<kith::vertex>>()});
  gives<kith::churn_table>({.users = value<std::vector<kith::vertex>>(),
                            .rows = value<kith::number_rows>(),
                            .graph = value<kith::csr_graph>(),
                            .hubs = value<std::vector<kith::vertex>>()});
  gives<kith::churn_table>(kith::churn_table());
  gives<kith::churn_table>(kith::churn_table(value<kith::churn_table>()));
  gives<kith::churn_table>(kith::churn_table(temporary<kith::churn_table>()));
  variable<kith::churn_table>() = value<kith::churn_table>();
  variable<kith::churn_table>() = temporary<kith::churn_table>();
  holds<std::vector<kith::vertex>>(variable<kith::churn_table>().users);
  holds<kith::number_rows>(variable<kith::churn_table>().rows);
  holds<kith::csr_graph>(variable<kith::churn_table>().graph);
  holds<std::vector<kith::vertex>>(variable<kith::churn_table>().hubs);
  gives<std::vector<std::string>>(kith::churn_attribute_names());
  gives<kith::churn_table>(
      kith::churn_attributes(value<kith::user_history>(), value<kith::churn_options>()));
  gives<kith::churn_table>(kith::churn_attributes(value<kith::user_history>()));
  gives<kith::churn_table>(
      kith::churn_attributes(value<kith::user_history>(), {.period = value<double>()}));
}

void use_predict_circles() {
  static_assert(std::same_as<kith::circle_method, std::function<std::vector<kith::vertex>(
                                                      const kith::csr_graph&, kith::vertex user)>>);
  gives<kith::circle_method>(kith::by_ioloco(value<kith::ioloco_options>()));
  gives<kith::circle_method>(kith::by_ioloco());
  gives<kith::circle_method>(kith::by_ioloco({.min_size = value<std::size_t>()}));
  gives<kith::circle_method>(kith::by_greedy_growth(value<kith::greedy_options<>>()));
  gives<kith::circle_method>(kith::by_greedy_growth());
  gives<kith::circle_method>(kith::by_find_community(value<kith::find_options>()));
  gives<kith::circle_method>(kith::by_find_community());
  gives<kith::circle_method>(kith::by_find_community({.model = value<kith::community_model>()}));
}

void use_predict_forecast() {
  gives<kith::interaction_forecast>(value<kith::interaction_forecast>());
  gives<kith::interaction_forecast>({value<std::vector<kith::predicted_link>>(),
                                     value<kith::csr_graph>(), value<std::optional<double>>()});
  gives<kith::interaction_forecast>({.links = value<std::vector<kith::predicted_link>>(),
                                     .graph = value<kith::csr_graph>(),
                                     .alpha = value<std::optional<double>>()});
  gives<kith::interaction_forecast>(kith::interaction_forecast());
  gives<kith::interaction_forecast>(
      kith::interaction_forecast(value<kith::interaction_forecast>()));
  gives<kith::interaction_forecast>(
      kith::interaction_forecast(temporary<kith::interaction_forecast>()));
  variable<kith::interaction_forecast>() = value<kith::interaction_forecast>();
  variable<kith::interaction_forecast>() = temporary<kith::interaction_forecast>();
  holds<std::vector<kith::predicted_link>>(variable<kith::interaction_forecast>().links);
  holds<kith::csr_graph>(variable<kith::interaction_forecast>().graph);
  holds<std::optional<double>>(variable<kith::interaction_forecast>().alpha);
  gives<kith::interaction_forecast>(
      kith::forecast_interactions(value<kith::timeline>(), value<kith::forecast_options>()));
  gives<kith::interaction_forecast>(kith::forecast_interactions(value<kith::timeline>()));
  gives<kith::interaction_forecast>(
      kith::forecast_interactions(value<kith::timeline>(), {.method = value<kith::forecaster>()}));
  gives<std::vector<std::vector<kith::vertex>>>(
      kith::forecast_communities(value<kith::timeline>(), value<kith::forecast_options>()));
  gives<std::vector<std::vector<kith::vertex>>>(
      kith::forecast_communities(value<kith::timeline>()));
  gives<std::vector<std::vector<kith::vertex>>>(
      kith::forecast_communities(value<kith::timeline>(), {.method = value<kith::forecaster>()}));
}

void use_predict_forecast_evaluation() {
  gives<kith::forecast_evaluation>(value<kith::forecast_evaluation>());
  gives<kith::forecast_evaluation>(
      {value<kith::forecaster>(), value<std::optional<double>>(), value<std::optional<double>>(),
       value<std::optional<kith::set_agreement>>(), value<std::optional<double>>(), value<double>(),
       value<double>(), value<double>(), value<std::vector<kith::predicted_link>>(),
       value<std::vector<std::vector<kith::vertex>>>()});
  gives<kith::forecast_evaluation>(
      {.method = value<kith::forecaster>(),
       .auc = value<std::optional<double>>(),
       .auc_all_pairs = value<std::optional<double>>(),
       .edges = value<std::optional<kith::set_agreement>>(),
       .alpha = value<std::optional<double>>(),
       .membership_auc = value<double>(),
       .nmi = value<double>(),
       .jaccard = value<double>(),
       .links = value<std::vector<kith::predicted_link>>(),
       .communities = value<std::vector<std::vector<kith::vertex>>>()});
  gives<kith::forecast_evaluation>(kith::forecast_evaluation());
  gives<kith::forecast_evaluation>(kith::forecast_evaluation(value<kith::forecast_evaluation>()));
  gives<kith::forecast_evaluation>(
      kith::forecast_evaluation(temporary<kith::forecast_evaluation>()));
  variable<kith::forecast_evaluation>() = value<kith::forecast_evaluation>();
  variable<kith::forecast_evaluation>() = temporary<kith::forecast_evaluation>();
  holds<kith::forecaster>(variable<kith::forecast_evaluation>().method);
  holds<std::optional<double>>(variable<kith::forecast_evaluation>().auc);
  holds<std::optional<double>>(variable<kith::forecast_evaluation>().auc_all_pairs);
  holds<std::optional<kith::set_agreement>>(variable<kith::forecast_evaluation>().edges);
  holds<std::optional<double>>(variable<kith::forecast_evaluation>().alpha);
  holds<double>(variable<kith::forecast_evaluation>().membership_auc);
  holds<double>(variable<kith::forecast_evaluation>().nmi);
  holds<double>(variable<kith::forecast_evaluation>().jaccard);
  holds<std::vector<kith::predicted_link>>(variable<kith::forecast_evaluation>().links);
  holds<std::vector<std::vector<kith::vertex>>>(variable<kith::forecast_evaluation>().communities);
  gives<std::vector<kith::forecast_evaluation>>(
      kith::evaluate_forecasts(value<kith::timeline>(), value<kith::forecast_options>()));
  gives<std::vector<kith::forecast_evaluation>>(kith::evaluate_forecasts(value<kith::timeline>()));
  gives<std::vector<kith::forecast_evaluation>>(
      kith::evaluate_forecasts(value<kith::timeline>(), {.method = value<kith::forecaster>()}));
}

void use_predict_forecast_past() {
  holds<kith::forecaster>(variable<kith::forecaster>());
  gives<kith::forecaster>(constant(kith::forecaster::last));
  gives<kith::forecaster>(constant(kith::forecaster::similarity));
  gives<kith::forecaster>(constant(kith::forecaster::supervised));
  gives<kith::forecaster>(constant(kith::forecaster::direct));
  gives<kith::forecast_options>(value<kith::forecast_options>());
  gives<kith::forecast_options>({value<kith::forecaster>(), value<std::size_t>(),
                                 value<kith::circle_method>(), value<kith::learner>(),
                                 value<std::function<double(kith::vertex, kith::vertex)>>(),
                                 value<std::size_t>(), value<std::size_t>(), value<std::size_t>(),
                                 value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::forecast_options>(
      {.method = value<kith::forecaster>(),
       .memory = value<std::size_t>(),
       .circle = value<kith::circle_method>(),
       .learn = value<kith::learner>(),
       .attribute_similarity = value<std::function<double(kith::vertex, kith::vertex)>>(),
       .max_degree = value<std::size_t>(),
       .max_rows = value<std::size_t>(),
       .restarts = value<std::size_t>(),
       .random_seed = value<std::uint64_t>(),
       .run = value<kith::run_options>()});
  gives<kith::forecast_options>(kith::forecast_options());
  gives<kith::forecast_options>(kith::forecast_options(value<kith::forecast_options>()));
  gives<kith::forecast_options>(kith::forecast_options(temporary<kith::forecast_options>()));
  variable<kith::forecast_options>() = value<kith::forecast_options>();
  variable<kith::forecast_options>() = temporary<kith::forecast_options>();
  holds<kith::forecaster>(variable<kith::forecast_options>().method);
  holds<std::size_t>(variable<kith::forecast_options>().memory);
  holds<kith::circle_method>(variable<kith::forecast_options>().circle);
  holds<kith::learner>(variable<kith::forecast_options>().learn);
  holds<std::function<double(kith::vertex, kith::vertex)>>(
      variable<kith::forecast_options>().attribute_similarity);
  holds<std::size_t>(variable<kith::forecast_options>().max_degree);
  holds<std::size_t>(variable<kith::forecast_options>().max_rows);
  holds<std::size_t>(variable<kith::forecast_options>().restarts);
  holds<std::uint64_t>(variable<kith::forecast_options>().random_seed);
  holds<kith::run_options>(variable<kith::forecast_options>().run);
  kith::validate(value<kith::forecast_options>());
}

void use_predict_link_choice() {
  holds<kith::link_choice_rule>(variable<kith::link_choice_rule>());
  gives<kith::link_choice_rule>(constant(kith::link_choice_rule::cross_validation));
  gives<kith::link_choice_rule>(constant(kith::link_choice_rule::slope));
  gives<kith::link_slopes>(value<kith::link_slopes>());
  gives<kith::link_slopes>({value<double>(), value<double>()});
  gives<kith::link_slopes>({.linked = value<double>(), .unlinked = value<double>()});
  gives<kith::link_slopes>(kith::link_slopes());
  gives<kith::link_slopes>(kith::link_slopes(value<kith::link_slopes>()));
  gives<kith::link_slopes>(kith::link_slopes(temporary<kith::link_slopes>()));
  variable<kith::link_slopes>() = value<kith::link_slopes>();
  variable<kith::link_slopes>() = temporary<kith::link_slopes>();
  holds<double>(variable<kith::link_slopes>().linked);
  holds<double>(variable<kith::link_slopes>().unlinked);
  gives<kith::link_merit>(value<kith::link_merit>());
  gives<kith::link_merit>(
      {value<kith::link_method>(), value<double>(), value<std::optional<kith::link_slopes>>()});
  gives<kith::link_merit>({.method = value<kith::link_method>(),
                           .merit = value<double>(),
                           .slopes = value<std::optional<kith::link_slopes>>()});
  gives<kith::link_merit>(kith::link_merit());
  gives<kith::link_merit>(kith::link_merit(value<kith::link_merit>()));
  gives<kith::link_merit>(kith::link_merit(temporary<kith::link_merit>()));
  variable<kith::link_merit>() = value<kith::link_merit>();
  variable<kith::link_merit>() = temporary<kith::link_merit>();
  holds<kith::link_method>(variable<kith::link_merit>().method);
  holds<double>(variable<kith::link_merit>().merit);
  holds<std::optional<kith::link_slopes>>(variable<kith::link_merit>().slopes);
  gives<kith::link_choice>(value<kith::link_choice>());
  gives<kith::link_choice>({value<kith::link_method>(), value<std::vector<kith::link_merit>>()});
  gives<kith::link_choice>(
      {.best = value<kith::link_method>(), .merits = value<std::vector<kith::link_merit>>()});
  gives<kith::link_choice>(kith::link_choice());
  gives<kith::link_choice>(kith::link_choice(value<kith::link_choice>()));
  gives<kith::link_choice>(kith::link_choice(temporary<kith::link_choice>()));
  variable<kith::link_choice>() = value<kith::link_choice>();
  variable<kith::link_choice>() = temporary<kith::link_choice>();
  holds<kith::link_method>(variable<kith::link_choice>().best);
  holds<std::vector<kith::link_merit>>(variable<kith::link_choice>().merits);
  gives<kith::link_choice_evaluation>(value<kith::link_choice_evaluation>());
  gives<kith::link_choice_evaluation>(
      {value<double>(), value<double>(), value<std::vector<kith::link_method>>()});
  gives<kith::link_choice_evaluation>({.precision = value<double>(),
                                       .auroc = value<double>(),
                                       .chosen = value<std::vector<kith::link_method>>()});
  gives<kith::link_choice_evaluation>(kith::link_choice_evaluation());
  gives<kith::link_choice_evaluation>(
      kith::link_choice_evaluation(value<kith::link_choice_evaluation>()));
  gives<kith::link_choice_evaluation>(
      kith::link_choice_evaluation(temporary<kith::link_choice_evaluation>()));
  variable<kith::link_choice_evaluation>() = value<kith::link_choice_evaluation>();
  variable<kith::link_choice_evaluation>() = temporary<kith::link_choice_evaluation>();
  holds<double>(variable<kith::link_choice_evaluation>().precision);
  holds<double>(variable<kith::link_choice_evaluation>().auroc);
  holds<std::vector<kith::link_method>>(variable<kith::link_choice_evaluation>().chosen);
  gives<kith::link_choice>(kith::choose_link_method(value<kith::csr_graph>(),
                                                    value<kith::link_choice_rule>(),
                                                    value<kith::link_study_options>()));
  gives<kith::link_choice>(
      kith::choose_link_method(value<kith::csr_graph>(), value<kith::link_choice_rule>()));
  gives<kith::link_choice>(
      kith::choose_link_method(value<kith::csr_graph>(), value<kith::link_choice_rule>(),
                               {.methods = value<std::vector<kith::link_method>>()}));
  static_assert(requires {
    gives<kith::link_choice>(kith::choose_link_method(value<own_indexed_graph>(),
                                                      value<kith::link_choice_rule>(),
                                                      value<kith::link_study_options>()));
  });
  gives<kith::link_choice_evaluation>(
      kith::evaluate_link_choice(value<kith::csr_graph>(), value<kith::link_choice_rule>(),
                                 value<kith::link_study_options>()));
  gives<kith::link_choice_evaluation>(
      kith::evaluate_link_choice(value<kith::csr_graph>(), value<kith::link_choice_rule>()));
  gives<kith::link_choice_evaluation>(
      kith::evaluate_link_choice(value<kith::csr_graph>(), value<kith::link_choice_rule>(),
                                 {.methods = value<std::vector<kith::link_method>>()}));
  static_assert(requires {
    gives<kith::link_choice_evaluation>(
        kith::evaluate_link_choice(value<own_indexed_graph>(), value<kith::link_choice_rule>(),
                                   value<kith::link_study_options>()));
  });
}

void use_predict_link_evaluation() {
  gives<std::vector<kith::link_method>>(kith::standard_link_methods());
  gives<kith::link_study_options>(value<kith::link_study_options>());
  gives<kith::link_study_options>({value<std::vector<kith::link_method>>(), value<kith::cover>(),
                                   value<std::size_t>(), value<std::size_t>(),
                                   value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::link_study_options>({.methods = value<std::vector<kith::link_method>>(),
                                   .communities = value<kith::cover>(),
                                   .folds = value<std::size_t>(),
                                   .non_edges = value<std::size_t>(),
                                   .random_seed = value<std::uint64_t>(),
                                   .run = value<kith::run_options>()});
  gives<kith::link_study_options>(kith::link_study_options());
  gives<kith::link_study_options>(kith::link_study_options(value<kith::link_study_options>()));
  gives<kith::link_study_options>(kith::link_study_options(temporary<kith::link_study_options>()));
  variable<kith::link_study_options>() = value<kith::link_study_options>();
  variable<kith::link_study_options>() = temporary<kith::link_study_options>();
  holds<std::vector<kith::link_method>>(variable<kith::link_study_options>().methods);
  holds<kith::cover>(variable<kith::link_study_options>().communities);
  holds<std::size_t>(variable<kith::link_study_options>().folds);
  holds<std::size_t>(variable<kith::link_study_options>().non_edges);
  holds<std::uint64_t>(variable<kith::link_study_options>().random_seed);
  holds<kith::run_options>(variable<kith::link_study_options>().run);
  kith::validate(value<kith::link_study_options>());
  gives<kith::link_evaluation>(value<kith::link_evaluation>());
  gives<kith::link_evaluation>({value<kith::link_method>(), value<double>(), value<double>(),
                                value<std::vector<kith::predicted_link>>()});
  gives<kith::link_evaluation>({.method = value<kith::link_method>(),
                                .precision = value<double>(),
                                .auroc = value<double>(),
                                .predicted = value<std::vector<kith::predicted_link>>()});
  gives<kith::link_evaluation>(kith::link_evaluation());
  gives<kith::link_evaluation>(kith::link_evaluation(value<kith::link_evaluation>()));
  gives<kith::link_evaluation>(kith::link_evaluation(temporary<kith::link_evaluation>()));
  variable<kith::link_evaluation>() = value<kith::link_evaluation>();
  variable<kith::link_evaluation>() = temporary<kith::link_evaluation>();
  holds<kith::link_method>(variable<kith::link_evaluation>().method);
  holds<double>(variable<kith::link_evaluation>().precision);
  holds<double>(variable<kith::link_evaluation>().auroc);
  holds<std::vector<kith::predicted_link>>(variable<kith::link_evaluation>().predicted);
  gives<std::vector<kith::link_evaluation>>(
      kith::evaluate_links(value<kith::csr_graph>(), value<kith::link_study_options>()));
  gives<std::vector<kith::link_evaluation>>(kith::evaluate_links(value<kith::csr_graph>()));
  gives<std::vector<kith::link_evaluation>>(kith::evaluate_links(
      value<kith::csr_graph>(), {.methods = value<std::vector<kith::link_method>>()}));
  static_assert(requires {
    gives<std::vector<kith::link_evaluation>>(
        kith::evaluate_links(value<own_indexed_graph>(), value<kith::link_study_options>()));
  });
  gives<std::vector<kith::link_evaluation>>(kith::evaluate_links(
      value<kith::csr_graph>(), value<kith::csr_graph>(), value<kith::link_study_options>()));
  gives<std::vector<kith::link_evaluation>>(
      kith::evaluate_links(value<kith::csr_graph>(), value<kith::csr_graph>()));
  gives<std::vector<kith::link_evaluation>>(
      kith::evaluate_links(value<kith::csr_graph>(), value<kith::csr_graph>(),
                           {.methods = value<std::vector<kith::link_method>>()}));
  static_assert(requires {
    gives<std::vector<kith::link_evaluation>>(kith::evaluate_links(
        value<own_indexed_graph>(), value<own_indexed_graph>(), value<kith::link_study_options>()));
  });
}

void use_predict_link_metrics() {
  holds<kith::link_metric>(variable<kith::link_metric>());
  gives<kith::link_metric>(constant(kith::link_metric::cn));
  gives<kith::link_metric>(constant(kith::link_metric::jaccard));
  gives<kith::link_metric>(constant(kith::link_metric::sorensen));
  gives<kith::link_metric>(constant(kith::link_metric::lhn));
  gives<kith::link_metric>(constant(kith::link_metric::ra));
  gives<kith::link_metric>(constant(kith::link_metric::adamic_adar));
  gives<kith::link_metric>(constant(kith::link_metric::cn1));
  gives<kith::link_metric>(constant(kith::link_metric::cn2));
  gives<kith::link_metric>(constant(kith::link_metric::cn3));
  gives<kith::link_metric>(constant(kith::link_metric::cn_edge1));
  gives<kith::link_metric>(constant(kith::link_metric::cn_edge2));
  gives<kith::link_metric>(constant(kith::link_metric::ra1));
  gives<kith::link_metric>(constant(kith::link_metric::ra_edge1));
  holds<kith::community_basis>(variable<kith::community_basis>());
  gives<kith::community_basis>(constant(kith::community_basis::automatic));
  gives<kith::community_basis>(constant(kith::community_basis::louvain));
  gives<kith::community_basis>(constant(kith::community_basis::infomap));
  gives<kith::community_basis>(constant(kith::community_basis::link_communities));
  gives<kith::community_basis>(constant(kith::community_basis::given));
  gives<kith::link_method>(value<kith::link_method>());
  gives<kith::link_method>({value<kith::link_metric>(), value<kith::community_basis>()});
  gives<kith::link_method>(
      {.metric = value<kith::link_metric>(), .basis = value<kith::community_basis>()});
  gives<kith::link_method>(kith::link_method());
  gives<kith::link_method>(kith::link_method(value<kith::link_method>()));
  gives<kith::link_method>(kith::link_method(temporary<kith::link_method>()));
  variable<kith::link_method>() = value<kith::link_method>();
  variable<kith::link_method>() = temporary<kith::link_method>();
  holds<kith::link_metric>(variable<kith::link_method>().metric);
  holds<kith::community_basis>(variable<kith::link_method>().basis);
  gives<bool>(value<kith::link_method>() == variable<kith::link_method>());
  gives<kith::predicted_link>(value<kith::predicted_link>());
  gives<kith::predicted_link>({value<kith::vertex>(), value<kith::vertex>(), value<double>()});
  gives<kith::predicted_link>(
      {.from = value<kith::vertex>(), .to = value<kith::vertex>(), .score = value<double>()});
  gives<kith::predicted_link>(kith::predicted_link());
  gives<kith::predicted_link>(kith::predicted_link(value<kith::predicted_link>()));
  gives<kith::predicted_link>(kith::predicted_link(temporary<kith::predicted_link>()));
  variable<kith::predicted_link>() = value<kith::predicted_link>();
  variable<kith::predicted_link>() = temporary<kith::predicted_link>();
  holds<kith::vertex>(variable<kith::predicted_link>().from);
  holds<kith::vertex>(variable<kith::predicted_link>().to);
  holds<double>(variable<kith::predicted_link>().score);
  gives<bool>(value<kith::predicted_link>() == variable<kith::predicted_link>());
  gives<bool>(kith::uses_communities(value<kith::link_metric>()));
}

void use_predict_links() {
  gives<kith::link_options>(value<kith::link_options>());
  gives<kith::link_options>({value<kith::link_method>(), value<std::size_t>(), value<kith::cover>(),
                             value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::link_options>({.method = value<kith::link_method>(),
                             .top = value<std::size_t>(),
                             .communities = value<kith::cover>(),
                             .random_seed = value<std::uint64_t>(),
                             .run = value<kith::run_options>()});
  gives<kith::link_options>(kith::link_options());
  gives<kith::link_options>(kith::link_options(value<kith::link_options>()));
  gives<kith::link_options>(kith::link_options(temporary<kith::link_options>()));
  variable<kith::link_options>() = value<kith::link_options>();
  variable<kith::link_options>() = temporary<kith::link_options>();
  holds<kith::link_method>(variable<kith::link_options>().method);
  holds<std::size_t>(variable<kith::link_options>().top);
  holds<kith::cover>(variable<kith::link_options>().communities);
  holds<std::uint64_t>(variable<kith::link_options>().random_seed);
  holds<kith::run_options>(variable<kith::link_options>().run);
  kith::validate(value<kith::link_options>());
  gives<std::vector<kith::predicted_link>>(kith::predict_links(
      value<kith::csr_graph>(), value<kith::link_options>(), variable<kith::workspace>()));
  gives<std::vector<kith::predicted_link>>(
      kith::predict_links(value<kith::csr_graph>(), value<kith::link_options>()));
  gives<std::vector<kith::predicted_link>>(kith::predict_links(value<kith::csr_graph>()));
  gives<std::vector<kith::predicted_link>>(
      kith::predict_links(value<kith::csr_graph>(), {.method = value<kith::link_method>()},
                          variable<kith::workspace>()));
  static_assert(requires {
    gives<std::vector<kith::predicted_link>>(kith::predict_links(
        value<own_indexed_graph>(), value<kith::link_options>(), variable<kith::workspace>()));
  });
  gives<std::vector<kith::predicted_link>>(
      kith::predict_links_from(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                               value<kith::link_options>(), variable<kith::workspace>()));
  gives<std::vector<kith::predicted_link>>(
      kith::predict_links_from(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                               value<kith::link_options>()));
  gives<std::vector<kith::predicted_link>>(
      kith::predict_links_from(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<std::vector<kith::predicted_link>>(
      kith::predict_links_from(value<kith::csr_graph>(), value<vertices>(),
                               value<kith::link_options>(), variable<kith::workspace>()));
  gives<std::vector<kith::predicted_link>>(kith::predict_links_from(
      value<kith::csr_graph>(), {value<kith::vertex>()}, {.method = value<kith::link_method>()},
      variable<kith::workspace>()));
  static_assert(requires {
    gives<std::vector<kith::predicted_link>>(kith::predict_links_from(
        value<own_indexed_graph>(), value<kith::seeds_of<own_indexed_graph>>(),
        value<kith::link_options>(), variable<kith::workspace>()));
  });
  gives<std::vector<double>>(kith::score_links(
      value<kith::csr_graph>(), value<std::span<const std::pair<kith::vertex, kith::vertex>>>(),
      value<kith::link_options>()));
  gives<std::vector<double>>(kith::score_links(
      value<kith::csr_graph>(), value<std::span<const std::pair<kith::vertex, kith::vertex>>>()));
  gives<std::vector<double>>(kith::score_links(
      value<kith::csr_graph>(), value<std::vector<std::pair<kith::vertex, kith::vertex>>>(),
      value<kith::link_options>()));
  gives<std::vector<double>>(kith::score_links(
      value<kith::csr_graph>(), value<std::span<const std::pair<kith::vertex, kith::vertex>>>(),
      {.method = value<kith::link_method>()}));
  static_assert(requires {
    gives<std::vector<double>>(kith::score_links(
        value<own_indexed_graph>(), value<std::span<const std::pair<kith::vertex, kith::vertex>>>(),
        value<kith::link_options>()));
  });
}

void use_predict_recommend() {
  holds<kith::recommender>(variable<kith::recommender>());
  gives<kith::recommender>(constant(kith::recommender::lcr));
  gives<kith::recommender>(constant(kith::recommender::wlcr));
  gives<kith::recommender>(constant(kith::recommender::first_circle));
  gives<kith::recommender>(constant(kith::recommender::popular));
  holds<kith::rating_scale>(variable<kith::rating_scale>());
  gives<kith::rating_scale>(constant(kith::rating_scale::raw));
  gives<kith::rating_scale>(constant(kith::rating_scale::logarithmic));
  gives<kith::rating_scale>(constant(kith::rating_scale::binary));
  gives<kith::recommend_options>(value<kith::recommend_options>());
  gives<kith::recommend_options>(
      {value<kith::recommender>(), value<std::size_t>(), value<kith::circle_method>(),
       value<std::function<double(std::size_t)>>(), value<kith::rating_scale>(), value<bool>(),
       value<kith::run_options>()});
  gives<kith::recommend_options>({.method = value<kith::recommender>(),
                                  .top = value<std::size_t>(),
                                  .circle = value<kith::circle_method>(),
                                  .weighting = value<std::function<double(std::size_t)>>(),
                                  .scale = value<kith::rating_scale>(),
                                  .fill = value<bool>(),
                                  .run = value<kith::run_options>()});
  gives<kith::recommend_options>(kith::recommend_options());
  gives<kith::recommend_options>(kith::recommend_options(value<kith::recommend_options>()));
  gives<kith::recommend_options>(kith::recommend_options(temporary<kith::recommend_options>()));
  variable<kith::recommend_options>() = value<kith::recommend_options>();
  variable<kith::recommend_options>() = temporary<kith::recommend_options>();
  holds<kith::recommender>(variable<kith::recommend_options>().method);
  holds<std::size_t>(variable<kith::recommend_options>().top);
  holds<kith::circle_method>(variable<kith::recommend_options>().circle);
  holds<std::function<double(std::size_t)>>(variable<kith::recommend_options>().weighting);
  holds<kith::rating_scale>(variable<kith::recommend_options>().scale);
  holds<bool>(variable<kith::recommend_options>().fill);
  holds<kith::run_options>(variable<kith::recommend_options>().run);
  kith::validate(value<kith::recommend_options>());
  gives<kith::recommended_item>(value<kith::recommended_item>());
  gives<kith::recommended_item>({value<std::uint32_t>(), value<double>()});
  gives<kith::recommended_item>({.item = value<std::uint32_t>(), .score = value<double>()});
  gives<kith::recommended_item>(kith::recommended_item());
  gives<kith::recommended_item>(kith::recommended_item(value<kith::recommended_item>()));
  gives<kith::recommended_item>(kith::recommended_item(temporary<kith::recommended_item>()));
  variable<kith::recommended_item>() = value<kith::recommended_item>();
  variable<kith::recommended_item>() = temporary<kith::recommended_item>();
  holds<std::uint32_t>(variable<kith::recommended_item>().item);
  holds<double>(variable<kith::recommended_item>().score);
  gives<bool>(value<kith::recommended_item>() == variable<kith::recommended_item>());
  gives<kith::recommendation>(value<kith::recommendation>());
  gives<kith::recommendation>(
      {value<kith::vertex>(), value<std::vector<kith::recommended_item>>(), value<std::size_t>()});
  gives<kith::recommendation>({.user = value<kith::vertex>(),
                               .items = value<std::vector<kith::recommended_item>>(),
                               .advisers = value<std::size_t>()});
  gives<kith::recommendation>(kith::recommendation());
  gives<kith::recommendation>(kith::recommendation(value<kith::recommendation>()));
  gives<kith::recommendation>(kith::recommendation(temporary<kith::recommendation>()));
  variable<kith::recommendation>() = value<kith::recommendation>();
  variable<kith::recommendation>() = temporary<kith::recommendation>();
  holds<kith::vertex>(variable<kith::recommendation>().user);
  holds<std::vector<kith::recommended_item>>(variable<kith::recommendation>().items);
  holds<std::size_t>(variable<kith::recommendation>().advisers);
  gives<bool>(value<kith::recommendation>() == variable<kith::recommendation>());
  gives<std::vector<kith::recommendation>>(
      kith::recommend(value<kith::csr_graph>(), value<std::span<const kith::rating>>(),
                      value<std::span<const kith::vertex>>(), value<kith::recommend_options>()));
  gives<std::vector<kith::recommendation>>(kith::recommend(value<kith::csr_graph>(),
                                                           value<std::span<const kith::rating>>(),
                                                           value<std::span<const kith::vertex>>()));
  gives<std::vector<kith::recommendation>>(
      kith::recommend(value<kith::csr_graph>(), value<std::vector<kith::rating>>(),
                      value<std::vector<kith::vertex>>(), value<kith::recommend_options>()));
  gives<std::vector<kith::recommendation>>(kith::recommend(
      value<kith::csr_graph>(), value<std::span<const kith::rating>>(),
      value<std::span<const kith::vertex>>(), {.method = value<kith::recommender>()}));
  static_assert(requires {
    gives<std::vector<kith::recommendation>>(
        kith::recommend(value<own_indexed_graph>(), value<std::span<const kith::rating>>(),
                        value<std::span<const kith::vertex>>(), value<kith::recommend_options>()));
  });
}

void use_predict_recommend_evaluation() {
  gives<kith::split_options>(value<kith::split_options>());
  gives<kith::split_options>({value<double>(), value<std::uint64_t>()});
  gives<kith::split_options>({.held_back = value<double>(), .random_seed = value<std::uint64_t>()});
  gives<kith::split_options>(kith::split_options());
  gives<kith::split_options>(kith::split_options(value<kith::split_options>()));
  gives<kith::split_options>(kith::split_options(temporary<kith::split_options>()));
  variable<kith::split_options>() = value<kith::split_options>();
  variable<kith::split_options>() = temporary<kith::split_options>();
  holds<double>(variable<kith::split_options>().held_back);
  holds<std::uint64_t>(variable<kith::split_options>().random_seed);
  kith::validate(value<kith::split_options>());
  gives<kith::rating_split>(value<kith::rating_split>());
  gives<kith::rating_split>(
      {value<std::vector<kith::rating>>(), value<std::vector<kith::rating>>()});
  gives<kith::rating_split>({.training = value<std::vector<kith::rating>>(),
                             .held_back = value<std::vector<kith::rating>>()});
  gives<kith::rating_split>(kith::rating_split());
  gives<kith::rating_split>(kith::rating_split(value<kith::rating_split>()));
  gives<kith::rating_split>(kith::rating_split(temporary<kith::rating_split>()));
  variable<kith::rating_split>() = value<kith::rating_split>();
  variable<kith::rating_split>() = temporary<kith::rating_split>();
  holds<std::vector<kith::rating>>(variable<kith::rating_split>().training);
  holds<std::vector<kith::rating>>(variable<kith::rating_split>().held_back);
  gives<kith::recommend_evaluation>(value<kith::recommend_evaluation>());
  gives<kith::recommend_evaluation>({value<double>(), value<double>(), value<double>(),
                                     value<double>(), value<double>(), value<double>(),
                                     value<std::vector<kith::recommendation>>()});
  gives<kith::recommend_evaluation>({.precision = value<double>(),
                                     .recall = value<double>(),
                                     .map = value<double>(),
                                     .normalized_map = value<double>(),
                                     .mean_advisers = value<double>(),
                                     .coverage = value<double>(),
                                     .lists = value<std::vector<kith::recommendation>>()});
  gives<kith::recommend_evaluation>(kith::recommend_evaluation());
  gives<kith::recommend_evaluation>(
      kith::recommend_evaluation(value<kith::recommend_evaluation>()));
  gives<kith::recommend_evaluation>(
      kith::recommend_evaluation(temporary<kith::recommend_evaluation>()));
  variable<kith::recommend_evaluation>() = value<kith::recommend_evaluation>();
  variable<kith::recommend_evaluation>() = temporary<kith::recommend_evaluation>();
  holds<double>(variable<kith::recommend_evaluation>().precision);
  holds<double>(variable<kith::recommend_evaluation>().recall);
  holds<double>(variable<kith::recommend_evaluation>().map);
  holds<double>(variable<kith::recommend_evaluation>().normalized_map);
  holds<double>(variable<kith::recommend_evaluation>().mean_advisers);
  holds<double>(variable<kith::recommend_evaluation>().coverage);
  holds<std::vector<kith::recommendation>>(variable<kith::recommend_evaluation>().lists);
  gives<double>(value<kith::recommend_evaluation>().f_beta(value<double>()));
  gives<double>(value<kith::recommend_evaluation>().f_beta());
  gives<kith::rating_split>(
      kith::split_ratings(value<std::span<const kith::rating>>(), value<kith::split_options>()));
  gives<kith::rating_split>(kith::split_ratings(value<std::span<const kith::rating>>()));
  gives<kith::rating_split>(
      kith::split_ratings(value<std::vector<kith::rating>>(), value<kith::split_options>()));
  gives<kith::rating_split>(
      kith::split_ratings(value<std::span<const kith::rating>>(), {.held_back = value<double>()}));
  gives<kith::recommend_evaluation>(kith::evaluate_recommendations(
      value<kith::csr_graph>(), value<kith::rating_split>(), value<kith::recommend_options>()));
  gives<kith::recommend_evaluation>(
      kith::evaluate_recommendations(value<kith::csr_graph>(), value<kith::rating_split>()));
  gives<kith::recommend_evaluation>(
      kith::evaluate_recommendations(value<kith::csr_graph>(), value<kith::rating_split>(),
                                     {.method = value<kith::recommender>()}));
  static_assert(requires {
    gives<kith::recommend_evaluation>(kith::evaluate_recommendations(
        value<own_indexed_graph>(), value<kith::rating_split>(), value<kith::recommend_options>()));
  });
}

void use_predict_timeline() {
  gives<kith::timeline_options>(value<kith::timeline_options>());
  gives<kith::timeline_options>({value<std::optional<double>>(), value<std::size_t>(),
                                 value<std::optional<double>>(), value<std::optional<double>>(),
                                 value<bool>(), value<kith::run_options>()});
  gives<kith::timeline_options>({.period = value<std::optional<double>>(),
                                 .snapshots = value<std::size_t>(),
                                 .from = value<std::optional<double>>(),
                                 .until = value<std::optional<double>>(),
                                 .cumulative = value<bool>(),
                                 .run = value<kith::run_options>()});
  gives<kith::timeline_options>(kith::timeline_options());
  gives<kith::timeline_options>(kith::timeline_options(value<kith::timeline_options>()));
  gives<kith::timeline_options>(kith::timeline_options(temporary<kith::timeline_options>()));
  variable<kith::timeline_options>() = value<kith::timeline_options>();
  variable<kith::timeline_options>() = temporary<kith::timeline_options>();
  holds<std::optional<double>>(variable<kith::timeline_options>().period);
  holds<std::size_t>(variable<kith::timeline_options>().snapshots);
  holds<std::optional<double>>(variable<kith::timeline_options>().from);
  holds<std::optional<double>>(variable<kith::timeline_options>().until);
  holds<bool>(variable<kith::timeline_options>().cumulative);
  holds<kith::run_options>(variable<kith::timeline_options>().run);
  kith::validate(value<kith::timeline_options>());
  gives<kith::timeline>(value<kith::timeline>());
  gives<kith::timeline>(
      {value<std::vector<kith::csr_graph>>(), value<std::vector<double>>(), value<bool>()});
  gives<kith::timeline>({.snapshots = value<std::vector<kith::csr_graph>>(),
                         .ends = value<std::vector<double>>(),
                         .is_cumulative = value<bool>()});
  gives<kith::timeline>(kith::timeline());
  gives<kith::timeline>(kith::timeline(value<kith::timeline>()));
  gives<kith::timeline>(kith::timeline(temporary<kith::timeline>()));
  variable<kith::timeline>() = value<kith::timeline>();
  variable<kith::timeline>() = temporary<kith::timeline>();
  holds<std::vector<kith::csr_graph>>(variable<kith::timeline>().snapshots);
  holds<std::vector<double>>(variable<kith::timeline>().ends);
  holds<bool>(variable<kith::timeline>().is_cumulative);
  gives<kith::timeline>(kith::timeline_of(value<std::span<const kith::interaction>>(),
                                          value<kith::timeline_options>()));
  gives<kith::timeline>(kith::timeline_of(value<std::span<const kith::interaction>>()));
  gives<kith::timeline>(
      kith::timeline_of(value<std::vector<kith::interaction>>(), value<kith::timeline_options>()));
  gives<kith::timeline>(kith::timeline_of(value<std::span<const kith::interaction>>(),
                                          {.period = value<std::optional<double>>()}));
}

void use_predict_tracking() {
  holds<kith::community_change>(variable<kith::community_change>());
  gives<kith::community_change>(constant(kith::community_change::continuation));
  gives<kith::community_change>(constant(kith::community_change::birth));
  gives<kith::community_change>(constant(kith::community_change::death));
  gives<kith::community_change>(constant(kith::community_change::merge));
  gives<kith::community_change>(constant(kith::community_change::split));
  gives<kith::community_event>(value<kith::community_event>());
  gives<kith::community_event>({value<std::size_t>(), value<kith::community_change>(),
                                value<std::vector<std::size_t>>(),
                                value<std::vector<std::size_t>>()});
  gives<kith::community_event>({.step = value<std::size_t>(),
                                .change = value<kith::community_change>(),
                                .before = value<std::vector<std::size_t>>(),
                                .after = value<std::vector<std::size_t>>()});
  gives<kith::community_event>(kith::community_event());
  gives<kith::community_event>(kith::community_event(value<kith::community_event>()));
  gives<kith::community_event>(kith::community_event(temporary<kith::community_event>()));
  variable<kith::community_event>() = value<kith::community_event>();
  variable<kith::community_event>() = temporary<kith::community_event>();
  holds<std::size_t>(variable<kith::community_event>().step);
  holds<kith::community_change>(variable<kith::community_event>().change);
  holds<std::vector<std::size_t>>(variable<kith::community_event>().before);
  holds<std::vector<std::size_t>>(variable<kith::community_event>().after);
  gives<bool>(value<kith::community_event>() == variable<kith::community_event>());
  gives<std::vector<kith::community_event>>(kith::track_communities(
      value<std::span<const kith::cover>>(), value<kith::similarity_options>()));
  gives<std::vector<kith::community_event>>(
      kith::track_communities(value<std::span<const kith::cover>>()));
  gives<std::vector<kith::community_event>>(kith::track_communities(
      value<std::vector<kith::cover>>(), value<kith::similarity_options>()));
  gives<std::vector<kith::community_event>>(kith::track_communities(
      value<std::span<const kith::cover>>(), {.min_jaccard = value<double>()}));
}

void use_proximity_auc_map() {
  gives<kith::auc_map_options>(value<kith::auc_map_options>());
  gives<kith::auc_map_options>(
      {value<int>(), value<double>(), value<int>(), value<kith::progress_callback>()});
  gives<kith::auc_map_options>({.length = value<int>(),
                                .delta = value<double>(),
                                .intervals = value<int>(),
                                .progress = value<kith::progress_callback>()});
  gives<kith::auc_map_options>(kith::auc_map_options());
  gives<kith::auc_map_options>(kith::auc_map_options(value<kith::auc_map_options>()));
  gives<kith::auc_map_options>(kith::auc_map_options(temporary<kith::auc_map_options>()));
  variable<kith::auc_map_options>() = value<kith::auc_map_options>();
  variable<kith::auc_map_options>() = temporary<kith::auc_map_options>();
  holds<int>(variable<kith::auc_map_options>().length);
  holds<double>(variable<kith::auc_map_options>().delta);
  holds<int>(variable<kith::auc_map_options>().intervals);
  holds<kith::progress_callback>(variable<kith::auc_map_options>().progress);
  gives<kith::auc_map>(value<kith::auc_map>());
  gives<kith::auc_map>({value<std::vector<double>>(), value<std::vector<double>>(),
                        value<std::vector<std::vector<double>>>()});
  gives<kith::auc_map>({.alphas = value<std::vector<double>>(),
                        .betas = value<std::vector<double>>(),
                        .aucs = value<std::vector<std::vector<double>>>()});
  gives<kith::auc_map>(kith::auc_map());
  gives<kith::auc_map>(kith::auc_map(value<kith::auc_map>()));
  gives<kith::auc_map>(kith::auc_map(temporary<kith::auc_map>()));
  variable<kith::auc_map>() = value<kith::auc_map>();
  variable<kith::auc_map>() = temporary<kith::auc_map>();
  holds<std::vector<double>>(variable<kith::auc_map>().alphas);
  holds<std::vector<double>>(variable<kith::auc_map>().betas);
  holds<std::vector<std::vector<double>>>(variable<kith::auc_map>().aucs);
  gives<kith::auc_map>(kith::map_auc(value<kith::csr_graph>(),
                                     value<kith::seeds_of<kith::csr_graph>>(),
                                     value<kith::auc_map_options>(), variable<kith::workspace>()));
  gives<kith::auc_map>(kith::map_auc(value<kith::csr_graph>(),
                                     value<kith::seeds_of<kith::csr_graph>>(),
                                     value<kith::auc_map_options>()));
  gives<kith::auc_map>(
      kith::map_auc(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::auc_map>(kith::map_auc(value<kith::csr_graph>(), value<vertices>(),
                                     value<kith::auc_map_options>(), variable<kith::workspace>()));
  gives<kith::auc_map>(kith::map_auc(value<kith::csr_graph>(), {value<kith::vertex>()},
                                     {.length = value<int>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::auc_map>(kith::map_auc(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                                       value<kith::auc_map_options>(),
                                       variable<kith::workspace>()));
  });
}

void use_proximity_carryover() {
  gives<kith::carryover_result<kith::vertex>>(value<kith::carryover_result<kith::vertex>>());
  gives<kith::carryover_result<kith::vertex>>(
      {value<kith::ranking<kith::vertex>>(), value<std::size_t>(), value<bool>()});
  gives<kith::carryover_result<kith::vertex>>({.scores = value<kith::ranking<kith::vertex>>(),
                                               .rounds = value<std::size_t>(),
                                               .hit_round_limit = value<bool>()});
  gives<kith::carryover_result<kith::vertex>>(kith::carryover_result<kith::vertex>());
  gives<kith::carryover_result<kith::vertex>>(
      kith::carryover_result<kith::vertex>(value<kith::carryover_result<kith::vertex>>()));
  gives<kith::carryover_result<kith::vertex>>(
      kith::carryover_result<kith::vertex>(temporary<kith::carryover_result<kith::vertex>>()));
  variable<kith::carryover_result<kith::vertex>>() = value<kith::carryover_result<kith::vertex>>();
  variable<kith::carryover_result<kith::vertex>>() =
      temporary<kith::carryover_result<kith::vertex>>();
  holds<kith::ranking<kith::vertex>>(variable<kith::carryover_result<kith::vertex>>().scores);
  holds<std::size_t>(variable<kith::carryover_result<kith::vertex>>().rounds);
  holds<bool>(variable<kith::carryover_result<kith::vertex>>().hit_round_limit);
  kith::carryover_from_each(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<std::function<void(std::size_t, kith::carryover_result<kith::vertex>)>>(),
      value<kith::carryover_options>(), value<kith::run_options>(), variable<kith::workspace>());
  kith::carryover_from_each(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<std::function<void(std::size_t, kith::carryover_result<kith::vertex>)>>(),
      value<kith::carryover_options>(), value<kith::run_options>());
  kith::carryover_from_each(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<std::function<void(std::size_t, kith::carryover_result<kith::vertex>)>>(),
      value<kith::carryover_options>());
  kith::carryover_from_each(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<std::function<void(std::size_t, kith::carryover_result<kith::vertex>)>>());
  kith::carryover_from_each(
      value<kith::csr_graph>(), value<vertices>(),
      value<std::function<void(std::size_t, kith::carryover_result<kith::vertex>)>>(),
      value<kith::carryover_options>(), value<kith::run_options>(), variable<kith::workspace>());
  kith::carryover_from_each(
      value<kith::csr_graph>(), {value<kith::vertex>()},
      value<std::function<void(std::size_t, kith::carryover_result<kith::vertex>)>>(),
      {.tolerance = value<double>()}, {.threads = value<int>()}, variable<kith::workspace>());
  static_assert(requires {
    kith::carryover_from_each(
        value<own_graph>(), value<kith::seeds_of<own_graph>>(),
        value<std::function<void(std::size_t, kith::carryover_result<std::string>)>>(),
        value<kith::carryover_options>(), value<kith::run_options>(), variable<kith::workspace>());
  });
  gives<kith::carryover_result<kith::vertex>>(
      kith::carryover(value<kith::csr_graph>(), value<kith::vertex>(),
                      value<kith::carryover_options>(), variable<kith::workspace>()));
  gives<kith::carryover_result<kith::vertex>>(kith::carryover(
      value<kith::csr_graph>(), value<kith::vertex>(), value<kith::carryover_options>()));
  gives<kith::carryover_result<kith::vertex>>(
      kith::carryover(value<kith::csr_graph>(), value<kith::vertex>()));
  gives<kith::carryover_result<kith::vertex>>(
      kith::carryover(value<kith::csr_graph>(), value<kith::vertex>(),
                      {.tolerance = value<double>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::carryover_result<kith::vertex_t<own_graph>>>(
        kith::carryover(value<own_graph>(), value<kith::vertex_t<own_graph>>(),
                        value<kith::carryover_options>(), variable<kith::workspace>()));
  });
}

void use_proximity_carryover_kernel() {
  gives<kith::carryover_options>(value<kith::carryover_options>());
  gives<kith::carryover_options>({value<double>(), value<std::size_t>()});
  gives<kith::carryover_options>(
      {.tolerance = value<double>(), .max_rounds = value<std::size_t>()});
  gives<kith::carryover_options>(kith::carryover_options());
  gives<kith::carryover_options>(kith::carryover_options(value<kith::carryover_options>()));
  gives<kith::carryover_options>(kith::carryover_options(temporary<kith::carryover_options>()));
  variable<kith::carryover_options>() = value<kith::carryover_options>();
  variable<kith::carryover_options>() = temporary<kith::carryover_options>();
  holds<double>(variable<kith::carryover_options>().tolerance);
  holds<std::size_t>(variable<kith::carryover_options>().max_rounds);
  kith::validate(value<kith::carryover_options>());
}

void use_proximity_cut() {
  holds<kith::cut_rule>(variable<kith::cut_rule>());
  gives<kith::cut_rule>(constant(kith::cut_rule::automatic));
  gives<kith::cut_rule>(constant(kith::cut_rule::contrast));
  gives<kith::cut_rule>(constant(kith::cut_rule::curvature));
  gives<kith::cut_rule>(constant(kith::cut_rule::slope));
  gives<kith::cut_rule>(constant(kith::cut_rule::recall));
  gives<kith::cut_rule>(constant(kith::cut_rule::conductance));
  gives<kith::cut_rule>(constant(kith::cut_rule::size));
  gives<kith::cut_options>(value<kith::cut_options>());
  gives<kith::cut_options>({value<kith::cut_rule>(), value<std::size_t>()});
  gives<kith::cut_options>({.rule = value<kith::cut_rule>(), .size = value<std::size_t>()});
  gives<kith::cut_options>(kith::cut_options());
  gives<kith::cut_options>(kith::cut_options(value<kith::cut_options>()));
  gives<kith::cut_options>(kith::cut_options(temporary<kith::cut_options>()));
  variable<kith::cut_options>() = value<kith::cut_options>();
  variable<kith::cut_options>() = temporary<kith::cut_options>();
  holds<kith::cut_rule>(variable<kith::cut_options>().rule);
  holds<std::size_t>(variable<kith::cut_options>().size);
  kith::validate(value<kith::cut_options>());
  gives<kith::community<kith::vertex>>(
      kith::cut_ranking(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                        value<kith::ranking<kith::vertex>>(), value<kith::cut_options>(),
                        variable<kith::workspace>()));
  gives<kith::community<kith::vertex>>(
      kith::cut_ranking(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                        value<kith::ranking<kith::vertex>>(), value<kith::cut_options>()));
  gives<kith::community<kith::vertex>>(kith::cut_ranking(value<kith::csr_graph>(),
                                                         value<kith::seeds_of<kith::csr_graph>>(),
                                                         value<kith::ranking<kith::vertex>>()));
  gives<kith::community<kith::vertex>>(kith::cut_ranking(
      value<kith::csr_graph>(), value<vertices>(), value<kith::ranking<kith::vertex>>(),
      value<kith::cut_options>(), variable<kith::workspace>()));
  gives<kith::community<kith::vertex>>(kith::cut_ranking(
      value<kith::csr_graph>(), {value<kith::vertex>()}, value<kith::ranking<kith::vertex>>(),
      {.rule = value<kith::cut_rule>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::community<kith::vertex_t<own_graph>>>(
        kith::cut_ranking(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                          value<kith::ranking<kith::vertex_t<own_graph>>>(),
                          value<kith::cut_options>(), variable<kith::workspace>()));
  });
}

void use_proximity_heat_kernel() {
  gives<kith::heat_kernel_options>(value<kith::heat_kernel_options>());
  gives<kith::heat_kernel_options>({value<double>(), value<double>()});
  gives<kith::heat_kernel_options>({.time = value<double>(), .tolerance = value<double>()});
  gives<kith::heat_kernel_options>(kith::heat_kernel_options());
  gives<kith::heat_kernel_options>(kith::heat_kernel_options(value<kith::heat_kernel_options>()));
  gives<kith::heat_kernel_options>(
      kith::heat_kernel_options(temporary<kith::heat_kernel_options>()));
  variable<kith::heat_kernel_options>() = value<kith::heat_kernel_options>();
  variable<kith::heat_kernel_options>() = temporary<kith::heat_kernel_options>();
  holds<double>(variable<kith::heat_kernel_options>().time);
  holds<double>(variable<kith::heat_kernel_options>().tolerance);
  kith::validate(value<kith::heat_kernel_options>());
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_heat_kernel(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                                value<kith::heat_kernel_options>(), variable<kith::workspace>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_heat_kernel(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                                value<kith::heat_kernel_options>()));
  gives<kith::ranking<kith::vertex>>(kith::rank_by_heat_kernel(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_heat_kernel(value<kith::csr_graph>(), value<vertices>(),
                                value<kith::heat_kernel_options>(), variable<kith::workspace>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_heat_kernel(value<kith::csr_graph>(), {value<kith::vertex>()},
                                {.time = value<double>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::ranking<kith::vertex_t<own_graph>>>(
        kith::rank_by_heat_kernel(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                                  value<kith::heat_kernel_options>(), variable<kith::workspace>()));
  });
}

void use_proximity_lexrank() {
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_lexrank(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                            value<kith::walk_options>(), variable<kith::workspace>()));
  gives<kith::ranking<kith::vertex>>(kith::rank_by_lexrank(value<kith::csr_graph>(),
                                                           value<kith::seeds_of<kith::csr_graph>>(),
                                                           value<kith::walk_options>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_lexrank(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_lexrank(value<kith::csr_graph>(), value<vertices>(),
                            value<kith::walk_options>(), variable<kith::workspace>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_lexrank(value<kith::csr_graph>(), {value<kith::vertex>()},
                            {.steps = value<int>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::ranking<kith::vertex_t<own_graph>>>(
        kith::rank_by_lexrank(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                              value<kith::walk_options>(), variable<kith::workspace>()));
  });
}

void use_proximity_options() {
  holds<kith::proximity>(variable<kith::proximity>());
  gives<kith::proximity>(constant(kith::proximity::non_backtracking));
  gives<kith::proximity>(constant(kith::proximity::katz));
  gives<kith::proximity>(constant(kith::proximity::distance));
  gives<kith::proximity>(constant(kith::proximity::centerpiece));
  gives<kith::proximity>(constant(kith::proximity::carryover));
  holds<kith::combination>(variable<kith::combination>());
  gives<kith::combination>(constant(kith::combination::best_pair));
  gives<kith::combination>(constant(kith::combination::product));
  gives<kith::combination>(constant(kith::combination::minimum));
  gives<kith::combination>(constant(kith::combination::geometric_mean));
  gives<kith::combination>(constant(kith::combination::mean));
  holds<kith::grid_search>(variable<kith::grid_search>());
  gives<kith::grid_search>(constant(kith::grid_search::coarse_to_fine));
  gives<kith::grid_search>(constant(kith::grid_search::exhaustive));
  gives<kith::path_parameters>(value<kith::path_parameters>());
  gives<kith::path_parameters>({value<double>(), value<double>(), value<int>(), value<double>()});
  gives<kith::path_parameters>({.alpha = value<double>(),
                                .beta = value<double>(),
                                .length = value<int>(),
                                .delta = value<double>()});
  gives<kith::path_parameters>(kith::path_parameters());
  gives<kith::path_parameters>(kith::path_parameters(value<kith::path_parameters>()));
  gives<kith::path_parameters>(kith::path_parameters(temporary<kith::path_parameters>()));
  variable<kith::path_parameters>() = value<kith::path_parameters>();
  variable<kith::path_parameters>() = temporary<kith::path_parameters>();
  holds<double>(variable<kith::path_parameters>().alpha);
  holds<double>(variable<kith::path_parameters>().beta);
  holds<int>(variable<kith::path_parameters>().length);
  holds<double>(variable<kith::path_parameters>().delta);
  gives<bool>(value<kith::path_parameters>() == variable<kith::path_parameters>());
  gives<kith::parameter_grid>(value<kith::parameter_grid>());
  gives<kith::parameter_grid>({value<std::vector<double>>(), value<std::vector<double>>(),
                               value<std::vector<int>>(), value<std::vector<double>>(),
                               value<kith::grid_search>()});
  gives<kith::parameter_grid>({.alpha = value<std::vector<double>>(),
                               .beta = value<std::vector<double>>(),
                               .length = value<std::vector<int>>(),
                               .delta = value<std::vector<double>>(),
                               .search = value<kith::grid_search>()});
  gives<kith::parameter_grid>(kith::parameter_grid());
  gives<kith::parameter_grid>(kith::parameter_grid(value<kith::parameter_grid>()));
  gives<kith::parameter_grid>(kith::parameter_grid(temporary<kith::parameter_grid>()));
  variable<kith::parameter_grid>() = value<kith::parameter_grid>();
  variable<kith::parameter_grid>() = temporary<kith::parameter_grid>();
  holds<std::vector<double>>(variable<kith::parameter_grid>().alpha);
  holds<std::vector<double>>(variable<kith::parameter_grid>().beta);
  holds<std::vector<int>>(variable<kith::parameter_grid>().length);
  holds<std::vector<double>>(variable<kith::parameter_grid>().delta);
  holds<kith::grid_search>(variable<kith::parameter_grid>().search);
  gives<kith::centerpiece_options>(value<kith::centerpiece_options>());
  gives<kith::centerpiece_options>({value<double>(), value<double>(), value<double>()});
  gives<kith::centerpiece_options>(
      {.restart = value<double>(), .normalization = value<double>(), .tolerance = value<double>()});
  gives<kith::centerpiece_options>(kith::centerpiece_options());
  gives<kith::centerpiece_options>(kith::centerpiece_options(value<kith::centerpiece_options>()));
  gives<kith::centerpiece_options>(
      kith::centerpiece_options(temporary<kith::centerpiece_options>()));
  variable<kith::centerpiece_options>() = value<kith::centerpiece_options>();
  variable<kith::centerpiece_options>() = temporary<kith::centerpiece_options>();
  holds<double>(variable<kith::centerpiece_options>().restart);
  holds<double>(variable<kith::centerpiece_options>().normalization);
  holds<double>(variable<kith::centerpiece_options>().tolerance);
  gives<kith::proximity_options>(value<kith::proximity_options>());
  gives<kith::proximity_options>({value<kith::proximity>(), value<kith::parameter_grid>(),
                                  value<kith::centerpiece_options>(),
                                  value<kith::carryover_options>(), value<kith::combination>(),
                                  value<std::size_t>(), value<kith::run_options>()});
  gives<kith::proximity_options>({.measure = value<kith::proximity>(),
                                  .grid = value<kith::parameter_grid>(),
                                  .centerpiece = value<kith::centerpiece_options>(),
                                  .carryover = value<kith::carryover_options>(),
                                  .combine = value<kith::combination>(),
                                  .best = value<std::size_t>(),
                                  .run = value<kith::run_options>()});
  gives<kith::proximity_options>(kith::proximity_options());
  gives<kith::proximity_options>(kith::proximity_options(value<kith::proximity_options>()));
  gives<kith::proximity_options>(kith::proximity_options(temporary<kith::proximity_options>()));
  variable<kith::proximity_options>() = value<kith::proximity_options>();
  variable<kith::proximity_options>() = temporary<kith::proximity_options>();
  holds<kith::proximity>(variable<kith::proximity_options>().measure);
  holds<kith::parameter_grid>(variable<kith::proximity_options>().grid);
  holds<kith::centerpiece_options>(variable<kith::proximity_options>().centerpiece);
  holds<kith::carryover_options>(variable<kith::proximity_options>().carryover);
  holds<kith::combination>(variable<kith::proximity_options>().combine);
  holds<std::size_t>(variable<kith::proximity_options>().best);
  holds<kith::run_options>(variable<kith::proximity_options>().run);
  kith::validate(value<kith::parameter_grid>());
  kith::validate(value<kith::centerpiece_options>());
  kith::validate(value<kith::proximity_options>());
}

void use_proximity_pagerank() {
  gives<kith::pagerank_options>(value<kith::pagerank_options>());
  gives<kith::pagerank_options>({value<int>(), value<double>()});
  gives<kith::pagerank_options>({.steps = value<int>(), .damping = value<double>()});
  gives<kith::pagerank_options>(kith::pagerank_options());
  gives<kith::pagerank_options>(kith::pagerank_options(value<kith::pagerank_options>()));
  gives<kith::pagerank_options>(kith::pagerank_options(temporary<kith::pagerank_options>()));
  variable<kith::pagerank_options>() = value<kith::pagerank_options>();
  variable<kith::pagerank_options>() = temporary<kith::pagerank_options>();
  holds<int>(variable<kith::pagerank_options>().steps);
  holds<double>(variable<kith::pagerank_options>().damping);
  kith::validate(value<kith::pagerank_options>());
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_pagerank(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                             value<kith::pagerank_options>(), variable<kith::workspace>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_pagerank(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                             value<kith::pagerank_options>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_pagerank(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_pagerank(value<kith::csr_graph>(), value<vertices>(),
                             value<kith::pagerank_options>(), variable<kith::workspace>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_pagerank(value<kith::csr_graph>(), {value<kith::vertex>()},
                             {.steps = value<int>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::ranking<kith::vertex_t<own_graph>>>(
        kith::rank_by_pagerank(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                               value<kith::pagerank_options>(), variable<kith::workspace>()));
  });
}

void use_proximity_path_batch() {
  kith::count_paths_from_each(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<std::function<void(std::size_t, kith::path_counts<kith::vertex>)>>(),
      value<kith::path_options>(), value<kith::run_options>(), variable<kith::workspace>());
  kith::count_paths_from_each(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<std::function<void(std::size_t, kith::path_counts<kith::vertex>)>>(),
      value<kith::path_options>(), value<kith::run_options>());
  kith::count_paths_from_each(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<std::function<void(std::size_t, kith::path_counts<kith::vertex>)>>(),
      value<kith::path_options>());
  kith::count_paths_from_each(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<std::function<void(std::size_t, kith::path_counts<kith::vertex>)>>());
  kith::count_paths_from_each(
      value<kith::csr_graph>(), value<vertices>(),
      value<std::function<void(std::size_t, kith::path_counts<kith::vertex>)>>(),
      value<kith::path_options>(), value<kith::run_options>(), variable<kith::workspace>());
  kith::count_paths_from_each(
      value<kith::csr_graph>(), {value<kith::vertex>()},
      value<std::function<void(std::size_t, kith::path_counts<kith::vertex>)>>(),
      {.length = value<int>()}, {.threads = value<int>()}, variable<kith::workspace>());
  static_assert(requires {
    kith::count_paths_from_each(
        value<own_graph>(), value<kith::seeds_of<own_graph>>(),
        value<std::function<void(std::size_t, kith::path_counts<std::string>)>>(),
        value<kith::path_options>(), value<kith::run_options>(), variable<kith::workspace>());
  });
}

void use_proximity_path_counts() {
  gives<kith::path_options>(value<kith::path_options>());
  gives<kith::path_options>({value<int>(), value<bool>()});
  gives<kith::path_options>({.length = value<int>(), .backtracking = value<bool>()});
  gives<kith::path_options>(kith::path_options());
  gives<kith::path_options>(kith::path_options(value<kith::path_options>()));
  gives<kith::path_options>(kith::path_options(temporary<kith::path_options>()));
  variable<kith::path_options>() = value<kith::path_options>();
  variable<kith::path_options>() = temporary<kith::path_options>();
  holds<int>(variable<kith::path_options>().length);
  holds<bool>(variable<kith::path_options>().backtracking);
  gives<kith::path_counts<kith::vertex>>(value<kith::path_counts<kith::vertex>>());
  gives<kith::path_counts<kith::vertex>>(
      {value<std::vector<kith::vertex>>(), value<Eigen::MatrixXd>()});
  gives<kith::path_counts<kith::vertex>>(
      {.vertices = value<std::vector<kith::vertex>>(), .counts = value<Eigen::MatrixXd>()});
  gives<kith::path_counts<kith::vertex>>(kith::path_counts<kith::vertex>());
  gives<kith::path_counts<kith::vertex>>(
      kith::path_counts<kith::vertex>(value<kith::path_counts<kith::vertex>>()));
  gives<kith::path_counts<kith::vertex>>(
      kith::path_counts<kith::vertex>(temporary<kith::path_counts<kith::vertex>>()));
  variable<kith::path_counts<kith::vertex>>() = value<kith::path_counts<kith::vertex>>();
  variable<kith::path_counts<kith::vertex>>() = temporary<kith::path_counts<kith::vertex>>();
  holds<std::vector<kith::vertex>>(variable<kith::path_counts<kith::vertex>>().vertices);
  holds<Eigen::MatrixXd>(variable<kith::path_counts<kith::vertex>>().counts);
  kith::validate(value<kith::path_options>());
  gives<kith::path_counts<kith::vertex>>(
      kith::count_paths(value<kith::csr_graph>(), value<kith::vertex>(),
                        value<kith::path_options>(), variable<kith::workspace>()));
  gives<kith::path_counts<kith::vertex>>(kith::count_paths(
      value<kith::csr_graph>(), value<kith::vertex>(), value<kith::path_options>()));
  gives<kith::path_counts<kith::vertex>>(
      kith::count_paths(value<kith::csr_graph>(), value<kith::vertex>()));
  gives<kith::path_counts<kith::vertex>>(
      kith::count_paths(value<kith::csr_graph>(), value<kith::vertex>(), {.length = value<int>()},
                        variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::path_counts<kith::vertex_t<own_graph>>>(
        kith::count_paths(value<own_graph>(), value<kith::vertex_t<own_graph>>(),
                          value<kith::path_options>(), variable<kith::workspace>()));
  });
}

void use_proximity_push() {
  gives<kith::push_options>(value<kith::push_options>());
  gives<kith::push_options>({value<double>(), value<double>()});
  gives<kith::push_options>({.damping = value<double>(), .tolerance = value<double>()});
  gives<kith::push_options>(kith::push_options());
  gives<kith::push_options>(kith::push_options(value<kith::push_options>()));
  gives<kith::push_options>(kith::push_options(temporary<kith::push_options>()));
  variable<kith::push_options>() = value<kith::push_options>();
  variable<kith::push_options>() = temporary<kith::push_options>();
  holds<double>(variable<kith::push_options>().damping);
  holds<double>(variable<kith::push_options>().tolerance);
  kith::validate(value<kith::push_options>());
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_push(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                         value<kith::push_options>(), variable<kith::workspace>()));
  gives<kith::ranking<kith::vertex>>(kith::rank_by_push(value<kith::csr_graph>(),
                                                        value<kith::seeds_of<kith::csr_graph>>(),
                                                        value<kith::push_options>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_push(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::ranking<kith::vertex>>(kith::rank_by_push(value<kith::csr_graph>(), value<vertices>(),
                                                        value<kith::push_options>(),
                                                        variable<kith::workspace>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_push(value<kith::csr_graph>(), {value<kith::vertex>()},
                         {.damping = value<double>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::ranking<kith::vertex_t<own_graph>>>(
        kith::rank_by_push(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                           value<kith::push_options>(), variable<kith::workspace>()));
  });
}

void use_proximity_rank() {
  gives<kith::proximity_ranking<kith::vertex>>(value<kith::proximity_ranking<kith::vertex>>());
  gives<kith::proximity_ranking<kith::vertex>>(
      {value<kith::ranking<kith::vertex>>(), value<std::vector<kith::seed_report<kith::vertex>>>(),
       value<std::vector<kith::vertex>>(), value<kith::combination>()});
  gives<kith::proximity_ranking<kith::vertex>>(
      {.scores = value<kith::ranking<kith::vertex>>(),
       .seeds = value<std::vector<kith::seed_report<kith::vertex>>>(),
       .combined = value<std::vector<kith::vertex>>(),
       .combined_by = value<kith::combination>()});
  gives<kith::proximity_ranking<kith::vertex>>(kith::proximity_ranking<kith::vertex>());
  gives<kith::proximity_ranking<kith::vertex>>(
      kith::proximity_ranking<kith::vertex>(value<kith::proximity_ranking<kith::vertex>>()));
  gives<kith::proximity_ranking<kith::vertex>>(
      kith::proximity_ranking<kith::vertex>(temporary<kith::proximity_ranking<kith::vertex>>()));
  variable<kith::proximity_ranking<kith::vertex>>() =
      value<kith::proximity_ranking<kith::vertex>>();
  variable<kith::proximity_ranking<kith::vertex>>() =
      temporary<kith::proximity_ranking<kith::vertex>>();
  holds<kith::ranking<kith::vertex>>(variable<kith::proximity_ranking<kith::vertex>>().scores);
  holds<std::vector<kith::seed_report<kith::vertex>>>(
      variable<kith::proximity_ranking<kith::vertex>>().seeds);
  holds<std::vector<kith::vertex>>(variable<kith::proximity_ranking<kith::vertex>>().combined);
  holds<kith::combination>(variable<kith::proximity_ranking<kith::vertex>>().combined_by);
  gives<bool>(value<kith::proximity_ranking<kith::vertex>>() ==
              variable<kith::proximity_ranking<kith::vertex>>());
  gives<kith::proximity_ranking<kith::vertex>>(
      kith::rank_by_proximity(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                              value<kith::proximity_options>(), variable<kith::workspace>()));
  gives<kith::proximity_ranking<kith::vertex>>(
      kith::rank_by_proximity(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                              value<kith::proximity_options>()));
  gives<kith::proximity_ranking<kith::vertex>>(
      kith::rank_by_proximity(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::proximity_ranking<kith::vertex>>(
      kith::rank_by_proximity(value<kith::csr_graph>(), value<vertices>(),
                              value<kith::proximity_options>(), variable<kith::workspace>()));
  gives<kith::proximity_ranking<kith::vertex>>(
      kith::rank_by_proximity(value<kith::csr_graph>(), {value<kith::vertex>()},
                              {.measure = value<kith::proximity>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::proximity_ranking<kith::vertex_t<own_graph>>>(
        kith::rank_by_proximity(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                                value<kith::proximity_options>(), variable<kith::workspace>()));
  });
}

void use_proximity_seed_scores() {
  gives<kith::seed_report<kith::vertex>>(value<kith::seed_report<kith::vertex>>());
  gives<kith::seed_report<kith::vertex>>({value<kith::vertex>(), value<double>(),
                                          value<std::optional<kith::path_parameters>>(),
                                          value<bool>()});
  gives<kith::seed_report<kith::vertex>>(
      {.vertex = value<kith::vertex>(),
       .auc = value<double>(),
       .parameters = value<std::optional<kith::path_parameters>>(),
       .hit_round_limit = value<bool>()});
  gives<kith::seed_report<kith::vertex>>(kith::seed_report<kith::vertex>());
  gives<kith::seed_report<kith::vertex>>(
      kith::seed_report<kith::vertex>(value<kith::seed_report<kith::vertex>>()));
  gives<kith::seed_report<kith::vertex>>(
      kith::seed_report<kith::vertex>(temporary<kith::seed_report<kith::vertex>>()));
  variable<kith::seed_report<kith::vertex>>() = value<kith::seed_report<kith::vertex>>();
  variable<kith::seed_report<kith::vertex>>() = temporary<kith::seed_report<kith::vertex>>();
  holds<kith::vertex>(variable<kith::seed_report<kith::vertex>>().vertex);
  holds<double>(variable<kith::seed_report<kith::vertex>>().auc);
  holds<std::optional<kith::path_parameters>>(
      variable<kith::seed_report<kith::vertex>>().parameters);
  holds<bool>(variable<kith::seed_report<kith::vertex>>().hit_round_limit);
  gives<bool>(value<kith::seed_report<kith::vertex>>() ==
              variable<kith::seed_report<kith::vertex>>());
}

void use_proximity_sweep() {
  static_assert(kith::sweep_objective<own_objective>);
  gives<kith::lowest_conductance>(value<kith::lowest_conductance>());
  gives<kith::lowest_conductance>(kith::lowest_conductance());
  gives<kith::lowest_conductance>(kith::lowest_conductance(value<kith::lowest_conductance>()));
  gives<kith::lowest_conductance>(kith::lowest_conductance(temporary<kith::lowest_conductance>()));
  variable<kith::lowest_conductance>() = value<kith::lowest_conductance>();
  variable<kith::lowest_conductance>() = temporary<kith::lowest_conductance>();
  gives<double>(value<kith::lowest_conductance>()(value<kith::set_totals>()));
  gives<double>(constant(kith::lowest_conductance::volume_horizon));
  gives<kith::highest_modularity>(value<kith::highest_modularity>());
  gives<kith::highest_modularity>(kith::highest_modularity());
  gives<kith::highest_modularity>(kith::highest_modularity(value<kith::highest_modularity>()));
  gives<kith::highest_modularity>(kith::highest_modularity(temporary<kith::highest_modularity>()));
  variable<kith::highest_modularity>() = value<kith::highest_modularity>();
  variable<kith::highest_modularity>() = temporary<kith::highest_modularity>();
  gives<double>(value<kith::highest_modularity>()(value<kith::set_totals>()));
  gives<kith::swept_community<kith::vertex>>(value<kith::swept_community<kith::vertex>>());
  gives<kith::swept_community<kith::vertex>>(
      {value<kith::community<kith::vertex>>(), value<double>()});
  gives<kith::swept_community<kith::vertex>>({.cost = value<double>()});
  gives<kith::swept_community<kith::vertex>>(kith::swept_community<kith::vertex>());
  gives<kith::swept_community<kith::vertex>>(
      kith::swept_community<kith::vertex>(value<kith::swept_community<kith::vertex>>()));
  gives<kith::swept_community<kith::vertex>>(
      kith::swept_community<kith::vertex>(temporary<kith::swept_community<kith::vertex>>()));
  variable<kith::swept_community<kith::vertex>>() = value<kith::swept_community<kith::vertex>>();
  variable<kith::swept_community<kith::vertex>>() =
      temporary<kith::swept_community<kith::vertex>>();
  holds<kith::community<kith::vertex>>(variable<kith::swept_community<kith::vertex>>());
  holds<double>(variable<kith::swept_community<kith::vertex>>().cost);
  gives<bool>(value<kith::swept_community<kith::vertex>>() ==
              variable<kith::swept_community<kith::vertex>>());
  gives<kith::swept_community<kith::vertex>>(
      kith::sweep(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                  value<kith::ranking<kith::vertex>>(), value<kith::lowest_conductance>(),
                  variable<kith::workspace>()));
  gives<kith::swept_community<kith::vertex>>(
      kith::sweep(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                  value<kith::ranking<kith::vertex>>(), value<kith::lowest_conductance>()));
  gives<kith::swept_community<kith::vertex>>(kith::sweep(value<kith::csr_graph>(),
                                                         value<kith::seeds_of<kith::csr_graph>>(),
                                                         value<kith::ranking<kith::vertex>>()));
  gives<kith::swept_community<kith::vertex>>(
      kith::sweep(value<kith::csr_graph>(), value<vertices>(), value<kith::ranking<kith::vertex>>(),
                  value<kith::lowest_conductance>(), variable<kith::workspace>()));
  gives<kith::swept_community<kith::vertex>>(kith::sweep(
      value<kith::csr_graph>(), {value<kith::vertex>()}, value<kith::ranking<kith::vertex>>(),
      value<kith::lowest_conductance>(), variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::swept_community<kith::vertex_t<own_graph>>>(
        kith::sweep(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                    value<kith::ranking<kith::vertex_t<own_graph>>>(), value<own_objective>(),
                    variable<kith::workspace>()));
  });
  gives<kith::ranking<kith::vertex>>(
      kith::per_degree(value<kith::csr_graph>(), value<kith::ranking<kith::vertex>>()));
  static_assert(requires {
    gives<kith::ranking<kith::vertex_t<own_graph>>>(
        kith::per_degree(value<own_graph>(), value<kith::ranking<kith::vertex_t<own_graph>>>()));
  });
}

void use_proximity_walk() {
  gives<kith::walk_options>(value<kith::walk_options>());
  gives<kith::walk_options>({value<int>()});
  gives<kith::walk_options>({.steps = value<int>()});
  gives<kith::walk_options>(kith::walk_options());
  gives<kith::walk_options>(kith::walk_options(value<kith::walk_options>()));
  gives<kith::walk_options>(kith::walk_options(temporary<kith::walk_options>()));
  variable<kith::walk_options>() = value<kith::walk_options>();
  variable<kith::walk_options>() = temporary<kith::walk_options>();
  holds<int>(variable<kith::walk_options>().steps);
  gives<kith::walk_embedding<kith::vertex>>(value<kith::walk_embedding<kith::vertex>>());
  gives<kith::walk_embedding<kith::vertex>>(
      {value<std::vector<kith::vertex>>(), value<Eigen::MatrixXd>()});
  gives<kith::walk_embedding<kith::vertex>>(
      {.vertices = value<std::vector<kith::vertex>>(), .probabilities = value<Eigen::MatrixXd>()});
  gives<kith::walk_embedding<kith::vertex>>(kith::walk_embedding<kith::vertex>());
  gives<kith::walk_embedding<kith::vertex>>(
      kith::walk_embedding<kith::vertex>(value<kith::walk_embedding<kith::vertex>>()));
  gives<kith::walk_embedding<kith::vertex>>(
      kith::walk_embedding<kith::vertex>(temporary<kith::walk_embedding<kith::vertex>>()));
  variable<kith::walk_embedding<kith::vertex>>() = value<kith::walk_embedding<kith::vertex>>();
  variable<kith::walk_embedding<kith::vertex>>() = temporary<kith::walk_embedding<kith::vertex>>();
  holds<std::vector<kith::vertex>>(variable<kith::walk_embedding<kith::vertex>>().vertices);
  holds<Eigen::MatrixXd>(variable<kith::walk_embedding<kith::vertex>>().probabilities);
  kith::validate(value<kith::walk_options>());
  gives<kith::walk_embedding<kith::vertex>>(
      kith::embed_walks(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                        value<kith::walk_options>(), variable<kith::workspace>()));
  gives<kith::walk_embedding<kith::vertex>>(
      kith::embed_walks(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                        value<kith::walk_options>()));
  gives<kith::walk_embedding<kith::vertex>>(
      kith::embed_walks(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<kith::walk_embedding<kith::vertex>>(
      kith::embed_walks(value<kith::csr_graph>(), value<vertices>(), value<kith::walk_options>(),
                        variable<kith::workspace>()));
  gives<kith::walk_embedding<kith::vertex>>(
      kith::embed_walks(value<kith::csr_graph>(), {value<kith::vertex>()}, {.steps = value<int>()},
                        variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::walk_embedding<kith::vertex_t<own_graph>>>(
        kith::embed_walks(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                          value<kith::walk_options>(), variable<kith::workspace>()));
  });
}

void use_report_community_figure() {
  gives<kith::drawing_options>(value<kith::drawing_options>());
  gives<kith::drawing_options>(
      {value<std::string>(), value<std::size_t>(), value<std::uint64_t>()});
  gives<kith::drawing_options>({.title = value<std::string>(),
                                .max_labels = value<std::size_t>(),
                                .random_seed = value<std::uint64_t>()});
  gives<kith::drawing_options>(kith::drawing_options());
  gives<kith::drawing_options>(kith::drawing_options(value<kith::drawing_options>()));
  gives<kith::drawing_options>(kith::drawing_options(temporary<kith::drawing_options>()));
  variable<kith::drawing_options>() = value<kith::drawing_options>();
  variable<kith::drawing_options>() = temporary<kith::drawing_options>();
  holds<std::string>(variable<kith::drawing_options>().title);
  holds<std::size_t>(variable<kith::drawing_options>().max_labels);
  holds<std::uint64_t>(variable<kith::drawing_options>().random_seed);
  gives<kith::figure>(
      kith::draw_communities(value<kith::excerpt>(), value<kith::drawing_options>()));
  gives<kith::figure>(kith::draw_communities(value<kith::excerpt>()));
  gives<kith::figure>(
      kith::draw_communities(value<kith::excerpt>(), {.title = value<std::string>()}));
}

void use_report_csaf_report() {
  gives<kith::csaf_report_options>(value<kith::csaf_report_options>());
  gives<kith::csaf_report_options>({value<std::string>(), value<std::vector<std::string>>()});
  gives<kith::csaf_report_options>(
      {.title = value<std::string>(), .notes = value<std::vector<std::string>>()});
  gives<kith::csaf_report_options>(kith::csaf_report_options());
  gives<kith::csaf_report_options>(kith::csaf_report_options(value<kith::csaf_report_options>()));
  gives<kith::csaf_report_options>(
      kith::csaf_report_options(temporary<kith::csaf_report_options>()));
  variable<kith::csaf_report_options>() = value<kith::csaf_report_options>();
  variable<kith::csaf_report_options>() = temporary<kith::csaf_report_options>();
  holds<std::string>(variable<kith::csaf_report_options>().title);
  holds<std::vector<std::string>>(variable<kith::csaf_report_options>().notes);
  kith::write_csaf_report(variable<std::ostream>(), value<kith::csaf_study>(),
                          value<kith::csaf_report_options>());
  kith::write_csaf_report(variable<std::ostream>(), value<kith::csaf_study>());
  kith::write_csaf_report(variable<std::ostream>(), value<kith::csaf_study>(),
                          {.title = value<std::string>()});
}

void use_report_excerpt() {
  gives<kith::excerpt_options>(value<kith::excerpt_options>());
  gives<kith::excerpt_options>({value<std::size_t>(), value<std::optional<std::size_t>>()});
  gives<kith::excerpt_options>(
      {.max_members = value<std::size_t>(), .max_fringe = value<std::optional<std::size_t>>()});
  gives<kith::excerpt_options>(kith::excerpt_options());
  gives<kith::excerpt_options>(kith::excerpt_options(value<kith::excerpt_options>()));
  gives<kith::excerpt_options>(kith::excerpt_options(temporary<kith::excerpt_options>()));
  variable<kith::excerpt_options>() = value<kith::excerpt_options>();
  variable<kith::excerpt_options>() = temporary<kith::excerpt_options>();
  holds<std::size_t>(variable<kith::excerpt_options>().max_members);
  holds<std::optional<std::size_t>>(variable<kith::excerpt_options>().max_fringe);
  gives<kith::excerpt>(value<kith::excerpt>());
  gives<kith::excerpt>({value<kith::csr_graph>(), value<kith::vertex_names>(), value<kith::cover>(),
                        value<std::vector<kith::vertex>>(), value<std::vector<kith::vertex>>(),
                        value<std::size_t>(), value<std::size_t>()});
  gives<kith::excerpt>({.graph = value<kith::csr_graph>(),
                        .names = value<kith::vertex_names>(),
                        .communities = value<kith::cover>(),
                        .seeds = value<std::vector<kith::vertex>>(),
                        .originals = value<std::vector<kith::vertex>>(),
                        .members_left_out = value<std::size_t>(),
                        .fringe_left_out = value<std::size_t>()});
  gives<kith::excerpt>(kith::excerpt());
  gives<kith::excerpt>(kith::excerpt(value<kith::excerpt>()));
  gives<kith::excerpt>(kith::excerpt(temporary<kith::excerpt>()));
  variable<kith::excerpt>() = value<kith::excerpt>();
  variable<kith::excerpt>() = temporary<kith::excerpt>();
  holds<kith::csr_graph>(variable<kith::excerpt>().graph);
  holds<kith::vertex_names>(variable<kith::excerpt>().names);
  holds<kith::cover>(variable<kith::excerpt>().communities);
  holds<std::vector<kith::vertex>>(variable<kith::excerpt>().seeds);
  holds<std::vector<kith::vertex>>(variable<kith::excerpt>().originals);
  holds<std::size_t>(variable<kith::excerpt>().members_left_out);
  holds<std::size_t>(variable<kith::excerpt>().fringe_left_out);
  gives<kith::excerpt>(kith::excerpt_of(value<kith::csr_graph>(), value<kith::vertex_names>(),
                                        value<kith::cover>(), value<kith::seed_set<kith::vertex>>(),
                                        value<kith::excerpt_options>()));
  gives<kith::excerpt>(kith::excerpt_of(value<kith::csr_graph>(), value<kith::vertex_names>(),
                                        value<kith::cover>(),
                                        value<kith::seed_set<kith::vertex>>()));
  gives<kith::excerpt>(kith::excerpt_of(value<kith::csr_graph>(), value<kith::vertex_names>(),
                                        value<kith::cover>()));
  gives<kith::excerpt>(kith::excerpt_of(value<kith::csr_graph>(), value<kith::vertex_names>(),
                                        value<kith::cover>(), value<vertices>(),
                                        value<kith::excerpt_options>()));
  gives<kith::excerpt>(kith::excerpt_of(value<kith::csr_graph>(), value<kith::vertex_names>(),
                                        value<kith::cover>(), {value<kith::vertex>()},
                                        {.max_members = value<std::size_t>()}));
  static_assert(requires {
    gives<kith::excerpt>(kith::excerpt_of(
        value<own_indexed_graph>(), value<kith::vertex_names>(), value<kith::cover>(),
        value<kith::seed_set<kith::vertex>>(), value<kith::excerpt_options>()));
  });
}

void use_report_figures() {
  kith::write_svg(variable<std::ostream>(), value<std::vector<kith::figure>>());
  kith::write_html(variable<std::ostream>(), value<std::vector<kith::figure>>());
}

void use_report_method_figures() {
  gives<kith::figure>(kith::draw_score_curve(
      value<kith::ranking<kith::vertex>>(), value<kith::vertex_names>(),
      value<kith::seed_set<kith::vertex>>(), value<kith::seed_set<kith::vertex>>()));
  gives<kith::figure>(kith::draw_score_curve(value<kith::ranking<kith::vertex>>(),
                                             value<kith::vertex_names>(),
                                             value<kith::seed_set<kith::vertex>>()));
  gives<kith::figure>(
      kith::draw_score_curve(value<kith::ranking<kith::vertex>>(), value<kith::vertex_names>()));
  gives<kith::figure>(kith::draw_score_curve(value<kith::ranking<kith::vertex>>(),
                                             value<kith::vertex_names>(), value<vertices>(),
                                             value<vertices>()));
  gives<kith::figure>(kith::draw_score_curve(value<kith::ranking<kith::vertex>>(),
                                             value<kith::vertex_names>(), {value<kith::vertex>()},
                                             {value<kith::vertex>()}));
  gives<kith::figure>(kith::draw_embedding(value<kith::walk_embedding<kith::vertex>>(),
                                           value<kith::walkscan_result<kith::vertex>>(),
                                           value<kith::vertex_names>()));
  gives<kith::figure>(kith::draw_auc_map(value<kith::auc_map>()));
}

void use_report_svg() {
  gives<kith::figure>(value<kith::figure>());
  gives<kith::figure>(
      {value<std::string>(), value<std::string>(), value<double>(), value<std::string>()});
  gives<kith::figure>({.title = value<std::string>(),
                       .caption = value<std::string>(),
                       .height = value<double>(),
                       .svg = value<std::string>()});
  gives<kith::figure>(kith::figure());
  gives<kith::figure>(kith::figure(value<kith::figure>()));
  gives<kith::figure>(kith::figure(temporary<kith::figure>()));
  variable<kith::figure>() = value<kith::figure>();
  variable<kith::figure>() = temporary<kith::figure>();
  holds<std::string>(variable<kith::figure>().title);
  holds<std::string>(variable<kith::figure>().caption);
  holds<double>(variable<kith::figure>().height);
  holds<std::string>(variable<kith::figure>().svg);
}

void use_sets_clique() {
  gives<std::vector<kith::vertex>>(kith::largest_clique(value<kith::csr_graph>(),
                                                        value<kith::seeds_of<kith::csr_graph>>(),
                                                        variable<kith::workspace>()));
  gives<std::vector<kith::vertex>>(
      kith::largest_clique(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<std::vector<kith::vertex>>(kith::largest_clique(value<kith::csr_graph>(), value<vertices>(),
                                                        variable<kith::workspace>()));
  gives<std::vector<kith::vertex>>(kith::largest_clique(
      value<kith::csr_graph>(), {value<kith::vertex>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<std::vector<kith::vertex_t<own_graph>>>(kith::largest_clique(
        value<own_graph>(), value<kith::seeds_of<own_graph>>(), variable<kith::workspace>()));
  });
}

void use_sets_similar_sets() {
  gives<kith::similarity_options>(value<kith::similarity_options>());
  gives<kith::similarity_options>({value<double>(), value<kith::run_options>()});
  gives<kith::similarity_options>(
      {.min_jaccard = value<double>(), .run = value<kith::run_options>()});
  gives<kith::similarity_options>(kith::similarity_options());
  gives<kith::similarity_options>(kith::similarity_options(value<kith::similarity_options>()));
  gives<kith::similarity_options>(kith::similarity_options(temporary<kith::similarity_options>()));
  variable<kith::similarity_options>() = value<kith::similarity_options>();
  variable<kith::similarity_options>() = temporary<kith::similarity_options>();
  holds<double>(variable<kith::similarity_options>().min_jaccard);
  holds<kith::run_options>(variable<kith::similarity_options>().run);
  kith::validate(value<kith::similarity_options>());
  gives<kith::csr_graph>(kith::similarity_graph(
      value<kith::cover>(), value<kith::similarity_options>(), variable<kith::workspace>()));
  gives<kith::csr_graph>(
      kith::similarity_graph(value<kith::cover>(), value<kith::similarity_options>()));
  gives<kith::csr_graph>(kith::similarity_graph(value<kith::cover>()));
  gives<kith::csr_graph>(kith::similarity_graph(
      value<kith::cover>(), {.min_jaccard = value<double>()}, variable<kith::workspace>()));
}

void use_all() {
  use_analysis_class_samples();
  use_analysis_community_sources();
  use_analysis_csaf();
  use_analysis_csaf_experiments();
  use_analysis_evaluate();
  use_analysis_metis_source();
  use_analysis_protocols();
  use_analysis_random_communities();
  use_analysis_roundness();
  use_analysis_walkscan_oracles();
  use_core_error();
  use_core_parallel();
  use_core_result();
  use_core_trial();
  use_core_version();
  use_distributed_store();
  use_distributed_store_edit();
  use_distributed_store_loading();
  use_distributed_store_options();
  use_distributed_store_records();
  use_distributed_stored_graph();
  use_generate_gnm();
  use_generate_lfr();
  use_generate_lfr_options();
  use_graph_boost();
  use_graph_builder();
  use_graph_components();
  use_graph_concepts();
  use_graph_cover();
  use_graph_csr_graph();
  use_graph_csr_view();
  use_graph_eigen();
  use_graph_history();
  use_graph_induced_view();
  use_graph_masked_view();
  use_graph_names();
  use_graph_nested();
  use_graph_seeds();
  use_graph_validate();
  use_graph_weights();
  use_graph_workspace();
  use_io_community_list();
  use_io_detect_format();
  use_io_graph_file();
  use_io_graph_to_write();
  use_io_log_table();
  use_io_logs();
  use_io_named_covers();
  use_io_network();
  use_io_ranking_list();
  use_io_read_options();
  use_io_set_reader();
  use_io_times();
  use_io_trial_list();
  use_learn_dataset();
  use_learn_feature_selection();
  use_learn_logistic();
  use_learn_nearest_neighbors();
  use_learn_separability();
  use_learn_svm();
  use_learn_validation();
  use_local_batch();
  use_local_complete();
  use_local_egomunities();
  use_local_find();
  use_local_greedy();
  use_local_growth_quality();
  use_local_ioloco();
  use_local_model();
  use_local_model_file();
  use_local_threshold();
  use_local_tightness();
  use_local_train();
  use_local_unfold();
  use_local_walkscan();
  use_measure_auc();
  use_measure_cover_agreement();
  use_measure_cover_quality();
  use_measure_features();
  use_measure_partition_agreement();
  use_measure_quality();
  use_measure_set_agreement();
  use_measure_summary();
  use_overlap_clique_percolation();
  use_overlap_link_communities();
  use_overlap_node_perception();
  use_overlap_perception_options();
  use_overlap_stages();
  use_partition_cnm();
  use_partition_infomap();
  use_partition_label_propagation();
  use_partition_louvain();
  use_partition_mcl();
  use_partition_metis();
  use_predict_churn();
  use_predict_churn_attributes();
  use_predict_circles();
  use_predict_forecast();
  use_predict_forecast_evaluation();
  use_predict_forecast_past();
  use_predict_link_choice();
  use_predict_link_evaluation();
  use_predict_link_metrics();
  use_predict_links();
  use_predict_recommend();
  use_predict_recommend_evaluation();
  use_predict_timeline();
  use_predict_tracking();
  use_proximity_auc_map();
  use_proximity_carryover();
  use_proximity_carryover_kernel();
  use_proximity_cut();
  use_proximity_heat_kernel();
  use_proximity_lexrank();
  use_proximity_options();
  use_proximity_pagerank();
  use_proximity_path_batch();
  use_proximity_path_counts();
  use_proximity_push();
  use_proximity_rank();
  use_proximity_seed_scores();
  use_proximity_sweep();
  use_proximity_walk();
  use_report_community_figure();
  use_report_csaf_report();
  use_report_excerpt();
  use_report_figures();
  use_report_method_figures();
  use_report_svg();
  use_sets_clique();
  use_sets_similar_sets();
}

}  // namespace
}  // namespace pin

int main() {
  if (pin::nowhere != nullptr) pin::use_all();

  // Including io/xml.hpp and io/gzip.hpp is enough for read_graph to know those formats.
  std::istringstream xml(R"(<graphml><graph><node id="a"/><node id="b"/>)"
                         R"(<edge source="a" target="b"/></graph></graphml>)");
  std::istringstream gzip(std::string(
      "\x1f\x8b\x08\0\0\0\0\0\x02\x03\x4b\x54\x48\xe2\x02\0\xa1\xe9\x8d\x2d\x04\0\0\0", 24));
  for (std::istream* in : {&xml, &gzip}) {
    const kith::network net = kith::read_graph(*in);
    if (net.graph.edge_count() != 1 || net.names[0] != "a" || net.names[1] != "b") return 1;
  }
}
