//! What came of a replay.

use super::{
    bus::signals::I2C,
    head::Head,
    player::Player,
    targets::{Guess, Target},
};
use crate::{
    Glass, Look, Rule, Summary,
    board::{Chip, Line, record::Time},
};

/// What came of a [`Replay`](super::Replay).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// What the capture comes to, in one line.
    pub verdict: String,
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
    /// Those broken before the initialisation began, as by pins that float while a board boots.
    /// They are not in `summary`.
    pub boot_noise: Summary,
    /// What had to be assumed, what could not be judged, and what keeps the glass blank.
    pub notes: Vec<String>,
}

impl Report {
    pub(super) fn new<S: Target>(head: &Head<'_>, guess: Guess<S>, player: Player<'_, S>) -> Self {
        let (connection, chip) = (head.connection, &player.chip.bench.borrow().chip);
        let mut bus = format!("{} ({})", connection.bus.name, connection.legend.join(" "));
        let is_foreign = !player.answered.is_empty()
            && !player.answered.contains(&head.device.address)
            && player.unanswered.keys().ne([&head.device.address]);
        if *connection.bus == I2C && !is_foreign {
            bus += &format!(", address {:#04X}", head.device.address);
        }
        let mut report = Self {
            look: chip.look(),
            bus: bus + guess.words,
            writes: player.chip.counts().writes,
            glass: player.chip.glass(),
            text: Some(chip.text()).filter(|text| !text.trim().is_empty()),
            summary: player.ledger.summary.clone(),
            boot_noise: player.ledger.boot_noise.clone(),
            verdict: String::new(),
            notes: Vec::new(),
        };
        report.notes.push(match guess.running {
            _ if report.writes == 0 => "no write reached the chip; check the channels and the wiring",
            None => "the capture starts after power-on, so the wait for that is not judged",
            Some(_) => "the capture starts after init, so the usual settings and a blank display are assumed",
        }.to_owned());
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
        let seen = Vec::from_iter(
            player
                .answered
                .iter()
                .map(|address| format!("{address:#04X}")),
        )
        .join(", ");
        if is_foreign {
            report.verdict = format!(
                "this is not one of our displays, or not the one named; I2C addresses seen: {seen}"
            );
            report.notes = vec![
                "no write reached the chip; if the display is at one of those addresses, give it"
                    .to_owned(),
            ];
            return report;
        }
        if player
            .answered
            .iter()
            .any(|&address| address != head.device.address)
        {
            report.notes.push(format!("I2C addresses seen: {seen}"));
        }
        report.verdict = report.judge(S::hindrance(chip), player.pulses.may_be_missed());
        report
    }

    /// The gravest finding.
    fn judge(&self, hindrance: Option<&str>, is_coarse: bool) -> String {
        let rules = Vec::from_iter(self.summary.rules().iter().map(|broken| broken.first.rule));
        let names = Vec::from_iter(rules.iter().map(|rule| format!("{rule:?}"))).join(", ");
        match hindrance {
            _ if self.writes == 0 => "no write reached the chip".to_owned(),
            _ if is_coarse => "the capture is too coarse to trust; sample faster".to_owned(),
            Some(cause) => format!("the glass does not show all that was sent, since {cause}"),
            None if rules.is_empty() => "the display is driven as its datasheet asks".to_owned(),
            None if rules.iter().all(|rule| rule.is_electrical()) => format!(
                "the commands are right, but not all their timing ({names}); a module may work and still be at risk"
            ),
            None => format!("the chip was sent what its datasheet does not allow ({names})"),
        }
    }

    fn note_sampling<S: Target>(&mut self, period_ns: u64, player: &Player<'_, S>) {
        let sampling = player.chip.bench.borrow().board.sampling;
        if let Some(count @ 1..) = sampling.map(|sampling| sampling.unjudged) {
            self.notes.push(format!(
                "samples {:#} apart are too coarse to judge {count} pulses and other times",
                Time(period_ns)
            ));
        }
        if player.pulses.may_be_missed() {
            self.summary
                .retain(|rule| matches!(rule, Rule::Pulse | Rule::Cycle));
            self.notes.push("most pulses last one sample, so the capture may have missed some; the glass may be wrong, and only pulses and cycles are judged: sample faster".to_owned());
        }
    }
}
