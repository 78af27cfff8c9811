// What find_community knows about how communities look.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

#include <kith/local/detail/learned/default_weights.hpp>
#include <kith/local/detail/learned/judge.hpp>

namespace kith {
namespace detail {

/// A model's weights are whole thousandths, so that its file is short and loses nothing.
inline std::int16_t to_thousandths(float weight) {
  return static_cast<std::int16_t>(std::lround(1000 * std::clamp(weight, -32.0F, 32.0F)));
}

inline float from_thousandths(int thousandths) {
  return static_cast<float>(thousandths) / 1000;
}

inline stage_networks default_networks() {
  stage_networks networks = blank_networks();
  std::size_t next = 0;
  for (perceptron& net : networks) {
    for (float& weight : net.weights) weight = from_thousandths(default_weights.at(next++));
  }
  return networks;
}

}  // namespace detail

/// The built-in one, or one from train_model or read_model. It never changes, and copies are cheap.
class community_model {
 public:
  community_model() = default;

  explicit community_model(detail::stage_networks networks) {
    for (detail::perceptron& net : networks) {
      for (float& weight : net.weights)
        weight = detail::from_thousandths(detail::to_thousandths(weight));
    }
    networks_ = std::make_shared<const detail::stage_networks>(std::move(networks));
  }

  friend bool operator==(const community_model& a, const community_model& b) {
    return networks_of(a) == networks_of(b);
  }

  /// For kith's own use.
  friend const detail::stage_networks& networks_of(const community_model& model) {
    if (model.networks_) return *model.networks_;
    static const detail::stage_networks built_in = detail::default_networks();
    return built_in;
  }

 private:
  std::shared_ptr<const detail::stage_networks> networks_;
};

}  // namespace kith
