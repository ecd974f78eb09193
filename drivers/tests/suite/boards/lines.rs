//! Lines that a display shares with another, and a port whose errors are not its pins'.

use dotglass::{
    Error, Lcd, Sed1520, St7920, Supply,
    bus::{LineError, MapErr, Pins, Port},
    sed1520::{self, Parallel},
    st7920,
};
use dotglass_sim::{
    AnyChip, Emulator, Glass, Pin,
    sed1520::{Setup, Wiring},
};
use embedded_hal::{digital::OutputPin, spi};
use fastrand::Rng;

use crate::support::{
    drawing::Drawing,
    rigs::{Sed1520Chip, St7920Chip, eight_bit, four_bit, strobes},
};

/// Flushes the two in turn, whole or in slices.
fn take_turns<C: AnyChip, L: Lcd>(chips: [Emulator<C>; 2], connect: impl Fn(&Emulator<C>) -> L) {
    let (mut random, delay) = (Rng::with_seed(1), &mut chips[0].delay());
    let mut lcds = chips.each_ref().map(connect);
    let mut pictures = [(); 2].map(|()| Drawing::new(lcds[0].size()).rendered());
    lcds.iter_mut().for_each(|lcd| lcd.init(delay).unwrap());
    for _ in 0..40 {
        for (lcd, picture) in lcds.iter_mut().zip(&mut pictures) {
            let drawing = Drawing::random(lcd.size(), &mut random);
            drawing.replay(lcd);
            drawing.replay(picture);
        }
        let budget = [200, u32::MAX][random.usize(..2)];
        let mut slice = |lcd: &mut L| lcd.flush_slice(budget, delay).unwrap().is_done();
        while lcds.each_mut().map(&mut slice) != [true; 2] {}
        for (chip, picture) in chips.iter().zip(&pictures) {
            chip.glass().compare(&Glass::from(picture)).unwrap();
            assert_eq!(chip.violations(), []);
        }
    }
}

#[test]
fn two_st7920s_share_all_but_e() {
    let pair = || {
        let first = Emulator::st7920(Default::default());
        [first.beside(Default::default()), first]
    };
    fn on<B>(bus: B) -> St7920<B> {
        St7920::new(bus, st7920::Panel::MC144032C, Supply::FiveVolts)
    }
    take_turns(pair(), |chip| on(eight_bit(chip)));
    take_turns(pair(), |chip| on(four_bit(chip)));
    take_turns(pair(), |chip| on(four_bit(chip).with_busy_flag(chip.rw())));
}

#[test]
fn two_sed1520_modules_share_all_but_their_selects() {
    let pair = |wiring| {
        let setup = Setup::default().with_wiring(wiring);
        let first = Emulator::sed1520(setup);
        [first.beside(setup), first]
    };
    fn on<B>(bus: B) -> Sed1520<B> {
        Sed1520::new(bus, sed1520::Panel::WG12232A, Supply::FiveVolts)
    }
    let data = |chip: &Sed1520Chip| Pins::new(chip.data());
    take_turns(pair(Wiring::Strobes), |chip| on(strobes(chip)));
    take_turns(pair(Wiring::SharedEnable), |chip| {
        on(Parallel::shared_enable(
            data(chip),
            chip.a0(),
            chip.e(),
            chip.cs1(),
            chip.cs2(),
        ))
    });
    take_turns(pair(Wiring::Family80), |chip| {
        on(Parallel::family_80(
            data(chip),
            chip.a0(),
            chip.e(),
            chip.cs1(),
            chip.cs2(),
        ))
    });
    take_turns(pair(Wiring::OneSelect), |chip| {
        on(Parallel::one_select(
            data(chip),
            chip.a0(),
            chip.e(),
            chip.cs1(),
        ))
    });
}

/// A 74HC595 on the data lines, whose SPI bus fails after so many bytes.
struct ShiftRegister([Pin; 8], u32);

impl Port for ShiftRegister {
    type Error = spi::ErrorKind;
    const LINES: u8 = 8;

    fn write(&mut self, value: u8) -> Result<(), spi::ErrorKind> {
        self.1 = self.1.checked_sub(1).ok_or(spi::ErrorKind::Overrun)?;
        for (bit, pin) in self.0.iter_mut().enumerate() {
            pin.set_state((value >> bit & 1 != 0).into()).unwrap();
        }
        Ok(())
    }
}

#[test]
fn a_port_and_its_pins_may_fail_in_different_ways() {
    let init = |chip: &St7920Chip, bytes| {
        let bus = st7920::Parallel::new(
            MapErr::new(ShiftRegister(chip.data(), bytes), LineError::Port),
            MapErr::new(chip.rs(), LineError::Address),
            MapErr::new(chip.e(), LineError::Strobe),
        );
        St7920::new(bus, st7920::Panel::MC144032C, Supply::FiveVolts).init(&mut chip.delay())
    };
    let chip = Emulator::st7920(Default::default());
    assert_eq!(
        init(&chip, 9),
        Err(Error::Bus(LineError::Port(spi::ErrorKind::Overrun)))
    );
    chip.inject(dotglass_sim::Fault::Operation(0));
    assert!(matches!(
        init(&chip, 999),
        Err(Error::Bus(LineError::Strobe(_)))
    ));
    assert_eq!((init(&chip, 999), chip.violations()), (Ok(()), vec![]));
    chip.glass().compare_art("").unwrap();
}
