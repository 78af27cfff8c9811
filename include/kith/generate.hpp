/// @file
/// Random graphs, with and without planted communities.
#pragma once

#include <kith/generate/gnm.hpp>
#include <kith/generate/lfr.hpp>
#include <kith/generate/lfr_options.hpp>
