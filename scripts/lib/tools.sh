# shellcheck shell=bash
# Installs what the scripts need and the machine lacks. Tools live in a cache that all checkouts share.

cache="${XDG_CACHE_HOME:-$HOME/.cache}/minsum"
target=wasm32-unknown-unknown
trunk_version=0.21.14
export PATH="$cache/tools/bin:$PWD/node_modules/.bin:$PATH"

say() { echo "minsum: $*" >&2; }
fail() { say "$*" && exit 1; }
has() { command -v "$1" >/dev/null; }
as_root() { if [[ $EUID == 0 ]]; then "$@"; else sudo "$@"; fi; }

# Gives up on a download that hangs, as it does behind some firewalls.
patiently() { if has timeout; then timeout "$@"; else "${@:2}"; fi; }

install_packages() {
  say "installing $*"
  if has apt-get; then
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
  elif has brew; then
    brew install "$@"
  else
    fail "cannot install $* here; install it and run this again"
  fi >&2
}

has_wasm_target() { [[ -d $(rustc --print target-libdir --target $target 2>/dev/null) ]]; }

need_rust() {
  has_wasm_target && return
  if [[ ! -d $cache/debian-rust ]] && has rustup; then
    say "installing Rust's $target target"
    patiently 90 rustup target add $target && return
  fi
  has apt-get || fail "install Rust with rustup, then run: rustup target add $target"
  # shellcheck source=scripts/lib/debian-rust.sh
  source scripts/lib/debian-rust.sh
  use_debian_rust
}

need_node_packages() {
  has npm || install_packages nodejs npm
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "installing wasm-opt, the linters and the browser driver from npm"
  npm ci --no-audit --no-fund --ignore-scripts >&2
  cp package-lock.json node_modules/.installed-lock
}

# Unoptimised builds of these tools are ready several times sooner, and fast enough.
install_crate() {
  say "installing $1 $3, which takes a few minutes"
  (cd / && CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --debug --force --root "$cache/tools" "$@")
}

need_page_tools() {
  need_rust
  need_node_packages
  local bindgen_version
  bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $bindgen_version"* ]] ||
    install_crate wasm-bindgen-cli --version "$bindgen_version" --bin wasm-bindgen
  [[ $(trunk --version 2>/dev/null) == "trunk ${trunk_version%.*}."* ]] ||
    install_crate trunk --version $trunk_version --locked
  # With its tools on PATH, Trunk has nothing to download.
  export TRUNK_OFFLINE=true
}

find_chromium() {
  command -v chromium chromium-browser google-chrome | head -n 1 | grep . ||
    node --input-type=module -e 'import { chromium } from "@playwright/test"; console.log(chromium.executablePath())'
}

# Sets CHROMIUM, unless the user has.
need_chromium() {
  need_node_packages
  if [[ ! -x ${CHROMIUM:=$(find_chromium)} ]]; then
    say "installing Chromium"
    patiently 120 playwright install chromium >&2 || install_packages chromium
    CHROMIUM=$(find_chromium)
  fi
  export CHROMIUM
}

# Sets FIREFOX, unless the user has.
need_firefox() {
  [[ -n ${FIREFOX:-} ]] || has firefox || has firefox-esr || install_packages "$(has brew && echo firefox || echo firefox-esr)"
  export FIREFOX=${FIREFOX:-$(command -v firefox firefox-esr | head -n 1)}
}

need_linters() {
  need_node_packages
  has shellcheck || install_packages shellcheck
  if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "installing clippy and rustfmt"
    rustup component add clippy rustfmt
  fi
}
