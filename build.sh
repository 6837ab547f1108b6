#!/usr/bin/env bash
# Builds, serves, tests and benchmarks Salmoncast. Run with --help for the commands.
set -euo pipefail
cd "$(dirname "$0")"
source scripts/setup.sh

usage() {
  cat <<'EOF'
./build.sh          Set up what is missing; build dist/ and target/release/salmoncast
./build.sh serve    The same, then serve the page on localhost (PORT, default 8080)
./build.sh test     The same, then run every check
./build.sh bench    The same, then run the benchmarks (or those named after it)
./build.sh zip      The same, then pack dist/ as target/salmoncast-site.zip
./build.sh dev      A quick, unoptimised dist/, for work on the page
./build.sh lint     Formatting, lints and types alone (after a build)

SALMONCAST_TOOLCHAIN=rustup|debian   Choose how Rust is compiled to wasm
CHROMIUM, FIREFOX                    A browser that is not on PATH
EOF
}

build_wasm() {
  local profile=$1
  wasm_cargo rustc --locked --lib --crate-type cdylib --profile "$profile"
  .tools/bin/wasm-bindgen --target web --omit-default-module-path --out-dir www/generated \
    "$WASM_TARGET_DIR/$WASM_TARGET/$profile/salmoncast.wasm"
}

build() {
  set_up_build
  say "Building the page"
  build_wasm web
  npx wasm-opt -O2 --strip-debug --strip-producers www/generated/salmoncast_bg.wasm \
    -o www/generated/salmoncast_bg.wasm
  node scripts/bundle.mjs
  say "Building the command line"
  cargo build --locked --release
}

lint() {
  say "Checking format, lints and types"
  cargo fmt --check
  cargo clippy --locked --all-targets -- -D warnings
  wasm_cargo clippy --locked --lib -- -D warnings
  npx biome ci --error-on-warnings
  npx tsc
}

case "${1:-build}" in
  build)
    build
    ;;
  serve)
    build
    exec node scripts/serve.mjs
    ;;
  test)
    set_up_checks
    build
    lint
    cargo test --locked
    npx playwright test
    ;;
  bench)
    set_up_benchmarks
    build
    node benches/run.mjs "${@:2}"
    ;;
  zip)
    need zip zip "to pack the site"
    build
    rm -f target/salmoncast-site.zip
    (cd dist && zip -qrX ../target/salmoncast-site.zip .)
    say "Wrote target/salmoncast-site.zip"
    ;;
  dev)
    set_up_build
    build_wasm web-dev
    node scripts/bundle.mjs
    ;;
  lint)
    set_up_build
    lint
    ;;
  help | -h | --help)
    usage
    ;;
  *)
    usage >&2
    exit 2
    ;;
esac
