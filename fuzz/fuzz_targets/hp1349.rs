#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| afterglow_fuzz::load(bytes, "a.hp1349", None));
