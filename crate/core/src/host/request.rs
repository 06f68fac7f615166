//! What a host asks of its display, and has to wait for.

/// A statement or function that only the display can carry out, such as reading a word back.
///
/// An [`Encoder`](super::Encoder) makes one with [`Outbox::request`](super::Outbox::request) or
/// [`Outbox::ask`](super::Outbox::ask), and the host stops there. Once the machine has taken all that was written
/// before, it finds the request in [`HostComputer::request`](super::HostComputer::request), does what is asked, and
/// calls [`HostComputer::answer`](super::HostComputer::answer). Until it can do so it leaves the host stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// The statement or function.
    pub name: &'static str,
    /// Its numbers, which the encoder has checked. Any that it does not take are 0.
    pub numbers: [i32; 2],
    /// Whether it is a function, whose value is the answer.
    pub(super) is_function: bool,
}
