// Graphs of many shapes with planted communities, for the default model to learn from.
#pragma once

#include <cstdint>

#include <kith/generate/lfr.hpp>

/// The seed decides the kind of graph and all its settings.
kith::planted_graph generate_any_graph(std::uint64_t random_seed);

/// A few small cliques or near-cliques, like the graphs that people try first.
kith::planted_graph generate_tiny_graph(std::uint64_t random_seed);

/// A few broad topics, each made of many small groups.
kith::planted_graph generate_topic_graph(std::uint64_t random_seed);
