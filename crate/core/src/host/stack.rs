//! The numbers that a host is in the middle of working with.

/// Its top is kept apart, so that arithmetic can work on that in place.
#[derive(Clone, Default)]
pub struct Stack {
    pub top: f64,
    /// What `top` held before each push. Only the first `depth` are in use.
    below: Vec<f64>,
    depth: usize,
}

#[expect(
    clippy::inline_always,
    reason = "the web's build is optimised for size, and would make calls of these"
)]
impl Stack {
    #[inline(always)]
    pub fn push(&mut self, value: f64) {
        let covered = std::mem::replace(&mut self.top, value);
        match self.below.get_mut(self.depth) {
            Some(place) => *place = covered,
            None => self.below.push(covered),
        }
        self.depth += 1;
    }

    /// An empty stack gives 0.
    #[inline(always)]
    pub fn pop(&mut self) -> f64 {
        let Some(&uncovered) = self.below.get(self.depth.wrapping_sub(1)) else {
            return 0.0;
        };
        self.depth -= 1;
        std::mem::replace(&mut self.top, uncovered)
    }

    /// Pops up to `count` numbers, and gives them in the order that they were pushed.
    pub fn pop_many(&mut self, count: usize) -> &[f64] {
        let left = self.depth.saturating_sub(count);
        // This puts the top in a row with the others.
        self.push(0.0);
        let end = std::mem::replace(&mut self.depth, left);
        self.top = self.below[left];
        &self.below[left + 1..end]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pops_several_in_order_and_no_more_than_it_has() {
        let mut stack = Stack::default();
        for value in [1.0, 2.0, 3.0, 4.0] {
            stack.push(value);
        }
        assert!(stack.pop_many(0).is_empty());
        assert_eq!(stack.pop_many(2), [3.0, 4.0]);
        assert_eq!(stack.pop_many(9), [1.0, 2.0]);
        assert!(stack.pop_many(1).is_empty());
    }
}
