//! Any text as a season file. What is accepted is laid out and scored.
#![no_main]

use salmoncast_fuzz::run;
use serde_json::json;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Some(read) = run(json!({"tool": "season-read", "text": text})) else {
        return;
    };
    run(json!({"tool": "season-layout", "season": read["season"]}));
    if let Some(score) = run(json!({"tool": "season", "season": read["season"]})) {
        for key in ["exploitation_rate", "winter_impact_rate"] {
            let rate = score[key].as_f64().expect(key);
            assert!((0.0..=1.0).contains(&rate), "{key} is {rate}");
        }
    }
});
