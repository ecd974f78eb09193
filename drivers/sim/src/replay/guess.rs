//! What a capture does not state, worked out from its first changes.

use super::{
    Start,
    bus::signals::FOUR_BIT,
    head::Head,
    player::Player,
    targets::{Guess, Running, Target},
};
use crate::{TracedWrite, chips::parts::Nibbles};

/// A guess is judged by this many writes.
const TRIAL_WRITES: usize = 500;
/// Pins that float while a board boots may make this many data writes before the initialisation.
const STRAY_WRITES: usize = 2;

impl Head<'_> {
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
        writes.extend(player.finish());
        let ledger = player.ledger;
        (writes, ledger.summary.count() + ledger.boot_noise.count())
    }
}
