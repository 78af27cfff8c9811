// The definitions for <kith/report/explorer.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <initializer_list>
#include <ranges>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/text/encoding.hpp>
#include <kith/report/detail/explorer_page.hpp>
#include <kith/report/detail/explorer_script.hpp>
#include <kith/report/detail/figure_page.hpp>
#include <kith/report/detail/shell_words.hpp>
#include <kith/report/explorer.hpp>

namespace kith::detail {

/// A JSON string, escaped so that it cannot end the script element. A byte that is not UTF-8
/// becomes the replacement character.
inline std::string script_string(std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string out = "\"";
  while (!text.empty()) {
    const auto [c, length] = decode_utf8(text);
    if (length == 0) {
      append_utf8(out, 0xFFFD);
    } else if (c < 0x20 || c == '"' || c == '\\' || c == '<') {
      out += {'\\', 'u', '0', '0', digits[c / 16], digits[c % 16]};
    } else {
      out += text.substr(0, length);
    }
    text.remove_prefix(length == 0 ? 1 : length);
  }
  return out + '"';
}

/// A JSON array. to_json(item) returns the JSON of one item.
template <std::ranges::input_range Range, std::invocable<std::ranges::range_value_t<Range>> ToJson>
std::string script_array(const Range& items, const ToJson& to_json) {
  std::string out = "[";
  for (const auto& item : items) out.append(out.size() == 1 ? "" : ",") += to_json(item);
  return out + ']';
}

/// A JSON object, from pairs of a key and the JSON of its value.
inline std::string script_object(
    std::initializer_list<std::pair<std::string_view, std::string>> fields) {
  std::string out = "{";
  for (const auto& [key, value] : fields)
    out.append(out.size() == 1 ? "" : ",").append(script_string(key)).append(":") += value;
  return out + '}';
}

/// Adds a level of this size unless there is one.
inline void offer_level(explored_answer& answer, std::size_t size, bool is_guess = false) {
  require_between<std::size_t>("the size to open with", size, 0, answer.order.size());
  if (std::ranges::count(answer.levels, size, &explored_level::size) == 0)
    answer.levels.push_back({size, {}, is_guess});
}

KITH_INLINE explored_answer to_explore(const community<vertex>& found, std::size_t size) {
  explored_answer answer{.order = found.members,
                         .opening_size = size == 0 ? found.members.size() : size};
  offer_level(answer, answer.opening_size);
  return answer;
}

KITH_INLINE explored_answer to_explore(const found_community<vertex>& found, std::size_t size) {
  require(found.confidence.size() == found.members.size(), "the number of confidences",
          "that of the members", found.confidence.size());
  explored_answer answer{.order = found.members,
                         .confidence = found.confidence,
                         .opening_size = size == 0 ? found.members.size() : size,
                         .is_steerable = true};
  for (const auto& [v, confidence] : found.runners_up) {
    answer.order.push_back(v);
    answer.confidence.push_back(confidence);
  }
  for (const community_level<vertex>& level : found.levels) {
    if (std::ranges::mismatch(level.members, answer.order).in1 != level.members.end())
      throw argument_error("each level must be a prefix of the members followed by the runners-up");
    answer.levels.push_back({level.members.size(), level.likelihood, !level.better_than_chance});
  }
  offer_level(answer, found.members.size(), !found.better_than_chance);
  offer_level(answer, answer.opening_size, found.stop == stop_reason::only_chance);
  std::sort(answer.levels.begin(), answer.levels.end(),
            [](const explored_level& a, const explored_level& b) { return a.size < b.size; });
  return answer;
}

/// The vertices that the page lists, one per row. The start of the order comes first, and then any
/// other vertex that a picture shows or that the options name.
class explorer_rows {
 public:
  explorer_rows(const explored_answer& answer, const explorer_options& options) {
    constexpr std::size_t most_runners_up = 1000;
    std::vector<vertex> named;
    for (const auto* some : {&options.search.seeds, &options.search.excluded, &options.search.yes,
                             &options.search.no, &options.questions, &options.stray_seeds})
      named.insert(named.end(), some->begin(), some->end());
    for (const explored_level& level : answer.levels)
      named.insert(named.end(), level.part.originals.begin(), level.part.originals.end());
    const std::unordered_set<vertex> is_named(named.begin(), named.end());
    const std::size_t head = answer.levels.back().size + most_runners_up;
    for (std::size_t i = 0; i < answer.order.size(); ++i) {
      if (i >= head && !is_named.contains(answer.order[i])) continue;
      if (!add(answer.order[i]))
        throw argument_error("the answer holds " + describe_vertex(answer.order[i]) + " twice");
      if (!answer.confidence.empty()) confidence_.push_back(answer.confidence[i]);
    }
    for (const vertex v : named) add(v);
  }

  [[nodiscard]] const std::vector<vertex>& vertices() const { return vertices_; }

