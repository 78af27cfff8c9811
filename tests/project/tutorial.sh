#!/usr/bin/env bash
# tutorial.sh KITH: each command of the tutorial prints what the page shows.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
shown=$(sed -n '/^```console/,/^```$/{/^```/!p}' docs/tutorial.md)
[[ -n $shown ]]
diff <(echo "$shown") <(grep '^\$ ' <<<"$shown" | while IFS= read -r line; do
  echo "$line"
  bash -c "\"\$0\" ${line#'$ build/kith'}" "$1"
done)
