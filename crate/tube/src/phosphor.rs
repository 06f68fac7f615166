//! The phosphors. Figures are RCA's (TPM-1508A, 1961), HP's (Application Note 115, 1970) and Kuhn's (2002), as others
//! quote them. Every time is for the fall after steady excitation.

use afterglow_core::Phosphor;

/// Light that falls as (1 + t / `seconds`) to the power −`exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Decay {
    seconds: f64,
    exponent: f64,
}

impl Decay {
    /// The share of its light that an excitation still has to give at this age.
    pub fn remaining(self, age: f64) -> f64 {
        (1.0 + age.max(0.0) / self.seconds).powf(-self.exponent)
    }
}

/// CIE XYZ.
pub type Xyz = [f32; 3];

const fn colour(x: f32, y: f32, luminance: f32) -> Xyz {
    [x / y * luminance, luminance, (1.0 - x - y) / y * luminance]
}

/// Linear sRGB, which goes negative for colours outside its gamut.
pub fn to_rgb([x, y, z]: Xyz) -> [f32; 3] {
    [
        3.2406 * x - 1.5372 * y - 0.4986 * z,
        -0.9689 * x + 1.8758 * y + 0.0415 * z,
        0.0557 * x - 0.2040 * y + 1.0570 * z,
    ]
}

#[derive(Clone, Copy, Debug)]
pub struct Layer {
    /// Its steady light under a normal line.
    pub colour: Xyz,
    pub decay: Decay,
}

#[derive(Clone, Copy, Debug)]
pub struct Coating {
    /// One fast layer, or one for each of three guns.
    pub flash: &'static [Layer],
    /// The steady light of a slow layer, which the flash excites.
    pub afterglow: Option<Xyz>,
    /// The unlit face under the room's light, in linear sRGB (assumed).
    pub unlit: [f32; 3],
}

impl Coating {
    pub fn is_colour(&self) -> bool {
        self.flash.len() > 1
    }
}

/// P7's yellow layer as four exponentials, each a weight and a time constant in seconds. They are within 5 % of
/// (1 + t / 23.5 ms)^−0.82, which is fitted to RCA's chart, from 0 to 8 s.
pub const AFTERGLOW: [(f32, f32); 4] = [
    (0.5262, 0.0197),
    (0.3475, 0.1132),
    (0.0992, 0.6876),
    (0.0271, 6.52),
];

/// The share of the way towards the flash's power that each exponential drifts in this many seconds.
pub fn afterglow_rates(step: f32) -> [f32; 4] {
    AFTERGLOW.map(|(_, seconds)| -(-step / seconds).exp_m1())
}

/// No measured share was found. This one makes a steady line light blue, as CDC's manual describes it.
const P7_BLUE_SHARE: f32 = 0.056;

const P7: Coating = Coating {
    // Fitted to RCA's 10 % at 45 µs and 1 % at 0.3 ms.
    flash: &[Layer {
        colour: colour(0.151, 0.032, P7_BLUE_SHARE),
        decay: Decay {
            seconds: 10.0e-6,
            exponent: 1.35,
        },
    }],
    afterglow: Some(colour(0.357, 0.537, 1.0 - P7_BLUE_SHARE)),
    unlit: [0.0052, 0.0062, 0.0052],
};

const P4: Coating = Coating {
    // RCA: 10 % at 60 µs, 1 % at 470 µs.
    flash: &[Layer {
        colour: colour(0.270, 0.300, 1.0),
        decay: Decay {
            seconds: 10.3e-6,
            exponent: 1.2,
        },
    }],
    afterglow: None,
    unlit: [0.0052, 0.0060, 0.0066],
};

const P31: Coating = Coating {
    // RCA: 10 % at 38 µs, 1 % at 250 µs.
    flash: &[Layer {
        colour: colour(0.245, 0.523, 1.0),
        decay: Decay {
            seconds: 8.3e-6,
            exponent: 1.34,
        },
    }],
    afterglow: None,
    unlit: [0.0032, 0.0058, 0.0054],
};

/// Fitted to Kuhn's "under 0.1 ms" to 10 %, and 2 ms to 1 %.
const P22_GREEN_AND_BLUE: Decay = Decay {
    seconds: 3.4e-6,
    exponent: 0.72,
};

const P22: Coating = Coating {
    // The colours are a later monitor's, balanced here to a D65 white. Red is fitted to 10 % at 1 ms and 1 % at 4 ms.
    flash: &[
        Layer {
            colour: colour(0.625, 0.340, 0.246),
            decay: Decay {
                seconds: 0.46e-3,
                exponent: 2.0,
            },
        },
        Layer {
            colour: colour(0.285, 0.605, 0.676),
            decay: P22_GREEN_AND_BLUE,
        },
        Layer {
            colour: colour(0.150, 0.065, 0.078),
            decay: P22_GREEN_AND_BLUE,
        },
    ],
    afterglow: None,
    unlit: [0.0056, 0.0056, 0.0058],
};

pub const fn coating(phosphor: Phosphor) -> &'static Coating {
    match phosphor {
        Phosphor::P4 => &P4,
        Phosphor::P7 => &P7,
        Phosphor::P22 => &P22,
        Phosphor::P31 => &P31,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_decay_passes_through_its_published_times() {
        for (layer, tenth, hundredth) in [
            (P7.flash[0], 45e-6, 0.3e-3),
            (P4.flash[0], 60e-6, 470e-6),
            (P31.flash[0], 38e-6, 250e-6),
            (P22.flash[0], 1e-3, 4.2e-3),
            (P22.flash[1], 80e-6, 2e-3),
        ] {
            assert!(
                (layer.decay.remaining(tenth) / 0.1 - 1.0).abs() < 0.05,
                "{layer:?}"
            );
            assert!(
                (layer.decay.remaining(hundredth) / 0.01 - 1.0).abs() < 0.05,
                "{layer:?}"
            );
        }
    }

    #[test]
    fn the_four_exponentials_follow_the_afterglows_curve() {
        let curve = Decay {
            seconds: 0.0235,
            exponent: 0.82,
        };
        for age in (0..800).map(|hundredths| f64::from(hundredths) / 100.0) {
            let sum: f32 = AFTERGLOW
                .iter()
                .map(|&(weight, seconds)| weight * (-age as f32 / seconds).exp())
                .sum();
            assert!(
                (f64::from(sum) / curve.remaining(age) - 1.0).abs() < 0.051,
                "{age}"
            );
        }
    }

    #[test]
    fn the_three_guns_add_up_to_white() {
        let white = to_rgb(std::array::from_fn(|axis| {
            P22.flash.iter().map(|layer| layer.colour[axis]).sum()
        }));
        assert!(
            white.iter().all(|channel| (channel - 1.0).abs() < 0.03),
            "{white:?}"
        );
    }
}
