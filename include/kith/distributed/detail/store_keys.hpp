// One graph's keys, which docs/store.md describes, and the reading of them.
#pragma once

#include <algorithm>
#include <atomic>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <list>
#include <map>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/distributed/detail/redis_cluster.hpp>
#include <kith/distributed/store_records.hpp>

namespace kith::detail {

inline constexpr std::string_view store_version = "1";

/// The head: the one Redis hash that describes the whole graph.
struct store_head {
  std::uint64_t generation = 0;  ///< The number of the last load that finished, or 0.
  std::uint64_t loading = 0;     ///< The number of a load that has not finished, or 0.
  std::uint64_t revision = 0;    ///< How many groups of writes there were since the load.
  std::size_t ids = 0;
  std::size_t vertices = 0;
  std::size_t edges = 0;
  std::size_t pairs = 0;
  double volume = 0;
  bool has_weights = false;
  bool has_numeric_names = true;
  bool is_in_order = true;   ///< The ids are 0, 1, 2, ... in the order of the names.
  std::string journal{};     ///< Writes that are committed, but perhaps not all made.
  bool is_lost = false;      ///< There is no head, but there are other keys of the graph.
  std::uint64_t listed = 0;  ///< How many of the groups list their vertices in the hash `edited`.

  /// Returns the name and the value of each field in turn, as HSET takes them.
  [[nodiscard]] std::vector<std::string> fields() const {
    const auto flag = [](bool value) { return value ? "1" : "0"; };
    return {"generation", to_text(generation), "revision", to_text(revision),
            "listed",     to_text(listed),     "ids",      to_text(ids),
            "vertices",   to_text(vertices),   "edges",    to_text(edges),
            "pairs",      to_text(pairs),      "volume",   to_text(volume),
            "weighted",   flag(has_weights),   "numeric",  flag(has_numeric_names),
            "ordered",    flag(is_in_order),   "journal",  journal};
  }
};

/// A load or a removal reads only `generation` and `loading`, so that it can mend a damaged head.
enum class head_part { whole, generations };

/// A vertex was written after the head that it was read with.
class graph_changed : public store_error {
 public:
  using store_error::store_error;
};

/// WAIT covers only what its own connection wrote. A script that is sent again may find its work
/// done, so it ends by writing one field anew. That goes through on a full server, as any script
/// does whose first write is a deletion. But no script may delete its key and then touch it: while
/// the slot migrates, a missing key counts as another server's.
inline std::string always_writing(std::string_view script, std::string_view field) {
  return "local field = '" + std::string(field) + "' local function work() " + std::string(script) +
         R"( end
local result = work()
local value = redis.call('HGET', KEYS[1], field)
if value then redis.call('HDEL', KEYS[1], field) redis.call('HSET', KEYS[1], field, value) end
return result)";
}

/// Any number of threads may use it, each through connections of its own.
class store_keys {
 public:
  store_keys(std::string_view url, const store_options& options)
      : address_(parse_store_address(url)), options_(options) {
    validate(options);
    // Later connections must not depend on the one server that was named.
    servers_ = idle_.emplace_back(address_, address_.servers, options_).servers();
  }

  [[nodiscard]] const store_options& options() const { return options_; }
  [[nodiscard]] std::size_t rounds() const { return rounds_; }
  [[nodiscard]] std::string graph() const { return "the graph " + in_quotes(address_.name); }

  /// Other clients read redis://HOST/2 as database 2, and so may the user.
  [[nodiscard]] std::string naming_hint() const {
    if (address_.database != 0 || !is_integer(address_.name)) return "";
    return "; " + address_.name + " is taken as the graph's name, and a database is written " +
           "redis://HOST:PORT/" + address_.name + "/NAME";
  }

