#include "support/plot.hpp"

#include <kith/report/method_figures.hpp>
#include <kith/report/picture.hpp>

#include "support/common.hpp"

namespace cli {
namespace {

/// Standard output gets SVG.
kith::picture_format format_of(const std::string& path) {
  return path.empty() || path == "-" ? kith::picture_format::svg : kith::picture_format_for(path);
}

bool is_drawing(kith::picture_format format) {
  return format == kith::picture_format::svg || format == kith::picture_format::html;
}

void require_in_range(const std::string& flag, std::optional<std::size_t> value, std::size_t lowest,
                      std::size_t highest) {
  if (!value || (*value >= lowest && *value <= highest)) return;
  throw usage_error(flag + " must be from " + kith::to_text(lowest) + " to " +
                    kith::to_text(highest) + ", not " + kith::to_text(*value));
}

/// The figures that come after the picture of the communities.
std::vector<kith::figure> further_figures(const plot_content& content,
                                          const kith::vertex_names& names) {
  std::vector<kith::figure> figures;
  if (content.scores) {
    figures.push_back(kith::draw_score_curve(
        *content.scores, names,
        content.communities.size() == 1 ? content.communities[0] : std::vector<kith::vertex>(),
        content.seeds));
  }
  figures.insert(figures.end(), content.figures.begin(), content.figures.end());
  return figures;
}

void note_left_out(std::size_t members, std::size_t limit) {
  if (members == 0) return;
  note("left out " + std::to_string(members) + " members; --max-members raises the limit of " +
       std::to_string(limit));
}

}  // namespace

void plot_flags::declare(command& flags, bool with_path) {
  flags.section("Pictures");
  if (with_path)
    flags.text("--plot", "FILE", path,
               "Also draw the answer (.svg, .html) or export it (.gexf, .graphml, .gml, .dot)");
  flags.number("--max-members", max_members,
               "Draw at most this many members [1500; in an export, all]");
  flags.number("--max-fringe", max_fringe,
               "Draw at most this many outside neighbours [15, plus one per four members]");
  flags.number("--max-labels", max_labels, "Print at most this many names; the rest show on hover");
  if (!with_path) return;
  flags.before_run([this, &flags] {
    if (path.empty())
      flags.refuse({"--max-members", "--max-fringe", "--max-labels"}, "without --plot");
    if (path == "-")
      throw usage_error("--plot needs a file, because the answer goes to standard output");
    check(flags);
  });
}

void plot_flags::check(const command& flags) const {
  if (is_drawing(format_of(path))) {
    // Together, these are the 5,000 vertices that the library draws at most.
    require_in_range("--max-members", max_members, 1, 3500);
    require_in_range("--max-fringe", max_fringe, 0, 1500);
  } else {
    flags.refuse({"--max-labels"}, "on an export");
  }
}

void plot_flags::explore(output& out, const source& net, const plot_content& content,
                         const refinable_answer& answer, std::uint64_t random_seed) const {
  const bool is_one_line = content.communities.size() == 1;
  const kith::community<kith::vertex> printed{is_one_line ? content.communities[0]
                                                          : std::vector<kith::vertex>()};
  const kith::explorer_options options{
      .search = answer.search,
      .questions = answer.found ? answer.found->questions : std::vector<kith::vertex>(),
      .stray_seeds = answer.found ? answer.found->stray_seeds : std::vector<kith::vertex>(),
      .size = printed.members.size(),
      .drawn = {max_members.value_or(kith::excerpt_options().max_members), max_fringe},
      .drawing = {content.title, max_labels, random_seed},
      .figures = further_figures(content, net.names)};
  const std::size_t limit = options.drawn.max_members;
  note_left_out(options.size - std::min(options.size, limit), limit);
  net.visit([&](const auto& graph) {
    if (answer.found) {
      kith::write_explorer(out.stream(), graph, net.names, *answer.found, options);
    } else {
      kith::write_explorer(out.stream(), graph, net.names, printed, options);
    }
  });
  out.finish();
}

void plot_flags::write(output& out, const source& net, const plot_content& content,
                       std::uint64_t random_seed) const {
  const kith::picture_format format = format_of(path);
  // Several communities can be explored only if they are the levels of one answer.
  if (content.answer && (content.answer->found || content.communities.size() == 1) &&
      format == kith::picture_format::html) {
    explore(out, net, content, *content.answer, random_seed);
    return;
  }
  const std::size_t most = max_members.value_or(
      is_drawing(format) ? kith::excerpt_options().max_members : net.names.size());
  const kith::excerpt part = net.visit([&](const auto& graph) {
    return kith::excerpt_of(graph, net.names, content.communities, content.seeds,
                            {most, max_fringe});
  });
  note_left_out(part.members_left_out, most);
  kith::picture_options options{.drawing = {content.title, max_labels, random_seed}};
  if (is_drawing(format)) {
    options.figures = further_figures(content, net.names);
  } else {
    options.scores = content.scores;
  }
  kith::write_picture(out.stream(), format, part, options);
  out.finish();
}

}  // namespace cli
