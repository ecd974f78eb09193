//! The least HAL that the compiler cannot see through: each operation is one register write.
#![no_std]

mod counter;

use core::convert::Infallible;

use cortex_m_semihosting::debug;
pub use counter::{count, start_counting};
use embedded_hal::{delay::DelayNs, digital, i2c, spi};

/// The nRF51's GPIO registers that set and clear outputs.
const SET: *mut u32 = 0x5000_0508 as *mut u32;
const CLEAR: *mut u32 = 0x5000_050C as *mut u32;

#[inline(always)]
fn write(high: bool, value: u32) {
    // SAFETY: both are write-only registers of the machine that this runs on.
    unsafe { (if high { SET } else { CLEAR }).write_volatile(value) }
}

/// Ends QEMU with success.
pub fn exit() -> ! {
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}

pub struct Pin<const N: u32>;

pub type Data = (
    Pin<0>,
    Pin<1>,
    Pin<2>,
    Pin<3>,
    Pin<4>,
    Pin<5>,
    Pin<6>,
    Pin<7>,
);
pub const DATA: Data = (Pin, Pin, Pin, Pin, Pin, Pin, Pin, Pin);

impl<const N: u32> digital::ErrorType for Pin<N> {
    type Error = Infallible;
}

impl<const N: u32> digital::OutputPin for Pin<N> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        write(false, 1 << N);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        write(true, 1 << N);
        Ok(())
    }
}

/// Takes no time, so that waits do not count as instructions.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        write(false, ns);
    }

    fn delay_us(&mut self, us: u32) {
        write(false, us);
    }
}

/// Serves as SPI and as I2C. It drops what it is asked to read.
pub struct Wire;

fn send(bytes: &[u8]) -> Result<(), Infallible> {
    bytes.iter().for_each(|&byte| write(true, byte.into()));
    Ok(())
}

impl spi::ErrorType for Wire {
    type Error = Infallible;
}

impl spi::SpiBus for Wire {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        send(words)
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        send(words)
    }

    fn transfer(&mut self, _: &mut [u8], words: &[u8]) -> Result<(), Infallible> {
        send(words)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        send(words)
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl spi::SpiDevice for Wire {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        for operation in operations {
            match operation {
                spi::Operation::Write(bytes) => send(bytes)?,
                spi::Operation::DelayNs(ns) => Delay.delay_ns(*ns),
                _ => {}
            }
        }
        Ok(())
    }
}

impl i2c::ErrorType for Wire {
    type Error = Infallible;
}

impl i2c::I2c for Wire {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        write(true, address.into());
        for operation in operations {
            if let i2c::Operation::Write(bytes) = operation {
                send(bytes)?;
            }
        }
        Ok(())
    }
}
