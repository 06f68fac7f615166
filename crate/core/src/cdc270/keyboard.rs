//! A console's 25 keys: 22 that latch, LP, and two momentary keys in parallel. Which is which is assumed.
//!
//! Keys 1 to 24 are status bits, key 1 the lowest. Key 0 is the second ACCEPT.

pub const LIGHT_PEN_KEY: u8 = 23;
pub const ACCEPT: u8 = 24;

#[derive(Clone, Copy, Debug, Default)]
pub struct Keyboard {
    /// Key 0 in the lowest bit.
    pub down: u32,
    pub pen_switch: bool,
}

impl Keyboard {
    pub fn press(&mut self, key: u8, down: bool) {
        match key {
            0 | LIGHT_PEN_KEY | ACCEPT => {
                self.down = self.down & !(1 << key) | u32::from(down) << key
            }
            ..LIGHT_PEN_KEY => self.down ^= u32::from(down) << key,
            _ => {}
        }
    }

    /// The 24 status lines. The switch on the pen is in parallel with LP.
    pub fn status(self) -> u32 {
        (self.down | (self.down & 1) << ACCEPT | u32::from(self.pen_switch) << LIGHT_PEN_KEY) >> 1
    }

    pub fn pen_is_enabled(self) -> bool {
        self.status() >> (LIGHT_PEN_KEY - 1) & 1 != 0
    }
}
