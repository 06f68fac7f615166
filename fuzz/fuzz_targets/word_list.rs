#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for name in ["a.oct", "a.hex", "a.bin", "a"] {
        afterglow_fuzz::load(bytes, name, Some(afterglow_fuzz::any_model(bytes).id));
    }
});
