//! Byte sequences worked out from the datasheet.

use std::{cell::RefCell, convert::Infallible};

use dotglass::{
    Error, Sed1520, Supply,
    bus::{Bus, Pins, Wiring},
    sed1520::{Access, Chip, Half, Panel, Parallel},
};
use dotglass_sim::{
    Emulator,
    sed1520::{self, Setup},
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::{delay::DelayNs, digital::InputPin};

use crate::support::{dot, listing, rigs};

/// A bus from outside the crate that only takes notes, so no emulator has a say.
struct Notes<'a>(&'a RefCell<Vec<String>>);

impl Wiring<Access> for Notes<'_> {
    type Error = Infallible;

    fn rest(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl Bus<Access> for Notes<'_> {
    fn send(&mut self, access: &mut Access, _: &mut impl DelayNs) -> Result<(), Error<Infallible>> {
        let chips = [(Chip::Cs1, "1"), (Chip::Cs2, "2")]
            .map(|(chip, name)| if access.selects(chip) { name } else { "" });
        let kind = if access.is_data() { 'D' } else { 'C' };
        self.0.borrow_mut().push(format!(
            "{} {kind} {:02X}",
            chips.concat(),
            access.written().unwrap()
        ));
        Ok(())
    }
}

fn sent(panel: Panel, dots: &[(i32, i32)]) -> String {
    let (notes, mut delay) = (
        RefCell::default(),
        Emulator::sed1520(Setup::default()).delay(),
    );
    let mut lcd = Sed1520::new(Notes(&notes), panel, Supply::FiveVolts);
    lcd.init(&mut delay).unwrap();
    notes.take();
    dots.iter().for_each(|&(x, y)| dot(&mut lcd, x, y));
    lcd.flush(&mut delay).unwrap();
    notes.take().join(", ")
}

#[test]
fn dots_at_the_chips_borders() {
    assert_eq!(sent(Panel::WG12232A, &[(0, 0)]), "1 C B8, 1 C 00, 1 D 01");
    assert_eq!(sent(Panel::WG12232A, &[(60, 15)]), "1 C B9, 1 C 3C, 1 D 80");
    assert_eq!(sent(Panel::WG12232A, &[(61, 17)]), "2 C BA, 2 C 00, 2 D 02");
    assert_eq!(
        sent(Panel::WG12232A, &[(121, 31)]),
        "2 C BB, 2 C 3C, 2 D 80"
    );
}

#[test]
fn offset_and_chip_order() {
    assert_eq!(sent(Panel::MT12232D, &[(0, 0)]), "1 C B8, 1 C 13, 1 D 01");
    assert_eq!(
        sent(Panel::WG12232A.with_chips_swapped(), &[(0, 0)]),
        "2 C B8, 2 C 00, 2 D 01"
    );
}

#[test]
fn both_chips_share_what_they_can() {
    assert_eq!(
        sent(Panel::WG12232A, &[(5, 0), (66, 0)]),
        "12 C B8, 12 C 05, 12 D 01"
    );
    assert_eq!(
        sent(Panel::WG12232A, &[(5, 0), (66, 1)]),
        "12 C B8, 12 C 05, 1 D 01, 2 D 02"
    );
}

#[test]
fn init_and_the_control_calls() {
    let chip = Emulator::sed1520(Setup::default().with_backward(true, false));
    let (mut lcd, delay) = (
        Sed1520::new(rigs::strobes(&chip), Panel::MT12232D, Supply::FiveVolts),
        &mut chip.delay(),
    );
    dot(&mut lcd, 0, 1);
    lcd.init(delay).unwrap();
    let sent = listing(chip.take_trace());
    assert!(
        sent.starts_with("12 C EE, 12 C A9, 2 C A0, 1 C A1, 12 C B8"),
        "{sent}"
    );
    assert!(sent.ends_with("12 C C0, 12 C AF, 12 C A4"), "{sent}");
    let expect = |result: Result<(), _>, sent: &str, art: &str| {
        assert_eq!((result, &*listing(chip.take_trace())), (Ok(()), sent));
        chip.glass().compare_art(art).unwrap();
    };
    expect(lcd.set_display_on(false, delay), "12 C AE", "");
    expect(lcd.set_display_on(true, delay), "12 C AF", ".\n#");
    expect(
        lcd.set_static_drive(true, delay),
        "12 C A5",
        &format!("{}\n", "#".repeat(122)).repeat(32),
    );
    expect(lcd.set_static_drive(false, delay), "12 C A4", ".\n#");
    expect(lcd.set_sleep(true, delay), "12 C AE, 12 C A5", "");
    assert!(chip.is_asleep());
    expect(lcd.set_sleep(false, delay), "12 C AF, 12 C A4", ".\n#");
    lcd.scroll(1);
    expect(lcd.flush(delay), "12 C C1", "#");
    assert_eq!(chip.violations(), []);
}

#[test]
fn reset_rests_at_each_familys_level() {
    let chip = Emulator::sed1520(Setup::default());
    let mut lcd = Sed1520::new(rigs::strobes(&chip), Panel::WG12232A, Supply::FiveVolts)
        .with_reset(chip.reset());
    lcd.init(&mut chip.delay()).unwrap();
    assert_eq!(
        (lcd.release().1.is_high(), chip.violations()),
        (Ok(true), vec![])
    );

    let chip = Emulator::sed1520(Setup::default().with_wiring(sed1520::Wiring::Family80));
    let bus = Parallel::family_80(
        Pins::new(chip.data()),
        chip.a0(),
        chip.e(),
        chip.cs1(),
        chip.cs2(),
    );
    let mut lcd = Sed1520::new(bus, Panel::WG12232A, Supply::FiveVolts).with_reset(chip.reset());
    lcd.init(&mut chip.delay()).unwrap();
    assert_eq!(
        (lcd.release().1.is_high(), chip.violations()),
        (Ok(false), vec![])
    );
}

#[test]
fn a_write_takes_six_microseconds_or_one_cycle_of_the_supply() {
    let (five, three) = (Supply::FiveVolts, Supply::ThreeVolts);
    for (supply, precise, cycle) in [
        (five, false, 6000),
        (three, false, 6000),
        (five, true, 1000),
        (three, true, 2000),
    ] {
        let chip = Emulator::sed1520(Setup::default().with_supply(supply));
        let mut lcd = Sed1520::new(rigs::strobes(&chip), Panel::WG12232A, supply);
        if precise {
            lcd = lcd.with_precise_delay();
        }
        lcd.init(&mut chip.delay()).unwrap();
        let before = chip.counts();
        lcd.clear(BinaryColor::On).unwrap();
        lcd.flush(&mut chip.delay()).unwrap();
        let cost = chip.counts() - before;
        assert_eq!((cost.ns, chip.violations()), (cost.writes * cycle, vec![]));
    }
}

#[test]
fn panels_that_the_chips_cannot_drive_are_refused() {
    assert_eq!(Panel::<122>::new(Half::new(81), Half::new(41)), None);
    assert_eq!(
        Panel::<122>::new(Half::new(61).with_offset(20), Half::new(61)),
        None
    );
    assert_eq!(Panel::<122>::new(Half::new(60), Half::new(60)), None);
    assert_eq!(Panel::<122>::new(Half::new(255), Half::new(255)), None);
}
