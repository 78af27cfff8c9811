/// @file
/// Includes every part of kith that needs only the standard library and Eigen. The header of a
/// single method, such as `<kith/local/find.hpp>`, is much quicker to compile.
#pragma once

#include <kith/analysis.hpp>
#include <kith/core.hpp>
#include <kith/generate.hpp>
#include <kith/graph.hpp>
#include <kith/io.hpp>
#include <kith/learn.hpp>
#include <kith/local.hpp>
#include <kith/measure.hpp>
#include <kith/overlap.hpp>
#include <kith/partition.hpp>
#include <kith/predict.hpp>
#include <kith/proximity.hpp>
#include <kith/report.hpp>
#include <kith/sets.hpp>
