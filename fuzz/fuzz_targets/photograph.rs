#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A page reads only the header, and leaves the rest to the browser.
    drop(afterglow_picture::check_photograph(bytes));
    afterglow_fuzz::convert(bytes, "a.png");
    // The same bytes as pixels, in rows as long as the first byte says.
    let width = usize::from(bytes.first().copied().unwrap_or(0)).max(1);
    let height = bytes.len() / 4 / width;
    let pixels = &bytes[..4 * width * height];
    drop(afterglow_picture::Picture::of_pixels(
        width as u32,
        height as u32,
        pixels,
    ));
});
