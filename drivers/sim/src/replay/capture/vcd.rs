//! Value change dumps.

use std::{
    fs::File,
    io::{BufRead, BufReader, Chain, ErrorKind, Read, Take},
    path::Path,
};

use vcd::{Command, IdCode, Parser, ReferenceIndex, Value};

use super::samples::{Header, Sample, Sink, Tap, channel_name, parse_hz};
use crate::replay::{ReplayError, error::damaged};

/// The parser holds a whole command in memory.
const MOST_COMMAND_BYTES: u64 = 1 << 16;
const MOST_CHANNELS: usize = 1024;
const FS_PER_NS: u128 = 1_000_000;

type Text = BufReader<Chain<File, &'static [u8]>>;

/// A variable, or one bit of a vector.
struct Channel {
    name: String,
    code: IdCode,
    /// Counted from the right.
    bit: usize,
}

struct Dump {
    parser: Parser<Take<Text>>,
    channels: Vec<Channel>,
    tick_fs: u128,
    hz: Option<u64>,
}

/// Where the first command is: after any byte order mark, and the line that sigrok-cli may add.
pub fn header_offset(start: &[u8]) -> Option<usize> {
    let offset = start.iter().position(|&byte| byte == b'$')?;
    let before = str::from_utf8(&start[..offset]).ok()?;
    let before = before.trim_start_matches('\u{FEFF}').trim();
    (before.is_empty() || before.starts_with("META ")).then_some(offset)
}

pub fn open(path: &Path) -> Result<Header, ReplayError> {
    let dump = Dump::open(path)?;
    Ok(Header {
        channels: dump
            .channels
            .into_iter()
            .map(|channel| channel.name)
            .collect(),
        tick_ns: dump.tick_fs.div_ceil(FS_PER_NS) as u64,
        hz: dump.hz,
    })
}

pub fn read(path: &Path, taps: &[Tap], sink: Sink<'_>) -> Result<(), ReplayError> {
    let mut dump = Dump::open(path)?;
    // `touched` has the bits that were given a value since the last sample went out.
    let (mut sample, mut touched) = (Sample { ns: 0, levels: 0 }, 0);
    while let Some(command) = dump.next()? {
        let (ns, changed, levels) = match command {
            Command::Timestamp(ticks) => (dump.time(ticks, sample.ns)?, 0, 0),
            Command::ChangeScalar(code, value) => {
                let (changed, levels) = dump.levels(taps, code, |_| Some(value));
                (sample.ns, changed, levels)
            }
            Command::ChangeVector(code, vector) => {
                let value = |bit| vector.get(vector.len().checked_sub(bit + 1)?);
                let (changed, levels) = dump.levels(taps, code, value);
                (sample.ns, changed, levels)
            }
            _ => continue,
        };
        // A second change at one time is a pulse of no width, which a simulation can make.
        let is_complete = ns != sample.ns || touched & changed & (levels ^ sample.levels) != 0;
        if is_complete && std::mem::take(&mut touched) != 0 && sink(sample).is_break() {
            return Ok(());
        }
        (sample.ns, sample.levels) = (ns, sample.levels & !changed | levels);
        touched |= changed;
    }
    if touched != 0 {
        let _ = sink(sample);
    }
    Ok(())
}

impl Dump {
    /// Reads the header.
    fn open(path: &Path) -> Result<Self, ReplayError> {
        // The parser needs a blank after the last word.
        let mut reader = BufReader::new(File::open(path)?.chain(&b"\n"[..]));
        let offset = header_offset(reader.fill_buf()?).ok_or(ReplayError::UnknownFormat)?;
        reader.consume(offset);
        let parser = Parser::new(reader.take(0));
        let mut dump = Self {
            parser,
            channels: Vec::new(),
            tick_fs: 0,
            hz: None,
        };
        loop {
            match dump.next()? {
                Some(Command::Comment(text)) if text.starts_with("Acquisition") => {
                    dump.hz = text
                        .rsplit_once(" at ")
                        .and_then(|(_, rate)| parse_hz(rate));
                }
                Some(Command::Timescale(count, unit)) => {
                    dump.tick_fs = u128::from(count) * 10_u128.pow(15) / u128::from(unit.divisor());
                }
                Some(Command::VarDef(_, bits, code, name, index)) => {
                    dump.declare(bits, code, &name, index)?
                }
                Some(Command::Enddefinitions) if dump.tick_fs > 0 => return Ok(dump),
                Some(Command::Enddefinitions) => return Err(damaged("it has no $timescale")),
                Some(Command::Timestamp(_)) | None => {
                    return Err(damaged("it has no $enddefinitions"));
                }
                Some(_) => {}
            }
        }
    }

    /// The bits of `D [7:4]` become the channels D4 to D7.
    fn declare(
        &mut self,
        bits: u32,
        code: IdCode,
        name: &str,
        index: Option<ReferenceIndex>,
    ) -> Result<(), ReplayError> {
        if self.channels.len().saturating_add(bits as usize) > MOST_CHANNELS {
            return Err(ReplayError::TooLarge(format!(
                "it has over {MOST_CHANNELS} channels"
            )));
        }
        let (name, index) = match name.find('[') {
            Some(at) if index.is_none() => (&name[..at], name[at..].parse().ok()),
            _ => (name, index),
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

    fn next(&mut self) -> Result<Option<Command>, ReplayError> {
        self.parser.reader().set_limit(MOST_COMMAND_BYTES);
        let command = self.parser.next().transpose();
        if self.parser.reader().limit() == 0 {
            return Err(self.damaged("a command is longer than 64 KiB"));
        }
        command.map_err(|cause| match cause.kind() {
            ErrorKind::UnexpectedEof => self.damaged("it is cut short"),
            ErrorKind::InvalidData => damaged(cause),
            _ => cause.into(),
        })
    }

    fn damaged(&self, cause: &str) -> ReplayError {
        damaged(format!("{cause} at line {}", self.parser.line()))
    }

    /// A timestamp in nanoseconds.
    fn time(&self, ticks: u64, earlier_ns: u64) -> Result<u64, ReplayError> {
        let fs = self.tick_fs.saturating_mul(ticks.into());
        match i64::try_from(fs / FS_PER_NS).map(i64::cast_unsigned) {
            Ok(ns) if ns >= earlier_ns => Ok(ns),
            Ok(_) => Err(self.damaged("time runs backward")),
            Err(_) => Err(self.damaged("a time is centuries long")),
        }
    }

    /// The bits of a sample that a variable sets, and those of them that are high. A line that
    /// nothing drives is high, as with a pull-up.
    fn levels(
        &self,
        taps: &[Tap],
        code: IdCode,
        value: impl Fn(usize) -> Option<Value>,
    ) -> (u32, u32) {
        let (mut changed, mut levels) = (0, 0);
        for tap in taps {
            if let Some(channel) = self
                .channels
                .get(tap.channel)
                .filter(|channel| channel.code == code)
            {
                changed |= tap.mask;
                if matches!(value(channel.bit), Some(Value::V1 | Value::Z)) {
                    levels |= tap.mask;
                }
            }
        }
        (changed, levels)
    }
}
