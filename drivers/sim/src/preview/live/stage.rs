//! Keeps the emulator's clock, the screen and the keys in step.

use std::{
    cell::RefCell,
    panic::resume_unwind,
    thread,
    time::{Duration, Instant},
};

use super::{Event, Key, Result, Screen, Show, keys::Keys};
use crate::{
    Glass, Look, PreviewError, Trace,
    board::{Shared, Watcher},
};

/// While the application waits, the glass and the keys are looked at this often.
const TICK_NS: u64 = 20_000_000;
/// What a flush with nothing to send takes, or a read of a button, so that a loop of them ends.
const IDLE_NS: u64 = 100_000;
/// Half a blink of a character display's cursor, at its typical oscillator.
const BLINK_NS: u64 = 400_000_000;
/// A show that is this late drops frames, but for one in each such time.
const LATE: Duration = Duration::from_millis(40);
/// Time that a show has lost beyond this, as in a debugger, is not made up.
const LOST: Duration = Duration::from_millis(250);

/// What unwinds the application when the show is over.
pub struct SwitchedOff;

pub struct Stage(RefCell<State>);

struct State {
    bench: Shared,
    screen: Box<dyn Screen>,
    keys: Keys,
    /// The emulator's time at the start. The other times count from it.
    start_ns: u64,
    end_ns: Option<u64>,
    next_tick_ns: u64,
    /// The real time that stands for the start, and that of the last picture.
    origin: Instant,
    shown_at: Instant,
    shown: Option<Glass>,
    /// Set once the show is over.
    outcome: Option<Result>,
}

impl Stage {
    pub fn open(show: Show, bench: Shared, look: Look, title: &str) -> Result<Self> {
        let (screen, end_ns) = show.open(look, title)?;
        let start_ns = bench.borrow().board.now();
        let mut state = State {
            keys: Keys::new(if screen.is_live() {
                Vec::new()
            } else {
                show.script
            }),
            bench,
            screen,
            start_ns,
            end_ns,
            next_tick_ns: 0,
            origin: Instant::now(),
            shown_at: Instant::now(),
            shown: None,
            outcome: None,
        };
        state.show()?;
        state.origin = Instant::now();
        Ok(Self(RefCell::new(state)))
    }

    /// `returned` if the application ended well by itself.
    pub fn close(&self, returned: bool) -> Result {
        let state = &mut *self.0.borrow_mut();
        let outcome = state.outcome.take().unwrap_or_else(|| state.check_rules());
        let ns = state.now();
        let end_ns = if returned {
            state.end_ns.unwrap_or(u64::MAX)
        } else {
            ns
        };
        let closed = state
            .show()
            .and_then(|()| state.screen.finish(ns, end_ns.saturating_sub(ns)));
        outcome.and(closed)
    }

    /// Stops the application if the show is over after `act`.
    fn step(&self, act: impl FnOnce(&mut State)) {
        let mut state = self.0.borrow_mut();
        act(&mut state);
        // A destructor may still use the display while the application unwinds.
        if state.outcome.is_some() && !thread::panicking() {
            drop(state);
            resume_unwind(Box::new(SwitchedOff));
        }
    }
}

impl Watcher for Stage {
    fn wait(&self, ns: u64) {
        self.step(|state| state.pass(ns));
    }

    fn flushed(&self, ns: u64) {
        self.step(|state| {
            if ns == 0 {
                state.pass(IDLE_NS)
            } else {
                state.tick()
            }
        });
    }

    fn is_down(&self, key: Key) -> bool {
        self.wait(IDLE_NS);
        let state = &mut *self.0.borrow_mut();
        let now = state.now();
        state.keys.read(key, now)
    }
}

impl State {
    fn now(&self) -> u64 {
        self.bench.borrow().board.now() - self.start_ns
    }

    fn pass(&mut self, ns: u64) {
        let until = self.now().saturating_add(ns);
        let was_over = self.outcome.is_some();
        while self.outcome.is_none() && self.next_tick_ns <= until {
            self.move_to(self.next_tick_ns);
            self.tick();
        }
        if self.outcome.is_none() || was_over {
            self.move_to(until);
        }
    }

    fn move_to(&self, ns: u64) {
        let left = ns.saturating_sub(self.now());
        self.bench.borrow_mut().wait(left);
    }

    fn tick(&mut self) {
        if self.outcome.is_none() {
            self.outcome = match self.try_tick() {
                Ok(true) => None,
                over => Some(over.map(drop)),
            };
        }
    }

    /// False if the show is over.
    fn try_tick(&mut self) -> Result<bool> {
        let (now, end) = (self.now(), self.end_ns.unwrap_or(u64::MAX));
        self.next_tick_ns = now.saturating_add(TICK_NS).min(end);
        self.check_rules()?;
        if !self.screen.is_live() || self.keep_pace() {
            self.show()?;
        }
        for event in self.screen.events()? {
            match event {
                Event::Down { key, held } => self.keys.press(key, held, now),
                #[cfg(feature = "window")]
                Event::Up(key) => self.keys.release(key),
                Event::Quit => return Ok(false),
            }
        }
        Ok(now < end)
    }

    fn check_rules(&self) -> Result {
        match self.bench.borrow_mut().board.violations.drain(..).next() {
            Some(violation) => Err(PreviewError::from(violation).into()),
            None => Ok(()),
        }
    }

    /// Sleeps until real time has caught up. False if there is no time to show a picture.
    fn keep_pace(&mut self) -> bool {
        // A show with no end would fill the memory with its trace.
        self.bench.borrow_mut().board.trace = Trace::default();
        let due = self.origin + Duration::from_nanos(self.now());
        let lag = due.elapsed();
        thread::sleep(due.saturating_duration_since(Instant::now()));
        if lag > LOST {
            self.origin += lag;
        }
        lag < LATE || lag > LOST || self.shown_at.elapsed() > LATE
    }

    fn show(&mut self) -> Result {
        let (now, glass) = (self.now(), self.bench.borrow().chip.glass());
        let glass = if now / BLINK_NS % 2 == 1 {
            glass.blinked()
        } else {
            glass
        };
        let is_same = |shown: &Glass| *shown == glass && shown.drive() == glass.drive();
        if !self.shown.as_ref().is_some_and(is_same) {
            self.screen.show(&glass, now)?;
            (self.shown, self.shown_at) = (Some(glass), Instant::now());
        }
        Ok(())
    }
}
