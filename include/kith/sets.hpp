/// @file
/// The largest clique around some seeds, and the graph of similar sets.
#pragma once

#include <kith/sets/clique.hpp>
#include <kith/sets/similar_sets.hpp>
