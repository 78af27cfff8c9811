// A CSAF study as one self-contained HTML page.
#pragma once

#include <ostream>
#include <string>
#include <vector>

#include <kith/analysis/csaf.hpp>

namespace kith {

struct csaf_report_options {
  std::string title = "Community structure";
  std::vector<std::string> notes{};  ///< Printed at the end.
};

void write_csaf_report(std::ostream& out, const csaf_study& study,
                       const csaf_report_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/csaf_report.ipp>
#endif
