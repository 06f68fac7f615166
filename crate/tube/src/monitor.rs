//! The visitor's own monitor: which colours it has, and how far above white it can go.

/// Linear sRGB to linear Display P3. Both have the same white.
const TO_DISPLAY_P3: [[f32; 3]; 3] = [
    [0.822_462, 0.177_538, 0.0],
    [0.033_194, 0.966_806, 0.0],
    [0.017_083, 0.072_397, 0.910_520],
];

/// The primaries that a canvas's red, green and blue stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Gamut {
    /// Those of an ordinary monitor.
    #[default]
    Srgb,
    /// Purer ones, which come nearer to P31's green.
    DisplayP3,
}

/// What [`Tube::show`](crate::Tube::show) draws for. Either way its values go through the sRGB curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Monitor {
    /// Its primaries.
    pub gamut: Gamut,
    /// Its brightest light, in times the page's white. More than 1 needs a canvas of floats.
    pub headroom: f32,
}

impl Default for Monitor {
    fn default() -> Self {
        Self {
            gamut: Gamut::Srgb,
            headroom: 1.0,
        }
    }
}

impl Monitor {
    /// A colour of linear sRGB in its own primaries.
    pub(crate) fn convert(self, [red, green, blue, spare]: [f32; 4]) -> [f32; 4] {
        let [red, green, blue] = match self.gamut {
            Gamut::Srgb => [red, green, blue],
            Gamut::DisplayP3 => {
                TO_DISPLAY_P3.map(|row| row[0] * red + row[1] * green + row[2] * blue)
            }
        };
        [red, green, blue, spare]
    }
}
