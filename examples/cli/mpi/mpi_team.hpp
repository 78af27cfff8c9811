// The ranks of kith-mpi. If one fails, all fail, and only one prints the reason.
#pragma once

#include "support/failure.hpp"
#include "support/flags.hpp"
#include "support/team.hpp"

namespace cli {

/// Its constructor starts MPI, and its destructor ends MPI.
class mpi_team : public team {
 public:
  mpi_team();
  ~mpi_team() override;
  mpi_team(const mpi_team&) = delete;
  mpi_team& operator=(const mpi_team&) = delete;

  [[nodiscard]] bool leads() const override { return rank_ == 0; }
  [[nodiscard]] bool is_job() const override { return true; }
  void meet(const std::function<std::uint64_t()>& fingerprint) override;
  void run(std::size_t first, std::size_t count, const answerer& answer, const consumer& consume,
           const kith::run_options& run) override;

  /// Every rank calls this last, with its own failure or with status 0. Returns its exit status.
  int finish(const failure& own);

 private:
  /// Returns true if no rank has failed. Otherwise the lowest rank that failed prints the reason.
  bool compare_notes(const failure& own);

  int rank_ = 0;
  bool has_met_ = false;
  bool has_failed_together_ = false;
  int status_of_others_ = 0;
};

void add_whole_graph_commands(program& tool, team& workers);

}  // namespace cli