  [[nodiscard]] std::string stem() const { return options_.prefix + ':' + address_.name + ':'; }
  [[nodiscard]] std::string head_key() const { return stem() + "head"; }
  [[nodiscard]] std::string vertex_key(const store_head& head, vertex id) const {
    return stem() + to_text(head.generation) + ":v:" + to_text(id);
  }
  [[nodiscard]] std::string added_key(const store_head& head) const {
    return stem() + to_text(head.generation) + ":v:added";
  }
  /// The braces put it on the head's server, so that it is as old or as new as the head.
  [[nodiscard]] std::string edited_key(const store_head& head) const {
    return stem() + to_text(head.generation) + ":v:edited{" + head_key() + '}';
  }
  [[nodiscard]] std::string name_key(const store_head& head, std::string_view name) const {
    return (stem() + to_text(head.generation) + ":n:") += name;
  }

  /// Throws if a master may evict keys. It takes two round trips for each master.
  void require_no_eviction() {
    if (options_.allow_eviction) return;
    with_cluster([](redis_cluster& cluster) { cluster.on_every_master(refuse_evicting_server); });
  }

  std::vector<redis_reply> run(std::span<const redis_request> requests, access kind) {
    if (requests.empty()) return {};
    std::size_t rounds = 0;
    std::vector<redis_reply> replies;
    with_cluster([&](redis_cluster& cluster) { replies = cluster.run(requests, kind, rounds); });
    rounds_ += rounds;
    return replies;
  }

  redis_reply run_one(const redis_request& request, access kind) {
    return std::move(run({&request, 1}, kind).front());
  }

  /// Runs a Lua script on the head atomically, and returns the script's integer result.
  std::int64_t change_head(std::string_view script, const std::vector<std::string>& arguments,
                           std::int64_t* heard = nullptr) {
    const std::string key = head_key();
    const std::string whole = always_writing(script, "version");
    std::vector<std::string_view> words = {"EVAL", whole, "1", key};
    words.insert(words.end(), arguments.begin(), arguments.end());
    redis_request request = request_of(words);
    request.heard = heard;
    return run_one(request, access::write)->integer;
  }

  /// Counts the keys of the generations before `first`, except `spared`. With access::write it
  /// deletes them. Otherwise it looks only at about 100,000 keys of each master.
  std::size_t sweep(access kind, std::uint64_t first = ~0ULL, std::uint64_t spared = 0) {
    std::size_t count = 0;
    with_cluster([&](redis_cluster& cluster) {
      const auto scan = [&](redis_connection& /*server*/, const server_address& master) {
        count += sweep_master(cluster, master, kind, first, spared);
      };
      cluster.on_every_master(scan, kind == access::write ? stem() + "0:v:" : "");
    });
    return count;
  }

  store_head read_head(head_part part = head_part::whole) {
    const redis_request request = request_of({"HGETALL", head_key()});
    redis_reply reply = run_one(request, access::read);
    if (reply->elements == 0 && sweep(access::read) == 0) return {};
    // The other keys may be those of a load that has just begun.
    if (reply->elements == 0) reply = run_one(request, access::read);
    std::map<std::string_view, std::string_view> fields;
    for (std::size_t i = 0; i < reply->elements; i += 2)
      fields[text_of(item_of(*reply, i))] = text_of(item_of(*reply, i + 1));
    if (fields.empty()) return {.is_lost = true};
    if (fields["version"] != store_version) {
      throw store_error(fields["version"].empty()
                            ? "the key " + in_quotes(head_key()) +
                                  " is not kith's; choose another name or prefix"
                            : graph() + " has version " + in_quotes(fields["version"]) +
                                  " of the schema, which needs a newer kith");
    }
    if (part == head_part::generations) {
      // A damaged number counts as the oldest generation, so that its keys are cleared.
      const auto generation = [&](std::string_view name) -> std::uint64_t {
        return fields.contains(name) ? parse_number<std::uint64_t>(fields[name]).value_or(1) : 0;
      };
      return {generation("generation"), generation("loading")};
    }
    const auto number = [&]<class T>(std::string_view name, T absent) {
      if (!fields.contains(name)) return absent;
      const std::optional<T> value = parse_number<T>(fields[name]);
      if (!value) fail_on_damage();
      return *value;
    };
    constexpr std::uint64_t none = 0;
    store_head head{
        number("generation", none), number("loading", none),  number("revision", none),
        number("ids", none),        number("vertices", none), number("edges", none),
        number("pairs", none),      number("volume", 0.0),    fields["weighted"] == "1",
        fields["numeric"] == "1",   fields["ordered"] == "1", std::string(fields["journal"])};
    head.listed = number("listed", none);
    if (head.ids > most_vertices || head.vertices > head.ids || !std::isfinite(head.volume))
      fail_on_damage();
    return head;
  }

