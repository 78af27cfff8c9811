#include "queries/queries.hpp"

#include <iostream>
#include <memory>
#include <sstream>

#include <kith/io/community_list.hpp>
#include <kith/local/batch.hpp>

#include "queries/checkpoint.hpp"
#include "queries/dialogue.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

void note_seeds_that_do_not_fit(const found_community& found, const kith::vertex_names& names) {
  if (!found.stray_seeds.empty()) {
    const bool is_one = found.stray_seeds.size() == 1;
    note((is_one ? "the seed " : "the seeds ") + shown_names(found.stray_seeds, names) +
         (is_one ? " does" : " do") + " not fit with the others, so the answer is built without " +
         (is_one ? "it" : "them") + "; --trust-seeds uses every seed");
  }
  if (found.seed_groups.size() > 1) {
    note("the seeds seem to come from " + std::to_string(found.seed_groups.size()) +
         " communities; --split prints one line for each");
  }
}

}  // namespace

void team::run(std::size_t first, std::size_t count, const answerer& answer,
               const consumer& consume, const kith::run_options& run) {
  kith::stream_batch(
      std::views::iota(first, count), answer,
      [&](std::size_t i, std::string text) { consume(first + i, std::move(text)); }, run);
}

std::size_t usual_size(std::vector<std::size_t> sizes) {
  std::ranges::sort(sizes);
  return sizes.empty() ? 1 : sizes[sizes.size() / 2];
}

void query_command::add(command flags, task wanted, const std::string& usual_method, asker ask,
                        team& workers) {
  const auto self =
      std::make_shared<query_command>(std::move(flags), wanted, std::move(ask), workers);
  self->flags_.on_choice([self, usual_method] {
    self->declare(usual_method);
    self->flags_.on_run([self] { self->run(); });
  });
}

void query_command::declare(const std::string& usual_method) {
  flags_.texts("--seed", "NAME", seeds_, "A vertex to start from; you may give several");
  flags_.text("--queries", "FILE", queries_,
              "Answer many queries, in order; each line holds the seeds of one, separated by tabs");
  flags_.toggle("--all", every_vertex_,
                "Answer one query for each vertex, with that vertex as the only seed");
  flags_.text("--checkpoint", "FILE", checkpoint_,
              std::string("Keep the answers in this file until the end, so that a run that was "
                          "stopped can resume") +
                  (team_->is_job() ? " [the output, with .checkpoint]" : ""));
  methods_.declare(flags_, task_, usual_method);
  plot_.declare(flags_, true);
  graph_.declare(flags_);
  common_.declare(flags_);
  printer_.declare(flags_);
}

void query_command::run() const {
  if (seeds_.empty() && queries_.empty() && !every_vertex_) {
    throw usage_error("no seeds: give at least one --seed, or a file of them with --queries");
  }
  if (!queries_.empty()) flags_.refuse({"--seed"}, "together with --queries");
  if (every_vertex_) flags_.refuse({"--seed", "--queries"}, "together with --all");
  const kith::local_method method = methods_.chosen(flags_).front();
  if (seeds_.empty()) {
    flags_.refuse({"--plot"}, "on many queries; give --seed");
    answer_many(method);
  } else {
    flags_.refuse({"--checkpoint"}, "on one query");
    if (team_->leads()) answer_one(method);
  }
}

query_command::job query_command::prepare(kith::local_method method) const {
  method_settings settings = methods_.settings(common_);
  job work{method, std::move(settings), graph_.open(flags_)};
  if (!seeds_.empty()) work.seed_sets = {work.net.names.ids(seeds_)};
  if (!queries_.empty()) {
    kith::community_list_options options = graph_.list_options();
    options.format = kith::community_format::lines;
    kith::community_list list = kith::read_communities(claimed(queries_), work.net.names, options);
    print_notes("--community-", list.notes);
    work.seed_sets = std::move(list.communities);
  }
  std::vector<std::size_t> sizes(work.seed_sets.size());
  std::ranges::transform(work.seed_sets, sizes.begin(), [](const vertex_list& seeds) {
    return kith::seed_set<kith::vertex>(seeds).size();
  });
  work.settings =
      prepared(std::move(work.settings), method, work.net, usual_size(sizes), common_, graph_);
  for (const vertex_list& seeds : work.seed_sets)
    work.settings.learned.steering.check_seeds(seeds, work.net.names);
  return work;
}

