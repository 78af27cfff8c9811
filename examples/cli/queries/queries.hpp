// Seeds from the command line or from a file, and a method run on each set of them.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "queries/query.hpp"
#include "queries/query_remarks.hpp"
#include "support/output.hpp"
#include "support/team.hpp"

namespace cli {

/// What find and ego share. They differ in what they ask for, and how they print it.
class query_command {
 public:
  struct answer {
    std::vector<vertex_list> lines{};
    std::string remark{};  ///< For standard error, if this is the only query.
    json details{};
    query_remarks remarks{};
    std::optional<found_community> found{};  ///< The whole result of the default method.
  };

  /// The answer has `details` only if it is wanted as JSON.
  using asker = std::function<answer(const query&, bool as_json)>;

  /// Declares the flags, and runs `ask` when the command is given.
  static void add(command flags, task wanted, const std::string& usual_method, asker ask,
                  team& workers);

  query_command(command flags, task wanted, asker ask, team& workers)
      : flags_(std::move(flags)), task_(wanted), ask_(std::move(ask)), team_(&workers) {}

 private:
  struct job {
    kith::local_method method;
    method_settings settings;
    source net;
    std::vector<vertex_list> seed_sets{};
  };

  void declare(const std::string& usual_method);
  void run() const;
  [[nodiscard]] job prepare(kith::local_method method) const;
  [[nodiscard]] answer ask(const job& work, const source& net, const vertex_list& seeds,
                           const kith::run_options& run) const;
  [[nodiscard]] kith::search_command command_for(const job& work) const;
  void answer_one(kith::local_method method) const;
  void answer_many(kith::local_method method) const;
  [[nodiscard]] std::string text_for(const job& work, std::size_t position,
                                     const kith::run_options& run) const;
  [[nodiscard]] std::uint64_t fingerprint(const job& work) const;

  command flags_;
  task task_;
  asker ask_;
  team* team_;
  graph_input graph_;
  std::vector<std::string> seeds_;
  std::string queries_;
  bool every_vertex_ = false;
  std::string checkpoint_;
  method_choice methods_;
  plot_flags plot_;
  community_output printer_;
  common_flags common_;
};

/// The middle one of the sizes, or 1 if there is none.
std::size_t usual_size(std::vector<std::size_t> sizes);

}  // namespace cli
