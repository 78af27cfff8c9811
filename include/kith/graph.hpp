/// @file
/// Includes the folder `graph`: the graph concepts, the graph types, views and adaptors, seeds, and
/// the names of vertices. `<kith/graph/boost.hpp>` needs Boost.Graph, so you must include it
/// yourself.
#pragma once

#include <kith/graph/attributes.hpp>
#include <kith/graph/builder.hpp>
#include <kith/graph/components.hpp>
#include <kith/graph/concepts.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/csr_graph.hpp>
#include <kith/graph/csr_view.hpp>
#include <kith/graph/directed.hpp>
#include <kith/graph/eigen.hpp>
#include <kith/graph/eigen_attributes.hpp>
#include <kith/graph/history.hpp>
#include <kith/graph/induced_view.hpp>
#include <kith/graph/masked_view.hpp>
#include <kith/graph/names.hpp>
#include <kith/graph/nested.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/graph/simple_graph.hpp>
#include <kith/graph/validate.hpp>
#include <kith/graph/weights.hpp>
#include <kith/graph/workspace.hpp>
