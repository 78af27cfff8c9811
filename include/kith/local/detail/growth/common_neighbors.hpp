// Counts the common neighbours of an edge's ends by their rows of bits, where that pays.
//
// Vertices get their bits in the order in which they are met, so the rows around one community are
// short and dense, however large the graph is.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <kith/graph/detail/bit_rows.hpp>
#include <kith/graph/detail/local_rows.hpp>

namespace kith::detail {

template <local_graph G>
class common_neighbors {
 public:
  common_neighbors(local_rows<G>& rows, workspace& space)
      : rows_(&rows), bits_(make_slot_map(rows.graph(), space)), kept_(space) {
    kept_->words.clear();
    kept_->rows.clear();
  }

  /// Returns nothing if it is cheaper to read the neighbours of `to`. It is cheapest to ask for all
  /// the edges of one vertex one after another.
  std::optional<std::uint32_t> count(slot from, slot to) {
    if (to >= kept_->rows.size()) kept_->rows.resize(rows_->size());
    if (kept_->rows[to].size == 0 && !is_worth_bits(to)) return std::nullopt;
    if (from != near_) {
      if (from >= kept_->rows.size()) kept_->rows.resize(rows_->size());
      if (kept_->rows[from].size == 0 && !has_room_for(from)) return count_singly(from, to);
      kept_->near_row.assign(words_of(near_ = from));
    }
    const std::span<const std::uint64_t> words = words_of(to);
    return with_widest_vectors([&](auto /*width*/) { return kept_->near_row.count_common(words); });
  }

 private:
  struct row_place {
    std::size_t first = 0;
    std::uint32_t size = 0;  // 0 until the row is made.
    bool was_wanted = false;
  };

  struct storage {
    std::vector<std::uint64_t> words;
    std::vector<row_place> rows;  // By slot.
    sparse_bit_row near_row;
  };

  [[nodiscard]] std::size_t degree_at(slot s) const {
    return kith::degree(rows_->graph(), rows_->vertex_at(s));
  }

  /// This keeps the memory, and the time to clear it, within a few words for each edge.
  [[nodiscard]] bool has_room_for(slot s) const {
    constexpr std::size_t words_per_edge = 16;
    return words_for(bits_.size()) <= words_per_edge * degree_at(s);
  }

  /// Making a row costs about as much as reading it twice.
  bool is_worth_bits(slot s) {
    constexpr std::size_t least_degree = 16;
    return std::exchange(kept_->rows[s].was_wanted, true) && degree_at(s) >= least_degree &&
           has_room_for(s);
  }

  /// For a vertex whose few neighbours are not worth a row of bits.
  std::uint32_t count_singly(slot from, slot to) {
    const std::span<const std::uint64_t> words = words_of(to);
    std::uint32_t common = 0;
    for (const slot neighbor : rows_->row(from)) {
      const slot bit = bits_.find(rows_->vertex_at(neighbor));
      if (bit / 64 < words.size() && bit != no_slot)
        common += static_cast<std::uint32_t>(words[bit / 64] >> (bit % 64) & 1U);
    }
    return common;
  }

  std::span<const std::uint64_t> words_of(slot s) {
    row_place& row = kept_->rows[s];
    std::vector<std::uint64_t>& words = kept_->words;
    if (row.size == 0) {
      row.first = words.size();
      words.resize(row.first + words_for(bits_.size() + degree_at(s) + 1));
      for_each_neighbor(rows_->graph(), rows_->vertex_at(s),
                        [this, bits = &words[row.first]](const vertex_t<G>& u) {
                          set_bit(bits, bits_.insert(u));
                        });
      row.size = static_cast<std::uint32_t>(words.size() - row.first);
    }
    return std::span(words).subspan(row.first, row.size);
  }

  local_rows<G>* rows_;
  slot_map<G> bits_;
  lease<storage> kept_;
  slot near_ = no_slot;
};

}  // namespace kith::detail
