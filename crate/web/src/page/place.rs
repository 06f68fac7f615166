//! The element that holds an exhibit's picture: how large it is, whether it is in sight, and whether it is moving.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{
    Element, IntersectionObserver, IntersectionObserverEntry, ResizeObserver,
    ResizeObserverBoxOptions, ResizeObserverOptions,
};

#[wasm_bindgen]
extern "C" {
    /// web-sys takes it that `observe` cannot throw, but Safari's does for a box that it does not know.
    type ChoosyObserver;

    #[wasm_bindgen(method, catch)]
    fn observe(
        this: &ChoosyObserver,
        element: &Element,
        options: &ResizeObserverOptions,
    ) -> Result<(), JsValue>;
}

pub struct Place {
    pub holder: Element,
    /// Nothing, until the observer has reported.
    is_in_sight: Rc<Cell<Option<bool>>>,
    /// Nothing, when it has to be measured again.
    pixels: Rc<Cell<Option<(u32, u32)>>>,
    /// Whether anything in the page has scrolled since `top` was measured.
    has_scrolled: Rc<Cell<bool>>,
    top: f64,
    sight: IntersectionObserver,
    size: ResizeObserver,
    _on_sight: Closure<dyn Fn(Vec<IntersectionObserverEntry>)>,
    _on_size: Closure<dyn Fn()>,
    _on_scroll: EventListener,
}

impl Place {
    pub fn watch(holder: Element) -> Result<Self, JsValue> {
        let is_in_sight = Rc::new(Cell::new(None));
        let seen = Rc::clone(&is_in_sight);
        let on_sight = Closure::new(move |entries: Vec<IntersectionObserverEntry>| {
            if let Some(latest) = entries.last() {
                seen.set(Some(latest.is_intersecting()));
            }
        });
        let sight = IntersectionObserver::new(on_sight.as_ref().unchecked_ref())?;
        sight.observe(&holder);

        let pixels = Rc::new(Cell::new(None));
        let measured = Rc::clone(&pixels);
        let on_size = Closure::new(move || measured.set(None));
        let size = ResizeObserver::new(on_size.as_ref().unchecked_ref())?;
        let in_pixels = ResizeObserverOptions::new();
        in_pixels.set_box(ResizeObserverBoxOptions::DevicePixelContentBox);
        let choosy: &ChoosyObserver = size.unchecked_ref();
        if choosy.observe(&holder, &in_pixels).is_err() {
            size.observe(&holder);
        }

        let has_scrolled = Rc::new(Cell::new(false));
        let scrolled = Rc::clone(&has_scrolled);
        let on_scroll = EventListener::new_with_options(
            &gloo::utils::window(),
            "scroll",
            EventListenerOptions::run_in_capture_phase(),
            move |_| scrolled.set(true),
        );
        Ok(Self {
            holder,
            has_scrolled,
            top: 0.0,
            is_in_sight,
            pixels,
            sight,
            size,
            _on_sight: on_sight,
            _on_size: on_size,
            _on_scroll: on_scroll,
        })
    }

    /// The observer first reports after a frame, and the first picture should not wait for that.
    pub fn is_in_sight(&self) -> bool {
        self.is_in_sight
            .get()
            .unwrap_or_else(|| self.is_in_window())
    }

    fn is_in_window(&self) -> bool {
        let edges = self.holder.get_bounding_client_rect();
        let window = gloo::utils::window();
        let height = window
            .inner_height()
            .ok()
            .and_then(|height| height.as_f64());
        edges.bottom() > 0.0 && height.is_some_and(|height| edges.top() < height)
    }

    /// Whether it has been scrolled up or down since this was last asked.
    pub fn has_moved(&mut self) -> bool {
        if !self.has_scrolled.take() {
            return false;
        }
        let top = self.holder.get_bounding_client_rect().top();
        (std::mem::replace(&mut self.top, top) - top).abs() > 0.0
    }

    /// A script cannot wait for the observer, which reports only between frames.
    pub fn measure_again(&self) {
        self.pixels.set(None);
    }

    /// Its width and height in the monitor's own pixels, if it has any.
    pub fn pixels(&self) -> Option<(u32, u32)> {
        let (width, height) = self.pixels.get().unwrap_or_else(|| self.measure());
        self.pixels.set(Some((width, height)));
        (width > 0 && height > 0).then_some((width, height))
    }

    fn measure(&self) -> (u32, u32) {
        let ratio = gloo::utils::window().device_pixel_ratio();
        // The browser snaps each edge to a pixel. Under a transform the edges mislead, and the layout's length is used.
        let pixels = |from: f64, to: f64, length: i32| {
            let length = f64::from(length);
            if (to - from - length).abs() < 2.0 {
                ((to * ratio).round() - (from * ratio).round()) as u32
            } else {
                (length * ratio).round() as u32
            }
        };
        let edges = self.holder.get_bounding_client_rect();
        (
            pixels(edges.left(), edges.right(), self.holder.client_width()),
            pixels(edges.top(), edges.bottom(), self.holder.client_height()),
        )
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        self.sight.disconnect();
        self.size.disconnect();
    }
}
