//! The ST7920's CS, and the size of its transactions.

use dotglass::{
    St7920, Supply,
    st7920::{Panel, PinSerial, SharedSerial},
};
use dotglass_sim::{Emulator, Fault, HalError, SpiDevice, drop_after};
use embedded_hal::{
    digital::InputPin,
    spi::{self, Operation},
};

use crate::support::{dot, rigs::serial};

#[test]
fn cs_rests_low_after_an_error_and_after_a_dropped_future() {
    for (hz, nth) in [200_000, 1_000_000]
        .into_iter()
        .flat_map(|hz| (0..10).map(move |nth| (hz, nth)))
    {
        let chip = Emulator::st7920(Default::default());
        let mut lcd = St7920::new(serial(&chip, hz), Panel::MC144032C, Supply::FiveVolts);
        let delay = &mut chip.delay();
        lcd.init(delay).unwrap();
        dot(&mut lcd, 0, 0);
        assert!(drop_after(nth, lcd.flush_async(delay)).is_none());
        assert_eq!(chip.cs().is_high(), Ok(false));
        chip.inject(Fault::Byte(nth));
        dot(&mut lcd, 0, 1);
        assert!(lcd.flush(delay).is_err());
        assert_eq!(chip.cs().is_high(), Ok(false));

        let bus = PinSerial::new(chip.sck(), chip.sid(), chip.cs());
        let mut lcd = St7920::new(bus, Panel::MC144032C, Supply::FiveVolts);
        chip.inject(Fault::Operation(2 + nth));
        assert!(lcd.init(delay).is_err());
        assert_eq!(chip.cs().is_high(), Ok(false));
    }
}

/// Holds each transaction to what spidev takes on a 64-bit Raspberry Pi, and refuses one that
/// begins or ends with a wait, as esp-idf-hal does.
struct Strict(SpiDevice);

impl spi::ErrorType for Strict {
    type Error = HalError;
}

impl spi::SpiDevice for Strict {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), HalError> {
        let size = |operation: &Operation<'_, u8>| match operation {
            Operation::Write(bytes) => bytes.len().next_multiple_of(128),
            Operation::DelayNs(ns) => {
                assert!(*ns > 0 && ns % 1000 == 0, "a wait of {ns} ns");
                0
            }
            _ => unreachable!(),
        };
        assert!(operations.iter().map(size).sum::<usize>() <= 4096);
        match operations {
            [Operation::DelayNs(_), ..] | [.., Operation::DelayNs(_)] => Err(HalError::Injected),
            _ => self.0.transaction(operations),
        }
    }
}

#[test]
fn a_transaction_fits_spidev_and_esp_idf_and_waits_whole_microseconds() {
    for hz in [200_000, 700_000] {
        let chip = Emulator::st7920(dotglass_sim::st7920::Setup::default().with_size(128, 64));
        let bus = SharedSerial::new(Strict(chip.spi_device(hz))).with_clock_hz(hz);
        let mut lcd = St7920::new(bus, Panel::DOTS_128X64, Supply::FiveVolts);
        lcd.init(&mut chip.delay()).unwrap();
        assert_eq!(chip.violations(), []);
        chip.glass().compare_art("").unwrap();
    }
}
