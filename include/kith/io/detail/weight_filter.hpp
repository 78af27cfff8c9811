// Which weights make an edge. Zero says that there is no edge. A negative weight usually marks
// hostility, which must not pull two vertices into one community.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/text/words.hpp>
#include <kith/io/network.hpp>

namespace kith::detail {

inline message negative_edges_note(std::size_t count, const std::string& what) {
  return "kept " + count_of(count, "row") + " with a negative " + what + " as ordinary edges; " +
         option("min_weight", 0) + " leaves them out";
}

class weight_filter {
 public:
  /// A negative min_weight asks to keep negative rows, which only an unweighted graph can hold.
  explicit weight_filter(const read_options& options)
      : least_(options.min_weight), keeps_negative_(least_.value_or(0) < 0 && !options.weighted) {}

  void keep_negative_values() { keeps_negative_ = keeps_negative_ || !least_; }

  /// Whether a row of this weight is an edge. It counts the rows that are not.
  bool admits(double weight) {
    if (least_ && weight < *least_) {
      ++light_;
      return false;
    }
    zeros_ += weight == 0 ? 1 : 0;
    negative_ += weight < 0 ? 1 : 0;
    return weight > 0 || (weight < 0 && keeps_negative_);
  }

  void account(read_report& report) const {
    report.edges_left_out = light_ + zeros_ + (keeps_negative_ ? 0 : negative_);
    if (least_)
      report.notes.add("left out " + count_of(light_, "row") + " lighter than " + to_text(*least_));
    if (zeros_ > 0)
      report.notes.add("left out " + count_of(zeros_, "row") +
                       " of weight 0, which means that there is no edge");
    if (negative_ == 0) return;
    report.notes.add(keeps_negative_ ? negative_edges_note(negative_, "value")
                                     : "left out " + count_of(negative_, "row") +
                                           " of negative weight, which usually means hostility");
  }

 private:
  std::optional<double> least_;
  bool keeps_negative_;
  std::size_t light_ = 0;
  std::size_t zeros_ = 0;
  std::size_t negative_ = 0;
};

}  // namespace kith::detail
