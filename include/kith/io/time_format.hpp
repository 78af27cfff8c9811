/// @file
/// The ways in which a file can write its times.
#pragma once

namespace kith {

/// How a column of times is read. A date becomes seconds since 1970 in UTC.
enum class time_format {
  automatic,     ///< Numbers or dates. A column that could be read in two ways is an error.
  seconds,       ///< Numbers, which are kept as they are, whatever their unit is.
  milliseconds,  ///< Numbers, which are divided by 1,000.
  spreadsheet,   ///< Days since 30 December 1899, as Excel and LibreOffice count them.
  day_first,     ///< Dates such as 31/03/2024.
  month_first,   ///< Dates such as 03/31/2024.
  year_first,    ///< Dates such as 24/03/31 or 20240331.
};

}  // namespace kith
