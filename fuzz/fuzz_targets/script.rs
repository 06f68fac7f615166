#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = afterglow_program::text::decode(bytes);
    if let Err(error) = afterglow_program::script::parse(&text, afterglow_fuzz::any_model(bytes), 0)
    {
        drop(error.to_string());
    }
});
