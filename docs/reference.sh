#!/usr/bin/env bash
# reference.sh [OUTPUT_DIR]: builds the API reference in OUTPUT_DIR/html. The default OUTPUT_DIR is
# build/reference. It needs Doxygen 1.9.2 or later, and Python 3.9 or later.
#
# It fails if a public name or header has no comment, or if Doxygen warns of anything, such as a
# broken link. The pages are written even then. DOXYGEN names another Doxygen program to use.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
doxygen=${DOXYGEN:-doxygen}
if (($# > 1)) || [[ ${1-} == -* ]]; then
  echo "usage: docs/reference.sh [OUTPUT_DIR]" >&2
  exit 2
fi
for program in "$doxygen" python3; do
  if ! command -v "$program" >/dev/null; then
    echo "The API reference needs the program $program, which was not found." >&2
    exit 2
  fi
done

mkdir -p "${1:-$root/build/reference}"
output=$(cd "${1:-$root/build/reference}" && pwd)
# Doxygen leaves old files in place, so the check must read XML from a new folder.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cd "$root"
version=$(sed -n 's/.* version = "\(.*\)";/\1/p' include/kith/core/version.hpp)
"$doxygen" - <<END
@INCLUDE = docs/Doxyfile
PROJECT_NUMBER = $version
OUTPUT_DIRECTORY = "$output"
XML_OUTPUT = "$scratch/xml"
WARN_LOGFILE = "$scratch/problems"
END
python3 -B docs/undocumented.py "$scratch/xml" >>"$scratch/problems"

if [[ -s $scratch/problems ]]; then
  cat "$scratch/problems" >&2
  echo "The API reference has the problems that are listed above." >&2
  exit 1
fi
echo "The API reference starts at $output/html/index.html"
