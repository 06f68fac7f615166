//! Each programming sequence of section 3. Instructions are given as the manual's own twelve bits.

use afterglow_core::cdc270::channel::{Connect, Reject, Select, words};
use afterglow_core::cdc270::{ACCEPT, Controller, Fault};
use afterglow_core::{Point, Trace};
use afterglow_tests::load;

/// The computer's side of the channel.
struct Computer {
    controller: Controller,
    trace: Trace,
}

impl Computer {
    /// With a line along y = 500 from x = 0 to 1000 on band 0, and three identification bytes after it.
    fn new() -> Self {
        let drum = load(
            "cdc270",
            "a.cdc270",
            "move 0, 500; draw 1000, 500; id 1; id 2; id 3; settle 1",
            "",
        )
        .assembly
        .image
        .words;
        Self {
            controller: Controller::holding(&drum),
            trace: Trace::default(),
        }
    }

    fn con(&mut self, x: u16) -> &mut Self {
        self.controller.con(Connect::decode(x)).unwrap();
        self
    }

    fn sel(&mut self, x: u16) -> &mut Self {
        self.controller.sel(Select::decode(x)).unwrap();
        self
    }

    fn wait(&mut self, bytes: usize) -> &mut Self {
        (0..bytes).for_each(|_| self.controller.tick(&mut self.trace));
        self
    }

    fn paus(&mut self) {
        while self.controller.is_busy() {
            assert!(
                self.wait(1).controller.ticks() < 200_000,
                "the transfer never ends"
            );
        }
    }

    fn inpw(&mut self, count: usize) -> Vec<u32> {
        self.controller.inpw(count).unwrap();
        self.paus();
        self.controller.input().collect()
    }

    fn outw(&mut self, bytes: &[u16]) -> &mut Self {
        self.controller.outw(words(bytes)).unwrap();
        self.paus();
        self
    }

    fn copy(&mut self, x: u16) -> u16 {
        self.con(x).controller.copy()
    }

    /// The screens that have been lit since the last call.
    fn lit_screens(&mut self) -> u8 {
        self.trace
            .strokes
            .drain(..)
            .fold(0, |screens, stroke| screens | stroke.screens)
    }
}

/// A reset to the centre, time to settle, and then forty lit steps of 7 to the right.
fn core_line() -> Vec<u16> {
    [&[0o1377, 0o4000][..], &[0o1377; 16], &[0o5160; 40]].concat()
}

#[test]
fn output_and_input_word_for_controller() {
    let mut computer = Computer::new();
    let record: Vec<u16> = (0..1300).collect();
    // Band 2, sector 3.
    computer.con(0).sel(0o214).outw(&record);
    assert_eq!(computer.controller.ticks(), 3 * 1250 + 1300);
    assert_eq!(
        (
            computer.controller.drum()[43_750..45_050].to_vec(),
            computer.copy(0o04)
        ),
        (record, 1299)
    );
    assert_eq!(
        computer.sel(0o220).inpw(2),
        [1250 * 4096 + 1251, 1252 * 4096 + 1253]
    );
    assert_eq!(computer.controller.ticks(), 20_000 + 4 * 1250 + 4);
}

#[test]
fn controller_status_transfer() {
    let mut computer = Computer::new();
    // Console 2's pen and keyboard are enabled, and the drum is at sector 5.
    assert_eq!(
        computer.wait(6300).con(0).sel(0o7002).inpw(1),
        [0o2200 | 5 << 2]
    );
}

#[test]
fn status_map_transfer() {
    let mut computer = Computer::new();
    for key in [1, 13, ACCEPT] {
        computer.controller.press(3, key, true);
    }
    let map = computer.wait(1000).con(0o443).con(0o11).sel(0o11).inpw(16);
    assert_eq!((map.len(), map[2], map[3], map[7]), (16, 0, 0, 0));
    assert_eq!(
        (map[5], map[12] >> 12, map[14]),
        (1000 * 4096 + 500, 4 << 5 | 2, 0o4001_0001)
    );
    assert_eq!(
        computer.wait(1000).controller.copy(),
        1 << 2,
        "the controller's state map is left on the lines"
    );
}

#[test]
fn sensing_status_by_copy_and_exs() {
    let mut computer = Computer::new();
    computer.controller.press(1, 0, true);
    assert_eq!(
        [0o11, 0o15, 0o21, 0o35].map(|x| computer.wait(500).copy(x)),
        [1000, 500, 0o4000, 0o4000]
    );
    assert!(computer.controller.exs(0o4001) && !computer.controller.exs(0o3777));
    computer.con(0).sel(0o01).outw(&[0o4160, 0o3560, 0o3560]);
    assert_eq!(
        computer.copy(0o01) & 0o4030,
        0o4020,
        "X overflowed, on core display"
    );
}

