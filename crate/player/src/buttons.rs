//! The machine's buttons while keys, fingers and gamepads hold them.

use afterglow_core::{Action, Event, Input, Session, Time};

/// Where a machine's buttons cannot be held, a game's are pressed again this often.
const REPEAT: Time = Time::ms(100);
/// Long enough for a program that only looks now and then.
const SHORTEST_PRESS: Time = Time::ms(70);

struct Held {
    holder: String,
    unit: u8,
    number: u8,
    since: Time,
    repeats_at: Time,
}

impl Held {
    fn event(&self, delay: Time, down: bool) -> Event {
        Event {
            time: delay,
            action: Action::Input(Input::Button {
                unit: self.unit,
                number: self.number,
                down,
            }),
        }
    }
}

#[derive(Default)]
pub struct Buttons {
    held: Vec<Held>,
}

impl Buttons {
    pub fn numbers(&self) -> Vec<u8> {
        self.held.iter().map(|held| held.number).collect()
    }

    pub fn is_held_by(&self, holder: &str) -> bool {
        self.held.iter().any(|held| held.holder == holder)
    }

    pub fn press(&mut self, session: &mut Session, holder: String, number: u8, repeats: bool) {
        let now = session.now();
        let held = Held {
            holder,
            unit: session.unit,
            number,
            since: now,
            repeats_at: if repeats { now + REPEAT } else { Time::NEVER },
        };
        session.act(&held.event(Time::ZERO, true).action);
        self.held.push(held);
    }

    /// A button comes up when the last of its holders lets go.
    pub fn release(&mut self, session: &mut Session, holder: &str) {
        let Some(index) = self.held.iter().position(|held| held.holder == holder) else {
            return;
        };
        let held = self.held.remove(index);
        if self.held.iter().all(|other| other.number != held.number) {
            let delay = SHORTEST_PRESS - (session.now() - held.since);
            session.schedule([held.event(delay, false)]);
            session.run_for(Time::ZERO);
        }
    }

    pub fn release_all(&mut self, session: &mut Session) {
        while let Some(holder) = self.held.last().map(|held| held.holder.clone()) {
            self.release(session, &holder);
        }
    }

    /// Schedules the repeats that fall in the next `span`, so that their pace does not depend on the frame rate.
    pub fn repeat(&mut self, session: &mut Session, span: Time) {
        let now = session.now();
        for held in &mut self.held {
            while held.repeats_at <= now + span {
                session.schedule([held.event(held.repeats_at - now, true)]);
                held.repeats_at += REPEAT;
            }
        }
    }
}
