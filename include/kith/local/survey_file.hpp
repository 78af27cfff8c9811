/// @file
/// Reads and writes a survey as a binary file, so that a large graph is surveyed only once. The
/// file has a version and a checksum. docs/formats.md describes its layout.
#pragma once

#include <filesystem>
#include <istream>
#include <ostream>

#include <kith/local/survey.hpp>

namespace kith {

/// Returns the survey that write_survey() stored in a file. Whether it belongs to your graph is
/// checked later, by the query that uses it.
///
/// @throws file_error if the file cannot be read, is not a survey, is damaged, or has a newer
/// version than this release of kith can read.
/// @complexity Linear in the size of the file.
graph_survey read_survey(const std::filesystem::path& path);

/// Returns the survey that fills the rest of a stream.
///
/// @pre The stream is in binary mode.
/// @throws file_error in the same cases as the overload for a path.
/// @complexity Linear in the number of bytes that are read.
graph_survey read_survey(std::istream& in);

/// Writes a survey to a stream. The caller must check the state of the stream afterwards.
///
/// @pre The stream is in binary mode.
/// @throws argument_error if the survey is empty.
/// @complexity O(vertices) per scale.
void write_survey(std::ostream& out, const graph_survey& survey);

/// Writes a survey to a file. The file is written completely or not at all.
///
/// @throws argument_error if the survey is empty.
/// @throws file_error if the file cannot be written.
/// @complexity O(vertices) per scale.
void write_survey(const std::filesystem::path& path, const graph_survey& survey);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/find/survey/survey_file.ipp>
#endif
