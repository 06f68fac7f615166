//! The player, worked as a visitor would work it, with no browser.

mod hands;
mod pace;
mod replay;
mod tools;
mod visitor;
mod work;
mod x_ray;
