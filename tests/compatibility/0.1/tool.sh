#!/usr/bin/env bash
# tool.sh KITH FOLDER STORE: what a user of 0.1 ran. It prints only what no release may change.
set -euo pipefail
readonly tool=$1 saved=$2 store=$3
kith() { "$tool" "$@"; }

kith convert "$saved/graph.kith" --weighted --verify -o weighted.tsv
kith convert weighted.tsv -o graph.tsv
cat weighted.tsv
kith store export "$store" --to edge-list | diff - weighted.tsv
kith info "$store" --json | grep -E '"(vertices|edges)"'
printf 'a\tb\tc\td\ne\tf\tg\th\n' >truth.tsv
printf 'a\nh\n' >queries.tsv

kith find graph.tsv --seed a --seed b --model "$saved/trained.model" | cut -f 1,2
kith find graph.tsv --queries queries.tsv --method bme0b --max-size 4 --threads 1
kith find "$store" --weighted --seed h --method pagerank --steps 3 --damping 0.8
kith rank graph.tsv --seed a --method nbp --alpha 0.5 --beta 0 --length 2 --delta 1 --top 3
kith ego graph.tsv --seed d --method ioloco --min-size 3
kith cover graph.tsv --method louvain --resolution 1 --random-seed 2 -o found.tsv
kith compare found.tsv truth.tsv --json | grep '"f1"'
kith evaluate graph.tsv truth.tsv --method luo --protocol members --seeds 2 | cut -f 1,2
kith features graph.tsv truth.tsv | cut -f 1-3
kith roundness graph.tsv truth.tsv >/dev/null
kith train graph.tsv truth.tsv --start "$saved/trained.model" -o again.model
kith draw graph.tsv --communities truth.tsv -o picture.svg
kith generate gnm --vertices 4 --edges 6
kith links graph.tsv --metric cn --top 2

printf 'user,item,rating\nb,tea,4\nc,tea,2\n' >ratings.csv
kith recommend graph.tsv ratings.csv --seed a --method first-circle
printf 'from,to,date\na,b,01/02/2024\nb,c,02/02/2024\n' >events.csv
kith forecast events.csv --time-format day-first --period 1d --method last --interactions
kith churn events.csv --time-format day-first --period 1d --attributes | cut -f 1-4
