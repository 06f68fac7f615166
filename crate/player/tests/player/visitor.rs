//! A visitor at one of the museum's demos.

use std::rc::Rc;

use afterglow_core::Point;
use afterglow_player::{
    Command, DemoSetup, MemoryStorage, Phase, Player, Pointer, PointerKind, Setup, Surroundings,
};
use afterglow_program::Request;
use afterglow_program::demo::Demo;

pub struct Visitor {
    pub player: Player,
}

/// A demo's program, and its setup as the page would give it.
pub fn demo(id: &str) -> (Vec<u8>, Setup) {
    let path = format!("{}/../../demos/{id}.toml", env!("CARGO_MANIFEST_DIR"));
    let demo = Demo::parse(&std::fs::read(&path).unwrap(), id).unwrap();
    let content = std::fs::read(std::path::Path::new(&path).with_file_name(&demo.source)).unwrap();
    let setup = Setup {
        request: Request {
            name: demo.source,
            machine: Some(demo.machine),
            options: demo.options.into_iter().collect(),
        },
        demo: Some(DemoSetup {
            id: id.to_owned(),
            is_published: true,
            tour: demo.tour,
            keeps: demo.keeps,
            ignores_pen: demo.ignores_pen,
            wipe: demo.wipe,
            buttons: demo.buttons,
            seats: demo.seats,
        }),
        stores_work: true,
        replay: None,
    };
    (content, setup)
}

impl Visitor {
    pub fn at(id: &str) -> Self {
        Self::in_tab(id, &MemoryStorage::default())
    }

    pub fn in_tab(id: &str, storage: &MemoryStorage) -> Self {
        let (content, setup) = demo(id);
        Self::with(&content, setup, storage)
    }

    pub fn with(content: &[u8], setup: Setup, storage: &MemoryStorage) -> Self {
        let mut visitor = Self::arriving(content, setup, storage);
        visitor.wait(500);
        visitor
    }

    /// At the very moment that the machine is switched on.
    pub fn arriving(content: &[u8], setup: Setup, storage: &MemoryStorage) -> Self {
        let surroundings = Surroundings {
            storage: Rc::new(storage.clone()),
            ..Surroundings::default()
        };
        Self {
            player: Player::new(content, setup, surroundings).unwrap(),
        }
    }

    pub fn of_source(source: &str) -> Self {
        Self::with(
            source.as_bytes(),
            Setup::default(),
            &MemoryStorage::default(),
        )
    }

    pub fn send(&mut self, command: Command) {
        self.player.send(command).unwrap();
    }

    /// In frames of 20 ms.
    pub fn wait(&mut self, ms: u32) {
        for _ in 0..ms / 20 {
            self.player.tick(20.0);
        }
    }

    pub fn seconds(&self) -> f64 {
        self.player.session().now().seconds()
    }

    pub fn on_glass(&self, [x, y]: [f32; 2]) -> Point {
        let grid = self.player.session().screen().current_grid();
        grid.to_glass(Point::new(x, y))
    }

    pub fn point(&mut self, id: i32, kind: PointerKind, phase: Phase, at: [f32; 2]) {
        let path = vec![self.on_glass(at)];
        self.send(Command::Point(Pointer {
            id,
            kind,
            phase,
            path,
        }));
    }

    /// With the mouse, and then waits for the pen to follow.
    pub fn drag(&mut self, from: [f32; 2], to: [f32; 2]) {
        self.point(1, PointerKind::Mouse, Phase::Down, from);
        self.point(1, PointerKind::Mouse, Phase::Up, to);
        self.wait(2400);
    }

    pub fn tap(&mut self, number: u8) {
        let holder = "finger".to_owned();
        self.send(Command::Press {
            holder: holder.clone(),
            number,
        });
        self.send(Command::Release(holder));
        self.wait(400);
    }

    /// Whether a word at or above an address draws near a place.
    pub fn sees(&self, at: [f32; 2], from_address: u32) -> bool {
        let word = self.player.word_at(self.on_glass(at));
        word.is_some_and(|word| word.address >= from_address)
    }

    /// Sketchpad keeps its drawing in field 1.
    pub fn sees_sketch(&self, at: [f32; 2]) -> bool {
        self.sees(at, 0o10000)
    }

    /// The word at a label of a PDP-8 program.
    pub fn word(&self, label: &str) -> u16 {
        let address = self.player.program().assembly.labels[label];
        self.player.session().machine.memory()[address as usize]
    }
}
