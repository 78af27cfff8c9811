#!/usr/bin/env bash
# Learns the default model again, from generated graphs and the real ones in $KITH_DATA, and rewrites
# its header. With --held-out, prints instead how it does on each real graph when learned without it.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../../cmake/setup.sh"

if (($# > 1)) || [[ ${1---held-out} != --held-out ]]; then
  echo "usage: $0 [--held-out]" >&2
  exit 2
fi
need_packages "${tool_packages[@]}"
configure "$root/build" -DCMAKE_BUILD_TYPE=Release -DKITH_BUILD_EXAMPLES=ON
build "$root/build" default_model
exec "$root/build/examples/default_model/default_model" "${KITH_DATA:-$root/../shared/data}" \
  "${1-$root/include/kith/local/detail/learned/default_weights.hpp}"
