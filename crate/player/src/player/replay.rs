//! Living a visit again: as a script, as a link, and as a film.

use std::collections::VecDeque;

use afterglow_core::{Cue, Deed, Recording, Session, Time};
use afterglow_program::link::{self, Header};
use afterglow_program::{Program, script};

use super::Player;
use crate::Film;
use crate::film::LEAD_IN;

/// A recording goes on for this long after the last thing that was done.
const ENDING: Time = Time::ms(3000);
/// A film of a replay shows this many of the viewer's seconds before the first, and after the end.
const MARGIN_SECONDS: f64 = 1.0;
/// A film of the last few seconds starts from one of these snapshots.
const SNAPSHOT_EVERY: Time = Time::ms(15_000);
const SNAPSHOTS: usize = 4;

/// The running machine as it was at a few moments of the last minute.
#[derive(Default)]
pub struct Past {
    snapshots: VecDeque<Session>,
}

impl Past {
    pub fn note(&mut self, session: &mut Session) {
        let latest = self.snapshots.back();
        if latest.is_some_and(|latest| session.now() < latest.now() + SNAPSHOT_EVERY) {
            return;
        }
        if self.snapshots.len() == SNAPSHOTS {
            self.snapshots.pop_front();
        }
        self.snapshots.push_back(session.snapshot());
    }
}

/// A program's machine, which records from the start. `source` is that of a program which is not the player's own.
pub fn switched_on(program: &Program, source: Option<&str>) -> Session {
    let mut session = program.power_up();
    let mut recording = Recording::default();
    recording.source = source.map(Into::into);
    session.recording = Some(recording);
    session
}

impl Player {
    /// The visitor's input since power-up, as an input script. It is empty if they have done nothing.
    pub fn recording(&self) -> String {
        script::write(&self.cues(), self.program.power_up().unit)
    }

    /// The fragment of an address that replays that, if there is anything to replay.
    pub fn replay_fragment(&self) -> Option<String> {
        let input = self.recording();
        (!input.is_empty()).then(|| self.fragment_playing(&input))
    }

    /// The fragment of an address that plays an input script from power-up.
    pub fn fragment_playing(&self, input: &str) -> String {
        let is_published = self.demo().is_some_and(|demo| demo.is_published);
        let content = match self.restored_source() {
            Some(source) => source.as_bytes(),
            None if is_published => &[],
            None => &self.content,
        };
        let header = Header {
            options: self.program.options_for_link(&self.program.power_up()),
            ..self.link_header()
        };
        link::encode_replay(&header, content, input)
    }

    /// A film of the last so many of the visitor's seconds. If there have not been that many, it runs on past now.
    pub fn film_recent(&self, seconds: f64) -> Film {
        let span = Time::from_seconds(seconds.min(Film::LONGEST) * self.preferences.speed);
        let start = self.session.now() - span;
        let snapshots = &self.past.snapshots;
        let early = snapshots
            .iter()
            .rfind(|snapshot| snapshot.now() + LEAD_IN <= start);
        let mut session = early.or(snapshots.front()).unwrap_or(&self.session).clone();
        session.repeat(&self.session);
        Film::new(session, start, seconds, self.preferences)
    }

    /// A film of all that the visitor has done.
    pub fn film_replay(&self) -> Film {
        let restored = self.restored_source().and_then(|source| {
            afterglow_program::load(source.as_bytes(), &self.setup.request).ok()
        });
        let mut session = restored.as_ref().unwrap_or(&self.program).power_up();
        let cues = self.cues();
        let margin = Time::from_seconds(MARGIN_SECONDS * self.preferences.speed);
        let start = cues.first().map_or(Time::ZERO, |cue| cue.time - margin);
        let end = cues.last().map_or(ENDING, |cue| cue.time + margin);
        session.play(cues);
        Film::of_replay(session, start, end, self.preferences)
    }

    fn restored_source(&self) -> Option<&str> {
        self.session.recording.as_ref()?.source.as_deref()
    }

    fn cues(&self) -> Vec<Cue> {
        let recording = self.session.recording.as_ref();
        let mut cues = recording
            .map(|recording| recording.cues_from(0))
            .unwrap_or_default();
        if let Some(last) = cues.last() {
            cues.push(Cue {
                time: self.session.now().min(last.time + ENDING),
                deed: Deed::Wait,
            });
        }
        cues
    }
}
