// What the library offers beside its readers and writers: names, switches, fields and files.
#include <kith/io.hpp>
#include <kith/io/gzip.hpp>
#include <kith/io/xml.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/reading.hpp"

using namespace support;

TEST_CASE("every format has a name, which leads back to it") {
  const auto check_all = [](const auto& table, auto last) {
    CHECK(std::ssize(table) == static_cast<int>(last) + 1);
    for (int i = 0; i <= static_cast<int>(last); ++i) {
      const auto format = static_cast<decltype(last)>(i);
      CHECK(table.parse(table[format]) == format);
    }
  };
  check_all(kith::graph_format_names, kith::graph_format::cytoscape);
  check_all(kith::community_format_names, kith::community_format::partition);
  CHECK(kith::graph_format_names[kith::graph_format::matrix_market] == "matrix-market");
  CHECK(kith::community_format_names.parse("auto") == kith::community_format::automatic);
  CHECK_FAILS(kith::graph_format_names.parse("png"), kith::argument_error, "no graph format");
}

TEST_CASE("enable_gzip and enable_xml work in a program where including the headers did not") {
  const std::string xml = "<graphml><graph><edge source='a' target='b'/></graph></graphml>";
  const std::string packed(
      "\x1F\x8B\x08\0\0\0\0\0\0\x03\x4B\x54\x48\xE2\x02\0\xA1\xE9\x8D\x2D\x04\0\0\0", 24);
  kith::detail::gunzip = nullptr;
  kith::detail::read_xml = nullptr;
  CHECK_FAILS(read(packed), kith::parse_error, "enable_gzip()");
  CHECK_FAILS(read(xml), kith::parse_error, "enable_xml()");
  kith::enable_gzip();
  kith::enable_xml();
  CHECK(edges_in(packed) == "a-b");
  CHECK(edges_in(xml) == "a-b");
}

TEST_CASE("a field of a table is quoted and guarded only where it must be") {
  CHECK(kith::table_field("a, b", {}) == "a, b");
  CHECK(kith::table_field("a,b", {.separator = ','}) == "\"a,b\"");
  CHECK(kith::table_field("a\t\"b\"", {}) == "\"a\t\"\"b\"\"\"");
  CHECK(kith::table_field("", {}) == "\"\"");
  CHECK(kith::table_field("=1+1", {}) == "=1+1");
  CHECK(kith::table_field("=1+1", {.for_spreadsheet = true}) == "'=1+1");
  CHECK(kith::table_field("-7", {.for_spreadsheet = true}) == "-7");
}

TEST_CASE("an output file replaces the old one only when it is committed") {
  const scratch_directory directory;
  directory.write("answer", "old");
  kith::output_file(directory.path() / "answer").stream() << "abandoned";
  CHECK(directory.file_count() == 1);

  kith::output_file file(directory.path() / "answer");
  file.stream() << "new" << std::flush;
  CHECK(directory.read("answer") == "old");
  CHECK(std::filesystem::exists(file.draft()));
  file.commit();
  CHECK(directory.read("answer") == "new");
  CHECK(file.draft().empty());
  CHECK(directory.file_count() == 1);
  CHECK_FAILS(kith::output_file(directory.path() / "no" / "x"), kith::file_error, "cannot write");
}

TEST_CASE("a time is described as a date only if it is likely to be one") {
  CHECK(kith::describe_time(2024) == "2024");
  CHECK(kith::describe_time(0.5) == "0.5");
  CHECK(kith::describe_time(kith::parse_time("2024-03-31")) == "2024-03-31");
  CHECK(kith::describe_time(kith::parse_time("2024-03-31T14:05+02:00")) == "2024-03-31T12:05:00");
}

TEST_CASE("the names of a ranking are asked for in one request") {
  struct recording_store : kith::detail::name_store {
    mutable std::vector<vertices> requests;
    [[nodiscard]] std::size_t size() const override { return 3; }
    [[nodiscard]] std::string_view operator[](std::size_t v) const override {
      return std::string_view("abc").substr(v, 1);
    }
    void prefetch(std::span<const vertex> some) const override {
      requests.emplace_back(some.begin(), some.end());
    }
  };
  const auto store = std::make_shared<const recording_store>();
  const kith::vertex_names names(store, false);
  const kith::ranking<vertex> scores = {{2, 0.5}, {0, 0.25}};
  kith::prefetch_names(scores, names);
  std::ostringstream out;
  kith::write_ranking(out, scores, names);
  CHECK(store->requests == std::vector<vertices>{{2, 0}, {2, 0}});
}

TEST_CASE("a message names an option with a value as C++ writes it") {
  using kith::parse_error;
  CHECK_FAILS(read("1 2\t3\n2 3\t4\n"), parse_error, R"(option `separator = '\t'`)");
  CHECK_FAILS(read("#x y\n1 2\n2 3\n"), parse_error, "option `comments = comment_rule::any`");
  CHECK_FAILS(read("é a\n\xE9 b\n"), parse_error,
              "option `encoding = text_encoding::windows_1252`");
  CHECK_FAILS(read("a b\nb c\nc\n"), parse_error, "option `format = graph_format::adjacency_list`");
  CHECK_FAILS(read("a b\n", {.verify = true}), kith::argument_error, "option `verify` has no");
  std::istringstream events("a,b,01/02/2024\n");
  CHECK_FAILS(
      kith::read_interactions(events), parse_error,
      "option `times = time_format::day_first` or option `times = time_format::month_first`");
}
