//! An exhibit's picture: its tube while it has a canvas, and otherwise a still of what it last showed.

use afterglow_core::Time;
use afterglow_player::{Frame, Player, Quality, TubeSettings};
use afterglow_tube::{Knobs, Scene, Tube};

use super::canvas::TubeCanvas;
use super::lease::Lease;
use super::{Meter, pool};
use crate::page::Place;

/// A canvas that has just come is shown this much time, so that its afterglow looks as it did.
const WARM_UP: Time = Time::ms(400);

/// Only a moving picture gives up sharpness for speed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sharpness {
    Full,
    Affordable,
}

pub struct Picture {
    pub place: Place,
    pub lease: Lease,
    pub meter: Meter,
    pub quality: Quality,
    /// The knobs that the flash was last drawn with. Nothing, if it has to be drawn again in any case.
    painted_with: Option<TubeSettings>,
    is_presented: bool,
    has_still: bool,
}

impl Picture {
    pub fn new(place: Place) -> Self {
        Self {
            place,
            lease: Lease::default(),
            meter: Meter::default(),
            quality: Quality::default(),
            painted_with: None,
            is_presented: false,
            has_still: false,
        }
    }

    /// Whether no exhibit of this instance has shown that its back end works.
    pub fn is_first() -> bool {
        pool::is_empty()
    }

    /// Takes a canvas or gives one up, as is due, and says whether there is one now.
    pub fn tend(&mut self, player: &Player) -> bool {
        let is_in_sight = self.place.is_in_sight();
        if self.lease.renew(is_in_sight) {
            self.move_in(&player.last_frame());
        } else if let Some(mut held) = self.lease.give_up(is_in_sight) {
            if let Some(still) = held.canvas.still() {
                self.place.holder.replace_children_with_node_1(&still);
                self.has_still = true;
            }
            held.canvas.element.remove();
            pool::hand_on(held);
        }
        self.lease.canvas().is_some()
    }

    /// Says whether the GPU is ready for another moving frame. While it is behind, the machine runs on unwatched.
    pub fn is_ready_for(&mut self, elapsed_ms: f64) -> bool {
        let behind = self.lease.canvas().map(|canvas| canvas.frames_behind());
        behind.is_some_and(|behind| self.quality.frame(elapsed_ms, behind))
    }

    /// Tells the tube of time that has passed.
    pub fn expose(&mut self, frame: &Frame) {
        self.meter.record(frame);
        self.paint(frame, |tube, scene| {
            if frame.starts_dark {
                tube.darken();
            }
            tube.advance(scene);
        });
    }

    /// Gives the tube the size that its place has.
    pub fn fit(&mut self, frame: &Frame, sharpness: Sharpness) {
        let scale = match sharpness {
            Sharpness::Full => 1.0,
            Sharpness::Affordable => self.quality.scale(),
        };
        let Some((canvas, pixels)) = self.lease.canvas().zip(self.place.pixels()) else {
            return;
        };
        let size = canvas.size_for(pixels, scale);
        if size != canvas.tube.size() {
            self.paint(frame, |tube, scene| tube.resize(size, scene));
        }
    }

    /// Brings the tube up to date with the machine and the knobs.
    pub fn catch_up(&mut self, player: &mut Player) -> Option<&mut TubeCanvas> {
        if let Some(frame) = player.take_frame() {
            self.expose(&frame);
        }
        if self.painted_with != Some(player.preferences().tube) {
            self.paint(&player.last_frame(), Tube::repaint);
        }
        self.lease.canvas()
    }

    /// Brings the canvas up to date too.
    pub fn show(&mut self, player: &mut Player, sharpness: Sharpness) {
        self.catch_up(player);
        self.fit(&player.last_frame(), sharpness);
        if !self.is_presented
            && let Some(canvas) = self.lease.canvas()
        {
            self.is_presented = canvas.present();
        }
    }

    pub fn count_frame(&mut self) {
        if let Some(canvas) = self.lease.canvas() {
            canvas.count_frame();
        }
    }

    fn move_in(&mut self, frame: &Frame) {
        let Some(canvas) = self.lease.canvas() else {
            return;
        };
        let holder = &self.place.holder;
        holder.replace_children_with_node_1(&canvas.element);
        canvas.tube.darken();
        self.painted_with = None;
        self.fit(frame, Sharpness::Full);
        if std::mem::take(&mut self.has_still) {
            self.expose(&Frame {
                step: WARM_UP,
                ..*frame
            });
            self.paint(frame, Tube::advance);
        }
    }

    fn paint(&mut self, frame: &Frame, work: impl FnOnce(&mut Tube, &Scene)) {
        let Some(canvas) = self.lease.canvas() else {
            return;
        };
        let session = frame.session;
        let settings = frame.preferences.tube;
        canvas.tube.knobs = Knobs {
            brightness: settings.brightness,
            focus: settings.focus,
            phosphor: settings.phosphor,
        };
        let scene = Scene {
            trace: &session.trace,
            screen: &session.screen(),
            now: session.now(),
            step: frame.step,
            speed: frame.speed,
            calm: frame.preferences.is_calm,
        };
        work(&mut canvas.tube, &scene);
        self.painted_with = Some(settings);
        self.is_presented = false;
    }
}
