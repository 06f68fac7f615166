//! One player with its picture, as the shell sees it. Whatever changes the exhibit gives back an [`Update`].

mod clip;
mod questions;
mod tube_handle;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use afterglow_player::{Command, Event, Player, Scrolling, Setup, Surroundings, View};
use afterglow_tube::Chart;
use gloo::events::EventListener;
use serde::Serialize;
use tsify::{Ts, Tsify};
use tube_handle::TubeHandle;
use wasm_bindgen::prelude::*;
use web_sys::Element;

use crate::boundary::{Outcome, bad_input, from_js, refuse, to_js};
use crate::graphics::{Context, Lease, Picture, Sharpness};
use crate::page::{BrowserStorage, FrameListener, FrameLoop, Place};

/// The news since the last update.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Update {
    /// Nothing, if it has not changed.
    view: Option<View>,
    events: Vec<Event>,
    /// The light meter's chart, while it stands on the glass.
    chart: Option<Chart>,
    /// Whether this back end has no device left to give.
    has_lost_graphics: bool,
}

struct Exhibit {
    player: Player,
    picture: Picture,
    scrolling: Scrolling,
    reported: Option<View>,
}

impl Exhibit {
    fn update(&mut self) -> Ts<Update> {
        let view = Some(self.player.view());
        let is_new = view != self.reported;
        self.reported = view;
        to_js(&Update {
            view: self.reported.as_ref().filter(|_| is_new).cloned(),
            events: self.player.take_events(),
            chart: self.picture.meter.chart(&self.player.last_frame()),
            has_lost_graphics: self.picture.lease.has_given_up(),
        })
    }
}

/// It runs from when it is made until [`Engine::close`].
#[wasm_bindgen]
pub struct Engine {
    exhibit: Rc<RefCell<Exhibit>>,
    /// These two stand apart, since a trap leaves the exhibit borrowed for good, and they must still be let go of.
    hooks: Cell<Option<(FrameLoop, [EventListener; 2])>>,
    context: Cell<Weak<Context>>,
}

/// A phone may close a page without another word, once it is hidden.
fn save_on_leaving(exhibit: &Rc<RefCell<Exhibit>>) -> [EventListener; 2] {
    let exhibit = Rc::downgrade(exhibit);
    let save = move |_: &web_sys::Event| {
        if let Some(exhibit) = exhibit.upgrade()
            && let Ok(mut exhibit) = exhibit.try_borrow_mut()
        {
            _ = exhibit.player.send(Command::SaveWork);
        }
    };
    [
        EventListener::new(&gloo::utils::window(), "pagehide", save.clone()),
        EventListener::new(&gloo::utils::document(), "visibilitychange", save),
    ]
}

#[wasm_bindgen]
impl Engine {
    /// The picture goes into `holder`. `on_frame` should call [`Self::frame`].
    #[wasm_bindgen(constructor)]
    pub fn new(
        content: &[u8],
        setup: Ts<Setup>,
        holder: Element,
        on_frame: FrameListener,
    ) -> Outcome<Self> {
        let surroundings = Surroundings {
            storage: Rc::new(BrowserStorage),
            history_needed: afterglow_tube::history_needed,
        };
        let exhibit = Rc::new(RefCell::new(Exhibit {
            player: Player::new(content, from_js(setup)?, surroundings).map_err(bad_input)?,
            picture: Picture::new(Place::watch(holder)?),
            scrolling: Scrolling::default(),
            reported: None,
        }));
        let hooks = (FrameLoop::start(on_frame), save_on_leaving(&exhibit));
        Ok(Self {
            exhibit,
            hooks: Cell::new(Some(hooks)),
            context: Cell::default(),
        })
    }

    /// Stores the visitor's work, stops the frames and frees the GPU's memory. It is safe after a trap.
    pub fn close(&self) {
        self.hooks.take();
        match self.exhibit.try_borrow_mut() {
            Ok(mut exhibit) => {
                _ = exhibit.player.send(Command::SaveWork);
                exhibit.picture.lease = Lease::default();
            }
            Err(_) => self
                .context
                .take()
                .upgrade()
                .iter()
                .for_each(|context| context.release()),
        }
    }

    /// On bad input the old program goes on.
    pub fn load(&self, content: &[u8], setup: Ts<Setup>) -> Outcome<Ts<Update>> {
        let exhibit = &mut *self.exhibit.borrow_mut();
        let loaded = exhibit.player.load(content, from_js(setup)?);
        loaded.map_err(bad_input)?;
        Ok(exhibit.update())
    }

    pub fn send(&self, command: Ts<Command>) -> Outcome<Ts<Update>> {
        let exhibit = &mut *self.exhibit.borrow_mut();
        let command = from_js(command)?;
        if command.is_use() {
            exhibit.picture.lease.note_use();
        }
        exhibit.player.send(command).map_err(bad_input)?;
        Ok(exhibit.update())
    }

    /// One frame of the monitor. An exhibit stands still if it is out of sight, has no canvas, or would hold up scrolling.
    pub fn frame(&self, elapsed_ms: f64) -> Ts<Update> {
        let exhibit = &mut *self.exhibit.borrow_mut();
        let has_moved = exhibit.picture.place.has_moved();
        if exhibit.scrolling.frame(elapsed_ms, has_moved) {
            return exhibit.update();
        }
        let Exhibit {
            player, picture, ..
        } = exhibit;
        let has_canvas = picture.tend(player);
        if let Some(canvas) = picture.lease.canvas() {
            self.context.set(Rc::downgrade(&canvas.context));
        }
        if has_canvas && picture.place.is_in_sight() {
            player.tick(elapsed_ms);
            if player.preferences().is_paused {
                picture.show(player, Sharpness::Full);
            } else if picture.is_ready_for(elapsed_ms)
                && picture.show(player, Sharpness::Affordable)
            {
                picture.count_frame();
            }
        }
        exhibit.update()
    }

    /// A frame of any length, at full sharpness. The canvas catches up at the monitor's next frame.
    pub fn advance(&self, ms: f64) -> Ts<Update> {
        let exhibit = &mut *self.exhibit.borrow_mut();
        let Exhibit {
            player, picture, ..
        } = exhibit;
        picture.place.measure_again();
        picture.fit(&player.last_frame(), Sharpness::Full);
        player.advance(ms, |frame| {
            picture.expose(&frame);
            picture.count_frame();
        });
        picture.lease.note_use();
        exhibit.update()
    }

    pub fn write(&self, words: &[u16]) -> Outcome<()> {
        let player = &mut self.exhibit.borrow_mut().player;
        player.write(words).map_err(refuse)
    }

    pub fn read(&self, count: usize) -> Outcome<Vec<u16>> {
        let player = &mut self.exhibit.borrow_mut().player;
        player.read(count).map_err(refuse)
    }

    /// Whether it has a canvas just now.
    #[wasm_bindgen(getter, js_name = hasCanvas)]
    pub fn has_canvas(&self) -> bool {
        self.exhibit.borrow_mut().picture.lease.canvas().is_some()
    }

    /// For one question that has to wait for the GPU.
    pub fn tube(&self) -> TubeHandle {
        TubeHandle::new(Rc::downgrade(&self.exhibit))
    }
}
