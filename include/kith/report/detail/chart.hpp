// A pair of axes, with their ticks and grid.
#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include <kith/report/detail/shapes.hpp>

namespace kith::detail {

struct axis {
  std::string title;
  double low;
  double high;
  bool is_logarithmic = false;

  /// Where a value lies along the axis, from 0 to 1. It is the middle if the axis has no length.
  [[nodiscard]] double share_of(double value) const {
    const auto scaled = [this](double x) { return is_logarithmic ? std::log10(x) : x; };
    const double length = scaled(high) - scaled(low);
    return length > 0 ? (scaled(std::clamp(value, low, high)) - scaled(low)) / length : 0.5;
  }

  /// A few round values within the axis, at which to draw the grid.
  [[nodiscard]] std::vector<double> ticks() const {
    std::vector<double> values;
    if (!(high > low * (1 + 1e-9) + 1e-300)) return {low};
    if (is_logarithmic && high > 5 * low) {
      const auto first = static_cast<int>(std::floor(std::log10(low)));
      const int decades = static_cast<int>(std::ceil(std::log10(high))) - first;
      for (int power = first; power <= first + decades; power += decades / 8 + 1) {
        for (const int lead : decades <= 3 ? std::vector{1, 2, 5} : std::vector{1})
          values.push_back(lead * std::pow(10.0, power));
      }
    } else {
      double step = std::pow(10.0, std::floor(std::log10((high - low) / 2)));
      if ((high - low) / step > 8) step *= (high - low) / step > 16 ? 5 : 2;
      for (int i = 0; i <= 20; ++i) values.push_back((std::floor(low / step) + i) * step);
    }
    std::erase_if(values, [this](double value) {
      return value < low * (1 - 1e-9) || value > high * (1 + 1e-9);
    });
    return values;
  }
};

/// Maps values to places in a figure, and draws the axes. The values must not be negative.
struct chart {
  static constexpr double height = 420;
  static constexpr point top_left{85, 40};
  static constexpr point bottom_right{figure_width - 30, height - 55};

  axis across;
  axis up;

  [[nodiscard]] point place(double x, double y) const {
    return {std::lerp(top_left.x, bottom_right.x, across.share_of(x)),
            std::lerp(bottom_right.y, top_left.y, up.share_of(y))};
  }

  [[nodiscard]] std::string frame() const {
    std::string grid;
    std::string text;
    for (const double value : across.ticks()) {
      const double x = place(value, up.low).x;
      grid += 'M' + coordinates({x, top_left.y}) + 'V' + fixed(bottom_right.y + 10);
      text += svg_text({x, bottom_right.y + 26}, brief(value), attribute("text-anchor", "middle"));
    }
    for (const double value : up.ticks()) {
      const double y = place(across.low, value).y;
      grid += 'M' + coordinates({top_left.x - 10, y}) + 'H' + fixed(bottom_right.x);
      text += svg_text({top_left.x - 16, y + 4}, brief(value), attribute("text-anchor", "end"));
    }
    return svg_path(grid, R"( stroke="#e3e6ea")") + text +
           svg_text({(top_left.x + bottom_right.x) / 2, height - 8}, across.title,
                    attribute("text-anchor", "middle")) +
           svg_text({-(top_left.y + bottom_right.y) / 2, 16}, up.title,
                    R"svg( text-anchor="middle" transform="rotate(-90)")svg");
  }
};

}  // namespace kith::detail
