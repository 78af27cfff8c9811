// Names that look the same but are spelled with other code points, such as é as one or as two.
#pragma once

#include <utf8proc.h>

#include <cstdlib>
#include <memory>
#include <string>
#include <string_view>

#include <kith/graph/names.hpp>

namespace cli {

/// Returns the text in the Unicode form NFD, or as it is if it is not UTF-8.
inline std::string decomposed(std::string_view text) {
  utf8proc_uint8_t* form = nullptr;
  utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &form,
               UTF8PROC_DECOMPOSE);
  const std::unique_ptr<void, void (*)(void*)> owner(form, std::free);
  return std::string(form == nullptr ? text : reinterpret_cast<const char*>(form));
}

/// The tool's kith::hint_for_unknown_name.
inline std::string unicode_hint(const kith::vertex_names& names, std::string_view unknown) {
  const std::string form = decomposed(unknown);
  for (std::size_t v = 0; v < names.size() && !names.are_numeric(); ++v) {
    if (decomposed(names[v]) != form) continue;
    return "it differs from " + kith::in_quotes(names[v]) +
           " only in its Unicode form (NFC or NFD), so copy the name from the graph";
  }
  return {};
}

}  // namespace cli
