//! The keys, and which of them are down.

use std::{cmp::Reverse, collections::HashMap};

use crate::Key;

/// How long a press lasts at least, so that it outlasts an application's debouncing.
const PRESS_NS: u64 = 100_000_000;
/// A press that the application has not read by then is forgotten.
const UNREAD_NS: u64 = 2_000_000_000;

struct Press {
    ns: u64,
    is_held: bool,
    was_read: bool,
}

pub struct Keys {
    /// The presses to come, the next last.
    script: Vec<(u64, Key)>,
    presses: HashMap<Key, Press>,
}

impl Keys {
    pub fn new(mut script: Vec<(u64, Key)>) -> Self {
        script.sort_by_key(|&(ns, _)| Reverse(ns));
        Self {
            script,
            presses: HashMap::new(),
        }
    }

    pub fn press(&mut self, key: Key, is_held: bool, ns: u64) {
        self.presses.insert(
            key.lowercase(),
            Press {
                ns,
                is_held,
                was_read: false,
            },
        );
    }

    #[cfg(feature = "window")]
    pub fn release(&mut self, key: Key) {
        if let Some(press) = self.presses.get_mut(&key.lowercase()) {
            press.is_held = false;
        }
    }

    /// Whether a key is down.
    pub fn read(&mut self, key: Key, now: u64) -> bool {
        while let Some((ns, key)) = self.script.pop_if(|&mut (ns, _)| ns <= now) {
            self.press(key, false, ns);
        }
        self.presses.get_mut(&key.lowercase()).is_some_and(|press| {
            let was_read = std::mem::replace(&mut press.was_read, true);
            press.is_held || now - press.ns < if was_read { PRESS_NS } else { UNREAD_NS }
        })
    }
}
