//! Labels on the VT8-E's page of text. Its cells are larger than their letters were, so they must make room for each
//! other without changing places.

use std::ops::Range;

use afterglow_core::Point;
use afterglow_program::{Message, message};

use crate::Label;
use crate::fit::raster::dots_along;

const MOST_COLUMNS: usize = 64;
const ROWS: usize = 20;
const SHORT: usize = 4;
/// Further than this from its place, in rows, a label would mislead.
const FURTHEST: f32 = 8.0;

/// Fills the second cell of a sign. The font has nothing for it.
const SECOND_CELL: char = '\u{a0}';

/// How the terminal is wired, which sets the size of both its text and its graphics.
#[derive(Clone, Copy)]
pub struct Wiring {
    pub columns: usize,
    /// The height of the graphics, in inches.
    pub height: f32,
    /// A column of text and a row of it, in graphic dots.
    cell: Point,
}

impl Wiring {
    pub const NARROW: Self = Self {
        columns: 32,
        height: 6.25,
        cell: Point::new(7.0, 10.0),
    };
    pub const WIDE: Self = Self {
        columns: MOST_COLUMNS,
        height: 4.5,
        cell: Point::new(3.5, 10.0 * 4.25 / 4.5),
    };

    /// The page's upper left corner. Page and graphics share a centre.
    fn corner(self) -> Point {
        Point::new(
            94.0 - self.columns as f32 / 2.0 * self.cell.x,
            99.5 + 9.85 * self.cell.y,
        )
    }
}

pub struct Page {
    wiring: Wiring,
    cells: [[char; MOST_COLUMNS]; ROWS],
    /// Each label so far, with its column and row.
    placed: Vec<(Label, usize, usize)>,
}

impl Page {
    /// Also clears the dots behind each label.
    pub fn set(
        mut labels: Vec<Label>,
        wiring: Wiring,
        dots: &mut [Vec<bool>],
        left_out: &mut Vec<Message>,
    ) -> Self {
        let mut page = Self {
            wiring,
            cells: [[' '; MOST_COLUMNS]; ROWS],
            placed: Vec::new(),
        };
        let is_drawn_on: [[bool; MOST_COLUMNS]; ROWS] = std::array::from_fn(|row| {
            std::array::from_fn(|column| {
                behind(wiring, column, row, dots).any(|dots| dots.contains(&true))
            })
        });
        sort_for_reading(&mut labels);
        let count = labels.len();
        labels.truncate(wiring.columns * ROWS);
        // Labels push each other down, so each leaves a row for every one that is stacked under it.
        let mut stacked = vec![0; labels.len()];
        for upper in (0..labels.len()).rev() {
            let under =
                (upper + 1..labels.len()).filter(|&lower| is_over(&labels[upper], &labels[lower]));
            stacked[upper] = under.map(|lower| stacked[lower] + 1).max().unwrap_or(0);
        }
        for (label, stacked) in labels.into_iter().zip(stacked) {
            let text = cells(&label, wiring);
            let rows = 0..ROWS.saturating_sub(stacked);
            let Some((column, row)) = page.place_for(&label, &text, rows, &is_drawn_on) else {
                continue;
            };
            page.cells[row][column..column + text.len()].copy_from_slice(&text);
            // A lone character is a marker, and belongs on its line.
            if text.len() > 1 {
                for column in column..column + text.len() {
                    behind(wiring, column, row, dots).for_each(|dots| dots.fill(false));
                }
            }
            page.placed.push((label, column, row));
        }
        page.draw_signs(dots);
        let lost = count - page.placed.len();
        left_out.extend(
            (lost > 0).then(|| message!("picture-labels-lost", lost, columns = wiring.columns)),
        );
        page
    }

    /// Its rows, in the characters that the VT8-E has.
    pub fn rows(&self) -> impl Iterator<Item = String> {
        self.cells.iter().map(|row| {
            let row: String = row
                .iter()
                .map(|&cell| if cell.is_ascii() { cell } else { ' ' })
                .collect();
            row.trim_end().to_owned()
        })
    }