query_command::answer query_command::ask(const job& work, const source& net,
                                         const vertex_list& seeds,
                                         const kith::run_options& run) const {
  constexpr std::size_t usual_questions = 3;
  const steering_flags& steering = work.settings.learned.steering;
  // With --ask, --questions counts those that were asked already.
  const std::size_t questions =
      steering.ask ? usual_questions : steering.questions.value_or(usual_questions);
  const bool lists_questions = common_.json || (!plot_.path.empty() && !steering.split);
  return ask_({net, seeds, work.settings, run, work.method, lists_questions ? questions : 0},
              common_.json);
}

kith::search_command query_command::command_for(const job& work) const {
  const steering_flags& steering = work.settings.learned.steering;
  flag_list left_out = {"--seed", "--seed-weight", "--exclude", "--yes", "--no", "--ask"};
  if (steering.ask) left_out.emplace_back("--questions");
  kith::search_command search{flags_.words_without(left_out),
                              work.seed_sets[0],
                              steering.told.exclude,
                              {},
                              steering.told.yes,
                              steering.told.no};
  if (flags_.was_given("--seed-weight"))
    search.seed_weights = work.settings.seed_weights.of(work.seed_sets[0]);
  return search;
}

void query_command::answer_one(kith::local_method method) const {
  refuse_same_file("-o", common_.output, "--plot", plot_.path);
  output out(common_.output);
  output picture(plot_.path);
  job work = prepare(method);
  const vertex_list& seeds = work.seed_sets[0];
  const bool has_dialogue = work.settings.learned.steering.ask;
  if (has_dialogue) ask_the_user(work.net, seeds, work.settings);
  progress_bar bar("searching");
  const answer given = ask(work, work.net, seeds, {common_.threads, bar.callback()});
  if (common_.json) {
    out.print(given.details);
  } else {
    if (!given.remark.empty() && !given.remarks.needs_survey) note(given.remark);
    if (given.found) note_seeds_that_do_not_fit(*given.found, work.net.names);
    printer_.print(out.stream(), common_.output, given.lines, work.net.names);
  }
  if (!plot_.path.empty()) {
    plot_content content =
        query{work.net, seeds, work.settings, {common_.threads}, method}.plot(given.lines);
    if (task_ == task::find) content.answer = {command_for(work), given.found};
    plot_.write(picture, work.net, content, common_.random_seed);
  }
  remark_counts remarks;
  remarks.add(remark_counts::mark_for({given.remarks.hit_round_limit, given.remarks.needs_survey}));
  remarks.print_notes();
  out.finish();
  if (has_dialogue)
    std::cerr << "To repeat this result:\n"
              << kith::shell_command(command_for(work), work.net.names) << '\n';
}

/// The mark for its remarks, then what is printed.
std::string query_command::text_for(const job& work, std::size_t position,
                                    const kith::run_options& run) const {
  // A store's names are dropped after each query, or they would outgrow its cache.
  const source own = work.net.stored ? source_of(*work.net.stored) : source();
  const source& net = own.stored ? own : work.net;
  const answer found = ask(
      work, net,
      every_vertex_ ? vertex_list{static_cast<kith::vertex>(position)} : work.seed_sets[position],
      run);
  std::ostringstream text;
  text << remark_counts::mark_for(found.remarks);
  if (common_.json) return text.str() + item_text(position, found.details);
  const auto& learned = work.settings.learned;
  printer_.print_answer(text, common_.output, found.lines, net.names, position,
                        task_ == task::ego || learned.levels || learned.steering.split);
  return text.str();
}

