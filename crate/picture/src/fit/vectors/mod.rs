//! What a vector machine is to draw: simplified until it fits, and in an order that keeps dark travel short.

mod drawing;
mod hatching;
pub(crate) mod paths;

use afterglow_program::Message;
pub use paths::Path;

use super::scene::Scene;
use crate::{Label, Options};

/// What a machine has to spend, in words or in time, and what drawing costs it.
#[derive(Clone, Copy)]
pub struct Budget {
    /// How far a line may stray without anyone seeing, in the machine's points.
    pub tolerance: f32,
    /// The most that a drawing may cost, and the most that does not flicker.
    pub total: f32,
    pub steady: f32,
    pub cost: fn(&Path) -> f32,
    pub shading_cost: fn(&Path) -> f32,
    /// The most lines of shading that the screen can keep apart.
    pub most_hatches: f32,
    /// The share of a photograph's budget that its edges may take.
    pub for_edges: f32,
    /// Whether the machine can make dashes by itself.
    pub has_line_types: bool,
}

impl Budget {
    fn cost_of(&self, paths: &[Path]) -> f32 {
        paths.iter().map(self.cost).sum()
    }
}

#[derive(Default)]
pub struct Plan {
    pub solid: Vec<Path>,
    /// For the machine's own line types, if it has them.
    pub dotted: Vec<Path>,
    pub dashed: Vec<Path>,
    pub grid: Vec<Path>,
    /// Straight lines that give tone.
    pub shading: Vec<Path>,
}

/// `labels` are those that the machine does not letter by itself.
pub fn plan(
    scene: &Scene,
    labels: &[Label],
    options: Options,
    budget: &Budget,
    left_out: &mut Vec<Message>,
) -> Plan {
    let mut plan = match &scene.picture.photograph {
        Some(photograph) => hatching::photograph(photograph, scene, budget),
        None => drawing::fit(scene, labels, budget, left_out),
    };
    let mut spent = 0.0;
    for layer in [
        &mut plan.solid,
        &mut plan.dotted,
        &mut plan.dashed,
        &mut plan.grid,
    ] {
        *layer = paths::ordered(std::mem::take(layer));
        spent += budget.cost_of(layer);
    }
    if options.shade && !scene.picture.fills.is_empty() {
        plan.shading = hatching::fills(scene, budget, budget.room_for_extras(spent), left_out);
    }
    plan
}

impl Budget {
    /// What shading or a grid may cost. It does not add flicker, unless the picture flickers anyway.
    fn room_for_extras(&self, spent: f32) -> f32 {
        (self.steady - spent)
            .max(self.steady / 3.0)
            .min(self.total - spent)
    }
}
