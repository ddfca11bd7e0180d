# What the checks on other Nodes and systems need from the machine. They source this file.
set -euo pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${MACROHOST_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/macrohost}

fail() {
  echo "error: $*" >&2
  exit 1
}

# need PROGRAM PACKAGE...: installs Debian's packages, unless the program is there already.
need() {
  local program=$1
  shift
  command -v "$program" >/dev/null && return
  if [[ $EUID != 0 ]] || ! command -v apt-get >/dev/null; then
    fail "$program is not on the PATH. On Debian, install: $*"
  fi
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
}

# conda_folder NAME ARGUMENT...: prints a folder with packages from conda-forge, which are fetched only once.
conda_folder() {
  local folder=$CACHE/$1
  shift
  if [[ ! -e $folder/complete ]]; then
    command -v micromamba >/dev/null || fail "micromamba is not on the PATH. It is needed to fetch: $*"
    rm -rf "$folder"
    micromamba create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$@" >&2 ||
      fail "could not fetch: $*"
    touch "$folder/complete"
  fi
  echo "$folder"
}

# node_folder RELEASE [PLATFORM]: prints the folder of conda-forge's build of Node.
node_folder() {
  local release=$1 platform=${2:-}
  conda_folder "node-$release${platform:+-$platform}" ${platform:+--platform "$platform"} "nodejs=$release"
}

# Sets SCRATCH to a folder that is removed at the end.
make_scratch() {
  SCRATCH=$(mktemp -d)
  trap 'rm -rf "$SCRATCH"' EXIT
}
