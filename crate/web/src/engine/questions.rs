//! What can be asked of an engine without changing it.

use afterglow_core::{Point, State};
use afterglow_player::{Inside, MemoryRow, Player, Preferences, Word};
use afterglow_program::svg::{bright_lines, last_picture};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::Engine;
use crate::boundary::{Outcome, from_js, to_js};

impl Engine {
    fn ask<T>(&self, question: impl FnOnce(&Player) -> T) -> T {
        question(&self.exhibit.borrow().player)
    }
}

#[wasm_bindgen]
impl Engine {
    pub fn preferences(&self) -> Ts<Preferences> {
        self.ask(|player| to_js(&player.preferences()))
    }

    pub fn state(&self) -> Ts<State> {
        self.ask(|player| to_js(&player.session().state()))
    }

    /// The word behind the stroke nearest to a place on the glass.
    #[wasm_bindgen(js_name = wordAt)]
    pub fn word_at(&self, at: Ts<Point>) -> Outcome<Option<Ts<Word>>> {
        let at = from_js(at)?;
        Ok(self.ask(|player| player.word_at(at).as_ref().map(to_js)))
    }

    pub fn inside(&self) -> Ts<Inside> {
        self.ask(|player| to_js(&player.inside()))
    }

    pub fn memory(&self, first: u32, count: usize) -> Vec<Ts<MemoryRow>> {
        self.ask(|player| player.memory(first, count).iter().map(to_js).collect())
    }

    /// The fragment of an address that opens what is running.
    pub fn fragment(&self) -> String {
        self.ask(Player::fragment)
    }

    /// What it was assembled from, or failing that its disassembly.
    pub fn source(&self) -> String {
        self.ask(|player| {
            let program = player.program();
            let source = program.source.clone();
            source.unwrap_or_else(|| program.disassemble())
        })
    }

    pub fn binary(&self) -> Vec<u8> {
        self.ask(|player| player.program().to_binary())
    }

    #[wasm_bindgen(js_name = wordList)]
    pub fn word_list(&self) -> String {
        self.ask(|player| player.program().to_word_list())
    }

    pub fn svg(&self) -> String {
        self.ask(|player| last_picture(player.session()))
    }

    /// The last picture's lines on the glass, as four numbers each.
    pub fn lines(&self) -> Vec<f32> {
        let lines = self.ask(|player| bright_lines(player.session()));
        let places = lines.as_flattened().iter();
        places.flat_map(|at| [at.x, at.y]).collect()
    }

    pub fn recording(&self) -> String {
        self.ask(Player::recording)
    }

    #[wasm_bindgen(js_name = replayFragment)]
    pub fn replay_fragment(&self) -> Option<String> {
        self.ask(Player::replay_fragment)
    }
}