  /// Throws for a key that should be there and is not. A load or a removal may have deleted it.
  [[noreturn]] void fail_on_missing(const store_head& head, const std::string& what) {
    const std::string missing = what + " of " + graph() + " is missing: ";
    if (read_head().generation != head.generation)
      throw graph_changed(missing + "the graph was replaced or removed meanwhile; open it again");
    throw store_error(missing +
                      "a server has lost or evicted data; check its maxmemory-policy, and load the "
                      "graph again");
  }

  std::vector<std::string> read_names(const store_head& head, std::span<const vertex> ids) {
    std::vector<redis_request> requests;
    requests.reserve(ids.size());
    for (const vertex id : ids)
      requests.push_back(request_of({"HGET", vertex_key(head, id), "name"}));
    std::vector<std::string> names;
    for (const redis_reply& reply : run(requests, access::read)) {
      if (reply->type == REDIS_REPLY_NIL) fail_on_missing(head, "a vertex");
      names.emplace_back(text_of(*reply));
    }
    return names;
  }

  /// Throws unless each vertex is there, and is as it was when `head` was read.
  std::vector<vertex_fields> read_vertices(const store_head& head, std::span<const vertex> ids,
                                           bool with_details) {
    std::vector<redis_request> requests;
    requests.reserve(ids.size());
    for (const vertex id : ids) {
      const std::string key = vertex_key(head, id);
      std::vector<std::string_view> words = {"HMGET", key,   "revision", "listed",
                                             "name",  "row", "weights",  "details"};
      if (!with_details) words.pop_back();
      requests.push_back(request_of(words));
    }
    for (std::size_t i = 0; i < ids.size() && head.revision > 0; ++i)
      requests.push_back(request_of({"HGET", edited_key(head), to_text(ids[i])}));
    std::vector<redis_reply> replies = run(requests, access::read);
    std::vector<vertex_fields> records;
    records.reserve(ids.size());
    for (std::size_t i = 0; i < ids.size(); ++i) {
      const redis_reply reply = std::move(replies[i]);
      const auto field = [&](std::size_t f) { return std::string(text_of(item_of(*reply, f))); };
      require_revision(head, field(0), field(1),
                       head.revision > 0 ? text_of(*replies[ids.size() + i]) : "");
      records.push_back({field(2), field(3), field(4), with_details ? field(5) : ""});
    }
    return records;
  }

  std::vector<vertex_record> read_records(const store_head& head, std::span<const vertex> ids) {
    std::vector<vertex_record> records;
    for (const vertex_fields& fields : read_vertices(head, ids, true))
      records.push_back(vertex_record::decoded(fields, head.ids));
    return records;
  }

  /// Returns the ascending ids whose last edit was after one revision, and not after another.
  std::vector<vertex> edited_between(const store_head& head, std::uint64_t after,
                                     std::uint64_t last = ~0ULL) {
    const redis_reply all = run_one(request_of({"HGETALL", edited_key(head)}), access::read);
    std::vector<vertex> ids;
    for (std::size_t i = 0; i < all->elements; i += 2) {
      const auto revision = parse_number<std::uint64_t>(text_of(item_of(*all, i + 1)));
      if (revision > after && revision <= last)
        ids.push_back(parse_number<vertex>(text_of(item_of(*all, i))).value_or(0));
    }
    std::sort(ids.begin(), ids.end());
    return ids;
  }

