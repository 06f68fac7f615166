//! A grid of numbers, with its first row at the bottom.

#[derive(Clone, Debug, PartialEq)]
pub struct Plane {
    pub width: usize,
    pub height: usize,
    pub values: Vec<f32>,
}

impl Plane {
    pub fn from_fn(
        width: usize,
        height: usize,
        mut value: impl FnMut(usize, usize) -> f32,
    ) -> Self {
        let values = (0..width * height)
            .map(|index| value(index % width, index / width))
            .collect();
        Self {
            width,
            height,
            values,
        }
    }

    pub fn map(&self, change: impl Fn(f32) -> f32) -> Self {
        Self {
            values: self.values.iter().copied().map(change).collect(),
            ..*self
        }
    }

    /// Each value with the one in the same place of another plane.
    pub fn with(&self, other: &Self, combine: impl Fn(f32, f32) -> f32) -> Self {
        let pairs = self.values.iter().zip(&other.values);
        Self {
            values: pairs.map(|(&own, &other)| combine(own, other)).collect(),
            ..*self
        }
    }

    /// Beyond an edge, the value at the edge.
    pub fn at(&self, x: usize, y: usize) -> f32 {
        self.values[y.min(self.height - 1) * self.width + x.min(self.width - 1)]
    }

    /// Between the values, each of which lies in the middle of its own square.
    pub fn between(&self, x: f32, y: f32) -> f32 {
        let x = (x - 0.5).max(0.0);
        let y = (y - 0.5).max(0.0);
        let along = |row: usize| {
            let left = self.at(x as usize, row);
            left + (self.at(x as usize + 1, row) - left) * x.fract()
        };
        let lower = along(y as usize);
        lower + (along(y as usize + 1) - lower) * y.fract()
    }

    pub fn resized(&self, width: usize, height: usize) -> Self {
        let across = self.width as f32 / width as f32;
        let up = self.height as f32 / height as f32;
        let smooth = self.averaged((across / 2.0) as usize, (up / 2.0) as usize);
        Self::from_fn(width, height, |x, y| {
            smooth.between((x as f32 + 0.5) * across, (y as f32 + 0.5) * up)
        })
    }

    /// With the same shape, and a longer side of this length.
    pub fn fitted(&self, side: usize) -> Self {
        let longer = self.width.max(self.height);
        self.resized(
            (self.width * side).div_ceil(longer),
            (self.height * side).div_ceil(longer),
        )
    }

    /// Each value as the mean of a box that reaches so far to each side, and so far up and down.
    pub fn averaged(&self, across: usize, up: usize) -> Self {
        self.averaged_and_mirrored(across).averaged_and_mirrored(up)
    }

    /// Averages along the rows, and then makes them columns.
    fn averaged_and_mirrored(&self, reach: usize) -> Self {
        let mut values = vec![0.0; self.values.len()];
        let mut sums = vec![0.0f64; self.width + 1];
        for (y, row) in self.values.chunks(self.width).enumerate() {
            for (x, &value) in row.iter().enumerate() {
                sums[x + 1] = sums[x] + f64::from(value);
            }
            for x in 0..self.width {
                let first = x.saturating_sub(reach);
                let end = (x + reach + 1).min(self.width);
                values[x * self.height + y] =
                    ((sums[end] - sums[first]) / (end - first) as f64) as f32;
            }
        }
        Self {
            width: self.height,
            height: self.width,
            values,
        }
    }

    pub fn blurred(&self, reach: usize) -> Self {
        self.averaged(reach, reach).averaged(reach, reach)
    }

    /// 1 where a value passes the test, and 0 elsewhere.
    pub fn mask(&self, test: impl Fn(f32) -> bool) -> Self {
        self.map(|value| test(value).into())
    }

    /// A mask less its rim.
    pub fn shrunk(&self, reach: usize) -> Self {
        self.averaged(reach, reach).mask(|share| share > 0.9999)
    }

    /// A mask with a rim added.
    pub fn grown(&self, reach: usize) -> Self {
        self.averaged(reach, reach).mask(|share| share > 0.0001)
    }

    pub fn mean(&self) -> f32 {
        (self.values.iter().copied().map(f64::from).sum::<f64>() / self.values.len() as f64) as f32
    }

    /// The values in the places where a mask is set.
    pub fn under<'a>(&'a self, mask: &'a Self) -> impl Iterator<Item = f32> + 'a {
        self.values
            .iter()
            .zip(&mask.values)
            .filter(|pair| *pair.1 > 0.0)
            .map(|pair| *pair.0)
    }
}

/// The value that a share of them lie below, or 0 if there are none.
pub fn quantile(values: impl IntoIterator<Item = f32>, share: f32) -> f32 {
    let mut values: Vec<f32> = values.into_iter().collect();
    let Some(last) = values.len().checked_sub(1) else {
        return 0.0;
    };
    *values
        .select_nth_unstable_by((last as f32 * share) as usize, f32::total_cmp)
        .1
}
