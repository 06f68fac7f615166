//! A machine with someone at it: timed events go in, and a trace comes out.

use crate::hand::{self, Hand};
use crate::schedule::Schedule;
use crate::{
    Cue, Deed, Gesture, Image, Input, Machine, Model, Pen, Point, Recording, Screen, Time, Trace,
};

/// Something that a visitor or a script does.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Works one of the machine's controls.
    Input(Input),
    /// A setting that the model has checked.
    Set(&'static str, &'static str),
    /// Turns to another screen.
    Face(u8),
}

/// An action, and its moment.
#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    /// How long after [`Session::schedule`] it happens.
    pub time: Time,
    /// What happens.
    pub action: Action,
}

/// A running machine, what it has lately drawn, and the events still to come.
#[derive(Clone)]
pub struct Session {
    /// The kind of machine.
    pub model: &'static Model,
    /// The machine.
    pub machine: Box<dyn Machine>,
    /// What it has given out. The caller drops what it no longer needs.
    pub trace: Trace,
    /// The screen that the visitor faces.
    pub unit: u8,
    /// Where the pen is while its shutter is open.
    pub pen: Option<Point>,
    /// Every setting, with its present value.
    pub settings: Vec<(&'static str, &'static str)>,
    /// The knobs that have been turned, with their positions.
    pub knobs: Vec<(u8, f32)>,
    /// What has been done at it, if the caller has put an empty recording here at power-up.
    pub recording: Option<Recording>,
    script: Schedule<Deed>,
    hand: Hand,
}

impl Session {
    /// Switches a machine on. The settings are ones that [`Model::setting`] has checked.
    pub fn power_up(
        model: &'static Model,
        image: &Image,
        settings: &[(&'static str, &'static str)],
    ) -> Self {
        let mut session = Self {
            model,
            machine: (model.power_up)(image),
            trace: Trace::default(),
            unit: 0,
            pen: None,
            settings: model
                .settings
                .iter()
                .map(|setting| (setting.key, setting.values[0]))
                .collect(),
            knobs: Vec::new(),
            recording: None,
            script: Schedule::new(),
            hand: Hand::default(),
        };
        for &(key, value) in settings {
            session.act(&Action::Set(key, value));
        }
        session.unit = session.first_screen().unit;
        session
    }

    /// The time that the machine has been run up to.
    pub fn now(&self) -> Time {
        self.machine.now()
    }

    /// The screen that the visitor faces.
    pub fn screen(&self) -> Screen {
        self.machine.screen(self.unit).unwrap_or_else(|| Screen {
            unit: self.unit,
            ..self.first_screen()
        })
    }

    /// The screens in use.
    pub fn screens(&self) -> impl Iterator<Item = Screen> {
        (0..8).filter_map(|unit| self.machine.screen(unit))
    }

    fn first_screen(&self) -> Screen {
        self.screens().next().expect("every machine has a screen")
    }

    /// The refresh rate of the screen that the visitor faces, or 0 if its picture is not repeating.
    pub fn refresh_hz(&self) -> f64 {
        self.trace.refresh_hz(self.unit, self.now())
    }

    /// Does something at once.
    pub fn act(&mut self, action: &Action) {
        self.record(|| Deed::Act(action.clone()));
        if let Action::Input(Input::Pen { .. }) = action {
            self.hand = Hand::default();
        }
        self.apply(action);
    }

    fn apply(&mut self, action: &Action) {
        match *action {
            Action::Input(ref input) => {
                match *input {
                    Input::Pen { at, .. } => self.pen = at,
                    Input::Knob { number, position } => {
                        self.knobs.retain(|&(turned, _)| turned != number);
                        self.knobs.push((number, position));
                    }
                    _ => {}
                }
                self.machine.input(input);
            }
            Action::Set(key, value) => {
                if let Some((_, present)) =
                    self.settings.iter_mut().find(|(known, _)| *known == key)
                {
                    *present = value;
                }
                self.machine.set(key, value);
            }
            Action::Face(unit) => {
                self.hand = Hand::default();
                self.move_pen(None);
                self.unit = unit;
            }
        }
    }

    /// Adds events, timed from now, to those that are still to come.
    pub fn schedule(&mut self, events: impl IntoIterator<Item = Event>) {
        self.play(events.into_iter().map(Cue::from));
    }

