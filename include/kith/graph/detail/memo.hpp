// A cache of results that were computed for a graph that never changes. It lives as long as the
// graph.
#pragma once

#include <concepts>
#include <functional>
#include <memory>
#include <mutex>
#include <string>

#include <kith/core/parallel.hpp>

namespace kith::detail {

struct survey_data;

/// The bytes of a survey in a snapshot or a store. `read` throws if those that it reads are
/// damaged.
struct survey_source {
  std::string name{};
  std::size_t size = 0;
  std::function<std::string(std::size_t at, std::size_t count)> read{};
  bool is_remote = false;  ///< Whether each read is a round trip.
};

struct graph_memo {
  std::mutex mutex;
  std::shared_ptr<const survey_data> survey;
  survey_source source;  ///< A snapshot sets this, and a store sets `fetch`.
  std::function<std::shared_ptr<const survey_data>(const run_options&)> fetch;
};

/// memo_of(graph) is null only for a graph without vertices.
template <class G>
concept has_memo = requires(const G& graph) {
  { memo_of(graph) } -> std::same_as<graph_memo*>;
};

}  // namespace kith::detail
