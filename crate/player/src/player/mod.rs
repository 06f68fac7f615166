//! The player itself: its state, and which part of it obeys each command.

mod controls;
mod inspector;
mod pads;
mod pen;
mod replay;
mod report;
mod slow_motion;
mod time;
mod tour;
mod work;
mod x_ray;

use std::rc::Rc;

use afterglow_core::debugger::Debugger;
use afterglow_core::{Session, Time, Trace};
use afterglow_program::{Error, Notice, Program, notices_at_load, script};
pub use inspector::{Inside, MemoryRow};
pub use time::Frame;

use crate::buttons::Buttons;
use crate::{
    Command, DemoSetup, Event, MemoryStorage, Pad, Preferences, Setup, Storage, Tool, stroke_buffer,
};

/// What a player needs of the place that it runs in.
pub struct Surroundings {
    /// Where the visitor's work is kept.
    pub storage: Rc<dyn Storage>,
    /// How far back the tube may look in a trace, for a screen at a moment. Older strokes are dropped.
    pub history_needed: fn(&Trace, u8, Time) -> Time,
}

impl Default for Surroundings {
    fn default() -> Self {
        Self {
            storage: Rc::new(MemoryStorage::default()),
            history_needed: |_, _, _| Time::SECOND,
        }
    }
}

/// One program on one machine, with a visitor in front of it.
pub struct Player {
    content: Vec<u8>,
    setup: Setup,
    program: Program,
    session: Session,
    preferences: Preferences,
    storage: Rc<dyn Storage>,
    history_needed: fn(&Trace, u8, Time) -> Time,
    /// The visitor's time: the sum of every tick.
    wall_ms: f64,

    clock: time::Clock,
    easing: Option<slow_motion::Easing>,
    tour: Option<tour::Tour>,
    past: replay::Past,
    work: work::Work,
    pen: pen::Pen,
    buttons: Buttons,
    pads: Vec<Pad>,
    debugger: Debugger,
    readout: report::Readout,
    x_ray: x_ray::Watcher,
    notices: Vec<Notice>,
    /// How many notices the running machine has given, dismissed or not.
    running_notices: usize,
    events: Vec<Event>,
}

/// Reads the replay too, so that a mistake in it changes nothing.
fn load(content: &[u8], setup: &Setup) -> Result<Program, Error> {
    let program = afterglow_program::load(content, &setup.request)?;
    if let Some(replay) = &setup.replay {
        script::read(replay, program.model, 0)?;
    }
    Ok(program)
}

impl Player {
    /// Loads a file and switches its machine on, with any work that the visitor stored.
    pub fn new(content: &[u8], setup: Setup, surroundings: Surroundings) -> Result<Self, Error> {
        let program = load(content, &setup)?;
        let mut player = Self {
            content: content.to_vec(),
            setup,
            session: replay::switched_on(&program, None),
            program,
            preferences: Preferences::default(),
            storage: surroundings.storage,
            history_needed: surroundings.history_needed,
            wall_ms: 0.0,
            clock: time::Clock::default(),
            easing: None,
            tour: None,
            past: replay::Past::default(),
            work: work::Work::default(),
            pen: pen::Pen::default(),
            buttons: Buttons::default(),
            pads: Vec::new(),
            debugger: Debugger::default(),
            readout: report::Readout::default(),
            x_ray: x_ray::Watcher::default(),
            notices: Vec::new(),
            running_notices: 0,
            events: Vec::new(),
        };
        stroke_buffer::lend_to(&mut player.session.trace);
        player.begin()?;
        Ok(player)
    }

    /// Changes to another program. On bad input the old one goes on.
    pub fn load(&mut self, content: &[u8], setup: Setup) -> Result<(), Error> {
        let program = load(content, &setup)?;
        self.let_go();
        self.save_work();
        self.content = content.to_vec();
        self.setup = setup;
        self.program = program;
        self.power_up();
        self.begin()
    }