    /// The same for cues, which can be gestures too.
    pub fn play(&mut self, cues: impl IntoIterator<Item = Cue>) {
        let now = self.now();
        for cue in cues {
            self.script.add(now + cue.time, cue.deed);
        }
    }

    /// Makes a copy of an earlier moment do again just what `later` has recorded since, and what it still has to do.
    pub fn repeat(&mut self, later: &Self) {
        self.script = Schedule::new();
        if let Some((own, whole)) = self.recording.take().zip(later.recording.as_ref()) {
            for cue in whole.cues_from(own.len()) {
                self.script.add(cue.time, cue.deed);
            }
        }
        let mut to_come = later.script.clone();
        while let Some((time, deed)) = to_come.next_time().zip(to_come.take_next()) {
            self.script.add(time, deed);
        }
    }

    /// When the next scheduled event is due.
    pub fn next_cue(&self) -> Option<Time> {
        self.script.next_time()
    }

    /// A copy without the strokes, which would be most of its size.
    pub fn snapshot(&mut self) -> Self {
        let strokes = std::mem::take(&mut self.trace.strokes);
        let copy = self.clone();
        self.trace.strokes = strokes;
        copy
    }

    /// Whether any scheduled event is still to come.
    pub fn is_scripted(&self) -> bool {
        self.script.next_time().is_some()
    }

    /// Drops the events to come, and lets go of whatever they were holding.
    pub fn cancel_script(&mut self) {
        while let Some(deed) = self.script.take_next() {
            if let Deed::Act(action @ Action::Input(Input::Button { down: false, .. })) = deed {
                self.act(&action);
            }
        }
        self.place_pen(None);
    }

    /// Moves the pen as a pointer asks: at a hand's pace if `smoothly`, where a program has to track it.
    pub fn gesture(&mut self, gesture: Gesture, smoothly: bool) {
        if smoothly && self.screen().pen != Pen::None {
            self.record(|| Deed::Gesture(gesture));
            return self.hand.follow(gesture);
        }
        self.place_pen(match gesture {
            Gesture::Press(at) => Some(at),
            Gesture::Move(at) => self.pen.and(Some(at)),
            Gesture::Lift => None,
        });
    }

    /// Runs the machine, and gives it each event at its exact moment.
    pub fn run_for(&mut self, span: Time) {
        let end = self.now() + span;
        loop {
            let next_event = self.script.next_time().unwrap_or(Time::NEVER);
            let next_tick = if self.hand.is_busy() {
                hand::TICK * (self.now().0 / hand::TICK.0 + 1)
            } else {
                Time::NEVER
            };
            let time = end.min(next_event).min(next_tick);
            self.machine.run_until(time, &mut self.trace);
            if time == next_tick {
                self.move_hand(time);
            }
            if time == next_event {
                match self.script.take_next() {
                    Some(Deed::Act(action)) => self.act(&action),
                    Some(Deed::Gesture(gesture)) => self.gesture(gesture, true),
                    Some(Deed::Wait) | None => {}
                }
            } else if time == end {
                return;
            }
        }
    }

    fn record(&mut self, deed: impl FnOnce() -> Deed) {
        let Some(recording) = &mut self.recording else {
            return;
        };
        let time = self.machine.now();
        // A replay runs the machine up to each of its cues, even those of one moment.
        self.machine.run_until(time, &mut self.trace);
        recording.add(Cue { time, deed: deed() });
    }

    fn move_hand(&mut self, now: Time) {
        let screen = self.screen();
        let saw_light = match screen.pen {
            Pen::Digitizer => Some(now),
            _ => self.trace.pen_saw_light,
        };
        let width = screen.face.width / screen.current_grid().pitch.x;
        let at = self.hand.tick(now, width, saw_light);
        self.move_pen(at);
    }

    /// Takes the pen out of the hand.
    fn place_pen(&mut self, at: Option<Point>) {
        if at != self.pen || self.hand.is_busy() {
            let unit = self.unit;
            self.act(&Action::Input(Input::Pen { unit, at }));
        }
    }

    fn move_pen(&mut self, at: Option<Point>) {
        if at != self.pen {
            self.apply(&Action::Input(Input::Pen {
                unit: self.unit,
                at,
            }));
        }
    }
}
