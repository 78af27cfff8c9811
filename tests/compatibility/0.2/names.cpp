// Uses every new public name that does not need MPI. pin_names.py wrote this file.
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <initializer_list>
#include <istream>
#include <optional>
#include <ostream>
#include <span>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include <Eigen/SparseCore>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <kith/analysis/evaluate_method.hpp>
#include <kith/analysis/protocols.hpp>
#include <kith/analysis/steering_protocols.hpp>
#include <kith/core/name_table.hpp>
#include <kith/core/text.hpp>
#include <kith/distributed/store_export.hpp>
#include <kith/distributed/store_options.hpp>
#include <kith/distributed/stored_graph.hpp>
#include <kith/graph/boost.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/eigen.hpp>
#include <kith/graph/history.hpp>
#include <kith/graph/induced_view.hpp>
#include <kith/graph/masked_view.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/graph/simple_graph.hpp>
#include <kith/graph/workspace.hpp>
#include <kith/io/archive.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/gzip.hpp>
#include <kith/io/json.hpp>
#include <kith/io/list_style.hpp>
#include <kith/io/named_covers.hpp>
#include <kith/io/network.hpp>
#include <kith/io/output_file.hpp>
#include <kith/io/ranking_list.hpp>
#include <kith/io/read_options.hpp>
#include <kith/io/set_reader.hpp>
#include <kith/io/table_field.hpp>
#include <kith/io/time_format.hpp>
#include <kith/io/times.hpp>
#include <kith/io/xml.hpp>
#include <kith/kith.hpp>
#include <kith/local/egomunities.hpp>
#include <kith/local/find.hpp>
#include <kith/local/find_options.hpp>
#include <kith/local/ioloco.hpp>
#include <kith/local/local_method.hpp>
#include <kith/local/method.hpp>
#include <kith/local/method_options.hpp>
#include <kith/local/method_result.hpp>
#include <kith/local/model.hpp>
#include <kith/local/seeded_cover.hpp>
#include <kith/local/steer.hpp>
#include <kith/local/steering.hpp>
#include <kith/local/survey.hpp>
#include <kith/local/survey_file.hpp>
#include <kith/local/train.hpp>
#include <kith/local/unfold.hpp>
#include <kith/measure/pieces.hpp>
#include <kith/overlap/cover_method.hpp>
#include <kith/overlap/stages.hpp>
#include <kith/partition/leiden.hpp>
#include <kith/predict/churn_attributes.hpp>
#include <kith/predict/circles.hpp>
#include <kith/predict/forecast_past.hpp>
#include <kith/predict/link_choice.hpp>
#include <kith/predict/link_evaluation.hpp>
#include <kith/predict/link_metrics.hpp>
#include <kith/predict/recommend.hpp>
#include <kith/predict/tracking.hpp>
#include <kith/predict/two_sided.hpp>
#include <kith/proximity/carryover.hpp>
#include <kith/proximity/path_counts.hpp>
#include <kith/report/excerpt.hpp>
#include <kith/report/explorer.hpp>
#include <kith/report/picture.hpp>
#include <kith/report/shell_command.hpp>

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
using sparse_rows = Eigen::SparseMatrix<double, Eigen::RowMajor, int>;
using seeded_method = std::function<kith::community<kith::vertex>(const vertices&)>;
using own_objective = std::function<double(const kith::set_totals&)>;
using own_quality = std::function<kith::quality_ratio(const kith::growth_terms&)>;
template <class G>
using own_round = std::function<kith::community<kith::vertex_t<G>>(const kith::masked_view<G>&,
                                                                   const kith::seeds_of<G>&)>;

void use_analysis_evaluate_method() {
  gives<kith::trial_hints<kith::vertex>>(value<kith::trial_hints<kith::vertex>>());
  gives<kith::trial_hints<kith::vertex>>(
      {value<std::function<kith::seed_set<kith::vertex>(const std::vector<kith::vertex>&)>>(),
       value<std::function<const kith::steering<kith::vertex>*(
           const std::vector<kith::vertex>&)>>()});
  gives<kith::trial_hints<kith::vertex>>(
      {.weigh_seeds =
           value<std::function<kith::seed_set<kith::vertex>(const std::vector<kith::vertex>&)>>(),
       .steering_for = value<std::function<const kith::steering<kith::vertex>*(
           const std::vector<kith::vertex>&)>>()});
  gives<kith::trial_hints<kith::vertex>>(kith::trial_hints<kith::vertex>());
  gives<kith::trial_hints<kith::vertex>>(
      kith::trial_hints<kith::vertex>(value<kith::trial_hints<kith::vertex>>()));
  gives<kith::trial_hints<kith::vertex>>(
      kith::trial_hints<kith::vertex>(temporary<kith::trial_hints<kith::vertex>>()));
  variable<kith::trial_hints<kith::vertex>>() = value<kith::trial_hints<kith::vertex>>();
  variable<kith::trial_hints<kith::vertex>>() = temporary<kith::trial_hints<kith::vertex>>();
  holds<std::function<kith::seed_set<kith::vertex>(const std::vector<kith::vertex>&)>>(
      variable<kith::trial_hints<kith::vertex>>().weigh_seeds);
  holds<std::function<const kith::steering<kith::vertex>*(const std::vector<kith::vertex>&)>>(
      variable<kith::trial_hints<kith::vertex>>().steering_for);
  gives<kith::method_evaluation>(value<kith::method_evaluation>());
  gives<kith::method_evaluation>({value<kith::evaluation>(), value<std::size_t>()});
  gives<kith::method_evaluation>({.trials_at_round_limit = value<std::size_t>()});
  gives<kith::method_evaluation>(kith::method_evaluation());
  gives<kith::method_evaluation>(kith::method_evaluation(value<kith::method_evaluation>()));
  gives<kith::method_evaluation>(kith::method_evaluation(temporary<kith::method_evaluation>()));
  variable<kith::method_evaluation>() = value<kith::method_evaluation>();
  variable<kith::method_evaluation>() = temporary<kith::method_evaluation>();
  holds<kith::evaluation>(variable<kith::method_evaluation>());
  holds<std::size_t>(variable<kith::method_evaluation>().trials_at_round_limit);
  gives<kith::method_evaluation>(kith::evaluate_method(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      value<kith::local_method>(), value<kith::method_options>(),
      value<kith::trial_hints<kith::vertex>>()));
  gives<kith::method_evaluation>(kith::evaluate_method(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      value<kith::local_method>(), value<kith::method_options>()));
  gives<kith::method_evaluation>(kith::evaluate_method(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      value<kith::local_method>()));
  gives<kith::method_evaluation>(kith::evaluate_method(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      value<kith::local_method>(), {.find = value<kith::find_options>()},
      value<kith::trial_hints<kith::vertex>>()));
  static_assert(requires {
    gives<kith::method_evaluation>(kith::evaluate_method(
        value<own_graph>(), value<std::vector<kith::trial<kith::vertex_t<own_graph>>>>(),
        value<kith::local_method>(), value<kith::method_options>(),
        value<kith::trial_hints<kith::vertex_t<own_graph>>>()));
  });
}

void use_analysis_protocols() {
  gives<std::vector<kith::trial<kith::vertex>>>(kith::with_missing_members(
      value<std::vector<kith::trial<kith::vertex>>>(), value<kith::community_list>()));
  gives<std::vector<kith::trial<kith::vertex>>>(kith::draw_trials(
      value<kith::csr_graph>(), value<kith::community_list>(), value<kith::protocol_options>()));
  gives<std::vector<kith::trial<kith::vertex>>>(
      kith::draw_trials(value<kith::csr_graph>(), value<kith::community_list>()));
  gives<std::vector<kith::trial<kith::vertex>>>(kith::draw_trials(
      value<kith::csr_graph>(), value<kith::community_list>(), {.kind = value<kith::protocol>()}));
}

void use_analysis_steering_protocols() {
  gives<kith::steering_trial_options>(value<kith::steering_trial_options>());
  gives<kith::steering_trial_options>({value<kith::find_options>(), value<std::size_t>(),
                                       value<std::size_t>(), value<std::uint64_t>(),
                                       value<kith::run_options>()});
  gives<kith::steering_trial_options>({.find = value<kith::find_options>(),
                                       .exclusions = value<std::size_t>(),
                                       .questions = value<std::size_t>(),
                                       .random_seed = value<std::uint64_t>(),
                                       .run = value<kith::run_options>()});
  gives<kith::steering_trial_options>(kith::steering_trial_options());
  gives<kith::steering_trial_options>(
      kith::steering_trial_options(value<kith::steering_trial_options>()));
  gives<kith::steering_trial_options>(
      kith::steering_trial_options(temporary<kith::steering_trial_options>()));
  variable<kith::steering_trial_options>() = value<kith::steering_trial_options>();
  variable<kith::steering_trial_options>() = temporary<kith::steering_trial_options>();
  holds<kith::find_options>(variable<kith::steering_trial_options>().find);
  holds<std::size_t>(variable<kith::steering_trial_options>().exclusions);
  holds<std::size_t>(variable<kith::steering_trial_options>().questions);
  holds<std::uint64_t>(variable<kith::steering_trial_options>().random_seed);
  holds<kith::run_options>(variable<kith::steering_trial_options>().run);
  gives<kith::steering_evaluation>(value<kith::steering_evaluation>());
  gives<kith::steering_evaluation>({value<kith::evaluation>(), value<kith::evaluation>()});
  gives<kith::steering_evaluation>(
      {.steered = value<kith::evaluation>(), .baseline = value<kith::evaluation>()});
  gives<kith::steering_evaluation>(kith::steering_evaluation());
  gives<kith::steering_evaluation>(kith::steering_evaluation(value<kith::steering_evaluation>()));
  gives<kith::steering_evaluation>(
      kith::steering_evaluation(temporary<kith::steering_evaluation>()));
  variable<kith::steering_evaluation>() = value<kith::steering_evaluation>();
  variable<kith::steering_evaluation>() = temporary<kith::steering_evaluation>();
  holds<kith::evaluation>(variable<kith::steering_evaluation>().steered);
  holds<kith::evaluation>(variable<kith::steering_evaluation>().baseline);
  gives<kith::stray_evaluation>(value<kith::stray_evaluation>());
  gives<kith::stray_evaluation>(
      {value<kith::steering_evaluation>(), value<double>(), value<double>(), value<double>()});
  gives<kith::stray_evaluation>({.stray_named = value<double>(),
                                 .true_named = value<double>(),
                                 .true_named_alone = value<double>()});
  gives<kith::stray_evaluation>(kith::stray_evaluation());
  gives<kith::stray_evaluation>(kith::stray_evaluation(value<kith::stray_evaluation>()));
  gives<kith::stray_evaluation>(kith::stray_evaluation(temporary<kith::stray_evaluation>()));
  variable<kith::stray_evaluation>() = value<kith::stray_evaluation>();
  variable<kith::stray_evaluation>() = temporary<kith::stray_evaluation>();
  holds<kith::steering_evaluation>(variable<kith::stray_evaluation>());
  holds<double>(variable<kith::stray_evaluation>().stray_named);
  holds<double>(variable<kith::stray_evaluation>().true_named);
  holds<double>(variable<kith::stray_evaluation>().true_named_alone);
  gives<kith::steering_evaluation>(kith::evaluate_exclusion(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      value<kith::steering_trial_options>()));
  gives<kith::steering_evaluation>(kith::evaluate_exclusion(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>()));
  gives<kith::steering_evaluation>(kith::evaluate_exclusion(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      {.find = value<kith::find_options>()}));
  gives<kith::steering_evaluation>(kith::evaluate_questions(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      value<kith::steering_trial_options>()));
  gives<kith::steering_evaluation>(kith::evaluate_questions(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>()));
  gives<kith::steering_evaluation>(kith::evaluate_questions(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      {.find = value<kith::find_options>()}));
  gives<kith::stray_evaluation>(kith::evaluate_strays(
      value<kith::csr_graph>(), value<kith::cover>(),
      value<std::vector<kith::trial<kith::vertex>>>(), value<kith::steering_trial_options>()));
  gives<kith::stray_evaluation>(
      kith::evaluate_strays(value<kith::csr_graph>(), value<kith::cover>(),
                            value<std::vector<kith::trial<kith::vertex>>>()));
  gives<kith::stray_evaluation>(kith::evaluate_strays(
      value<kith::csr_graph>(), value<kith::cover>(),
      value<std::vector<kith::trial<kith::vertex>>>(), {.find = value<kith::find_options>()}));
  gives<std::vector<kith::trial<kith::vertex>>>(kith::draw_competing_trials(
      value<kith::cover>(), value<std::size_t>(), value<std::uint64_t>()));
  gives<std::vector<kith::trial<kith::vertex>>>(
      kith::draw_competing_trials(value<kith::cover>(), value<std::size_t>()));
  gives<kith::evaluation>(kith::evaluate_competition(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      value<kith::seeded_cover_options>()));
  gives<kith::evaluation>(kith::evaluate_competition(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>()));
  gives<kith::evaluation>(kith::evaluate_competition(
      value<kith::csr_graph>(), value<std::vector<kith::trial<kith::vertex>>>(),
      {.rule = value<kith::claim_rule>()}));
}

