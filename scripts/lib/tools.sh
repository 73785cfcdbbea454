# shellcheck shell=bash
# What all scripts share. Tools that the machine lacks go into a cache that all checkouts use.

cache="${XDG_CACHE_HOME:-$HOME/.cache}/minsum"
export PATH="$cache/tools/bin:$PATH"
export npm_config_cache="$cache/npm"
export PLAYWRIGHT_BROWSERS_PATH="${PLAYWRIGHT_BROWSERS_PATH:-$cache/browsers}"

say() { echo "minsum: $*" >&2; }
fail() { say "$*" && exit 1; }
has() { command -v "$1" >/dev/null; }
as_root() { if [[ $EUID == 0 ]]; then "$@"; else sudo "$@"; fi; }

# Gives up on a download that hangs, as it does behind some firewalls.
patiently() { if has timeout; then timeout "$@"; else "${@:2}"; fi; }

# Trunk's own switch says that only package registries can be reached.
may_download() { [[ ${TRUNK_OFFLINE:-} != true ]]; }

install_packages() {
  say "installing $* with the system's package manager"
  if has apt-get; then
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
  elif has brew; then
    brew install "$@"
  else
    fail "cannot install $* here; install it and run this again"
  fi >&2
}

need_npm() { has npm || install_packages nodejs npm; }

# shellcheck source=scripts/lib/debian-rust.sh
source scripts/lib/debian-rust.sh
# shellcheck source=scripts/lib/page-tools.sh
source scripts/lib/page-tools.sh
# shellcheck source=scripts/lib/test-tools.sh
source scripts/lib/test-tools.sh
