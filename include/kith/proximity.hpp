/// @file
/// Includes all rankings of vertices by their closeness to seeds, and the ways to cut such a
/// ranking into a community.
#pragma once

#include <kith/proximity/auc_map.hpp>
#include <kith/proximity/carryover.hpp>
#include <kith/proximity/carryover_kernel.hpp>
#include <kith/proximity/cut.hpp>
#include <kith/proximity/heat_kernel.hpp>
#include <kith/proximity/lexrank.hpp>
#include <kith/proximity/options.hpp>
#include <kith/proximity/pagerank.hpp>
#include <kith/proximity/path_batch.hpp>
#include <kith/proximity/path_counts.hpp>
#include <kith/proximity/push.hpp>
#include <kith/proximity/rank.hpp>
#include <kith/proximity/seed_scores.hpp>
#include <kith/proximity/sweep.hpp>
#include <kith/proximity/walk.hpp>