void use_core_name_table() {
  gives<kith::named_value<kith::local_method>>(value<kith::named_value<kith::local_method>>());
  gives<kith::named_value<kith::local_method>>(
      {value<std::string_view>(), value<kith::local_method>()});
  gives<kith::named_value<kith::local_method>>(
      {.name = value<std::string_view>(), .value = value<kith::local_method>()});
  gives<kith::named_value<kith::local_method>>(kith::named_value<kith::local_method>());
  gives<kith::named_value<kith::local_method>>(
      kith::named_value<kith::local_method>(value<kith::named_value<kith::local_method>>()));
  gives<kith::named_value<kith::local_method>>(
      kith::named_value<kith::local_method>(temporary<kith::named_value<kith::local_method>>()));
  variable<kith::named_value<kith::local_method>>() =
      value<kith::named_value<kith::local_method>>();
  variable<kith::named_value<kith::local_method>>() =
      temporary<kith::named_value<kith::local_method>>();
  holds<std::string_view>(variable<kith::named_value<kith::local_method>>().name);
  holds<kith::local_method>(variable<kith::named_value<kith::local_method>>().value);
  gives<kith::name_table<kith::local_method>>(value<kith::name_table<kith::local_method>>());
  gives<kith::name_table<kith::local_method>>(
      kith::name_table<kith::local_method>(value<kith::name_table<kith::local_method>>()));
  gives<kith::name_table<kith::local_method>>(
      kith::name_table<kith::local_method>(temporary<kith::name_table<kith::local_method>>()));
  variable<kith::name_table<kith::local_method>>() = value<kith::name_table<kith::local_method>>();
  variable<kith::name_table<kith::local_method>>() =
      temporary<kith::name_table<kith::local_method>>();
  gives<kith::name_table<kith::local_method>>(kith::name_table<kith::local_method>(
      value<std::string_view>(), value<std::span<const kith::named_value<kith::local_method>>>()));
  gives<kith::name_table<kith::local_method>>(kith::name_table<kith::local_method>(
      value<std::string_view>(), value<std::vector<kith::named_value<kith::local_method>>>()));
  gives<kith::name_table<kith::local_method>>(
      {value<std::string_view>(), value<std::span<const kith::named_value<kith::local_method>>>()});
  gives<std::string_view>(
      value<kith::name_table<kith::local_method>>()[value<kith::local_method>()]);
  gives<kith::local_method>(
      value<kith::name_table<kith::local_method>>().parse(value<std::string_view>()));
  gives<const kith::named_value<kith::local_method>*>(
      value<kith::name_table<kith::local_method>>().begin());
  gives<const kith::named_value<kith::local_method>*>(
      value<kith::name_table<kith::local_method>>().end());
}

void use_core_text() {
  gives<std::string>(kith::to_text(value<double>()));
  gives<std::optional<double>>(kith::parse_number<double>(value<std::string_view>()));
  gives<std::string>(kith::in_quotes(value<std::string_view>()));
}

void use_distributed_store_export() {
  gives<kith::network>(kith::copy_around(
      value<kith::stored_graph>(), value<kith::seed_set<kith::vertex>>(), value<std::size_t>()));
  gives<kith::network>(
      kith::copy_around(value<kith::stored_graph>(), value<vertices>(), value<std::size_t>()));
  gives<kith::network>(kith::copy_around(value<kith::stored_graph>(), {value<kith::vertex>()},
                                         value<std::size_t>()));
  gives<std::vector<kith::vertex_column>>(
      kith::attribute_columns(value<kith::graph_store>(), value<kith::vertex_names>()));
}

void use_distributed_store_options() {
  gives<kith::store_options>(value<kith::store_options>());
  gives<kith::store_options>({value<std::string>(), value<double>(), value<double>(),
                              value<double>(), value<bool>(), value<bool>()});
  gives<kith::store_options>({.prefix = value<std::string>(),
                              .timeout = value<double>(),
                              .patience = value<double>(),
                              .cache_megabytes = value<double>(),
                              .weighted = value<bool>(),
                              .allow_eviction = value<bool>()});
  gives<kith::store_options>(kith::store_options());
  gives<kith::store_options>(kith::store_options(value<kith::store_options>()));
  gives<kith::store_options>(kith::store_options(temporary<kith::store_options>()));
  variable<kith::store_options>() = value<kith::store_options>();
  variable<kith::store_options>() = temporary<kith::store_options>();
  holds<bool>(variable<kith::store_options>().allow_eviction);
}

void use_distributed_stored_graph() {
  gives<kith::vertex_names>(value<kith::stored_graph>().temporary_names());
}

void use_graph_cover() {
  kith::sort_cover(variable<kith::cover>());
}

void use_graph_eigen() {
  static_assert(std::same_as<
                kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::vertex_type,
                Eigen::SparseMatrix<double, Eigen::RowMajor, int>::StorageIndex>);
  gives<std::size_t>(kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::degree(
      value<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::matrix>(),
      value<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::vertex_type>()));
  gives<std::span<
      const kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::vertex_type>>(
      kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::neighbors(
          value<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::matrix>(),
          value<kith::graph_traits<
              Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::vertex_type>()));
  gives_weighted_vertices<
      kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::vertex_type>(
      kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::weighted_neighbors(
          value<kith::graph_traits<Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::matrix>(),
          value<kith::graph_traits<
              Eigen::SparseMatrix<double, Eigen::RowMajor, int>>::vertex_type>()));
  gives<std::size_t>(kith::degree(value<Eigen::Map<sparse_rows>>(), {}));
  static_assert(kith::indexed_graph<Eigen::Map<sparse_rows>>);
  gives<kith::graph_traits<Eigen::Map<sparse_rows>>>(
      value<kith::graph_traits<Eigen::Map<sparse_rows>>>());
  static_assert(
      std::same_as<kith::graph_traits<Eigen::Map<sparse_rows>>::matrix, Eigen::Map<sparse_rows>>);
  static_assert(std::same_as<kith::graph_traits<Eigen::Map<sparse_rows>>::vertex_type,
                             Eigen::Map<sparse_rows>::StorageIndex>);
  gives<bool>(constant(kith::graph_traits<Eigen::Map<sparse_rows>>::indexed));
  gives<std::size_t>(kith::graph_traits<Eigen::Map<sparse_rows>>::vertex_count(
      value<kith::graph_traits<Eigen::Map<sparse_rows>>::matrix>()));
  gives<std::size_t>(kith::graph_traits<Eigen::Map<sparse_rows>>::degree(
      value<kith::graph_traits<Eigen::Map<sparse_rows>>::matrix>(),
      value<kith::graph_traits<Eigen::Map<sparse_rows>>::vertex_type>()));
  gives<std::span<const kith::graph_traits<Eigen::Map<sparse_rows>>::vertex_type>>(
      kith::graph_traits<Eigen::Map<sparse_rows>>::neighbors(
          value<kith::graph_traits<Eigen::Map<sparse_rows>>::matrix>(),
          value<kith::graph_traits<Eigen::Map<sparse_rows>>::vertex_type>()));
  gives_weighted_vertices<kith::graph_traits<Eigen::Map<sparse_rows>>::vertex_type>(
      kith::graph_traits<Eigen::Map<sparse_rows>>::weighted_neighbors(
          value<kith::graph_traits<Eigen::Map<sparse_rows>>::matrix>(),
          value<kith::graph_traits<Eigen::Map<sparse_rows>>::vertex_type>()));
  gives<std::size_t>(kith::degree(value<Eigen::Ref<sparse_rows>>(), {}));
  static_assert(kith::indexed_graph<Eigen::Ref<sparse_rows>>);
  gives<kith::graph_traits<Eigen::Ref<sparse_rows>>>(
      value<kith::graph_traits<Eigen::Ref<sparse_rows>>>());
  static_assert(
      std::same_as<kith::graph_traits<Eigen::Ref<sparse_rows>>::matrix, Eigen::Ref<sparse_rows>>);
  static_assert(std::same_as<kith::graph_traits<Eigen::Ref<sparse_rows>>::vertex_type,
                             Eigen::Ref<sparse_rows>::StorageIndex>);
  gives<bool>(constant(kith::graph_traits<Eigen::Ref<sparse_rows>>::indexed));
  gives<std::size_t>(kith::graph_traits<Eigen::Ref<sparse_rows>>::vertex_count(
      value<kith::graph_traits<Eigen::Ref<sparse_rows>>::matrix>()));
  gives<std::size_t>(kith::graph_traits<Eigen::Ref<sparse_rows>>::degree(
      value<kith::graph_traits<Eigen::Ref<sparse_rows>>::matrix>(),
      value<kith::graph_traits<Eigen::Ref<sparse_rows>>::vertex_type>()));
  gives<std::span<const kith::graph_traits<Eigen::Ref<sparse_rows>>::vertex_type>>(
      kith::graph_traits<Eigen::Ref<sparse_rows>>::neighbors(
          value<kith::graph_traits<Eigen::Ref<sparse_rows>>::matrix>(),
          value<kith::graph_traits<Eigen::Ref<sparse_rows>>::vertex_type>()));
  gives_weighted_vertices<kith::graph_traits<Eigen::Ref<sparse_rows>>::vertex_type>(
      kith::graph_traits<Eigen::Ref<sparse_rows>>::weighted_neighbors(
          value<kith::graph_traits<Eigen::Ref<sparse_rows>>::matrix>(),
          value<kith::graph_traits<Eigen::Ref<sparse_rows>>::vertex_type>()));
}

void use_graph_history() {
  gives<double>(constant(kith::seconds_per_day));
}

void use_graph_induced_view() {
  gives<kith::vertex>(value<kith::induced_view<kith::csr_graph>>().index_of(
      value<kith::vertex_of<kith::csr_graph>>()));
  gives<kith::vertex>(value<kith::induced_view<kith::csr_graph>>().index_of(value<kith::vertex>()));
}

void use_graph_masked_view() {
  gives<bool>(variable<kith::masked_view<kith::csr_graph>>().mask(
      value<kith::vertex_of<kith::csr_graph>>(), value<kith::vertex_of<kith::csr_graph>>()));
  gives<bool>(variable<kith::masked_view<kith::csr_graph>>().mask(value<kith::vertex>(),
                                                                  value<kith::vertex>()));
}

void use_graph_seeds() {
  gives<kith::vertex_of<kith::csr_graph>>(value<kith::vertex>());
  gives<kith::vertex_of<kith::csr_graph>>(value<std::size_t>());
  gives<kith::seed_set<kith::vertex>>(
      kith::seed_set<kith::vertex>(value<std::initializer_list<int>>()));
  gives<kith::seed_set<kith::vertex>>(value<std::initializer_list<int>>());
  gives<kith::seed_set<kith::vertex>>(kith::seed_set<kith::vertex>::weighted(
      value<std::vector<kith::vertex>>(), value<std::vector<double>>()));
  gives<const std::vector<double>&>(value<kith::seed_set<kith::vertex>>().weights());
}

void use_graph_simple_graph() {
  gives<kith::simple_graph_report>(value<kith::simple_graph_report>());
  gives<kith::simple_graph_report>({value<std::size_t>(), value<std::size_t>(),
                                    value<std::size_t>(), value<std::size_t>(),
                                    value<std::size_t>(), value<bool>()});
  gives<kith::simple_graph_report>({.repeats = value<std::size_t>(),
                                    .one_way = value<std::size_t>(),
                                    .loops = value<std::size_t>(),
                                    .bad_weights = value<std::size_t>(),
                                    .unknown_ends = value<std::size_t>(),
                                    .is_laplacian = value<bool>()});
  gives<kith::simple_graph_report>(kith::simple_graph_report());
  gives<kith::simple_graph_report>(kith::simple_graph_report(value<kith::simple_graph_report>()));
  gives<kith::simple_graph_report>(
      kith::simple_graph_report(temporary<kith::simple_graph_report>()));
  variable<kith::simple_graph_report>() = value<kith::simple_graph_report>();
  variable<kith::simple_graph_report>() = temporary<kith::simple_graph_report>();
  holds<std::size_t>(variable<kith::simple_graph_report>().repeats);
  holds<std::size_t>(variable<kith::simple_graph_report>().one_way);
  holds<std::size_t>(variable<kith::simple_graph_report>().loops);
  holds<std::size_t>(variable<kith::simple_graph_report>().bad_weights);
  holds<std::size_t>(variable<kith::simple_graph_report>().unknown_ends);
  holds<bool>(variable<kith::simple_graph_report>().is_laplacian);
  gives<bool>(value<kith::simple_graph_report>() == variable<kith::simple_graph_report>());
  gives<kith::simple_graph>(value<kith::simple_graph>());
  gives<kith::simple_graph>({value<kith::csr_graph>(), value<kith::simple_graph_report>()});
  gives<kith::simple_graph>(
      {.graph = value<kith::csr_graph>(), .report = value<kith::simple_graph_report>()});
  gives<kith::simple_graph>(kith::simple_graph());
  gives<kith::simple_graph>(kith::simple_graph(value<kith::simple_graph>()));
  gives<kith::simple_graph>(kith::simple_graph(temporary<kith::simple_graph>()));
  variable<kith::simple_graph>() = value<kith::simple_graph>();
  variable<kith::simple_graph>() = temporary<kith::simple_graph>();
  holds<kith::csr_graph>(variable<kith::simple_graph>().graph);
  holds<kith::simple_graph_report>(variable<kith::simple_graph>().report);
  static_assert(kith::graph_source<std::vector<std::pair<int, int>>>);
  gives<kith::simple_graph>(kith::simple_graph_of(value<std::vector<std::pair<int, int>>>(),
                                                  value<kith::build_options>()));
  gives<kith::simple_graph>(kith::simple_graph_of(value<std::vector<std::pair<int, int>>>()));
  gives<kith::simple_graph>(kith::simple_graph_of(value<std::vector<std::pair<int, int>>>(),
                                                  {.repeats = value<kith::repeat_rule>()}));
  gives<kith::simple_graph>(kith::simple_graph_of(value<boost_graph>()));
  gives<kith::simple_graph>(kith::simple_graph_of(value<sparse_rows>()));
  gives<kith::simple_graph>(kith::simple_graph_of(value<std::vector<std::vector<int>>>()));
}

