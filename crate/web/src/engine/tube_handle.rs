//! The questions that have to wait for the GPU. The engine may be closed meanwhile, so each has a handle of its own.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use afterglow_core::Point;
use afterglow_program::Message;
use afterglow_tube::Readback;
use gloo::timers::future::TimeoutFuture;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::ImageData;

use super::Exhibit;
use crate::boundary::{Outcome, refuse, to_js};
use crate::graphics::{Context, Picture, Sharpness};

/// A script that advances the machine waits once this many frames are queued on the GPU.
const MOST_QUEUED: u32 = 16;

/// Linear light in CIE XYZ.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "UPPERCASE")]
pub struct Colour {
    x: f32,
    y: f32,
    z: f32,
}

/// The light near a place, and its two parts.
#[derive(Serialize, Tsify)]
pub struct Measurement {
    total: Colour,
    flash: Colour,
    afterglow: Colour,
}

impl From<[f32; 3]> for Colour {
    fn from([x, y, z]: [f32; 3]) -> Self {
        Self { x, y, z }
    }
}

#[wasm_bindgen]
pub struct TubeHandle {
    exhibit: Weak<RefCell<Exhibit>>,
}

fn lost_reading() -> JsValue {
    refuse(Message::new("trouble-lostReading"))
}

impl TubeHandle {
    pub(super) fn new(exhibit: Weak<RefCell<Exhibit>>) -> Self {
        Self { exhibit }
    }

    /// Asks again and again, until there is an answer. All the while the exhibit counts as in use.
    async fn until<T>(
        &self,
        mut ask: impl FnMut(&mut Exhibit) -> Option<Outcome<T>>,
    ) -> Outcome<T> {
        loop {
            let answer = {
                let exhibit = self.exhibit.upgrade().ok_or_else(lost_reading)?;
                let mut exhibit = exhibit.try_borrow_mut().map_err(|_| lost_reading())?;
                exhibit.picture.lease.note_use();
                ask(&mut exhibit)
            };
            if let Some(answer) = answer {
                return answer;
            }
            TimeoutFuture::new(1).await;
        }
    }

    async fn wait_for_canvas(&self) -> Outcome<()> {
        self.until(|exhibit| {
            if exhibit.picture.tend(&exhibit.player) {
                return Some(Ok(()));
            }
            let has_given_up = exhibit.picture.lease.has_given_up();
            has_given_up.then(|| Err(refuse(Message::new("trouble-noGraphics"))))
        })
        .await
    }

    async fn read<T>(
        &self,
        mut start: impl FnMut(&mut Exhibit) -> Option<(Readback<T>, Rc<Context>)>,
    ) -> Outcome<T> {
        self.wait_for_canvas().await?;
        let (readback, context) = self
            .until(|exhibit| Some(start(exhibit).ok_or_else(lost_reading)))
            .await?;
        self.until(|_| match readback.poll() {
            Some(answer) => Some(answer.map_err(|_| lost_reading())),
            // A lost WebGL2 context never answers.
            None => context.is_lost().then(|| Err(lost_reading())),
        })
        .await
    }
}

#[wasm_bindgen]
impl TubeHandle {
    /// Waits until the exhibit has a canvas, in sight or not.
    pub async fn light(self) -> Outcome<()> {
        self.wait_for_canvas().await
    }

    /// Finds out whether the back end works, unless another exhibit is already using it.
    pub async fn prove(self) -> Outcome<()> {
        if Picture::is_first() {
            self.wait_for_canvas().await?;
        }
        Ok(())
    }

    /// Waits until the GPU has room for more frames.
    #[wasm_bindgen(js_name = catchUp)]
    pub async fn catch_up(self) {
        let has_room = |exhibit: &mut Exhibit| {
            let canvas = exhibit.picture.lease.canvas();
            let is_busy = canvas
                .is_some_and(|canvas| !canvas.is_broken() && canvas.frames_behind() > MOST_QUEUED);
            (!is_busy).then_some(Ok(()))
        };
        _ = self.until(has_room).await;
    }

    /// The light near a place in the machine's coordinates.
    pub async fn measure(self, x: f32, y: f32) -> Outcome<Ts<Measurement>> {
        let light = self
            .read(|exhibit| {
                let screen = exhibit.player.session().screen();
                let at = screen.current_grid().to_glass(Point::new(x, y));
                let canvas = exhibit.picture.catch_up(&mut exhibit.player)?;
                Some((canvas.tube.measure(&screen, at), Rc::clone(&canvas.context)))
            })
            .await?;
        let total: [f32; 3] = std::array::from_fn(|part| light.flash[part] + light.afterglow[part]);
        Ok(to_js(&Measurement {
            total: total.into(),
            flash: light.flash.into(),
            afterglow: light.afterglow.into(),
        }))
    }

    /// The glass, at full sharpness.
    pub async fn photograph(self) -> Outcome<ImageData> {
        let mut width = 0;
        let bytes = self
            .read(
                |Exhibit {
                     player, picture, ..
                 }| {
                    picture.place.measure_again();
                    picture.catch_up(player);
                    picture.fit(&player.last_frame(), Sharpness::Full);
                    let canvas = picture.lease.canvas()?;
                    width = canvas.tube.size().0;
                    Some((canvas.tube.photograph(), Rc::clone(&canvas.context)))
                },
            )
            .await?;
        // The bytes are copied, as an image made on them would go on looking into this module's memory.
        let pixels = js_sys::Uint8ClampedArray::from(&bytes[..]);
        ImageData::new_with_js_u8_clamped_array(&pixels, width)
    }
}
