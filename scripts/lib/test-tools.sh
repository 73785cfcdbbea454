# shellcheck shell=bash
# The linters and browsers, which only tests and benchmarks need.

need_node_packages() {
  need_npm
  export PATH="$PWD/node_modules/.bin:$PATH"
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "installing the linters and the browser driver from npm, which takes a minute or two"
  # If this is a link, npm would empty the folder that it points to.
  rm -rf node_modules
  npm ci --no-audit --no-fund --ignore-scripts >&2
  cp package-lock.json node_modules/.installed-lock
}

find_chromium() {
  command -v chromium chromium-browser google-chrome | head -n 1 | grep . ||
    node --input-type=module -e 'import { chromium } from "@playwright/test"; console.log(chromium.executablePath())'
}

# Sets CHROMIUM, unless the user has.
need_chromium() {
  need_node_packages
  if [[ ! -x ${CHROMIUM:=$(find_chromium)} ]]; then
    say "installing Chromium, which takes a minute or two"
    { may_download && patiently 120 playwright install chromium >&2; } || install_packages chromium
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
