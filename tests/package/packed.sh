#!/usr/bin/env bash
# packed.sh BUILD COMPILER: packs a build, and works from the packages outside the checkout.
set -euo pipefail
readonly build=$1 compiler=$2
source "$(dirname "${BASH_SOURCE[0]}")/workplace.sh"

cpack --config "$build/CPackConfig.cmake" -B packages
mkdir -p prefix examples/data
tar -xzf packages/kith-*.tar.gz -C prefix --strip-components=1
cp "$root/examples/data/karate.tsv" examples/data
cp "$root/examples/own_graph.cpp" .
[[ $(ls prefix/bin) == kith ]] || fail "the archive must hold the tool, and no other program"

ask() {
  "$1/bin/kith" find examples/data/karate.tsv --seed 1 --seed 2 --seed 4 | xargs
}
found=$(ask prefix)
[[ " $found " == " 1 2 4 "* && " $found " == *" 8 "* && " $found " != *" 34 "* ]] ||
  fail "the tool did not find the instructor's club, but: $found"

flags=$(PKG_CONFIG_PATH=$work/prefix/share/pkgconfig:${PKG_CONFIG_PATH-} pkgconf --cflags kith)
[[ $flags == *"$work/prefix/"* ]] || fail "pkg-config does not lead to the moved headers: $flags"
# shellcheck disable=SC2086
"$compiler" -std=c++20 $flags own_graph.cpp -o own_graph
[[ $(./own_graph | xargs) == "cello violin bass viola harp" ]] || fail "the library found another community"

if command -v dpkg-shlibdeps >/dev/null; then
  dpkg-deb --extract packages/kith_*.deb debian
  diff -r prefix debian/usr || fail "the two packages hold different files"
  [[ $(ask debian/usr) == "$found" ]] || fail "the Debian package's tool disagrees"
  needs=$(dpkg-deb --field packages/kith_*.deb Depends)
  [[ $needs == *libeigen3-dev* && $needs == *libhiredis* && $needs != *mpi* ]] ||
    fail "the Debian package has the wrong dependencies: $needs"
fi
