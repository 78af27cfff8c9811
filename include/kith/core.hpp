/// @file
/// Includes the folder `core`: errors, results, text, threads and the version.
#pragma once

#include <kith/core/error.hpp>
#include <kith/core/message.hpp>
#include <kith/core/name_table.hpp>
#include <kith/core/parallel.hpp>
#include <kith/core/result.hpp>
#include <kith/core/text.hpp>
#include <kith/core/trial.hpp>
#include <kith/core/version.hpp>
