// A model as text: a version, a named row of weights a line, and a checksum. docs/formats.md has
// the layout.
#pragma once

#include <filesystem>
#include <istream>
#include <ostream>

#include <kith/local/model.hpp>

namespace kith {

/// Throws file_error, or parse_error for a file that is damaged, newer or no model at all.
community_model read_model(const std::filesystem::path& path);

community_model read_model(std::istream& in);

void write_model(std::ostream& out, const community_model& model);

/// The file is written whole or not at all. Throws file_error.
void write_model(const std::filesystem::path& path, const community_model& model);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/model_file.ipp>
#endif
