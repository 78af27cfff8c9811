// The definitions for <kith/report/csaf_report.hpp>.
#pragma once

#include <cmath>
#include <cstddef>
#include <numeric>
#include <span>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/text/markup.hpp>
#include <kith/measure/detail/quartiles.hpp>
#include <kith/report/csaf_report.hpp>
#include <kith/report/detail/page.hpp>

namespace kith {
namespace detail {

inline std::string percent(double share) {
  return fixed(100 * share) + '%';
}

inline std::string shaded_cell(double depth, const std::string& text) {
  return "<td style=\"background:" + shade(depth) + (std::abs(depth) > 0.6 ? ";color:#fff" : "") +
         "\">" + text + "</td>";
}

inline std::string table_start(const std::string& id, const std::string& corner,
                               std::vector<std::string> columns) {
  columns.insert(columns.begin(), corner);
  std::string html = R"(<div class="wide"><table id=")" + id + "\"><tr>";
  for (const std::string& column : columns)
    html += "<th scope=\"col\">" + escaped(column) + "</th>";
  return html + "</tr>\n";
}

inline std::string table_row(const std::string& name, const std::string& cells) {
  return "<tr><th scope=\"row\">" + escaped(name) + "</th>" + cells + "</tr>\n";
}

inline constexpr const char* table_end = "</table></div>\n";

inline std::string ranking_section(const csaf_study& study) {
  const auto bar = [](double share) {
    return R"(<td class="bar"><span style="width:)" + fixed(260 * share) + "px\"></span>" +
           percent(share) + "</td>";
  };
  const std::size_t cores = study.samples.cores.size();
  std::string html =
      "<h2>Which method makes communities like the examples?</h2><p>A classifier learned to "
      "tell which method made a community. The table shows the mean probability that it gives to "
      "each method for " +
      to_text(study.samples.examples.size()) + " examples, and for the " + to_text(cores) +
      " that are still large enough when trimmed to their cores. The classifier must choose among "
      "these methods, even if none is close.</p>" +
      table_start("ranking", "", {"Examples", "Their cores"});
  for (const auto& [name, whole, core] : study.ranking)
    html += table_row(name, bar(whole) + (cores == 0 ? "<td>none</td>" : bar(core)));
  return html + table_end;
}

inline std::string matrix_section(const csaf_study& study) {
  const classification& result = study.separability;
  std::string html = "<h2>Can the classes be told apart?</h2><p>Cross-validated accuracy is <b>" +
                     percent(result.accuracy) + "</b>, against " +
                     percent(study.shuffled_accuracy) + " with shuffled labels. J3 is " +
                     brief(study.j3.ratio) +
                     " times that of shuffled labels. Each row takes the communities of one class, "
                     "and shows the mean probability that they got for each class, in percent. A "
                     "dark diagonal means that the class has a structure of its own.</p>" +
                     table_start("matrix", "Made by", result.classes);
  for (std::size_t i = 0; i < result.classes.size(); ++i) {
    std::string cells;
    for (const double mass : result.mass[i]) cells += shaded_cell(mass, fixed(100 * mass, 0));
    html += table_row(result.classes[i], cells);
  }
  return html + table_end;
}

inline std::string tendency_table(const csaf_study& study, const std::string& id,
                                  std::span<const std::size_t> features) {
  const dataset& data = study.samples.data;
  std::string html = table_start(id, "Feature", data.classes);
  const auto rows = rows_by_class(data);
  for (const std::size_t j : features) {
    std::string cells;
    for (std::size_t label = 0; label < rows.size(); ++label) {
      std::vector<double> values;
      for (const std::size_t i : rows[label]) values.push_back(data.rows[i].features[j]);
      cells += shaded_cell(2 * study.tendencies[label][j] - 1, brief(quartiles_of(values)[2]));
    }
    html += table_row(data.features[j], cells);
  }
  return html + table_end;
}

inline std::string feature_section(const csaf_study& study) {
  std::vector<std::size_t> all(study.samples.data.features.size());
  std::iota(all.begin(), all.end(), 0);
  return "<h2>Selected features and their tendencies</h2><p>These " +
         to_text(study.selection.features.size()) +
         " features say most about the class and least about each other. A nearest-neighbour "
         "classifier has an accuracy of " +
         percent(study.selected_accuracy) + " with them, and " + percent(study.neighbor_accuracy) +
         " with all " + to_text(all.size()) +
         ". Each cell shows the median of one class. Blue marks values that tend to be high among "
         "all classes, and orange marks low ones.</p>" +
         tendency_table(study, "selected", study.selection.features) +
         "<details><summary>All features</summary>" + tendency_table(study, "features", all) +
         "</details>\n";
}

inline std::string census_section(const csaf_study& study) {
  std::string html =
      "<h2>The classes</h2><p>A usable community is connected and within the size limits. A class "
      "with few communities is filled up with copies to match the others. The copies of a "
      "community stay in one fold.</p>" +
      table_start("classes", "", {"Made", "Usable", ""});
  for (const auto& [name, made, usable, left_out] : study.samples.census) {
    html += table_row(
        name, "<td>" + to_text(made) + "</td><td>" + to_text(usable) + "</td><td class=\"why\">" +
                  (left_out.empty() ? "" : "Left out: " + escaped(left_out)) + "</td>");
  }
  return html + table_end;
}

}  // namespace detail

KITH_INLINE void write_csaf_report(std::ostream& out, const csaf_study& study,
                                   const csaf_report_options& options) {
  std::string body = detail::ranking_section(study) + detail::matrix_section(study) +
                     detail::feature_section(study) + detail::census_section(study);
  for (const std::string& note : options.notes) body += "<p>" + detail::escaped(note) + "</p>\n";
  out << detail::html_page(options.title, R"(.wide{overflow-x:auto}
table{border-collapse:collapse;font-size:13px;font-variant-numeric:tabular-nums}
td,th{padding:5px 8px;border:1px solid #fff;text-align:center}td{min-width:52px}
th{font-weight:600}th:first-child{text-align:right;white-space:nowrap}
.bar,.why,#ranking th+th{text-align:left}.bar{min-width:240px;white-space:nowrap}
.bar span{display:inline-block;height:11px;margin-right:6px;background:#2b66b1}
summary{cursor:pointer;margin:10px 0}
)",
                           body);
}

}  // namespace kith
