//! The driver's public face.

use embedded_hal::{digital::OutputPin, i2c};

use super::{Bias, Canvas, Panel, bus::Message, state::State};
use crate::{
    CursorStyle, Supply,
    bus::{Link, NoPin, calls, display_calls},
    character::{screen_methods, screen_traits},
    lcd::impl_lcd,
};

/// An ST7032i on the I2C bus `B`, with the reset pin `R`. See the [module](super) for an example.
///
/// `N` comes from the [`Panel`].
#[derive(Debug)]
pub struct St7032i<B, R = NoPin, const N: usize = 32> {
    link: Link<B, R, Message>,
    state: State<N>,
}

impl<B, const N: usize> St7032i<B, NoPin, N> {
    /// A driver that is safe at any I2C clock up to 400 kHz. Nothing is sent until `init`.
    ///
    /// `supply` has no default, because the booster that 3 V needs is not allowed at 5 V.
    pub const fn new(i2c: B, panel: Panel<N>, supply: Supply) -> Self {
        Self {
            link: Link::new(i2c, NoPin, Message::EMPTY),
            state: State::new(panel, supply),
        }
    }

    /// Adds the reset pin, which `init` and `restore` pulse. Without it, tie RST high.
    pub fn with_reset<R: OutputPin>(self, reset: R) -> St7032i<B, R, N> {
        St7032i {
            link: self.link.with_reset(reset),
            state: self.state,
        }
    }
}

impl<B, R, const N: usize> St7032i<B, R, N> {
    /// Declares the I2C clock. At 300 kHz or less, data is streamed in about half the bytes.
    /// Above 400 kHz, `init` fails.
    #[must_use]
    pub fn with_clock_hz(mut self, hz: u32) -> Self {
        self.state.target.clock_hz = Some(hz);
        self
    }

    /// Sets the 7-bit I2C address, for a module that is not at 0x3E. Outside 0x08 to 0x77, `init`
    /// fails.
    ///
    /// ```
    /// use dotglass::{St7032i, Supply, st7032i::Panel};
    /// # let i2c = ();
    ///
    /// let lcd = St7032i::new(i2c, Panel::wide(20, 8).unwrap(), Supply::ThreeVolts)
    ///     .with_address(0x3C)
    ///     .with_contrast(40)
    ///     .with_follower_ratio(5);
    /// ```
    #[must_use]
    pub fn with_address(mut self, address: u8) -> Self {
        self.state.target.address = address;
        self
    }

    /// Sets the contrast that `init` starts with. Above 63, `init` fails.
    #[must_use]
    pub fn with_contrast(mut self, contrast: u8) -> Self {
        self.state.settings.contrast = contrast;
        self
    }

    /// Sets the voltage follower's ratio that `init` starts with. Above 7, `init` fails.
    #[must_use]
    pub fn with_follower_ratio(mut self, ratio: u8) -> Self {
        self.state.settings.follower_ratio = ratio;
        self
    }

    /// Gives back the bus and the reset pin.
    pub fn release(self) -> (B, R) {
        (self.link.bus, self.link.reset)
    }

    screen_methods!(B, R);
}

impl<B: i2c::ErrorType, R: OutputPin, const N: usize> St7032i<B, R, N> {
    display_calls!(i2c::I2c, embedded_hal_async::i2c::I2c);

    calls! {
        i2c::I2c, embedded_hal_async::i2c::I2c;

        /// Sets the chip up from any state, by the sheet's sequence for the supply, and shows the
        /// canvas as `restore` does. It takes a quarter of a second, most of it the sheet's waits.
        start fn init / init_async();

        /// Makes the glass show the canvas, sending only what differs.
        ///
        /// By default it fails with [`TooManyGlyphs`](crate::Error::TooManyGlyphs), and sends
        /// nothing, if the canvas needs more slots than the panel has. See
        /// [`Policy`](super::Policy).
        resume fn flush / flush_async();

        /// [`flush`](Self::flush), plus one slice of what the chip should already hold: a line, a
        /// slot, or the settings and icons. Called from a main loop, it heals noise with no flicker.
        /// It leaves out the follower, which needs 200 ms, and a display shift other than 0.
        resume fn refresh / refresh_async();

        /// Brings back a display that lost power or took noise: settings, CGRAM, icons and the
        /// canvas. If that has too many glyphs, it brings back the picture of the last flush.
        restart fn restore / restore_async();

        /// Sets the contrast, 0 to 63. On most panels it starts at 4 for 3 V, or 9 for 5 V.
        resume fn set_contrast / set_contrast_async(contrast: u8);

        /// Sets the bias.
        resume fn set_bias / set_bias_async(bias: Bias);

        /// Sets the oscillator, from 0 (about 120 frames a second) to 7 (347). It starts at 4.
        resume fn set_oscillator / set_oscillator_async(frequency: u8);

        /// Sets the voltage follower's ratio, 0 to 7, or turns it off. On most panels it starts at 7
        /// for 3 V, or 4 for 5 V. The call waits the sheet's 200 ms.
        resume fn set_follower / set_follower_async(ratio: Option<u8>);

        /// Shows or hides the whole picture. The chip keeps it.
        resume fn set_display_on / set_display_on_async(on: bool);

        /// Shows the text cursor on the glass. It is back in place after every flush.
        resume fn set_cursor_style / set_cursor_style_async(style: CursorStyle);

        /// Shows the first line alone, twice as tall. The hidden line still counts toward the slots.
        resume fn set_double_height / set_double_height_async(on: bool);

        /// Lights one of the icons 0 to 79, on a glass that has them.
        resume fn set_icon / set_icon_async(icon: u8, on: bool);

        /// Shows the picture moved left by `cells`, or right if negative, in a loop of 40 cells
        /// that is otherwise blank. 0 puts it back. The canvas is not changed.
        resume fn set_shift / set_shift_async(cells: i32);
    }
}

screen_traits!(St7032i<B, R>);
impl_lcd!([R: OutputPin, const N: usize] St7032i<B, R, N>, i2c::I2c, embedded_hal_async::i2c::I2c);
