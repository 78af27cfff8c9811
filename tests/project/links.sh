#!/usr/bin/env bash
# links.sh: the manual's links lead somewhere.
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
