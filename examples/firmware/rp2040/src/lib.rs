//! The start-up that the programs share, for a Raspberry Pi Pico.
#![no_std]

use panic_halt as _;
use rp2040_hal::{Clock, Sio, Timer, Watchdog, clocks, fugit::HertzU32, gpio::Pins, pac};

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT_LOADER: [u8; 256] = rp2040_boot2::BOOT_LOADER_GENERIC_03H;

const CRYSTAL_HZ: u32 = 12_000_000;

/// What the programs use of the chip.
pub struct Board {
    pub pins: Pins,
    pub timer: Timer,
    pub clock: HertzU32,
    pub resets: pac::RESETS,
    pub spi: pac::SPI0,
    pub i2c: pac::I2C0,
}

impl Board {
    /// Starts the clocks. Call it once.
    pub fn start() -> Self {
        let mut chip = pac::Peripherals::take().unwrap();
        let clocks = clocks::init_clocks_and_plls(
            CRYSTAL_HZ,
            chip.XOSC,
            chip.CLOCKS,
            chip.PLL_SYS,
            chip.PLL_USB,
            &mut chip.RESETS,
            &mut Watchdog::new(chip.WATCHDOG),
        )
        .unwrap();
        let bank = Sio::new(chip.SIO).gpio_bank0;
        Self {
            pins: Pins::new(chip.IO_BANK0, chip.PADS_BANK0, bank, &mut chip.RESETS),
            timer: Timer::new(chip.TIMER, &mut chip.RESETS, &clocks),
            clock: clocks.system_clock.freq(),
            resets: chip.RESETS,
            spi: chip.SPI0,
            i2c: chip.I2C0,
        }
    }
}
