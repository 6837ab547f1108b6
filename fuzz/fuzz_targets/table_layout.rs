//! Any bytes as a table: encodings, delimiters, headers, cells and Appendix A's layout.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| salmoncast_fuzz::check_load(bytes));
