// A cache of results that were computed for a graph that never changes. It lives as long as the
// graph.
#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>

namespace kith::detail {

struct survey_data;

struct graph_memo {
  std::mutex mutex;
  std::optional<std::uint64_t> fingerprint;
  std::shared_ptr<const survey_data> survey;
};

/// memo_of(graph) is null only for a graph without vertices.
template <class G>
concept has_memo = requires(const G& graph) {
  { memo_of(graph) } -> std::same_as<graph_memo*>;
};

}  // namespace kith::detail
