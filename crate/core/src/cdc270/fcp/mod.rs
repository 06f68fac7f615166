//! The Function Control Program: a drafting system, re-created from section 2 of the manual. No listing of it was found.
//!
//! It stands in for the 3200, and reaches the consoles only through the channel.

mod application;
mod button;
mod drawing;
mod editor;
mod entity;
mod geometry;
mod interface;
mod list;
mod outline;
mod panel;
mod picture;
mod questions;
mod schedule;
mod search;
mod station;
mod tracker;

use application::Application;
use drawing::Refusal;
pub use entity::LARGEST_CATEGORY;
pub use geometry::{GRID_EDGE, ZOOM_INDEXES};
use interface::Workspace;
pub use panel::MOST_OF_ITS_OWN;
use schedule::Phase;

use super::plotter::Plotter;
use crate::host::{HostComputer, Order};
use crate::{Input, Time};

/// The program, with its drawing.
#[derive(Clone)]
pub struct Fcp {
    workspace: Workspace,
    application: Option<Application>,
    /// The orders that set the consoles up.
    set_up: Vec<Order>,
    /// Whether a console that is not signed on says how to begin. After a cold start it is dark, as the manual has it.
    invites: bool,
    phase: Phase,
    /// The console whose band is next in line to be rewritten, from 0.
    next_in_line: usize,
    /// The bytes of a cross, kept so that each turn can use their room again.
    cursor: Plotter,
}

/// Checks that orders make a drawing. A mistake comes with the index of its order.
pub fn check(orders: &[Order]) -> Result<(), (usize, String)> {
    load(&mut Workspace::new(0), orders).map_err(|(index, refusal)| (index, refusal.to_string()))
}

/// After `kept` the drawing is one that was saved, and the program's own first items are not made again.
fn load(workspace: &mut Workspace, orders: &[Order]) -> Result<(), (usize, Refusal)> {
    /// Nothing paces these orders, so the points and entities that they may go through are counted.
    const MOST_WORK: usize = 10_000_000;
    let mut work = 0;
    let mut is_kept = false;
    for (index, order) in orders.iter().enumerate() {
        if !is_kept || interface::is_for_consoles(order) {
            work += workspace.work_of(order);
            if work > MOST_WORK {
                return Err((index, Refusal::TooMuchWork));
            }
            workspace.obey(order).map_err(|refusal| (index, refusal))?;
        }
        is_kept |= order.name == "kept";
    }
    workspace.drawing.remember();
    Ok(())
}

impl Fcp {
    /// The program and its drawing, if the orders ask for it. It obeys them up to any mistake that [`check`] would find.
    pub fn from_orders(orders: &[Order]) -> Option<Self> {
        let start = orders.iter().find(|order| order.name == "fcp")?;
        let signed_on = start.numbers.first().map_or(0, |&bits| bits as u8 & 7);
        let mut workspace = Workspace::new(signed_on);
        load(&mut workspace, orders).ok();
        let set_up = orders
            .iter()
            .filter(|order| interface::is_for_consoles(order));
        Some(Self {
            workspace,
            application: None,
            set_up: set_up
                .map(|order| Order::new(order.name, order.numbers.clone(), &order.text))
                .collect(),
            invites: signed_on != 0,
            phase: Phase::Starting,
            next_in_line: signed_on.trailing_zeros() as usize % 3,
            cursor: Plotter::default(),
        })
    }

    /// Runs a host program beside it, which sets the consoles up afresh each time that it starts.
    pub(super) fn start_application(&mut self, host: HostComputer) {
        self.application = Some(Application::new(host));
        self.set_up.clear();
    }

    /// The orders that would start it again with the same drawing.
    pub fn to_orders(&self) -> Vec<Order> {
        let stations = self.workspace.stations.iter();
        let signed_on: i32 = stations
            .map(|station| i32::from(station.is_signed_on) << station.band())
            .sum();
        let mut orders = vec![Order::new("fcp", vec![signed_on.max(1)], "")];
        // They come first, so that none can change the drawing.
        orders.extend_from_slice(&self.set_up);
        if self.set_up.iter().any(|order| order.name == "type") {
            orders.push(Order::new("delete_all", Vec::new(), ""));
        }
        orders.extend(list::write(self.workspace.drawing.items()));
        orders
    }

    /// Whether a console is waiting for letters or figures.
    pub fn takes_text(&self, unit: u8) -> bool {
        let station = self
            .workspace
            .stations
            .get(usize::from(unit).wrapping_sub(1));
        station.is_some_and(|station| station.is_signed_on && station.editor.tool().takes_text())
    }

    /// Takes typed characters as if their light buttons had been picked. A real console had no typewriter keys.
    pub fn type_text(&mut self, unit: u8, codes: &[u8]) {
        if self.takes_text(unit) {
            let editor = &mut self.workspace.stations[usize::from(unit - 1)].editor;
            for &code in codes {
                editor.type_character(&mut self.workspace.drawing, code);
            }
        }
    }

    /// The knobs are the application's.
    pub(super) fn input(&mut self, input: &Input) {
        if let Some(application) = &mut self.application {
            application.host.input(input);
        }
    }

    /// Gives the application the time that the channel does not need.
    pub(super) fn run_application(&mut self, now: Time) {
        if let Some(application) = &mut self.application {
            application.step(&mut self.workspace, now);
        }
    }
}
