//! Gamepads at work: they press the machine's buttons, steer the pen, or stand in for a keyboard.

use afterglow_program::controls::Seat;

use super::Player;
use crate::gamepad::{PadInput, only_seat};
use crate::{Event, Pad, Steering};

/// With the stick right over, the pen crosses the screen in a little over two seconds.
const STEPS_PER_MS: f32 = 0.028;

impl Player {
    pub(super) fn use_pad(&mut self, pad: Pad) {
        let known = self.pads.iter().position(|old| old.number == pad.number);
        let before = known.map_or(Pad::default(), |index| self.pads.remove(index));
        self.pads.push(pad);
        for (index, input) in PadInput::all().enumerate() {
            let holder = format!("pad {} {index}", pad.number);
            match (before.is_on(input), pad.is_on(input)) {
                (false, true) => self.pad_pressed(pad.number, input, holder),
                (true, false) if self.is_pen_button(input) => self.steer(Steering::Lift),
                (true, false) => self.buttons.release(&mut self.session, &holder),
                _ => {}
            }
        }
    }

    pub(super) fn follow_sticks(&mut self, elapsed_ms: f64) {
        for index in 0..self.pads.len() {
            let pad = self.pads[index];
            let direction = pad.direction();
            let is_pushed = direction.x != 0.0 || direction.y != 0.0;
            if is_pushed && self.takes_pointer() && self.seat(pad.number).left.is_none() {
                let steps = STEPS_PER_MS * elapsed_ms as f32;
                self.steer(Steering::By(direction.x * steps, direction.y * steps));
            }
        }
    }

    fn pad_pressed(&mut self, pad: u8, input: PadInput, holder: String) {
        self.end_tour();
        let button = match input {
            PadInput::PreviousDemo => return self.events.push(Event::ChooseDemo(-1)),
            PadInput::NextDemo => return self.events.push(Event::ChooseDemo(1)),
            _ if self.is_pen_button(input) => return self.put_pen(),
            // The pen has the first button, so the machine's own begin at the second.
            PadInput::Action(index) if self.takes_pointer() => PadInput::Action(index - 1),
            _ => input,
        }
        .button(&self.seat(pad));
        if let Some(number) = button {
            self.press(holder, number);
        } else if !self.takes_pointer() {
            self.events.extend(input.key().map(Event::Key));
        }
    }

    fn is_pen_button(&self, input: PadInput) -> bool {
        input == PadInput::Action(0) && self.takes_pointer()
    }

    fn seat(&self, pad: u8) -> Seat {
        match self.demo() {
            Some(demo) if demo.seats.is_empty() => only_seat(&demo.buttons, self.takes_pointer()),
            Some(demo) => demo.seats[usize::from(pad) % demo.seats.len()].clone(),
            None => Seat {
                actions: (0..self.session.model.buttons).collect(),
                ..Seat::default()
            },
        }
    }
}
