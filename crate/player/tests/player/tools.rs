//! The tools, the Teletype and the workbench.

use afterglow_core::debugger::Step;
use afterglow_player::{Command, Event, Panel, Phase, PointerKind, Preferences, Tool};

use crate::visitor::Visitor;

const LINE: &str = "# machine: hp1349\nmove 0, 1024\ndraw 2047, 1024";
const ECHO: &str = "LOOP, KSF\nJMP .-1\nKRB\nTLS\nTSF\nJMP .-1\nJMP LOOP";

#[test]
fn the_word_tool_names_the_word_and_its_source_line() {
    let mut visitor = Visitor::of_source(LINE);
    visitor.send(Command::ChooseTool(Tool::Word));
    visitor.point(1, PointerKind::Mouse, Phase::Move, [1000.0, 1024.0]);
    assert_eq!(visitor.player.view().word.unwrap().line, Some(3));
    visitor.point(1, PointerKind::Mouse, Phase::Move, [1000.0, 200.0]);
    assert_eq!(visitor.player.view().word, None);
}

#[test]
fn a_long_rest_in_slow_motion_can_be_skipped() {
    let mut visitor = Visitor::of_source(LINE);
    visitor.player.tick(10.0);
    visitor.send(Command::SetSpeed(1e-4));
    assert!(visitor.player.view().is_resting);
    visitor.send(Command::SkipRest);
    assert!(visitor.player.view().word.is_some());
    // The next refresh of 60 Hz begins at 31/60 of a second.
    assert!((visitor.seconds() - 31.0 / 60.0).abs() < 0.001);
}

#[test]
fn the_teletype_prints_and_rings_unless_it_is_muted() {
    let mut visitor = Visitor::of_source(ECHO);
    for (is_muted, events) in [(false, vec![Event::Bell]), (true, vec![])] {
        visitor.send(Command::Mute(is_muted));
        visitor.send(Command::Type(b"A\x07".to_vec()));
        visitor.wait(1000);
        assert_eq!(visitor.player.take_events(), events);
    }
    assert_eq!(visitor.player.view().paper, "AA");
}

#[test]
fn a_breakpoint_pauses_and_a_rewind_goes_back() {
    let mut visitor = Visitor::of_source(ECHO);
    visitor.send(Command::Inspect(true));
    visitor.wait(2000);
    visitor.send(Command::ToggleBreakpointAtLine(4));
    visitor.send(Command::Type(b"A".to_vec()));
    visitor.wait(1000);
    let pc = |visitor: &Visitor| visitor.player.session().machine.computer().unwrap().pc;
    assert!(visitor.player.preferences().is_paused);
    assert_eq!(pc(&visitor), 0o203);
    visitor.send(Command::Step(Step::Instruction));
    assert_eq!(pc(&visitor), 0o204);

    visitor.send(Command::Rewind(0));
    assert!(visitor.seconds() < 0.6);
    visitor.send(Command::Inspect(false));
    assert_eq!(visitor.player.view().breakpoints, []);
}

#[test]
fn a_switch_that_the_machine_lacks_is_refused_and_a_knob_stands_where_it_is_put() {
    let mut visitor = Visitor::of_source(LINE);
    let switch = Panel::Switch("zoom".into(), "on".into());
    assert!(visitor.player.send(Command::Work(switch)).is_err());
    visitor.send(Command::Work(Panel::Knob(2, 0.0625)));
    assert_eq!(visitor.player.view().knobs, [(2, 0.0625)]);
}

#[test]
fn tidying_puts_away_all_that_a_visitor_has_set() {
    let mut visitor = Visitor::of_source(LINE);
    visitor.send(Command::SetSpeed(0.1));
    visitor.send(Command::Mute(true));
    visitor.send(Command::ChooseTool(Tool::Meter));
    visitor.point(1, PointerKind::Mouse, Phase::Down, [1000.0, 1024.0]);
    assert!(visitor.player.preferences().meter.is_some());
    visitor.send(Command::Tidy);
    assert_eq!(visitor.player.preferences(), Preferences::default());
}

#[test]
fn a_program_that_lacks_something_says_so_once_with_the_option_that_would_help() {
    let mut visitor = Visitor::of_source("LOOP, 7405; 2; JMP LOOP");
    let notices = visitor.player.view().notices;
    let options: Vec<_> = notices.iter().map(|notice| notice.option).collect();
    assert_eq!(options, [Some(("eae", "on"))]);
    visitor.send(Command::DismissNotices);
    visitor.wait(100);
    assert_eq!(visitor.player.view().notices, []);
}
