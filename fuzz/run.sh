#!/usr/bin/env bash
# Fuzzes each target named, or all, for FUZZ_SECONDS (default 300). Needs cargo-fuzz.
set -euo pipefail
cd "$(dirname "$0")"
[ $# -gt 0 ] || set -- $(cargo fuzz list)
for target in "$@"; do
  mkdir -p "corpus/$target"
  # The code has no unsafe block, so a sanitizer would only slow it, and need nightly Rust.
  cargo fuzz run --sanitizer none --debug-assertions "$target" "corpus/$target" "seeds/$target" \
    -- -max_total_time="${FUZZ_SECONDS:-300}" -timeout=10 -max_len=2048
done
