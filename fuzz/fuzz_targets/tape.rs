#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| afterglow_fuzz::load(bytes, "a.bin", None));
