//! Colours as a file gives them, and as a colour tube's three guns can show them.

/// The colour of what has none of its own, on a machine that has no white.
pub const CYAN: u8 = 3;

/// Red, green and blue, each from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour(pub [f32; 3]);

impl Colour {
    pub const BLACK: Self = Self([0.0; 3]);
    pub const WHITE: Self = Self([1.0; 3]);

    pub fn of_bytes(channels: [u8; 3]) -> Self {
        Self(channels.map(|channel| f32::from(channel) / 255.0))
    }

    /// `guns` is 4 red + 2 green + 1 blue.
    pub fn of_guns(guns: u8) -> Self {
        Self([4, 2, 1].map(|gun| f32::from(guns & gun != 0)))
    }

    /// The nearest of six colours.
    pub fn guns(self) -> u8 {
        let low = self.weakest();
        let high = self.strongest();
        if high - low < 0.187 {
            return CYAN;
        }
        let is_on = |channel: f32| u8::from(2.0 * channel > low + high);
        self.0
            .iter()
            .fold(0, |guns, &channel| guns << 1 | is_on(channel))
    }

    pub fn weakest(self) -> f32 {
        self.0[0].min(self.0[1]).min(self.0[2])
    }

    pub fn strongest(self) -> f32 {
        self.0[0].max(self.0[1]).max(self.0[2])
    }

    /// By the weights of colour television.
    pub fn luma(self) -> f32 {
        0.299 * self.0[0] + 0.587 * self.0[1] + 0.114 * self.0[2]
    }

    /// How well the two can be told apart, from 0 to 1.
    pub fn contrast(self, other: Self) -> f32 {
        let apart = Self(std::array::from_fn(|index| {
            (self.0[index] - other.0[index]).abs()
        }));
        f32::midpoint(apart.strongest(), (self.luma() - other.luma()).abs())
    }

    /// Painted over another colour.
    pub fn over(self, under: Self, opacity: f32) -> Self {
        Self(std::array::from_fn(|index| {
            under.0[index] + (self.0[index] - under.0[index]) * opacity
        }))
    }
}
