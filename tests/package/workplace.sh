# shellcheck shell=bash
# Moves a package test into a temporary directory, which is removed when it ends.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit

fail() {
  echo "$1" >&2
  exit 1
}

# install_kith [CMAKE OPTION...]: installs the library into prefix, and leaves no source behind.
install_kith() {
  copy_source
  cmake -S source -B source-build "$@"
  cmake --install source-build --prefix staged
  mv staged prefix # An installed package can be moved.
  rm -r source source-build
}

copy_source() {
  mkdir source
  cp -r "$root"/{CMakeLists.txt,LICENSE,cmake,include,examples,tests,benchmarks} source
}
