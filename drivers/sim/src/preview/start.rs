//! Initialising any driver.

use std::{error::Error, fmt::Debug};

use dotglass::{
    Hd44780, Lcd, St7032i,
    bus::Bus,
    character::{GlyphScreen, TextScreen},
    hd44780::Burst,
};
use embedded_hal::{digital::OutputPin, i2c::I2c};

use crate::Delay;

pub type Failure = Box<dyn Error + Send + Sync>;

/// A driver that [`Preview::wired`](crate::Preview::wired) takes: an [`Lcd`], or one from
/// `new_text`. `Kind` is inferred, and only keeps the two apart.
pub trait AnyDriver<Kind> {
    #[doc(hidden)]
    fn start(&mut self, delay: &mut Delay) -> Result<(), Failure>;
}

pub enum Drawing {}
pub enum Printing {}

impl<D: Lcd<Failure: Send + Sync + 'static>> AnyDriver<Drawing> for D {
    fn start(&mut self, delay: &mut Delay) -> Result<(), Failure> {
        Ok(self.init(delay)?)
    }
}

/// No public trait has the `init` of these drivers.
macro_rules! printing {
    ($screen:ident) => {
        impl<B, const N: usize> AnyDriver<Printing> for Hd44780<B, N, $screen<N>>
        where
            B: Bus<Burst, Error: Debug + Send + Sync + 'static>,
        {
            fn start(&mut self, delay: &mut Delay) -> Result<(), Failure> {
                Ok(self.init(delay)?)
            }
        }

        impl<B, R, const N: usize> AnyDriver<Printing> for St7032i<B, R, N, $screen<N>>
        where
            B: I2c<Error: Send + Sync + 'static>,
            R: OutputPin<Error: Send + Sync + 'static>,
        {
            fn start(&mut self, delay: &mut Delay) -> Result<(), Failure> {
                Ok(self.init(delay)?)
            }
        }
    };
}

printing!(TextScreen);
printing!(GlyphScreen);
