// Run on several ranks by jobs_test.cpp. Each rank prints one line for each thing that it tries.
#include <iostream>
#include <numeric>

#include <kith/distributed/graph_shard.hpp>
#include <kith/graph/nested.hpp>

namespace {

std::vector<std::uint32_t> list_between(int from, int to) {
  std::vector<std::uint32_t> list(static_cast<std::size_t>(4 * from + 3 * to));
  std::iota(list.begin(), list.end(), 100 * from + 1000 * to);
  return list;
}

void exchange_in_pieces() {
  const kith::detail::rank_team team(MPI_COMM_WORLD);
  std::vector<std::vector<std::uint32_t>> lists;
  std::vector<std::uint32_t> expected;
  for (int other = 0; other < team.size(); ++other) {
    lists.push_back(list_between(team.rank(), other));
    std::ranges::copy(list_between(other, team.rank()), std::back_inserter(expected));
  }
  std::cout << (team.exchange(lists, 3) == expected ? "whole\n" : "damaged\n") << std::flush;
}

void count_degrees(const std::vector<std::vector<int>>& rows) {
  try {
    kith::degree_distribution(kith::graph_shard(MPI_COMM_WORLD, rows));
    std::cout << "sound\n" << std::flush;
  } catch (const kith::graph_error& problem) {
    std::cout << std::string(problem.what()) + '\n' << std::flush;
  }
}

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  exchange_in_pieces();
  count_degrees({{3}, {2}, {1}, {0}});
  count_degrees({{3}, {2}, {1}, {0, 3}});
  count_degrees({{3}, {2}, {1}, {}});
  MPI_Finalize();
}
