// Finds the ids of vertices from their names.
//
// If a name has no key, either no vertex has that name or the key was lost. To mistake a lost key
// for an unknown name would create a second vertex of that name, so each miss is checked against
// the vertices themselves. The ids of a load are in the order of their names, so they can be
// searched by bisection. The vertices that were added later are listed in one hash.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <kith/distributed/detail/store_keys.hpp>
#include <kith/io/detail/text/words.hpp>

namespace kith::detail {

/// For each name, how many of the first `ordered` ids have a lower one. `see` gets every name that
/// is read. All the searches share their round trips, and if they are few, each gets many probes.
template <std::invocable<std::string_view> See>
std::vector<std::size_t> places_among(store_keys& keys, const store_head& head, std::size_t ordered,
                                      std::span<const std::string_view> names, const See& see) {
  std::vector<std::size_t> firsts(names.size());
  std::vector<std::size_t> lasts(names.size(), ordered);
  while (firsts != lasts) {
    const std::size_t parts = 2 + 30 / names.size();
    std::vector<vertex> probes;
    for (std::size_t i = 0; i < names.size(); ++i) {
      for (std::size_t part = 1; part < parts && firsts[i] < lasts[i]; ++part)
        probes.push_back(static_cast<vertex>(firsts[i] + (lasts[i] - firsts[i]) * part / parts));
    }
    sort_distinct(probes);
    const std::vector<std::string> found = keys.read_names(head, probes);
    for (const std::string& name : found) see(name);
    for (std::size_t i = 0; i < names.size(); ++i) {
      const auto is_less = [&](const std::string& name) {
        return name_less(name, names[i], head.has_numeric_names);
      };
      const std::size_t next = std::ranges::partition_point(found, is_less) - found.begin();
      if (next > 0) firsts[i] = std::clamp<std::size_t>(probes[next - 1] + 1, firsts[i], lasts[i]);
      if (next < probes.size())
        lasts[i] = std::clamp<std::size_t>(probes[next], firsts[i], lasts[i]);
    }
  }
  return firsts;
}

/// Checks names that have no key, and throws store_error if a vertex has one of them after all.
class absence_check {
 public:
  /// With access::write, it brings the hash up to date. Precondition: the names ascend by bytes.
  absence_check(store_keys& keys, const store_head& head, std::span<const std::string_view> names,
                access kind)
      : keys_(&keys), head_(&head), names_(names), kind_(kind) {}

  void run() {
    look_in_hash();
    while (listed_ < head_->ids) read_unlisted();
    std::vector<std::string_view> sought(names_.begin(), names_.end());
    std::erase_if(sought, [this](std::string_view name) { return !can_be_ordered(name); });
    places_among(*keys_, *head_, ordered_, sought,
                 [this](std::string_view name) { refuse_if_sought(name); });
  }

 private:
  void refuse_if_sought(std::string_view name) const {
    if (std::ranges::binary_search(names_, name))
      keys_->fail_on_missing(*head_, "the key of the name " + in_quotes(name));
  }

  [[nodiscard]] bool can_be_ordered(std::string_view name) const {
    return !head_->has_numeric_names || is_integer(name);
  }

  /// Its field without a name says which ids it covers, so it cannot be lost in part.
  void look_in_hash() {
    if (head_->is_in_order) {
      ordered_ = listed_ = head_->ids;
      if (kind_ == access::write) record({}, 0);
      return;
    }
    const std::string key = keys_->added_key(*head_);
    std::vector<std::string_view> words = {"HMGET", key, ""};
    words.insert(words.end(), names_.begin(), names_.end());
    const redis_reply reply = keys_->run_one(request_of(words), access::read);
    extent_ = text_of(item_of(*reply, 0));
    if (extent_.empty()) return;
    std::string_view numbers = extent_;
    ordered_ = std::min(parse_number<std::size_t>(take_word(numbers)).value_or(0), head_->ids);
    listed_ = parse_number<std::size_t>(take_word(numbers)).value_or(0);
    for (std::size_t i = 0; i < names_.size(); ++i) {
      const auto id = parse_number<std::size_t>(text_of(item_of(*reply, i + 1)));
      if (id && *id < head_->ids) refuse_if_sought(names_[i]);
    }
  }

  /// Reads the next few thousand names that the hash lacks. Without a hash, this also finds where
  /// the order ends.
  void read_unlisted() {
    std::vector<vertex> ids(std::min<std::size_t>(2048, head_->ids - listed_));
    std::iota(ids.begin(), ids.end(), static_cast<vertex>(listed_));
    const std::vector<std::string> names = keys_->read_names(*head_, ids);
    for (const std::string& name : names) {
      refuse_if_sought(name);
      const bool goes_on =
          ordered_ == listed_ && can_be_ordered(name) &&
          (ordered_ == 0 || (!last_.empty() && name_less(last_, name, head_->has_numeric_names)));
      if (goes_on) last_ = name;
      ordered_ += goes_on ? 1 : 0;
      ++listed_;
    }
    if (kind_ == access::write) record(names, ids.front());
  }

  /// Adds names to the hash. It does nothing if another writer came first.
  void record(std::span<const std::string> names, std::size_t first_id) {
    constexpr std::string_view script = R"(
if (redis.call('HGET', KEYS[1], '') or '') ~= ARGV[1] then return 0 end
return redis.call('HSET', KEYS[1], unpack(ARGV, 2)))";
    const std::string extent = to_text(ordered_) + ' ' + to_text(listed_);
    std::vector<std::string> words = {"EVAL", std::string(script), "1", keys_->added_key(*head_),
                                      std::exchange(extent_, extent)};
    for (std::size_t id = std::max(first_id, ordered_); id < first_id + names.size(); ++id)
      words.insert(words.end(), {names[id - first_id], to_text(id)});
    words.insert(words.end(), {"", extent});
    keys_->run_one(request_of({words.begin(), words.end()}), access::write);
  }

  store_keys* keys_;
  const store_head* head_;
  std::span<const std::string_view> names_;
  access kind_;
  std::size_t ordered_ = 0;  // The ids below this are in the order of their names,
  std::size_t listed_ = 0;   // and the others below this are in the hash.
  std::string extent_;       // Those two numbers, as the hash has them.
  std::string last_;         // The last name in order, where it is known.
};

/// The id of each name that has ever been a vertex's. Throws if the key of one is lost.
inline std::vector<std::optional<vertex>> read_ids(store_keys& keys, const store_head& head,
                                                   std::span<const std::string_view> names,
                                                   access kind = access::read) {
  std::vector<redis_request> requests;
  for (const std::string_view name : names)
    requests.push_back(request_of({"GET", keys.name_key(head, name)}));
  std::vector<std::optional<vertex>> ids;
  std::vector<std::string_view> missed;
  for (const redis_reply& reply : keys.run(requests, access::read)) {
    const std::string_view name = names[ids.size()];
    if (!ids.emplace_back(parse_number<vertex>(text_of(*reply)))) missed.push_back(name);
  }
  sort_distinct(missed);
  if (!missed.empty()) absence_check(keys, head, missed, kind).run();
  return ids;
}

}  // namespace kith::detail
