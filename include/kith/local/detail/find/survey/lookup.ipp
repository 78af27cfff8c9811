// The definitions for <kith/local/detail/find/survey/lookup.hpp>.
#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/survey/lookup.hpp>

namespace kith::detail {

KITH_INLINE std::shared_ptr<graph_memo> recent_memo(std::uint64_t fingerprint,
                                                    std::size_t vertex_count) {
  struct entry {
    std::uint64_t fingerprint;
    std::size_t vertex_count;
    std::shared_ptr<graph_memo> memo;
  };
  // A survey takes about 300 bytes for each vertex, so all but the newest fit in about 100 MB.
  constexpr std::size_t most_older_vertices = 300'000;
  // This keeps the linear search short when a program uses many tiny graphs.
  constexpr std::size_t most_entries = 64;
  static std::mutex mutex;
  static std::vector<entry> recent;  // The newest first.

  const std::scoped_lock lock(mutex);
  auto found = std::ranges::find(recent, fingerprint, &entry::fingerprint);
  if (found == recent.end())
    found = recent.insert(found, {fingerprint, vertex_count, std::make_shared<graph_memo>()});
  std::rotate(recent.begin(), found, found + 1);
  std::size_t vertices = 0;
  for (std::size_t i = 1; i < recent.size(); ++i) {
    vertices += recent[i].vertex_count;
    if (i == most_entries || vertices > most_older_vertices) recent.resize(i);
  }
  return recent.front().memo;
}

KITH_INLINE void refuse_survey(const survey_data& survey, std::size_t vertex_count) {
  const std::string difference =
      survey.vertex_count() == vertex_count
          ? "its edges, their weights or the order of its vertices differ"
          : "that graph has " + to_text(survey.vertex_count()) + " vertices, and this one has " +
                to_text(vertex_count);
  throw data_error("the survey is of another graph: " + difference + "; survey this graph again");
}

}  // namespace kith::detail
