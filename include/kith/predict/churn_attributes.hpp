/// @file
/// The 21 attributes that describe a user at the end of a period, from which churn is predicted.
///
/// Four attributes describe the user. The others give the size and the activity of four circles
/// around the user: the local community, the friends, all users within two steps, and the Louvain
/// community. Having all four makes it possible to compare them. They are Table 5.1 of Blaise
/// Ngonmang, "Detection and dynamic of local communities in large social networks" (2014).
///
/// Only recently active users are in the graph, because users who left long ago say little about
/// the next period. Hubs are left out, because they would put most users within two steps of each
/// other.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/history.hpp>
#include <kith/learn/logistic.hpp>
#include <kith/predict/circles.hpp>

namespace kith {

/// Who knows whom, and when each user was active. The graph at a given time has the edges of
/// `friends`, and an edge for every interaction up to that time. Edge weights are not used.
struct user_history {
  /// The friendships that hold at all times. Every user must be a vertex of this graph, even if it
  /// has no edges.
  csr_graph friends{};
  /// The times at which users were active, in any order.
  std::vector<visit> visits{};
  /// The interactions, in any order. They add edges, but they do not count as visits.
  std::vector<interaction> interactions{};
};

/// Who counts as active in an interaction.
enum class active_party {
  sender,  ///< Only the user who starts the interaction.
  both,    ///< The sender and the receiver.
};

/// Returns the history for data that have only interactions. Each interaction also counts as a
/// visit by `party`, and the graph of friends has no edges.
///
/// @complexity O(users + interactions).
user_history history_of(std::vector<interaction> interactions,
                        active_party party = active_party::sender);

/// A group of attributes that are used or left out together.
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

/// The options of predict_churn(), evaluate_churn() and churn_attributes().
struct churn_options {
  /// The length of a period, in the unit of the times. It must be positive. The default is 30 days,
  /// if times are in seconds.
  double period = 30 * seconds_per_day;
  /// The end of the latest period. By default, it is the time of the last visit.
  std::optional<double> until{};
  /// A user who has more active friends than this is a hub, and is left out.
  std::size_t max_degree = 5000;
  /// The method that finds a user's local community.
  circle_method circle = by_ioloco();
  /// Trains the classifier. The thesis uses by_svm().
  learner learn = by_logistic_regression();
  /// The groups of attributes that predict_churn() uses. If it is empty, all groups are used.
  std::vector<churn_group> groups{churn_group::node};
  /// The largest number of users to learn from, at least 4. If there are more, a random sample is
  /// used.
  std::size_t max_rows = 50'000;
  /// In the baseline, the share of its activation that a user passes on in each round. It must
  /// be above 0 and below 1.
  double spread = 0.72;
  /// The number of rounds in the baseline, from 1 to 1000.
  std::size_t spread_rounds = 3;
  /// The random seed of the sample, the Louvain runs and the learner.
  std::uint64_t random_seed = 1;
  /// The threads and the progress callback.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if a number is out of range, or if `circle` or `learn` is empty.
void validate(const churn_options& options);

/// The attributes of the users who were active in a period or in the period before it.
struct churn_table {
  /// These users in ascending order, without the hubs.
  std::vector<vertex> users{};
  /// One row per user. The columns are in the order of churn_attribute_names().
  number_rows rows{};
  /// The graph among these users. Its vertex `i` stands for `users[i]`.
  csr_graph graph{};
  /// The users who were left out because they have too many active friends.
  std::vector<vertex> hubs{};
};

/// Returns the names of the 21 attributes, such as `degree` and `local_size`, in column order.
std::vector<std::string> churn_attribute_names();

namespace detail {

/// The first column of each churn_group. The first attribute of a circle is its size.
inline constexpr std::array<std::size_t, 6> churn_group_starts = {0, 4, 9, 13, 17, 21};
inline constexpr std::size_t activity_place = 2;

struct periods;

/// Checks the options and the history, and that each of the latest `needed` periods has a visit.
periods periods_of(const user_history& history, const churn_options& options, std::size_t needed);

/// Computes the attributes at the end of period `back`, and reads no event after that time.
churn_table observe_users(const user_history& history, const periods& cut, std::size_t back,
                          const churn_options& options, const run_options& run);

}  // namespace detail

/// Returns the attributes of the users at the end of the latest period.
///
/// @throws argument_error if an option is invalid or a time is not finite.
/// @throws unknown_vertex if a visit or an interaction has a user who is not in `history.friends`.
/// @throws data_error if the latest period has no visit.
/// @throws cancelled if the progress callback returns false.
/// @complexity O(the sum of the squared degrees), plus ten runs of Louvain and one call of
///   `options.circle` per user.
churn_table churn_attributes(const user_history& history, const churn_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/churn_attributes.ipp>
#endif
