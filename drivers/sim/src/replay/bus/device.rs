//! Which device on an I2C bus is the display. An address does not tell: an OLED, a sensor and a
//! backpack can all be at 0x3C. What it is sent does.

use std::{collections::BTreeSet, ops::RangeInclusive};

use super::i2c::{Byte, Decoder};
use crate::{chips::character::ControlBytes, replay::capture::Sample};

/// More data than this in a row would not fit a character chip's RAM.
const RAM_BYTES: usize = 80;
/// Fewer changes than this say nothing of a port's strobe.
const TELLING_CHANGES: usize = 8;

/// What the writes to an address look like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Traffic {
    /// The pins of a PCF8574, of which one is a strobe.
    Port,
    /// Commands and text behind control bytes, as an ST7032i or an AiP31068 takes them.
    Characters,
    /// Control bytes too, but before what only a graphic chip takes, such as an SSD1306.
    Pixels,
    /// Too little to tell.
    Unclear,
    Other,
}

/// The display on an I2C bus.
#[derive(Clone, Copy)]
pub struct Device {
    pub address: u8,
    /// Every write to it starts with a control byte.
    pub has_control_bytes: bool,
}

/// The transfers to one address.
struct Writes {
    calls: usize,
    /// The bytes that were acknowledged, without the address.
    transfers: Vec<Vec<u8>>,
}

impl Device {
    /// The busiest device whose traffic is of one of these `kinds`. Away from the `usual`
    /// addresses it must also be initialised as a character chip is. With no such device, it is a
    /// usual address at which nothing answers.
    pub fn find(
        samples: &[Sample],
        given: Option<u8>,
        usual: &[RangeInclusive<u8>],
        kinds: &[Traffic],
    ) -> Self {
        let mut decoder = Decoder::default();
        let bytes = Vec::from_iter(samples.iter().filter_map(|&sample| decoder.take(sample)));
        let to = |address| Writes::to(address, &bytes);
        let known = usual
            .iter()
            .cloned()
            .flatten()
            .filter(|&address| kinds.contains(&to(address).traffic(address)));
        let others = (0..0x80).filter(|&address| {
            to(address).initialises() && to(address).traffic(address) == Traffic::Characters
        });
        // Among equals the last wins, so the likeliest address goes there.
        let busiest = known.chain(others).rev().max_by_key(|&address| {
            let writes = to(address);
            (writes.bytes().count(), writes.calls)
        });
        let address = given.or(busiest).unwrap_or_default();
        let has_control_bytes = matches!(
            to(address).traffic(address),
            Traffic::Characters | Traffic::Pixels
        );
        Self {
            address,
            has_control_bytes,
        }
    }
}

impl Writes {
    fn to(address: u8, bytes: &[Byte]) -> Self {
        let own = Vec::from_iter(
            bytes
                .iter()
                .filter(|byte| byte.written_to() == Some(address)),
        );
        let taken = |transfer: &[&Byte]| {
            let taken = transfer.iter().skip(1).filter(|byte| byte.acknowledged);
            Vec::from_iter(taken.map(|byte| byte.value))
        };
        let mut transfers = Vec::from_iter(own.chunk_by(|_, next| next.place > 0).map(taken));
        let calls = transfers.len();
        transfers.retain(|transfer| !transfer.is_empty());
        Self { calls, transfers }
    }

    fn bytes(&self) -> impl Iterator<Item = u8> {
        self.transfers.iter().flatten().copied()
    }

    fn traffic(&self, address: u8) -> Traffic {
        let (changes, strobes) = self.changes();
        let is_telling = changes >= TELLING_CHANGES;
        // The bytes of a backpack whose light is off can pass for control bytes.
        let is_dark_port = is_telling && strobes * 5 >= changes * 2 && address != 0x3E;
        match self.decoded() {
            Some(writes) if !is_dark_port && is_graphic(&writes) => Traffic::Pixels,
            Some(_) if !is_dark_port => Traffic::Characters,
            _ if is_telling && strobes * 4 >= changes => Traffic::Port,
            _ if is_telling => Traffic::Other,
            _ => Traffic::Unclear,
        }
    }

    /// How often a byte differs from the one before, and how often in the likeliest strobe alone.
    fn changes(&self) -> (usize, usize) {
        let pairs = self.bytes().zip(self.bytes().skip(1));
        let changes = Vec::from_iter(pairs.map(|(old, new)| old ^ new).filter(|&bits| bits != 0));
        let alone = |bit: u8| changes.iter().filter(|&&bits| bits == 1 << bit).count();
        (changes.len(), (0..8).map(alone).max().unwrap_or(0))
    }

    /// Each byte and whether it is data, if every transfer opens with a control byte.
    fn decoded(&self) -> Option<Vec<(bool, u8)>> {
        let mut writes = Vec::new();
        for transfer in &self.transfers {
            if transfer[0].trailing_zeros() < 6 {
                return None;
            }
            let mut control = ControlBytes::default();
            writes.extend(
                transfer
                    .iter()
                    .filter_map(|&byte| Some((control.take(byte)?, byte))),
            );
        }
        (!writes.is_empty()).then_some(writes)
    }

    /// A function set comes first, and the display is switched on.
    fn initialises(&self) -> bool {
        let writes = self.decoded().unwrap_or_default();
        matches!(writes.first(), Some((false, 0x20..=0x3F)))
            && writes
                .iter()
                .any(|write| matches!(write, (false, 0x0C..=0x0F)))
    }
}

/// The data is not text, and there is too much of it, or commands that no character chip has.
fn is_graphic(writes: &[(bool, u8)]) -> bool {
    let of_kind = |is_data: bool| {
        writes
            .iter()
            .filter(move |write| write.0 == is_data)
            .map(|write| write.1)
    };
    let (data, letters) = (
        of_kind(true).count(),
        of_kind(true)
            .filter(|byte| matches!(byte, b' '..=b'~'))
            .count(),
    );
    let is_text = data > 0 && letters * 4 >= data * 3;
    let overflows = writes
        .split(|write| !write.0)
        .any(|run| run.len() > RAM_BYTES);
    // No instruction, or an address past the end of a line.
    let strange =
        Vec::from_iter(of_kind(false).filter(|byte| matches!(byte, 0 | 0xA8..=0xBF | 0xE8..)));
    let is_strange =
        BTreeSet::from_iter(&strange).len() > 2 && strange.len() * 10 >= of_kind(false).count();
    !is_text && (overflows || is_strange)
}
