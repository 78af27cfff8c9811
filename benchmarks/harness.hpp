// Registers benchmarks, and the ratios between them that are printed at the end of a run.
#pragma once

#include <functional>
#include <string>

#include <benchmark/benchmark.h>

namespace bench {

using body = std::function<void(benchmark::State&)>;

/// Timed by the wall clock, in microseconds.
benchmark::internal::Benchmark* add(const std::string& name, const body& run);

/// Reports the time of `slower` over that of `faster`, if both have run. A target of 0 is none.
void add_ratio(const std::string& slower, const std::string& faster, double target = 0);

void add_one_source();
void add_many_sources();
void add_grid();
void add_loading();
void add_queries();
void add_walks();
void add_walkscan();
void add_growth();
void add_growth_accuracy();
void add_carryover();
void add_default_method();
void add_checks();
void add_snapshots();
void add_covers();
void add_structure();
void add_links();
void add_distributed();
void add_machine();

}  // namespace bench
