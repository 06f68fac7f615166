//! A host's way to the drum. The channel writes only from the start of a sector, so the host keeps its own copy of the
//! drum, and sends each sector that it changes.

use super::channel::{self, Connect, ControllerStatus, Reject, Select};
use super::{BAND_BYTES, Controller, DRUM_BYTES, SECTOR_BYTES, SECTORS};
use crate::host::{Order, Output};

#[derive(Clone)]
pub struct DrumWriter {
    copy: Vec<u16>,
    /// One bit for each sector of the whole drum.
    changed: u128,
    /// The band that each console is to be given, once everything has been written.
    bands: [Option<u8>; 3],
    /// How much the last `write()` covered.
    written: usize,
}

impl DrumWriter {
    pub fn new(bytes: &[(u32, u16)]) -> Self {
        Self {
            copy: Controller::holding(bytes).drum().to_vec(),
            changed: 0,
            bands: [None; 3],
            written: 0,
        }
    }

    fn put(&mut self, address: usize, byte: u16) {
        let address = address % DRUM_BYTES;
        if self.copy[address] != byte {
            self.copy[address] = byte;
            self.changed |= 1 << (address / SECTOR_BYTES);
        }
    }

    pub fn take(&mut self, output: Output) {
        match output {
            Output::Word { address, word, .. } => self.put(address as usize, word),
            Output::Order(order) => self.obey(&order),
        }
    }

    pub fn obey(&mut self, order: &Order) {
        if let ("show", &[unit @ 1..=3, band]) = (order.name, &order.numbers[..]) {
            self.bands[unit as usize - 1] = Some(band as u8);
        }
    }

    /// Keeps the copy true when a program writes by an OUTW of its own, which goes round and round its band.
    pub fn note_written(&mut self, band: u8, sector: u8, bytes: impl Iterator<Item = u16>) {
        for (byte, position) in bytes.zip(usize::from(sector) * SECTOR_BYTES..) {
            self.copy[usize::from(band) * BAND_BYTES + position % BAND_BYTES] = byte;
        }
    }

    /// Takes over from a program that wrote the first three bands by itself.
    pub fn start_over(&mut self) {
        self.changed = (1 << (3 * SECTORS)) - 1;
        self.bands = [Some(0); 3];
    }

    /// Writes from sector 0 of band 0, and blanks what is left of the last such write.
    pub fn replace_from_start(&mut self, bytes: &[u16]) {
        for address in 0..bytes.len().max(self.written) {
            self.put(address, bytes.get(address).copied().unwrap_or(0));
        }
        self.written = bytes.len();
    }

    /// Uses the channel if there is anything to send, and says whether that has left it busy.
    pub fn use_channel(&mut self, controller: &mut Controller) -> bool {
        if self.changed != 0 {
            return controller.aside(|controller| self.send_sectors(controller).is_ok());
        }
        for (band, unit) in self.bands.iter_mut().zip(1..) {
            let assignment = Connect::Console {
                unit,
                band: *band,
                status: None,
            };
            if band.is_some() && controller.aside(|controller| controller.con(assignment).is_ok()) {
                *band = None;
            }
        }
        false
    }

    /// Sends the first run of changed sectors that lies in one band.
    fn send_sectors(&mut self, controller: &mut Controller) -> Result<(), Reject> {
        let first = self.changed.trailing_zeros();
        let band = first as u8 / SECTORS;
        let sector = first as u8 % SECTORS;
        let count = (self.changed >> first)
            .trailing_ones()
            .min((SECTORS - sector).into());
        controller.con(Connect::controller(ControllerStatus::StateMap))?;
        controller.sel(Select::Controller {
            sector_pulse: false,
            logic: false,
            maintenance: false,
            band,
            sector,
        })?;
        controller.outw(channel::words(
            &self.copy[first as usize * SECTOR_BYTES..][..count as usize * SECTOR_BYTES],
        ))?;
        self.changed &= !(((1 << count) - 1) << first);
        Ok(())
    }
}
