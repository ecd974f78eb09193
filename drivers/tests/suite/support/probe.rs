//! Any emulator behind one trait.

use dotglass_sim::{AnyChip, Counts, Delay, Emulator, Fault, Glass, Timer, Trace, Violation};

use super::rigs::{Hd44780Chip, Sed1520Chip, St7032iChip, St7920Chip};

pub trait Settings {
    /// The settings, icons and text, which the glass does not show in full.
    fn settings(&self) -> String;
}

impl Settings for St7920Chip {
    fn settings(&self) -> String {
        self.text()
    }
}

impl Settings for Sed1520Chip {
    fn settings(&self) -> String {
        self.is_asleep().to_string()
    }
}

impl Settings for St7032iChip {
    fn settings(&self) -> String {
        format!("{:?} {:?}", self.registers(), self.icons())
    }
}

impl Settings for Hd44780Chip {
    fn settings(&self) -> String {
        format!("light {}", self.backlight())
    }
}

pub trait Probe: Settings {
    fn glass(&self) -> Glass;
    fn delay(&self) -> Delay;
    fn delay_of(&self, timer: Timer) -> Delay;
    fn set_timer(&self, timer: Timer);
    fn counts(&self) -> Counts;
    fn take_violations(&self) -> Vec<Violation>;
    fn take_trace(&self) -> Trace;
    fn inject(&self, fault: Fault);
    fn film(&self, action: &mut dyn FnMut()) -> Vec<Glass>;
}

impl<C: AnyChip> Probe for Emulator<C>
where
    Self: Settings,
{
    fn glass(&self) -> Glass {
        Self::glass(self)
    }

    fn delay(&self) -> Delay {
        Self::delay(self)
    }

    fn delay_of(&self, timer: Timer) -> Delay {
        Self::delay_of(self, timer)
    }

    fn set_timer(&self, timer: Timer) {
        Self::set_timer(self, timer);
    }

    fn counts(&self) -> Counts {
        Self::counts(self)
    }

    fn take_violations(&self) -> Vec<Violation> {
        Self::take_violations(self)
    }

    fn take_trace(&self) -> Trace {
        Self::take_trace(self)
    }

    fn inject(&self, fault: Fault) {
        Self::inject(self, fault);
    }

    fn film(&self, action: &mut dyn FnMut()) -> Vec<Glass> {
        Self::film(self, action).1
    }
}
