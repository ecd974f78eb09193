//! The levels of the lines over time.

use std::fmt;

use crate::board::{Board, Chip, Line, wires::Change};

#[derive(Clone, Debug)]
struct Channel {
    line: Line,
    name: &'static str,
    starts_high: bool,
}

/// What a logic analyser would have seen, from [`Emulator::record`](crate::Emulator::record).
///
/// It prints as a VCD file, in nanoseconds, with a channel for each line that the emulator has
/// handed out. The data lines are as the microcontroller sets them, also during a read.
#[derive(Clone, Debug)]
pub struct Waveform {
    channels: Vec<Channel>,
    changes: Vec<Change>,
    start: u64,
    end: u64,
}

impl Waveform {
    pub(crate) fn take(start: u64, board: &mut Board, chip: &impl Chip) -> Self {
        let changes = board.changes.take().unwrap_or_default();
        let channel = |&line: &Line| {
            let first = changes.iter().find(|change| change.line == line);
            Channel {
                line,
                name: chip.line_name(line),
                starts_high: first.map_or(board.is_high(line), |change| !change.high),
            }
        };
        let mut channels: Vec<Channel> = board.wired.iter().map(channel).collect();
        channels.sort_by_key(|channel| channel.line.mask());
        Self {
            channels,
            changes,
            start,
            end: board.now(),
        }
    }
}

/// A channel's code in the file.
fn code(line: Line) -> char {
    char::from(b'a' + line.mask().trailing_zeros() as u8)
}

impl fmt::Display for Waveform {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The rate is stated as sigrok states it.
        writeln!(f, "$comment Acquisition by dotglass-sim at 1 GHz $end")?;
        writeln!(f, "$timescale 1 ns $end\n$scope module lcd $end")?;
        for Channel { line, name, .. } in &self.channels {
            writeln!(f, "$var wire 1 {} {name} $end", code(*line))?;
        }
        writeln!(f, "$upscope $end\n$enddefinitions $end\n#0")?;
        for channel in &self.channels {
            writeln!(f, "{}{}", u8::from(channel.starts_high), code(channel.line))?;
        }
        let mut now = self.start;
        for &Change { ns, line, high } in &self.changes {
            if self.channels.iter().any(|channel| channel.line == line) {
                if std::mem::replace(&mut now, ns) != ns {
                    writeln!(f, "#{}", ns - self.start)?;
                }
                writeln!(f, "{}{}", u8::from(high), code(line))?;
            }
        }
        // A viewer shows no change that comes at the very end.
        writeln!(f, "#{}", self.end - self.start + 1)
    }
}
