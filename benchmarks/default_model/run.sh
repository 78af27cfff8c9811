#!/usr/bin/env bash
# Builds the trainer that README.md describes, and runs it.
#   run.sh             learns the built-in model again from the sets in $KITH_DATA
#   run.sh --graphs    writes only the fingerprints of those sets again
#   run.sh --held-out  learns a model without each family of those sets, and scores it on that family
#   run.sh JOB ...     passes its arguments to the trainer
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../../cmake/setup.sh"

need_packages "${tool_packages[@]}"
configure "$root/build" -DCMAKE_BUILD_TYPE=Release -DKITH_BUILD_EXAMPLES=ON
build "$root/build" default_model
readonly program=$root/build/benchmarks/default_model/default_model
readonly -a sets=(--data "${KITH_DATA:-$root/../shared/data}"
  --sets "$root/benchmarks/default_model/sets.tsv")
readonly model=$root/include/kith/local/detail/find/model
(($# > 0)) || exec "$program" header "$model/default_weights.hpp" "${sets[@]}"
[[ $* != --graphs ]] || exec "$program" graphs "$model/training_graphs.hpp" "${sets[@]}"
[[ $* == --held-out ]] || exec "$program" "$@"
for job in hold-out score score-joined score-steering score-trained score-trust; do
  "$program" "$job" "$root/build/held-out" "${sets[@]}"
done
