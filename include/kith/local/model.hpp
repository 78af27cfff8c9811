/// @file
/// The learned model of the default method, which holds what find_community knows about how
/// communities look.
///
/// A model is the weights of four small neural networks. It names no vertex, so it can be used on
/// any graph.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>

#include <kith/local/detail/find/model/networks.hpp>

namespace kith {
namespace detail {

/// The largest magnitude of a weight. Its thousandths still fit in 16 bits.
inline constexpr float largest_model_weight = 32;

/// Rounds a weight to whole thousandths. All the weights of a model are rounded in this way, so
/// that its file is short and loses nothing.
inline std::int16_t to_thousandths(float weight) {
  return static_cast<std::int16_t>(
      std::lround(1000 * std::clamp(weight, -largest_model_weight, largest_model_weight)));
}

/// Returns networks of the right shapes, in which every weight is 0.
model_networks blank_networks();

/// The networks of the built-in model. They are decoded at the first call.
const model_networks& default_networks();

}  // namespace detail

/// A model for find_community: the built-in one, or one from train_model or read_model.
///
/// A model never changes. Copies share their weights, so copying takes constant time, and any
/// number of threads may use one model.
class community_model {
 public:
  /// Makes the built-in model.
  community_model() = default;

  /// Makes a model from networks, and rounds their weights to thousandths. This is for kith's own
  /// use.
  /// @complexity Linear in the number of weights.
  explicit community_model(detail::model_networks networks);

  /// Returns whether the two models have the same weights.
  /// @complexity Linear in the number of weights.
  friend bool operator==(const community_model& a, const community_model& b) {
    return networks_of(a) == networks_of(b);
  }

  /// Returns the model's networks. This is for kith's own use.
  friend const detail::model_networks& networks_of(const community_model& model) {
    return model.networks_ ? *model.networks_ : detail::default_networks();
  }

 private:
  std::shared_ptr<const detail::model_networks> networks_;
};

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/find/model/model.ipp>
#endif
