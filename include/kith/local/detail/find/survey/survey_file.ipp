// The definitions for <kith/local/survey_file.hpp>.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/file.hpp>
#include <kith/io/detail/snapshot/snapshot.hpp>
#include <kith/local/detail/find/survey/grow.hpp>
#include <kith/local/survey_file.hpp>

namespace kith {
namespace detail {

inline constexpr std::string_view survey_magic = "\x89ksur\r\n\x1A";
inline constexpr std::uint64_t survey_version = 2;
static_assert(sizeof(surveyed_vertex) == 8 && sizeof(survey_part) == 32 && sizeof(survey_leaf) == 8,
              "these records are stored as they lie in memory, so a change needs a new version");

/// A long array starts on a page, so that each of its pages is one block of a store.
inline std::size_t array_start(std::size_t at, std::size_t bytes) {
  return bytes < survey_page ? at : (at + survey_page - 1) / survey_page * survey_page;
}

KITH_INLINE std::string bytes_of(const survey_data& survey) {
  if (survey.source.size > 0) return survey.source.read(0, survey.source.size);
  require_little_endian();
  std::string bytes(survey_magic);
  const auto put = [&]<class Item>(const std::vector<Item>& items) {
    bytes.resize(array_start(bytes.size(), items.size() * sizeof(Item)));
    bytes.append(reinterpret_cast<const char*>(items.data()), items.size() * sizeof(Item));
  };
  using counts = std::vector<std::uint64_t>;
  put(counts{survey_version, survey.vertex_count(), survey.names.size(), survey.trees.size()});
  put(std::vector{survey.unit, survey.volume, survey.wear});
  std::vector<survey_tree> trees = survey.trees;
  for (survey_tree& tree : trees) {
    // Each link then points one way, so a record alone shows that it is in no cycle.
    tidy(tree, 2);
    put(counts{tree.level_count(), tree.top_level, tree.parts.size()});
    put(tree.scales);
  }
  put(survey.vertices);
  put(survey.names);
  for (survey_tree& tree : trees) {
    put(std::exchange(tree.parts, {}));
    put(std::exchange(tree.leaves, {}));
  }
  put(counts{text_fingerprint(bytes)});
  return bytes;
}

/// Checks that the file is long enough for a count before it allocates memory for that count.
class survey_reader {
 public:
  /// `bytes` are all those of the source, or else its start, and then the arrays are read later.
  survey_reader(survey_source source, std::string_view bytes, bool is_whole)
      : source_(std::move(source)), bytes_(bytes), rest_(bytes), is_whole_(is_whole) {
    if (!bytes.starts_with(survey_magic))
      fail("is not a kith survey; make one with the command kith survey, or with write_survey");
    rest_.remove_prefix(survey_magic.size());
  }

  std::shared_ptr<survey_data> read() {
    auto survey = std::make_shared<survey_data>();
    if (checked_version() == 1) {
      take_partitions(*survey);
      expect(is_whole_ && rest_.size() == 8);
    } else {
      take_trees(*survey);
    }
    for (std::size_t i = 0; is_whole_ && i < survey->trees.size(); ++i) complete(survey->trees[i]);
    if (!is_whole_) survey->source = source_;
    return survey;
  }

 private:
  /// A larger count of trees or levels shows damage.
  static constexpr std::uint64_t most_scales = 255;
  static constexpr double least_scale = 1e-12;

