// Graphs whose communities are set apart by their boundaries alone, and need not be dense inside.
#pragma once

#include <cstdint>

#include <kith/generate/lfr.hpp>

/// Clouds of points, lattices, sparse or two-sided blocks, or a complete graph of similarities.
kith::planted_graph generate_plain_graph(std::uint64_t random_seed);
