#include <algorithm>
#include <cstdio>
#include <exception>
#include <map>
#include <vector>

#include <Eigen/Core>

#include "harness.hpp"

namespace bench {
namespace {

struct ratio {
  std::string slower;
  std::string faster;
  double target;
};

std::vector<ratio>& ratios() {
  static std::vector<ratio> all;
  return all;
}

/// With --benchmark_repetitions, a ratio is that of the median times.
class ratio_reporter : public benchmark::ConsoleReporter {
 public:
  ratio_reporter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    ConsoleReporter::ReportRuns(runs);
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration || run.iterations == 0) continue;
      times_[run.run_name.function_name].push_back(run.GetAdjustedRealTime());
    }
  }

  void Finalize() override {
    GetOutputStream().flush();
    for (const auto& [slower, faster, target] : ratios()) {
      if (!times_.contains(slower) || !times_.contains(faster)) continue;
      const double measured = median(slower) / median(faster);
      std::printf("%9.2fx  %s over %s", measured, slower.c_str(), faster.c_str());
      if (target > 0) std::printf("  (target %g%s)", target, measured < target ? ", MISSED" : "");
      std::printf("\n");
    }
  }

 private:
  double median(const std::string& name) {
    std::vector<double>& times = times_[name];
    std::ranges::sort(times);
    return times[times.size() / 2];
  }

  std::map<std::string, std::vector<double>> times_;
};

}  // namespace

benchmark::internal::Benchmark* add(const std::string& name, const body& run) {
  const auto guarded = [run](benchmark::State& state) {
    try {
      run(state);
    } catch (const std::exception& problem) {
      state.SkipWithError(problem.what());
    }
  };
  return benchmark::RegisterBenchmark(name.c_str(), guarded)
      ->UseRealTime()
      ->Unit(benchmark::kMicrosecond);
}

void add_ratio(const std::string& slower, const std::string& faster, double target) {
  ratios().push_back({slower, faster, target});
}

}  // namespace bench

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  Eigen::setNbThreads(1);
  bench::add_one_source();
  bench::add_many_sources();
  bench::add_grid();
  bench::add_loading();
  bench::add_snapshots();
  bench::add_queries();
  bench::add_walks();
  bench::add_walkscan();
  bench::add_growth();
  bench::add_growth_accuracy();
  bench::add_carryover();
  bench::add_default_method();
  bench::add_checks();
  bench::add_covers();
  bench::add_structure();
  bench::add_links();
  bench::add_distributed();
  bench::add_machine();
  bench::ratio_reporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  benchmark::Shutdown();
}
