// The file of an attribute_survey, for <kith/local/attributes.hpp>. After the magic come the
// version, the fields in the order of for_each_field, and the text_fingerprint of all that. A list
// or a text starts with its length. Numbers are little-endian, and a length has 8 bytes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/file.hpp>
#include <kith/io/detail/snapshot/snapshot.hpp>
#include <kith/local/attributes.hpp>
#include <kith/local/detail/attributes/columns.hpp>
#include <kith/local/detail/attributes/odds.hpp>

namespace kith {
namespace detail {

inline constexpr std::string_view attribute_magic = "\x89katt\r\n\x1A";
inline constexpr std::uint64_t attribute_version = 1;

/// The fields of attribute_data that are stored in another form.
struct flat_fields {
  csr_arrays view;
  std::string of_edges;
  std::string of_view;
};

template <class Item>
concept stored_as_is = std::is_arithmetic_v<Item> || std::is_enum_v<Item>;

/// Calls visit(fields...) with what is stored of a record.
template <std::destructible Record, std::invocable Visit>
void for_each_field(Record& record, Visit& visit) {
  using type = std::remove_const_t<Record>;
  if constexpr (std::same_as<type, attribute_column>) {
    visit(record.name, record.kind, record.first_feature, record.feature_count);
  } else if constexpr (std::same_as<type, column_trust>) {
    visit(record.name, record.kind, record.agreement, record.trust);
  } else if constexpr (std::same_as<type, flat_fields>) {
    visit(record.view.offsets, record.view.targets, record.of_edges, record.of_view);
  } else {
    auto& table = record.table;
    visit(table.columns, table.features, table.offsets, table.entries, table.values);
    visit(record.columns, record.odds, record.p_value);
  }
}

struct field_writer {
  std::string bytes;

  void operator()(const auto&... fields) { (put(fields), ...); }

  void put(const stored_as_is auto& number) {
    bytes.append(reinterpret_cast<const char*>(&number), sizeof number);
  }

  void put(const std::ranges::range auto& list) {
    put(std::uint64_t{list.size()});
    for (const auto& item : list) put(item);
  }

  void put(const auto& record) { for_each_field(record, *this); }
};

struct field_reader {
  std::string name;
  std::string_view rest;

  void expect(bool holds) const {
    if (!holds)
      throw file_error("'" + name + "' is damaged or cut short; survey the attributes again");
  }

  void operator()(auto&... fields) { (take(fields), ...); }

  void take(stored_as_is auto& number) {
    expect(rest.size() >= sizeof number);
    std::memcpy(&number, rest.data(), sizeof number);
    rest.remove_prefix(sizeof number);
  }

  /// The list grows as it is read, so that a wrong length cannot claim memory.
  void take(std::ranges::range auto& list) {
    std::uint64_t size = 0;
    take(size);
    while (list.size() < size) take(*list.emplace(list.end()));
  }

  void take(std::string& text) {
    std::uint64_t size = 0;
    take(size);
    expect(size <= rest.size());
    text = rest.substr(0, size);
    rest.remove_prefix(size);
  }

  void take(auto& record) { for_each_field(record, *this); }
};

inline bool are_sound(const attribute_data& data, const csr_arrays& view) {
  const std::size_t count = data_of(data.of_edges)->vertex_count();
  const auto is_vertex = [&](vertex v) { return v < count; };
  const auto is_kind = [](const auto& column) {
    return column.kind >= attribute_kind::category && column.kind <= attribute_kind::empty;
  };
  return fault_of(data.table) == nullptr && data.table.offsets.size() == count + 1 &&
         data.columns.size() == data.table.columns.size() &&
         std::ranges::all_of(data.columns, is_kind) &&
         data_of(data.of_view)->vertex_count() == count && view.offsets.size() == count + 1 &&
         view.offsets[0] == 0 && std::ranges::is_sorted(view.offsets) &&
         view.offsets.back() == view.targets.size() &&
         std::ranges::all_of(view.targets, is_vertex) && data.odds >= 0 && data.p_value >= 0 &&
         data.p_value <= 1;
}

/// A csr_graph is trusted to have ascending rows without loops, and each edge in both directions.
inline bool is_undirected(const csr_graph& graph) {
  std::vector<std::uint64_t> next(graph.offsets().begin(), graph.offsets().end());
  for (vertex u = 0; u < graph.vertex_count(); ++u) {
    if (std::ranges::adjacent_find(graph.neighbors(u), std::greater_equal()) !=
        graph.neighbors(u).end())
      return false;
    for (const vertex v : graph.neighbors(u)) {
      const std::uint64_t back = next[v]++;
      if (u == v || back == graph.offsets()[v + 1] || graph.targets()[back] != u) return false;
    }
  }
  return true;
}

inline attribute_survey load_attribute_survey(input in) {
  if (!in.sample().starts_with(attribute_magic))
    throw file_error("'" + in.name() + "' is not a survey of attributes; make one with the " +
                     "command kith survey, or with write_attribute_survey");
  require_little_endian();
  const std::string whole = in.rest();
  const std::string_view bytes = whole;
  field_reader read{in.name(), bytes.substr(attribute_magic.size())};
  std::uint64_t version = 0;
  read(version);
  if (version > attribute_version)
    throw file_error("'" + in.name() + "' is a survey of attributes of version " +
                     to_text(version) + ", but this release of kith reads only the versions up " +
                     "to " + to_text(attribute_version) + "; upgrade kith, or survey them again");
  auto data = std::make_shared<attribute_data>();
  flat_fields flat;
  std::uint64_t checksum = 0;
  read(*data, flat, checksum);
  read.expect(version > 0 && read.rest.empty() &&
              checksum == text_fingerprint(bytes.substr(0, bytes.size() - sizeof checksum)));
  data->of_edges = graph_survey(load_survey(in.name(), flat.of_edges));
  data->of_view = graph_survey(load_survey(in.name(), flat.of_view));
  read.expect(are_sound(*data, flat.view));
  data->view = csr_graph(std::move(flat.view));
  read.expect(is_undirected(data->view) && is_survey_of(data->of_view, data->view));
  count_features(*data);
  data->finest_levels = finest_levels_of(*data);
  return attribute_survey(std::move(data));
}

}  // namespace detail

KITH_INLINE attribute_survey read_attribute_survey(const std::filesystem::path& path) {
  return detail::load_attribute_survey(detail::input(path));
}

KITH_INLINE attribute_survey read_attribute_survey(std::istream& in) {
  return detail::load_attribute_survey(detail::input(in));
}

KITH_INLINE void write_attribute_survey(std::ostream& out, const attribute_survey& survey) {
  if (survey.empty())
    throw argument_error("an empty survey cannot be written; make one with survey_attributes");
  detail::require_little_endian();
  const detail::attribute_data& data = *data_of(survey);
  detail::field_writer write{std::string(detail::attribute_magic)};
  write(detail::attribute_version, data, data.view.offsets(), data.view.targets(),
        detail::bytes_of(*data_of(data.of_edges)), detail::bytes_of(*data_of(data.of_view)));
  write(detail::text_fingerprint(write.bytes));
  out << write.bytes;
}

KITH_INLINE void write_attribute_survey(const std::filesystem::path& path,
                                        const attribute_survey& survey) {
  detail::write_whole(path, [&](std::ostream& out) { write_attribute_survey(out, survey); });
}

}  // namespace kith
