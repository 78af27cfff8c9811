/// @file
/// What the default method needs in order to use the attributes of the vertices.
/// <kith/local/attributes.hpp> makes it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <kith/graph/attributes.hpp>
#include <kith/local/survey.hpp>

namespace kith {

/// How far one column of attributes is trusted.
struct column_trust {
  std::string name;                             ///< The column's heading.
  attribute_kind kind = attribute_kind::empty;  ///< How the column was taken.

  /// How much more alike linked vertices are in this column than random ones. It is 0 if they are
  /// no more alike, and 1 if they are always equal.
  double agreement = 0;

  /// The column's share of the evidence. It is 0 unless `agreement` is clearly beyond chance. The
  /// shares of the columns add up to 1, unless all are 0.
  double trust = 0;

  /// Compares all the fields.
  bool operator==(const column_trust&) const = default;
};

namespace detail {

struct attribute_data {
  vertex_attributes table{};
  std::vector<column_trust> columns{};
  graph_survey of_edges{};
  csr_graph view{};  ///< The graph that is searched if the attributes are used.
  graph_survey of_view{};
  double odds = 0;     ///< How much likelier the view is than the edges, before any seed.
  double p_value = 1;  ///< Of the agreement between the attributes and the edges.
  /// These two follow from the table. The sorted values are those of the numbers.
  std::vector<std::size_t> holders{};
  std::vector<std::vector<float>> sorted_values{};
  std::vector<std::size_t> finest_levels{};  ///< This follows from `of_view`; see finest_levels_of.

  [[nodiscard]] bool is_trusted() const {
    return std::ranges::any_of(columns, [](const column_trust& each) { return each.trust > 0; });
  }
};

}  // namespace detail

/// The attributes of one graph, prepared for queries. survey_attributes() and
/// read_attribute_survey() make one.
///
/// Any number of threads may read it at once. Its copies share their data, and refer neither to the
/// graph nor to the attributes that it was made from.
class attribute_survey {
 public:
  /// Makes an empty survey, which belongs to no graph.
  attribute_survey() = default;

  /// Wraps the data of a survey. This constructor is for kith's own use.
  explicit attribute_survey(std::shared_ptr<const detail::attribute_data> data)
      : data_(std::move(data)) {}

  /// Returns whether the survey belongs to no graph.
  [[nodiscard]] bool empty() const { return !data_; }

  /// Returns how far each column is trusted, in the order of the columns.
  [[nodiscard]] std::vector<column_trust> columns() const {
    return data_ ? data_->columns : std::vector<column_trust>();
  }

  /// Returns the shared data, or null for an empty survey. This function is for kith's own use.
  friend const detail::attribute_data* data_of(const attribute_survey& survey) {
    return survey.data_.get();
  }

 private:
  std::shared_ptr<const detail::attribute_data> data_;
};

/// Returns whether the attributes were surveyed with exactly this graph, with these weights. A
/// query checks only a few vertices.
///
/// @complexity O(vertices + edges).
template <indexed_graph G>
bool is_survey_of(const attribute_survey& survey, const G& graph) {
  return !survey.empty() && is_survey_of(data_of(survey)->of_edges, graph);
}

}  // namespace kith
