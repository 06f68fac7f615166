//! The host's inner loop: arithmetic and jumps, which are nearly all of a program.

use super::{HostComputer, OPERATIONS_IN_SLICE, Op};

/// The number that an operation pushes, if that is all it does.
fn operand(op: &Op, cells: &[f64]) -> Option<f64> {
    match *op {
        Op::Push(value) => Some(value),
        Op::Load(cell) => Some(cells[cell as usize]),
        _ => None,
    }
}

impl HostComputer {
    /// Runs up to the next operation of any other kind, and says whether the slice has time left for it.
    pub(super) fn calculate(&mut self, ops: &[(Op, u32)]) -> bool {
        let (stack, cells) = (&mut self.stack, &mut self.cells[..]);
        let mut rest = ops.get(self.next..).unwrap_or_default();
        let mut work = self.outbox.work;
        while work < OPERATIONS_IN_SLICE
            && let [(op, line), after @ ..] = rest
        {
            // A number that the next operation would pop again need not be pushed.
            if let [(Op::Binary(function), line), after @ ..] = after
                && let Some(value) = operand(op, cells)
                && work + 1 < OPERATIONS_IN_SLICE
            {
                stack.top = function(stack.top, value);
                rest = after;
                work += 2;
                self.outbox.line = *line;
                continue;
            }
            let from = |to: u32| ops.get(to as usize..).unwrap_or_default();
            rest = match *op {
                Op::Push(value) => {
                    stack.push(value);
                    after
                }
                Op::Load(cell) => {
                    stack.push(cells[cell as usize]);
                    after
                }
                Op::Store(cell) => {
                    cells[cell as usize] = stack.pop();
                    after
                }
                Op::Unary(function) => {
                    stack.top = function(stack.top);
                    after
                }
                Op::Binary(function) => {
                    let right = stack.pop();
                    stack.top = function(stack.top, right);
                    after
                }
                Op::Jump(to) => from(to),
                Op::JumpUnless(to) => {
                    if stack.pop() == 0.0 {
                        from(to)
                    } else {
                        after
                    }
                }
                _ => break,
            };
            work += 1;
            self.outbox.line = *line;
        }
        self.next = ops.len() - rest.len();
        self.outbox.work = work;
        work < OPERATIONS_IN_SLICE
    }
}
