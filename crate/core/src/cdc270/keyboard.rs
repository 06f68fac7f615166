//! A console's 25 keys: 22 that latch, LP, and two momentary keys in parallel. Which is which is assumed.
//!
//! ```text
//!                      11         10     9    ...    0
//! upper keyboard | ACCEPT: 24, 0 | LP: 23 | 22    ...   13 |
//! lower keyboard |       12      |   11   | 10    ...    1 |
//! ```

/// The key that is in parallel with the switch on the pen.
pub const LIGHT_PEN_KEY: u8 = 23;
/// One of the two ACCEPT keys. The other is key 0.
pub const ACCEPT: u8 = 24;
const OTHER_ACCEPT: u8 = 0;

#[derive(Clone, Copy, Debug, Default)]
pub struct Keyboard {
    /// Key 0 in the lowest bit.
    pub down: u32,
    pub pen_switch: bool,
}

impl Keyboard {
    pub fn press(&mut self, key: u8, down: bool) {
        match key {
            OTHER_ACCEPT | LIGHT_PEN_KEY | ACCEPT => {
                self.down &= !(1 << key);
                self.down |= u32::from(down) << key;
            }
            ..LIGHT_PEN_KEY => self.down ^= u32::from(down) << key,
            _ => {}
        }
    }

    /// The 24 status lines, key 1 the lowest.
    pub fn status(self) -> u32 {
        let other_accept = self.down >> OTHER_ACCEPT & 1;
        let in_parallel = other_accept << ACCEPT | u32::from(self.pen_switch) << LIGHT_PEN_KEY;
        (self.down | in_parallel) >> 1
    }

    pub fn pen_is_enabled(self) -> bool {
        self.pen_switch || self.down >> LIGHT_PEN_KEY & 1 != 0
    }
}
