# shellcheck shell=bash disable=SC2154 # tools.sh sets $cache.
# Builds the page. Each tool comes by the quickest way that works here, and is compiled only as a last resort.

target=wasm32-unknown-unknown
trunk_version=0.21.14
# The oldest that has been tried. Debian's is far older.
oldest_wasm_opt=121

has_wasm_target() { [[ -d $(rustc --print target-libdir --target $target 2>/dev/null) ]]; }

need_rust() {
  has_wasm_target && return
  if [[ ! -d $cache/debian-rust ]] && has rustup; then
    say "installing Rust's $target target"
    patiently 90 rustup target add $target && return
  fi
  has apt-get || fail "install Rust with rustup, then run: rustup target add $target"
  use_debian_rust
}

link_tool() {
  mkdir -p "$cache/tools/bin"
  ln -sf "$1" "$cache/tools/bin"
  hash -r
}

# install_from_conda PROGRAM PACKAGE, on a machine that has micromamba.
install_from_conda() {
  has micromamba || return
  say "installing $1 from conda-forge, which takes some seconds"
  local home="$cache/conda"
  mkdir -p "$home"
  (
    # micromamba keeps notes in the home folder, so it is given one in the cache, but still reads the user's settings.
    [[ ! -f ~/.condarc ]] || export CONDARC=${CONDARC:-~/.condarc}
    patiently 300 env HOME="$home" XDG_CACHE_HOME="$home" MAMBA_ROOT_PREFIX="$home" \
      micromamba create --yes --prefix "$home/envs/$1" --override-channels --channel conda-forge "$2"
  ) >"$home/log" 2>&1 || { say "that failed, as $home/log tells" && return 1; }
  link_tool "$home/envs/$1/bin/$1"
}

# Unoptimised builds of these tools are ready several times sooner, and fast enough.
compile_crate() {
  rm -f "$cache/tools/bin/$1"
  CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --debug --force --root "$cache/tools" \
    --target-dir "$cache/compiling" --bin "$@"
  rm -rf "$cache/compiling"
  hash -r
}

has_trunk() { [[ $(trunk --version 2>/dev/null) == "trunk ${trunk_version%.*}."* ]]; }

download_trunk() {
  may_download && has curl || return
  say "downloading Trunk $trunk_version"
  local release="https://github.com/trunk-rs/trunk/releases/download/v$trunk_version"
  mkdir -p "$cache/trunk-release"
  curl --fail --silent --show-error --location --connect-timeout 10 --max-time 300 \
    --output "$cache/trunk-release/archive" "$release/trunk-$(rustc --print host-tuple).tar.gz" || return
  tar -xzf "$cache/trunk-release/archive" -C "$cache/trunk-release" trunk || return
  link_tool "$cache/trunk-release/trunk"
}

need_trunk() {
  has_trunk && return
  install_from_conda trunk "trunk=$trunk_version" && has_trunk && return
  download_trunk && has_trunk && return
  say "compiling Trunk $trunk_version, once, which takes 5 to 10 minutes on two cores"
  compile_crate trunk trunk --version $trunk_version --locked
}

bindgen_version() { sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock; }
has_wasm_bindgen() { [[ $(wasm-bindgen --version 2>/dev/null | cut -d ' ' -f 2) == "$(bindgen_version)" ]]; }

need_wasm_bindgen() {
  has_wasm_bindgen && return
  say "compiling wasm-bindgen $(bindgen_version), once, which takes about 2 minutes on two cores"
  compile_crate wasm-bindgen wasm-bindgen-cli --version "$(bindgen_version)"
}

has_wasm_opt() { [[ $(wasm-opt --version 2>/dev/null | cut -d ' ' -f 3) -ge $oldest_wasm_opt ]]; }

need_wasm_opt() {
  has_wasm_opt && return
  install_from_conda wasm-opt "binaryen>=$oldest_wasm_opt" && has_wasm_opt && return
  need_npm
  say "installing wasm-opt from npm, which takes some seconds"
  npm install --silent --no-audit --no-fund --ignore-scripts --prefix "$cache/binaryen" binaryen@132 >&2
  link_tool "$cache/binaryen/node_modules/.bin/wasm-opt"
}

# On Linux, XDG_CACHE_HOME is where Trunk keeps what it downloads.
run_trunk() { XDG_CACHE_HOME=$cache RUST_BACKTRACE=0 trunk build --release --locked --skip-version-check; }

# Fails if Trunk cannot download its tools, and ends the script if the build fails for another reason.
build_with_downloaded_tools() {
  local log=target/trunk.log
  mkdir -p target
  (
    # Unless it is asked for a version, Trunk takes any wasm-opt that it finds.
    has_wasm_opt || export TRUNK_TOOLS_WASM_OPT=version_123
    run_trunk 2>&1 | tee $log >&2
  ) && return
  grep -q "failed downloading release archive" $log || fail "the page could not be built"
  say "Trunk cannot download its tools here, as it says above. They come another way, and what is compiled is kept"
  return 1
}

# Leaves the optimised site in dist/.
build_page() {
  need_rust
  need_trunk
  # When it is offline, Trunk forbids cargo to fetch anything.
  cargo fetch --quiet --locked
  say "building the page, which takes about 4 minutes on two cores the first time"
  if may_download && ! { has_wasm_bindgen && has_wasm_opt; }; then
    build_with_downloaded_tools && return
  fi
  need_wasm_bindgen
  need_wasm_opt
  run_trunk >&2
}
