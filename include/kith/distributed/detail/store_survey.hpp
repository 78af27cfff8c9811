// The survey that a store keeps for one reading of its graph. Its blocks are named after its
// checksum, and one key says which are in use, so a new survey becomes visible in one step.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <kith/distributed/detail/store_keys.hpp>
#include <kith/distributed/stored_graph.hpp>
#include <kith/local/survey_file.hpp>
#include <kith/local/survey_update.hpp>

namespace kith::detail {

class stored_survey {
 public:
  stored_survey(std::shared_ptr<store_keys> keys, const store_head& head, bool weighted)
      : keys_(std::move(keys)),
        head_(head),
        stem_(keys_->stem() + to_text(head.generation) + (weighted ? ":v:weighted" : ":v:plain")),
        kept_(read_entry()) {}

  /// Returns the kept survey, brought up to date if the graph has been edited, or else a new one.
  [[nodiscard]] std::shared_ptr<survey_data> current(const stored_graph& graph,
                                                     const run_options& run) const {
    const auto read = [*this](std::size_t at, std::size_t count) { return bytes_at(at, count); };
    auto survey = kept_.size == 0 ? nullptr : open_survey({stem_, kept_.size, read, true});
    // Writing renumbers the parts, and the answers must not depend on whether it has been written.
    if (!survey || kept_.revision != head_.revision)
      survey = load_survey(stem_, updated_bytes(graph_survey(survey), graph, run));
    if (!head_.is_in_order && survey->wear > 0) renew_fingerprints(*survey, graph);
    return survey;
  }

  /// If the kept survey cannot be read, a new one takes its place.
  void renew(const stored_graph& graph, const run_options& run) const {
    graph_survey survey;
    try {
      if (kept_.size > 0) survey = graph_survey(load_survey(stem_, bytes_at(0, kept_.size)));
    } catch (const error&) {
      if (read_entry().token != kept_.token) fail_on_change();
    }
    if (survey.empty() || kept_.revision != head_.revision)
      write(updated_bytes(std::move(survey), graph, run));
  }

  void write(std::string_view bytes) const {
    const std::uint64_t token = byte_reader(bytes.substr(bytes.size() - 8)).number();
    std::vector<redis_request> requests;
    for (std::size_t at = 0; at < bytes.size(); at += survey_page) {
      std::string value(bytes.substr(at, survey_page));
      put_number(value, text_fingerprint(value));
      requests.push_back(request_of({"SET", key(token, at), value}));
      if (requests.size() == 256 || at + survey_page >= bytes.size())
        keys_->run(std::exchange(requests, {}), access::write);
    }
    std::string text;
    for (const auto each : {head_.revision, head_.listed, token, std::uint64_t{bytes.size()}})
      put_number(text, each);
    // Another client may have written meanwhile. The older of the two surveys is deleted.
    const entry other = read_entry();
    const bool is_late = other.revision > head_.revision;
    if (!is_late) keys_->run_one(request_of({"SET", key(), text}), access::write);
    const std::size_t size = is_late ? bytes.size() : other.size;
    for (std::size_t at = 0; token != other.token && at < size; at += survey_page)
      requests.push_back(request_of({"UNLINK", key(is_late ? token : other.token, at)}));
    keys_->run(requests, access::write);
  }

 private:
  struct entry {
    std::uint64_t revision, listed, token, size;  // The first two are the surveyed head's.
  };

  /// A damaged entry counts as none.
  [[nodiscard]] entry read_entry() const {
    const redis_reply reply = keys_->run_one(request_of({"GET", key()}), access::read);
    if (text_of(*reply).size() != sizeof(entry)) return {};
    byte_reader bytes(text_of(*reply));
    const entry found{bytes.number(), bytes.number(), bytes.number(), bytes.number()};
    const store_head now = found.revision > head_.revision ? keys_->read_head() : head_;
    const bool is_sound = found.revision <= now.revision && found.size / survey_page <= now.ids + 1;
    return is_sound ? found : entry{};
  }

  [[noreturn]] void fail_on_change() const {
    throw graph_changed("the survey of " + keys_->graph() + " was replaced; open the graph again");
  }

  /// It is on the head's server, so that it is as old or as new as the head.
  [[nodiscard]] std::string key() const { return stem_ + '{' + keys_->head_key() + '}'; }
  [[nodiscard]] std::string key(std::uint64_t token, std::size_t at) const {
    return stem_ + ':' + to_text(token) + ':' + to_text(at / survey_page);
  }

  [[nodiscard]] std::string bytes_at(std::size_t first, std::size_t count) const {
    std::vector<redis_request> requests;
    for (std::size_t at = first - first % survey_page; at < first + count; at += survey_page)
      requests.push_back(request_of({"GET", key(kept_.token, at)}));
    std::string bytes;
    for (const redis_reply& reply : keys_->run(requests, access::read)) {
      const std::string_view all = text_of(*reply);
      const std::string_view own = all.substr(0, all.size() - 8);
      if (all.size() < 8 || byte_reader(all.substr(own.size())).number() != text_fingerprint(own))
        throw store_error("the survey of " + keys_->graph() + " was replaced, or is damaged; " +
                          "open the graph again, or mend it with kith store survey or keep_survey");
      bytes += own;
    }
    if (bytes.size() < first % survey_page + count) fail_on_damage();
    return bytes.substr(first % survey_page, count);
  }

  /// Unless the optional hash lacks an edit, it reads only the rows around the edits. A row that
  /// has changed again since the head was read is left to the next update.
  [[nodiscard]] std::string updated_bytes(graph_survey survey, const stored_graph& graph,
                                          const run_options& run) const {
    if (kept_.revision > head_.revision) fail_on_change();
    const std::span<const vertex> ids = ids_of(graph);
    std::optional<std::vector<vertex>> changed;
    if (head_.revision - kept_.revision == head_.listed - kept_.listed) {
      const auto edited = keys_->edited_between(head_, kept_.revision, head_.revision);
      changed.emplace();
      for (vertex v = 0; v < graph.vertex_count(); ++v) {
        if (std::ranges::binary_search(edited, ids.empty() ? v : ids[v])) changed->push_back(v);
      }
    }
    detail::update_survey(survey, changing(graph), {.run = run}, std::move(changed), ids);
    return bytes_of(*data_of(survey));
  }

  /// New numbers outdate the fingerprints of rows that have not changed. A plain query needs none,
  /// so they are renewed only for a caller who checks or copies the survey.
  void renew_fingerprints(survey_data& survey, const stored_graph& graph) const {
    const auto old = std::make_shared<const survey_data>(survey);
    const auto read = [graph, old](std::size_t first, std::size_t count) {
      std::vector<surveyed_vertex> some;
      for (auto v = static_cast<vertex>(first); some.size() < count; ++v)
        some.push_back(
            {static_cast<std::uint32_t>(row_fingerprint(graph, v)), old->vertices[v].strength});
      return some;
    };
    survey.vertices = {graph.vertex_count(), read};
    // Only bytes_of reads this source, and it asks for all of it.
    survey.source = {stem_, kept_.size, [read, old, name = stem_](auto /*at*/, auto /*count*/) {
                       const auto whole = load_survey(name, bytes_of(*old));
                       whole->vertices = read(0, whole->vertex_count());
                       return bytes_of(*whole);
                     }};
  }

  std::shared_ptr<store_keys> keys_;
  store_head head_;
  std::string stem_;
  entry kept_;
};

}  // namespace kith::detail
