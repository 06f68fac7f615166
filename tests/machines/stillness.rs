//! A picture that stands still is not drawn again.

use afterglow_core::{Session, Time};
use afterglow_tests::{go_on, open_demo};
use afterglow_tube::{Knobs, Scene, Stillness};

const FRAME: Time = Time::us(16_667);

struct Watch {
    session: Session,
    stillness: Stillness,
}

impl Watch {
    fn of(id: &str) -> Self {
        Self {
            session: open_demo(id).1.power_up(),
            stillness: Stillness::default(),
        }
    }

    /// How many of so many frames are drawn.
    fn drawn(&mut self, frames: u32, speed: f64) -> usize {
        let step = Time::from_seconds(FRAME.seconds() * speed);
        let is_drawn = |_: &u32| {
            let session = &mut self.session;
            session.trace.forget_before(session.now() - Time::ms(200));
            session.run_for(step);
            let scene = Scene {
                trace: &session.trace,
                screen: &session.screen(),
                now: session.now(),
                step,
                speed,
                calm: false,
            };
            let is_needed = self.stillness.needs_drawing(&scene, &Knobs::default());
            if is_needed {
                self.stillness.take_step();
            }
            is_needed
        };
        (0..frames).filter(is_drawn).count()
    }
}

#[test]
fn a_settled_picture_is_not_drawn_until_it_changes() {
    for (id, input) in [
        ("hp1349/sampler", "0 knob 0 1"),
        ("saskatchewan/paint", "0 pen 100 100"),
    ] {
        let mut watch = Watch::of(id);
        assert!(watch.drawn(180, 1.0) > 0);
        assert_eq!(watch.drawn(120, 1.0), 0, "{id}");
        go_on(&mut watch.session, input, "0ms");
        assert!(watch.drawn(30, 1.0) > 0, "{id}");
    }
}

#[test]
fn an_afterglow_is_drawn_ever_more_seldom_and_at_last_not_at_all() {
    for id in ["cdc270/drafting", "dec338/sketchpad"] {
        let mut watch = Watch::of(id);
        watch.drawn(300, 1.0);
        let [early, late] = [watch.drawn(300, 1.0), watch.drawn(300, 1.0)];
        assert!(
            30 > early && early > late && late > 0,
            "{id}: {early} {late}"
        );
        watch.drawn(1500, 1.0);
        assert_eq!(watch.drawn(300, 1.0), 0, "{id}");
    }
}

#[test]
fn a_moving_picture_and_a_slowed_beam_are_drawn_in_every_frame() {
    let mut watch = Watch::of("dec338/solid");
    watch.drawn(30, 1.0);
    assert_eq!(watch.drawn(120, 1.0), 120);
    assert_eq!(watch.drawn(120, 0.01), 120);
}
