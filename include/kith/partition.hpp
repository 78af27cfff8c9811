/// @file
/// Methods that divide a whole graph into communities that do not overlap.
///
/// <kith/partition/metis.hpp> needs the METIS library, so include that header by name.
#pragma once

#include <kith/partition/cnm.hpp>
#include <kith/partition/infomap.hpp>
#include <kith/partition/label_propagation.hpp>
#include <kith/partition/leiden.hpp>
#include <kith/partition/louvain.hpp>
#include <kith/partition/mcl.hpp>
