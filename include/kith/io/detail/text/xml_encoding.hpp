// An XML document as UTF-8, whatever encoding it declares.
#pragma once

// Outside glibc, iconv may be a library of its own, so the build must say that it is linked.
#include <cstddef>
#if defined(__GLIBC__) || defined(KITH_HAS_ICONV)
#include <iconv.h>
#endif

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include <pugixml.hpp>

#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/text/line_reader.hpp>

namespace kith::detail {

/// The encoding that the document declares, in lower case. It is empty if there is none.
inline std::string declared_encoding(std::string_view text) {
  pugi::xml_document start;
  start.load_buffer(text.data(), std::min(text.size(), text.find("?>") + 2),
                    pugi::parse_declaration, pugi::encoding_utf8);
  return lower_case(start.child("xml").attribute("encoding").value());
}

inline std::string converted(std::string text, const std::string& encoding,
                             const graph_collector& graph) {
#if defined(__GLIBC__) || defined(KITH_HAS_ICONV)
  // After a slash, iconv would accept options, such as one to drop what it cannot convert.
  iconv_t converter = iconv_open("UTF-8", encoding.substr(0, encoding.find('/')).c_str());
  if (reinterpret_cast<std::ptrdiff_t>(converter) != -1) {
    std::string out(4 * text.size(), '\0');
    char* from = text.data();
    char* to = out.data();
    std::size_t left = text.size();
    std::size_t room = out.size();
    iconv(converter, &from, &left, &to, &room);
    iconv_close(converter);
    out.resize(out.size() - room);
    if (left == 0) return out;
    graph.fail(1 + static_cast<std::size_t>(std::ranges::count(out, '\n')),
               "the text is not " + in_quotes(encoding) + ", which the file declares");
  }
#endif
  static_cast<void>(text);
  graph.fail(1, "kith cannot decode " + in_quotes(encoding) + "; convert the file to UTF-8");
}

/// The user's choice of encoding comes first. Next, valid UTF-8 is read as UTF-8. Only then does
/// the document's declaration count.
inline std::string xml_as_utf8(input& in, text_encoding given, graph_collector& graph) {
  std::string text = in.rest();
  if (given == text_encoding::windows_1252) return from_windows_1252(text);
  const std::string declared = declared_encoding(text);
  const bool is_unicode =
      declared.empty() || declared.starts_with("utf") || declared.starts_with("ucs");
  if (is_utf8(text)) {
    if (is_unicode || given == text_encoding::utf8) return text;
    if (declared.starts_with("iso-2022")) return converted(std::move(text), declared, graph);
    if (std::ranges::any_of(text, is_utf8_continuation))
      graph.report.notes.add("the file declares " + in_quotes(declared) +
                             ", but is valid UTF-8 and was read as that");
    return text;
  }
  if (given == text_encoding::utf8) graph.fail(1, "the file is not UTF-8");
  if (is_among(declared, "iso-8859-1 latin1 windows-1252 cp1252")) return from_windows_1252(text);
  if (!is_unicode && !declared.ends_with("ascii"))
    return converted(std::move(text), declared, graph);
  graph.report.notes.add(windows_1252_note(in.name()));
  return from_windows_1252(text);
}

}  // namespace kith::detail
