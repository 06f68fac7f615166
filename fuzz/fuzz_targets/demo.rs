#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let tour = afterglow_program::demo::Demo::parse(bytes, "a.toml").and_then(|demo| {
        // One word will do for a program, since it is the demo's machine, options and tour that are on trial.
        let is_pal = demo.source.ends_with(".pal");
        let program = demo.load(if is_pal { b"HLT" } else { b"wait" }, &[])?;
        demo.tour_events(&program.power_up())
    });
    if let Err(error) = tour {
        drop(error.to_string());
    }
});
