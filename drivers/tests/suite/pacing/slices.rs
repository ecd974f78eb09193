//! A flush in slices.

use dotglass::{Progress, Supply, st7920::Panel};
use dotglass_sim::{Fault, Glass};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::delay::DelayNs;
use fastrand::Rng;

use crate::support::{
    drawing::Drawing,
    lcd::{AnyLcd, Call},
    rigs::{self, Rig, ST7920_BUSES, St7920Bus},
    wirings::{before, expected, wirings},
};

/// One slice, which must keep to its budget.
fn slice(rig: &mut Rig<dyn AnyLcd>, budget_us: u32, name: &str) -> Progress {
    let before = rig.chip.counts();
    let progress = rig.call(Call::Slice(budget_us));
    let ns = (rig.chip.counts() - before).ns;
    assert!(
        ns <= u64::from(budget_us) * 1000,
        "{name}: {ns} ns of {budget_us} µs"
    );
    progress
}

#[test]
fn slices_keep_to_their_budget_and_send_what_one_flush_does() {
    for (name, make) in wirings() {
        let mut whole = before(&make, Call::Flush);
        whole.call(Call::Flush);
        for budget_us in [1000, 1234, 2000, 5000] {
            let mut rig = before(&make, Call::Flush);
            while !slice(&mut rig, budget_us, &name).is_done() {}
            assert_eq!(rig.shown(), whole.shown(), "{name}");
            assert_eq!(
                rig.chip.counts().writes,
                whole.chip.counts().writes,
                "{name}"
            );
        }
    }
}

#[test]
fn a_full_frame_uses_most_of_each_slice() {
    for bus in ST7920_BUSES {
        let mut rig = rigs::st7920(bus, Panel::MC144032C, Supply::FiveVolts, 0).plain();
        rig.call(Call::Init);
        rig.lcd
            .draw(&Drawing::noise(rig.lcd.size(), &mut Rng::with_seed(1)));
        let slices = (1..).find(|_| slice(&mut rig, 2000, &format!("{bus:?}")).is_done());
        // 46 ms at the least. The slowest clock, and one that is not declared, count for more.
        // So do the buses with many short waits.
        let most = match bus {
            St7920Bus::SlowSerial | St7920Bus::PolledFourBit | St7920Bus::PinSerial => 42,
            St7920Bus::ShortTransactions => 110,
            _ => 32,
        };
        assert!(slices <= Some(most), "{bus:?}: {slices:?}");
    }
}

#[test]
fn even_a_budget_of_nothing_gets_there() {
    for (name, make) in wirings() {
        let mut rig = before(&make, Call::Flush);
        assert!(
            (0..5000).any(|_| rig.call(Call::Slice(0)).is_done()),
            "{name}"
        );
        assert_eq!(rig.shown(), expected(&make, Call::Flush), "{name}");
    }
}

/// Slices until done, with the waits spent outside them. Returns the time spent in them.
fn finish_waiting_elsewhere(rig: &mut Rig<dyn AnyLcd>, name: &str) -> u64 {
    let (start, mut elsewhere) = (rig.chip.counts(), 0);
    loop {
        match slice(rig, 1000, name) {
            Progress::Done => return (rig.chip.counts() - start).ns - elsewhere,
            Progress::Sending => {}
            Progress::Waiting { us } => {
                rig.chip.delay().delay_us(us);
                rig.lcd.waited_us(us);
                elsewhere += u64::from(us) * 1000;
            }
        }
    }
}

#[test]
fn init_and_recovery_tell_of_their_long_waits() {
    for (name, make) in wirings() {
        let (mut rig, mut whole) = (before(&make, Call::Init), before(&make, Call::Init));
        whole.call(Call::Init);
        rig.lcd.begin_init();
        let ns = finish_waiting_elsewhere(&mut rig, &name);
        assert_eq!(rig.shown(), whole.shown(), "{name}");
        // The shortest wait after power-on is the SED1520's.
        assert!(
            ns + 6_000_000 <= whole.chip.counts().ns + 500_000,
            "{name}: {ns}"
        );

        rig.lcd.draw_sample(true);
        rig.chip.inject(Fault::Operation(0));
        assert!(rig.try_call(Call::Slice(1000)).is_err());
        rig.chip.inject(Fault::BrownOut);
        finish_waiting_elsewhere(&mut rig, &name);
        assert_eq!(rig.shown(), expected(&make, Call::Flush), "{name}");
    }
}

#[test]
fn the_slices_can_spend_the_waits_themselves() {
    for (name, make) in wirings() {
        let mut rig = before(&make, Call::Init);
        rig.lcd.begin_init();
        while !slice(&mut rig, 1000, &name).is_done() {}
        assert_eq!(rig.shown(), expected(&make, Call::Init), "{name}");
    }
}

#[test]
fn the_last_dot_does_not_starve_while_the_rest_keeps_changing() {
    let st7920 = rigs::st7920(St7920Bus::EightBit, Panel::MC144032C, Supply::FiveVolts, 0);
    for rig in [
        st7920,
        rigs::st7920_low_ram(Panel::DOTS_128X64, 0),
        rigs::wg12232a(0),
    ] {
        let (mut rig, mut random) = (rig.plain(), Rng::with_seed(1));
        rig.call(Call::Init);
        let size = rig.lcd.size();
        let corner = Point::new(size.width as i32 - 1, size.height as i32 - 1);
        for color in [BinaryColor::On, BinaryColor::Off, BinaryColor::On] {
            let arrives = (0..2 * 40).any(|_| {
                let mut drawing = Drawing::noise(size - Size::new(0, 1), &mut random);
                Pixel(corner, color).draw(&mut drawing).unwrap();
                rig.lcd.draw(&drawing);
                slice(&mut rig, if size.width == 122 { 600 } else { 2500 }, "");
                Glass::pixel(&rig.chip.glass(), corner) == Some(color)
            });
            assert!(arrives, "{size}");
        }
    }
}

#[test]
fn the_last_cell_does_not_starve_either() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    let arrives = (0..12).any(|step| {
        lcd.set_cursor(0, 0);
        lcd.print(&format!(
            "{}\n{:>16}",
            ["a", "b", "c"][step % 3].repeat(16),
            "Z"
        ));
        lcd.flush_slice(1000, &mut chip.delay()).unwrap();
        chip.codes()[1][15] == b'Z'
    });
    assert!(arrives);
}
