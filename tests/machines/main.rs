//! The machines and their languages, against manuals, period programs and peers. One binary keeps linking quick.

mod any_words;
mod cdc270_bytes;
mod cdc270_channel;
mod cdc270_drafting;
mod debugger;
mod dec338_computer;
mod dec338_drawing;
mod dec338_glide;
mod dec338_timing;
mod demos;
mod diagnostics;
mod host_language;
mod hp1349;
mod hpgl;
mod links;
mod loading;
mod messages;
mod pal;
mod pdp8;
mod pictures;
mod saskatchewan;
mod sketchpad;
mod tapes;
mod vt8e;
