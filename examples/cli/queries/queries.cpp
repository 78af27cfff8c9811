#include "queries/queries.hpp"

#include <array>
#include <bitset>
#include <iostream>
#include <sstream>

#include <kith/io/table_field.hpp>
#include <kith/local/batch.hpp>

#include "queries/checkpoint.hpp"

namespace cli {
namespace {

/// In a batch, and in its checkpoint, one character before each answer stands for its remarks.
class remark_counts {
 public:
  static char mark_for(const query_remarks& remarks) {
    return marks[(remarks.hit_round_limit ? 1 : 0) + (remarks.has_strays ? 2 : 0) +
                 (remarks.has_several_groups ? 4 : 0) + (remarks.is_only_chance ? 8 : 0)];
  }

  void add(char mark) {
    const std::bitset<4> remarks(marks.find(mark));
    for (std::size_t i = 0; i < counts_.size(); ++i) counts_.at(i) += remarks[i] ? 1 : 0;
  }

  void print_notes() const {
    const auto [cut_short, with_strays, with_groups, by_chance] = counts_;
    note_round_limit(cut_short);
    if (by_chance > 0) note(in_queries(by_chance) + "the answer is not better than chance");
    if (with_strays > 0)
      note(in_queries(with_strays) + "a seed does not fit with the others; --json names it");
    if (with_groups > 0) {
      note(in_queries(with_groups) + "the seeds seem to come from several communities; " +
           "--split prints one line for each");
    }
  }

 private:
  static constexpr std::string_view marks = " !23456789abcdef";

  static std::string in_queries(std::size_t count) {
    return count == 1 ? "in one query, " : "in " + std::to_string(count) + " queries, ";
  }

