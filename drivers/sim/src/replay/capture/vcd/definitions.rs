//! A VCD file's header. The `vcd` crate's reader takes only Verilog's types, and names of one word.

use std::io::{BufRead, Read};

use vcd::{IdCode, ReferenceIndex, TimescaleUnit};

use crate::replay::{
    ReplayError,
    capture::samples::{channel_name, parse_hz},
    error::{damaged, only_analog, untimed},
};

/// A whole command is held in memory.
pub const MOST_COMMAND_BYTES: u64 = 1 << 16;
const MOST_CHANNELS: usize = 1024;

/// A variable, or one bit of a vector.
pub struct Channel {
    pub name: String,
    pub code: IdCode,
    /// Counted from the right.
    pub bit: usize,
}

#[derive(Default)]
pub struct Definitions {
    pub channels: Vec<Channel>,
    pub tick_fs: u128,
    pub hz: Option<u64>,
    /// The line ends that have been read.
    pub lines: u64,
    has_analog: bool,
}

impl Definitions {
    /// Reads up to the first change.
    pub fn read(reader: &mut impl BufRead) -> Result<Self, ReplayError> {
        let mut this = Self::default();
        loop {
            let command = this.next_command(reader)?;
            match Vec::from_iter(command.split_ascii_whitespace())[..] {
                ["$enddefinitions", ..] => break,
                ["$comment", "Acquisition", ..] => {
                    this.hz = command
                        .rsplit_once(" at ")
                        .and_then(|(_, rate)| parse_hz(rate));
                }
                ["$timescale", ref scale @ ..] => {
                    this.tick_fs = femtoseconds(&scale.concat())
                        .ok_or_else(|| this.damaged("the $timescale is no time"))?;
                }
                ["$var", "real" | "realtime" | "shortreal" | "string", ..] => {
                    this.has_analog = true
                }
                ["$var", _, bits, code, ref name @ ..] => match (bits.parse(), code.parse()) {
                    (Ok(bits), Ok(code)) => this.declare(bits, code, &name.join(" "))?,
                    _ => return Err(this.damaged("a $var has a wrong size or code")),
                },
                [word, ..] if word.starts_with('$') => {}
                _ => return Err(damaged("it has no $enddefinitions")),
            }
        }
        match this.tick_fs {
            _ if this.channels.is_empty() && this.has_analog => Err(only_analog()),
            0 => Err(untimed("it has no $timescale")),
            _ => Ok(this),
        }
    }

    /// The text up to the next `$end`.
    fn next_command(&mut self, reader: &mut impl BufRead) -> Result<String, ReplayError> {
        let mut text = Vec::new();
        for byte in reader.take(MOST_COMMAND_BYTES).bytes() {
            let byte = byte?;
            self.lines += u64::from(byte == b'\n');
            if let (true, Some(command)) = (byte.is_ascii_whitespace(), text.strip_suffix(b"$end"))
            {
                return Ok(String::from_utf8_lossy(command).into_owned());
            }
            text.push(byte);
        }
        Err(match text.trim_ascii_start() {
            [] | [b'#', ..] => damaged("it has no $enddefinitions"),
            _ if text.len() as u64 == MOST_COMMAND_BYTES => {
                self.damaged("a command is longer than 64 KiB")
            }
            _ => self.damaged("it is cut short"),
        })
    }

    fn damaged(&self, cause: &str) -> ReplayError {
        damaged(format!("{cause} at line {}", self.lines))
    }

    /// The bits of `D [7:4]` become the channels D4 to D7.
    fn declare(&mut self, bits: u32, code: IdCode, name: &str) -> Result<(), ReplayError> {
        if self.channels.len().saturating_add(bits as usize) > MOST_CHANNELS {
            return Err(ReplayError::TooLarge(format!(
                "it has over {MOST_CHANNELS} channels"
            )));
        }
        let (name, index) = match name.find('[') {
            Some(at) => (name[..at].trim_end(), name[at..].parse().ok()),
            None => (name, None),
        };
        let name = channel_name(name);
        for bit in 0..i64::from(bits) {
            let number = match index {
                Some(ReferenceIndex::Range(left, right)) if left < right => {
                    Some(i64::from(right) - bit)
                }
                Some(ReferenceIndex::Range(_, right) | ReferenceIndex::BitSelect(right)) => {
                    Some(i64::from(right) + bit)
                }
                None => (bits > 1).then_some(bit),
            };
            let name = number.map_or(name.clone(), |number| format!("{name}{number}"));
            self.channels.push(Channel {
                name,
                code,
                bit: bit as usize,
            });
        }
        Ok(())
    }
}

/// Of a time such as `10ns`.
fn femtoseconds(time: &str) -> Option<u128> {
    let (count, unit) = time.split_at(time.find(|c: char| !c.is_ascii_digit())?);
    let (count, unit): (u32, TimescaleUnit) = (count.parse().ok()?, unit.parse().ok()?);
    Some(u128::from(count) * 10_u128.pow(15) / u128::from(unit.divisor()))
}
