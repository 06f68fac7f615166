//! The machines and their languages, against manuals, period programs and peers. One binary keeps linking quick.

mod any_words;
mod dec338_computer;
mod dec338_drawing;
mod dec338_timing;
mod demos;
mod diagnostics;
mod loading;
mod pal;
mod pdp8;
mod saskatchewan;
mod tapes;
mod vt8e;
