#include <bit>
#include <charconv>
#include <clocale>
#include <cstdio>

#include <kith/core/detail/random.hpp>
#include <kith/core/detail/read_real.hpp>
#include <kith/core/text.hpp>

#include "support/catch.hpp"

using kith::detail::read_real;

TEST_CASE("a decimal half-way between two doubles goes to the even one") {
  CHECK(read_real<double>("9007199254740993") == 0x1p53);
  CHECK(read_real<double>("9007199254740995") == 0x1p53 + 4);
  CHECK(read_real<double>("9007199254740993.001") == 0x1p53 + 2);
  CHECK(read_real<double>("4503599627370496.5") == 0x1p52);
  CHECK(read_real<double>("9007199254740993." + std::string(900, '0') + "1") == 0x1p53 + 2);
  // Through a double, this would be rounded twice and give 1.
  CHECK(read_real<float>("1.000000059604644776") == 0x1.000002p0F);
}

TEST_CASE("every double reads back from its text") {
  kith::detail::random_source random(2);
  for (int i = 0; i < 100'000; ++i) {
    const double value =
        i % 2 == 0 ? random.fraction() : std::bit_cast<double>(random.below(~std::uint64_t{0}));
    const std::string text = kith::to_text(value);
    if (std::isnan(value)) continue;
    if (read_real<double>(text) != value) FAIL(text);
    if (kith::parse_number<double>(text) != value) FAIL(text);
  }
}

TEST_CASE("only a whole number in range is read") {
  for (const char* text : {"",
                           "-",
                           ".",
                           "e5",
                           "1e",
                           "1e+",
                           "1,5",
                           " 1",
                           "1 ",
                           "0x10",
                           "-0X1",
                           "\t1",
                           "--1",
                           "1.2.3",
                           "1e309",
                           "1e-400",
                           "1e99999999999999999999",
                           "infin",
                           "nan(",
                           "nan(a b)"}) {
    CAPTURE(text);
    CHECK(!read_real<double>(text));
    CHECK(!kith::parse_number<double>(text));
  }
  CHECK(!read_real<double>("+1"));
  CHECK(read_real<double>(".5") == 0.5);
  CHECK(read_real<double>("-5.E+1") == -50);
  CHECK(read_real<double>("0e99999999999999999999") == 0);
  CHECK(read_real<double>("5e-324") == std::numeric_limits<double>::denorm_min());
  CHECK(read_real<double>("-Infinity") == -std::numeric_limits<double>::infinity());
  CHECK(std::signbit(read_real<double>("-0").value()));
  CHECK(std::isnan(read_real<double>("NaN(1_a)").value()));
  CHECK(!read_real<float>("9999999999999999999e27"));
}

TEST_CASE("a locale with a decimal comma changes no number") {
  if (std::setlocale(LC_NUMERIC, "de_DE.UTF-8") == nullptr) {
    if (std::getenv("CI") != nullptr) FAIL("the locale de_DE.UTF-8 is missing");
    std::puts("SKIPPED: the locale de_DE.UTF-8 is not installed");
    return;
  }
  CHECK(read_real<double>("1.5") == 1.5);
  CHECK(read_real<double>("1.5e100") == 1.5e100);
  CHECK(!read_real<double>("1,5e100"));
  std::setlocale(LC_NUMERIC, "C");
}
