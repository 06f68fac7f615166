//! An exhibit's picture: its tube while it has a canvas, and otherwise a still of what it last showed.

use afterglow_core::Time;
use afterglow_player::{Frame, Player, Quality, TubeSettings};
use afterglow_tube::{Detail, Knobs, Scene, Stillness, Tube};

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
    stillness: Stillness,
    /// The knobs that the flash was last drawn with. Nothing, if it has to be drawn again in any case.
    painted_with: Option<TubeSettings>,
    is_presented: bool,
    has_still: bool,
}

/// Sets a tube's knobs as a frame has them, and gives `work` the scene.
pub fn with_scene<T>(
    tube: &mut Tube,
    frame: &Frame,
    work: impl FnOnce(&mut Tube, &Scene) -> T,
) -> T {
    let session = frame.session;
    let settings = frame.preferences.tube;
    tube.knobs = Knobs {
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
    work(tube, &scene)
}

impl Picture {
    pub fn new(place: Place) -> Self {
        Self {
            place,
            lease: Lease::default(),
            meter: Meter::default(),
            quality: Quality::default(),
            stillness: Stillness::default(),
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
        self.watch(frame);
        self.draw_watched(frame);
    }

    /// Takes note of time that has passed, and says whether the picture has changed in it.
    fn watch(&mut self, frame: &Frame) -> bool {
        self.meter.record(frame);
        let Some(canvas) = self.lease.canvas() else {
            return false;
        };
        if frame.starts_dark {
            canvas.tube.darken();
            self.stillness = Stillness::default();
        }
        with_scene(&mut canvas.tube, frame, |tube, scene| {
            self.stillness.needs_drawing(scene, &tube.knobs)
        })
    }

    fn draw_watched(&mut self, frame: &Frame) {
        let step = self.stillness.take_step();
        if step > Time::ZERO || frame.starts_dark {
            self.paint(&Frame { step, ..*frame }, Tube::advance);
        }
    }

    /// Gives the tube the size that its place has, and the colours that the monitor has.
    pub fn fit(&mut self, frame: &Frame, sharpness: Sharpness) {
        let quality = match sharpness {
            Sharpness::Full => &Quality::default(),
            Sharpness::Affordable => &self.quality,
        };
        let Some((canvas, pixels)) = self.lease.canvas().zip(self.place.pixels()) else {
            return;
        };
        // In slow motion the whole picture is afterglow, and would be too soft to read.
        let is_plain = quality.is_plain() && frame.speed >= 1.0;
        let detail = if is_plain {
            Detail::Plain
        } else {
            Detail::Full
        };
        self.is_presented &= !canvas.suit(frame.preferences) && canvas.tube.detail() == detail;
        canvas.tube.set_detail(detail);
        let size = canvas.size_for(pixels, quality);
        if size != canvas.tube.size() {
            self.paint(frame, |tube, scene| tube.resize(size, scene));
        }
    }

    /// Brings the tube up to date with the machine and the knobs.
    pub fn catch_up(&mut self, player: &mut Player) -> Option<&mut TubeCanvas> {
        match player.take_frame() {
            Some(frame) => self.expose(&frame),
            None => self.draw_watched(&player.last_frame()),
        }
        self.follow_knobs(player);
        self.lease.canvas()
    }

    /// Brings the canvas up to date, and says whether that took any drawing. A picture that stands still takes none.
    pub fn show(&mut self, player: &mut Player, sharpness: Sharpness) -> bool {
        if let Some(frame) = player.take_frame()
            && self.watch(&frame)
        {
            self.draw_watched(&frame);
        }
        self.follow_knobs(player);
        self.fit(&player.last_frame(), sharpness);
        let Some(canvas) = self.lease.canvas().filter(|_| !self.is_presented) else {
            return false;
        };
        self.is_presented = canvas.present();
        true
    }

    fn follow_knobs(&mut self, player: &Player) {
        if self.painted_with != Some(player.preferences().tube) {
            self.stillness = Stillness::default();
            self.paint(&player.last_frame(), Tube::repaint);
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
        self.stillness = Stillness::default();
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
        with_scene(&mut canvas.tube, frame, work);
        self.painted_with = Some(frame.preferences.tube);
        self.is_presented = false;
    }
}
