//! Keeps the firmware's violations apart from those that the start of a capture makes.

use std::collections::VecDeque;

use crate::{Rule, Summary, TracedWrite, Violation};

/// By this many commands, a sequence that the start of a capture has cut is over.
const CUT_COMMANDS: u8 = 3;
/// What comes within this time before the first command is part of that command.
const COMMAND_NS: u64 = 1_000_000;

enum Phase {
    /// The board has not begun to initialise the chip, and its pins may float. It holds the latest
    /// violations, which may yet prove to be the firmware's.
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
        self.set_aside_before(violation.ns);
        match &mut self.phase {
            // Only a stray write can have kept the chip busy.
            Phase::Boot(_) if violation.rule == Rule::Busy => self.boot_noise.extend([violation]),
            Phase::Boot(latest) => latest.push_back(violation),
            Phase::Cut(_) if !violation.rule.is_electrical() => self.cut.extend([violation]),
            _ => self.summary.extend([violation]),
        }
    }

    /// The chip has decoded a write, whose violations have been entered.
    pub fn written(&mut self, write: TracedWrite, opens_init: bool) {
        self.set_aside_before(write.ns);
        match &mut self.phase {
            Phase::Boot(latest) if opens_init => self.summary.extend(latest.drain(..)),
            Phase::Cut(commands) => {
                *commands += u8::from(!write.is_data);
                if *commands < CUT_COMMANDS && !(write.is_data && *commands > 0) {
                    return;
                }
            }
            _ => return,
        }
        self.phase = Phase::Running;
    }

    fn set_aside_before(&mut self, ns: u64) {
        if let Phase::Boot(latest) = &mut self.phase {
            let old = latest.partition_point(|violation| violation.ns + COMMAND_NS < ns);
            self.boot_noise.extend(latest.drain(..old));
        }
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
