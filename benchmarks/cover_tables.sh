#!/usr/bin/env bash
# Scores the whole-graph methods on the real graphs in $KITH_DATA, and prints one table for each of
# four measures. docs/covers.md shows the mean continuous recall and precision from these tables.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../cmake/setup.sh"

readonly data=${KITH_DATA:-$root/../shared/data} kith=${KITH:-$root/build/kith}
readonly -a sets=(amazon citeseer com-dblp ego-facebook email-eu-core football polbooks wikispeedia
  yeast-krogan)
readonly -a methods=(auto comps-mod im-mod mod-mod mod-lc mod-np demon link-communities
  clique-percolation infomap louvain)
[[ -n ${KITH-} ]] || "$root/examples/run.sh" --version >&2
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

for method in "${methods[@]}"; do
  for set in "${sets[@]}"; do
    "$kith" cover "$data/$set/edges.txt" --method "$method" -o "$work/found"
    "$kith" compare "$work/found" "$data/$set/communities.txt" --min-size 3 \
      --community-format lines -o "$work/$method $set"
  done
done

for measure in continuous_recall binary_recall continuous_precision binary_precision; do
  printf '\n| %s |' "${measure/_/ }"
  printf ' %s |' "${sets[@]}" Mean
  printf '\n|'
  printf ' --- |%.0s' "$measure" "${sets[@]}" Mean
  for method in "${methods[@]}"; do
    printf '\n| `%s` |' "$method"
    awk -v measure=$measure '$1 == measure { printf " %.2f |", $2; sum += $2; count++ }
      END { printf " %.2f |", sum / count }' "${sets[@]/#/$work/$method }"
  done
  echo
done
