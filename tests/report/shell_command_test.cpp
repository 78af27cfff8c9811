#include <kith/io/detail/text/encoding.hpp>
#include <kith/report/shell_command.hpp>

#include "report/browser.hpp"
#include "support/reading.hpp"

using namespace support;

TEST_CASE("a command quotes only what needs it") {
  const kith::vertex_names names(std::vector<std::string>{"-x", "Neon", "it's", "tab\t"});
  CHECK(kith::shell_command({{"kith", "find", "my graph", "--model=a=b"}, {1, 0}, {2, 3}, {2, 0.5}},
                            names) ==
        "kith find 'my graph' --model='a=b' --seed=Neon --seed=-x --seed-weight=2 "
        R"sh(--seed-weight=0.5 --exclude='it'\''s' --exclude='tab'"$(printf '\011')")sh");
  CHECK_FAILS(kith::shell_command({.seeds = {9}}, names), kith::unknown_vertex, "9");
  CHECK_FAILS(kith::shell_command({.seeds = {0}, .seed_weights = {1, 2}}, names),
              kith::argument_error, "the number of seed weights");
  CHECK_FAILS(kith::shell_command({{std::string(1, '\0')}}, names), kith::argument_error,
              "zero byte");
}

TEST_CASE("a shell gets every byte of a name from a command, and runs none") {
  std::vector<std::string> texts = hostile_names();
  for (int byte = 1; byte < 256; ++byte) texts.emplace_back(1, static_cast<char>(byte));
  kith::detail::random_source random(1);
  const auto awkward = awkward_names(100, random);
  for (std::size_t v = 0; v < awkward.size(); ++v) texts.emplace_back(awkward[v]);
  const kith::vertex_names names(texts);
  kith::search_command search{argument_printer(), run_of(0, static_cast<vertex>(names.size()))};
  search.words.insert(search.words.end(), texts.begin(), texts.end());
  search.words.emplace_back();
  std::vector<std::string> expected = texts;
  expected.emplace_back();
  for (const vertex v : search.seeds) expected.emplace_back("--seed=") += names[v];
  const std::string command = kith::shell_command(search, names);
  CHECK(kith::detail::is_utf8(command));
  for (const char* program : {"sh", "bash"}) CHECK(arguments_from(program, command) == expected);
}
