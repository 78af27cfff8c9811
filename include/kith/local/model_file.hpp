/// @file
/// Reads and writes the model of the default method.
///
/// The file is text. It holds a version, then one named row of weights per line, and then a
/// checksum. A model that is written and read again is exactly the same model. docs/formats.md
/// describes the layout.
///
/// A file of version 1 holds only three of the four networks. Its model gets the fourth, which
/// weighs the hypotheses, from the built-in model.
#pragma once

#include <filesystem>
#include <istream>
#include <ostream>

#include <kith/local/model.hpp>

namespace kith {

/// Returns the model that is stored in a file.
/// @throws file_error if the file cannot be read.
/// @throws parse_error if the file is damaged, has a newer version or is not a model.
/// @complexity Linear in the size of the model, which is about 80 kB.
community_model read_model(const std::filesystem::path& path);

/// Reads the stream to its end, and returns the model that it holds.
/// @throws file_error if the stream cannot be read.
/// @throws parse_error if the text is damaged, has a newer version or is not a model.
/// @complexity Linear in the size of the model, which is about 80 kB.
community_model read_model(std::istream& in);

/// Writes the model to a stream. The caller must check the state of the stream afterwards.
/// @complexity Linear in the size of the model, which is about 80 kB.
void write_model(std::ostream& out, const community_model& model);

/// Writes the model to a file. The file is written completely or not at all.
/// @throws file_error if the file cannot be written.
/// @complexity Linear in the size of the model, which is about 80 kB.
void write_model(const std::filesystem::path& path, const community_model& model);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/find/model/model_file.ipp>
#endif
