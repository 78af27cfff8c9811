#!/usr/bin/env bash
# answers.sh KITH FOLDER: the tool, with the saved model, gives the answers that it gave in 0.1.
set -euo pipefail
readonly tool=$1 saved=$2
asked=0
wrong=0

while read -r -u 3 graph seeds; do
  query=("$saved/planted.tsv" --model "$saved/trained.model")
  [[ $graph == unweighted ]] || query+=(--weighted)
  for seed in ${seeds//,/ }; do query+=(--seed "$seed"); done
  expected=$(awk -v graph="$graph" -v seeds="$seeds" \
    '$1 == graph && $2 == seeds { print $3, $4 }' "$saved/answers.tsv")
  members=$("$tool" find "${query[@]}" | tr '\t' '\n' | sort)
  confidences=$("$tool" rank "${query[@]}" --method auto)

  asked=$((asked + 1))
  if [[ $members != "$(cut -d ' ' -f 1 <<<"$expected" | sort)" ]]; then
    echo "$graph, seeds $seeds: the members differ" >&2
    wrong=$((wrong + 1))
  elif ! LC_ALL=C awk 'NR == FNR { found[$1] = $2; next }
      !(found[$1] ~ /^[0-9]/ && found[$1] > $2 - 0.001 && found[$1] < $2 + 0.001) { exit 1 }' \
    <(echo "$confidences") <(echo "$expected"); then
    echo "$graph, seeds $seeds: the confidences differ" >&2
    wrong=$((wrong + 1))
  fi
done 3< <(tail -n +2 "$saved/answers.tsv" | cut -f 1,2 | uniq)
((asked == 11 && wrong == 0))
