/// @file
/// Methods that find overlapping communities in a whole graph, and the choice of any whole-graph
/// method when the program runs.
#pragma once

#include <kith/overlap/clique_percolation.hpp>
#include <kith/overlap/cover_method.hpp>
#include <kith/overlap/link_communities.hpp>
#include <kith/overlap/node_perception.hpp>
#include <kith/overlap/perception_options.hpp>
#include <kith/overlap/stages.hpp>
