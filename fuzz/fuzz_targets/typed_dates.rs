//! Any text as the dates that someone types for an area. What is accepted must be a valid season.
#![no_main]

use salmoncast_fuzz::run;
use serde_json::json;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let season = json!({
        "format": 1, "name": "", "year": 2020 + text.len() % 4,
        "sacramento_index": 1, "winter_forecast": 1, "openings": [],
    });
    let edit = json!({"dates": {"sector": "commercial", "areas": ["SF"], "text": text}});
    if let Some(edited) = run(json!({"tool": "season-edit", "season": season, "edit": edit})) {
        run(json!({"tool": "season-layout", "season": edited["season"]})).unwrap();
    }
});
