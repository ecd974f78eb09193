//! What `show` and `text` need of a driver, beyond drawing.

use dotglass::{
    Font, Hd44780, Lcd, Printed, Sed1520, St7032i, St7920,
    bus::NoPin,
    character::{Compromise, Policy},
    hd44780::Backpack,
    sed1520::StrobeBus,
    st7920::EightBit,
};

use crate::{I2c, Pin};

/// The defaults are for a graphic display.
pub trait Display: Lcd<Failure: Send + Sync + 'static> {
    fn prepare(&mut self, _policy: Policy, _font: &'static Font) {}

    /// `None` if it takes no text.
    fn write(&mut self, _text: &str) -> Option<Printed> {
        None
    }

    /// What the last flush gave up for want of slots, and the cells that it approximated.
    fn losses(&self) -> (Compromise, usize) {
        (Compromise::None, 0)
    }
}

impl<const N: usize> Display for St7920<EightBit<Pin>, N> {}

impl<const N: usize> Display for Sed1520<StrobeBus<Pin>, N> {}

/// The character drivers have these methods, but no trait names them.
macro_rules! character_methods {
    () => {
        fn prepare(&mut self, policy: Policy, font: &'static Font) {
            self.set_font(font);
            self.set_policy(policy);
        }

        fn write(&mut self, text: &str) -> Option<Printed> {
            Some(self.print(text))
        }

        fn losses(&self) -> (Compromise, usize) {
            (self.compromise(), self.approximated().count())
        }
    };
}

impl<const N: usize> Display for St7032i<I2c, NoPin, N> {
    character_methods!();
}

impl<const N: usize> Display for Hd44780<Backpack<I2c>, N> {
    character_methods!();
}
