# shellcheck shell=bash
# Shared by the run.sh scripts and CI. Everything here prints to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
readonly root
readonly -a tool_packages=(g++ cmake ninja-build libeigen3-dev libcli11-dev nlohmann-json3-dev
  libutf8proc-dev zlib1g-dev libarchive-dev libpugixml-dev libsvm-dev libmetis-dev libhiredis-dev)
readonly -a mpi_packages=(openmpi-bin libopenmpi-dev libboost-graph-dev libboost-graph-parallel-dev
  libboost-mpi-dev libboost-serialization-dev)
readonly -a test_packages=("${tool_packages[@]}" "${mpi_packages[@]}" catch2 libigraph-dev pkgconf
  git chromium redis-server locales-all dpkg-dev file)
readonly -a benchmark_packages=("${tool_packages[@]}" "${mpi_packages[@]}" libbenchmark-dev
  libigraph-dev libgraphblas-dev pkgconf redis-server)

# Installs the Debian packages that are missing. Elsewhere it can only name them.
need_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    [[ -d $root/build ]] || echo "kith needs your system's equivalents of: $*" >&2
    return
  fi
  local -a missing=() as_root=()
  local package
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq </dev/null >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}

# configure DIRECTORY [CMAKE OPTION...]: silent unless it fails.
configure() {
  local -r directory=$1
  shift
  local log
  if ! log=$(cmake -S "$root" -B "$directory" -G Ninja "$@" 2>&1 </dev/null); then
    echo "$log" >&2
    return 1
  fi
}

# build DIRECTORY [TARGET...]: silent if there is nothing to do.
build() {
  local -r directory=$1
  shift
  [[ $(ninja -C "$directory" -n "$@" 2>&1) != *"no work to do"* ]] || return 0
  ninja -C "$directory" -j "$(getconf _NPROCESSORS_ONLN)" "$@" </dev/null >&2
}
