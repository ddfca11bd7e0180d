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

# node_folder RELEASE [PLATFORM]: prints the folder of conda-forge's build of Node, which is fetched only once.
node_folder() {
  local release=$1 platform=${2:-}
  local folder=$CACHE/node-$release${platform:+-$platform}
  if [[ ! -e $folder/complete ]]; then
    command -v micromamba >/dev/null ||
      fail "micromamba is not on the PATH. It is needed to fetch Node $release from conda-forge."
    rm -rf "$folder"
    micromamba create --yes --quiet --prefix "$folder" ${platform:+--platform "$platform"} \
      --override-channels --channel conda-forge "nodejs=$release" >&2 || fail "Node $release could not be fetched."
    touch "$folder/complete"
  fi
  echo "$folder"
}

# Sets SCRATCH to a folder that is removed at the end.
make_scratch() {
  SCRATCH=$(mktemp -d)
  trap 'rm -rf "$SCRATCH"' EXIT
}
