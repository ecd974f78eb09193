//! What came of a replay.

use super::{
    bus::signals::I2C,
    head::Head,
    player::Player,
    targets::{Guess, Target},
};
use crate::{
    Glass, Look, Rule, Summary,
    board::{Chip, Line},
};

/// What came of a [`Replay`](super::Replay).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The bus and its channels, in words.
    pub bus: String,
    /// The commands and data that the chip decoded.
    pub writes: u64,
    /// The glass at the end. RAM that the capture does not write is blank.
    pub glass: Glass,
    /// The usual look of this chip's modules.
    pub look: Look,
    /// The characters at the end, if there are any.
    pub text: Option<String>,
    /// The rules that the samples show to be broken.
    pub summary: Summary,
    /// What had to be assumed, what could not be judged, and what keeps the glass blank.
    pub notes: Vec<String>,
}

impl Report {
    pub(super) fn new<S: Target>(head: &Head<'_>, guess: Guess<S>, player: Player<'_, S>) -> Self {
        let (connection, chip) = (head.connection, &player.chip.bench.borrow().chip);
        let mut bus = format!("{} ({})", connection.bus.name, connection.legend.join(" "));
        if *connection.bus == I2C {
            bus += &format!(", address {:#04X}", head.device.address);
        }
        let mut report = Self {
            look: chip.look(),
            bus: bus + guess.words,
            writes: player.chip.counts().writes,
            glass: player.chip.glass(),
            text: Some(chip.text()).filter(|text| !text.trim().is_empty()),
            summary: player.summary.clone(),
            notes: Vec::new(),
        };
        report.notes.push(match guess.running {
            _ if report.writes == 0 => "no write reached the chip; check the channels and the wiring",
            None => "the capture starts after power-on, so the wait for that is not judged",
            Some(_) => "the capture starts after init, so the usual settings and a blank display are assumed",
        }.to_owned());
        if let (0, Some(cut)) = (report.writes, &player.cut) {
            report.summary.merge(cut);
        }
        if player.pulses.floated && connection.lines.contains(&Line::Address) {
            report.notes.push("the strobe is active at the start, as when pins float while a board boots; its end counts as a write".to_owned());
        }
        report.note_sampling(head.period_ns, &player);
        for (address, count) in &player.unanswered {
            // A scan of the bus calls every address, and is of no interest once the display answers.
            if *address == head.device.address || player.unanswered.len() < 4 {
                report.notes.push(format!(
                    "calls of I2C address {address:#04X} with no acknowledge: {count}"
                ));
            }
        }
        report
            .notes
            .extend(S::hindrance(chip).map(|cause| format!("at the end {cause}")));
        report
    }

    fn note_sampling<S: Target>(&mut self, period_ns: u64, player: &Player<'_, S>) {
        let sampling = player.chip.bench.borrow().board.sampling;
        if let Some(count @ 1..) = sampling.map(|sampling| sampling.unjudged) {
            self.notes.push(format!("samples {period_ns} ns apart are too coarse to judge {count} pulses and other times"));
        }
        // Pulses longer than the period are all seen, and often last two samples.
        if player.pulses.thin * 2 > player.pulses.all {
            self.summary
                .retain(|rule| matches!(rule, Rule::Pulse | Rule::Cycle));
            self.notes.push("most pulses last one sample, so the capture may have missed some; the glass may be wrong, and only pulses and cycles are judged: sample faster".to_owned());
        }
    }
}
