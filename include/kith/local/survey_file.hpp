// A survey as a binary file, with a version and a checksum. docs/formats.md has the layout.
#pragma once

#include <filesystem>
#include <istream>
#include <ostream>

#include <kith/local/survey.hpp>

namespace kith {

/// Throws file_error for a file that cannot be read, or that is damaged, newer or no survey at all.
graph_survey read_survey(const std::filesystem::path& path);

graph_survey read_survey(std::istream& in);

/// Throws argument_error for an empty survey.
void write_survey(std::ostream& out, const graph_survey& survey);

/// The file is written whole or not at all. Throws argument_error or file_error.
void write_survey(const std::filesystem::path& path, const graph_survey& survey);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/survey_file.ipp>
#endif
