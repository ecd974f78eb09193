//! Value change dumps.

mod definitions;

use std::{
    fs::File,
    io::{BufRead, BufReader, Chain, ErrorKind, Read, Take},
    path::Path,
};

use definitions::{Definitions, MOST_COMMAND_BYTES};
use vcd::{Command, IdCode, ParseError, Parser, Value};

use super::samples::{Header, Sample, Sink, Tap};
use crate::replay::{ReplayError, error::damaged};

const FS_PER_NS: u128 = 1_000_000;

type Text = BufReader<Chain<File, &'static [u8]>>;

struct Dump {
    parser: Parser<Take<Text>>,
    definitions: Definitions,
}

/// Where the first command is: after any byte order mark, and the line that sigrok-cli may add.
pub fn header_offset(start: &[u8]) -> Option<usize> {
    let offset = start.iter().position(|&byte| byte == b'$')?;
    let before = str::from_utf8(&start[..offset]).ok()?;
    let before = before.trim_start_matches('\u{FEFF}').trim();
    (before.is_empty() || before.starts_with("META ")).then_some(offset)
}

pub fn open(path: &Path) -> Result<Header, ReplayError> {
    let dump = Dump::open(path)?.definitions;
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
        let definitions = Definitions::read(&mut reader)?;
        Ok(Self {
            parser: Parser::new(reader.take(0)),
            definitions,
        })
    }

    fn next(&mut self) -> Result<Option<Command>, ReplayError> {
        self.parser.reader().set_limit(MOST_COMMAND_BYTES);
        let command = self.parser.next().transpose();
        if self.parser.reader().limit() == 0 {
            return Err(self.damaged("a command is longer than 64 KiB"));
        }
        command.map_err(|cause| match cause.kind() {
            ErrorKind::UnexpectedEof => self.damaged("it is cut short"),
            ErrorKind::InvalidData => match cause
                .get_ref()
                .and_then(|cause| cause.downcast_ref::<ParseError>())
            {
                Some(cause) => self.damaged(&cause.kind().to_string()),
                None => damaged(cause),
            },
            _ => cause.into(),
        })
    }

    fn damaged(&self, cause: &str) -> ReplayError {
        let line = self.definitions.lines + self.parser.line();
        damaged(format!("{cause} at line {line}"))
    }

    /// A timestamp in nanoseconds.
    fn time(&self, ticks: u64, earlier_ns: u64) -> Result<u64, ReplayError> {
        let fs = self.definitions.tick_fs.saturating_mul(ticks.into());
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
                .definitions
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
