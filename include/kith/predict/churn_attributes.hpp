// What is known of each user at the end of a period: Table 5.1 of Ngonmang's thesis.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/history.hpp>
#include <kith/learn/logistic.hpp>
#include <kith/predict/circles.hpp>
#include <kith/predict/detail/periods.hpp>

namespace kith {

/// At any time, the graph is `friends` and the interactions so far. Weights are not used.
struct user_history {
  csr_graph friends{};  ///< Has every user as a vertex.
  std::vector<visit> visits{};
  std::vector<interaction> interactions{};
};

enum class active_party {
  sender,  ///< Only the user who starts the interaction.
  both,    ///< The sender and the receiver.
};

/// Where interactions are all there is: each is also a visit.
user_history history_of(std::vector<interaction> interactions,
                        active_party party = active_party::sender);

enum class churn_group {
  node,              ///< The user's own degree, clustering, visits, and days since the last visit.
  local,             ///< The attributes of the user's local community.
  neighbors,         ///< The attributes of the user's friends.
  second_neighbors,  ///< The attributes of all users within two steps.
  louvain,           ///< The attributes of the user's community in a Louvain partition.
};

namespace detail {

inline constexpr auto active_party_rows = std::to_array<named_value<active_party>>({
    {"sender", active_party::sender},
    {"both", active_party::both},
});

inline constexpr auto churn_group_rows = std::to_array<named_value<churn_group>>({
    {"node", churn_group::node},
    {"local", churn_group::local},
    {"neighbors", churn_group::neighbors},
    {"second-neighbors", churn_group::second_neighbors},
    {"louvain", churn_group::louvain},
});

}  // namespace detail

/// The name of each active_party, as the manual and the tool write it.
inline constexpr name_table<active_party> active_party_names("active party",
                                                             detail::active_party_rows);

/// The name of each churn_group, as the manual and the tool write it.
inline constexpr name_table<churn_group> churn_group_names("group of attributes",
                                                           detail::churn_group_rows);

struct churn_options {
  double period = 30 * seconds_a_day;
  std::optional<double> until{};  ///< The end of the latest period; by default the last visit.
  std::size_t max_degree = 5000;  ///< Users with more active friends are left out.
  circle_method circle = by_ioloco();
  learner learn = by_logistic_regression();  ///< The thesis has by_svm().
  std::vector<churn_group> groups{};  ///< The attributes that predict_churn uses; empty for all.
  std::size_t max_rows = 50'000;      ///< It learns from a sample of at most this many users.
  double spread = 0.72;               ///< The share of its activation that a user passes on,
  std::size_t spread_rounds = 3;      ///< and how often, in the baseline.
  std::uint64_t random_seed = 1;
  run_options run{};
};

void validate(const churn_options& options);

/// The users who were active in a period or the one before it.
struct churn_table {
  std::vector<vertex> users{};  ///< Ascending.
  number_rows rows{};           ///< For each of them, in the order of churn_attribute_names.
  csr_graph graph{};            ///< Among them: vertex i is users[i].
  std::vector<vertex> hubs{};   ///< Those left out for their degree.
};

std::vector<std::string> churn_attribute_names();

namespace detail {

/// Where each group's attributes start; the first of a circle's is its size.
inline constexpr std::array<std::size_t, 6> churn_group_starts = {0, 4, 9, 13, 17, 21};
inline constexpr std::size_t activity_place = 2;

/// Also checks the history.
periods periods_of(const user_history& history, const churn_options& options, std::size_t needed);

/// Sees nothing after the end of its period.
class churn_observer {
 public:
  churn_observer(const user_history& history, const periods& cut, std::size_t back,
                 const churn_options& options);

  churn_table observe(const run_options& run) &&;

 private:
  struct circle_sums {
    double size = 0;
    double degree = 0;
    double inactive = 0;
    double activity = 0;

    void append_means(std::vector<double>& row) const {
      for (const double sum : {degree, inactive, activity})
        row.push_back(size == 0 ? 0 : sum / size);
    }
  };

  /// Of the users whose idle time is not negative, as it was at the end of the period.
  static csr_graph graph_among(const user_history& history, const periods& cut, std::size_t back,
                               std::span<const double> idle);

  void add(circle_sums& sums, vertex v, double sign = 1) const {
    sums.size += sign;
    sums.degree += sign * static_cast<double>(table_.graph.degree(v));
    sums.inactive += activity_[v] == 0 ? sign : 0;
    sums.activity += sign * activity_[v];
  }

  /// Of ten runs, as in the thesis.
  [[nodiscard]] partition best_louvain(const run_options& run) const;

  [[nodiscard]] std::vector<double> row_of(vertex v, circle_sums whole) const;

  const churn_options* options_;
  churn_table table_;
  std::vector<double> activity_;
  std::vector<double> idle_days_;
};

}  // namespace detail

/// For the latest period. Throws argument_error, data_error, unknown_vertex or cancelled.
churn_table churn_attributes(const user_history& history, const churn_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/churn_attributes.ipp>
#endif
