//! What the targets share. To run one on stable Rust, from the repository's root:
//!
//! ```sh
//! mkdir -p fuzz/corpus/pal && cp demos/*/*.pal fuzz/corpus/pal
//! cargo fuzz run --sanitizer none --debug-assertions pal -- -max_total_time=20 -timeout=10
//! ```

use afterglow_core::{MODELS, Model, Time};
use afterglow_program::Request;

/// The length chooses the machine, so that an ordinary file serves as a seed.
pub fn any_model(bytes: &[u8]) -> &'static Model {
    MODELS[bytes.len() % MODELS.len()]
}

/// A file is refused with a message that can be printed, or gives a program that starts.
pub fn load(bytes: &[u8], name: &str, machine: Option<&str>) {
    let request = Request {
        name: name.into(),
        machine: machine.map(Into::into),
        options: Vec::new(),
    };
    match afterglow_program::load(bytes, &request) {
        Ok(program) => {
            drop(afterglow_program::notices_at_load(&program, bytes));
            program.power_up().run_for(Time::ms(1));
        }
        Err(error) => drop(error.to_string()),
    }
}

/// Any picture that can be read must convert.
pub fn convert(bytes: &[u8], name: &str) {
    match afterglow_picture::read(bytes, name) {
        // Converting runs the machine and is far slower than reading, so only a few inputs go on to it.
        Ok(picture) if bytes.iter().fold(0, |sum, byte| sum ^ byte) == 0 => {
            afterglow_picture::convert(&picture, Some(any_model(bytes).id)).unwrap();
        }
        Ok(_) => {}
        Err(error) => drop(error.to_string()),
    }
}
