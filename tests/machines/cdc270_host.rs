//! The channel, as a host program works it.

use afterglow_core::cdc270::BAND_BYTES;
use afterglow_core::{Point, Session};
use afterglow_program::Request;
use afterglow_tests::{go_on, last_refresh, load, open_demo, run, seeded};
use proptest::prelude::*;

/// Runs a program whose `put VALUE` leaves its results on band 5.
fn results<const COUNT: usize>(source: &str, input: &str) -> [u16; COUNT] {
    let source = format!("def put v; at 100000 + puts; word v; puts = puts + 1; end\n{source}");
    let session = run(&load("cdc270", "a.cdc270", source, ""), input, "600ms");
    std::array::from_fn(|index| session.machine.memory()[5 * BAND_BYTES + index])
}

#[test]
fn each_kind_of_reject_can_be_told() {
    let source = "
        sel 0; put rejected()
        con 0o1000; put rejected()
        con 0; put rejected()
        inpw 1; put rejected()
        sel 0, ttt(6); put rejected()
        sel 1, ed, lp, ab10; inpw 2; con 0; was = rejected(); is_busy = busy()
        clear_channel; put was; put is_busy; put busy() + 7";
    assert_eq!(results(source, ""), [2, 3, 0, 5, 4, 1, 1, 7]);
}

#[test]
fn a_pause_gives_up_at_its_limit() {
    let source = "
        con 0; sel 1, ed, lp, ab10; inpw 2
        start = time(); paus 7ms; paused = time() - start; clear_channel
        start = time(); wait_interrupt 3ms; waited = time() - start
        put floor(paused * 10000); put floor(waited * 10000); put received() + 7";
    assert_eq!(results(source, ""), [70, 30, 7]);
}

#[test]
fn sector_pulses_interrupt_480_times_a_second() {
    let source = "
        con 0, logic_interrupts; sel 0, sp, el
        while time() < 0.251
            wait_interrupt; pulses = pulses + exs(spi); con 0, cl, same_status
        end
        put pulses";
    // The loop is still waiting when the time is up, so it takes one more.
    assert_eq!(results(source, ""), [121]);
}

#[test]
fn a_fault_raises_a_maintenance_interrupt() {
    let source = "
        con 0, maintenance_interrupts; fault power, 2; put interrupt()
        sel 0, em; put interrupt(); fault parity, 0; put bit_and(copy(), 0o7703)
        con 0, cm, same_status; put interrupt() + 7";
    assert_eq!(results(source, ""), [0, 1, 0o202, 7]);
}

#[test]
fn writing_sectors_and_reading_buttons_leave_con_and_sel_in_force() {
    let source = "
        con 2, lower_keyboard; sel 0, el; sel 2, ed, kb, ab00
        band 3; word 1, 2, 3; show 1, 3
        wait 100ms
        put button(3); put interrupt(); put copy(); inpw 1; put input(1)";
    assert_eq!(results(source, "0 screen 2\n50ms button 3"), [1, 1, 4, 4]);
}

#[test]
fn reading_what_came_in_does_not_hold_a_picture_up() {
    let source = "
        con 0; sel 1, ab01; inpw 16; start = time()
        band 2; for i = 0 to 31; word input(i) + 1; end
        put 7 + (time() - start > 0.001)";
    assert_eq!(results(source, ""), [7]);
}

#[test]
fn a_sector_written_by_outw_survives_a_later_statement() {
    let source = "core; word 5, 6, 7; con 0; sel 0, ttt(5), ssss(0); outw; paus; put 9";
    assert_eq!(results(source, ""), [9, 6, 7]);
}

#[test]
fn a_program_keeps_its_own_meaning_for_the_channel_s_names() {
    let source = "
        def sel n; put n; end
        lp = lp + 1; sel lp; copy = 2; put copy; put kb
        wait 1ms; el: put el - 100000";
    assert_eq!(results(source, ""), [1, 2, 0o1000, 3]);
}

