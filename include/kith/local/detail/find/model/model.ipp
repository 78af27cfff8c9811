// The definitions for <kith/local/model.hpp>.
#pragma once

#include <cstddef>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/model/chooser.hpp>
#include <kith/local/detail/find/model/default_weights.hpp>
#include <kith/local/detail/find/model/judge.hpp>
#include <kith/local/model.hpp>

namespace kith {
namespace detail {

inline float from_thousandths(int thousandths) {
  return static_cast<float>(thousandths) / 1000;
}

KITH_INLINE model_networks blank_networks() {
  model_networks networks{.chooser = blank_perceptron(chooser_input_names().size())};
  for (std::size_t stage = 0; stage <= cut_stage; ++stage)
    networks.local.at(stage) = blank_perceptron(input_names(stage).size());
  return networks;
}

KITH_INLINE const model_networks& default_networks() {
  static const model_networks built_in = [] {
    model_networks networks = blank_networks();
    std::size_t next = 0;
    for (perceptron* net : networks.all()) {
      for (float& weight : net->weights) weight = from_thousandths(default_weights.at(next++));
    }
    return networks;
  }();
  return built_in;
}

}  // namespace detail

KITH_INLINE community_model::community_model(detail::model_networks networks) {
  for (detail::perceptron* net : networks.all()) {
    for (float& weight : net->weights)
      weight = detail::from_thousandths(detail::to_thousandths(weight));
  }
  networks_ = std::make_shared<const detail::model_networks>(std::move(networks));
}

}  // namespace kith
