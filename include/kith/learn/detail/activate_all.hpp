// Computes the output of a perceptron for many rows of inputs at once. Each row has one lane of a
// vector register, so a layer is a product of two small matrices.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include <kith/core/detail/lanes.hpp>
#include <kith/learn/detail/perceptron.hpp>

namespace kith::detail {

/// The inputs come in panels of this many rows, and each panel holds one column after another.
inline constexpr int panel_rows = 16;

/// Computes the units of one layer for one panel. Each sum is taken in the order of the inputs.
template <int Width, int Bytes>
KITH_ALWAYS_INLINE void apply_layer_to_panel(const float* weights, const float* panel,
                                             std::size_t inputs, float* outputs) {
  using column = lanes<float, panel_rows, Bytes>;
  // Eight registers of sums keep the processor busy, and leave it enough for the rest.
  constexpr std::size_t at_once = Bytes / 8;
  for (std::size_t first = 0; first < Width; first += at_once) {
    std::array<column, at_once> sums;
    for_each_of<at_once>([&](std::size_t unit) { sums[unit] = column(weights[first + unit]); });
    for (std::size_t i = 0; i < inputs; ++i) {
      const column input = column::load(panel + i * panel_rows);
      const float* row = weights + (i + 1) * Width + first;
      for_each_of<at_once>([&](std::size_t unit) { sums[unit] += input * column(row[unit]); });
    }
    for_each_of<at_once>([&](std::size_t unit) {
      sums[unit].raise_to(column());
      sums[unit].store(outputs + (first + unit) * panel_rows);
    });
  }
}

/// Writes each row's output to `logits`. The panels start `stride` numbers apart. Precondition:
/// `logits` has room for whole panels.
inline void activate_all(const perceptron& net, const float* panels, std::size_t stride,
                         std::span<float> logits) {
  with_widest_vectors([&]<int Bytes>(vector_width<Bytes>) {
    using column = lanes<float, panel_rows, Bytes>;
    alignas(64) std::array<float, std::size_t{perceptron::first_width} * panel_rows> first{};
    alignas(64) std::array<float, std::size_t{perceptron::second_width} * panel_rows> second{};
    const float* last = &net.weights[net.output_start()];
    for (std::size_t panel = 0; panel < logits.size() / panel_rows; ++panel) {
      apply_layer_to_panel<perceptron::first_width, Bytes>(
          net.weights.data(), panels + panel * stride, net.inputs, first.data());
      apply_layer_to_panel<perceptron::second_width, Bytes>(
          &net.weights[net.second_start()], first.data(), perceptron::first_width, second.data());
      // The order is that of activate() on 16-byte vectors, so that saved models keep their
      // answers.
      std::array<column, 4> sums;
      for_each_of<4>([&](std::size_t first_unit) {
        std::array<column, 4> terms;
        for_each_of<4>([&](std::size_t i) {
          const std::size_t unit = first_unit + 4 * i;
          terms[i] = column::load(second.data() + unit * panel_rows) * column(last[unit + 1]);
        });
        sums[first_unit] = (terms[0] + terms[1]) + (terms[2] + terms[3]);
      });
      (column(last[0]) + ((sums[0] + sums[2]) + (sums[1] + sums[3])))
          .store(&logits[panel * panel_rows]);
    }
  });
}

}  // namespace kith::detail
