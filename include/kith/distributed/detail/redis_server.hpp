// What the store asks of one server about itself, and how it words a refusal. A user's ACL may
// forbid any of these questions, so each has an answer for that case.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include <kith/core/detail/option.hpp>
#include <kith/distributed/detail/redis_connection.hpp>

namespace kith::detail {

/// Whether the command is forbidden by the user's ACL, or has been renamed on the server.
inline bool is_forbidden(const redisReply& reply) {
  const std::string_view text = text_of(reply);
  return is_error(reply) && (text.starts_with("NOPERM") || text.starts_with("ERR unknown command"));
}

inline std::string describe_refusal(const server_address& server, std::string_view text) {
  if (text.starts_with("NOAUTH"))
    return server.text() + " wants a password; put it in KITH_REDIS_PASSWORD";
  if (text.find("OOM command not allowed") != std::string_view::npos)
    return server.text() + " is full; remove a graph, or raise its maxmemory";
  return server.text() + " answers " + in_quotes(text);
}

[[noreturn]] inline void refuse_replica(const server_address& server) {
  throw store_error(server.text() + " is a replica, which takes no writes; name its master too");
}

/// A server that does not know a host's name leaves it out, and means the one it was reached by.
inline std::string host_named_by(const server_address& sender, std::string_view host) {
  return host.empty() || host == "?" ? sender.host : std::string(host);
}

/// Parses the HOST:PORT of an ASK reply. An IPv6 host has no brackets there.
inline server_address redirected_server(std::string_view target, const server_address& sender) {
  const std::size_t colon = target.rfind(':');
  const std::string_view host = target.substr(0, colon);
  const auto port = parse_number<std::uint16_t>(target.substr(colon + 1));
  if (colon == std::string_view::npos || !port)
    throw store_error(sender.text() + " sends a request on to " + in_quotes(target));
  return {host_named_by(sender, host), *port};
}

/// Asks with HELLO, which no ACL forbids. Returns false before Redis 6, which lacks that command.
inline bool is_replica(redis_connection& server) {
  const redis_reply facts = server.ask({"HELLO", "2"});
  for (std::size_t i = 0; i + 1 < facts->elements; i += 2) {
    if (text_of(item_of(*facts, i)) == "role") return text_of(item_of(*facts, i + 1)) == "replica";
  }
  return false;
}

/// The volatile policies are safe, because they evict only keys that expire.
inline void refuse_evicting_server(redis_connection& server, const server_address& address) {
  const redis_reply reply = server.ask({"INFO", "memory"});
  const auto setting = [lines = text_of(*reply)](const std::string& name) {
    const std::size_t start = lines.find('\n' + name + ':');
    if (start == std::string_view::npos) return std::string_view();
    const std::string_view rest = lines.substr(start + name.size() + 2);
    return rest.substr(0, rest.find('\r'));
  };
  const std::string_view policy = setting("maxmemory_policy");
  if (!policy.starts_with("allkeys") || setting("maxmemory") == "0") return;
  throw store_error(
      address.text() + " has a maxmemory and the maxmemory-policy " + in_quotes(policy) +
      ", so it may evict a part of the graph; set that to noeviction, or overrule this with " +
      option("allow_eviction"));
}

/// Counts a master's replicas. Without the right to ROLE, it counts those that confirm a write
/// within `milliseconds`. A replica that has just synchronised may take a second to do so.
inline std::size_t replica_count(redis_connection& server, const server_address& address,
                                 std::string_view milliseconds) {
  if (server.counted_replicas) return *server.counted_replicas;
  const redis_reply role = server.ask({"ROLE"});
  if (is_forbidden(*role)) {
    const redis_reply copies = server.ask({"WAIT", "1000000", milliseconds});
    return server.counted_replicas.emplace(is_error(*copies) ? 0 : copies->integer);
  }
  if (is_error(*role)) throw server_lost(describe_refusal(address, text_of(*role)));
  if (text_of(item_of(*role, 0)) != "master")
    throw server_lost(address.text() + " is not a master");
  return item_of(*role, 2).elements;
}

/// Waits until every connected replica has what this connection wrote. Throws server_lost.
inline void wait_for_replicas(redis_connection& server, const server_address& address,
                              double timeout) {
  const std::string milliseconds = to_text(std::max(1LL, std::llround(timeout * 500)));
  const std::size_t replicas = replica_count(server, address, milliseconds);
  if (replicas == 0) return;
  const redis_reply copies = server.ask({"WAIT", to_text(replicas), milliseconds});
  if (is_forbidden(*copies))
    throw store_error(address.text() + " has replicas, so the user needs +wait");
  if (copies->type != REDIS_REPLY_INTEGER || std::cmp_less(copies->integer, replicas))
    throw server_lost("a replica of " + address.text() + " does not keep up");
}

}  // namespace kith::detail
