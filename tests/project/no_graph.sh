#!/usr/bin/env bash
# no_graph.sh COMPILER FLAG...: a type that is no graph gets a short error that names the cure.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
if message=$("$@" -std=c++20 -Iinclude -fsyntax-only -x c++ - 2>&1 <<'END'
#include <kith/local/find.hpp>
struct table {};
int main() { kith::find_community(table(), {0}); }
END
); then
  echo "it compiled" >&2
  exit 1
fi
echo "$message"
[[ $message == *graph_traits* && $message != */usr/include/* ]] && (($(wc -l <<<"$message") <= 20))
