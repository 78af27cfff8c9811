// The commands of the tool. Each has a file of its own.
#pragma once

#include <memory>
#include <utility>

#include "support/flags.hpp"
#include "support/team.hpp"

namespace cli {

/// Connects a Command to the command line. A Command is an aggregate whose first member is `flags`.
/// Its declare() declares the flags, and its run() does the work.
template <class Command>
  requires requires(Command self) {
    self.declare();
    self.run();
  }
void add_command(command flags) {
  const std::shared_ptr<Command> self(
      new Command{std::move(flags)});  // NOLINT(modernize-make-shared)
  self->flags.on_choice([self] {
    self->declare();
    self->flags.on_run([self] { self->run(); });
  });
}

void add_info(program& tool);
void add_rank(program& tool);
void add_find(program& tool, team& workers);
void add_ego(program& tool, team& workers);
void add_cover(program& tool);
void add_evaluate(program& tool);
void add_compare(program& tool);
void add_survey(program& tool);
void add_train(program& tool);
void add_features(program& tool);
void add_csaf(program& tool);
void add_roundness(program& tool);
void add_links(program& tool);
void add_churn(program& tool);
void add_recommend(program& tool);
void add_forecast(program& tool);
void add_generate(program& tool);
void add_convert(program& tool);
void add_draw(program& tool);
void add_store(program& tool);

}  // namespace cli
