#include "support/plot.hpp"

#include <kith/report/method_figures.hpp>
#include <kith/report/picture.hpp>

#include "support/flags.hpp"
#include "support/output.hpp"

namespace cli {
namespace {

/// Standard output gets SVG.
kith::picture_format format_of(const std::string& path) {
  return is_standard_output(path) ? kith::picture_format::svg : kith::picture_format_for(path);
}

bool is_drawing(kith::picture_format format) {
  return format == kith::picture_format::svg || format == kith::picture_format::html;
}

/// Returns no members if there are several communities.
vertex_list only_community_of(const plot_content& content) {
  return content.communities.size() == 1 ? content.communities[0] : vertex_list();
}

/// The figures that come after the picture of the communities.
std::vector<kith::figure> further_figures(const plot_content& content,
                                          const kith::vertex_names& names) {
  std::vector<kith::figure> figures;
  if (content.scores) {
    figures.push_back(
        kith::draw_score_curve(*content.scores, names, only_community_of(content), content.seeds));
  }
  figures.insert(figures.end(), content.figures.begin(), content.figures.end());
  return figures;
}

void note_left_out(std::size_t members, std::size_t limit) {
  if (members == 0) return;
  note("left out " + std::to_string(members) + " members; --max-members raises the limit of " +
       std::to_string(limit));
}

void explore(std::ostream& out, const source& net, const plot_content& content,
             const kith::excerpt_options& limits, const kith::drawing_options& drawing) {
  const refinable_answer& answer = content.answer.value();
  const kith::community<kith::vertex> printed{only_community_of(content)};
  const kith::explorer_options options{
      .search = answer.search,
      .questions = answer.found != nullptr ? answer.found->questions : vertex_list(),
      .stray_seeds = answer.found != nullptr ? answer.found->stray_seeds : vertex_list(),
      .size = printed.members.size(),
      .drawn = limits,
      .drawing = drawing,
      .figures = further_figures(content, net.names),
      .among = answer.among};
  note_left_out(options.size - std::min(options.size, limits.max_members), limits.max_members);
  net.visit([&](const auto& graph) {
    if (answer.found != nullptr) {
      kith::write_explorer(out, graph, net.names, *answer.found, options);
    } else {
      kith::write_explorer(out, graph, net.names, printed, options);
    }
  });
}

}  // namespace

void plot_flags::declare(command& flags) {
  flags.section("Pictures");
  flags.number("--max-members", max_members,
               "Draw at most this many members [1500; in an export, all]");
  flags.number("--max-fringe", max_fringe,
               "Draw at most this many outside neighbours [15, plus one per four members]");
  flags.number("--max-labels", max_labels, "Print at most this many names; the rest show on hover");
}

void plot_flags::check(const command& flags) const {
  if (is_drawing(format_of(path))) {
    // Together, these are the 5,000 vertices that the library draws at most.
    flags.require_range("--max-members", 1, 3500);
    flags.require_range("--max-fringe", 0, 1500);
  } else {
    flags.refuse({"--max-labels"}, "on an export");
  }
}

void plot_flags::write(output& out, const source& net, const plot_content& content,
                       std::uint64_t random_seed) const {
  const kith::picture_format format = format_of(path);
  const std::size_t most = max_members.value_or(
      is_drawing(format) ? kith::excerpt_options().max_members : net.names.size());
  kith::picture_options options{.drawing = {content.title, max_labels, random_seed}};
  // Several communities can be explored only if they are the levels of one answer.
  if (content.answer && (content.answer->found != nullptr || content.communities.size() == 1) &&
      format == kith::picture_format::html) {
    explore(out.stream(), net, content, {most, max_fringe}, options.drawing);
    return out.finish();
  }
  const kith::excerpt part = net.visit([&](const auto& graph) {
    return kith::excerpt_of(graph, net.names, content.communities, content.seeds,
                            {most, max_fringe});
  });
  note_left_out(part.members_left_out, most);
  if (is_drawing(format)) {
    options.figures = further_figures(content, net.names);
  } else {
    options.scores = content.scores;
  }
  kith::write_picture(out.stream(), format, part, options);
  out.finish();
}

}  // namespace cli
