// Runs the kith tool as a user would.
#pragma once

#include <sys/wait.h>

#include <cstdlib>
#include <iostream>
#include <string>

#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"

namespace support {

inline constexpr bool tests_mpi = sizeof(KITH_MPI_TOOL) > 1;

/// A test that needs kith-mpi returns at once if this is false.
inline bool has_mpi() {
  if (tests_mpi) return true;
  std::cout << "SKIPPED: this build has KITH_TEST_MPI off\n";
  return false;
}

struct outcome {
  int status;
  std::string out;
  std::string err;
};

/// A directory that holds two.tsv: the cliques a to e and v to z, and the edge e-v.
class shell : public scratch_directory {
 public:
  std::string program = KITH_TOOL;

  shell() {
    std::string edges = "e\tv\n";
    for (const std::string clique : {"abcde", "vwxyz"}) {
      for (const char u : clique) {
        for (const char v : clique) {
          if (u < v) edges += {u, '\t', v, '\n'};
        }
      }
    }
    write("two.tsv", edges);
  }

  [[nodiscard]] outcome run(const std::string& arguments) const {
    const scratch_directory streams;
    const std::string line = "cd '" + path().string() + "' || exit; '" + program + "' >'" +
                             (streams.path() / "out").string() + "' 2>'" +
                             (streams.path() / "err").string() + "' " + arguments;
    const int status = std::system(line.c_str());  // NOLINT(bugprone-command-processor)
    return {WEXITSTATUS(status), streams.read("out"), streams.read("err")};
  }

  /// What a run that must succeed prints.
  [[nodiscard]] std::string output(const std::string& arguments) const {
    const outcome result = run(arguments);
    CAPTURE(arguments, result.err);
    REQUIRE(result.status == 0);
    return result.out;
  }

  [[nodiscard]] nlohmann::json json(const std::string& arguments) const {
    return nlohmann::json::parse(output(arguments + " --json"));
  }

  void check_fails(const std::string& arguments, int status, const std::string& message) const {
    const outcome result = run(arguments);
    CAPTURE(arguments);
    CHECK(result.status == status);
    CHECK(result.out.empty());
    CHECK_THAT(result.err, says(message));
  }
};

}  // namespace support
