//! Labels on the VT8-E's page of text. Its cells are larger than their letters were, so they must make room for each
//! other without changing places.

use std::ops::Range;

use afterglow_core::Point;
use afterglow_program::{Message, message};

use crate::Label;

const COLUMNS: usize = 64;
const ROWS: usize = 20;
/// A column of text and a row of it, in graphic dots.
const CELL: Point = Point::new(3.5, 10.0 * 4.25 / 4.5);
/// The page's upper left corner. Page and graphics share a centre.
const CORNER: Point = Point::new(94.0 - 32.0 * CELL.x, 99.5 + 9.85 * CELL.y);
/// Further than this from its place, in rows, a label would mislead.
const FURTHEST: f32 = 8.0;

pub struct Page {
    pub cells: [[u8; COLUMNS]; ROWS],
    /// Each label so far, with its column and row.
    placed: Vec<(Label, usize, usize)>,
}

impl Page {
    /// Also clears the dots behind each label.
    pub fn set(mut labels: Vec<Label>, dots: &mut [Vec<u8>], left_out: &mut Vec<Message>) -> Self {
        let mut page = Self {
            cells: [[b' '; COLUMNS]; ROWS],
            placed: Vec::new(),
        };
        let is_drawn_on: [[bool; COLUMNS]; ROWS] = std::array::from_fn(|row| {
            std::array::from_fn(|column| {
                behind(column, row, dots).any(|dots| dots.iter().any(|&dot| dot != 0))
            })
        });
        sort_for_reading(&mut labels);
        let count = labels.len();
        labels.truncate(COLUMNS * ROWS);
        // Labels push each other down, so each leaves a row for every one that is stacked under it.
        let mut stacked = vec![0; labels.len()];
        for upper in (0..labels.len()).rev() {
            let under =
                (upper + 1..labels.len()).filter(|&lower| is_over(&labels[upper], &labels[lower]));
            stacked[upper] = under.map(|lower| stacked[lower] + 1).max().unwrap_or(0);
        }
        for (label, stacked) in labels.into_iter().zip(stacked) {
            let (text, rows) = (codes(&label), 0..ROWS.saturating_sub(stacked));
            let Some((column, row)) = page.place_for(&label, &text, rows, &is_drawn_on) else {
                continue;
            };
            page.cells[row][column..column + text.len()].copy_from_slice(&text);
            // A lone character is a marker, and belongs on its line.
            if text.len() > 1 {
                for column in column..column + text.len() {
                    behind(column, row, dots).for_each(|dots| dots.fill(0));
                }
            }
            page.placed.push((label, column, row));
        }
        let lost = count - page.placed.len();
        left_out.extend((lost > 0).then(|| message!("picture-labels-lost", lost)));
        page
    }

    fn place_for(
        &self,
        label: &Label,
        text: &[u8],
        mut rows: Range<usize>,
        is_drawn_on: &[[bool; COLUMNS]; ROWS],
    ) -> Option<(usize, usize)> {
        let length = text.len();
        let wanted_column = (label.origin.x - CORNER.x) / CELL.x;
        let mut wanted_row = (CORNER.y - label.at(0.0, 0.5).y) / CELL.y - 0.5;
        let mut first_column = 0;
        for (other, column, row) in &self.placed {
            if is_over(other, label) {
                rows.start = rows.start.max(row + 1);
            } else if is_in_line(other, label)
                && (-CELL.x..3.0 * CELL.x).contains(&(label.origin.x - end(other)))
            {
                (wanted_row, first_column) = (*row as f32, *column);
            }
        }
        let is_free = |&(x, y): &(usize, usize)| {
            self.cells[y][x.saturating_sub(1)..(x + length + 1).min(COLUMNS)]
                .iter()
                .all(|&cell| cell == b' ')
        };
        // Not hiding the picture is worth a move of one row, or of a few columns.
        let cost = |&(x, y): &(usize, usize)| {
            let hidden = is_drawn_on[y][x..x + length]
                .iter()
                .filter(|&&is_drawn| is_drawn && length > 1)
                .count();
            (x as f32 - wanted_column).powi(2) / 5.0
                + (2 + length) as f32 * (y as f32 - wanted_row).abs()
                + 1.5 * hidden as f32
        };
        rows.filter(|&y| (y as f32 - wanted_row).abs() < FURTHEST)
            .flat_map(|y| (first_column..=COLUMNS - length).map(move |x| (x, y)))
            .filter(is_free)
            .min_by(|a, b| cost(a).total_cmp(&cost(b)))
    }
}

fn sort_for_reading(mut labels: &mut [Label]) {
    labels.sort_by(|a, b| b.origin.y.total_cmp(&a.origin.y));
    while let [first, others @ ..] = &*labels {
        let length = 1 + others
            .iter()
            .take_while(|other| is_in_line(first, other))
            .count();
        let line;
        (line, labels) = labels.split_at_mut(length);
        line.sort_by(|a, b| a.origin.x.total_cmp(&b.origin.x));
    }
}

fn end(label: &Label) -> f32 {
    label.at(label.text.len() as f32, 0.0).x
}

/// Loosely, so that a subscript stays with its word.
fn is_in_line(upper: &Label, lower: &Label) -> bool {
    upper.origin.y - lower.origin.y < 0.6 * lower.up.y.abs()
}

fn is_over(upper: &Label, lower: &Label) -> bool {
    !is_in_line(upper, lower) && upper.origin.x < end(lower) && lower.origin.x < end(upper)
}

/// In the characters that the VT8-E has, and with each gap no wider on the glass than it was.
fn codes(label: &Label) -> Vec<u8> {
    let runs = label
        .text
        .as_bytes()
        .chunk_by(|a, b| (*a == b' ') == (*b == b' '));
    let narrowed = runs.flat_map(|run| {
        let share = if run[0] == b' ' {
            (label.advance.x / CELL.x).min(1.0)
        } else {
            1.0
        };
        &run[..((run.len() as f32 * share) as usize).max(1)]
    });
    narrowed
        .map(u8::to_ascii_uppercase)
        .map(|code| if code > b'_' { b'!' } else { code })
        .take(COLUMNS)
        .collect()
}

/// The dots behind a cell, a row at a time.
fn behind(column: usize, row: usize, dots: &mut [Vec<u8>]) -> impl Iterator<Item = &mut [u8]> {
    let span = |from: f32, size: f32, most: usize| -> Range<usize> {
        (from.ceil() as usize).min(most)..((from + size).ceil() as usize).min(most)
    };
    let across = span(CORNER.x + column as f32 * CELL.x, CELL.x, dots[0].len());
    let up = span(CORNER.y - (row + 1) as f32 * CELL.y, CELL.y, dots.len());
    dots[up]
        .iter_mut()
        .map(move |dots| &mut dots[across.clone()])
}
