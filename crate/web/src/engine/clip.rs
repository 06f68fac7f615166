//! A film on a tube of its own, for the page to encode.

use std::rc::Rc;

use afterglow_player::{Film, Shot};
use afterglow_program::Message;
use afterglow_tube::{Readback, Tube};
use wasm_bindgen::prelude::*;

use super::Engine;
use crate::boundary::{Outcome, refuse};
use crate::graphics::{Context, with_scene};

#[wasm_bindgen]
pub struct Clip {
    film: Film,
    tube: Tube,
    context: Rc<Context>,
    /// The picture that the GPU is working on.
    developing: Option<Readback<Vec<u8>>>,
    is_over: bool,
    /// Pictures a second.
    #[wasm_bindgen(readonly)]
    pub rate: u32,
}

fn lost() -> JsValue {
    refuse(Message::new("trouble-lostReading"))
}

#[wasm_bindgen]
impl Engine {
    /// A clip of the last so many seconds, or else of the replay. The exhibit must have a canvas.
    pub fn clip(&self, seconds: Option<f64>, width: u32, height: u32) -> Outcome<Clip> {
        let exhibit = &mut *self.exhibit.borrow_mut();
        let canvas = exhibit.picture.lease.canvas().ok_or_else(lost)?;
        Ok(Clip {
            film: match seconds {
                Some(seconds) => exhibit.player.film_recent(seconds),
                None => exhibit.player.film_replay(),
            },
            tube: Tube::new(
                canvas.gpu.clone(),
                wgpu::TextureFormat::Rgba8Unorm,
                (width, height),
            ),
            context: Rc::clone(&canvas.context),
            developing: None,
            is_over: false,
            rate: Film::RATE,
        })
    }
}

#[wasm_bindgen]
impl Clip {
    /// Does a little work, and gives the next picture's pixels if they are ready.
    pub fn work(&mut self) -> Outcome<Option<Vec<u8>>> {
        if self.context.is_lost() {
            return Err(lost());
        }
        if let Some(developing) = &self.developing {
            let pixels = developing.poll().transpose().map_err(|_| lost())?;
            self.developing.take_if(|_| pixels.is_some());
            return Ok(pixels);
        }
        match self.film.shoot() {
            Some(Shot::Unseen) => {}
            Some(Shot::LeadIn(frame)) => with_scene(&mut self.tube, &frame, Tube::advance),
            Some(Shot::Picture(frame)) => {
                with_scene(&mut self.tube, &frame, Tube::advance);
                self.developing = Some(self.tube.photograph());
            }
            None => self.is_over = true,
        }
        Ok(None)
    }

    /// Whether it is waiting for the GPU.
    #[wasm_bindgen(getter, js_name = isDeveloping)]
    pub fn is_developing(&self) -> bool {
        self.developing.is_some()
    }

    /// From 0 to 1, or nothing once it is over.
    pub fn progress(&self) -> Option<f64> {
        (!self.is_over).then(|| self.film.progress())
    }
}
