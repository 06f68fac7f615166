//! HP-GL/2's `PE`: a line whose numbers are packed in base 64 or 32, lowest digit first.

/// One step of an encoded line.
pub enum Step {
    Pen(usize),
    Move {
        x: f32,
        y: f32,
        is_down: bool,
        is_relative: bool,
    },
}

pub struct Steps<'a> {
    bytes: std::slice::Iter<'a, u8>,
    is_base_32: bool,
    fraction_bits: i32,
}

impl<'a> Steps<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self {
            bytes: data.iter(),
            is_base_32: false,
            fraction_bits: 0,
        }
    }

    /// A number's last digit comes from a higher range than the others. Its lowest bit is its sign.
    fn number(&mut self) -> Option<f64> {
        let (base, last_digits) = if self.is_base_32 { (32, 95) } else { (64, 191) };
        let mut value = 0.0;
        let mut weight = 1.0;
        loop {
            let byte = *self.bytes.next()?;
            let byte = if self.is_base_32 { byte & 0x7f } else { byte };
            if (last_digits..last_digits + base).contains(&byte) {
                value += weight * f64::from(byte - last_digits);
                let size = (value / 2.0).floor().min(1e15);
                return Some(if value % 2.0 > 0.5 { -size } else { size });
            } else if (63..63 + base).contains(&byte) {
                value += weight * f64::from(byte - 63);
                weight = (weight * f64::from(base)).min(1e15);
            }
        }
    }

    fn coordinate(&mut self) -> Option<f32> {
        Some((self.number()? / 2f64.powi(self.fraction_bits)).clamp(-1e9, 1e9) as f32)
    }
}

impl Iterator for Steps<'_> {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let mut is_down = true;
        let mut is_relative = true;
        loop {
            let flag = self.bytes.as_slice().first()? & 0x7f;
            if (63..127).contains(&flag) {
                let x = self.coordinate()?;
                let y = self.coordinate()?;
                return Some(Step::Move {
                    x,
                    y,
                    is_down,
                    is_relative,
                });
            }
            self.bytes.next();
            match flag {
                b':' => return Some(Step::Pen(self.number()? as usize)),
                b'<' => is_down = false,
                b'=' => is_relative = false,
                b'>' => self.fraction_bits = self.number()?.clamp(-26.0, 26.0) as i32,
                b'7' => self.is_base_32 = true,
                _ => {}
            }
        }
    }
}