void use_graph_workspace() {
  kith::release_thread_workspaces();
}

void use_io_archive() {
  kith::enable_archives();
}

void use_io_community_list() {
  kith::write_community(variable<std::ostream>(), value<std::span<const kith::vertex>>(),
                        value<kith::vertex_names>(), value<kith::list_style>());
  kith::write_community(variable<std::ostream>(), value<std::vector<kith::vertex>>(),
                        value<kith::vertex_names>(), value<kith::list_style>());
  kith::write_communities(variable<std::ostream>(),
                          value<std::span<const std::vector<kith::vertex>>>(),
                          value<kith::vertex_names>(), value<kith::list_style>());
  kith::write_communities(variable<std::ostream>(), value<std::vector<std::vector<kith::vertex>>>(),
                          value<kith::vertex_names>(), value<kith::list_style>());
  kith::write_community_table(variable<std::ostream>(),
                              value<std::span<const std::vector<kith::vertex>>>(),
                              value<kith::vertex_names>(), value<kith::list_style>());
  kith::write_community_table(variable<std::ostream>(),
                              value<std::span<const std::vector<kith::vertex>>>(),
                              value<kith::vertex_names>());
  kith::write_community_table(variable<std::ostream>(),
                              value<std::vector<std::vector<kith::vertex>>>(),
                              value<kith::vertex_names>(), value<kith::list_style>());
  kith::write_community_rows(variable<std::ostream>(), value<std::span<const kith::vertex>>(),
                             value<std::string_view>(), value<kith::vertex_names>(),
                             value<kith::list_style>());
  kith::write_community_rows(variable<std::ostream>(), value<std::span<const kith::vertex>>(),
                             value<std::string_view>(), value<kith::vertex_names>());
  kith::write_community_rows(variable<std::ostream>(), value<std::vector<kith::vertex>>(),
                             value<std::string_view>(), value<kith::vertex_names>(),
                             value<kith::list_style>());
}

void use_io_gzip() {
  kith::enable_gzip();
}

void use_io_json() {
  kith::enable_json();
}

void use_io_list_style() {
  gives<kith::list_style>(value<kith::list_style>());
  gives<kith::list_style>({value<bool>(), value<char>()});
  gives<kith::list_style>({.for_spreadsheet = value<bool>(), .separator = value<char>()});
  gives<kith::list_style>(kith::list_style());
  gives<kith::list_style>(kith::list_style(value<kith::list_style>()));
  gives<kith::list_style>(kith::list_style(temporary<kith::list_style>()));
  variable<kith::list_style>() = value<kith::list_style>();
  variable<kith::list_style>() = temporary<kith::list_style>();
  holds<bool>(variable<kith::list_style>().for_spreadsheet);
  holds<char>(variable<kith::list_style>().separator);
  gives<kith::list_style>(kith::style_for(value<std::filesystem::path>()));
}

void use_io_named_covers() {
  gives<kith::community_file>(value<kith::community_file>());
  gives<kith::community_file>(
      {value<std::filesystem::path>(), value<kith::community_list_options>()});
  gives<kith::community_file>(
      {.path = value<std::filesystem::path>(), .options = value<kith::community_list_options>()});
  gives<kith::community_file>(kith::community_file());
  gives<kith::community_file>(kith::community_file(value<kith::community_file>()));
  gives<kith::community_file>(kith::community_file(temporary<kith::community_file>()));
  variable<kith::community_file>() = value<kith::community_file>();
  variable<kith::community_file>() = temporary<kith::community_file>();
  holds<std::filesystem::path>(variable<kith::community_file>().path);
  holds<kith::community_list_options>(variable<kith::community_file>().options);
  gives<kith::named_covers>(kith::read_cover_files(value<std::vector<kith::community_file>>(),
                                                   value<kith::vertex_names>()));
  gives<kith::named_covers>(kith::read_cover_files(value<std::vector<kith::community_file>>()));
}

void use_io_network() {
  holds<kith::vertex_side>(variable<kith::vertex_side>());
  gives<kith::vertex_side>(constant(kith::vertex_side::left));
  gives<kith::vertex_side>(constant(kith::vertex_side::right));
  gives<kith::vertex_attribute>(value<kith::vertex_attribute>());
  gives<kith::vertex_attribute>(
      {value<std::string>(), value<std::vector<std::pair<kith::vertex, std::string>>>()});
  gives<kith::vertex_attribute>(
      {.name = value<std::string>(),
       .values = value<std::vector<std::pair<kith::vertex, std::string>>>()});
  gives<kith::vertex_attribute>(kith::vertex_attribute());
  gives<kith::vertex_attribute>(kith::vertex_attribute(value<kith::vertex_attribute>()));
  gives<kith::vertex_attribute>(kith::vertex_attribute(temporary<kith::vertex_attribute>()));
  variable<kith::vertex_attribute>() = value<kith::vertex_attribute>();
  variable<kith::vertex_attribute>() = temporary<kith::vertex_attribute>();
  holds<std::string>(variable<kith::vertex_attribute>().name);
  holds<std::vector<std::pair<kith::vertex, std::string>>>(
      variable<kith::vertex_attribute>().values);
  gives<kith::read_report>(value<kith::read_report>());
  gives<kith::read_report>({value<kith::build_report>(), value<std::size_t>(),
                            value<kith::graph_format>(), value<std::vector<std::string>>(),
                            value<std::size_t>(), value<std::vector<kith::vertex_side>>(),
                            value<std::vector<kith::vertex>>(),
                            value<std::vector<kith::vertex_attribute>>(), value<std::size_t>()});
  gives<kith::read_report>({.lines_with_unread_columns = value<std::size_t>(),
                            .format = value<kith::graph_format>(),
                            .notes = value<std::vector<std::string>>(),
                            .ties_left_out = value<std::size_t>(),
                            .sides = value<std::vector<kith::vertex_side>>(),
                            .file_order = value<std::vector<kith::vertex>>(),
                            .attributes = value<std::vector<kith::vertex_attribute>>(),
                            .edges_left_out = value<std::size_t>()});
  gives<kith::read_report>(kith::read_report());
  gives<kith::read_report>(kith::read_report(value<kith::read_report>()));
  gives<kith::read_report>(kith::read_report(temporary<kith::read_report>()));
  variable<kith::read_report>() = value<kith::read_report>();
  variable<kith::read_report>() = temporary<kith::read_report>();
  holds<std::size_t>(variable<kith::read_report>().ties_left_out);
  holds<std::vector<kith::vertex_side>>(variable<kith::read_report>().sides);
  holds<std::vector<kith::vertex>>(variable<kith::read_report>().file_order);
  holds<std::vector<kith::vertex_attribute>>(variable<kith::read_report>().attributes);
  holds<std::size_t>(variable<kith::read_report>().edges_left_out);
  gives<std::optional<kith::vertex_side>>(value<kith::network>().side_of(value<kith::vertex>()));
  gives<std::vector<kith::vertex>>(
      kith::same_side_as(value<kith::network>(), value<std::span<const kith::vertex>>()));
  gives<std::vector<kith::vertex>>(
      kith::same_side_as(value<kith::network>(), value<std::vector<kith::vertex>>()));
}

void use_io_output_file() {
  gives<kith::output_file>(value<kith::output_file>());
  gives<kith::output_file>(kith::output_file(value<std::filesystem::path>()));
  variable<kith::output_file>().~output_file();
  gives<std::ostream&>(variable<kith::output_file>().stream());
  gives<const std::filesystem::path&>(value<kith::output_file>().draft());
  variable<kith::output_file>().commit();
}

void use_io_ranking_list() {
  kith::write_ranking(variable<std::ostream>(), value<kith::ranking<kith::vertex>>(),
                      value<kith::vertex_names>(), value<kith::list_style>());
  kith::prefetch_names(value<std::span<const kith::scored<kith::vertex>>>(),
                       value<kith::vertex_names>());
  kith::prefetch_names(value<std::vector<kith::scored<kith::vertex>>>(),
                       value<kith::vertex_names>());
}

void use_io_read_options() {
  gives<kith::graph_format>(constant(kith::graph_format::matrix));
  gives<kith::graph_format>(constant(kith::graph_format::sif));
  gives<kith::graph_format>(constant(kith::graph_format::dl));
  gives<kith::graph_format>(constant(kith::graph_format::node_link));
  gives<kith::graph_format>(constant(kith::graph_format::cytoscape));
  gives<kith::name_table<kith::graph_format>>(constant(kith::graph_format_names));
  gives<kith::table_options>(value<kith::table_options>());
  gives<kith::table_options>(
      {value<char>(), value<std::optional<bool>>(), value<std::vector<std::string>>(),
       value<std::size_t>(), value<kith::comment_rule>(), value<char>(),
       value<kith::text_encoding>(), value<std::string>(), value<std::size_t>()});
  gives<kith::table_options>({.separator = value<char>(),
                              .header = value<std::optional<bool>>(),
                              .columns = value<std::vector<std::string>>(),
                              .skip = value<std::size_t>(),
                              .comments = value<kith::comment_rule>(),
                              .decimal = value<char>(),
                              .encoding = value<kith::text_encoding>(),
                              .entry = value<std::string>(),
                              .max_expansion = value<std::size_t>()});
  gives<kith::table_options>(kith::table_options());
  gives<kith::table_options>(kith::table_options(value<kith::table_options>()));
  gives<kith::table_options>(kith::table_options(temporary<kith::table_options>()));
  variable<kith::table_options>() = value<kith::table_options>();
  variable<kith::table_options>() = temporary<kith::table_options>();
  holds<std::string>(variable<kith::table_options>().entry);
  holds<std::size_t>(variable<kith::table_options>().max_expansion);
  gives<kith::read_options>(value<kith::read_options>());
  gives<kith::read_options>({value<bool>(), value<kith::repeat_rule>(),
                             value<kith::progress_callback>(), value<kith::graph_format>(),
                             value<kith::table_options>(), value<bool>(), value<std::size_t>(),
                             value<bool>(), value<std::optional<double>>(), value<bool>(),
                             value<bool>(), value<std::string>(), value<int>()});
  gives<kith::read_options>({.weighted = value<bool>(),
                             .repeats = value<kith::repeat_rule>(),
                             .progress = value<kith::progress_callback>(),
                             .format = value<kith::graph_format>(),
                             .table = value<kith::table_options>(),
                             .labels = value<bool>(),
                             .max_isolated = value<std::size_t>(),
                             .verify = value<bool>(),
                             .min_weight = value<std::optional<double>>(),
                             .bipartite = value<bool>(),
                             .attributes = value<bool>(),
                             .pajek_network = value<std::string>(),
                             .threads = value<int>()});
  gives<kith::read_options>(kith::read_options());
  gives<kith::read_options>(kith::read_options(value<kith::read_options>()));
  gives<kith::read_options>(kith::read_options(temporary<kith::read_options>()));
  variable<kith::read_options>() = value<kith::read_options>();
  variable<kith::read_options>() = temporary<kith::read_options>();
  holds<std::optional<double>>(variable<kith::read_options>().min_weight);
  holds<bool>(variable<kith::read_options>().bipartite);
  holds<bool>(variable<kith::read_options>().attributes);
  holds<std::string>(variable<kith::read_options>().pajek_network);
  holds<int>(variable<kith::read_options>().threads);
}

void use_io_set_reader() {
  gives<kith::community_format>(constant(kith::community_format::named));
  gives<kith::community_format>(constant(kith::community_format::gmt));
  gives<kith::community_format>(constant(kith::community_format::memberships));
  gives<kith::community_format>(constant(kith::community_format::partition));
  gives<kith::name_table<kith::community_format>>(constant(kith::community_format_names));
  gives<kith::community_list_options>(value<kith::community_list_options>());
  gives<kith::community_list_options>({value<bool>(), value<kith::community_format>(),
                                       value<kith::table_options>(), value<std::string>(),
                                       value<bool>(), value<std::vector<std::string>>()});
  gives<kith::community_list_options>({.skip_unknown = value<bool>(),
                                       .format = value<kith::community_format>(),
                                       .table = value<kith::table_options>(),
                                       .attribute = value<std::string>(),
                                       .labels = value<bool>(),
                                       .vertex_order = value<std::vector<std::string>>()});
  gives<kith::community_list_options>(kith::community_list_options());
  gives<kith::community_list_options>(
      kith::community_list_options(value<kith::community_list_options>()));
  gives<kith::community_list_options>(
      kith::community_list_options(temporary<kith::community_list_options>()));
  variable<kith::community_list_options>() = value<kith::community_list_options>();
  variable<kith::community_list_options>() = temporary<kith::community_list_options>();
  holds<std::string>(variable<kith::community_list_options>().attribute);
  holds<bool>(variable<kith::community_list_options>().labels);
  holds<std::vector<std::string>>(variable<kith::community_list_options>().vertex_order);
}

