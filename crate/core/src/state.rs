//! A machine's state in the form that `--state` and `state()` promise.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::Session;

/// The clock and the registers at one moment, to be serialised.
#[derive(Debug, Serialize)]
#[cfg_attr(
    feature = "typescript",
    derive(tsify::Tsify),
    tsify(missing_as_null, hashmap_as_object)
)]
pub struct State {
    #[cfg_attr(feature = "typescript", tsify(type = "MachineId"))]
    machine: &'static str,
    #[serde(serialize_with = "integer_or_float")]
    time_ns: u64,
    refresh_hz: f64,
    computer: Option<Computer>,
    display: BTreeMap<&'static str, i32>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
struct Computer {
    pc: String,
    ac: String,
    mq: String,
    #[cfg_attr(feature = "typescript", tsify(type = "0 | 1"))]
    link: u8,
    instruction_field: u16,
    data_field: u16,
    interrupts_on: bool,
    halted: bool,
    instructions: u64,
    /// The time that data breaks have taken from the program.
    #[serde(serialize_with = "integer_or_float")]
    stolen_ns: u64,
}

/// A kiosk's clock passes 2^53 ns in its fourth month, and JavaScript takes no integer that large.
#[allow(clippy::trivially_copy_pass_by_ref, reason = "serde's signature")]
fn integer_or_float<S: serde::Serializer>(&count: &u64, serializer: S) -> Result<S::Ok, S::Error> {
    if count >> 53 == 0 {
        serializer.serialize_u64(count)
    } else {
        serializer.serialize_f64(count as f64)
    }
}

impl Session {
    /// The machine's state now.
    pub fn state(&self) -> State {
        let octal = |word: u16| format!("{word:04o}");
        let mut display = BTreeMap::new();
        for register in self.machine.registers() {
            display.insert(register.name, register.value);
        }
        State {
            machine: self.model.id,
            time_ns: self.now().0,
            refresh_hz: self.refresh_hz(),
            computer: self.machine.computer().map(|cpu| Computer {
                pc: octal(cpu.pc),
                ac: octal(cpu.ac),
                mq: octal(cpu.mq),
                link: cpu.link.into(),
                instruction_field: cpu.fields.instruction,
                data_field: cpu.fields.data,
                interrupts_on: cpu.interrupts_on,
                halted: cpu.halted,
                instructions: cpu.instructions,
                stolen_ns: cpu.stolen.0,
            }),
            display,
        }
    }
}
