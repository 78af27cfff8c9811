#include <array>
#include <ranges>
#include <string>

#include <kith/core/name_table.hpp>

#include "support/catch.hpp"

namespace {

enum class test_tint { red, dark_blue, green, unnamed };

// The rows are in neither the order of the values nor that of the names.
constexpr std::array<kith::named_value<test_tint>, 3> tint_rows = {
    {{"green", test_tint::green}, {"red", test_tint::red}, {"dark-blue", test_tint::dark_blue}}};
constexpr kith::name_table<test_tint> tint_names("tint", tint_rows);

static_assert(std::ranges::contiguous_range<kith::name_table<test_tint>>);
static_assert(tint_names[test_tint::dark_blue] == "dark-blue");

}  // namespace

TEST_CASE("a name table translates both ways, and lists its rows in order") {
  std::string listed;
  for (const auto& [name, value] : tint_names) {
    CHECK(tint_names.parse(name) == value);
    CHECK(std::string(tint_names[value]) == std::string(name));
    listed.append(name).append(";");
  }
  CHECK(listed == "green;red;dark-blue;");
}

TEST_CASE("a name table refuses an unknown name, and lists the known ones") {
  CHECK(support::message_of<kith::argument_error>([] { return tint_names.parse("pink\n"); }) ==
        R"(no tint is named 'pink\x0a'; the names are green, red, dark-blue)");
  for (const char* almost : {"", "Red", "re", "red ", "dark_blue"})
    CHECK_FAILS(tint_names.parse(almost), kith::argument_error, "no tint is named");
}

TEST_CASE("a name table refuses a value that it does not have") {
  CHECK_FAILS(tint_names[test_tint::unnamed], kith::argument_error, "not a known tint");
}
