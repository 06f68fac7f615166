#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    use afterglow_program::link::{Header, decode, encode};

    let text = String::from_utf8_lossy(bytes);
    drop(decode(&text));
    // The checksum keeps chance from getting further, so the input also goes through a sound link.
    let header = Header {
        name: text.into(),
        ..Header::default()
    };
    assert_eq!(decode(&encode(&header, bytes)).unwrap().1, bytes);
});
