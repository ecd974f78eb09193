//! A chip with its wires, its clock and its record.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

use fastrand::Rng;

use crate::{
    Counts, Fault, Glass, HalError, Rule, Timer,
    board::{Board, Chip, Common, Line, Watcher},
};

pub type Shared<C = dyn Chip> = Rc<RefCell<Bench<C>>>;

pub struct Bench<C: ?Sized> {
    pub board: Board,
    /// The glass after each write, while it is being filmed.
    pub film: Option<Vec<Glass>>,
    pub timer: Timer,
    /// The time that a pin takes to be set or read.
    pub pin_ns: u64,
    pub plugged: bool,
    /// Set while an application runs in a show.
    pub watcher: Option<Rc<dyn Watcher>>,
    /// The other displays on the bus. They share the clock and the `shared` lines.
    neighbours: Vec<Weak<RefCell<Bench<dyn Chip>>>>,
    shared: Vec<Line>,
    /// With its number counted from power-on.
    fault: Option<Fault>,
    random: Rng,
    pub chip: C,
}

impl<C: Chip> Bench<C> {
    /// The lines in `high` start high.
    pub fn new(chip: C, common: Common, high: &[Line]) -> Self {
        let mut bench = Self {
            board: Board::new(high, common.lenient),
            film: None,
            timer: Timer::default(),
            pin_ns: common.pin_ns.into(),
            plugged: true,
            watcher: None,
            neighbours: Vec::new(),
            shared: Vec::new(),
            fault: None,
            random: Rng::with_seed(common.seed),
            chip,
        };
        if !common.blank {
            bench.chip.scramble_ram(&mut bench.random);
        }
        bench.chip.power_on(&mut bench.board);
        bench
    }
}

/// Puts a new display on the `shared` lines of `first` and its neighbours, and powers it on.
pub fn join(first: &Shared, new: &Shared, shared: Vec<Line>) {
    let (old, mut bench) = (first.borrow(), new.borrow_mut());
    let now = old.board.now();
    (bench.board.counts.ns, bench.board.powered_at) = (now, now);
    bench.timer = old.timer;
    for &line in &shared {
        bench.board.set(line, old.board.is_high(line));
    }
    bench.neighbours = old.neighbours.clone();
    bench.neighbours.push(Rc::downgrade(first));
    drop(old);
    bench.each_neighbour(|other| {
        other.neighbours.push(Rc::downgrade(new));
        other.shared.clone_from(&shared);
    });
    bench.shared = shared;
}

impl<C: Chip + ?Sized> Bench<C> {
    pub fn inject(&mut self, fault: Fault) {
        let Counts {
            operations,
            bus_bytes,
            ..
        } = self.board.counts;
        self.fault = Some(match fault {
            Fault::Operation(nth) => Fault::Operation(operations.saturating_add(nth)),
            Fault::AfterOperation(nth) => Fault::AfterOperation(operations.saturating_add(nth)),
            Fault::Byte(nth) => Fault::Byte(bus_bytes.saturating_add(nth)),
            Fault::Nack(nth) => Fault::Nack(bus_bytes.saturating_add(nth)),
            Fault::BrownOut => {
                self.board.powered_at = self.board.now();
                self.chip.scramble_ram(&mut self.random);
                return self.chip.power_on(&mut self.board);
            }
            Fault::SlipNibble => return self.chip.slip_nibble(&mut self.random),
            Fault::ScrambleRam => return self.chip.scramble_ram(&mut self.random),
            Fault::ScrambleRegisters => return self.chip.scramble_registers(&mut self.random),
        });
    }

    /// A display that is plugged in again is as after power-on.
    pub fn set_plugged(&mut self, plugged: bool) {
        if std::mem::replace(&mut self.plugged, plugged) != plugged {
            self.inject(Fault::BrownOut);
        }
    }

    fn each_neighbour(&self, mut act: impl FnMut(&mut Bench<dyn Chip>)) {
        for neighbour in self.neighbours.iter().filter_map(Weak::upgrade) {
            act(&mut neighbour.borrow_mut());
        }
    }

    pub fn set_timer(&mut self, timer: Timer) {
        self.timer = timer;
        self.each_neighbour(|other| other.timer = timer);
    }

    pub fn wait(&mut self, ns: u64) {
        let now = self.board.now().saturating_add(ns);
        self.board.counts.ns = now;
        self.each_neighbour(|other| other.board.counts.ns = now);
    }

    /// Counts an operation. The outer error comes in place of its effect, the inner one after it.
    pub fn begin_operation(&mut self) -> Result<Result<(), HalError>, HalError> {
        let nth = self.board.counts.operations;
        self.board.counts.operations += 1;
        self.strike(Fault::Operation(nth), HalError::Injected)?;
        Ok(self.strike(Fault::AfterOperation(nth), HalError::Injected))
    }

    /// Counts a byte on the wire, unless a fault stops it.
    pub fn begin_byte(&mut self) -> Result<(), HalError> {
        let nth = self.board.counts.bus_bytes;
        self.strike(Fault::Byte(nth), HalError::Injected)?;
        self.strike(Fault::Nack(nth), HalError::Nack)?;
        self.board.counts.bus_bytes += 1;
        Ok(())
    }

    fn strike(&mut self, due: Fault, error: HalError) -> Result<(), HalError> {
        match self.fault.take_if(|fault| *fault == due) {
            Some(_) => Err(error),
            None => Ok(()),
        }
    }

    /// Sets a line as a GPIO pin does, which may take time.
    pub fn set_pin(&mut self, line: Line, high: bool) {
        self.wait(self.pin_ns);
        self.set(line, high);
    }

    pub fn set(&mut self, line: Line, high: bool) {
        self.set_here(line, high);
        if self.shared.contains(&line) {
            self.each_neighbour(|other| other.set_here(line, high));
        }
    }

    fn set_here(&mut self, line: Line, high: bool) {
        if self.board.set(line, high) {
            self.filmed(|chip, board| chip.edge(line, board));
        }
    }

    /// What the displays on the bus put on the data lines, if anything.
    pub fn driven(&mut self) -> Option<u8> {
        let mut bytes = Vec::from_iter(self.chip.driven(&mut self.board));
        self.each_neighbour(|other| bytes.extend(other.chip.driven(&mut other.board)));
        if bytes.len() > 1 {
            self.board
                .object(Rule::Contention, "two displays were read at once");
        }
        bytes.into_iter().reduce(|ours, theirs| ours & theirs)
    }

    /// Lets the chip act, and films the glass if that was a write.
    pub fn filmed<T>(&mut self, act: impl FnOnce(&mut C, &mut Board) -> T) -> T {
        let before = self.board.counts.writes;
        let result = act(&mut self.chip, &mut self.board);
        if let (Some(film), true) = (&mut self.film, self.board.counts.writes != before) {
            film.push(self.chip.glass());
        }
        result
    }
}
