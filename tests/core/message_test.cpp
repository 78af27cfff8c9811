#include <kith/core/detail/option.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/core/message.hpp>

#include "support/catch.hpp"

namespace {

std::string as_assignments(const kith::message& text) {
  return text.reworded([](const kith::option_setting& option) {
    return '<' + option.name + '=' + option.value + '>';
  });
}

}  // namespace

TEST_CASE("only a message's options are reworded, whatever a user's text in it looks like") {
  using kith::detail::option;
  const kith::message text = "'option `skip`' is odd; " + option("min_weight", 0) + " or " +
                             kith::detail::enum_option("format", "graph_format", "edge-list") +
                             ", then " + option("separator", '\t');
  CHECK(text.text() ==
        "'option `skip`' is odd; option `min_weight = 0` or option `format = "
        "graph_format::edge_list`, then option `separator = '\\t'`");
  const kith::parse_error error("option `a`.tsv", 3, text);
  CHECK(error.file() == "option `a`.tsv");
  CHECK(as_assignments(error.problem()) ==
        "option `a`.tsv:3: 'option `skip`' is odd; <min_weight=0> or <format=edge-list>, then "
        "<separator=\t>");
}

TEST_CASE("an option that is out of range is carried with its value") {
  try {
    kith::detail::require_fraction("damping", 1.5);
    FAIL("nothing was thrown");
  } catch (const kith::argument_error& error) {
    CHECK(as_assignments(error.problem()) == "<damping=1.5> must be above 0 and below 1, not 1.5");
    CHECK(error.problem().options().at(0).is_at_fault);
  }
}

TEST_CASE("notes keep their options when lists are joined") {
  kith::note_list first = std::vector<std::string>{"plain"};
  kith::note_list second;
  second.add("use " + kith::detail::option("header", true));
  first.add(second);
  CHECK(first == std::vector<std::string>{"plain", "use option `header = true`"});
  CHECK(as_assignments(first.message_of(first[0])) == "plain");
  CHECK(as_assignments(first.message_of(first[1])) == "use <header=true>");
}
