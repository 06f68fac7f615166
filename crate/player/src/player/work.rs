//! What a visitor makes: storing it, wiping it, bringing it back, and carrying it in a link.

use std::rc::Rc;

use afterglow_core::{Gesture, Session};
use afterglow_program::link::{self, Header};
use afterglow_program::{Message, Notice, keepsake};

use super::{Player, replay};
use crate::kept_work::KeptWork;

const SAVE_EVERY_MS: f64 = 700.0;
/// The pen trails the pointer, so a drawing goes on changing for a while after the last input.
const SETTLES_IN_MS: f64 = 4000.0;
/// How long "Start again" waits for its second press.
const ASKING_MS: f64 = 10_000.0;
/// How long Undo is offered.
const UNDO_MS: f64 = 20_000.0;

#[derive(Default)]
pub struct Work {
    /// Whether the visitor has worked the machine since it was switched on, or their work has been brought back.
    pub is_touched: bool,
    /// Until when "Start again" waits to be pressed a second time.
    pub asks_until_ms: Option<f64>,
    pub has_others: bool,
    pub wiped: Option<Wiped>,
    kept: Option<KeptWork>,
    /// Whether there has been any input since the drawing was stored or opened.
    is_own: bool,
    /// Whether the visitor has been told that it cannot be stored.
    has_warned: bool,
    settles_at_ms: f64,
    next_save_ms: f64,
}

/// The machine as it was just before a wipe.
pub struct Wiped {
    session: Session,
    until_ms: f64,
    /// Whether the visitor has drawn since, so that undoing would lose something too.
    has_successor: bool,
}

impl Player {
    /// The fragment of an address that opens what is running, with whatever the visitor has made.
    pub fn fragment(&self) -> String {
        let made = self.drawing();
        let demo = self.demo();
        if let Some(demo) = demo.filter(|demo| demo.is_published)
            && made.is_none()
            && self.program.power_up().settings == self.session.settings
        {
            return format!("#/{}", demo.id);
        }
        let content = made.as_ref().map_or(&self.content[..], String::as_bytes);
        link::encode(&self.link_header(), content)
    }

    pub(super) fn link_header(&self) -> Header {
        Header {
            machine: self.session.model.id.into(),
            name: self.setup.request.name.clone(),
            options: self.program.options_for_link(&self.session),
            demo: self.demo().map(|demo| demo.id.clone()).unwrap_or_default(),
        }
    }

    /// Every input of the visitor's passes through here first.
    pub(super) fn touch(&mut self) {
        self.end_tour();
        self.work.is_touched = true;
        self.work.is_own = true;
        self.work.asks_until_ms = None;
        self.work.settles_at_ms = self.wall_ms + SETTLES_IN_MS;
    }

    /// The pen has come down to draw.
    pub(super) fn note_drawing(&mut self) {
        if let Some(wiped) = &mut self.work.wiped {
            wiped.has_successor = true;
        }
    }

    /// Keeps a copy of the machine for Undo. A second wipe of the same blank page does not replace it.
    pub(super) fn before_wipe(&mut self) {
        let session = match self.work.wiped.take() {
            Some(wiped) if !wiped.has_successor => wiped.session,
            _ => self.session.snapshot(),
        };
        self.offer_undo(session, false);
    }

    pub(super) fn undo(&mut self) {
        let Some(mut wiped) = self.work.wiped.take() else {
            return;
        };
        self.touch();
        self.let_go();
        wiped.session.gesture(Gesture::Lift, true);
        let successor = self.change_session(wiped.session);
        if wiped.has_successor {
            self.offer_undo(successor, true);
        }
        self.save_work();
    }

    pub(super) fn start_again(&mut self) {
        if self.has_work() && self.work.asks_until_ms.is_none() {
            self.work.asks_until_ms = Some(self.wall_ms + ASKING_MS);
            return;
        }
        self.end_tour();
        if self.has_work() {
            self.before_wipe();
        }
        self.reset();
    }

    pub(super) fn reset(&mut self) {
        if let Some(kept) = &mut self.work.kept {
            kept.forget();
        }
        self.work.is_touched = false;
        self.work.is_own = false;
        self.work.asks_until_ms = None;
        self.power_up();
    }

    /// Finds the stored drawings of a program that has just been loaded.
    pub(super) fn open_work(&mut self) {
        let demo = self.demo().filter(|demo| demo.keeps);
        let name = demo.filter(|_| self.setup.stores_work).map(|demo| {
            let own = match &self.setup.replay {
                None if demo.is_published => return demo.id.clone(),
                None => &self.content,
                Some(replay) => replay.as_bytes(),
            };
            format!("{:08x}", link::checksum_of(own))
        });
        self.work = Work {
            kept: name.map(|name| KeptWork::open(Rc::clone(&self.storage), &name)),
            ..Work::default()
        };
        self.restore_drawing();
    }

    pub(super) fn open_other_drawing(&mut self) {
        self.save_work();
        let Some(kept) = &mut self.work.kept else {
            return;
        };
        kept.turn_to_next();
        self.work = Work {
            kept: self.work.kept.take(),
            ..Work::default()
        };
        self.power_up();
        self.restore_drawing();
    }

    pub(super) fn save_work(&mut self) {
        if self.work.kept.is_none() || !self.work.is_own {
            return;
        }
        if let Some(drawing) = self.drawing()
            && let Some(kept) = &mut self.work.kept
        {
            if !kept.save(drawing) && !std::mem::replace(&mut self.work.has_warned, true) {
                self.notices.push(Notice {
                    message: Message::new("exhibit-notSaved"),
                    option: None,
                });
            }
            self.work.has_others = kept.has_others();
        }
    }

    pub(super) fn watch_work(&mut self) {
        let now_ms = self.wall_ms;
        let work = &mut self.work;
        work.wiped.take_if(|wiped| now_ms > wiped.until_ms);
        work.asks_until_ms.take_if(|until_ms| now_ms > *until_ms);
        if self.session.is_scripted() && self.tour.is_none() {
            work.settles_at_ms = now_ms + SETTLES_IN_MS;
        }
        if now_ms >= work.next_save_ms && now_ms < work.settles_at_ms {
            work.next_save_ms = now_ms + SAVE_EVERY_MS;
            self.save_work();
        }
    }

    fn has_work(&self) -> bool {
        self.work.is_touched && self.demo().is_some_and(|demo| demo.keeps)
    }

    /// The visitor's work, as source that brings it back.
    fn drawing(&self) -> Option<String> {
        if !self.has_work() {
            return None;
        }
        let set_aside = self.tour.as_ref().and_then(|tour| tour.set_aside.as_ref());
        keepsake(&self.program, set_aside.unwrap_or(&self.session))
    }

    /// A drawing that will not load stays in storage, and the demo opens without it.
    fn restore_drawing(&mut self) {
        let Some(kept) = &mut self.work.kept else {
            return;
        };
        self.work.has_others = kept.has_others();
        let Some(drawing) = kept.drawing() else {
            return;
        };
        match afterglow_program::load(drawing.as_bytes(), &self.setup.request) {
            Ok(program) => {
                let session = replay::switched_on(&program, Some(drawing));
                self.work.is_touched = true;
                self.change_session(session);
            }
            Err(_) => kept.disown(),
        }
    }

    fn offer_undo(&mut self, session: Session, has_successor: bool) {
        self.work.wiped = Some(Wiped {
            session,
            until_ms: self.wall_ms + UNDO_MS,
            has_successor,
        });
    }
}
