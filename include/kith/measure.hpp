/// @file
/// Measures of the quality of communities, of their agreement with the truth, and of their
/// structure.
#pragma once

#include <kith/measure/auc.hpp>
#include <kith/measure/chance.hpp>
#include <kith/measure/cover_agreement.hpp>
#include <kith/measure/cover_quality.hpp>
#include <kith/measure/features.hpp>
#include <kith/measure/partition_agreement.hpp>
#include <kith/measure/pieces.hpp>
#include <kith/measure/quality.hpp>
#include <kith/measure/set_agreement.hpp>
#include <kith/measure/summary.hpp>
