//! Keeps the firmware's violations apart from those that the start of a capture makes.

use std::collections::VecDeque;

use crate::{Rule, Summary, TracedWrite, Violation};

/// By this many commands, a sequence that the start of a capture has cut is over.
const CUT_COMMANDS: u8 = 3;
/// No single command breaks more rules than this.
const MOST_IN_DOUBT: usize = 64;

enum Phase {
    /// The board has not begun to initialise the chip, and its pins may float. It holds the faults of
    /// the strobes since the last write, which are the firmware's if they carry its first command.
    Boot(VecDeque<Violation>),
    /// The capture starts late, so its first writes may seem malformed. It counts the commands.
    Cut(u8),
    Running,
}

pub struct Ledger {
    phase: Phase,
    /// The firmware's.
    pub summary: Summary,
    pub boot_noise: Summary,
    /// What is held back during `Phase::Cut`.
    cut: Summary,
}

impl Ledger {
    pub fn new(starts_late: bool) -> Self {
        Self {
            phase: if starts_late {
                Phase::Cut(0)
            } else {
                Phase::Boot(VecDeque::new())
            },
            summary: Summary::default(),
            boot_noise: Summary::default(),
            cut: Summary::default(),
        }
    }

    pub fn enter(&mut self, violation: Violation) {
        match &mut self.phase {
            Phase::Boot(latest)
                if matches!(violation.rule, Rule::Pulse | Rule::Cycle | Rule::Setup) =>
            {
                latest.push_back(violation);
                self.boot_noise
                    .extend(latest.drain(..latest.len().saturating_sub(MOST_IN_DOUBT)));
            }
            Phase::Boot(_) => self.boot_noise.extend([violation]),
            Phase::Cut(_) if !violation.rule.is_electrical() => self.cut.extend([violation]),
            _ => self.summary.extend([violation]),
        }
    }

    /// The chip has decoded a write, whose violations have been entered.
    pub fn written(&mut self, write: TracedWrite, opens_init: bool) {
        match &mut self.phase {
            Phase::Boot(latest) if opens_init => self.summary.extend(latest.drain(..)),
            Phase::Boot(latest) => return self.boot_noise.extend(latest.drain(..)),
            Phase::Cut(commands) => {
                *commands += u8::from(!write.is_data);
                if *commands < CUT_COMMANDS && !(write.is_data && *commands > 0) {
                    return;
                }
            }
            Phase::Running => return,
        }
        self.phase = Phase::Running;
    }

    /// The capture is over. What was set aside counts after all, if nothing followed it.
    pub fn close(&mut self, writes: u64) {
        match std::mem::replace(&mut self.phase, Phase::Running) {
            Phase::Boot(latest) => {
                self.summary = std::mem::take(&mut self.boot_noise);
                self.summary.extend(latest);
            }
            Phase::Cut(_) if writes == 0 => self.summary.merge(&self.cut),
            _ => {}
        }
    }
}