    /// What the character generator lacks is drawn in dots, where the page leaves room for it.
    fn draw_signs(&self, dots: &mut [Vec<bool>]) {
        let wiring = self.wiring;
        let size = [dots[0].len(), dots.len()];
        for (row, cells) in self.cells.iter().enumerate() {
            for (column, &sign) in cells
                .iter()
                .enumerate()
                .filter(|(_, cell)| !cell.is_ascii())
            {
                let x = wiring.corner().x + column as f32 * wiring.cell.x + 1.0;
                let y = wiring.corner().y - (row + 1) as f32 * wiring.cell.y + 1.0;
                let label = Label {
                    text: sign.into(),
                    origin: Point::new(x.round(), y.round()),
                    advance: Point::new(6.0, 0.0),
                    up: Point::new(0.0, 6.0),
                    colour: 0,
                };
                for line in label.lines() {
                    for (x, y, _) in dots_along(&line.points, size) {
                        dots[y][x] = true;
                    }
                }
            }
        }
    }

    fn place_for(
        &self,
        label: &Label,
        text: &[char],
        mut rows: Range<usize>,
        is_drawn_on: &[[bool; MOST_COLUMNS]; ROWS],
    ) -> Option<(usize, usize)> {
        let wiring = self.wiring;
        let length = text.len();
        // A short label, such as a number on an axis, grows from its middle.
        let anchor = if length <= SHORT && wiring.columns < MOST_COLUMNS {
            0.5
        } else {
            0.0
        };
        let wanted_column = (label.at(anchor * label.length(), 0.0).x - wiring.corner().x)
            / wiring.cell.x
            - anchor * length as f32;
        let mut wanted_row = (wiring.corner().y - label.at(0.0, 0.5).y) / wiring.cell.y - 0.5;
        let mut first_column = 0;
        for (other, column, row) in &self.placed {
            if is_over(other, label) {
                rows.start = rows.start.max(row + 1);
            } else if is_in_line(other, label)
                && (-wiring.cell.x..3.0 * wiring.cell.x).contains(&(label.origin.x - end(other)))
            {
                wanted_row = *row as f32;
                first_column = *column;
            }
        }
        let is_free = |&(x, y): &(usize, usize)| {
            self.cells[y][x.saturating_sub(1)..(x + length + 1).min(wiring.columns)]
                .iter()
                .all(|&cell| cell == ' ')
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
            .flat_map(|y| (first_column..=wiring.columns - length).map(move |x| (x, y)))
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
        let (line, rest) = labels.split_at_mut(length);
        labels = rest;
        line.sort_by(|a, b| a.origin.x.total_cmp(&b.origin.x));
    }
}

fn end(label: &Label) -> f32 {
    label.at(label.length(), 0.0).x
}

/// Loosely, so that a subscript stays with its word.
fn is_in_line(upper: &Label, lower: &Label) -> bool {
    upper.origin.y - lower.origin.y < 0.6 * lower.up.y.abs()
}

fn is_over(upper: &Label, lower: &Label) -> bool {
    !is_in_line(upper, lower) && upper.origin.x < end(lower) && lower.origin.x < end(upper)
}

/// In capitals, and with each gap no wider on the glass than it was. A sign that is drawn in dots needs two narrow cells.
fn cells(label: &Label, wiring: Wiring) -> Vec<char> {
    let characters: Vec<char> = label.text.chars().collect();
    let mut cells = Vec::new();
    for run in characters.chunk_by(|a, b| *a == ' ' && *b == ' ') {
        match run[0] {
            ' ' => {
                let share = (label.advance.x / wiring.cell.x).min(1.0);
                cells.resize(
                    cells.len() + ((run.len() as f32 * share) as usize).max(1),
                    ' ',
                );
            }
            '{' => cells.push('('),
            '}' => cells.push(')'),
            '`' => cells.push('\''),
            '~' => cells.push('-'),
            '|' => cells.push('!'),
            plain if plain.is_ascii() => cells.push(plain.to_ascii_uppercase()),
            sign if wiring.columns < MOST_COLUMNS => cells.push(sign),
            sign => cells.extend([sign, SECOND_CELL]),
        }
    }
    cells.truncate(wiring.columns);
    cells
}

/// The dots behind a cell, a row at a time.
fn behind(
    wiring: Wiring,
    column: usize,
    row: usize,
    dots: &mut [Vec<bool>],
) -> impl Iterator<Item = &mut [bool]> {
    let span = |from: f32, size: f32, most: usize| -> Range<usize> {
        (from.ceil() as usize).min(most)..((from + size).ceil() as usize).min(most)
    };
    let across = span(
        wiring.corner().x + column as f32 * wiring.cell.x,
        wiring.cell.x,
        dots[0].len(),
    );
    let up = span(
        wiring.corner().y - (row + 1) as f32 * wiring.cell.y,
        wiring.cell.y,
        dots.len(),
    );
    dots[up]
        .iter_mut()
        .map(move |dots| &mut dots[across.clone()])
}
