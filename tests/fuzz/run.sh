#!/usr/bin/env bash
# Fuzzes every parser. Arguments go to libFuzzer, as in: tests/fuzz/run.sh -max_total_time=600
# The corpus and any findings stay in build/fuzz.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../../cmake/setup.sh"

need_packages "${test_packages[@]}" clang-16 libclang-rt-16-dev
directory=$root/build/fuzz
configure "$root/build" -DCMAKE_BUILD_TYPE=Release -DKITH_BUILD_EXAMPLES=ON
build "$root/build" kith_tool
configure "$directory" -DCMAKE_CXX_COMPILER=clang++-16 -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_CXX_FLAGS="-O1 -gline-tables-only" -DKITH_BUILD_TESTS=ON -DKITH_SANITIZE=ON
build "$directory" kith_fuzz
cd "$directory"

# seed NAME READER: standard input becomes a start for that reader, and for recognition by content.
seed() {
  cat >start
  { printf "\\x$(printf %x "$2")\\x01" && cat start; } >"corpus/$1"
  { printf '\x00\x00' && cat start; } >"corpus/$1-unknown"
}

mkdir -p corpus
reader=0
for format in edge-list csv adjacency-list matrix-market metis pajek gml graphml gexf dot snapshot; do
  weights=(--weighted)
  [[ $format != adjacency-list ]] || weights=()
  reader=$((reader + 1))
  printf '1\ta\t2\na\tb c\t3\n' | ../kith convert - "${weights[@]}" --to $format 2>/dev/null |
    seed $format $reader
done
printf 'Title\nSource;Target;Weight\n"a";b;1,5\n' | seed table 1
printf 'a b\n' | gzip | seed gzip 1
printf '*Vertices 2\n*Matrix\n0 1\n1 0\n*Edgeslist\n1 2\n' | seed sections 6
printf 'node,community\na,1\n2,1\n' | seed communities 12
printf '0\ta\t1\n' | seed trials 13
printf 'a\t0.5\n' | seed ranking 14
printf 'kith-model\t1\nguess/bias\t0.1\n' | seed model 15
printf 'From,To,Date\na,b,31 Mar 2024 2:05 PM +01:00\n' | seed interactions 16
printf 'a 01/02/2024 10:00\nb 13/02/2024\n' | seed visits 17
printf 'user;item;rating\na;x;4,5\n' | seed ratings 18
printf 'a b\n' | ../kith survey - | seed survey 20

(($# > 0)) || set -- -max_total_time=300
exec tests/kith_fuzz corpus -timeout=10 -malloc_limit_mb=500 "$@"
