//! What a capture does not state, worked out from its first changes.

use std::ops::{ControlFlow, RangeInclusive};

use super::{
    ReplayError, Start,
    capture::{Capture, Sample},
    channels::Connection,
    i2c::Device,
    player::Player,
    signals::FOUR_BIT,
    target::{Running, Target},
};
use crate::{TracedWrite, nibbles::Nibbles};

const HEAD_SAMPLES: usize = 500_000;
/// A guess is judged by this many writes.
const TRIAL_WRITES: usize = 500;
/// Pins that float while a board boots may make this many data writes before the initialisation.
const STRAY_WRITES: usize = 2;

/// The first changes of a capture.
pub struct Head<'a> {
    pub connection: &'a Connection,
    pub device: Device,
    /// A time between two edges is right to within less than this.
    pub period_ns: u64,
    samples: Vec<Sample>,
}

/// A module, and its state at the start.
#[derive(Clone, Copy)]
pub struct Guess<S> {
    pub setup: S,
    /// What is between the bus and the chip.
    pub words: &'static str,
    /// `None` if the chip is as after power-on.
    pub running: Option<Running>,
}

impl<'a> Head<'a> {
    pub fn read(
        capture: &Capture,
        connection: &'a Connection,
        address: Option<u8>,
        usual: &[RangeInclusive<u8>],
    ) -> Result<Self, ReplayError> {
        let mut samples = Vec::new();
        capture.read(&connection.taps, &mut |sample| {
            samples.push(sample);
            match samples.len() {
                HEAD_SAMPLES => ControlFlow::Break(()),
                _ => ControlFlow::Continue(()),
            }
        })?;
        Ok(Self {
            connection,
            device: Device::find(&samples, address, usual),
            period_ns: period_ns(capture, &samples),
            samples,
        })
    }

    /// Tries each module and state, and takes the first that breaks the fewest rules a write.
    pub fn guess<S: Target>(&self, setup: S, start: Option<Start>) -> Guess<S> {
        let fitted = setup.fitted(self.connection.bus, self.device).into_iter();
        let guesses = fitted.flat_map(|(setup, words)| {
            self.states(
                Guess {
                    setup,
                    words,
                    running: None,
                },
                start,
            )
        });
        let best = guesses.min_by_key(|&guess| {
            let (writes, violations) = self.trial(guess);
            (violations * 1000)
                .checked_div(writes.len() as u64)
                .unwrap_or(u64::MAX)
        });
        best.unwrap_or(Guess {
            setup,
            words: "",
            running: None,
        })
    }

    fn states<S: Target>(&self, powered: Guess<S>, start: Option<Start>) -> Vec<Guess<S>> {
        if start.map_or_else(
            || self.opens_with_init(powered),
            |start| start == Start::PowerOn,
        ) {
            return vec![powered];
        }
        let phases = match *self.connection.bus == FOUR_BIT || S::is_four_bit(powered.setup) {
            true => vec![Some(Nibbles::default()), Some(Nibbles::joined_late())],
            false => vec![None],
        };
        let running = |nibbles, draws| Guess {
            running: Some(Running { nibbles, draws }),
            ..powered
        };
        let in_phase = |nibbles| running(nibbles, S::draws(&self.trial(running(nibbles, false)).0));
        phases.into_iter().map(in_phase).collect()
    }

    fn opens_with_init<S: Target>(&self, powered: Guess<S>) -> bool {
        let (writes, _) = self.trial(powered);
        let runs = writes.split(|write| write.is_data).take(STRAY_WRITES + 1);
        S::is_init(&Vec::from_iter(runs.flatten().map(|write| write.byte)))
    }

    /// The first writes, and the number of violations among them.
    fn trial<S: Target>(&self, guess: Guess<S>) -> (Vec<TracedWrite>, u64) {
        let (mut player, mut writes) = (Player::new(self, guess), Vec::new());
        for &sample in &self.samples {
            writes.extend(player.play(sample));
            if writes.len() >= TRIAL_WRITES {
                break;
            }
        }
        writes.extend(player.rest());
        (writes, player.summary.count())
    }
}

/// The sample period with the rounding of times, or else the longest that fits the changes.
fn period_ns(capture: &Capture, samples: &[Sample]) -> u64 {
    const SECOND: u64 = 1_000_000_000;
    let tick = capture.tick_ns;
    if let Some(hz) = capture.hz {
        let period = SECOND.div_ceil(hz);
        let is_exact = SECOND.is_multiple_of(hz) && period.is_multiple_of(tick);
        return if is_exact { period } else { period + tick };
    }
    let gaps = samples
        .windows(2)
        .map(|pair| pair[1].ns - pair[0].ns)
        .filter(|&gap| gap > 0);
    match gaps.clone().fold(0, common_divisor) {
        grid if grid > tick => grid,
        // The times may have been rounded off a coarser grid.
        _ => gaps
            .min()
            .map_or(tick, |gap| if gap > tick { gap + tick } else { tick }),
    }
}

fn common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { common_divisor(b, a % b) }
}
