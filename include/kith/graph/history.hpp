/// @file
/// Records of what users did, from which kith predicts churn, items and communities.
///
/// A time that was read from a date is in seconds since the start of 1970. Other times may be in
/// any unit, provided that all the times of one task have the same unit.
#pragma once

#include <cstdint>

#include <kith/graph/csr_graph.hpp>

namespace kith {

/// The number of seconds in a day, to express a period for times that were read from dates.
inline constexpr double seconds_per_day = 86'400;

/// A contact between two users at one moment, such as a message or a call.
struct interaction {
  vertex from = 0;  ///< The user who made the contact.
  vertex to = 0;    ///< The user who received it.
  double time = 0;  ///< When it happened.

  /// Compares all the fields.
  friend bool operator==(const interaction&, const interaction&) = default;
};

/// A moment at which a user was active.
struct visit {
  vertex user = 0;  ///< The user.
  double time = 0;  ///< When the user was active.

  /// Compares all the fields.
  friend bool operator==(const visit&, const visit&) = default;
};

/// A user's opinion of an item, or the fact that the user chose it.
struct rating {
  vertex user = 0;         ///< The user.
  std::uint32_t item = 0;  ///< The item. Items are numbered separately from the users.
  double value = 1;        ///< The rating, or an amount such as a number of purchases.

  /// Compares all the fields.
  friend bool operator==(const rating&, const rating&) = default;
};

}  // namespace kith
