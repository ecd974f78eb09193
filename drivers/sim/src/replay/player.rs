//! Plays samples to an emulator.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    bus::{
        channels::Connection,
        i2c::{Byte, Decoder},
        signals::I2C,
    },
    capture::Sample,
    head::Head,
    ledger::Ledger,
    targets::{Guess, Target},
};
use crate::{
    AnyChip, Emulator, Rule, TracedWrite,
    board::{Bench, Line, Sampling, hal::FASTEST_I2C_HZ},
};

const SHORTEST_I2C_PULSE_NS: u64 = 600;
/// No driver holds a strobe for so long.
const FLOATING_NS: u64 = 20_000_000;

/// The pulses of the strobes.
#[derive(Default)]
pub struct Pulses {
    all: u64,
    /// Those of a single sample.
    thin: u64,
    /// A strobe was active at the start, and ended only much later.
    pub floated: bool,
    began: u64,
}

impl Pulses {
    /// Pulses longer than the period are all seen, and often last two samples.
    pub fn may_be_missed(&self) -> bool {
        self.thin * 2 > self.all
    }
}

pub struct Player<'a, S: Target> {
    connection: &'a Connection,
    address: u8,
    period_ns: u64,
    pub chip: Emulator<S::Chip>,
    levels: Option<u32>,
    decoder: Decoder,
    pub ledger: Ledger,
    pub pulses: Pulses,
    /// The I2C addresses that were acknowledged.
    pub answered: BTreeSet<u8>,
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
            ledger: Ledger::new(guess.running.is_some()),
            pulses: Pulses::default(),
            answered: BTreeSet::new(),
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
            self.ledger.enter(violation);
        }
        if let Some(write) = bench
            .board
            .trace
            .writes()
            .last()
            .filter(|_| bench.board.counts.writes != writes)
        {
            self.ledger
                .written(write, !write.is_data && S::opens_init(write.byte));
        }
        bench.board.trace.take_all_but(1).into_iter()
    }

    /// Ends the capture, and gives the write that [`play`](Self::play) has held back.
    pub fn finish(&mut self) -> impl Iterator<Item = TracedWrite> + use<S> {
        let board = &mut self.chip.bench.borrow_mut().board;
        self.ledger.close(board.counts.writes);
        board.trace.take_all_but(0).into_iter()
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
        if byte.place == 0 && byte.acknowledged {
            self.answered.insert(byte.value >> 1);
        }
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
