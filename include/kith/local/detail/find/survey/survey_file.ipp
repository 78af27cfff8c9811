// The definitions for <kith/local/survey_file.hpp>.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/file.hpp>
#include <kith/io/detail/text/input.hpp>
#include <kith/local/survey_file.hpp>

namespace kith {
namespace detail {

inline constexpr std::string_view survey_magic = "\x89ksur\r\n\x1A";
inline constexpr std::uint64_t survey_version = 1;

/// The 64-bit FNV-1a hash, with its standard constants.
inline std::uint64_t survey_checksum(std::string_view bytes) {
  constexpr std::uint64_t offset_basis = 14695981039346656037U;
  constexpr std::uint64_t prime = 1099511628211U;
  std::uint64_t sum = offset_basis;
  for (const char byte : bytes) sum = (sum ^ static_cast<unsigned char>(byte)) * prime;
  return sum;
}

/// The fewest bytes, and at least one, that hold each label of a scale.
inline std::size_t label_width(const survey_scale& scale) {
  std::size_t width = 1;
  while (scale.parts.size() > std::uint64_t{1} << (8 * width)) ++width;
  return width;
}

inline void append_little_endian(std::string& bytes, std::uint64_t number, std::size_t width) {
  for (std::size_t i = 0; i < width; ++i) bytes += static_cast<char>(number >> (8 * i));
}

inline std::string bytes_of(const survey_data& survey) {
  std::string bytes(survey_magic);
  const auto put = [&](std::uint64_t number, std::size_t width) {
    append_little_endian(bytes, number, width);
  };
  put(survey_version, 8);
  put(survey.fingerprint, 8);
  put(survey.vertex_count(), 8);
  put(survey.edges, 8);
  put(std::bit_cast<std::uint64_t>(survey.volume), 8);
  put(survey.scales.size(), 8);
  std::vector<std::size_t> widths;
  for (const survey_scale& scale : survey.scales) {
    put(std::bit_cast<std::uint64_t>(scale.resolution), 8);
    put(scale.repeats, 4);
    put(scale.parts.size(), 4);
    for (const part_volumes& part : scale.parts) {
      put(std::bit_cast<std::uint32_t>(part.all), 4);
      put(std::bit_cast<std::uint32_t>(part.leaving), 4);
    }
    widths.push_back(label_width(scale));
  }
  for (vertex v = 0; v < survey.vertex_count(); ++v) {
    put(survey.row_fingerprints[v], 4);
    for (std::size_t i = 0; i < widths.size(); ++i) put(survey.parts_of(v)[i], widths[i]);
  }
  put(survey_checksum(bytes), 8);
  return bytes;
}

/// Checks that the file is long enough for a count before it allocates memory for that count.
class survey_reader {
 public:
  explicit survey_reader(input in) : file_(in.name()) {
    if (!in.sample().starts_with(survey_magic))
      fail("is not a kith survey; make one with the command kith survey, or with write_survey");
    bytes_ = in.rest();
    rest_ = std::string_view(bytes_).substr(survey_magic.size());
  }

  std::shared_ptr<const survey_data> read() {
    check_version_and_checksum();
    auto survey = std::make_shared<survey_data>();
    survey->fingerprint = take(8);
    const std::uint64_t vertices = take(8);
    survey->edges = take(8);
    survey->volume = std::bit_cast<double>(take(8));
    const std::uint64_t scales = take(8);
    expect(vertices <= most_vertices && scales <= most_scales && survey->volume >= 0);
    for (std::uint64_t i = 0; i < scales; ++i) survey->scales.push_back(take_scale(vertices));
    take_vertices(*survey, vertices);
    survey->index_members();
    return survey;
  }

 private:
  /// A larger count shows damage: even a graph of 2^32 vertices has fewer than 70 scales.
  static constexpr std::uint64_t most_scales = 255;

  [[noreturn]] void fail(const std::string& problem) const {
    throw file_error("'" + file_ + "' " + problem);
  }

  void expect(bool holds) const {
    if (!holds) fail("is damaged or cut short; survey the graph again");
  }

  std::uint64_t take(std::size_t width) {
    expect(rest_.size() >= width);
    std::uint64_t number = 0;
    for (std::size_t i = 0; i < width; ++i)
      number |= std::uint64_t{static_cast<unsigned char>(rest_[i])} << (8 * i);
    rest_.remove_prefix(width);
    return number;
  }

  float take_share() {
    const auto share = std::bit_cast<float>(static_cast<std::uint32_t>(take(4)));
    expect(share >= 0 && share <= 1);
    return share;
  }

  void check_version_and_checksum() {
    const std::uint64_t version = take(8);
    if (version > survey_version) {
      fail("is a survey of version " + to_text(version) +
           ", but this release of kith reads only the versions up to " + to_text(survey_version) +
           "; upgrade kith, or survey the graph again");
    }
    expect(version > 0 && rest_.size() >= 8);
    std::string checksum;
    append_little_endian(checksum,
                         survey_checksum(std::string_view(bytes_).substr(0, bytes_.size() - 8)), 8);
    expect(rest_.ends_with(checksum));
    rest_.remove_suffix(8);
  }

  survey_scale take_scale(std::uint64_t vertices) {
    survey_scale scale{.resolution = std::bit_cast<double>(take(8))};
    scale.repeats = static_cast<std::uint32_t>(take(4));
    const std::uint64_t parts = take(4);
    expect(scale.resolution > 0 && scale.repeats > 0 && scale.repeats <= most_scales &&
           parts <= vertices && 8 * parts <= rest_.size());
    scale.parts.resize(parts);
    for (part_volumes& part : scale.parts) {
      part = {take_share(), take_share()};
      expect(part.leaving <= part.all);
    }
    return scale;
  }

  void take_vertices(survey_data& survey, std::uint64_t vertices) {
    std::vector<std::size_t> widths;
    std::size_t row_bytes = 4;
    for (const survey_scale& scale : survey.scales)
      row_bytes += widths.emplace_back(label_width(scale));
    expect(rest_.size() == vertices * row_bytes);
    survey.row_fingerprints.reserve(vertices);
    survey.labels.reserve(vertices * widths.size());
    for (std::uint64_t v = 0; v < vertices; ++v) {
      survey.row_fingerprints.push_back(static_cast<std::uint32_t>(take(4)));
      for (std::size_t i = 0; i < widths.size(); ++i) {
        survey.labels.push_back(static_cast<std::uint32_t>(take(widths[i])));
        expect(survey.labels.back() < survey.scales[i].parts.size());
      }
    }
  }

  std::string file_;
  std::string bytes_;
  std::string_view rest_;
};

}  // namespace detail

KITH_INLINE graph_survey read_survey(const std::filesystem::path& path) {
  return graph_survey(detail::survey_reader(detail::input(path)).read());
}

KITH_INLINE graph_survey read_survey(std::istream& in) {
  return graph_survey(detail::survey_reader(detail::input(in)).read());
}

KITH_INLINE void write_survey(std::ostream& out, const graph_survey& survey) {
  if (survey.empty())
    throw argument_error("an empty survey cannot be written; make a survey with survey_graph");
  out << detail::bytes_of(*data_of(survey));
}

KITH_INLINE void write_survey(const std::filesystem::path& path, const graph_survey& survey) {
  detail::write_whole(path, [&](std::ostream& out) { write_survey(out, survey); });
}

}  // namespace kith
