#include "queries.hpp"

#include <memory>

#include <kith/io/community_list.hpp>
#include <kith/local/batch.hpp>

#include "progress_bar.hpp"

namespace cli {

std::size_t usual_size(std::vector<std::size_t> sizes) {
  std::ranges::sort(sizes);
  return sizes.empty() ? 1 : sizes[sizes.size() / 2];
}

void query_command::add(command flags, task wanted, const std::string& usual_method, asker ask) {
  const auto self = std::make_shared<query_command>(std::move(flags), wanted, std::move(ask));
  self->flags_.texts("--seed", "NAME", self->seeds_, "A vertex to start from; give several");
  self->flags_.text("--queries", "FILE", self->queries_,
                    "A set of seeds a line, separated by tabs; each is answered, in order");
  self->flags_.toggle("--all", self->every_vertex_, "Each vertex in turn is the one seed");
  self->methods_.declare(self->flags_, wanted, usual_method);
  self->plot_.declare(self->flags_, true);
  self->graph_.declare(self->flags_);
  self->common_.declare(self->flags_);
  self->flags_.on_run([self] { self->run(); });
}

void query_command::run() const {
  if (seeds_.empty() && queries_.empty() && !every_vertex_) {
    throw usage_error("no seeds: give at least one --seed, or a file of them with --queries");
  }
  if (!queries_.empty()) flags_.refuse({"--seed"}, "beside --queries");
  if (every_vertex_) flags_.refuse({"--seed", "--queries"}, "beside --all");
  const method& chosen = *methods_.chosen(flags_).front();
  if (seeds_.empty()) flags_.refuse({"--plot"}, "on many queries; give --seed");
  refuse_same_file("-o", common_.output, "--plot", plot_.path);
  output out(common_.output);
  output picture(plot_.path);
  const kith::network net = graph_.load(flags_);
  std::vector<vertex_list> seed_sets;
  if (!seeds_.empty()) seed_sets = {net.names.ids(seeds_)};
  if (!queries_.empty()) {
    kith::community_list_options options = graph_.list_options();
    options.format = kith::community_format::lines;
    kith::community_list list = kith::read_communities(claimed(queries_), net.names, options);
    std::ranges::for_each(list.notes, note);
    seed_sets = std::move(list.communities);
  }
  answer_all(chosen, net, seed_sets, out, picture);
  out.finish();
}

void query_command::answer_all(const method& chosen, const kith::network& net,
                               const std::vector<vertex_list>& seed_sets, output& out,
                               output& picture) const {
  std::vector<std::size_t> sizes(seed_sets.size());
  std::ranges::transform(seed_sets, sizes.begin(), [](const vertex_list& seeds) {
    return kith::seed_set<kith::vertex>(seeds).size();
  });
  const method_settings settings = methods_.settings_for(chosen, net, usual_size(sizes), common_);
  const std::size_t count = every_vertex_ ? net.graph.vertex_count() : seed_sets.size();

  progress_bar bar("searching");
  // A lone query gets the threads and the progress bar that a batch would.
  kith::run_options batch{common_.threads, bar.callback()};
  kith::run_options each{.threads = 1};
  if (count == 1) std::swap(batch, each);

  const auto answer_one = [&](std::size_t i) {
    const vertex_list seeds =
        every_vertex_ ? vertex_list{static_cast<kith::vertex>(i)} : seed_sets[i];
    json details;
    bool hit_round_limit = false;
    if (common_.json) details = {{"method", chosen.name}, {"seeds", names_of(seeds, net.names)}};
    answer found = ask_(
        chosen, {net, seeds, settings, each, common_.json ? &details : nullptr, &hit_round_limit});
    found.details = std::move(details);
    found.hit_round_limit = hit_round_limit;
    return found;
  };
  std::size_t cut_short = 0;
  const auto consume = [&](std::size_t i, const answer& found) {
    cut_short += found.hit_round_limit ? 1 : 0;
    print(out, i, found, net);
    if (!plot_.path.empty())
      plot_.write(picture, net,
                  plot_of(chosen, {net, seed_sets[i], settings, {common_.threads}}, found.lines),
                  common_.random_seed);
  };
  kith::stream_batch(std::views::iota(std::size_t{0}, count), answer_one, consume, batch);
  if (common_.json && seeds_.empty()) out.end_array(count);
  note_round_limit(cut_short);
}

void query_command::print(output& out, std::size_t position, const answer& found,
                          const kith::network& net) const {
  const bool is_batch = seeds_.empty();
  if (common_.json && is_batch) {
    out.print_item(position, found.details);
  } else if (common_.json) {
    out.print(found.details);
  } else {
    if (!is_batch && !found.remark.empty()) note(found.remark);
    for (const vertex_list& members : found.lines) {
      if (task_ == task::ego && is_batch) out.stream() << position + 1 << '\t';
      kith::write_community(out.stream(), members, net.names);
    }
  }
}

}  // namespace cli
