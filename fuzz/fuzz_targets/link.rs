//! Any text as a link, and as what a link unpacks to, which gets past its checksum.
#![no_main]

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use salmoncast_fuzz::run;
use serde_json::json;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let wrap = |packed: &[u8]| format!("1.{}", URL_SAFE_NO_PAD.encode(packed));
    let typed = String::from_utf8_lossy(bytes).into_owned();
    for code in [typed, wrap(bytes), wrap(&compress_to_vec_zlib(bytes, 0))] {
        run(json!({"tool": "season-open-link", "code": code}));
    }
});
