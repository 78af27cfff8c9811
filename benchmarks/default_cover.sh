#!/usr/bin/env bash
# Prints the F1 of the default of kith cover, of Leiden and of Infomap on the 31 real graphs in
# $KITH_DATA. docs/covers.md shows the means.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../cmake/setup.sh"

readonly data=${KITH_DATA:-$root/../shared/data} kith=${KITH:-$root/build/kith}
[[ -n ${KITH-} ]] || "$root/examples/run.sh" --version >&2
found=$(mktemp)
trap 'rm "$found"' EXIT

printf 'set\tauto\tleiden\tinfomap\n'
grep -v '^#' "$root/benchmarks/default_model/sets.tsv" | while read -r set _; do
  printf '%s' "$set"
  for method in auto leiden infomap; do
    "$kith" cover "$data/$set/edges.txt" --method $method > "$found"
    "$kith" compare "$found" "$data/$set/communities.txt" --community-format lines |
      awk '$1 == "f1" { printf "\t%.3f", $2 }'
  done
  echo
done | awk '{ print; for (i = 2; i <= 4; ++i) sum[i] += $i }
  END { printf "mean\t%.3f\t%.3f\t%.3f\n", sum[2] / NR, sum[3] / NR, sum[4] / NR }'