    /// Obeys a command. Only a script, a tour or an option can be refused.
    pub fn send(&mut self, command: Command) -> Result<(), Error> {
        self.x_ray.was_touched |= matches!(
            command,
            Command::Press { .. } | Command::Type(_) | Command::Work(_)
        );
        match command {
            Command::Prefer(preferences) => self.prefer(preferences),
            Command::Pause(is_paused) => self.preferences.is_paused = is_paused,
            Command::SetSpeed(speed) => self.set_speed(speed),
            Command::SlowMotion(is_slow) => self.ease(is_slow),
            Command::SetCalm(is_calm) => self.preferences.is_calm = is_calm,
            Command::SkipRest => self.skip_rest(),

            Command::StartTour => self.start_tour()?,
            Command::EndTour => self.end_tour(),
            Command::Reset => self.reset(),
            Command::StartAgain => self.start_again(),
            Command::Undo => self.undo(),
            Command::OpenOtherDrawing => self.open_other_drawing(),
            Command::SaveWork => self.save_work(),
            Command::Tidy => self.tidy(),

            Command::Point(pointer) => self.point(&pointer),
            Command::Steer(steering) => self.steer(steering),
            Command::Pad(pad) => self.use_pad(pad),
            Command::Press { holder, number } => self.press(holder, number),
            Command::Release(holder) => self.buttons.release(&mut self.session, &holder),
            Command::LetGo => self.let_go(),
            Command::Type(codes) => self.type_in(codes),
            Command::Work(control) => self.work_control(&control)?,
            Command::Script(script) => self.play_script(&script)?,

            Command::ChooseTool(tool) => self.choose_tool(tool),
            Command::AdjustTube(tube) => self.preferences.tube = tube,
            Command::SetMeterSpan(span) => self.preferences.meter_span = span,
            Command::Mute(is_muted) => self.preferences.is_muted = is_muted,
            Command::ShowXRay(is_open) => self.preferences.is_x_ray_open = is_open,
            Command::DismissNotices => self.notices.clear(),

            Command::Inspect(is_inspecting) => self.inspect(is_inspecting),
            Command::MarkLine(line) => self.mark_line(line),
            Command::ToggleBreakpoint(address) => self.toggle_breakpoints(&[address]),
            Command::ToggleBreakpointAtLine(line) => self.toggle_breakpoints_at_line(line),
            Command::Step(step) => self.step(step),
            Command::Rewind(moment) => self.rewind(moment),
        }
        self.collect_signals();
        self.watch_x_ray();
        Ok(())
    }

    /// The program that was loaded.
    pub fn program(&self) -> &Program {
        &self.program
    }

    /// The running machine.
    pub fn session(&self) -> &Session {
        &self.session
    }

    /// How the exhibit is set.
    pub fn preferences(&self) -> Preferences {
        self.preferences
    }

    fn demo(&self) -> Option<&DemoSetup> {
        self.setup.demo.as_ref()
    }

    /// What happens once for each program that is loaded.
    fn begin(&mut self) -> Result<(), Error> {
        self.notices = notices_at_load(&self.program, &self.content);
        self.running_notices = 0;
        self.debugger.breakpoints.clear();
        self.debugger.keeps_history = self.preferences.is_inspecting;
        self.readout = report::Readout::default();
        self.open_work();
        if self.setup.replay.is_some() {
            self.play_tour()?;
        }
        Ok(())
    }

    fn power_up(&mut self) {
        self.tour = None;
        self.readout.paper.clear();
        self.change_session(replay::switched_on(&self.program, None));
    }

    /// Gives back the session that was running. There is no rewinding into it.
    fn change_session(&mut self, session: Session) -> Session {
        self.debugger.forget();
        self.swap_session(session)
    }

    /// Starts with a dark tube, and gives back the session that was running, less its strokes.
    fn swap_session(&mut self, session: Session) -> Session {
        self.buttons.release_all(&mut self.session);
        stroke_buffer::take_from(&mut self.session.trace);
        let previous = std::mem::replace(&mut self.session, session);
        stroke_buffer::lend_to(&mut self.session.trace);
        self.clock = time::Clock::default();
        self.past = replay::Past::default();
        self.x_ray = x_ray::Watcher::default();
        self.watch_x_ray();
        previous
    }

    fn prefer(&mut self, preferences: Preferences) {
        self.preferences = Preferences {
            speed: self.preferences.speed,
            ..preferences
        };
        self.easing = None;
        self.set_speed(preferences.speed);
        self.inspect(preferences.is_inspecting);
    }

    fn choose_tool(&mut self, tool: Tool) {
        self.lift_pen();
        self.pen.left_at = None;
        self.preferences.tool = tool;
        self.preferences.meter = None;
    }

    fn tidy(&mut self) {
        self.let_go();
        self.pen = pen::Pen::default();
        self.prefer(Preferences {
            is_calm: self.preferences.is_calm,
            ..Preferences::default()
        });
    }
}

impl Drop for Player {
    fn drop(&mut self) {
        stroke_buffer::take_from(&mut self.session.trace);
    }
}
