#include <cmath>
#include <cstdint>
#include <limits>
#include <string>

#include <kith/core/text.hpp>

#include "support/catch.hpp"

TEST_CASE("a number is written as the shortest text that reads back the same") {
  CHECK(kith::to_text(0.1) == "0.1");
  CHECK(kith::to_text(0.1F) == "0.1");
  CHECK(kith::to_text(0.1 + 0.2) == "0.30000000000000004");
  CHECK(kith::to_text(3.0) == "3");
  CHECK(kith::to_text(1e100) == "1e+100");
  CHECK(kith::to_text(std::numeric_limits<std::int64_t>::min()) == "-9223372036854775808");

  using limits = std::numeric_limits<double>;
  for (const double value : {1.0 / 3, limits::lowest(), -limits::min(), limits::infinity()})
    CHECK(kith::parse_number<double>(kith::to_text(value)) == value);
}

TEST_CASE("a number is parsed with a sign, a point and an exponent") {
  CHECK(kith::parse_number<int>("-12") == -12);
  CHECK(kith::parse_number<unsigned>("+12") == 12U);
  CHECK(kith::parse_number<int>("010") == 10);
  CHECK(kith::parse_number<double>("+2.5e-1") == 0.25);
  CHECK(std::isnan(kith::parse_number<double>("nan").value_or(0)));
  CHECK(kith::parse_number<int>(std::string_view("123", 2)) == 12);
}

TEST_CASE("a text that is not exactly one number is not parsed") {
  for (const char* text : {"", "+", "-", " 1", "1 ", "1x", "1,5", "0x10", "++1", "+-1", "-+1"}) {
    CAPTURE(text);
    CHECK_FALSE(kith::parse_number<int>(text).has_value());
    CHECK_FALSE(kith::parse_number<double>(text).has_value());
  }
}

TEST_CASE("a number that does not fit its type is not parsed") {
  CHECK(kith::parse_number<std::uint16_t>("65535") == 65535);
  CHECK_FALSE(kith::parse_number<std::uint16_t>("65536").has_value());
  CHECK_FALSE(kith::parse_number<unsigned>("-1").has_value());
  CHECK_FALSE(kith::parse_number<int>("1.5").has_value());
  CHECK_FALSE(kith::parse_number<float>("1e39").has_value());
}

TEST_CASE("a quoted text has its control characters escaped, and keeps all others") {
  CHECK(kith::in_quotes("") == "''");
  CHECK(kith::in_quotes("caf\xC3\xA9 ~") == "'caf\xC3\xA9 ~'");
  CHECK(kith::in_quotes(std::string("\0\n\x1F\x7F", 4)) == R"('\x00\x0a\x1f\x7f')");
}

TEST_CASE("a quoted text is cut after 80 bytes, and never inside a character") {
  const std::string full(80, 'a');
  CHECK(kith::in_quotes(full) == "'" + full + "'");
  CHECK(kith::in_quotes(full + "b") == "'" + full + "...'");

  const std::string euro = "\xE2\x82\xAC";
  CHECK(kith::in_quotes(full.substr(2) + euro) == "'" + full.substr(2) + "...'");
  CHECK(kith::in_quotes(full.substr(3) + euro + "b") == "'" + full.substr(3) + euro + "...'");
}
