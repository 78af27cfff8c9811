// The commands of the tool.
#pragma once

#include <kith/overlap/cover_method.hpp>

#include "support/files.hpp"
#include "support/flags.hpp"
#include "support/output.hpp"
#include "support/team.hpp"

namespace cli {

void add_info(CLI::App& tool);
void add_rank(CLI::App& tool);
void add_find(CLI::App& tool, team& workers);
void add_ego(CLI::App& tool, team& workers);
void add_cover(CLI::App& tool);
void add_evaluate(CLI::App& tool);
void add_compare(CLI::App& tool);
void add_survey(CLI::App& tool);
void add_train(CLI::App& tool);
void add_features(CLI::App& tool);
void add_csaf(CLI::App& tool);
void add_roundness(CLI::App& tool);
void add_links(CLI::App& tool);
void add_churn(CLI::App& tool);
void add_recommend(CLI::App& tool);
void add_forecast(CLI::App& tool);
void add_generate(CLI::App& tool);
void add_convert(CLI::App& tool);
void add_draw(CLI::App& tool);
void add_store(CLI::App& tool);
void add_whole_graph_commands(CLI::App& tool, team& workers);  // Only kith-mpi has these.

/// Returns kith::find_cover(), with a note if the method ran out of rounds.
kith::method_cover noted_cover(const kith::csr_graph& graph, kith::cover_method method,
                               const kith::cover_method_options& options);

}  // namespace cli
