// The ways in which a file can write its times.
#pragma once

namespace kith {

enum class time_format {
  automatic,
  seconds,  ///< Numbers as they stand, in whatever unit.
  milliseconds,
  spreadsheet,  ///< Days since 30 December 1899, as Excel and LibreOffice count them.
  day_first,
  month_first,
  year_first,
};

}  // namespace kith
