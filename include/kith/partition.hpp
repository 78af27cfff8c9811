// Partitions of a whole graph.
// metis.hpp needs another library, so include it by name.
#pragma once

#include <kith/partition/cnm.hpp>
#include <kith/partition/infomap.hpp>
#include <kith/partition/label_propagation.hpp>
#include <kith/partition/leiden.hpp>
#include <kith/partition/louvain.hpp>
#include <kith/partition/mcl.hpp>
