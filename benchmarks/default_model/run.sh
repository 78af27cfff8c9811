#!/usr/bin/env bash
# Learns the default model again, from generated graphs and the real ones in $KITH_DATA, and rewrites
# its header. With --held-out, learns instead a model without each family of real graphs, keeps
# those in build/held-out, and prints how they do on the graphs that they have not seen.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../../cmake/setup.sh"

if (($# > 1)) || [[ ${1---held-out} != --held-out ]]; then
  echo "usage: $0 [--held-out]" >&2
  exit 2
fi
need_packages "${tool_packages[@]}"
configure "$root/build" -DCMAKE_BUILD_TYPE=Release -DKITH_BUILD_EXAMPLES=ON
build "$root/build" default_model
readonly program=$root/build/benchmarks/default_model/default_model
readonly data=${KITH_DATA:-$root/../shared/data}
if (($# == 0)); then
  exec "$program" learn "$data" "$root/include/kith/local/detail/find/model/default_weights.hpp"
fi
for job in hold-out score score-steering score-trained; do
  "$program" "$job" "$data" "$root/build/held-out"
done