#[test]
fn misuse_is_refused_with_its_cause() {
    for (source, words) in [
        ("con 4096", "a field is 4096"),
        ("con 1, x_accumulator, y_accumulator", "set the same bit"),
        ("fcp 1; con 0", "the control program has the channel"),
        ("x = touched()", "needs `fcp` before it"),
        ("fcp 1; push \"FLY\"", "no light button has this legend"),
        ("fcp 1; dot 0, 0; extend 1, 1", "no item for `extend`"),
        ("fcp 1; message 3, \"THREE\"", "no `#`"),
        ("fcp 1; view 0, 0, 11", "the zoom index is 11"),
        (
            "fcp 1; for i = 1 to 9000; dot i, 0; shift 1, 1; end",
            "put a `wait` before it",
        ),
        ("core; for i = 0 to 6; settle 20000; end", "does not fit"),
    ] {
        let request = Request {
            name: "a.cdc270".into(),
            ..Request::default()
        };
        let error = afterglow_program::load(source.as_bytes(), &request).unwrap_err();
        assert!(error.to_string().contains(words), "{source}: {error}");
    }
}

/// Whether a console's last picture passes through a point.
pub fn shows(session: &Session, unit: u8, x: f32, y: f32) -> bool {
    let mut strokes = last_refresh(session, unit).into_iter();
    strokes.any(|stroke| Point::new(x, y).distance_to_segment(stroke.from, stroke.to) < 8.0)
}

/// Whether it shows the lettering that a source makes, at whatever pace.
pub fn letters(session: &Session, unit: u8, lettering: &str) -> bool {
    let expected = run(&load("cdc270", "a.cdc270", lettering, ""), "", "70ms");
    let shown = last_refresh(session, unit);
    last_refresh(&expected, 1).iter().step_by(3).all(|wanted| {
        let mut strokes = shown.iter();
        strokes.any(|stroke| wanted.to.distance_to_segment(stroke.from, stroke.to) < 14.0)
    })
}

#[test]
fn picking_shows_the_bytes_that_named_each_part() {
    let (_, program) = open_demo("cdc270/picking");
    let mut session = run(&program, "0 screen 2", "100ms");
    // The boat's keel lies along y = 50, which is 0062 in octal.
    go_on(&mut session, "0 pen 1100 50\n300ms pen off", "500ms");
    let boxes = "size 140; move -615, -740; text \"0062\"; move 105, -740; text \"0003\"; move 825, -740; text \"0002\"";
    let hull = "size 160; move -1010, -1500; text \"0002 = HULL\"";
    assert!(letters(&session, 2, boxes) && letters(&session, 2, hull));

    session.trace.strokes.clear();
    go_on(&mut session, "0 pen 0 1370\n300ms pen off", "500ms");
    let leaves = "size 160; move -1010, -1500; text \"0001 = LEAVES\"";
    assert!(letters(&session, 2, leaves) && !letters(&session, 2, hull));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn any_use_of_the_channel_only_passes_the_time(
        steps in prop::collection::vec((0..9usize, 0..0o1000u16, 0..0o10000u16), 1..40),
    ) {
        let statements = steps.iter().map(|&(kind, small, any)| match kind {
            0 => format!("con {small}"),
            1 | 2 => format!("sel {any}"),
            3 => format!("inpw {any} * {small}"),
            4 => format!("core; word {any}; settle {small}, lit; outw"),
            5 => "outw; paus 1ms".to_owned(),
            6 => "clear_channel".to_owned(),
            7 => format!("at {any}; word input({small}), copy(), words_left()"),
            _ => "paus 1ms".to_owned(),
        });
        let body = statements.collect::<Vec<_>>().join("\n");
        let source = format!("con 0\nloop\n{body}\nend");
        let session = run(&load("cdc270", "a.cdc270", source, ""), "0 pen 0 0", "80ms");
        prop_assert!(session.machine.memory().iter().all(|&byte| byte <= 0o7777));
    }
}