#[test]
fn console_id_mode() {
    let mut computer = Computer::new();
    computer
        .controller
        .hold_pen(1, Some(Point::new(600.0, 500.0)));
    let record = computer.con(0).sel(0o6021).inpw(10);
    assert!(
        (544..=575).contains(&(record[0] >> 12)) && record[0] & 0o7777 == 500,
        "{record:?}"
    );
    assert_eq!(record[1..], [1 << 12 | 2, 3 << 12]);

    computer.sel(0o2021).controller.inpw(10).unwrap();
    assert!(
        computer.wait(40_000).controller.is_busy(),
        "a strike is ignored while the pen's interrupt is disabled"
    );
}

#[test]
fn output_word_for_console_in_all_four_modes() {
    // The pen sees from x = 94 to 206, and the accumulators run a step or two ahead of the beam.
    for (ab, stops_at, stays_on_core) in [
        (0o00, 280..=280, true),
        (0o10, 280..=280, false),
        (0o20, 98..=112, true),
        (0o30, 217..=231, true),
    ] {
        let mut computer = Computer::new();
        computer
            .controller
            .hold_pen(2, Some(Point::new(150.0, 0.0)));
        computer.wait(1000).lit_screens();
        assert_eq!(
            computer.con(0).sel(ab | 2).outw(&core_line()).lit_screens(),
            0b100
        );
        assert!(
            stops_at.contains(&computer.copy(0o12)),
            "{ab:o}: {}",
            computer.copy(0o12)
        );
        if stays_on_core {
            assert_eq!(
                computer.sel(0o22).inpw(5),
                [u32::from(computer.copy(0o12)) << 12]
            );
        }
        assert_eq!(
            computer.wait(20_000).lit_screens(),
            if stays_on_core { 0b1010 } else { 0b1110 }
        );
        assert_eq!(
            computer.sel(0o06).wait(20_000).lit_screens(),
            0b1110,
            "released"
        );
    }
}

#[test]
fn consoles_on_bands_6_and_7_share_a_core_display() {
    let mut computer = Computer::new();
    computer.wait(1000).lit_screens();
    assert_eq!(
        computer
            .con(0o641)
            .sel(0o743)
            .outw(&core_line())
            .lit_screens(),
        0b1010
    );
    assert_eq!(
        computer.con(0o141).con(0o043).wait(20_000).lit_screens(),
        0b1100
    );
}

#[test]
fn logic_interrupts() {
    let mut computer = Computer::new();
    computer.con(0).sel(0o7021).controller.press(1, 5, true);
    assert!(
        !computer.controller.interrupt(),
        "the logic interrupts are not enabled"
    );
    computer
        .wait(2600)
        .sel(0o2000)
        .sel(0o21)
        .controller
        .hold_pen(1, Some(Point::new(600.0, 500.0)));
    assert_eq!(
        (computer.controller.interrupt(), computer.copy(0o10)),
        (true, 0o100 | 2 << 2)
    );
    assert_eq!(
        computer.con(0o400).wait(20_000).copy(0o10),
        0o1000,
        "the pen, in sector 0"
    );
    assert_eq!(
        computer.con(0o400).sel(0o6000).wait(1250).copy(0o10),
        2 | 3 << 2,
        "the sector pulse"
    );
    assert!(!computer.con(0o400).controller.interrupt());
}

#[test]
fn maintenance_interrupts() {
    let mut computer = Computer::new();
    computer.controller.fault(Fault::Power { unit: 2 });
    computer.controller.fault(Fault::Parity { unit: 0 });
    assert!(!computer.controller.interrupt());
    assert!(computer.con(0).sel(0o1000).controller.interrupt());
    assert_eq!([0o14, 0o10, 0o214].map(|x| computer.copy(x)), [0o202, 1, 0]);
}

#[test]
fn rejects() {
    let Computer { controller, .. } = &mut Computer::new();
    assert_eq!(controller.sel(Select::decode(0)), Err(Reject::NotConnected));
    assert_eq!(
        controller.con(Connect::decode(0o1000)),
        Err(Reject::NoResponse)
    );
    controller.con(Connect::decode(0)).unwrap();
    assert_eq!(controller.inpw(1), Err(Reject::NotSelected));
    assert_eq!(
        controller.sel(Select::decode(0o600)),
        Err(Reject::NoSuchPlace)
    );
    controller.sel(Select::decode(0o74)).unwrap();
    controller.outw([0]).unwrap();
    assert_eq!(
        [
            controller.con(Connect::decode(0)),
            controller.sel(Select::decode(0)),
            controller.inpw(1)
        ],
        [Err(Reject::Busy); 3]
    );
}
