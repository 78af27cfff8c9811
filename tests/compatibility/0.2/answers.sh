#!/usr/bin/env bash
# answers.sh KITH FOLDER: the tool, with the saved model and survey, gives the members that it gave in 0.2.
set -euo pipefail
readonly tool=$1 saved=$2
asked=0
wrong=0

while read -r -u 3 survey seeds; do
  query=("$saved/../0.1/planted.tsv" --weighted --model "$saved/trained.model")
  if [[ $survey == none ]]; then query+=(--survey none); else query+=(--survey "$saved/$survey"); fi
  for seed in ${seeds//,/ }; do query+=(--seed "$seed"); done
  expected=$(awk -v survey="$survey" -v seeds="$seeds" \
    '$1 == survey && $2 == seeds { print $3 }' "$saved/answers.tsv" | sort)
  asked=$((asked + 1))
  if [[ $("$tool" find "${query[@]}" | tr '\t' '\n' | sort) != "$expected" ]]; then
    echo "survey $survey, seeds $seeds: the members differ" >&2
    wrong=$((wrong + 1))
  fi
done 3< <(tail -n +2 "$saved/answers.tsv" | cut -f 1,2 | uniq)
((asked == 8 && wrong == 0))
