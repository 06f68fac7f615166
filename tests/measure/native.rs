//! The rows of `docs/performance.md` that need no browser and no peer.

use std::fmt::Write;
use std::hint::black_box;
use std::time::Instant;

use afterglow_core::debugger::Debugger;
use afterglow_core::{MODELS, Session, Time};
use afterglow_tests::{demo_ids, load, open_demo};
use afterglow_tube::{Knobs, Scene, Segments, history_needed};

fn main() {
    steady_allocations();
    scaling();
}

/// The quickest of five runs of each, in seconds. They take turns, so that a busy spell slows both.
fn raced(rivals: [&dyn Fn(); 2]) -> [f64; 2] {
    let mut best = [f64::MAX; 2];
    for turn in 0..10 {
        let start = Instant::now();
        rivals[turn % 2]();
        best[turn % 2] = best[turn % 2].min(start.elapsed().as_secs_f64());
    }
    best
}

fn steady_allocations() {
    println!("\nAllocations in 600 frames of 60 Hz, after 30 s to settle:");
    for id in demo_ids() {
        let (mut session, mut segments) = (open_demo(&id).1.power_up(), Segments::default());
        frames(&mut session, &mut segments, 1800);
        println!(
            "  {id:24} {}",
            allocation_counter::measure(|| frames(&mut session, &mut segments, 600)).count_total
        );
    }
}

/// What the page does in each frame, bar its calls to wgpu.
fn frames(session: &mut Session, segments: &mut Segments, count: u32) {
    let (mut debugger, step) = (Debugger::default(), Time(Time::SECOND.0 / 60));
    for _ in 0..count {
        session.trace.forget_before(
            session.now() - history_needed(&session.trace, session.unit, session.now()),
        );
        session.trace.signals.clear();
        debugger.run(session, step);
        let scene = Scene {
            trace: &session.trace,
            screen: &session.screen(),
            now: session.now(),
            step,
            speed: 1.0,
            calm: false,
        };
        black_box(segments.paint(&scene, &Knobs::default(), (1024, 1024)));
    }
}

fn repeated(count: usize, line: impl Fn(usize, usize, usize) -> String) -> String {
    (0..count).fold(String::new(), |mut text, n| {
        let _ = writeln!(text, "{}", line(n, n * 7919 % 1009, n * 104_729 % 997));
        text
    })
}

fn convert_for_all(file: &str, name: &str) {
    let picture = afterglow_picture::read(file.as_bytes(), name).expect("a picture");
    for model in MODELS {
        black_box(afterglow_picture::convert(&picture, Some(model.id)).expect("a conversion"));
    }
}

fn scaling() {
    println!("\nTen times the input:");
    let drum = open_demo("cdc270/lag").1;
    tenfold(
        "frames of strokes",
        60,
        |count| count.to_string(),
        |count| {
            frames(
                &mut drum.power_up(),
                &mut Segments::default(),
                count.parse().expect("a number"),
            );
        },
    );
    let source = |lines| {
        repeated(lines, |n, x, _| {
            format!("*200; TAD S{n}; S{n}={:o} / a comment", x % 128)
        })
    };
    tenfold("lines of PAL", 3000, source, |source| {
        drop(load("dec338", "long.pal", source, ""));
    });
    let plot = |count| repeated(count, |_, x, y| format!("PU{x},{y};PD{},{};", x + 9, y + 5));
    tenfold("HP-GL segments", 10_000, plot, |plot| {
        convert_for_all(plot, "long.hpgl");
    });
    let svg = |count| {
        let lines = repeated(count, |_, x, y| format!("<path d='M{x} {y}l9 5'/>"));
        format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1024 1024' stroke='red'>{lines}</svg>"
        )
    };
    tenfold("SVG segments", 5000, svg, |svg| {
        convert_for_all(svg, "long.svg");
    });
}

fn tenfold(what: &str, count: usize, input: impl Fn(usize) -> String, work: impl Fn(&str)) {
    let (small, large) = (input(count), input(count * 10));
    // The small one is done ten times over, or the quickest run would favour it for being short.
    let [ten_small, one_large] = raced([&|| (0..10).for_each(|_| work(&small)), &|| work(&large)]);
    let seconds = [ten_small / 10.0, one_large];
    let bytes =
        [&small, &large].map(|input| allocation_counter::measure(|| work(input)).bytes_max as f64);
    let [time, memory] = [seconds, bytes].map(|[small, large]| large / small);
    println!(
        "  {count} to {} {what}: time × {time:.1}, memory × {memory:.1}",
        count * 10
    );
}
