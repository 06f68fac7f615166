#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    use afterglow_program::{script, text};

    match script::read(&text::decode(bytes), afterglow_fuzz::any_model(bytes), 0) {
        Ok(mut cues) => {
            cues.sort_by_key(|cue| cue.time);
            drop(script::write(&cues, 0));
        }
        Err(error) => drop(error.to_string()),
    }
});
