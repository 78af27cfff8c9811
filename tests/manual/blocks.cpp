// blocks SERVER: runs each C++ block of the manual, in the folder that manual_test.cpp prepares.
#include <fstream>
#include <functional>
#include <iostream>

#include <kith/distributed/store.hpp>
#include <kith/kith.hpp>
#include <kith/learn/svm.hpp>
#ifdef KITH_TEST_MPI
#include <kith/distributed/mpi_batch.hpp>
#endif

namespace {

void run_block(const char* place, const std::function<void()>& block) {
  std::cout << "block " << place << '\n' << std::flush;
  block();
}

/// The manual's blocks may use these names without declaring them.
struct manual_names {
  std::string server;
  kith::network net = kith::read_graph("links.tsv");
  kith::csr_graph graph = net.graph;
  std::vector<kith::vertex> seeds = net.names.ids({"Helium", "Neon", "Argon"});
  kith::cover truth = kith::read_communities("truth.tsv", net.names).communities;
  kith::cover known_communities = kith::read_communities("known.tsv", net.names).communities;

  void run_blocks() const {
#if __has_include("manual_blocks.inc")  // The build makes it, so a linter does not have it.
#include "manual_blocks.inc"
#endif
    run_block("the end", [this] { std::cout << server << '\n'; });
  }
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
#ifdef KITH_TEST_MPI
  int threading = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &threading);
#endif
  manual_names{argv[1]}.run_blocks();
#ifdef KITH_TEST_MPI
  MPI_Finalize();
#endif
}
