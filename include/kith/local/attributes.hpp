/// @file
/// Makes the attributes of the vertices evidence for the default method.
///
/// A column is trusted as far as linked vertices are more alike in it than chance allows. The
/// trusted columns place each vertex in a space of few dimensions, and each vertex is linked to
/// those nearest to it there. These links form a second graph, the view. A query
/// searches either the view or the edges alone, whichever explains its seeds better.
///
/// Averaging attributes over the edges is from Zhang, Liu, Li and Wu, "Attributed graph clustering
/// via adaptive graph convolution". docs/attributes.md describes the steps and the accuracy.
#pragma once

#include <concepts>
#include <cstddef>
#include <filesystem>
#include <istream>
#include <ostream>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <kith/local/attribute_survey.hpp>
#include <kith/local/detail/find/survey/lookup.hpp>

namespace kith {

/// The options of survey_attributes.
struct attribute_options {
  /// The threads, the progress callback and the memory limit. They never change the result.
  run_options run{};

  /// A survey of this graph. If it is empty, the graph is surveyed as in find_community.
  graph_survey survey{};
};

/// An attribute that is more common in a community than outside it.
struct attribute_mark {
  std::string column;  ///< The column's heading.
  std::string value;   ///< A category's value, a word, a tag, or a range such as "31 to 45".
  double inside = 0;   ///< The share of the members that have it.
  double outside = 0;  ///< The share of the other vertices that have it.

  /// Compares all the fields.
  bool operator==(const attribute_mark&) const = default;
};

namespace detail {

attribute_survey make_attribute_survey(const csr_graph& graph, const graph_survey& survey,
                                       const vertex_attributes& table, const run_options& run);

}  // namespace detail

/// Prepares the attributes of a graph's vertices. Pass the result as find_options::attributes.
///
/// The same graph and attributes always give the same result, on any number of threads.
/// @throws argument_error if `attributes` lacks a row for some vertex, or is not a sound matrix.
/// @throws data_error if `options.survey` is the survey of another graph.
/// @throws error for the reasons of survey_graph().
/// @complexity O(edges + entries + n log n) for n vertices, and memory linear in the input.
template <indexed_graph G>
attribute_survey survey_attributes(const G& graph, const vertex_attributes& attributes,
                                   const attribute_options& options = {}) {
  const graph_survey survey(detail::survey_for(graph, options.survey, {}, options.run));
  return detail::make_attribute_survey(detail::as_csr(graph), survey, attributes, options.run);
}

/// Returns at most `count` attributes that mark the members, the most telling first. One that is
/// no more common among them than chance allows is left out, and so is an embedding.
///
/// @throws unknown_vertex if the survey is not empty, and lacks a member.
/// @complexity O(k log k), where k is the number of the members' entries.
std::vector<attribute_mark> marks_of(const attribute_survey& survey,
                                     std::span<const vertex> members, std::size_t count = 5);

/// Does the same for the vertices of a graph that numbers them with another type.
template <std::integral V>
  requires(!std::same_as<V, vertex>)
std::vector<attribute_mark> marks_of(const attribute_survey& survey, const std::vector<V>& members,
                                     std::size_t count = 5) {
  std::vector<vertex> numbers;
  numbers.reserve(members.size());
  for (const V v : members)
    numbers.push_back(std::in_range<vertex>(v) ? static_cast<vertex>(v) : detail::no_vertex);
  return marks_of(survey, numbers, count);
}

/// Returns what write_attribute_survey() stored in a file. Whether it belongs to your graph is
/// checked later, by the query that uses it.
///
/// @throws file_error if the file cannot be read, is of another kind, is damaged, or has a newer
/// version than this release of kith can read.
/// @complexity Linear in the size of the file.
attribute_survey read_attribute_survey(const std::filesystem::path& path);

/// Does the same with the rest of a stream, which must be in binary mode.
attribute_survey read_attribute_survey(std::istream& in);

/// Writes the survey to a file, completely or not at all. The file holds the attributes too.
///
/// @throws argument_error if the survey is empty.
/// @throws file_error if the file cannot be written.
/// @complexity Linear in the size of the graph and of the attributes.
void write_attribute_survey(const std::filesystem::path& path, const attribute_survey& survey);

/// Does the same with a stream in binary mode, whose state the caller must check afterwards.
void write_attribute_survey(std::ostream& out, const attribute_survey& survey);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/attributes/attribute_file.ipp>
#include <kith/local/detail/attributes/attributes.ipp>
#include <kith/local/detail/attributes/marks.ipp>
#endif
