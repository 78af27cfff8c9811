#!/usr/bin/env bash
# corpus.sh KITH: starts a corpus for each reader in ./corpus, from what the tool itself writes.
# The tests' own files add the forms that kith reads but never writes. It also makes ./dictionary.
set -euo pipefail
readonly tool=$1
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
readonly root cases=$root/tests/cli/cases
kith() { "$tool" "$@" 2>/dev/null; }

# seed READER...: adds standard input to the corpus of each reader, with its first option off and on.
seed() {
  local reader option
  cat >start
  for reader in "$@"; do
    mkdir -p "corpus/$reader"
    for option in 0 1; do
      { cat start && printf "\\x0$option\\x0$option"; } >"corpus/$reader/start-$(cksum <start | tr ' ' -)-$option"
    done
  done
}

printf '1\ta\t2\na\tb c\t3\n1\tb c\t1\n=x\t=x\t1\n' >graph.tsv
printf '1\ta\na\tb c\n' >groups.tsv
for format in edge-list csv adjacency-list matrix-market metis pajek gml graphml gexf snapshot matrix \
  sif dl node-link cytoscape; do
  for graph in graph.tsv "$cases/numbered.tsv"; do
    kith convert "$graph" --to $format | seed ${format/csv/edge-list} any
  done
  [[ $format == adjacency-list || $format == sif ]] ||
    kith convert graph.tsv --weighted --to $format | seed ${format/csv/edge-list} any
done
for format in gml graphml gexf node-link cytoscape; do
  kith convert graph.tsv --communities groups.tsv --to $format | seed $format communities
done
kith cover "$cases/numbered.tsv" | seed communities
kith ego "$cases/numbered.tsv" --all | seed communities trials
kith rank graph.tsv --seed a | seed ranking
kith train "$cases/base.tsv" "$cases/base-found.tsv" -o start.model && seed model <start.model
kith survey "$cases/base.tsv" | seed survey
printf 'id,team,age,title,likes\n1,red,30.5,Graph cuts,a;b\na,red,,Sparse graph,b\nb c,blue,7,Deep nets,c\n' >people.csv
seed attributes tags <people.csv
kith survey graph.tsv --attributes people.csv | seed attribute-survey
kith links "$cases/numbered.tsv" | seed interactions ratings
for packing in 'cf packed --format=zip' 'cf packed' 'czf packed' 'cjf packed' 'cJf packed' 'cf packed --zstd'; do
  # shellcheck disable=SC2086
  cmake -E tar $packing graph.tsv && seed archives <packed
done

for file in "$cases"/*; do
  case $file in
    *.zip | *.gz | *.bz2 | *.xz | *.zst) seed archives ;;
    *.clu | *.gmt | *.dat | *-found.tsv) seed communities ;;
    *.net | *.paj) seed pajek any communities ;;
    */matrix-*) seed matrix any ;;
    *.adjlist) seed adjacency-list any ;;
    *.json) seed node-link ;;
    *.cyjs) seed cytoscape ;;
    *.sif | *.dl | *.gml | *.graphml) seed "${file##*.}" any ;;
    *) seed edge-list any ;;
  esac <"$file"
done
printf '*Vertices 2 1\n*Matrix\n1\n*Edgeslist\n1 2\n' | seed pajek
printf 'dl nr=1 nc=2 nm=1 format=nl2\nrow labels embedded\ndata:\na 1 2\n!\n' | seed dl
printf 'dl n=2 format=uh diagonal absent labels embedded data: a b a 1 b' | seed dl
printf 'dl n=2 format=nodelist1b data:\n1 2\n1 1\n' | seed dl
printf '%%%%MatrixMarket matrix array real symmetric\n2 2\n0\n1.5\n0\n' | seed matrix-market
printf '%%%%MatrixMarket matrix array integer general\n1 2\n3\n0\n' | seed matrix-market
printf '2 1 111 2\n1 4 5 2 3\n1 4 5 1 3\n' | seed metis
printf "a 2\nb {'weight': 2, 'c': {'d': [1]}}\nc {}\nb 0\n" | seed adjacency-list
printf 'a: b c\nb:\n' | seed adjacency-list
printf 'graph [ node [ id 1 a [ b 2 ] ] ]\ngraph [ ]' | seed gml
printf '<!DOCTYPE g [<!ENTITY e "f">]><graphml><key id="k" for="node"><default>1</default></key>
<graph><node id="&e;"><graph><node id="b"/></graph></node></graph></graphml>' | seed graphml
printf '<gexf><graph><attributes class="node"><attribute id="k" title="t"><default>1</default>
</attribute></attributes><nodes><node id="a"><nodes><node id="b"/></nodes></node></nodes></graph></gexf>' |
  seed gexf
printf '{"nodes":[{"id":"a"},{"id":[0,-1]},{"name":null}],"links":[{"source":0,"target":1},[1,2,3]]}' |
  seed node-link cytoscape
printf '{"graphs":[{"nodes":{"a":{},"b":{}},"edges":[{"source":{"id":"a"},"target":"b"}]}]}' |
  seed node-link cytoscape
printf 'node,community\na,1\n2,1\n' | seed communities
printf 'From,To,Date\na,b,31 Mar 2024 2:05 PM +01:00\n' | seed interactions
printf 'a 01/02/2024 10:00\nb 13/02/2024\n' | seed visits
printf 'user;item;rating\na;x;4,5\n' | seed ratings

# A store's record has no file of its own, so these follow the layout in docs/store.md.
word() { printf "\\x$(printf %02x "$1")\\0\\0\\0\\0\\0\\0\\0"; }
text() { word ${#1} && printf %s "$1"; }
two() { printf '\0\0\0\0\0\0\0\x40'; }
{
  printf '\0' && text person && word 4
  text flag && printf '\0\1'
  text whole && printf '\1' && word 7
  text real && printf '\2' && two
  text words && printf '\3' && text 'b c'
  printf '\5\0\0\0' && text rating && text good && two && printf '\1' && two
  printf '\5\0\0\0' && text '' && text '' && two && printf '\0'
} | seed store-record
printf '\1\0\0\0\5\0\0\0' | seed store-record

printf 'a b\nc 1\n\fred a c\nblue b 1\n' | seed cover-files
mkdir -p corpus/lengthened
cp corpus/any/start-* corpus/lengthened
cp corpus/communities/start-* corpus/cover-files

# The words in the readers' string literals are the dictionary, so it has every keyword and heading.
grep -rhv '^ *\(//\|#\)' "$root/include/kith/io" | grep -o '"[^"\\]*"' | grep -o '[^" ]\{2,30\}' |
  LC_ALL=C grep -v '[^!-~]' | sort -u | sed 's/.*/"&"/' >dictionary.new
mv dictionary.new dictionary
