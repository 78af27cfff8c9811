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
#include <kith/io/detail/words.hpp>

namespace kith::detail {

inline constexpr std::size_t redis_slots = 16384;

/// CRC-16/XMODEM of the key, or of what its first braces enclose.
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

/// For one thread at a time.
class redis_cluster {
 public:
  redis_cluster(std::vector<server_address> servers, store_options options)
      : known_(std::move(servers)), options_(std::move(options)) {
    if (!learn_slots()) throw store_error(trouble_);
  }

  [[nodiscard]] const std::vector<server_address>& servers() const { return known_; }

  /// One for each master.
  [[nodiscard]] std::vector<std::size_t> a_slot_each() const {
    std::map<server_address, std::size_t> slots;
    for (const auto& [last, server] : owners_) slots[server] = last;
    std::vector<std::size_t> some;
    some.reserve(slots.size());
    for (const auto& entry : slots) some.push_back(entry.second);
    return some;
  }

  /// The replies, in order. Adds its rounds to `rounds`.
  std::vector<redis_reply> run(std::span<const redis_request> requests, access kind,
                               std::size_t& rounds) {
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
    std::map<std::size_t, server_address>
        detours{};  ///< Where ASK has sent a request, for one round.
    bool must_wait = false;
  };

  struct errand {
    std::string commands;
    std::vector<std::pair<std::size_t, bool>> requests;  ///< And whether ASKING goes first.
  };

  redis_connection& connection_to(const server_address& server) {
    return connections_.try_emplace(server, server, options_.timeout).first->second;
  }

  /// False if the server is lost. It is then asked last about the cluster.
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
    std::map<server_address, errand> errands;
    for (std::size_t i = 0; i < work.requests.size(); ++i) {
      if (work.replies[i]) continue;
      const auto detour = detours.find(i);
      const bool asks = detour != detours.end();
      const auto owner = owners_.lower_bound(work.requests[i].slot);
      const server_address& usual = owner == owners_.end() ? known_.front() : owner->second;
      errand& each = errands[asks ? detour->second : usual];
      if (asks) each.commands += redis_command({"ASKING"});
      each.commands += work.requests[i].command;
      each.requests.emplace_back(i, asks);
    }
    for (auto& entry : errands) {
      if (talk_to(entry.first,
                  [&](redis_connection& server) { server.send(entry.second.commands); }))
        continue;
      entry.second.requests.clear();
      work.must_wait = true;
    }
    for (const auto& entry : errands) {
      if (entry.second.requests.empty() || talk_to(entry.first, [&](redis_connection& server) {
            collect(server, entry.first, entry.second, work);
          }))
        continue;
      for (const auto& request : entry.second.requests) work.replies[request.first].reset();
      work.must_wait = true;
    }
  }

  void collect(redis_connection& server, const server_address& address, const errand& sent,
               batch& work) {
    for (const auto& [i, asks] : sent.requests) {
      if (asks) server.receive();
      redis_reply reply = server.receive();
      if (reply->type != REDIS_REPLY_ERROR) {
        work.replies[i] = std::move(reply);
        continue;
      }
      const std::vector<std::string_view> words = words_of(text_of(*reply));
      const bool redirects = words.size() == 3 && is_among(words[0], "MOVED ASK");
      if (!redirects) note_refusal(address, *reply);
      work.must_wait = work.must_wait || !redirects;
      if (redirects) trouble_ = address.text() + " keeps sending requests elsewhere";
      if (redirects && words[0] == "ASK")
        work.detours[i] =
            parse_server(std::string(words[2].starts_with(':') ? address.host : "") += words[2]);
    }
    if (work.kind == access::write) wait_for_replicas(server, address);
  }

  /// Throws unless the refusal is one that passes.
  void note_refusal(const server_address& server, const redisReply& reply) {
    std::string_view text = text_of(reply);
    trouble_ = server.text() + " answers " + in_quotes(text);
    const std::string_view code = take_word(text);
    if (code == "NOAUTH")
      throw store_error(server.text() + " wants a password; put it in KITH_REDIS_PASSWORD");
    const bool passes = is_among(code, "TRYAGAIN CLUSTERDOWN LOADING MASTERDOWN BUSY NOREPLICAS") ||
                        (code == "READONLY" && is_cluster_);
    if (!passes) throw store_error(trouble_);
  }

  void wait_for_replicas(redis_connection& server, const server_address& address) const {
    const redis_reply role = server.ask({"ROLE"});
    if (role->type == REDIS_REPLY_ERROR)
      throw server_lost(address.text() + " answers " + in_quotes(text_of(*role)));
    if (text_of(item_of(*role, 0)) != "master") throw server_lost(address.text() + " is no master");
    const std::size_t replicas = item_of(*role, 2).elements;
    if (replicas == 0) return;
    const redis_reply copies =
        server.ask({"WAIT", to_text(replicas), to_text(std::llround(options_.timeout * 500))});
    if (copies->type != REDIS_REPLY_INTEGER || std::cmp_less(copies->integer, replicas))
      throw server_lost("a replica of " + address.text() + " does not keep up");
  }

  /// False if no server answers.
  bool learn_slots() {
    for (const server_address& address : std::vector(known_)) {
      if (talk_to(address, [&](redis_connection& server) {
            take_slots(address, *server.ask({"CLUSTER", "SLOTS"}));
          }))
        return true;
    }
    return false;
  }

  void take_slots(const server_address& asked, const redisReply& ranges) {
    if (text_of(ranges).find("cluster support disabled") != std::string_view::npos) {
      owners_ = {{redis_slots - 1, asked}};
      return;
    }
    if (ranges.type == REDIS_REPLY_ERROR) {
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
        const server_address server{host.empty() ? asked.host : std::string(host),
                                    static_cast<int>(item_of(node, 1).integer)};
        if (copy == 2) owners_[item_of(range, 1).integer] = server;
        if (std::ranges::count(known_, server) == 0) known_.push_back(server);
      }
    }
    // A server with an old view must not be the only one that is ever asked.
    std::rotate(known_.begin(), known_.begin() + 1, known_.end());
  }

  std::vector<server_address> known_;
  store_options options_;
  std::map<std::size_t, server_address> owners_;  // By the last slot of each range.
  std::map<server_address, redis_connection> connections_;
  std::string trouble_;
  bool is_cluster_ = false;
};

}  // namespace kith::detail
