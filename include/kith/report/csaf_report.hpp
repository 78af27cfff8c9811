/// @file
/// Writes a CSAF study as one HTML page that needs no other file.
#pragma once

#include <ostream>
#include <string>
#include <vector>

#include <kith/analysis/csaf.hpp>

namespace kith {

/// The caller's own text on the page. It is plain text, not HTML.
struct csaf_report_options {
  std::string title = "Community structure";  ///< The heading of the page.
  std::vector<std::string> notes{};           ///< Paragraphs for the end of the page.
};

/// Writes the page. It shows which method makes communities most like the examples, how well the
/// classes can be told apart, which features tell them apart, and the size of each class.
///
/// @pre The study is complete, as kith computed it.
/// @complexity O(f s log s) for s sampled communities with f features each.
void write_csaf_report(std::ostream& out, const csaf_study& study,
                       const csaf_report_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/csaf_report.ipp>
#endif