void use_io_table_field() {
  gives<std::string>(kith::table_field(value<std::string_view>(), value<kith::list_style>()));
}

void use_io_time_format() {
  holds<kith::time_format>(variable<kith::time_format>());
  gives<kith::time_format>(constant(kith::time_format::automatic));
  gives<kith::time_format>(constant(kith::time_format::seconds));
  gives<kith::time_format>(constant(kith::time_format::milliseconds));
  gives<kith::time_format>(constant(kith::time_format::spreadsheet));
  gives<kith::time_format>(constant(kith::time_format::day_first));
  gives<kith::time_format>(constant(kith::time_format::month_first));
  gives<kith::time_format>(constant(kith::time_format::year_first));
}

void use_io_times() {
  gives<std::string>(kith::describe_time(value<double>()));
}

void use_io_xml() {
  kith::enable_xml();
}

void use_local_egomunities() {
  gives<kith::ego_communities<kith::vertex>>(
      kith::egomunities(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>(),
                        variable<kith::workspace>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::egomunities(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>()));
  gives<kith::ego_communities<kith::vertex>>(kith::egomunities(
      value<kith::csr_graph>(), value<kith::vertex>(), variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::ego_communities<kith::vertex_t<own_graph>>>(kith::egomunities(
        value<own_graph>(), value<kith::vertex_of<own_graph>>(), variable<kith::workspace>()));
  });
}

void use_local_find() {
  gives<kith::graph_survey>(
      kith::automatic_survey(value<kith::csr_graph>(), value<kith::run_options>()));
  gives<kith::graph_survey>(kith::automatic_survey(value<kith::csr_graph>()));
  gives<kith::graph_survey>(
      kith::automatic_survey(value<kith::csr_graph>(), {.threads = value<int>()}));
  static_assert(requires {
    gives<kith::graph_survey>(
        kith::automatic_survey(value<own_graph>(), value<kith::run_options>()));
  });
}

void use_local_find_options() {
  gives<kith::find_options>(value<kith::find_options>());
  gives<kith::find_options>({value<kith::community_model>(), value<std::size_t>(),
                             value<kith::progress_callback>(), value<kith::graph_survey>(),
                             value<bool>(), value<std::size_t>(), value<std::size_t>(),
                             value<std::size_t>(), value<std::size_t>(), value<bool>()});
  gives<kith::find_options>({.model = value<kith::community_model>(),
                             .max_candidates = value<std::size_t>(),
                             .progress = value<kith::progress_callback>(),
                             .survey = value<kith::graph_survey>(),
                             .stay_local = value<bool>(),
                             .about = value<std::size_t>(),
                             .size = value<std::size_t>(),
                             .max_levels = value<std::size_t>(),
                             .max_questions = value<std::size_t>(),
                             .trust_seeds = value<bool>()});
  gives<kith::find_options>(kith::find_options());
  gives<kith::find_options>(kith::find_options(value<kith::find_options>()));
  gives<kith::find_options>(kith::find_options(temporary<kith::find_options>()));
  variable<kith::find_options>() = value<kith::find_options>();
  variable<kith::find_options>() = temporary<kith::find_options>();
  holds<kith::community_model>(variable<kith::find_options>().model);
  holds<std::size_t>(variable<kith::find_options>().max_candidates);
  holds<kith::progress_callback>(variable<kith::find_options>().progress);
  holds<kith::graph_survey>(variable<kith::find_options>().survey);
  holds<bool>(variable<kith::find_options>().stay_local);
  holds<std::size_t>(variable<kith::find_options>().about);
  holds<std::size_t>(variable<kith::find_options>().size);
  holds<std::size_t>(variable<kith::find_options>().max_levels);
  holds<std::size_t>(variable<kith::find_options>().max_questions);
  holds<bool>(variable<kith::find_options>().trust_seeds);
  kith::validate(value<kith::find_options>());
  gives<kith::community_level<kith::vertex>>(value<kith::community_level<kith::vertex>>());
  gives<kith::community_level<kith::vertex>>({value<std::vector<kith::vertex>>(), value<double>()});
  gives<kith::community_level<kith::vertex>>(
      {.members = value<std::vector<kith::vertex>>(), .likelihood = value<double>()});
  gives<kith::community_level<kith::vertex>>(kith::community_level<kith::vertex>());
  gives<kith::community_level<kith::vertex>>(
      kith::community_level<kith::vertex>(value<kith::community_level<kith::vertex>>()));
  gives<kith::community_level<kith::vertex>>(
      kith::community_level<kith::vertex>(temporary<kith::community_level<kith::vertex>>()));
  variable<kith::community_level<kith::vertex>>() = value<kith::community_level<kith::vertex>>();
  variable<kith::community_level<kith::vertex>>() =
      temporary<kith::community_level<kith::vertex>>();
  holds<std::vector<kith::vertex>>(variable<kith::community_level<kith::vertex>>().members);
  holds<double>(variable<kith::community_level<kith::vertex>>().likelihood);
  gives<bool>(value<kith::community_level<kith::vertex>>() ==
              variable<kith::community_level<kith::vertex>>());
  gives<kith::found_community<kith::vertex>>(value<kith::found_community<kith::vertex>>());
  gives<kith::found_community<kith::vertex>>(
      {value<kith::community<kith::vertex>>(), value<std::vector<double>>(),
       value<kith::ranking<kith::vertex>>(), value<std::vector<kith::vertex>>(),
       value<std::vector<kith::vertex>>(),
       value<std::vector<kith::community_level<kith::vertex>>>(),
       value<std::vector<kith::vertex>>(), value<std::vector<std::vector<kith::vertex>>>(),
       value<std::vector<kith::vertex>>()});
  gives<kith::found_community<kith::vertex>>(
      {.confidence = value<std::vector<double>>(),
       .runners_up = value<kith::ranking<kith::vertex>>(),
       .smaller = value<std::vector<kith::vertex>>(),
       .larger = value<std::vector<kith::vertex>>(),
       .levels = value<std::vector<kith::community_level<kith::vertex>>>(),
       .stray_seeds = value<std::vector<kith::vertex>>(),
       .seed_groups = value<std::vector<std::vector<kith::vertex>>>(),
       .questions = value<std::vector<kith::vertex>>()});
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
  holds<std::vector<kith::community_level<kith::vertex>>>(
      variable<kith::found_community<kith::vertex>>().levels);
  holds<std::vector<kith::vertex>>(variable<kith::found_community<kith::vertex>>().stray_seeds);
  holds<std::vector<std::vector<kith::vertex>>>(
      variable<kith::found_community<kith::vertex>>().seed_groups);
  holds<std::vector<kith::vertex>>(variable<kith::found_community<kith::vertex>>().questions);
  gives<bool>(value<kith::found_community<kith::vertex>>() ==
              variable<kith::found_community<kith::vertex>>());
}

void use_local_ioloco() {
  gives<kith::ego_communities<kith::vertex>>(kith::ioloco(
      value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>(),
      value<kith::ioloco_options>(), value<kith::greedy_round<>>(), variable<kith::workspace>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::ioloco(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>(),
                   value<kith::ioloco_options>(), value<kith::greedy_round<>>()));
  gives<kith::ego_communities<kith::vertex>>(kith::ioloco(value<kith::csr_graph>(),
                                                          value<kith::vertex_of<kith::csr_graph>>(),
                                                          value<kith::ioloco_options>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::ioloco(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::ioloco(value<kith::csr_graph>(), value<kith::vertex>(), value<kith::ioloco_options>(),
                   value<kith::greedy_round<>>(), variable<kith::workspace>()));
  gives<kith::ego_communities<kith::vertex>>(kith::ioloco(
      value<kith::csr_graph>(), value<kith::vertex>(), {.min_size = value<std::size_t>()},
      value<kith::greedy_round<>>(), variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::ego_communities<kith::vertex_t<own_graph>>>(kith::ioloco(
        value<own_graph>(), value<kith::vertex_of<own_graph>>(), value<kith::ioloco_options>(),
        value<own_round<own_graph>>(), variable<kith::workspace>()));
  });
}

void use_local_local_method() {
  holds<kith::local_method>(variable<kith::local_method>());
  gives<kith::local_method>(constant(kith::local_method::automatic));
  gives<kith::local_method>(constant(kith::local_method::trained));
  gives<kith::local_method>(constant(kith::local_method::nbp));
  gives<kith::local_method>(constant(kith::local_method::katz));
  gives<kith::local_method>(constant(kith::local_method::distance));
  gives<kith::local_method>(constant(kith::local_method::centerpiece));
  gives<kith::local_method>(constant(kith::local_method::carryover));
  gives<kith::local_method>(constant(kith::local_method::pagerank));
  gives<kith::local_method>(constant(kith::local_method::pagerank_threshold));
  gives<kith::local_method>(constant(kith::local_method::lexrank));
  gives<kith::local_method>(constant(kith::local_method::walkscan));
  gives<kith::local_method>(constant(kith::local_method::push));
  gives<kith::local_method>(constant(kith::local_method::heat_kernel));
  gives<kith::local_method>(constant(kith::local_method::ws_union));
  gives<kith::local_method>(constant(kith::local_method::ws_expert));
  gives<kith::local_method>(constant(kith::local_method::ws_merge));
  gives<kith::local_method>(constant(kith::local_method::clauset));
  gives<kith::local_method>(constant(kith::local_method::luo));
  gives<kith::local_method>(constant(kith::local_method::chen));
  gives<kith::local_method>(constant(kith::local_method::bme0a));
  gives<kith::local_method>(constant(kith::local_method::bme0b));
  gives<kith::local_method>(constant(kith::local_method::bme1));
  gives<kith::local_method>(constant(kith::local_method::tightness));
  gives<kith::local_method>(constant(kith::local_method::ioloco));
  gives<kith::local_method>(constant(kith::local_method::unfold));
  gives<kith::local_method>(constant(kith::local_method::egomunities));
  holds<kith::local_task>(variable<kith::local_task>());
  gives<kith::local_task>(constant(kith::local_task::rank));
  gives<kith::local_task>(constant(kith::local_task::find));
  gives<kith::local_task>(constant(kith::local_task::ego));
  gives<kith::local_task>(constant(kith::local_task::evaluate));
  gives<kith::name_table<kith::local_method>>(constant(kith::local_method_names));
  gives<bool>(kith::consults_truth(value<kith::local_method>()));
  gives<bool>(kith::is_growth_method(value<kith::local_method>()));
  gives<bool>(kith::can_do(value<kith::local_method>(), value<kith::local_task>()));
  gives<bool>(kith::uses_edge_weights(value<kith::local_method>()));
  gives<bool>(kith::uses_seed_weights(value<kith::local_method>()));
}

void use_local_method() {
  gives<kith::method_ranking<kith::vertex>>(kith::rank_by_method(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<kith::local_method>(), value<kith::method_options>(),
      value<kith::steering_of<kith::csr_graph>>(), variable<kith::workspace>()));
  gives<kith::method_ranking<kith::vertex>>(
      kith::rank_by_method(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                           value<kith::local_method>(), value<kith::method_options>(),
                           value<kith::steering_of<kith::csr_graph>>()));
  gives<kith::method_ranking<kith::vertex>>(
      kith::rank_by_method(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                           value<kith::local_method>(), value<kith::method_options>()));
  gives<kith::method_ranking<kith::vertex>>(
      kith::rank_by_method(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                           value<kith::local_method>()));
  gives<kith::method_ranking<kith::vertex>>(kith::rank_by_method(
      value<kith::csr_graph>(), value<vertices>(), value<kith::local_method>(),
      value<kith::method_options>(), value<kith::steering_of<kith::csr_graph>>(),
      variable<kith::workspace>()));
  gives<kith::method_ranking<kith::vertex>>(kith::rank_by_method(
      value<kith::csr_graph>(), {value<kith::vertex>()}, value<kith::local_method>(),
      {.find = value<kith::find_options>()}, value<kith::steering_of<kith::csr_graph>>(),
      variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::method_ranking<kith::vertex_t<own_graph>>>(
        kith::rank_by_method(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                             value<kith::local_method>(), value<kith::method_options>(),
                             value<kith::steering_of<own_graph>>(), variable<kith::workspace>()));
  });
  gives<kith::method_community<kith::vertex>>(kith::find_by_method(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<kith::local_method>(), value<kith::method_options>(),
      value<kith::steering_of<kith::csr_graph>>(), variable<kith::workspace>()));
  gives<kith::method_community<kith::vertex>>(
      kith::find_by_method(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                           value<kith::local_method>(), value<kith::method_options>(),
                           value<kith::steering_of<kith::csr_graph>>()));
  gives<kith::method_community<kith::vertex>>(
      kith::find_by_method(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                           value<kith::local_method>(), value<kith::method_options>()));
  gives<kith::method_community<kith::vertex>>(
      kith::find_by_method(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                           value<kith::local_method>()));
  gives<kith::method_community<kith::vertex>>(kith::find_by_method(
      value<kith::csr_graph>(), value<vertices>(), value<kith::local_method>(),
      value<kith::method_options>(), value<kith::steering_of<kith::csr_graph>>(),
      variable<kith::workspace>()));
  gives<kith::method_community<kith::vertex>>(kith::find_by_method(
      value<kith::csr_graph>(), {value<kith::vertex>()}, value<kith::local_method>(),
      {.find = value<kith::find_options>()}, value<kith::steering_of<kith::csr_graph>>(),
      variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::method_community<kith::vertex_t<own_graph>>>(
        kith::find_by_method(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                             value<kith::local_method>(), value<kith::method_options>(),
                             value<kith::steering_of<own_graph>>(), variable<kith::workspace>()));
  });
  gives<kith::method_circles<kith::vertex>>(kith::circles_by_method(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<kith::local_method>(), value<kith::method_options>(), variable<kith::workspace>()));
  gives<kith::method_circles<kith::vertex>>(
      kith::circles_by_method(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                              value<kith::local_method>(), value<kith::method_options>()));
  gives<kith::method_circles<kith::vertex>>(
      kith::circles_by_method(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                              value<kith::local_method>()));
  gives<kith::method_circles<kith::vertex>>(kith::circles_by_method(
      value<kith::csr_graph>(), value<vertices>(), value<kith::local_method>(),
      value<kith::method_options>(), variable<kith::workspace>()));
  gives<kith::method_circles<kith::vertex>>(kith::circles_by_method(
      value<kith::csr_graph>(), {value<kith::vertex>()}, value<kith::local_method>(),
      {.find = value<kith::find_options>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::method_circles<kith::vertex_t<own_graph>>>(kith::circles_by_method(
        value<own_graph>(), value<kith::seeds_of<own_graph>>(), value<kith::local_method>(),
        value<kith::method_options>(), variable<kith::workspace>()));
  });
}

void use_local_method_options() {
  holds<kith::answer_size>(variable<kith::answer_size>());
  gives<kith::answer_size>(constant(kith::answer_size::best));
  gives<kith::answer_size>(constant(kith::answer_size::smaller));
  gives<kith::answer_size>(constant(kith::answer_size::larger));
  holds<kith::sweep_goal>(variable<kith::sweep_goal>());
  gives<kith::sweep_goal>(constant(kith::sweep_goal::conductance));
  gives<kith::sweep_goal>(constant(kith::sweep_goal::modularity));
  holds<kith::quality_kind>(variable<kith::quality_kind>());
  gives<kith::quality_kind>(constant(kith::quality_kind::r));
  gives<kith::quality_kind>(constant(kith::quality_kind::m));
  gives<kith::quality_kind>(constant(kith::quality_kind::l));
  gives<kith::quality_kind>(constant(kith::quality_kind::l_tilde));
  gives<kith::quality_kind>(constant(kith::quality_kind::t));
  gives<kith::greedy_changes>(value<kith::greedy_changes>());
  gives<kith::greedy_changes>({value<std::optional<kith::quality_kind>>(),
                               value<std::optional<kith::tie_rule>>(), value<std::optional<bool>>(),
                               value<std::size_t>()});
  gives<kith::greedy_changes>({.quality = value<std::optional<kith::quality_kind>>(),
                               .ties = value<std::optional<kith::tie_rule>>(),
                               .confirm = value<std::optional<bool>>(),
                               .max_size = value<std::size_t>()});
  gives<kith::greedy_changes>(kith::greedy_changes());
  gives<kith::greedy_changes>(kith::greedy_changes(value<kith::greedy_changes>()));
  gives<kith::greedy_changes>(kith::greedy_changes(temporary<kith::greedy_changes>()));
  variable<kith::greedy_changes>() = value<kith::greedy_changes>();
  variable<kith::greedy_changes>() = temporary<kith::greedy_changes>();
  holds<std::optional<kith::quality_kind>>(variable<kith::greedy_changes>().quality);
  holds<std::optional<kith::tie_rule>>(variable<kith::greedy_changes>().ties);
  holds<std::optional<bool>>(variable<kith::greedy_changes>().confirm);
  holds<std::size_t>(variable<kith::greedy_changes>().max_size);
  gives<kith::method_options>(value<kith::method_options>());
  gives<kith::method_options>(
      {value<kith::find_options>(),      value<kith::answer_size>(),
       value<kith::proximity_options>(), value<std::optional<kith::combination>>(),
       value<kith::cut_options>(),       value<kith::pagerank_options>(),
       value<kith::walk_options>(),      value<kith::walkscan_options>(),
       value<kith::push_options>(),      value<kith::heat_kernel_options>(),
       value<std::optional<double>>(),   value<std::optional<bool>>(),
       value<kith::sweep_goal>(),        value<std::size_t>(),
       value<kith::greedy_changes>(),    value<kith::tightness_options>(),
       value<kith::ioloco_options>(),    value<kith::local_method>(),
       value<kith::unfold_options>(),    value<std::uint64_t>(),
       value<kith::run_options>()});
  gives<kith::method_options>({.find = value<kith::find_options>(),
                               .answer = value<kith::answer_size>(),
                               .proximity = value<kith::proximity_options>(),
                               .combine = value<std::optional<kith::combination>>(),
                               .cut = value<kith::cut_options>(),
                               .pagerank = value<kith::pagerank_options>(),
                               .lexrank = value<kith::walk_options>(),
                               .walkscan = value<kith::walkscan_options>(),
                               .push = value<kith::push_options>(),
                               .heat_kernel = value<kith::heat_kernel_options>(),
                               .threshold = value<std::optional<double>>(),
                               .per_degree = value<std::optional<bool>>(),
                               .sweep = value<kith::sweep_goal>(),
                               .choices = value<std::size_t>(),
                               .greedy = value<kith::greedy_changes>(),
                               .tightness = value<kith::tightness_options>(),
                               .ioloco = value<kith::ioloco_options>(),
                               .ioloco_round = value<kith::local_method>(),
                               .unfold = value<kith::unfold_options>(),
                               .random_seed = value<std::uint64_t>(),
                               .run = value<kith::run_options>()});
  gives<kith::method_options>(kith::method_options());
  gives<kith::method_options>(kith::method_options(value<kith::method_options>()));
  gives<kith::method_options>(kith::method_options(temporary<kith::method_options>()));
  variable<kith::method_options>() = value<kith::method_options>();
  variable<kith::method_options>() = temporary<kith::method_options>();
  holds<kith::find_options>(variable<kith::method_options>().find);
  holds<kith::answer_size>(variable<kith::method_options>().answer);
  holds<kith::proximity_options>(variable<kith::method_options>().proximity);
  holds<std::optional<kith::combination>>(variable<kith::method_options>().combine);
  holds<kith::cut_options>(variable<kith::method_options>().cut);
  holds<kith::pagerank_options>(variable<kith::method_options>().pagerank);
  holds<kith::walk_options>(variable<kith::method_options>().lexrank);
  holds<kith::walkscan_options>(variable<kith::method_options>().walkscan);
  holds<kith::push_options>(variable<kith::method_options>().push);
  holds<kith::heat_kernel_options>(variable<kith::method_options>().heat_kernel);
  holds<std::optional<double>>(variable<kith::method_options>().threshold);
  holds<std::optional<bool>>(variable<kith::method_options>().per_degree);
  holds<kith::sweep_goal>(variable<kith::method_options>().sweep);
  holds<std::size_t>(variable<kith::method_options>().choices);
  holds<kith::greedy_changes>(variable<kith::method_options>().greedy);
  holds<kith::tightness_options>(variable<kith::method_options>().tightness);
  holds<kith::ioloco_options>(variable<kith::method_options>().ioloco);
  holds<kith::local_method>(variable<kith::method_options>().ioloco_round);
  holds<kith::unfold_options>(variable<kith::method_options>().unfold);
  holds<std::uint64_t>(variable<kith::method_options>().random_seed);
  holds<kith::run_options>(variable<kith::method_options>().run);
  kith::validate(value<kith::local_method>(), value<kith::method_options>());
}

void use_local_method_result() {
  static_assert(
      std::same_as<
          kith::method_details<kith::vertex>,
          std::variant<std::monostate, kith::found_community<kith::vertex>,
                       kith::proximity_ranking<kith::vertex>, kith::completion<kith::vertex>,
                       kith::swept_community<kith::vertex>, kith::grown_community<kith::vertex>,
                       kith::walkscan_result<kith::vertex>>>);
  gives<kith::method_ranking<kith::vertex>>(value<kith::method_ranking<kith::vertex>>());
  gives<kith::method_ranking<kith::vertex>>({value<kith::ranking<kith::vertex>>(), value<bool>(),
                                             value<kith::method_details<kith::vertex>>()});
  gives<kith::method_ranking<kith::vertex>>(
      {.scores = value<kith::ranking<kith::vertex>>(),
       .hit_round_limit = value<bool>(),
       .details = value<kith::method_details<kith::vertex>>()});
  gives<kith::method_ranking<kith::vertex>>(kith::method_ranking<kith::vertex>());
  gives<kith::method_ranking<kith::vertex>>(
      kith::method_ranking<kith::vertex>(value<kith::method_ranking<kith::vertex>>()));
  gives<kith::method_ranking<kith::vertex>>(
      kith::method_ranking<kith::vertex>(temporary<kith::method_ranking<kith::vertex>>()));
  variable<kith::method_ranking<kith::vertex>>() = value<kith::method_ranking<kith::vertex>>();
  variable<kith::method_ranking<kith::vertex>>() = temporary<kith::method_ranking<kith::vertex>>();
  holds<kith::ranking<kith::vertex>>(variable<kith::method_ranking<kith::vertex>>().scores);
  holds<bool>(variable<kith::method_ranking<kith::vertex>>().hit_round_limit);
  holds<kith::method_details<kith::vertex>>(variable<kith::method_ranking<kith::vertex>>().details);
  gives<kith::method_community<kith::vertex>>(value<kith::method_community<kith::vertex>>());
  gives<kith::method_community<kith::vertex>>({value<kith::community<kith::vertex>>(),
                                               value<bool>(),
                                               value<kith::method_details<kith::vertex>>()});
  gives<kith::method_community<kith::vertex>>(
      {.hit_round_limit = value<bool>(), .details = value<kith::method_details<kith::vertex>>()});
  gives<kith::method_community<kith::vertex>>(kith::method_community<kith::vertex>());
  gives<kith::method_community<kith::vertex>>(
      kith::method_community<kith::vertex>(value<kith::method_community<kith::vertex>>()));
  gives<kith::method_community<kith::vertex>>(
      kith::method_community<kith::vertex>(temporary<kith::method_community<kith::vertex>>()));
  variable<kith::method_community<kith::vertex>>() = value<kith::method_community<kith::vertex>>();
  variable<kith::method_community<kith::vertex>>() =
      temporary<kith::method_community<kith::vertex>>();
  holds<kith::community<kith::vertex>>(variable<kith::method_community<kith::vertex>>());
  holds<bool>(variable<kith::method_community<kith::vertex>>().hit_round_limit);
  holds<kith::method_details<kith::vertex>>(
      variable<kith::method_community<kith::vertex>>().details);
  gives<kith::method_circles<kith::vertex>>(value<kith::method_circles<kith::vertex>>());
  gives<kith::method_circles<kith::vertex>>(
      {value<kith::ego_communities<kith::vertex>>(), value<kith::method_details<kith::vertex>>()});
  gives<kith::method_circles<kith::vertex>>(
      {.details = value<kith::method_details<kith::vertex>>()});
  gives<kith::method_circles<kith::vertex>>(kith::method_circles<kith::vertex>());
  gives<kith::method_circles<kith::vertex>>(
      kith::method_circles<kith::vertex>(value<kith::method_circles<kith::vertex>>()));
  gives<kith::method_circles<kith::vertex>>(
      kith::method_circles<kith::vertex>(temporary<kith::method_circles<kith::vertex>>()));
  variable<kith::method_circles<kith::vertex>>() = value<kith::method_circles<kith::vertex>>();
  variable<kith::method_circles<kith::vertex>>() = temporary<kith::method_circles<kith::vertex>>();
  holds<kith::ego_communities<kith::vertex>>(variable<kith::method_circles<kith::vertex>>());
  holds<kith::method_details<kith::vertex>>(variable<kith::method_circles<kith::vertex>>().details);
}

void use_local_model() {
  gives<bool>(value<kith::community_model>().uses_surveys());
}

void use_local_seeded_cover() {
  holds<kith::claim_rule>(variable<kith::claim_rule>());
  gives<kith::claim_rule>(constant(kith::claim_rule::likeliest));
  gives<kith::claim_rule>(constant(kith::claim_rule::pagerank));
  gives<kith::claim_rule>(constant(kith::claim_rule::nearest));
  gives<kith::seeded_cover_options>(value<kith::seeded_cover_options>());
  gives<kith::seeded_cover_options>({value<kith::claim_rule>(), value<kith::community_model>(),
                                     value<kith::graph_survey>(), value<kith::run_options>()});
  gives<kith::seeded_cover_options>({.rule = value<kith::claim_rule>(),
                                     .model = value<kith::community_model>(),
                                     .survey = value<kith::graph_survey>(),
                                     .run = value<kith::run_options>()});
  gives<kith::seeded_cover_options>(kith::seeded_cover_options());
  gives<kith::seeded_cover_options>(
      kith::seeded_cover_options(value<kith::seeded_cover_options>()));
  gives<kith::seeded_cover_options>(
      kith::seeded_cover_options(temporary<kith::seeded_cover_options>()));
  variable<kith::seeded_cover_options>() = value<kith::seeded_cover_options>();
  variable<kith::seeded_cover_options>() = temporary<kith::seeded_cover_options>();
  holds<kith::claim_rule>(variable<kith::seeded_cover_options>().rule);
  holds<kith::community_model>(variable<kith::seeded_cover_options>().model);
  holds<kith::graph_survey>(variable<kith::seeded_cover_options>().survey);
  holds<kith::run_options>(variable<kith::seeded_cover_options>().run);
  gives<kith::cover>(kith::seeded_cover(value<kith::csr_graph>(), value<kith::cover>(),
                                        value<kith::seeded_cover_options>()));
  gives<kith::cover>(kith::seeded_cover(value<kith::csr_graph>(), value<kith::cover>()));
  gives<kith::cover>(kith::seeded_cover(value<kith::csr_graph>(), value<kith::cover>(),
                                        {.rule = value<kith::claim_rule>()}));
  static_assert(requires {
    gives<kith::cover>(kith::seeded_cover(value<own_indexed_graph>(), value<kith::cover>(),
                                          value<kith::seeded_cover_options>()));
  });
}

void use_local_steer() {
  gives<kith::found_community<kith::vertex>>(
      kith::steer_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                            value<kith::steering_of<kith::csr_graph>>(),
                            value<kith::find_options>(), variable<kith::workspace>()));
  gives<kith::found_community<kith::vertex>>(kith::steer_community(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<kith::steering_of<kith::csr_graph>>(), value<kith::find_options>()));
  gives<kith::found_community<kith::vertex>>(
      kith::steer_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                            value<kith::steering_of<kith::csr_graph>>()));
  gives<kith::found_community<kith::vertex>>(kith::steer_community(
      value<kith::csr_graph>(), value<vertices>(), value<kith::steering_of<kith::csr_graph>>(),
      value<kith::find_options>(), variable<kith::workspace>()));
  gives<kith::found_community<kith::vertex>>(kith::steer_community(
      value<kith::csr_graph>(), {value<kith::vertex>()},
      value<kith::steering_of<kith::csr_graph>>(), {.model = value<kith::community_model>()},
      variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::found_community<kith::vertex_t<own_graph>>>(
        kith::steer_community(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                              value<kith::steering_of<own_graph>>(), value<kith::find_options>(),
                              variable<kith::workspace>()));
  });
  gives<std::vector<kith::found_community<kith::vertex>>>(
      kith::split_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                            value<kith::steering_of<kith::csr_graph>>(),
                            value<kith::find_options>(), variable<kith::workspace>()));
  gives<std::vector<kith::found_community<kith::vertex>>>(kith::split_community(
      value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
      value<kith::steering_of<kith::csr_graph>>(), value<kith::find_options>()));
  gives<std::vector<kith::found_community<kith::vertex>>>(
      kith::split_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                            value<kith::steering_of<kith::csr_graph>>()));
  gives<std::vector<kith::found_community<kith::vertex>>>(
      kith::split_community(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<std::vector<kith::found_community<kith::vertex>>>(kith::split_community(
      value<kith::csr_graph>(), value<vertices>(), value<kith::steering_of<kith::csr_graph>>(),
      value<kith::find_options>(), variable<kith::workspace>()));
  gives<std::vector<kith::found_community<kith::vertex>>>(
      kith::split_community(value<kith::csr_graph>(), {value<kith::vertex>()},
                            value<kith::steering_of<kith::csr_graph>>(),
                            value<kith::find_options>(), variable<kith::workspace>()));
  static_assert(requires {
    gives<std::vector<kith::found_community<kith::vertex_t<own_graph>>>>(
        kith::split_community(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                              value<kith::steering_of<own_graph>>(), value<kith::find_options>(),
                              variable<kith::workspace>()));
  });
}

void use_local_steering() {
  gives<kith::steering<kith::vertex>>(value<kith::steering<kith::vertex>>());
  gives<kith::steering<kith::vertex>>(
      {value<std::vector<kith::vertex>>(), value<std::optional<kith::seed_set<kith::vertex>>>(),
       value<std::vector<kith::vertex>>(), value<std::vector<kith::vertex>>()});
  gives<kith::steering<kith::vertex>>(
      {.exclude = value<std::vector<kith::vertex>>(),
       .among = value<std::optional<kith::seed_set<kith::vertex>>>(),
       .yes = value<std::vector<kith::vertex>>(),
       .no = value<std::vector<kith::vertex>>()});
  gives<kith::steering<kith::vertex>>(kith::steering<kith::vertex>());
  gives<kith::steering<kith::vertex>>(
      kith::steering<kith::vertex>(value<kith::steering<kith::vertex>>()));
  gives<kith::steering<kith::vertex>>(
      kith::steering<kith::vertex>(temporary<kith::steering<kith::vertex>>()));
  variable<kith::steering<kith::vertex>>() = value<kith::steering<kith::vertex>>();
  variable<kith::steering<kith::vertex>>() = temporary<kith::steering<kith::vertex>>();
  holds<std::vector<kith::vertex>>(variable<kith::steering<kith::vertex>>().exclude);
  holds<std::optional<kith::seed_set<kith::vertex>>>(
      variable<kith::steering<kith::vertex>>().among);
  holds<std::vector<kith::vertex>>(variable<kith::steering<kith::vertex>>().yes);
  holds<std::vector<kith::vertex>>(variable<kith::steering<kith::vertex>>().no);
  gives<bool>(value<kith::steering<kith::vertex>>().empty());
  gives<bool>(value<kith::steering<kith::vertex>>().allows(value<kith::vertex>()));
  static_assert(std::same_as<kith::steering_of<kith::csr_graph>, kith::steering<kith::vertex>>);
  kith::validate(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                 value<kith::steering_of<kith::csr_graph>>());
  kith::validate(value<kith::csr_graph>(), value<vertices>(),
                 value<kith::steering_of<kith::csr_graph>>());
  kith::validate(value<kith::csr_graph>(), {value<kith::vertex>()},
                 value<kith::steering_of<kith::csr_graph>>());
  static_assert(requires {
    kith::validate(value<own_graph>(), value<kith::seeds_of<own_graph>>(),
                   value<kith::steering_of<own_graph>>());
  });
}

void use_local_survey() {
  gives<std::size_t>(constant(kith::most_edges_surveyed_unasked));
  gives<kith::graph_survey>(value<kith::graph_survey>());
  gives<kith::graph_survey>(kith::graph_survey());
  gives<kith::graph_survey>(kith::graph_survey(value<kith::graph_survey>()));
  gives<kith::graph_survey>(kith::graph_survey(temporary<kith::graph_survey>()));
  variable<kith::graph_survey>() = value<kith::graph_survey>();
  variable<kith::graph_survey>() = temporary<kith::graph_survey>();
  gives<kith::graph_survey>(kith::graph_survey());
  static_assert(noexcept(kith::graph_survey()));
  gives<bool>(value<kith::graph_survey>().empty());
  gives<std::size_t>(value<kith::graph_survey>().scale_count());
  gives<double>(value<kith::graph_survey>().resolution(value<std::size_t>()));
  gives<kith::partition>(value<kith::graph_survey>().communities(value<std::size_t>()));
  gives<bool>(value<kith::graph_survey>() == variable<kith::graph_survey>());
  gives<kith::graph_survey>(
      kith::survey_graph(value<kith::csr_graph>(), value<kith::run_options>()));
  gives<kith::graph_survey>(kith::survey_graph(value<kith::csr_graph>()));
  gives<kith::graph_survey>(
      kith::survey_graph(value<kith::csr_graph>(), {.threads = value<int>()}));
  static_assert(requires {
    gives<kith::graph_survey>(
        kith::survey_graph(value<own_indexed_graph>(), value<kith::run_options>()));
  });
}

void use_local_survey_file() {
  gives<kith::graph_survey>(kith::read_survey(value<std::filesystem::path>()));
  gives<kith::graph_survey>(kith::read_survey(variable<std::istream>()));
  kith::write_survey(variable<std::ostream>(), value<kith::graph_survey>());
  kith::write_survey(value<std::filesystem::path>(), value<kith::graph_survey>());
}

void use_local_train() {
  gives<kith::train_options>(value<kith::train_options>());
  gives<kith::train_options>({value<kith::community_model>(), value<std::uint64_t>(),
                              value<kith::run_options>(), value<kith::graph_survey>()});
  gives<kith::train_options>({.start = value<kith::community_model>(),
                              .random_seed = value<std::uint64_t>(),
                              .run = value<kith::run_options>(),
                              .survey = value<kith::graph_survey>()});
  gives<kith::train_options>(kith::train_options());
  gives<kith::train_options>(kith::train_options(value<kith::train_options>()));
  gives<kith::train_options>(kith::train_options(temporary<kith::train_options>()));
  variable<kith::train_options>() = value<kith::train_options>();
  variable<kith::train_options>() = temporary<kith::train_options>();
  holds<kith::graph_survey>(variable<kith::train_options>().survey);
  gives<std::vector<std::vector<kith::vertex>>>(kith::distinct_communities(
      value<kith::csr_graph>(), value<std::span<const std::vector<kith::vertex>>>(),
      value<std::size_t>()));
  gives<std::vector<std::vector<kith::vertex>>>(kith::distinct_communities(
      value<kith::csr_graph>(), value<std::span<const std::vector<kith::vertex>>>()));
  gives<std::vector<std::vector<kith::vertex>>>(kith::distinct_communities(
      value<kith::csr_graph>(), value<std::vector<std::vector<kith::vertex>>>(),
      value<std::size_t>()));
  static_assert(requires {
    gives<std::vector<std::vector<kith::vertex_t<own_graph>>>>(kith::distinct_communities(
        value<own_graph>(), value<std::span<const std::vector<kith::vertex_t<own_graph>>>>(),
        value<std::size_t>()));
  });
}

void use_local_unfold() {
  gives<kith::ego_communities<kith::vertex>>(
      kith::unfold(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>(),
                   value<kith::unfold_options>(), variable<kith::workspace>()));
  gives<kith::ego_communities<kith::vertex>>(kith::unfold(value<kith::csr_graph>(),
                                                          value<kith::vertex_of<kith::csr_graph>>(),
                                                          value<kith::unfold_options>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::unfold(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::unfold(value<kith::csr_graph>(), value<kith::vertex>(), value<kith::unfold_options>(),
                   variable<kith::workspace>()));
  gives<kith::ego_communities<kith::vertex>>(
      kith::unfold(value<kith::csr_graph>(), value<kith::vertex>(),
                   {.first_rank = value<std::size_t>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::ego_communities<kith::vertex_t<own_graph>>>(
        kith::unfold(value<own_graph>(), value<kith::vertex_of<own_graph>>(),
                     value<kith::unfold_options>(), variable<kith::workspace>()));
  });
}

void use_measure_pieces() {
  gives<std::vector<std::vector<kith::vertex>>>(
      kith::pieces_of(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>(),
                      variable<kith::workspace>()));
  gives<std::vector<std::vector<kith::vertex>>>(
      kith::pieces_of(value<kith::csr_graph>(), value<kith::seeds_of<kith::csr_graph>>()));
  gives<std::vector<std::vector<kith::vertex>>>(
      kith::pieces_of(value<kith::csr_graph>(), value<vertices>(), variable<kith::workspace>()));
  gives<std::vector<std::vector<kith::vertex>>>(kith::pieces_of(
      value<kith::csr_graph>(), {value<kith::vertex>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<std::vector<std::vector<kith::vertex_t<own_graph>>>>(kith::pieces_of(
        value<own_graph>(), value<kith::seeds_of<own_graph>>(), variable<kith::workspace>()));
  });
}

void use_overlap_cover_method() {
  holds<kith::cover_method>(variable<kith::cover_method>());
  gives<kith::cover_method>(constant(kith::cover_method::mod_mod));
  gives<kith::cover_method>(constant(kith::cover_method::im_mod));
  gives<kith::cover_method>(constant(kith::cover_method::comps_mod));
  gives<kith::cover_method>(constant(kith::cover_method::mod_lc));
  gives<kith::cover_method>(constant(kith::cover_method::mod_np));
  gives<kith::cover_method>(constant(kith::cover_method::demon));
  gives<kith::cover_method>(constant(kith::cover_method::louvain));
  gives<kith::cover_method>(constant(kith::cover_method::leiden));
  gives<kith::cover_method>(constant(kith::cover_method::infomap));
  gives<kith::cover_method>(constant(kith::cover_method::label_propagation));
  gives<kith::cover_method>(constant(kith::cover_method::components));
  gives<kith::cover_method>(constant(kith::cover_method::cnm));
  gives<kith::cover_method>(constant(kith::cover_method::mcl));
  gives<kith::cover_method>(constant(kith::cover_method::link_communities));
  gives<kith::cover_method>(constant(kith::cover_method::clique_percolation));
  gives<kith::name_table<kith::cover_method>>(constant(kith::cover_method_names));
  gives<kith::cover_method_options>(value<kith::cover_method_options>());
  gives<kith::cover_method_options>(
      {value<kith::louvain_options>(), value<kith::leiden_options>(),
       value<kith::infomap_options>(), value<kith::cnm_options>(), value<kith::mcl_options>(),
       value<kith::link_community_options>(), value<kith::percolation_options>(),
       value<kith::perception_options>(), value<std::optional<kith::cover_method>>(),
       value<kith::cover_method>(), value<kith::similarity_options>(),
       value<std::optional<kith::cover_method>>(), value<std::size_t>(), value<std::size_t>(),
       value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::cover_method_options>({.louvain = value<kith::louvain_options>(),
                                     .leiden = value<kith::leiden_options>(),
                                     .infomap = value<kith::infomap_options>(),
                                     .cnm = value<kith::cnm_options>(),
                                     .mcl = value<kith::mcl_options>(),
                                     .link_communities = value<kith::link_community_options>(),
                                     .clique_percolation = value<kith::percolation_options>(),
                                     .perception = value<kith::perception_options>(),
                                     .split = value<std::optional<kith::cover_method>>(),
                                     .split_hubs = value<kith::cover_method>(),
                                     .similarity = value<kith::similarity_options>(),
                                     .join = value<std::optional<kith::cover_method>>(),
                                     .join_level = value<std::size_t>(),
                                     .min_size = value<std::size_t>(),
                                     .random_seed = value<std::uint64_t>(),
                                     .run = value<kith::run_options>()});
  gives<kith::cover_method_options>(kith::cover_method_options());
  gives<kith::cover_method_options>(
      kith::cover_method_options(value<kith::cover_method_options>()));
  gives<kith::cover_method_options>(
      kith::cover_method_options(temporary<kith::cover_method_options>()));
  variable<kith::cover_method_options>() = value<kith::cover_method_options>();
  variable<kith::cover_method_options>() = temporary<kith::cover_method_options>();
  holds<kith::louvain_options>(variable<kith::cover_method_options>().louvain);
  holds<kith::leiden_options>(variable<kith::cover_method_options>().leiden);
  holds<kith::infomap_options>(variable<kith::cover_method_options>().infomap);
  holds<kith::cnm_options>(variable<kith::cover_method_options>().cnm);
  holds<kith::mcl_options>(variable<kith::cover_method_options>().mcl);
  holds<kith::link_community_options>(variable<kith::cover_method_options>().link_communities);
  holds<kith::percolation_options>(variable<kith::cover_method_options>().clique_percolation);
  holds<kith::perception_options>(variable<kith::cover_method_options>().perception);
  holds<std::optional<kith::cover_method>>(variable<kith::cover_method_options>().split);
  holds<kith::cover_method>(variable<kith::cover_method_options>().split_hubs);
  holds<kith::similarity_options>(variable<kith::cover_method_options>().similarity);
  holds<std::optional<kith::cover_method>>(variable<kith::cover_method_options>().join);
  holds<std::size_t>(variable<kith::cover_method_options>().join_level);
  holds<std::size_t>(variable<kith::cover_method_options>().min_size);
  holds<std::uint64_t>(variable<kith::cover_method_options>().random_seed);
  holds<kith::run_options>(variable<kith::cover_method_options>().run);
  kith::validate(value<kith::cover_method>(), value<kith::cover_method_options>());
  gives<kith::perception_stages>(value<kith::perception_stages>());
  gives<kith::perception_stages>({value<kith::cover_method>(), value<kith::cover_method>()});
  gives<kith::perception_stages>(
      {.split = value<kith::cover_method>(), .join = value<kith::cover_method>()});
  gives<kith::perception_stages>(kith::perception_stages());
  gives<kith::perception_stages>(kith::perception_stages(value<kith::perception_stages>()));
  gives<kith::perception_stages>(kith::perception_stages(temporary<kith::perception_stages>()));
  variable<kith::perception_stages>() = value<kith::perception_stages>();
  variable<kith::perception_stages>() = temporary<kith::perception_stages>();
  holds<kith::cover_method>(variable<kith::perception_stages>().split);
  holds<kith::cover_method>(variable<kith::perception_stages>().join);
  gives<bool>(value<kith::perception_stages>() == variable<kith::perception_stages>());
  gives<std::optional<kith::perception_stages>>(
      kith::stages_of(value<kith::cover_method>(), value<kith::cover_method_options>()));
  gives<std::optional<kith::perception_stages>>(kith::stages_of(value<kith::cover_method>()));
  gives<std::optional<kith::perception_stages>>(
      kith::stages_of(value<kith::cover_method>(), {.louvain = value<kith::louvain_options>()}));
  gives<kith::method_cover>(value<kith::method_cover>());
  gives<kith::method_cover>({value<kith::perceived_cover>(), value<bool>(),
                             value<std::optional<kith::link_partition>>()});
  gives<kith::method_cover>(
      {.hit_round_limit = value<bool>(), .links = value<std::optional<kith::link_partition>>()});
  gives<kith::method_cover>(kith::method_cover());
  gives<kith::method_cover>(kith::method_cover(value<kith::method_cover>()));
  gives<kith::method_cover>(kith::method_cover(temporary<kith::method_cover>()));
  variable<kith::method_cover>() = value<kith::method_cover>();
  variable<kith::method_cover>() = temporary<kith::method_cover>();
  holds<kith::perceived_cover>(variable<kith::method_cover>());
  holds<bool>(variable<kith::method_cover>().hit_round_limit);
  holds<std::optional<kith::link_partition>>(variable<kith::method_cover>().links);
  gives<bool>(value<kith::method_cover>() == variable<kith::method_cover>());
  gives<kith::method_cover>(kith::find_cover(value<kith::csr_graph>(), value<kith::cover_method>(),
                                             value<kith::cover_method_options>(),
                                             variable<kith::workspace>()));
  gives<kith::method_cover>(kith::find_cover(value<kith::csr_graph>(), value<kith::cover_method>(),
                                             value<kith::cover_method_options>()));
  gives<kith::method_cover>(
      kith::find_cover(value<kith::csr_graph>(), value<kith::cover_method>()));
  gives<kith::method_cover>(kith::find_cover(value<kith::csr_graph>(), value<kith::cover_method>(),
                                             {.louvain = value<kith::louvain_options>()},
                                             variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::method_cover>(
        kith::find_cover(value<own_indexed_graph>(), value<kith::cover_method>(),
                         value<kith::cover_method_options>(), variable<kith::workspace>()));
  });
  gives<kith::grouping>(
      kith::by_cover_method(value<kith::cover_method>(), value<kith::cover_method_options>()));
  gives<kith::grouping>(kith::by_cover_method(value<kith::cover_method>()));
  gives<kith::grouping>(kith::by_cover_method(value<kith::cover_method>(),
                                              {.louvain = value<kith::louvain_options>()}));
}

void use_overlap_stages() {
  gives<kith::grouping>(kith::by_leiden(value<kith::leiden_options>()));
  gives<kith::grouping>(kith::by_leiden());
  gives<kith::grouping>(kith::by_leiden({.resolution = value<double>()}));
}

void use_partition_leiden() {
  gives<kith::leiden_options>(value<kith::leiden_options>());
  gives<kith::leiden_options>(
      {value<double>(), value<int>(), value<std::uint64_t>(), value<kith::run_options>()});
  gives<kith::leiden_options>({.resolution = value<double>(),
                               .iterations = value<int>(),
                               .random_seed = value<std::uint64_t>(),
                               .run = value<kith::run_options>()});
  gives<kith::leiden_options>(kith::leiden_options());
  gives<kith::leiden_options>(kith::leiden_options(value<kith::leiden_options>()));
  gives<kith::leiden_options>(kith::leiden_options(temporary<kith::leiden_options>()));
  variable<kith::leiden_options>() = value<kith::leiden_options>();
  variable<kith::leiden_options>() = temporary<kith::leiden_options>();
  holds<double>(variable<kith::leiden_options>().resolution);
  holds<int>(variable<kith::leiden_options>().iterations);
  holds<std::uint64_t>(variable<kith::leiden_options>().random_seed);
  holds<kith::run_options>(variable<kith::leiden_options>().run);
  kith::validate(value<kith::leiden_options>());
  gives<kith::partition>(kith::leiden(value<kith::csr_graph>(), value<kith::leiden_options>(),
                                      variable<kith::workspace>()));
  gives<kith::partition>(kith::leiden(value<kith::csr_graph>(), value<kith::leiden_options>()));
  gives<kith::partition>(kith::leiden(value<kith::csr_graph>()));
  gives<kith::partition>(kith::leiden(value<kith::csr_graph>(), {.resolution = value<double>()},
                                      variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::partition>(kith::leiden(value<own_indexed_graph>(), value<kith::leiden_options>(),
                                        variable<kith::workspace>()));
  });
}

void use_predict_churn_attributes() {
  gives<kith::name_table<kith::active_party>>(constant(kith::active_party_names));
  gives<kith::name_table<kith::churn_group>>(constant(kith::churn_group_names));
}

void use_predict_circles() {
  holds<kith::circle_kind>(variable<kith::circle_kind>());
  gives<kith::circle_kind>(constant(kith::circle_kind::ioloco));
  gives<kith::circle_kind>(constant(kith::circle_kind::bme0b));
  gives<kith::circle_kind>(constant(kith::circle_kind::automatic));
  gives<kith::name_table<kith::circle_kind>>(constant(kith::circle_kind_names));
  gives<kith::circle_method>(kith::circle_method_of(value<kith::circle_kind>()));
}

void use_predict_forecast_past() {
  gives<kith::name_table<kith::forecaster>>(constant(kith::forecaster_names));
}

void use_predict_link_choice() {
  gives<kith::name_table<kith::link_choice_rule>>(constant(kith::link_choice_rule_names));
}

void use_predict_link_evaluation() {
  gives<std::vector<kith::link_method>>(kith::two_sided_link_methods());
  gives<std::vector<kith::link_method>>(
      kith::link_methods_of(value<std::span<const kith::link_metric>>(),
                            value<std::span<const kith::community_basis>>()));
  gives<std::vector<kith::link_method>>(
      kith::link_methods_of(value<std::span<const kith::link_metric>>()));
  gives<std::vector<kith::link_method>>(kith::link_methods_of(
      value<std::vector<kith::link_metric>>(), value<std::vector<kith::community_basis>>()));
  gives<kith::link_study_options>(value<kith::link_study_options>());
  gives<kith::link_study_options>(
      {value<std::vector<kith::link_method>>(), value<kith::cover>(), value<std::size_t>(),
       value<std::size_t>(), value<std::uint64_t>(), value<kith::run_options>(), value<bool>()});
  gives<kith::link_study_options>({.methods = value<std::vector<kith::link_method>>(),
                                   .communities = value<kith::cover>(),
                                   .folds = value<std::size_t>(),
                                   .non_edges = value<std::size_t>(),
                                   .random_seed = value<std::uint64_t>(),
                                   .run = value<kith::run_options>(),
                                   .two_sided = value<bool>()});
  gives<kith::link_study_options>(kith::link_study_options());
  gives<kith::link_study_options>(kith::link_study_options(value<kith::link_study_options>()));
  gives<kith::link_study_options>(kith::link_study_options(temporary<kith::link_study_options>()));
  variable<kith::link_study_options>() = value<kith::link_study_options>();
  variable<kith::link_study_options>() = temporary<kith::link_study_options>();
  holds<bool>(variable<kith::link_study_options>().two_sided);
}

void use_predict_link_metrics() {
  gives<kith::link_metric>(constant(kith::link_metric::l3));
  gives<kith::link_metric>(constant(kith::link_metric::l3_count));
  gives<kith::name_table<kith::link_metric>>(constant(kith::link_metric_names));
  gives<kith::name_table<kith::community_basis>>(constant(kith::community_basis_names));
  gives<kith::link_method>(value<kith::link_method>());
  gives<kith::link_method>(
      {value<kith::link_metric>(), value<kith::community_basis>(), value<bool>()});
  gives<kith::link_method>({.metric = value<kith::link_metric>(),
                            .basis = value<kith::community_basis>(),
                            .weighted = value<bool>()});
  gives<kith::link_method>(kith::link_method());
  gives<kith::link_method>(kith::link_method(value<kith::link_method>()));
  gives<kith::link_method>(kith::link_method(temporary<kith::link_method>()));
  variable<kith::link_method>() = value<kith::link_method>();
  variable<kith::link_method>() = temporary<kith::link_method>();
  holds<bool>(variable<kith::link_method>().weighted);
  gives<bool>(kith::uses_paths_of_three(value<kith::link_metric>()));
}

void use_predict_recommend() {
  gives<kith::name_table<kith::recommender>>(constant(kith::recommender_names));
  gives<kith::name_table<kith::rating_scale>>(constant(kith::rating_scale_names));
  gives<std::function<double(std::size_t)>>(
      kith::by_distance_weights(value<std::vector<double>>()));
  gives<std::vector<kith::rating>>(kith::distinct_ratings(value<std::span<const kith::rating>>()));
  gives<std::vector<kith::rating>>(kith::distinct_ratings(value<std::vector<kith::rating>>()));
}

void use_predict_tracking() {
  gives<kith::name_table<kith::community_change>>(constant(kith::community_change_names));
  gives<std::vector<kith::cover>>(kith::covers_to_track(
      value<kith::timeline>(), value<std::function<kith::cover(const kith::csr_graph&)>>(),
      value<std::size_t>()));
  gives<std::vector<kith::cover>>(kith::covers_to_track(
      value<kith::timeline>(), value<std::function<kith::cover(const kith::csr_graph&)>>()));
}

void use_predict_two_sided() {
  gives<bool>(kith::is_two_sided(value<kith::csr_graph>()));
  static_assert(requires { gives<bool>(kith::is_two_sided(value<own_indexed_graph>())); });
  gives<bool>(kith::is_clearly_two_sided(value<kith::csr_graph>()));
  static_assert(requires { gives<bool>(kith::is_clearly_two_sided(value<own_indexed_graph>())); });
}

void use_proximity_carryover() {
  gives<kith::carryover_result<kith::vertex>>(
      kith::carryover(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>(),
                      value<kith::carryover_options>(), variable<kith::workspace>()));
  gives<kith::carryover_result<kith::vertex>>(
      kith::carryover(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>(),
                      value<kith::carryover_options>()));
  gives<kith::carryover_result<kith::vertex>>(
      kith::carryover(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>()));
  gives<kith::carryover_result<kith::vertex>>(
      kith::carryover(value<kith::csr_graph>(), value<kith::vertex>(),
                      value<kith::carryover_options>(), variable<kith::workspace>()));
  gives<kith::carryover_result<kith::vertex>>(
      kith::carryover(value<kith::csr_graph>(), value<kith::vertex>(),
                      {.tolerance = value<double>()}, variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::carryover_result<kith::vertex_t<own_graph>>>(
        kith::carryover(value<own_graph>(), value<kith::vertex_of<own_graph>>(),
                        value<kith::carryover_options>(), variable<kith::workspace>()));
  });
}

void use_proximity_path_counts() {
  gives<kith::path_counts<kith::vertex>>(
      kith::count_paths(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>(),
                        value<kith::path_options>(), variable<kith::workspace>()));
  gives<kith::path_counts<kith::vertex>>(
      kith::count_paths(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>(),
                        value<kith::path_options>()));
  gives<kith::path_counts<kith::vertex>>(
      kith::count_paths(value<kith::csr_graph>(), value<kith::vertex_of<kith::csr_graph>>()));
  gives<kith::path_counts<kith::vertex>>(
      kith::count_paths(value<kith::csr_graph>(), value<kith::vertex>(),
                        value<kith::path_options>(), variable<kith::workspace>()));
  gives<kith::path_counts<kith::vertex>>(
      kith::count_paths(value<kith::csr_graph>(), value<kith::vertex>(), {.length = value<int>()},
                        variable<kith::workspace>()));
  static_assert(requires {
    gives<kith::path_counts<kith::vertex_t<own_graph>>>(
        kith::count_paths(value<own_graph>(), value<kith::vertex_of<own_graph>>(),
                          value<kith::path_options>(), variable<kith::workspace>()));
  });
}

void use_report_excerpt() {
  gives<kith::excerpt>(kith::excerpt_named_by(
      value<kith::csr_graph>(), value<std::function<std::string(kith::vertex)>>(),
      value<std::vector<std::vector<kith::vertex>>>(), value<kith::seed_set<kith::vertex>>(),
      value<kith::excerpt_options>()));
  gives<kith::excerpt>(kith::excerpt_named_by(
      value<kith::csr_graph>(), value<std::function<std::string(kith::vertex)>>(),
      value<std::vector<std::vector<kith::vertex>>>(), value<kith::seed_set<kith::vertex>>()));
  gives<kith::excerpt>(kith::excerpt_named_by(value<kith::csr_graph>(),
                                              value<std::function<std::string(kith::vertex)>>(),
                                              value<std::vector<std::vector<kith::vertex>>>()));
  gives<kith::excerpt>(kith::excerpt_named_by(value<kith::csr_graph>(),
                                              value<std::function<std::string(kith::vertex)>>(),
                                              value<std::vector<std::vector<kith::vertex>>>(),
                                              value<vertices>(), value<kith::excerpt_options>()));
  gives<kith::excerpt>(kith::excerpt_named_by(
      value<kith::csr_graph>(), value<std::function<std::string(kith::vertex)>>(),
      value<std::vector<std::vector<kith::vertex>>>(), {value<kith::vertex>()},
      {.max_members = value<std::size_t>()}));
  static_assert(requires {
    gives<kith::excerpt>(kith::excerpt_named_by(
        value<own_indexed_graph>(), value<std::function<std::string(kith::vertex)>>(),
        value<std::vector<std::vector<kith::vertex_t<own_indexed_graph>>>>(),
        value<kith::seed_set<kith::vertex>>(), value<kith::excerpt_options>()));
  });
}

void use_report_explorer() {
  gives<kith::explorer_options>(value<kith::explorer_options>());
  gives<kith::explorer_options>({value<kith::search_command>(), value<std::vector<kith::vertex>>(),
                                 value<std::vector<kith::vertex>>(), value<std::size_t>(),
                                 value<kith::excerpt_options>(), value<kith::drawing_options>(),
                                 value<std::vector<kith::figure>>()});
  gives<kith::explorer_options>({.search = value<kith::search_command>(),
                                 .questions = value<std::vector<kith::vertex>>(),
                                 .stray_seeds = value<std::vector<kith::vertex>>(),
                                 .size = value<std::size_t>(),
                                 .drawn = value<kith::excerpt_options>(),
                                 .drawing = value<kith::drawing_options>(),
                                 .figures = value<std::vector<kith::figure>>()});
  gives<kith::explorer_options>(kith::explorer_options());
  gives<kith::explorer_options>(kith::explorer_options(value<kith::explorer_options>()));
  gives<kith::explorer_options>(kith::explorer_options(temporary<kith::explorer_options>()));
  variable<kith::explorer_options>() = value<kith::explorer_options>();
  variable<kith::explorer_options>() = temporary<kith::explorer_options>();
  holds<kith::search_command>(variable<kith::explorer_options>().search);
  holds<std::vector<kith::vertex>>(variable<kith::explorer_options>().questions);
  holds<std::vector<kith::vertex>>(variable<kith::explorer_options>().stray_seeds);
  holds<std::size_t>(variable<kith::explorer_options>().size);
  holds<kith::excerpt_options>(variable<kith::explorer_options>().drawn);
  holds<kith::drawing_options>(variable<kith::explorer_options>().drawing);
  holds<std::vector<kith::figure>>(variable<kith::explorer_options>().figures);
  kith::write_explorer(variable<std::ostream>(), value<kith::csr_graph>(),
                       value<kith::vertex_names>(), value<kith::found_community<kith::vertex>>(),
                       value<kith::explorer_options>());
  kith::write_explorer(variable<std::ostream>(), value<kith::csr_graph>(),
                       value<kith::vertex_names>(), value<kith::found_community<kith::vertex>>());
  kith::write_explorer(variable<std::ostream>(), value<kith::csr_graph>(),
                       value<kith::vertex_names>(), value<kith::found_community<kith::vertex>>(),
                       {.search = value<kith::search_command>()});
  static_assert(requires {
    kith::write_explorer(variable<std::ostream>(), value<own_indexed_graph>(),
                         value<kith::vertex_names>(), value<kith::found_community<kith::vertex>>(),
                         value<kith::explorer_options>());
  });
  kith::write_explorer(variable<std::ostream>(), value<kith::csr_graph>(),
                       value<kith::vertex_names>(), value<kith::community<kith::vertex>>(),
                       value<kith::explorer_options>());
  kith::write_explorer(variable<std::ostream>(), value<kith::csr_graph>(),
                       value<kith::vertex_names>(), value<kith::community<kith::vertex>>());
  kith::write_explorer(variable<std::ostream>(), value<kith::csr_graph>(),
                       value<kith::vertex_names>(), value<kith::community<kith::vertex>>(),
                       {.search = value<kith::search_command>()});
  static_assert(requires {
    kith::write_explorer(variable<std::ostream>(), value<own_indexed_graph>(),
                         value<kith::vertex_names>(), value<kith::community<kith::vertex>>(),
                         value<kith::explorer_options>());
  });
}

void use_report_picture() {
  holds<kith::picture_format>(variable<kith::picture_format>());
  gives<kith::picture_format>(constant(kith::picture_format::svg));
  gives<kith::picture_format>(constant(kith::picture_format::html));
  gives<kith::picture_format>(constant(kith::picture_format::gexf));
  gives<kith::picture_format>(constant(kith::picture_format::graphml));
  gives<kith::picture_format>(constant(kith::picture_format::gml));
  gives<kith::picture_format>(constant(kith::picture_format::dot));
  gives<kith::picture_options>(value<kith::picture_options>());
  gives<kith::picture_options>({value<kith::drawing_options>(), value<std::vector<kith::figure>>(),
                                value<std::optional<kith::ranking<kith::vertex>>>()});
  gives<kith::picture_options>({.drawing = value<kith::drawing_options>(),
                                .figures = value<std::vector<kith::figure>>(),
                                .scores = value<std::optional<kith::ranking<kith::vertex>>>()});
  gives<kith::picture_options>(kith::picture_options());
  gives<kith::picture_options>(kith::picture_options(value<kith::picture_options>()));
  gives<kith::picture_options>(kith::picture_options(temporary<kith::picture_options>()));
  variable<kith::picture_options>() = value<kith::picture_options>();
  variable<kith::picture_options>() = temporary<kith::picture_options>();
  holds<kith::drawing_options>(variable<kith::picture_options>().drawing);
  holds<std::vector<kith::figure>>(variable<kith::picture_options>().figures);
  holds<std::optional<kith::ranking<kith::vertex>>>(variable<kith::picture_options>().scores);
  gives<kith::picture_format>(kith::picture_format_for(value<std::filesystem::path>()));
  kith::write_picture(variable<std::ostream>(), value<kith::picture_format>(),
                      value<kith::excerpt>(), value<kith::picture_options>());
  kith::write_picture(variable<std::ostream>(), value<kith::picture_format>(),
                      value<kith::excerpt>());
  kith::write_picture(variable<std::ostream>(), value<kith::picture_format>(),
                      value<kith::excerpt>(), {.drawing = value<kith::drawing_options>()});
  kith::write_picture(value<std::filesystem::path>(), value<kith::excerpt>(),
                      value<kith::picture_options>());
  kith::write_picture(value<std::filesystem::path>(), value<kith::excerpt>());
  kith::write_picture(value<std::filesystem::path>(), value<kith::excerpt>(),
                      {.drawing = value<kith::drawing_options>()});
}

void use_report_shell_command() {
  gives<kith::search_command>(value<kith::search_command>());
  gives<kith::search_command>(
      {value<std::vector<std::string>>(), value<std::vector<kith::vertex>>(),
       value<std::vector<kith::vertex>>(), value<std::vector<double>>(),
       value<std::vector<kith::vertex>>(), value<std::vector<kith::vertex>>()});
  gives<kith::search_command>({.words = value<std::vector<std::string>>(),
                               .seeds = value<std::vector<kith::vertex>>(),
                               .excluded = value<std::vector<kith::vertex>>(),
                               .seed_weights = value<std::vector<double>>(),
                               .yes = value<std::vector<kith::vertex>>(),
                               .no = value<std::vector<kith::vertex>>()});
  gives<kith::search_command>(kith::search_command());
  gives<kith::search_command>(kith::search_command(value<kith::search_command>()));
  gives<kith::search_command>(kith::search_command(temporary<kith::search_command>()));
  variable<kith::search_command>() = value<kith::search_command>();
  variable<kith::search_command>() = temporary<kith::search_command>();
  holds<std::vector<std::string>>(variable<kith::search_command>().words);
  holds<std::vector<kith::vertex>>(variable<kith::search_command>().seeds);
  holds<std::vector<kith::vertex>>(variable<kith::search_command>().excluded);
  holds<std::vector<double>>(variable<kith::search_command>().seed_weights);
  holds<std::vector<kith::vertex>>(variable<kith::search_command>().yes);
  holds<std::vector<kith::vertex>>(variable<kith::search_command>().no);
  gives<std::string>(
      kith::shell_command(value<kith::search_command>(), value<kith::vertex_names>()));
}

void use_all() {
  use_analysis_evaluate_method();
  use_analysis_protocols();
  use_analysis_steering_protocols();
  use_core_name_table();
  use_core_text();
  use_distributed_store_export();
  use_distributed_store_options();
  use_distributed_stored_graph();
  use_graph_cover();
  use_graph_eigen();
  use_graph_history();
  use_graph_induced_view();
  use_graph_masked_view();
  use_graph_seeds();
  use_graph_simple_graph();
  use_graph_workspace();
  use_io_archive();
  use_io_community_list();
  use_io_gzip();
  use_io_json();
  use_io_list_style();
  use_io_named_covers();
  use_io_network();
  use_io_output_file();
  use_io_ranking_list();
  use_io_read_options();
  use_io_set_reader();
  use_io_table_field();
  use_io_time_format();
  use_io_times();
  use_io_xml();
  use_local_egomunities();
  use_local_find();
  use_local_find_options();
  use_local_ioloco();
  use_local_local_method();
  use_local_method();
  use_local_method_options();
  use_local_method_result();
  use_local_model();
  use_local_seeded_cover();
  use_local_steer();
  use_local_steering();
  use_local_survey();
  use_local_survey_file();
  use_local_train();
  use_local_unfold();
  use_measure_pieces();
  use_overlap_cover_method();
  use_overlap_stages();
  use_partition_leiden();
  use_predict_churn_attributes();
  use_predict_circles();
  use_predict_forecast_past();
  use_predict_link_choice();
  use_predict_link_evaluation();
  use_predict_link_metrics();
  use_predict_recommend();
  use_predict_tracking();
  use_predict_two_sided();
  use_proximity_carryover();
  use_proximity_path_counts();
  use_report_excerpt();
  use_report_explorer();
  use_report_picture();
  use_report_shell_command();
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
