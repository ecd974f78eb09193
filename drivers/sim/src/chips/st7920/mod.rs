//! The ST7920.
//!
//! We do not have this chip's ROM dots. The glass shows stand-ins for its characters, and
//! [`Emulator::text`] gives them back as a string.
//!
//! Where the sheet is silent, the emulator assumes:
//! - A function set that differs in several of DL, RE and G changes only the first of them. That
//!   is an error unless another function set follows.
//! - Any other instruction cancels a GDRAM row address that waits for its word address.
//! - Data lines that are not wired read high.
//! - A reset pulse lasts 10 µs.
//! - Display-off leaves the graphics alone. [`DisplayControl`] has the other readings.
//!
//! The serial bus has these least times, in nanoseconds. The module's sheet lacks them.
//! RepRapFirmware quotes the period and the high time at 5 V from Sitronix's datasheet of the
//! chip, and the others are assumed.
//!
//! | Supply | Clock period | Clock high, and low | SID setup, and hold | CS setup, and hold |
//! |---|---|---|---|---|
//! | 5 V | 400 | 200 | 40 | 60 |
//! | 3 V | 600 | 300 | 40 | 60 |

mod controller;
mod display_control;
mod glass;
mod pins;
mod ram;
mod serial;

pub use display_control::DisplayControl;
use dotglass::Supply;
pub use pins::Chip;

use crate::{
    Emulator, Pin, SpiBus, SpiDevice,
    board::{Common, Line, common_setup},
    chips::parts::enable_strobed_pins,
};

/// The module to emulate. The default is 144x32 at 5 V, at the sheet's 72 µs a write.
#[derive(Clone, Copy, Debug)]
pub struct Setup {
    width: u32,
    height: u32,
    supply: Supply,
    write_ns: u64,
    sync_ns: u64,
    display_control: DisplayControl,
    pub(crate) common: Common,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            width: 144,
            height: 32,
            supply: Supply::FiveVolts,
            write_ns: 72_000,
            sync_ns: 72_000,
            display_control: DisplayControl::default(),
            common: Common::default(),
        }
    }
}

impl Setup {
    /// Sets the glass's size, which is cut to 256x32 or, folded, 128x64.
    #[must_use]
    pub fn with_size(mut self, width: u32, height: u32) -> Self {
        self.width = width.min(if height > 32 { 128 } else { 256 });
        self.height = height.min(64);
        self
    }

    /// Makes a faster or slower chip: the time a write takes, and the time that the first after a
    /// serial sync byte must leave since the one before.
    #[must_use]
    pub fn with_execution_us(mut self, write: u32, after_sync: u32) -> Self {
        (self.write_ns, self.sync_ns) = (u64::from(write) * 1000, u64::from(after_sync) * 1000);
        self
    }

    /// Sets how the chip reads display control.
    #[must_use]
    pub fn with_display_control(mut self, reading: DisplayControl) -> Self {
        self.display_control = reading;
        self
    }

    common_setup!();
}

impl Emulator<Chip> {
    /// An ST7920. Use either its parallel pins or its serial ones.
    pub fn st7920(setup: Setup) -> Self {
        Self::new(
            Chip::new(setup),
            setup.common,
            &[Line::Reset, Line::Select(0)],
        )
    }

    /// Another ST7920, powered on now, on the same clock and the same data, RS, R/W, SCLK and SID
    /// lines. It has its own E, CS and reset. A 192x64 module is such a pair.
    #[must_use]
    pub fn beside(&self, setup: Setup) -> Self {
        self.share(Self::st7920(setup), None)
    }

    enable_strobed_pins!();

    /// The serial CS, active high. Left alone, it is tied high.
    pub fn cs(&self) -> Pin {
        self.pin(Line::Select(0))
    }

    /// SCLK, for a driver that moves it itself.
    pub fn sck(&self) -> Pin {
        self.pin(Line::SerialClock)
    }

    /// SID, likewise.
    pub fn sid(&self) -> Pin {
        self.pin(Line::SerialData)
    }

    /// [`sck`](Self::sck) and [`sid`](Self::sid).
    pub fn serial_pins(&self) -> (Pin, Pin) {
        (self.sck(), self.sid())
    }

    /// SCLK and SID as an SPI bus with this clock.
    pub fn spi_bus(&self, hz: u32) -> SpiBus {
        SpiBus::new(self.bench.clone(), hz)
    }

    /// The same, with CS high during each transaction.
    pub fn spi_device(&self, hz: u32) -> SpiDevice {
        self.bench.borrow_mut().board.wire(Line::Select(0));
        SpiDevice(self.spi_bus(hz))
    }

    /// The text layer's lines from the top of the glass, without trailing blanks. Full-width
    /// codes are read as GB2312, and the four CGRAM glyphs are U+E000 to U+E003.
    pub fn text(&self) -> String {
        self.bench.borrow().chip.controller.text()
    }

    /// The icons that are on, from 0 to 239.
    pub fn icons(&self) -> Vec<u8> {
        let words = self.bench.borrow().chip.controller.ram.icons;
        (0..240)
            .filter(|icon| words[usize::from(icon / 16)] << (icon % 16) & 0x8000 != 0)
            .collect()
    }
}
