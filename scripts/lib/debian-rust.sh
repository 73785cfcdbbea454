# shellcheck shell=bash disable=SC2154 # tools.sh sets $cache and $target.
# For machines where rustup cannot download the wasm target. Debian packages a current compiler and
# the source of its standard library, so the library can be built for wasm here.

use_debian_rust() {
  local bin="$cache/debian-rust" llvm
  if [[ ! -x $bin/rustc || ! -x $bin/rust-lld ]]; then
    install_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
    llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    install_packages "lld-$llvm"
    mkdir -p "$bin"
    ln -sf /usr/bin/{rustc,rustdoc,cargo,cargo-clippy,clippy-driver,cargo-fmt,rustfmt} "$bin"
    ln -sf "/usr/bin/lld-$llvm" "$bin/rust-lld"
  fi
  export PATH="$bin:$PATH"
  local library="/usr/lib/rustlib/$target/lib"
  [[ $(cat "$library/built-by" 2>/dev/null) == "$(rustc -V)" ]] || build_wasm_library "$library"
}

build_wasm_library() (
  say "building Rust's standard library for $target, which takes a few minutes"
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch" || exit
  cargo init --quiet --lib --vcs none --name empty
  # LTO needs the bitcode. The second flag hides the library's own dependencies from ours.
  RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_PANIC=abort CARGO_TARGET_DIR=out \
    RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release --target "$target" -Zbuild-std=std,panic_abort
  built="out/$target/release/deps"
  rm "$built"/libempty-*
  rustc -V >"$built/built-by"
  as_root rm -rf "$1"
  as_root mkdir -p "$1"
  as_root cp "$built"/*.{rlib,rmeta} "$built/built-by" "$1"
)