std::uint64_t query_command::fingerprint(const job& work) const {
  std::uint64_t hash = hash_bytes(fingerprint_of(work.net, graph_.path), name_of(work.method));
  for (const std::uint64_t word :
       {static_cast<std::uint64_t>(task_), common_.random_seed,
        std::uint64_t{common_.json ? 1U : 0U}, std::uint64_t{every_vertex_ ? 1U : 0U}})
    hash = hash_number(hash, word);
  if (const auto style = name_style(common_.output, printer_.is_table); style.for_spreadsheet)
    hash = hash_bytes(hash, std::string{printer_.is_table ? 't' : 'l', style.separator});
  for (const std::string& flag : flags_of(work.method, task_))
    hash = hash_bytes(hash, flag + joined(flags_.values_of(flag), ","));
  if (const auto& among = work.settings.learned.steering.told.among) {
    for (const kith::vertex v : among->vertices()) hash = hash_number(hash, v);
  }
  hash += work.settings.learned.steering.told_by_side.size();
  for (const auto& [v, weight] : work.settings.seed_weights.listed())
    hash = hash_bytes(hash, std::to_string(v) + ' ' + json(weight).dump());
  hash = hash_file(hash_file(hash, work.settings.learned.model_file), work.settings.examples_file);
  // A survey's last bytes are its checksum.
  if (!work.settings.options.find.survey.empty())
    hash = hash_file(hash, work.settings.learned.survey_file, 8);
  for (const vertex_list& seeds : work.seed_sets) {
    for (const kith::vertex v : seeds) hash = hash_number(hash + seeds.size(), v);
  }
  return hash;
}

void query_command::answer_many(kith::local_method method) const {
  const bool has_file = !common_.output.empty() && common_.output != "-" &&
                        !std::filesystem::is_other(common_.output);
  const std::string saved_path = checkpoint_.empty() && team_->is_job() && has_file
                                     ? common_.output + ".checkpoint"
                                     : checkpoint_;
  refuse_same_file("-o", common_.output, "--checkpoint", saved_path);
  std::optional<output> out(std::in_place, team_->leads() ? common_.output : "");
  // A run that is killed must leave no draft behind, so with a checkpoint the output comes last.
  if (!saved_path.empty()) out.reset();
  const job work = prepare(method);
  const std::size_t count = every_vertex_ ? work.net.names.size() : work.seed_sets.size();
  std::optional<checkpoint> saved;
  if (team_->leads() && !saved_path.empty()) saved.emplace(saved_path, fingerprint(work));
  if (saved && saved->size() > 0)
    note("resuming after " + std::to_string(saved->size()) + " of " + std::to_string(count) +
         " queries");
  team_->meet([&] { return fingerprint(work); });

  progress_bar bar("searching");
  // A lone query gets the threads and the progress bar that a batch would.
  kith::run_options batch{common_.threads, bar.callback()};
  kith::run_options each{.threads = 1};
  if (count == 1) std::swap(batch, each);
  remark_counts remarks;
  const team::consumer print = [&](std::size_t /*i*/, const std::string& text) {
    remarks.add(text.front());
    out->stream() << std::string_view(text).substr(1);
  };
  const team::consumer save = [&](std::size_t /*i*/, const std::string& text) {
    saved->append(text);
  };
  try {
    team_->run(
        saved ? saved->size() : 0, count, [&](std::size_t i) { return text_for(work, i, each); },
        saved ? save : print, batch);
  } catch (const std::exception&) {
    if (saved)
      note(std::to_string(saved->size()) + " answers are kept in '" + saved_path +
           "'; the same command resumes after them");
    throw;
  }
  if (!team_->leads()) return;
  output& result = saved ? out.emplace(common_.output) : out.value();
  if (saved) saved->replay(print);
  if (common_.json) result.end_array(count);
  result.finish();
  if (saved) saved->remove();
  remarks.print_notes();
}

}  // namespace cli
