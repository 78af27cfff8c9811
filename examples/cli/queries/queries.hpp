// Seeds from the command line or from a file, and a method run on each set of them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "queries/query.hpp"
#include "support/flags.hpp"
#include "support/output.hpp"
#include "support/team.hpp"

namespace cli {

/// What the user should be told about an answer, besides the answer itself.
struct query_remarks {
  bool hit_round_limit = false;
  bool has_strays = false;
  bool has_several_groups = false;
  bool is_only_chance = false;
};

/// What rank, find and ego share: a graph, seeds, a method, and a plot of its answer.
struct local_command : command {
  task wanted;
  kith::local_method method;
  graph_input graph{*this};
  seed_flags given_seeds;
  method_settings settings;
  plot_flags plot;
  std::optional<output> picture;  ///< Opened by prepare(), if there is a --plot.
  source net;
  kith::cover seed_sets;

  local_command(task asked_for, kith::local_method usual) : wanted(asked_for), method(usual) {}

  void declare() override;
  void check();

  /// Opens the graph and prepares the method, for --seed or for a file of queries.
  void prepare(const std::string& queries_file = "");
};

/// What find and ego share. They differ in what they ask for, and how they print it.
class query_command : public local_command {
 public:
  struct answer {
    kith::cover lines{};
    std::string remark{};  ///< For standard error, if this is the only query.
    json details{};        ///< Only with --json.
    query_remarks remarks{};
    std::vector<found_community> found{};  ///< The default method's, or one per line of --split.
  };

  query_command(task asked_for, kith::local_method usual, team& workers)
      : local_command(asked_for, usual), team_(&workers) {}

 protected:
  void declare() override;
  void run() override;
  [[nodiscard]] virtual answer ask(const query& asked) const = 0;

 private:
  [[nodiscard]] std::size_t questions_to_list() const;
  [[nodiscard]] kith::search_command search_to_repeat() const;
  void print(std::ostream& out, const query& asked, const answer& given, std::size_t number) const;
  void answer_one();
  void answer_many();
  [[nodiscard]] std::string text_for(std::size_t position, const kith::run_options& limits) const;
  [[nodiscard]] std::uint64_t fingerprint() const;

  team* team_;
  std::string queries_;
  bool every_vertex_ = false;
  std::string checkpoint_;
};

/// Says on standard error that this many queries hit their round limit, if any did.
void note_round_limit(std::size_t queries);

/// The middle one of the sizes, or 1 if there is none.
std::size_t usual_size(std::vector<std::size_t> sizes);

/// Adds the answers to the settings' steering. It ends early at "q" or at the end of the input.
void ask_the_user(const source& net, std::span<const kith::vertex> seeds,
                  method_settings& settings);

json json_of(const query& asked, const kith::method_ranking<kith::vertex>& ranked);
json json_of(const query& asked, const kith::method_community<kith::vertex>& found);
json json_of(const query& asked, const kith::method_circles<kith::vertex>& found);

/// The answer of --split. `all` has the members of all the groups.
json json_of(const query& asked, const kith::community<kith::vertex>& all,
             const std::vector<found_community>& groups);

}  // namespace cli