  [[noreturn]] void fail(const std::string& problem) const {
    throw file_error("'" + source_.name + "' " + problem);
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

  /// Takes a count of things that each fill `width` bytes of the file.
  std::size_t take_count(std::uint64_t most, std::size_t width) {
    const std::uint64_t count = take(8);
    expect(count <= most && count * width <= source_.size);
    return count;
  }

  float take_float(float most) {
    const auto number = std::bit_cast<float>(static_cast<std::uint32_t>(take(4)));
    expect(number >= 0 && number <= most);
    return number;
  }

  double take_double(double least = 0) {
    const auto number = std::bit_cast<double>(take(8));
    expect(number >= least && number <= 1e120);
    return number;
  }

  std::uint64_t checked_version() {
    const std::uint64_t version = take(8);
    if (version > survey_version) {
      fail("is a survey of version " + to_text(version) +
           ", but this release of kith reads only the versions up to " + to_text(survey_version) +
           "; upgrade kith, or survey the graph again");
    }
    expect(version > 0 && rest_.size() >= 8);
    const std::string_view all = bytes_.substr(0, bytes_.size() - 8);
    const std::string_view rest = std::exchange(rest_, bytes_.substr(all.size()));
    expect(!is_whole_ || take(8) == text_fingerprint(all));
    rest_ = rest;
    return version;
  }

  template <std::semiregular Record, std::predicate<Record, std::size_t> Check>
  survey_array<Record> take_array(std::size_t size, Check is_sound) {
    at_ = array_start(at_, size * sizeof(Record));
    const auto read = [file = *this, is_sound](std::size_t first, std::size_t count) {
      const std::string bytes =
          file.source_.read(file.at_ + first * sizeof(Record), count * sizeof(Record));
      std::vector<Record> records(count);
      for (std::size_t i = 0; i < count; ++i) {
        std::memcpy(&records[i], &bytes[i * sizeof(Record)], sizeof(Record));
        file.expect(is_sound(records[i], first + i));
      }
      return records;
    };
    expect((at_ += size * sizeof(Record)) <= source_.size);
    if (is_whole_) return read(0, size);
    return {size, read, source_.is_remote};
  }

  void take_trees(survey_data& survey) {
    require_little_endian();
    const std::size_t vertices = take_count(most_vertices, 8);
    const std::size_t names = take_count(vertices, 8);
    survey.trees.resize(take_count(most_scales, 8));
    survey.unit = take_double(1e-100);
    survey.volume = take_double();
    survey.wear = take_double();
    std::vector<std::size_t> parts;
    for (survey_tree& tree : survey.trees) {
      tree.scales.resize(take_count(most_scales, 8) + 1);
      tree.top_level = take(8);
      parts.push_back(take_count(most_vertices, sizeof(survey_part)));
      for (double& scale : tree.scales) scale = take_double(least_scale);
      expect(tree.top_level < tree.level_count() && std::ranges::is_sorted(tree.scales));
    }
    at_ = bytes_.size() - rest_.size();
    survey.vertices = take_array<surveyed_vertex>(
        vertices, [](auto each, auto) { return each.strength >= 0 && each.strength < 1e30; });
    survey.names = take_array<std::uint64_t>(names, [](auto, auto) { return true; });
    for (std::size_t i = 0; i < parts.size(); ++i) take_tree(survey.trees[i], parts[i], vertices);
    expect((names == 0 || names == vertices) && at_ + 8 == source_.size);
  }

  void take_tree(survey_tree& tree, std::size_t parts, std::size_t vertices) {
    tree.parts = take_array<survey_part>(parts, [=, top = tree.top_level](auto part, auto id) {
      return (part.parent == no_part || part.parent < id) && part.next > id &&
             part.size <= vertices && part.level <= top && part.cut >= 0 &&
             part.cut <= part.volume && part.volume < 1e30;
    });
    tree.leaves = take_array<survey_leaf>(vertices, [=](const survey_leaf& leaf, std::size_t v) {
      return (leaf.part == no_part || leaf.part < parts) && leaf.next > v;
    });
  }

  /// Makes the sizes and the lists anew from the parents, so that they need no further check.
  void complete(survey_tree& tree) const {
    for (survey_part& part : tree.parts) {
      expect(part.parent == no_part || part.level < tree.parts[part.parent].level);
      part.size = 0;
    }
    for (vertex v = 0; v < tree.leaves.size(); ++v)
      tree.for_each_holder(v, [&](part_id part) { ++tree.parts[part].size; });
    tree.link();
  }

  /// The scales of version 1 are not nested, so each becomes a tree with a single level.
  void take_partitions(survey_data& survey) {
    take(8);  // The graph's fingerprint, which those of its vertices replace.
    survey.vertices.resize(take_count(most_vertices, 4));
    survey.volume = 2 * static_cast<double>(take(8));
    // The median weight was not kept, so the mean is the unit in which the volumes count.
    const double weights = take_double();
    if (survey.volume > 0) survey.unit = std::max(weights / survey.volume, 1e-100);
    survey.trees.resize(take_count(most_scales, survey.vertex_count()));
    for (survey_tree& tree : survey.trees) {
      const double scale = std::max(survey.volume, 1.0) / take_double(least_scale);
      const std::uint64_t repeats = take(4);
      const std::uint64_t parts = take(4);
      expect(repeats > 0 && repeats <= 64 && parts <= survey.vertex_count() &&
             scale >= least_scale);
      tree.scales = {scale, scale * std::pow(scale_step, static_cast<double>(2 * repeats))};
      while (tree.parts.size() < parts) {
        const float share = take_float(1);
        tree.add_part(0, 0, share * survey.volume, take_float(share) * survey.volume);
      }
      tree.leaves.resize(survey.vertex_count());
    }
    for (vertex v = 0; v < survey.vertex_count(); ++v) {
      survey.vertices[v].fingerprint = static_cast<std::uint32_t>(take(4));
      for (survey_tree& tree : survey.trees) {
        std::size_t width = 1;
        while (tree.parts.size() > std::uint64_t{1} << (8 * width)) ++width;
        tree.leaves[v].part = static_cast<part_id>(take(width));
        expect(tree.leaves[v].part < tree.parts.size());
      }
    }
  }

  survey_source source_;
  std::string_view bytes_;
  std::string_view rest_;
  bool is_whole_;
  std::size_t at_ = 0;  // Where the next array starts.
};

KITH_INLINE std::shared_ptr<survey_data> load_survey(const std::string& name,
                                                     std::string_view bytes) {
  const auto read = [=](auto at, auto count) { return std::string(bytes.substr(at, count)); };
  return survey_reader({name, bytes.size(), read}, bytes, true).read();
}

inline std::shared_ptr<survey_data> load_survey(input in) {
  return load_survey(in.name(), in.sample().starts_with(survey_magic) ? in.rest() : "");
}

KITH_INLINE std::shared_ptr<survey_data> open_survey(const survey_source& source) {
  return survey_reader(source, source.read(0, std::min(source.size, survey_page)), false).read();
}

KITH_INLINE csr_graph without_weights(const csr_graph& graph) {
  if (!graph.has_weights()) return graph;
  return csr_graph(csr_arrays{{graph.offsets().begin(), graph.offsets().end()},
                              {graph.targets().begin(), graph.targets().end()}});
}

}  // namespace detail

KITH_INLINE graph_survey read_survey(const std::filesystem::path& path) {
  return graph_survey(detail::load_survey(detail::input(path)));
}

KITH_INLINE graph_survey read_survey(std::istream& in) {
  return graph_survey(detail::load_survey(detail::input(in)));
}

KITH_INLINE void write_snapshot(std::ostream& out, const csr_graph& graph,
                                const vertex_names& names, const run_options& run) {
  detail::require(names.size() == graph.vertex_count(), "the number of names",
                  "that of the vertices", names.size());
  std::string surveys = bytes_of(*detail::make_survey(detail::without_weights(graph), run));
  const std::size_t plain_bytes = surveys.size();
  if (graph.has_weights()) surveys += bytes_of(*detail::make_survey(graph, run));
  detail::write_snapshot(out, {graph, names, {}, surveys, plain_bytes});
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
