#!/usr/bin/env bash
# manual.sh COMPILER FLAG...: the manual's C++ compiles, and its links lead somewhere.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

for page in README.md docs/*.md; do
  sed '/^```./,/^```$/d' "$page" | { grep -oP '\]\(\K[^)]+' || true; } | while IFS='#' read -r file heading; do
    target=$page
    [[ -z $file ]] || target=$(dirname "$page")/$file
    [[ -e $target ]] && { [[ -z $heading ]] ||
      sed -n 's/^#\+ //p' "$target" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9\n-' | grep -x "$heading" >/dev/null; } ||
      { echo "$page links to $file#$heading, which is not there" >&2 && exit 1; }
  done
done

# Each block is the body of a function, which may use these names.
awk 'BEGIN {
  print "#include <fstream>\n#include <iostream>\n#include <kith/kith.hpp>\n#include <kith/learn/svm.hpp>"
  print "#include <kith/distributed/mpi_batch.hpp>\n#include <kith/distributed/store.hpp>"
  print "extern kith::network net; extern kith::csr_graph graph;"
  print "extern std::vector<kith::vertex> seeds; extern kith::cover truth, known_communities;"
}
/^```cpp/ { inside = 1; printf "void block_%d() {\n#line %d \"%s\"\n", ++blocks, FNR + 1, FILENAME; next }
/^```/ && inside { inside = 0; print "}" }
inside
END { if (blocks == 0) print "#error the manual has no code" }' docs/*.md |
  "$@" -std=c++20 -DKITH_COMPILED -Iinclude -fsyntax-only -x c++ -
