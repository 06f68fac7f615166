#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    use afterglow_program::link::{Header, encode, encode_replay, read};

    let text = String::from_utf8_lossy(bytes);
    drop(read(&text));
    // The checksum keeps chance from getting further, so the input also goes through a sound link.
    let header = Header {
        name: text.to_string(),
        ..Header::default()
    };
    let plain = encode(&header, bytes);
    assert_eq!(read(&plain).unwrap().content, bytes);
    drop(read(&plain.replacen("/p/1/", "/p/2/", 1)));
    let replay = read(&encode_replay(&header, bytes, &text)).unwrap();
    assert_eq!(replay.content, bytes);
});
