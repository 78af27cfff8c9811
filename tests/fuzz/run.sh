#!/usr/bin/env bash
# run.sh [SECONDS [READER...]] [-FLAG...]: fuzzes each reader in turn for that much CPU time, on
# one core, and prints its counts. Flags go to libFuzzer. The corpora, logs and findings stay in
# build/fuzz. To use several cores, start a copy on each, with different readers.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../../cmake/setup.sh"

seconds=30
readers=()
flags=()
for argument in "$@"; do
  case $argument in
    -*) flags+=("$argument") ;;
    [0-9]*) seconds=$argument ;;
    *) readers+=("$argument") ;;
  esac
done

directory=$root/build/fuzz
mkdir -p "$directory"
exec {setup_lock}>"$directory/setup.lock"
flock "$setup_lock"
need_packages "${test_packages[@]}" clang-16 libclang-rt-16-dev
configure "$root/build" -DCMAKE_BUILD_TYPE=Release -DKITH_BUILD_EXAMPLES=ON
build "$root/build" kith_tool
configure "$directory" -DCMAKE_CXX_COMPILER=clang++-16 -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_CXX_FLAGS="-O1 -gline-tables-only" -DKITH_BUILD_TESTS=ON -DKITH_SANITIZE=ON
build "$directory" kith_fuzz
cd "$directory"
bash "$root/tests/fuzz/corpus.sh" "$root/build/kith"
flock --unlock "$setup_lock"
((${#readers[@]} > 0)) || mapfile -t readers < <(tests/kith_fuzz --list)

# A reader has 10 seconds and 2 GB for an input, and 500 MB for one allocation.
status=0
TIMEFORMAT='cpu %0U %0S'
mkdir -p logs findings
printf 'reader\tinputs\tcpu_seconds\tedges_covered\tpeak_mb\tresult\n'
for reader in "${readers[@]}"; do
  result=clean
  length=4096
  [[ $reader != model && $reader != snapshot ]] || length=100000
  mkdir -p "corpus/$reader"
  { time prlimit --cpu="$seconds": tests/kith_fuzz "--reader=$reader" "corpus/$reader" \
    -dict=dictionary -max_len=$length -timeout=10 -rss_limit_mb=2000 -malloc_limit_mb=500 \
    -print_final_stats=1 -artifact_prefix="findings/$reader-" "${flags[@]}"; } >"logs/$reader" 2>&1 ||
    { result="see $directory/logs/$reader" && status=1; }
  awk -v reader="$reader" -v result="$result" -v OFS='\t' '
    /^stat::number_of_executed_units/ { inputs = $2 }
    /^stat::peak_rss_mb/ { peak = $2 }
    $3 == "cov:" { covered = $4 }
    /^cpu / { cpu = $2 + $3 }
    END { print reader, inputs + 0, cpu, covered + 0, peak + 0, result }' "logs/$reader"
done
exit $status
