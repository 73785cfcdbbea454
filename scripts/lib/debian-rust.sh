# shellcheck shell=bash disable=SC2154 # tools.sh sets $cache, and page-tools.sh $target.
# For machines where rustup cannot download the wasm target. Debian packages a current compiler and
# the source of its standard library, so the library can be built for wasm, into a sysroot in the cache.

use_debian_rust() {
  local sysroot="$cache/debian-rust"
  if [[ ! -x /usr/bin/rustc || $(cat "$sysroot/built-by" 2>/dev/null) != "$(/usr/bin/rustc -V)" ]]; then
    install_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
    local linker
    linker=lld-$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    install_packages "$linker"
    make_sysroot "$sysroot" "/usr/bin/$linker"
    build_wasm_library "$sysroot"
    /usr/bin/rustc -V >"$sysroot/built-by"
  fi
  export PATH="$sysroot/bin:$PATH"
}

# Debian's own sysroot in links, and programs that use this one.
make_sysroot() {
  local sysroot=$1 linker=$2
  rm -rf "$sysroot"
  mkdir -p "$sysroot"/{bin,lib/rustlib}
  ln -s /usr/lib/rustlib/{src,"$(/usr/bin/rustc --print host-tuple)"} "$sysroot/lib/rustlib"
  ln -s /usr/bin/{cargo,rustdoc,cargo-fmt,rustfmt} "$sysroot/bin"
  ln -s "$linker" "$sysroot/bin/rust-lld"
  printf '#!/bin/bash\nexec /usr/bin/rustc --sysroot %q "$@"\n' "$sysroot" >"$sysroot/bin/rustc"
  printf '#!/bin/bash\nSYSROOT=%q exec /usr/bin/cargo-clippy "$@"\n' "$sysroot" >"$sysroot/bin/cargo-clippy"
  chmod +x "$sysroot"/bin/{rustc,cargo-clippy}
}

build_wasm_library() (
  say "building Rust's standard library for $target, once, which takes a few minutes"
  sysroot=$1
  PATH="$sysroot/bin:$PATH"
  cargo init --quiet --lib --vcs none --name empty "$sysroot/scratch"
  cd "$sysroot/scratch" || exit
  # LTO needs the bitcode. The second flag hides the library's own dependencies from ours.
  RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_PANIC=abort CARGO_TARGET_DIR=out \
    RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release --target "$target" -Zbuild-std=std,panic_abort
  built="out/$target/release/deps"
  rm "$built"/libempty-*
  mkdir -p "$sysroot/lib/rustlib/$target/lib"
  cp "$built"/*.{rlib,rmeta} "$sysroot/lib/rustlib/$target/lib"
  rm -rf "$sysroot/scratch"
)
