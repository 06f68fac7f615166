//! A host program that runs beside the control program, and reaches the consoles only through its routines.

use std::collections::VecDeque;

use super::interface::Workspace;
use crate::Time;
use crate::host::{HostComputer, Order, Output};

/// A routine may have to go through the whole list, and takes this long for each point and entity in it.
const TIME_FOR_EACH: Time = Time(100);

#[derive(Clone)]
pub struct Application {
    pub host: HostComputer,
    /// The calls that it has made, and that are still to be carried out.
    calls: VecDeque<Order>,
    /// When the routine that is under way returns.
    free: Time,
}

impl Application {
    pub fn new(host: HostComputer) -> Self {
        Self {
            host,
            calls: VecDeque::new(),
            free: Time::ZERO,
        }
    }

    /// Carries out one call, or runs the host on to its next.
    pub fn step(&mut self, workspace: &mut Workspace, now: Time) {
        if now < self.free {
            return;
        }
        if let Some(order) = self.calls.pop_front() {
            self.free = now + TIME_FOR_EACH * workspace.work_of(&order) as u64;
            if let Err(refusal) = workspace.obey(&order) {
                for station in &mut workspace.stations {
                    station.editor.report::<()>(Err(refusal));
                }
            }
        } else if now >= self.host.due() {
            if let Some(request) = self.host.request() {
                let routine_time = TIME_FOR_EACH * workspace.drawing.size() as u64;
                self.host.answer(workspace.answer(request));
                self.free = match request.name {
                    "outline_x" | "outline_y" => now,
                    "outline" => {
                        now + routine_time + TIME_FOR_EACH * workspace.outline.len() as u64
                    }
                    _ => now + routine_time,
                };
            }
            self.host.run(now);
            for output in self.host.outbox.items.drain(..) {
                // The drum is the control program's, so bytes go nowhere.
                if let Output::Order(order) = output {
                    self.calls.push_back(order);
                }
            }
        }
    }
}
