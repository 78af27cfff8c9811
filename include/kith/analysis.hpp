/// @file
/// The evaluation of local methods, and the study of the structure of communities.
/// <kith/analysis/metis_source.hpp> needs another library, so include it by name.
#pragma once

#include <kith/analysis/class_samples.hpp>
#include <kith/analysis/community_sources.hpp>
#include <kith/analysis/csaf.hpp>
#include <kith/analysis/csaf_experiments.hpp>
#include <kith/analysis/evaluate.hpp>
#include <kith/analysis/evaluate_method.hpp>
#include <kith/analysis/protocols.hpp>
#include <kith/analysis/random_communities.hpp>
#include <kith/analysis/roundness.hpp>
#include <kith/analysis/steering_protocols.hpp>
#include <kith/analysis/truth_columns.hpp>
#include <kith/analysis/walkscan_oracles.hpp>
