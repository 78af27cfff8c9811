#include <kith/io/community_list.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"

using namespace support;

namespace {

kith::vertex_names gene_names() {
  return kith::vertex_names(
      std::vector<std::string>{"BRCA1", "Heat", "Heat shock", "Smith, J", "TP53", "=x"});
}

/// The seeds, and then the notes.
std::string seeds_read_from(const std::string& text, bool skip_unknown = false,
                            const kith::vertex_names& names = gene_names()) {
  const scratch_directory folder;
  folder.write("seeds", text);
  const auto list = kith::read_seeds(folder.path() / "seeds", names, {skip_unknown});
  std::string all;
  for (const kith::vertex v : list.communities.at(0)) all.append(names[v]) += '|';
  for (const std::string& note : list.notes) all += note;
  return all;
}

}  // namespace

TEST_CASE("a list of seeds reads the same however it was saved") {
  const std::string clean = "TP53\nHeat shock\nBRCA1\n";
  std::string utf16 = "\xFF\xFE";
  for (const char c : clean) utf16 += {c, '\0'};
  for (const std::string& text : std::vector<std::string>{
           clean, utf16, "\xEF\xBB\xBFTP53\r\nHeat shock\r\nBRCA1", "TP53\rHeat shock\rBRCA1\r",
           "\n# mine\nTP53 \n\n Heat shock\t\nTP53\nBRCA1\n\n",
           "\"TP53\"\n\"Heat shock\"\n\"BRCA1\"\n", "TP53,\nHeat shock,\n,\nBRCA1,\n",
           "TP53\tHeat shock\tBRCA1\n", "TP53, Heat shock, BRCA1\n"}) {
    CAPTURE(text);
    CHECK(seeds_read_from(text) == "TP53|Heat shock|BRCA1|");
  }
  CHECK(seeds_read_from("Smith, J\n'=x\n") == "Smith, J|=x|");
  CHECK(seeds_read_from("").empty());
}

TEST_CASE("a usual heading above the seeds is skipped, but a mistyped first seed is not") {
  for (const std::string heading : {"gene", "Gene Symbol", "hgnc_symbol", "gene_id", "x", "V1"})
    CHECK_THAT(seeds_read_from(heading + "\nTP53\n"), says("TP53|read line 1 of"));
  CHECK_THAT(seeds_read_from("Kunde\n2\n", false, kith::vertex_names::numbered(3)), says("2|read"));
  for (const std::string typo : {"BRCA", "gene7"})
    CHECK_FAILS(seeds_read_from(typo + "\nTP53\n"), kith::unknown_vertex, "named '" + typo + "'");
  CHECK_FAILS(seeds_read_from("TP53\ngene\n"), kith::unknown_vertex, "named 'gene'");
}

TEST_CASE("all the unknown seeds are named at once, and no part of one becomes a seed") {
  std::string text = "TP53\ntp53\nHeat wave\nSmith, K\ntp53\n";
  for (int i = 0; i < 20; ++i) text += "no" + std::to_string(i) + '\n';
  for (const std::string part :
       {"'tp53'; did you mean 'TP53'?", "'Heat wave'", "'Smith, K'", "'no19'", "lacks 23 seeds"}) {
    CHECK_FAILS(seeds_read_from(text), kith::unknown_vertex, part);
    CHECK_THAT(seeds_read_from(text, true), says(part) && says("TP53|no vertex"));
  }
}

TEST_CASE("a table gives its only column of names, and is refused if that is in doubt") {
  for (const char* text :
       {"TP53\t0.5\nBRCA1\t2\n", ",gene\n0,TP53\n1,BRCA1\n", "Gene;log2FC\nTP53;0,5\nBRCA1;2\n",
        "\"\",\"x\"\n\"1\",\"TP53\"\n\"2\",\"BRCA1\"\n"})
    CHECK(seeds_read_from(text).starts_with("TP53|BRCA1|"));
  CHECK_FAILS(seeds_read_from("BRCA\t1\nTP53\t2\n"), kith::unknown_vertex, "BRCA");
  CHECK_FAILS(seeds_read_from("TP53\tHeat\nBRCA1\tHeat\n", true), kith::parse_error, ":1: several");
  CHECK_FAILS(seeds_read_from("TP53\nHeat, wet\n", true), kith::parse_error, ":2: several");
  CHECK_FAILS(seeds_read_from(",gene\n0,TP53\n1,BRCA1\n", true, kith::vertex_names::numbered(3)),
              kith::parse_error, "several columns");
}