  /// Calls visit(id, record) for every vertex that is not removed, a few thousand per round trip.
  template <std::invocable<vertex, vertex_record&> Visit>
  void for_each_record(const store_head& head, const Visit& visit,
                       const std::function<bool(vertex)>& skips = {}) {
    constexpr std::size_t at_a_time = 4096;
    for (vertex next = 0; next < head.ids;) {
      std::vector<vertex> ids;
      for (; next < head.ids && ids.size() < at_a_time; ++next) {
        if (!skips || !skips(next)) ids.push_back(next);
      }
      std::vector<vertex_record> records = read_records(head, ids);
      for (std::size_t i = 0; i < ids.size(); ++i) {
        if (!records[i].is_removed) visit(ids[i], records[i]);
      }
    }
  }

 private:
  /// Compares a vertex's revision with its entry in the hash of edited vertices, so that a server
  /// which has gone back in time is noticed. The vertex has an entry if `listed` is its revision.
  void require_revision(const store_head& head, std::string_view own, std::string_view listed,
                        std::string_view entry) {
    const auto revision = parse_number<std::uint64_t>(own);
    if (!revision) fail_on_missing(head, "a vertex");
    if (*revision > head.revision) {
      if (read_head().revision < *revision) fail_on_missing(head, "an edit");
      throw graph_changed(graph() + " has changed since it was opened; open it again");
    }
    const std::uint64_t expected = parse_number<std::uint64_t>(entry).value_or(0);
    if (expected > *revision ? expected <= head.revision : expected < *revision && listed == own)
      fail_on_missing(head, "an edit");
  }

  std::size_t sweep_master(redis_cluster& cluster, const server_address& master, access kind,
                           std::uint64_t first, std::uint64_t spared) const {
    std::size_t count = 0;
    std::string cursor = "0";
    for (std::size_t rounds = 1; kind == access::write || rounds <= 10; ++rounds) {
      const redis_reply found =
          inquire(cluster.connection_to(master), master,
                  {"SCAN", cursor, "MATCH", stem() + "[0-9]*:[vn]:*", "COUNT", "10000"});
      if (is_error(*found) && kind == access::read) break;
      if (is_error(*found)) throw store_error(describe_refusal(master, text_of(*found)));
      std::vector<redis_request> requests;
      for (std::size_t i = 0; i < item_of(*found, 1).elements; ++i) {
        const std::string_view key = text_of(item_of(item_of(*found, 1), i));
        const std::string_view rest = key.substr(stem().size());
        const auto age = parse_number<std::uint64_t>(rest.substr(0, rest.find(':')));
        if (age && age < first && age != spared) requests.push_back(request_of({"UNLINK", key}));
      }
      count += requests.size();
      if (kind == access::write) cluster.run(requests, kind, rounds);
      cursor = text_of(item_of(*found, 0));
      if (cursor == "0") break;
    }
    return count;
  }

  /// Lends `use` connections that no other thread has. After an error they may hold unread replies,
  /// so they are not kept.
  template <std::invocable<redis_cluster&> Use>
  void with_cluster(const Use& use) {
    std::list<redis_cluster> own;
    std::unique_lock lock(mutex_);
    if (!idle_.empty()) own.splice(own.begin(), idle_, idle_.begin());
    lock.unlock();
    use(own.empty() ? own.emplace_back(address_, servers_, options_) : own.front());
    lock.lock();
    idle_.splice(idle_.begin(), own);
  }

  store_address address_;
  std::vector<server_address> servers_;
  store_options options_;
  std::mutex mutex_;
  std::list<redis_cluster> idle_;
  std::atomic<std::size_t> rounds_ = 0;
};

}  // namespace kith::detail
