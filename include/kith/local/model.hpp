// What find_community knows about how communities look.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>

#include <kith/local/detail/learned/networks.hpp>

namespace kith {
namespace detail {

/// A model's weights are whole thousandths, so that its file is short and loses nothing.
inline std::int16_t to_thousandths(float weight) {
  return static_cast<std::int16_t>(std::lround(1000 * std::clamp(weight, -32.0F, 32.0F)));
}

const model_networks& default_networks();

}  // namespace detail

/// The built-in one, or one from train_model or read_model. It never changes, and copies are cheap.
class community_model {
 public:
  community_model() = default;

  explicit community_model(detail::model_networks networks);

  /// False for a model that kith 0.1 saved, which gives the answers that it gave then.
  [[nodiscard]] bool uses_surveys() const { return networks_of(*this).chooser.inputs > 0; }

  friend bool operator==(const community_model& a, const community_model& b) {
    return networks_of(a) == networks_of(b);
  }

  /// For kith's own use.
  friend const detail::model_networks& networks_of(const community_model& model) {
    return model.networks_ ? *model.networks_ : detail::default_networks();
  }

 private:
  std::shared_ptr<const detail::model_networks> networks_;
};

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/model.ipp>
#endif