  /// The confidence of the rows that come from the order. The later rows have none.
  [[nodiscard]] const std::vector<double>& confidence() const { return confidence_; }

  /// The rows of these vertices, as JSON.
  [[nodiscard]] std::string of(const std::vector<vertex>& some) const {
    return script_array(some, [this](vertex v) { return to_text(rows_.at(v)); });
  }

 private:
  bool add(vertex v) {
    const bool is_new = rows_.try_emplace(v, vertices_.size()).second;
    if (is_new) vertices_.push_back(v);
    return is_new;
  }

  std::vector<vertex> vertices_;
  std::vector<double> confidence_;
  std::unordered_map<vertex, std::size_t> rows_;
};

inline std::string chance_as_json(double chance) {
  return std::isnan(chance) ? "null" : fixed(std::clamp(chance, 0.0, 1.0), 3);
}

/// The name, quoted for a shell. It is 0 if the name needs no quotes, and null if no shell can take
/// it.
inline std::string shell_word_as_json(std::string_view name) {
  if (name.find('\0') != std::string_view::npos) return "null";
  return is_plain_in_shell(name) ? "0" : script_string(shell_word(name));
}

/// Drops the flags that choose a size, and their values. The slider puts --about in their place.
inline std::vector<std::string> without_size_flags(std::span<const std::string> words) {
  std::vector<std::string> kept;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string flag = words[i].substr(0, words[i].find('='));
    if (flag != "--about" && flag != "--size" && flag != "--answer") {
      kept.push_back(words[i]);
    } else if (flag == words[i]) {
      ++i;
    }
  }
  return kept;
}

/// The data that the page's script reads, as JSON of the type that it calls Answer.
inline std::string explorer_data(const explored_answer& answer, const vertex_names& names,
                                 const explorer_options& options) {
  const search_command& search = options.search;
  // Called only for its checks, which refuse a search that no command can express.
  shell_command(search, names);
  const explorer_rows rows(answer, options);
  names.prefetch(rows.vertices());
  const auto name_as_json = [&](vertex v) { return script_string(name_in(names, v)); };
  const auto word_as_json = [&](vertex v) { return shell_word_as_json(name_in(names, v)); };
  const auto why_as_json = [&](const auto& why) { return script_string(in_words(why, names)); };
  constexpr std::size_t most_explained = 10'000;  // Each adds some 250 bytes to the page.
  std::vector<vertex> explained = rows.vertices();
  explained.resize(std::min(explained.size(), most_explained));
  const auto weight_as_json = [](double weight) { return script_string(to_text(weight)); };
  const auto level_as_json = [&](const explored_level& level) {
    return script_object(
        {{"size", to_text(level.size)},
         {"likelihood", level.likelihood ? chance_as_json(*level.likelihood) : "null"},
         {"isGuess", level.is_guess ? "true" : "false"},
         {"drawn", rows.of(level.part.originals)}});
  };
  return script_object(
      {{"names", script_array(rows.vertices(), name_as_json)},
       {"words", script_array(rows.vertices(), word_as_json)},
       {"confidence", script_array(rows.confidence(), chance_as_json)},
       {"why", answer.explain ? script_array(answer.explain(explained), why_as_json) : "[]"},
       {"levels", script_array(answer.levels, level_as_json)},
       {"openingSize", to_text(answer.opening_size)},
       {"isSteerable", answer.is_steerable ? "true" : "false"},
       {"seeds", rows.of(search.seeds)},
       {"seedWeights", script_array(search.seed_weights, weight_as_json)},
       {"excluded", rows.of(search.excluded)},
       {"yes", rows.of(search.yes)},
       {"no", rows.of(search.no)},
       {"questions", rows.of(options.questions)},
       {"straySeeds", rows.of(options.stray_seeds)},
       {"command", script_string(shell_line(search.words))},
       {"unsizedCommand", script_string(shell_line(without_size_flags(search.words)))}});
}

KITH_INLINE void write_explorer(std::ostream& out, const explored_answer& answer,
                                const vertex_names& names, const explorer_options& options) {
  const std::string data = explorer_data(answer, names, options);
  std::string body(explorer_before_pictures);
  for (const explored_level& level : answer.levels) {
    body += level.size == answer.opening_size ? "<figure>" : "<figure hidden>";
    body += figure_html(draw_communities(level.part, options.drawing)) + "</figure>\n";
  }
  body += explorer_after_pictures;
  for (const figure& each : options.figures) {
    body += "<section class=\"card further\"><h2>" + escaped(each.title) + "</h2>" +
            figure_html(each) + "</section>\n";
  }
  body.append(explorer_end).append(R"(<script id="answer" type="application/json">)");
  body.append(data).append("</script>\n").append(figure_script).append("<script>");
  for (const std::string_view part : explorer_script) body += part;
  out << html_page(options.drawing.title,
                   std::string(figure_style).append(figure_page_style).append(explorer_style),
                   body += "</script>\n");
}

}  // namespace kith::detail
