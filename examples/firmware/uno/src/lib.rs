//! The Uno's I2C bus, its pins and a delay: all that these programs need of a HAL.
//!
//! With arduino-hal, pass its `I2c`, its output pins and its `Delay` instead.
#![no_std]

use core::convert::Infallible;

use avr_device::atmega328p::{PORTB, PORTD, Peripherals, TWI};
use embedded_hal::{
    delay::DelayNs,
    digital::{self, OutputPin},
    i2c::{self, ErrorKind, NoAcknowledgeSource, Operation},
};
use panic_halt as _;

const CYCLES_PER_US: u32 = 16;
pub const I2C_HZ: u32 = 100_000;

pub struct Board {
    pub i2c: I2c,
    pub ports: Ports,
    pub delay: Delay,
}

impl Board {
    /// Call it once.
    pub fn start() -> Self {
        let chip = Peripherals::take().unwrap();
        let divider = (CYCLES_PER_US * 1_000_000 / I2C_HZ - 16) / 2;
        chip.TWI.twbr.write(|w| w.bits(divider as u8));
        Self {
            i2c: I2c(chip.TWI),
            ports: Ports(chip.PORTD, chip.PORTB),
            delay: Delay,
        }
    }
}

pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // A cycle is 62.5 ns, and a shift is quicker than a division.
        avr_device::asm::delay_cycles(ns / 32 + 1);
    }

    fn delay_us(&mut self, us: u32) {
        avr_device::asm::delay_cycles(us.saturating_mul(CYCLES_PER_US));
    }
}

/// The digital pins D0 to D13.
pub struct Ports(PORTD, PORTB);

/// An output, as its bit in each port.
pub struct Pin<'a>(&'a Ports, [u8; 2]);

impl Ports {
    /// Makes a pin an output. It starts low.
    pub fn output(&self, number: u8) -> Pin<'_> {
        let [d, b] = (1_u16 << number).to_le_bytes();
        // SAFETY: these registers take any value.
        self.0.ddrd.modify(|r, w| unsafe { w.bits(r.bits() | d) });
        self.1.ddrb.modify(|r, w| unsafe { w.bits(r.bits() | b) });
        Pin(self, [d, b])
    }
}

impl Pin<'_> {
    fn set(&mut self, is_high: bool) -> Result<(), Infallible> {
        let Self(ports, [d, b]) = *self;
        let with = |bits: u8, mask: u8| if is_high { bits | mask } else { bits & !mask };
        // SAFETY: these registers take any value.
        ports
            .0
            .portd
            .modify(|r, w| unsafe { w.bits(with(r.bits(), d)) });
        ports
            .1
            .portb
            .modify(|r, w| unsafe { w.bits(with(r.bits(), b)) });
        Ok(())
    }
}

impl digital::ErrorType for Pin<'_> {
    type Error = Infallible;
}

impl OutputPin for Pin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set(true)
    }
}

/// SDA on A4 and SCL on A5, with the module's pull-ups. A transaction is one write or one read.
pub struct I2c(TWI);

// The bits of TWCR.
const GO: u8 = 0b1000_0100;
const ACKNOWLEDGE: u8 = 0b0100_0000;
const START: u8 = 0b0010_0000;
const STOP: u8 = 0b0001_0000;

impl I2c {
    fn begin(&mut self, action: u8) {
        // SAFETY: these bits may be set in any mix.
        self.0.twcr.write(|w| unsafe { w.bits(GO | action) });
    }

    fn run(&mut self, action: u8) {
        self.begin(action);
        while self.0.twcr.read().twint().bit_is_clear() {}
    }

    fn send(&mut self, byte: u8) -> Result<(), ErrorKind> {
        self.0.twdr.write(|w| w.bits(byte));
        self.run(0);
        match self.0.twsr.read().bits() & 0xF8 {
            // An address for writing, data, or an address for reading was acknowledged.
            0x18 | 0x28 | 0x40 => Ok(()),
            _ => Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown)),
        }
    }

    fn transfer(&mut self, address: u8, operations: &mut [Operation]) -> Result<(), ErrorKind> {
        match operations {
            [Operation::Write(bytes)] => {
                self.send(address << 1)?;
                bytes.iter().try_for_each(|&byte| self.send(byte))
            }
            [Operation::Read(bytes)] => {
                self.send(address << 1 | 1)?;
                for (left, byte) in (0..bytes.len()).rev().zip(bytes.iter_mut()) {
                    self.run(if left > 0 { ACKNOWLEDGE } else { 0 });
                    *byte = self.0.twdr.read().bits();
                }
                Ok(())
            }
            _ => Err(ErrorKind::Other),
        }
    }
}

impl i2c::ErrorType for I2c {
    type Error = ErrorKind;
}

impl i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [Operation]) -> Result<(), ErrorKind> {
        self.run(START);
        let result = self.transfer(address, operations);
        self.begin(STOP);
        while self.0.twcr.read().twsto().bit_is_set() {}
        result
    }
}
