#!/usr/bin/env bash
# reference.sh: docs/reference.sh accepts a documented header, and fails if any comment is removed.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

project="$work/a project"
mkdir -p "$project/docs" "$project/include/kith/core/detail"
cd "$project"
cp "$root"/docs/{Doxyfile,reference.sh,undocumented.py} docs
cp "$root/include/kith/core/version.hpp" include/kith/core
echo '/** @mainpage A sample */' >docs/reference.dox
echo 'namespace kith::detail { struct private_type {}; }' >include/kith/core/detail/private.hpp

# Each comment is the text that the report must contain when that comment is missing.
cat >"$work/sample.hpp" <<'END'
/// @file
#pragma once
/// KITH_MACRO
#define KITH_MACRO 1
/// function outside
void outside();
namespace kith {
namespace detail {
template <class T>
inline constexpr bool private_trait = false;
void private_function();
}  // namespace detail
/// namespace kith::inner
namespace inner {
/// kith::inner::deep
void deep();
}
/// concept kith::small
template <class T>
concept small = sizeof(T) < 8;
/// enum kith::tint
enum class tint {
  red,   ///< enumerator kith::tint::red
  blue,  ///< enumerator kith::tint::blue
};
/// kith::alias
using alias = int;
/// kith::alias_template
template <small T>
using alias_template = T;
/// kith::constant
inline constexpr int constant = 1;
/// kith::overloaded
void overloaded(int value);
/// kith::overloaded
void overloaded(double value);
/// kith::constrained
template <small T>
  requires requires(T value) { value + 1; }
T constrained(T value) { return value; }
/// struct kith::plain
struct plain {
  int field = 0;  ///< kith::plain::field
  /// struct kith::plain::nested
  struct nested {};
  /// kith::plain::operator==
  friend bool operator==(const plain&, const plain&) = default;
};
template <>
inline constexpr bool detail::private_trait<plain> = true;
/// class kith::box
template <class T>
class box {
 public:
  /// kith::box::value_type
  using value_type = T;
  /// kith::box::side
  enum class side {
    top,  ///< enumerator kith::box::side::top
  };
  /// kith::box::box
  box() = default;
  /// kith::box::box
  explicit box(T value);
  /// kith::box::box
  box(const box&) = delete;
  /// kith::box::~box
  ~box();
  /// kith::box::make
  static box make();
  /// kith::box::operator bool
  explicit operator bool() const;
  /// kith::box::size
  [[nodiscard]] int size() const
    requires small<T>
  {
    return 1;
  }

 protected:
  /// kith::box::for_derived
  void for_derived();

 private:
  friend struct plain;
  enum class private_enum { one };
  struct private_struct {
    int field;
  };
  /// kith::box::swap
  friend void swap(box& a, box& b) {}
  T private_field_;
};
/// class kith::box< plain >
template <>
class box<plain> {};
/// kith::box
box(const char*) -> box<int>;
}  // namespace kith
END
sed -i '1a /// this header' "$work/sample.hpp"

# build EDIT: builds the reference of the sample, after the sed command EDIT has changed it.
build() {
  sed "$1" "$work/sample.hpp" >include/kith/sample.hpp
  bash docs/reference.sh "$work/the pages" >"$work/log" 2>&1
}

must_fail() {
  if build "$1" || ! grep -qF -- "$2" "$work/log"; then
    cat "$work/log" >&2
    echo "After the edit $1, the reference did not fail with: $2" >&2
    exit 1
  fi
}

build '' || { cat "$work/log" >&2 && exit 1; }
test -s "$work/the pages/html/index.html"

must_fail 1,2d 'this header'
must_fail '1,2d; /^\/\/\/ function outside/d' 'function outside'
must_fail 's|/// kith::alias$|/// See #no_such_name.|' no_such_name
grep -n '///' "$work/sample.hpp" | tail -n +2 | while IFS=: read -r line text; do
  must_fail "${line}s|///.*||" "${text#*///* }"
done
