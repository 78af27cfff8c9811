// Sends many commands to the servers that hold their keys, all at once, and follows the cluster as
// it changes. A command may arrive twice, so each must be safe to repeat.
#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <thread>
#include <utility>
#include <vector>

#include <kith/distributed/detail/redis_connection.hpp>
#include <kith/distributed/detail/redis_server.hpp>
#include <kith/io/detail/text/words.hpp>

namespace kith::detail {

inline constexpr std::size_t redis_slots = 16384;

/// The slot decides which server holds a key. It comes from the CRC-16/XMODEM of the key, or of
/// what its first braces enclose.
inline std::size_t slot_of_key(std::string_view key) {
  const std::size_t open = key.find('{');
  const std::size_t close = key.find('}', open);
  if (close != std::string_view::npos && close > open + 1)
    key = key.substr(open + 1, close - open - 1);
  std::uint32_t sum = 0;
  for (const char c : key) {
    sum ^= std::uint32_t{static_cast<unsigned char>(c)} << 8U;
    for (int bit = 0; bit < 8; ++bit) sum = (sum << 1U) ^ ((sum >> 15U & 1U) * 0x1021U);
  }
  return sum % redis_slots;
}

struct redis_request {
  std::size_t slot;
  std::string command;
};

/// The key is the second word, or in an EVAL the fourth.
inline redis_request request_of(const std::vector<std::string_view>& words) {
  return {slot_of_key(words[words[0] == "EVAL" ? 3 : 1]), redis_command(words)};
}

enum class access {
  read,
  write,  ///< It is done once every connected replica has it too, so that a failover loses nothing.
};

/// The connections to all servers of a store. Only one thread may use it at a time.
class redis_cluster {
 public:
  redis_cluster(const store_address& address, store_options options)
      : known_(address.servers), database_(address.database), options_(std::move(options)) {
    if (!learn_slots()) throw store_error(trouble_);
  }

  [[nodiscard]] const std::vector<server_address>& servers() const { return known_; }

  [[nodiscard]] std::vector<std::size_t> one_slot_per_master() const {
    std::map<server_address, std::size_t> slots;
    for (const auto& [last, server] : owners_) slots[server] = last;
    std::vector<std::size_t> some;
    some.reserve(slots.size());
    for (const auto& entry : slots) some.push_back(entry.second);
    return some;
  }

  /// Throws if a master may evict keys. One that cannot be asked is trusted.
  void require_no_eviction() {
    for (const std::size_t own_slot : one_slot_per_master()) {
      const server_address& master = owners_.at(own_slot);
      talk_to(master, [&](redis_connection& server) { refuse_evicting_server(server, master); });
    }
  }

  /// Returns the replies in the order of the requests, and adds its round trips to `rounds`.
  std::vector<redis_reply> run(std::span<const redis_request> requests, access kind,
                               std::size_t& rounds) {
    if (kind == access::write && is_on_replica_ && (!learn_slots() || is_on_replica_))
      refuse_replica(owners_.begin()->second);
    batch work{requests, kind, std::vector<redis_reply>(requests.size())};
    std::optional<clock::time_point> deadline;
    int unanswered = 0;
    for (int attempt = 0; true; ++attempt, ++rounds) {
      send_round(work);
      if (std::count(work.replies.begin(), work.replies.end(), nullptr) == 0) break;
      if (!deadline)
        deadline = clock::now() + std::chrono::milliseconds(std::llround(options_.patience * 1000));
      if (work.must_wait || attempt >= 8) {
        if (clock::now() >= *deadline)
          throw store_error(trouble_ + "; the store did not recover in " +
                            to_text(options_.patience) + " s");
        std::this_thread::sleep_for(std::chrono::milliseconds(10 << std::min(attempt, 5)));
      }
      unanswered = learn_slots() ? 0 : unanswered + 1;
      if (unanswered == 2) throw store_error(trouble_);
    }
    ++rounds;
    return std::move(work.replies);
  }

 private:
  using clock = std::chrono::steady_clock;

  struct batch {
    std::span<const redis_request> requests;
    access kind;
    std::vector<redis_reply> replies;  ///< Null until done.
    /// Where an ASK reply has sent a request. That holds for one round only.
    std::map<std::size_t, server_address> detours{};
    bool must_wait = false;
  };

  /// The commands that go to one server in one round.
  struct pipeline {
    std::string commands;
    /// The index of each request, and whether ASKING goes before it.
    std::vector<std::pair<std::size_t, bool>> requests;
  };

  redis_connection& connection_to(const server_address& server) {
    return connections_.try_emplace(server, server, options_.timeout, database_).first->second;
  }

  /// Returns false if the server is lost. It then becomes the last to be asked about the cluster.
  template <std::invocable<redis_connection&> Talk>
  bool talk_to(const server_address& server, const Talk& talk) {
    try {
      talk(connection_to(server));
      return true;
    } catch (const server_lost& problem) {
      trouble_ = problem.what();
      connections_.erase(server);
      std::ranges::stable_partition(known_,
                                    [&](const server_address& other) { return other != server; });
      return false;
    }
  }

