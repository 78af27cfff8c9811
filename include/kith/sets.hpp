// Cliques and similar sets.
#pragma once

#include <kith/sets/clique.hpp>
#include <kith/sets/similar_sets.hpp>
