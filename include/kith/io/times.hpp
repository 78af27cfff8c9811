// A time from its text.
#pragma once

#include <string_view>

#include <kith/io/time_format.hpp>

namespace kith {

/// A number as it stands, or a date such as 2024-03-31T14:05+02:00 in seconds since 1970.
/// Throws argument_error, also if the date is ambiguous.
double parse_time(std::string_view text);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/times.ipp>
#endif
