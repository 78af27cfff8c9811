/// @file
/// Times to and from text. A time is a number; that of a date is its seconds since 1970 in UTC.
#pragma once

#include <string>
#include <string_view>

#include <kith/io/time_format.hpp>

namespace kith {

/// Reads a number, or a date such as 2024-03-31T14:05+02:00. A date without a zone is in UTC.
///
/// @return The number as it is, or the seconds from the start of 1970 to the date.
/// @throws argument_error if the text is neither, or if the order of its day, month and year is not
/// certain, as in 01/02/2024.
/// @complexity Linear in the length of the text.
double parse_time(std::string_view text);

/// Returns a time as text for a person to read.
///
/// @return An ISO 8601 date in UTC if the time is at least 10⁸ and below 10¹¹, since such a number
/// is probably seconds since 1970 (the years 1973 to 5138). Fractions of a second are dropped, and
/// so is the time of day at midnight. Any other time, such as a year, is written as a number.
std::string describe_time(double time);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/times.ipp>
#endif
