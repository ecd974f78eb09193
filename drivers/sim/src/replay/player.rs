//! Plays samples to an emulator.

use std::collections::BTreeMap;

use super::{
    bus::{
        channels::Connection,
        i2c::{Byte, Decoder},
        signals::I2C,
    },
    capture::Sample,
    head::Head,
    targets::{Guess, Target},
};
use crate::{
    AnyChip, Emulator, Rule, Summary, TracedWrite,
    board::{Bench, Line, Sampling, hal::FASTEST_I2C_HZ},
};

const SHORTEST_I2C_PULSE_NS: u64 = 600;
/// No driver holds a strobe for so long.
const FLOATING_NS: u64 = 20_000_000;
/// By this many commands, a sequence that the start of a capture has cut is over.
const CUT_COMMANDS: u8 = 3;

/// The pulses of the strobes.
#[derive(Default)]
pub struct Pulses {
    pub all: u64,
    /// Those of a single sample.
    pub thin: u64,
    /// A strobe was active at the start, and ended only much later.
    pub floated: bool,
    began: u64,
}

pub struct Player<'a, S: Target> {
    connection: &'a Connection,
    address: u8,
    period_ns: u64,
    pub chip: Emulator<S::Chip>,
    levels: Option<u32>,
    decoder: Decoder,
    pub summary: Summary,
    /// In a capture that starts late, what seems malformed in its first writes, since the start
    /// may have cut them. `None` after those.
    pub cut: Option<Summary>,
    commands: u8,
    pub pulses: Pulses,
    /// How often each I2C address was not acknowledged.
    pub unanswered: BTreeMap<u8, u64>,
}

impl<'a, S: Target> Player<'a, S> {
    pub fn new(head: &Head<'a>, guess: Guess<S>) -> Self {
        let chip = guess.setup.powered();
        let mut bench = chip.bench.borrow_mut();
        if let Some(state) = guess.running {
            S::resume(&mut bench.chip, state);
        }
        bench.board.sampling = Some(Sampling {
            period_ns: head.period_ns,
            knows_instants: *head.connection.bus == I2C,
            unjudged: 0,
        });
        drop(bench);
        Self {
            connection: head.connection,
            address: head.device.address,
            period_ns: head.period_ns,
            chip,
            levels: None,
            decoder: Decoder::default(),
            summary: Summary::default(),
            cut: guess.running.map(|_| Summary::default()),
            commands: 0,
            pulses: Pulses::default(),
            unanswered: BTreeMap::new(),
        }
    }

    /// Gives the writes that are final. The last is not, as the other SED1520 may yet join in.
    pub fn play(&mut self, sample: Sample) -> impl Iterator<Item = TracedWrite> + use<S> {
        let shared = self.chip.bench.clone();
        let bench = &mut *shared.borrow_mut();
        let writes = bench.board.counts.writes;
        match self.levels.replace(sample.levels) {
            None => self.begin(sample.levels, bench),
            Some(old) => {
                bench.board.counts.ns = sample.ns;
                self.change(old ^ sample.levels, sample, bench);
            }
        }
        if let Some(byte) = self.decoder.take(sample) {
            self.deliver(byte, bench);
        }
        for violation in bench.board.violations.drain(..) {
            let cut = self
                .cut
                .as_mut()
                .filter(|_| !violation.rule.is_electrical());
            cut.unwrap_or(&mut self.summary).extend([violation]);
        }
        if self.cut.is_some() && bench.board.counts.writes != writes {
            let is_data = bench
                .board
                .trace
                .writes()
                .last()
                .is_some_and(|write| write.is_data);
            self.commands += u8::from(!is_data);
            if self.commands == CUT_COMMANDS || is_data && self.commands > 0 {
                self.cut = None;
            }
        }
        bench.board.trace.take_all_but(1).into_iter()
    }

    /// The write that [`play`](Self::play) has held back.
    pub fn rest(&mut self) -> impl Iterator<Item = TracedWrite> + use<S> {
        self.chip
            .bench
            .borrow_mut()
            .board
            .trace
            .take_all_but(0)
            .into_iter()
    }

    /// Puts the lines as they are at the start, where they may have been for long.
    fn begin(&mut self, levels: u32, bench: &mut Bench<S::Chip>) {
        // A clock that rests high has not just risen.
        bench
            .board
            .set(Line::SerialClock, levels & Line::SerialClock.mask() != 0);
        self.change(u32::MAX, Sample { ns: 0, levels }, bench);
        bench.board.violations.clear();
        self.pulses = Pulses::default();
    }

    /// Of changes within a sample the order is unknown, so it is the one that keeps the rules:
    /// strobes end first, and begin last.
    fn change(&mut self, changed: u32, sample: Sample, bench: &mut Bench<S::Chip>) {
        let is_high = |line: Line| sample.levels & line.mask() != 0;
        let Connection { bus, lines, .. } = self.connection;
        let active = |line: Line| {
            bus.strobes
                .iter()
                .find(|strobe| strobe.0 == line)
                .map(|strobe| strobe.1 == is_high(line))
        };
        for turn in [Some(false), None, Some(true)] {
            for &line in lines {
                if changed & line.mask() != 0 && active(line) == turn {
                    self.count_pulse(turn, sample.ns);
                    if !matches!(line, Line::I2cClock | Line::I2cData) {
                        bench.set(line, is_high(line));
                    }
                }
            }
        }
    }

    fn count_pulse(&mut self, active: Option<bool>, ns: u64) {
        match active {
            Some(true) => self.pulses.began = ns,
            Some(false) => {
                self.pulses.floated |= self.pulses.began == 0 && ns > FLOATING_NS;
                self.pulses.all += 1;
                self.pulses.thin +=
                    u64::from(self.period_ns > 1 && ns - self.pulses.began <= self.period_ns);
            }
            None => {}
        }
    }

    fn deliver(&mut self, byte: Byte, bench: &mut Bench<impl AnyChip>) {
        let Some(address) = byte.written_to() else {
            return;
        };
        if byte.place == 0 && !byte.acknowledged {
            *self.unanswered.entry(address).or_default() += 1;
        }
        if address != self.address || !byte.acknowledged {
            return;
        }
        // From the first rise to the last fall are eight periods and a pulse.
        let least = 8_000_000_000 / FASTEST_I2C_HZ + SHORTEST_I2C_PULSE_NS;
        bench.board.require(
            Rule::Cycle,
            "the time of an I2C byte",
            Some(byte.began),
            least,
        );
        if byte.place == 0 {
            bench.chip.i2c_address(byte.value);
        } else {
            bench.chip.i2c_write(byte.value, &mut bench.board);
        }
    }
}
