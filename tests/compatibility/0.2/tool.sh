#!/usr/bin/env bash
# tool.sh KITH FOLDER STORE: what a user of 0.2 ran. It prints only what no release may change.
set -euo pipefail
readonly tool=$1 saved=$2
kith() { "$tool" "$@"; }

kith convert "$saved/../0.1/graph.kith" --weighted -o graph.tsv
printf 'a\tb\tc\td\ne\tf\tg\th\n' >truth.tsv
printf 'a\nh\n' >groups.tsv
printf 'b\nc\n' >pool.tsv
printf 'a\t1\nh\t9\n' >weights.tsv

kith survey graph.tsv -o graph.survey
kith find graph.tsv --seed a --survey graph.survey --size 4 | awk '{ print $1, NF }'
kith find graph.tsv --seed a --survey none --about 4 --model "$saved/trained.model" | cut -f 1
kith find graph.tsv --seed a --levels 2 | cut -f 1 | uniq
kith find graph.tsv --seed a --yes b --no c --exclude d --trust-seeds | tr '\t' '\n' | grep '[a-d]'
kith find graph.tsv --seed a --seed b --split | head -n 1 | cut -f 1
kith find graph.tsv --seed a --method pagerank --among pool.tsv
kith find graph.tsv --seed a --method luo --max-size 2 --table
kith rank graph.tsv --seed a --seed h --seed-weight 1,9 --method push --top 1 | cut -f 1
kith rank graph.tsv --seed a --seed h --seed-weights weights.tsv --method push --top 1 | cut -f 1
kith cover graph.tsv --method leiden -o found.tsv
kith compare found.tsv truth.tsv --json | grep '"f1"'
kith evaluate graph.tsv truth.tsv --protocol questions --feedback 1 | cut -f 1

kith info graph.tsv --min-weight 1 --json | grep '"edges"'
printf 'user,item\n1,1\n1,2\n2,1\n' >bought.csv
kith info bought.csv --bipartite --json | grep '"vertices"'
printf 'a pp b c\n' >net.sif
kith convert net.sif --format sif -o net.tsv
cat net.tsv
tar -czf both.tar.gz net.tsv graph.tsv
kith info both.tar.gz --entry net.tsv --max-expansion 100 --json | grep '"edges"'
