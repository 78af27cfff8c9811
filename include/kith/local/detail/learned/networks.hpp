// The three networks of a model. judge.hpp says what each is for.
#pragma once

#include <array>
#include <cstddef>

#include <kith/learn/detail/perceptron.hpp>

namespace kith::detail {

inline constexpr std::size_t cut_stage = 2;

using stage_networks = std::array<perceptron, cut_stage + 1>;

}  // namespace kith::detail
