//! One exhibit's behaviour: time, tours, tools, and the visitor's work. [`Command`]s go in, and a [`View`] and
//! [`Event`]s come out. There is no DOM, GPU or clock here, so all of it is tested natively.
//!
//! ```
//! use afterglow_player::{Command, Player, Setup, Surroundings};
//!
//! let source = b"# machine: hp1349\nmove 0, 0; draw 2047, 2047";
//! let mut player = Player::new(source, Setup::default(), Surroundings::default())?;
//! player.send(Command::SetSpeed(0.5))?;
//! player.tick(100.0);
//!
//! assert_eq!(player.session().now().seconds(), 0.05);
//! assert_eq!(player.view().machine, "hp1349");
//! # Ok::<(), afterglow_program::Error>(())
//! ```

#![warn(missing_docs)]

mod buttons;
mod command;
mod film;
mod gamepad;
mod grip;
mod kept_work;
mod pen_path;
mod player;
mod preferences;
mod quality;
mod scrolling;
mod setup;
mod storage;
mod stroke_buffer;
mod view;

pub use command::{Command, Panel, Phase, Pointer, PointerKind, Steering};
pub use film::{Film, Shot};
pub use gamepad::Pad;
pub use player::{Frame, Inside, MemoryRow, Player, Surroundings};
pub use preferences::{MeterSpan, Preferences, Tool, TubeSettings};
pub use quality::{MOST_BEHIND, Quality};
pub use scrolling::Scrolling;
pub use setup::{DemoSetup, Setup};
pub use storage::{Lifetime, MemoryStorage, Storage};
pub use view::{Cursor, CursorKind, Event, Switch, View, Word, XRay};
