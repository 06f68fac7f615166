#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| afterglow_fuzz::convert(bytes, "a.plt"));
