//! The control program's items, and the routines of its Application Interface.

use std::ops::RangeInclusive;

use afterglow_core::cdc270::fcp::{GRID_EDGE, LARGEST_CATEGORY, MOST_OF_ITS_OWN, ZOOM_INDEXES};
use afterglow_core::cdc270::plotter::EDGE;
use afterglow_core::host::{Order, Outbox};

use crate::host::{self, Command};
use crate::message::complain;

/// More would not fit across the glass.
const LONGEST_LEGEND: usize = 40;

/// `dot` and `circle` are items too, once `fcp` has started the control program.
pub const STATEMENTS: &[Command] = &[
    Command("fcp", 1..=1, false),
    Command("kept", 0..=0, false),
    // Items.
    Command("line", 4..=4, false),
    Command("bow", 6..=6, false),
    Command("polystring", 4..=60_000, false),
    Command("curve", 4..=60_000, false),
    Command("text_at", 3..=4, true),
    Command("label", 3..=4, true),
    Command("value", 3..=4, true),
    Command("note", 3..=4, true),
    Command("group", 1..=1, false),
    Command("delete_all", 0..=0, false),
    // The current item.
    Command("select", 1..=1, false),
    Command("extend", 2..=2, false),
    Command("shift", 2..=2, false),
    Command("category", 1..=1, false),
    Command("reference", 1..=1, false),
    Command("hide", 0..=0, false),
    Command("unhide", 0..=0, false),
    Command("duplicate", 0..=0, false),
    Command("split", 0..=0, false),
    Command("delete", 0..=0, false),
    // Consoles.
    Command("console", 1..=1, false),
    Command("frame", 4..=4, false),
    Command("view", 3..=3, false),
    Command("push", 0..=0, true),
    Command("type", 0..=1, true),
    Command("accept", 0..=0, false),
    Command("message", 0..=1, true),
    Command("panel", 1..=1, false),
    Command("light_button", 4..=4, true),
    Command("light_register", 4..=5, true),
];

pub const QUESTIONS: &[(&str, u32)] = &[
    ("item", 0),
    ("next_item", 1),
    ("item_type", 1),
    ("item_category", 1),
    ("item_reference", 1),
    ("item_parent", 1),
    ("item_hidden", 1),
    ("item_points", 1),
    ("item_x", 2),
    ("item_y", 2),
    ("item_size", 1),
    ("item_value", 1),
    ("item_letter", 2),
    ("outline", 1),
    ("outline_x", 1),
    ("outline_y", 1),
    ("touched", 0),
    ("picked", 0),
    ("cross_x", 0),
    ("cross_y", 0),
];

/// What `item_type` gives.
pub const NAMES: &[(&str, i32)] = &[
    ("a_dot", 1),
    ("a_line", 2),
    ("a_circle", 3),
    ("an_arc", 4),
    ("a_polystring", 5),
    ("a_text", 6),
    ("a_label", 7),
    ("a_value", 8),
    ("a_note", 9),
    ("a_group", 10),
];

/// Turns a statement into an order, or a function into a question.
pub fn call(name: &'static str, numbers: &[f64], text: &str, out: &mut Outbox) {
    if QUESTIONS.iter().any(|&(known, _)| known == name) {
        let mut checked = [0; 2];
        for (place, &number) in checked.iter_mut().zip(numbers) {
            *place = out.whole("error-what-a-number", number, 0..=i32::MAX);
        }
        return out.ask(name, checked);
    }
    let mut numbers = numbers;
    let mut text = text.to_owned();
    // Where a statement has text, a number more than it needs is a value to show in that text.
    if let Some(Command(_, count, true)) = STATEMENTS.iter().find(|command| command.0 == name)
        && let Some((&value, others)) = numbers.split_last()
        && numbers.len() > *count.start() as usize
    {
        numbers = others;
        if !show_value(&mut text, value) {
            complain(out, "error-no-place-for-value", name);
        }
    }
    if matches!(name, "light_button" | "light_register" | "message" | "type") {
        if text.len() > LONGEST_LEGEND {
            complain(out, "error-legend-too-long", name);
        }
        text.truncate(LONGEST_LEGEND);
        // An order with no text would be written out with no quotes.
        if text.is_empty() {
            text.push(' ');
        }
    }
    let checked = numbers.iter().enumerate().map(|(index, &number)| {
        let (what, range) = limits(name, index);
        out.whole(what, number, range)
    });
    let order = Order::new(name, checked.collect(), &text);
    out.order(order);
}

/// What one of a statement's numbers is, and how far it may go.
fn limits(name: &str, index: usize) -> (&'static str, RangeInclusive<i32>) {
    match (name, index) {
        ("category" | "reference", _) => ("error-what-category", 0..=LARGEST_CATEGORY.into()),
        ("select", _) => ("error-what-address", 0..=i32::MAX),
        ("console", _) => ("error-what-console", 0..=3),
        ("view", 2) => ("error-what-zoom", ZOOM_INDEXES),
        ("light_button", 0) => ("error-what-control", 0..=MOST_OF_ITS_OWN as i32),
        ("light_register", 0) => ("error-what-control", 1..=MOST_OF_ITS_OWN as i32),
        ("light_button" | "light_register", 3) => ("error-what-height", 0..=400),
        ("light_button" | "light_register", _) | ("frame", 0 | 1) => {
            ("error-what-a-coordinate", -EDGE..=EDGE)
        }
        ("frame", _) => ("error-what-a-number", 1..=2 * EDGE),
        _ => ("error-what-a-number", -GRID_EDGE..=GRID_EDGE),
    }
}

/// Writes a value over a pattern such as `##.#`, and says whether the text has one.
fn show_value(text: &mut String, value: f64) -> bool {
    let (Some(first), Some(last)) = (text.find('#'), text.rfind('#')) else {
        return false;
    };
    let pattern = &text[first..=last];
    let decimals = pattern
        .split_once('.')
        .map_or(0, |(_, places)| places.len());
    let figures = host::format_number(&[value, pattern.len() as f64, decimals as f64]);
    text.replace_range(first..=last, &figures);
    true
}
