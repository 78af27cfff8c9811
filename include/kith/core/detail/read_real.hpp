// Converts text to float or double with the C library, for a standard library such as libc++ whose
// std::from_chars cannot. It accepts the same texts as std::from_chars.
#pragma once

#include <cerrno>
#include <cmath>
#include <concepts>
#include <cstdlib>
#include <locale>
#include <optional>
#include <string>
#include <string_view>

namespace kith::detail {

// libc++ declares newlocale and strtod_l on every system. MinGW lacks them, and needs neither.
#if defined(_LIBCPP_VERSION) || !defined(_WIN32)

/// The number that the whole of `given` spells, if it spells one in T's range.
template <std::floating_point T>
std::optional<T> read_real(std::string_view given) {
  // The C library would also take spaces, a plus sign and hexadecimal numbers.
  if (given.empty() || given[0] <= ' ' || given[0] == '+' ||
      given.substr(0, 3).find_first_of("xX") != std::string_view::npos)
    return std::nullopt;
  static auto* const classic = newlocale(LC_ALL_MASK, "C", nullptr);
  const std::string text(given);
  char* end = nullptr;
  errno = 0;
  const auto value =
      static_cast<T>(std::same_as<T, float> ? double{strtof_l(text.c_str(), &end, classic)}
                                            : strtod_l(text.c_str(), &end, classic));
  const bool is_out_of_range = errno == ERANGE && (value == 0 || std::isinf(value));
  if (is_out_of_range || end != text.c_str() + text.size()) return std::nullopt;
  return value;
}

#endif

}  // namespace kith::detail