  void send_round(batch& work) {
    const auto detours = std::exchange(work.detours, {});
    work.must_wait = false;
    std::map<server_address, pipeline> pipelines;
    for (std::size_t i = 0; i < work.requests.size(); ++i) {
      if (work.replies[i]) continue;
      const auto detour = detours.find(i);
      const bool asks = detour != detours.end();
      const auto owner = owners_.lower_bound(work.requests[i].slot);
      const server_address& usual = owner == owners_.end() ? known_.front() : owner->second;
      pipeline& each = pipelines[asks ? detour->second : usual];
      if (asks) each.commands += redis_command({"ASKING"});
      each.commands += work.requests[i].command;
      each.requests.emplace_back(i, asks);
    }
    for (auto& entry : pipelines) {
      if (talk_to(entry.first,
                  [&](redis_connection& server) { server.send(entry.second.commands); }))
        continue;
      entry.second.requests.clear();
      work.must_wait = true;
    }
    for (const auto& entry : pipelines) {
      if (entry.second.requests.empty() || talk_to(entry.first, [&](redis_connection& server) {
            collect(server, entry.first, entry.second, work);
          }))
        continue;
      for (const auto& request : entry.second.requests) work.replies[request.first].reset();
      work.must_wait = true;
    }
  }

  void collect(redis_connection& server, const server_address& address, const pipeline& sent,
               batch& work) {
    for (const auto& [i, asks] : sent.requests) {
      if (asks) server.receive();
      redis_reply reply = server.receive();
      if (!is_error(*reply)) {
        work.replies[i] = std::move(reply);
        continue;
      }
      const std::vector<std::string_view> words = words_of(text_of(*reply));
      const bool redirects = words.size() == 3 && is_among(words[0], "MOVED ASK");
      if (!redirects) note_refusal(address, *reply);
      work.must_wait = work.must_wait || !redirects;
      if (redirects) trouble_ = address.text() + " keeps sending requests elsewhere";
      if (redirects && !slots_refusal_.empty()) throw store_error(slots_refusal_);
      if (redirects && words[0] == "ASK") work.detours[i] = redirected_server(words[2], address);
    }
    if (work.kind == access::write) wait_for_replicas(server, address, options_.timeout);
  }

  /// Throws unless the refusal is temporary.
  void note_refusal(const server_address& server, const redisReply& reply) {
    std::string_view text = text_of(reply);
    trouble_ = describe_refusal(server, text);
    const std::string_view code = take_word(text);
    if (code == "READONLY" && !is_cluster_ && known_.size() == 1) refuse_replica(server);
    if (!is_among(code, "TRYAGAIN CLUSTERDOWN LOADING MASTERDOWN BUSY NOREPLICAS READONLY"))
      throw store_error(trouble_);
  }

  /// Asks which server holds which slots, and returns false if no server answers. Outside a
  /// cluster, a replica is used only if no master answers.
  bool learn_slots() {
    std::optional<server_address> replica;
    for (const server_address& address : std::vector(known_)) {
      const bool answers = talk_to(address, [&](redis_connection& server) {
        take_slots(address, *server.ask({"CLUSTER", "SLOTS"}));
        is_on_replica_ = !is_cluster_ && is_replica(server);
      });
      if (answers && !is_on_replica_) return true;
      if (answers && !replica) replica = address;
    }
    if (replica) owners_ = {{redis_slots - 1, *replica}};
    return is_on_replica_ = replica.has_value();
  }

  void take_slots(const server_address& asked, const redisReply& ranges) {
    const std::string_view text = text_of(ranges);
    const bool is_alone = text.find("cluster support disabled") != std::string_view::npos;
    if (is_alone || is_forbidden(ranges)) {
      // A server that will not say is taken to be alone, until it sends a request elsewhere.
      if (!is_alone)
        slots_refusal_ = asked.text() + " is in a cluster, where the user needs +cluster|slots";
      owners_ = {{redis_slots - 1, asked}};
      return;
    }
    if (is_error(ranges)) {
      note_refusal(asked, ranges);
      return;
    }
    is_cluster_ = true;
    owners_.clear();
    for (std::size_t i = 0; i < ranges.elements; ++i) {
      const redisReply& range = item_of(ranges, i);
      for (std::size_t copy = 2; copy < range.elements; ++copy) {
        const redisReply& node = item_of(range, copy);
        const std::string_view host = text_of(item_of(node, 0));
        const server_address server{host_named_by(asked, host),
                                    static_cast<int>(item_of(node, 1).integer)};
        if (copy == 2) owners_[item_of(range, 1).integer] = server;
        if (std::ranges::count(known_, server) == 0) known_.push_back(server);
      }
    }
    // A server with an old view must not be the only one that is ever asked.
    std::rotate(known_.begin(), known_.begin() + 1, known_.end());
  }

  std::vector<server_address> known_;
  int database_;
  store_options options_;
  std::map<std::size_t, server_address> owners_;  // By the last slot of each range.
  std::map<server_address, redis_connection> connections_;
  std::string trouble_;
  std::string slots_refusal_;
  bool is_cluster_ = false;
  bool is_on_replica_ = false;
};

}  // namespace kith::detail
