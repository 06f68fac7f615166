//! The HP's words, as the usual tools dump them.

use afterglow_program::{Request, load};

const WORDS: [u16; 12] = [
    0x7818, 0x0064, 0x1064, 0x0320, 0x1864, 0x0320, 0x1a58, 0x0064, 0x1864, 0x4148, 0x4050, 0x4021,
];

fn words(file: &[u8], name: &str, machine: Option<&str>) -> Result<Vec<u16>, String> {
    let request = Request {
        name: name.into(),
        machine: machine.map(Into::into),
        ..Request::default()
    };
    let program = load(file, &request).map_err(|error| error.to_string())?;
    assert_eq!(program.model.id, "hp1349");
    Ok(program.assembly.memory().into_values().collect())
}

#[test]
fn binary_is_read_either_way_round() {
    for bytes in [u16::to_be_bytes, u16::to_le_bytes] {
        let file: Vec<u8> = WORDS.into_iter().flat_map(bytes).collect();
        for (name, machine) in [
            ("a.bin", Some("hp1349")),
            ("a.bin", None),
            ("a.hex", None),
            ("a.dat", None),
        ] {
            assert_eq!(words(&file, name, machine).unwrap(), WORDS, "{name}");
        }
    }
}

#[test]
fn pairs_of_bytes_and_addresses_are_read() {
    for dump in [
        "78 18 00 64 10 64 03 20 18 64 03 20\n1a 58 00 64 18 64 41 48 40 50 40 21",
        "0x18,0x78,0x64,0x00,0x64,0x10,0x20,0x03,0x64,0x18,0x20,0x03,0x58,0x1a,0x64,0x00,0x64,0x18,0x48,0x41,0x50,0x40,0x21,0x40",
        "0000: 7818 0064 1064 0320 1864 0320 1A58 0064\n0008: 1864 4148 4050 4021",
        "0000 7818 0064 1064 0320\n0004 1864 0320 1A58 0064\n0008 1864 4148 4050 4021",
        // xxd, hexdump -C and od -x
        "00000000: 7818 0064 1064 0320 1864 0320 1a58 0064  x..d.d. .d. .X.d\n00000010: 1864 4148 4050 4021                      .dAH@P@!",
        "00000000  78 18 00 64 10 64 03 20  18 64 03 20 1a 58 00 64  |x..d.d. .d. .X.d|\n00000010  18 64 41 48 40 50 40 21                           |.dAH@P@!|\n00000018",
        "0000000 1878 6400 6410 2003 6418 2003 581a 6400\n0000020 6418 4841 5040 2140\n0000030",
    ] {
        for name in ["a.hex", "a.txt"] {
            assert_eq!(
                words(dump.as_bytes(), name, None).unwrap(),
                WORDS,
                "{name}: {dump}"
            );
        }
    }
    let repeats = "0000 7818 0064\n0002 9FFF 9FFF\n*\n0008 1064 1864";
    assert_eq!(words(repeats.as_bytes(), "a.hex", None).unwrap().len(), 10);
}

#[test]
fn points_that_count_up_are_not_addresses() {
    let list = "0000 1100\n0001 1900\n0002 1980\n0003 1A00\n0004 1A80";
    assert_eq!(words(list.as_bytes(), "a.hex", None).unwrap().len(), 10);
}

#[test]
fn a_doubt_is_named() {
    for (file, cause) in [
        (&b"78 18 00 64 10"[..], "odd in number"),
        (b"41 48 45 4C 4C 4F", "which byte"),
        (
            b"0000: 7818 0064\n0100: 1064 0320",
            "a.hex:2:1: `0100` seems to be an address",
        ),
        (b"\x01\x02\x03\x04\x05\x06", "which byte"),
    ] {
        let error = words(file, "a.hex", None).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}