  std::array<std::size_t, 4> counts_{};
};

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

void print_row(std::ostream& out, word_list cells, const kith::list_style& style) {
  for (std::string& cell : cells) cell = kith::table_field(cell, style);
  out << joined(cells, {&style.separator, 1}) << '\n';
}

/// Prints the rows of --table for one community of the default method.
void print_members(std::ostream& out, const query& asked, const vertex_list& members,
                   const found_community& found, const std::string& label,
                   const kith::list_style& style) {
  const auto chance = asked.test(members, &found);
  const std::string verdict = chance ? json(chance->better_than_chance).dump() : "NA";
  const std::string p_value = chance ? kith::to_text(chance->p_value) : "NA";
  const std::size_t size = found.members.size();
  asked.net.names.prefetch(members);
  for (std::size_t i = 0; i < members.size(); ++i) {
    const double confidence = i < size ? found.confidence[i] : found.runners_up[i - size].score;
    const std::string name(asked.net.names[members[i]]);
    print_row(out, {name, label, kith::to_text(confidence), verdict, p_value}, style);
  }
}

}  // namespace

void team::run(std::size_t first, std::size_t count, const answerer& answer,
               const consumer& consume, const kith::run_options& run) {
  kith::stream_batch(
      std::views::iota(first, count), answer,
      [&](std::size_t i, std::string text) { consume(first + i, std::move(text)); }, run);
}

void note_round_limit(std::size_t queries) {
  if (queries == 0) return;
  note((queries == 1 ? "a query" : std::to_string(queries) + " queries") +
       " stopped at the round limit; raise --max-rounds");
}

std::size_t usual_size(std::vector<std::size_t> sizes) {
  std::ranges::sort(sizes);
  return sizes.empty() ? 1 : sizes[sizes.size() / 2];
}

void local_command::declare() {
  given_seeds.declare(*this, "A vertex to start from; give several, or a list with --seed-file");
  choice("--method", method, methods_for(wanted), "The method");
  settings.declare(*this, wanted);
  section("Pictures");
  text("--plot", "FILE", plot.path,
       "Also draw the answer (.svg, .html) or export it (.gexf, .graphml, .gml, .dot)");
  plot.declare(*this);
  graph.declare();
}

void local_command::check() {
  if (plot.path.empty()) refuse_section("Pictures", "without --plot");
  if (!plot.path.empty() && is_standard_output(plot.path))
    throw usage_error("--plot needs a file, because the answer goes to standard output");
  plot.check(*this);
  if (settings.steering.ask) claimed("-");
  settings.settle(*this, {method}, wanted);
}

void local_command::prepare(const std::string& queries_file) {
  if (!plot.path.empty()) picture.emplace(plot.path, false, content::picture);
  net = graph.open();
  if (!given_seeds.empty()) seed_sets = {given_seeds.load(net.names, graph.with_shared_settings())};
  if (!queries_file.empty()) seed_sets = graph.load_lines(queries_file, net.names);
  std::vector<std::size_t> sizes;
  for (const vertex_list& seeds : seed_sets)
    sizes.push_back(kith::seed_set<kith::vertex>(seeds).size());
  settings.prepare(method, net, usual_size(sizes), common, graph);
  for (const vertex_list& seeds : seed_sets) settings.steering.check_seeds(seeds, net.names);
}

void query_command::declare() {
  local_command::declare();
  section("Many queries");
  text("--queries", "FILE", queries_,
       "Answer many queries, in order; each line holds the seeds of one, separated by tabs");
  add_flag("--all", every_vertex_,
           "Answer one query for each vertex, with that vertex as the only seed");
  text("--checkpoint", "FILE", checkpoint_,
       std::string("Keep the answers in this file until the end, so that a run that was "
                   "stopped can resume") +
           (team_->is_job() ? " [the output, with .checkpoint]" : ""));
  common.declare_table(*this);
}

void query_command::run() {
  if (given_seeds.empty() && queries_.empty() && !every_vertex_)
    throw usage_error("no seeds: give at least one --seed, a --seed-file, or many --queries");
  if (!queries_.empty()) refuse({"--seed"}, "together with --queries");
  if (every_vertex_) refuse({"--seed", "--queries"}, "together with --all");
  if (given_seeds.empty()) {
    refuse({"--plot", "--ask"}, "on many queries; give --seed");
    check();
    answer_many();
  } else {
    refuse({"--checkpoint"}, "on one query");
    check();
    if (team_->leads()) answer_one();
  }
}

std::size_t query_command::questions_to_list() const {
  constexpr std::size_t usual_questions = 3;
  const steering_flags& steering = settings.steering;
  if (!common.json && (plot.path.empty() || steering.split)) return 0;
  // With --ask, --questions counts those that were asked already.
  return steering.ask ? usual_questions : steering.questions.value_or(usual_questions);
}

kith::search_command query_command::search_to_repeat() const {
  const kith::steering<kith::vertex>& told = settings.steering.told;
  flag_list left_out = {"--seed", "--seed-file", "--skip-unknown", "--seed-weight", "--exclude",
                        "--yes",  "--no",        "--ask",          "--why"};
  if (settings.steering.ask) left_out.emplace_back("--questions");
  kith::search_command search{
      words_without(left_out), seed_sets[0], told.exclude, {}, told.yes, told.no};
  if (was_given("--seed-weight")) search.seed_weights = settings.seed_weights.of(seed_sets[0]);
  return search;
}

/// In a batch, `number` counts from 1.
void query_command::print(std::ostream& out, const query& asked, const answer& given,
                          std::size_t number) const {
  const kith::vertex_names& names = asked.net.names;
  const bool has_several =
      number > 0 && (wanted == task::ego || settings.levels || settings.steering.split);
  if (given.found.empty() || (!common.table && settings.why.empty()))
    return print_communities(out, common, given.lines, names, number, has_several);
  const kith::list_style style = name_style(common.output, common.table);
  if (common.table && number <= 1)
    print_row(out, {"Id", "Community", "confidence", "better_than_chance", "p_value"}, style);
  const auto print_reason = [&](std::string_view name, const std::string& words) {
    if (number > 0) out << number << style.separator;
    print_row(out, {std::string(name), words}, style);
  };
  for (std::size_t i = 0; i < given.lines.size(); ++i) {
    const found_community& found = given.found[i % given.found.size()];
    if (common.table) {
      const std::string part = has_several ? '_' + kith::to_text(i + 1) : "";
      const std::string label = kith::to_text(number == 0 ? i + 1 : number) + part;
      print_members(out, asked, given.lines[i], found, label, style);
      continue;
    }
    const auto reasons = asked.explain(given.lines[i], found);
    print_communities(out, common, {given.lines[i]}, names, number, number > 0);
    const auto& known = settings.options.find.attributes;
    if (!known.empty())
      print_reason("(attributes)",
                   kith::in_words(marks_of(known, given.lines[i]), found.attribute_weight));
    for (const auto& why : reasons) print_reason(names[why.vertex], kith::in_words(why, names));
  }
}

void query_command::answer_one() {
  output out(common);
  prepare();
  const vertex_list& seeds = seed_sets[0];
  if (settings.steering.ask) ask_the_user(net, seeds, settings);
  const answer given =
      ask({net, seeds, settings, common.with_bar("searching"), method, questions_to_list()});
  const query asked{net, seeds, settings, common.limits, method};
  const found_community* found = given.found.size() == 1 ? given.found.data() : nullptr;
  if (!given.remark.empty() && (!common.json || given.remarks.is_only_chance)) note(given.remark);
  if (common.json) {
    out.print(given.details);
  } else {
    if (found != nullptr) note_seeds_that_do_not_fit(*found, net.names);
    print(out.stream(), asked, given, 0);
  }
  if (picture) {
    plot_content drawn = asked.plot(given.lines);
    if (wanted == task::find)
      drawn.answer = {search_to_repeat(), found, settings.steering.told_for(net, seeds).among,
                      settings.options.find.attributes};
    plot.write(*picture, net, drawn, common.random_seed);
  }
  note_round_limit(given.remarks.hit_round_limit ? 1 : 0);
  out.finish();
  if (settings.steering.ask)
    std::cerr << "To repeat this result:\n"
              << kith::shell_command(search_to_repeat(), net.names) << '\n';
}

/// The mark for its remarks, then what is printed.
std::string query_command::text_for(std::size_t position, const kith::run_options& limits) const {
  // A store's names are dropped after each query, or they would outgrow its cache.
  const source own = net.stored ? source_of(*net.stored) : source();
  const source& used = own.stored ? own : net;
  const vertex_list seeds =
      every_vertex_ ? vertex_list{static_cast<kith::vertex>(position)} : seed_sets[position];
  const query asked{used, seeds, settings, limits, method, questions_to_list()};
  const answer found = ask(asked);
  std::ostringstream printed;
  printed << remark_counts::mark_for(found.remarks);
  if (common.json) return printed.str() + item_text(position, found.details);
  print(printed, asked, found, position + 1);
  return printed.str();
}

std::uint64_t query_command::fingerprint() const {
  std::uint64_t hash = hash_bytes(fingerprint_of(net, graph.path), name_of(method));
  for (const std::uint64_t word :
       {static_cast<std::uint64_t>(wanted), common.random_seed,
        std::uint64_t{common.json ? 1U : 0U}, std::uint64_t{every_vertex_ ? 1U : 0U}})
    hash = hash_number(hash, word);
  if (const auto style = name_style(common.json ? "" : common.output, common.table);
      style.for_spreadsheet)
    hash = hash_bytes(hash, std::string{common.table ? 't' : 'l', style.separator});
  for (const std::string_view flag : flags_of(method, wanted))
    hash = hash_bytes(hash, std::string(flag) + joined(values_of(flag), ","));
  hash = hash_bytes(hash + settings.why.size(), joined(settings.why, "\t"));
  if (const auto& among = settings.steering.told.among) {
    for (const kith::vertex v : among->vertices()) hash = hash_number(hash, v);
  }
  hash += settings.steering.told_by_side.size();
  for (const auto& [v, weight] : settings.seed_weights.listed())
    hash = hash_bytes(hash, std::to_string(v) + ' ' + json(weight).dump());
  hash = hash_file(hash_file(hash, settings.model_file), settings.examples_file);
  // A survey's last bytes are its checksum.
  if (!settings.options.find.survey.empty()) hash = hash_file(hash, settings.survey_file, 8);
  if (std::ostringstream bytes; !settings.options.find.attributes.empty()) {
    kith::write_attribute_survey(bytes, settings.options.find.attributes);
    hash = hash_bytes(hash, std::move(bytes).str());
  }
  for (const vertex_list& seeds : seed_sets) {
    for (const kith::vertex v : seeds) hash = hash_number(hash + seeds.size(), v);
  }
  return hash;
}

void query_command::answer_many() {
  const bool has_file =
      !is_standard_output(common.output) && !std::filesystem::is_other(common.output);
  const std::string saved_path = checkpoint_.empty() && team_->is_job() && has_file
                                     ? common.output + ".checkpoint"
                                     : checkpoint_;
  output out(team_->leads() ? common.output : "", common.json);
  if (saved_path != checkpoint_) claimed(saved_path, "the checkpoint");
  if (team_->leads() && !saved_path.empty()) claim_output(saved_path);
  // A run that is killed must leave no draft behind, so with a checkpoint the output comes last.
  if (!saved_path.empty()) out.postpone();
  settings.is_for_job = team_->is_job();
  prepare(queries_);
  const std::size_t count = every_vertex_ ? net.names.size() : seed_sets.size();
  std::optional<checkpoint> saved;
  if (team_->leads() && !saved_path.empty()) saved.emplace(saved_path, fingerprint());
  if (saved && saved->size() > 0)
    note("resuming after " + std::to_string(saved->size()) + " of " + std::to_string(count) +
         " queries");
  team_->meet([&] { return fingerprint(); });
  if (settings.lacks_survey) team_->survey(net, common.with_bar("surveying"));

  // A lone query gets the threads and the progress bar that a batch would.
  kith::run_options batch = common.with_bar("searching");
  kith::run_options each{.threads = 1};
  if (count == 1) std::swap(batch, each);
  remark_counts remarks;
  const team::consumer write = [&](std::size_t /*i*/, const std::string& text) {
    remarks.add(text.front());
    out.stream() << std::string_view(text).substr(1);
  };
  const team::consumer save = [&](std::size_t /*i*/, const std::string& text) {
    saved->append(text);
  };
  try {
    team_->run(
        saved ? saved->size() : 0, count, [&](std::size_t i) { return text_for(i, each); },
        saved ? save : write, batch);
  } catch (const std::exception&) {
    if (saved)
      note(std::to_string(saved->size()) + " answers are kept in '" + saved_path +
           "'; the same command resumes after them");
    throw;
  }
  if (!team_->leads()) return;
  if (saved) saved->replay(write);
  if (common.json) out.stream() << array_ending(count);
  out.finish();
  if (saved) saved->remove();
  remarks.print_notes();
}

}  // namespace cli
