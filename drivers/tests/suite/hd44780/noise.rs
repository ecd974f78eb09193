//! A bus that is out of step.

use dotglass::{
    Hd44780,
    hd44780::{Aip31068, Rom},
};
use dotglass_sim::{Emulator, Fault, Trace, drop_after, hd44780::Setup};

use super::module;
use crate::support::{
    bytes,
    lcd::Call,
    rigs::{self, Hd44780Bus},
};

const FOUR_LINES: [Hd44780Bus; 3] = {
    use Hd44780Bus::*;
    [FourBit, Backpack(100_000), Backpack(400_000)]
};

#[test]
fn init_and_one_refresh_each_bring_a_slipped_bus_into_step() {
    for bus in FOUR_LINES {
        let mut rig = rigs::hd44780(bus, Setup::default());
        rig.call(Call::Init);
        let pictures = [false, true].map(|second| {
            rig.lcd.draw_sample(second);
            rig.call(Call::Flush);
            rig.chip.glass()
        });
        // The stray nibble is random.
        for step in 0..128 {
            rig.chip.inject(Fault::SlipNibble);
            rig.lcd.draw_sample(step % 2 == 1);
            let call = if step < 64 { Call::Init } else { Call::Refresh };
            rig.try_call(call).unwrap();
            assert_eq!(rig.chip.glass(), pictures[step % 2], "{bus:?}, {step}");
        }
        let broken = rig.chip.take_violations();
        assert!(
            broken.iter().all(|broken| !broken.rule.is_electrical()),
            "{broken:?}"
        );
    }
}

#[test]
fn a_refresh_leaves_a_panel_of_one_line_in_that_mode() {
    let (panel, setup) = (
        super::panel(8, 1, Rom::A00),
        Setup::default().with_size(8, 1),
    );
    let sets_two_lines = |trace: Trace| {
        bytes(trace)
            .split(' ')
            .any(|write| matches!(write.as_bytes(), [b'C', b'2' | b'3', b'8'..=b'F']))
    };

    let (mut lcd, chip) = super::started(panel, setup);
    lcd.refresh(&mut chip.delay()).unwrap();
    assert!(!sets_two_lines(chip.take_trace()));

    let chip = Emulator::hd44780(setup.with_aip31068());
    let mut lcd = Hd44780::new(Aip31068::new(chip.i2c(100_000)), panel);
    lcd.init(&mut chip.delay()).unwrap();
    chip.take_trace();
    lcd.refresh(&mut chip.delay()).unwrap();
    assert!(!sets_two_lines(chip.take_trace()));
}

#[test]
fn a_round_of_refreshes_clears_the_garbage_of_flushes_out_of_step() {
    let (mut lcd, chip) = module(20, 4, Rom::A00);
    let (mut calm, reference) = module(20, 4, Rom::A00);
    for step in 0..20 {
        chip.inject(Fault::SlipNibble);
        for (lcd, chip) in [(&mut lcd, &chip), (&mut calm, &reference)] {
            lcd.set_cursor(step % 7, step % 4);
            lcd.print(&format!(
                "{step} {} Relay",
                ["€", "±", "~"][usize::from(step % 3)]
            ));
            lcd.flush(&mut chip.delay()).unwrap();
        }
        assert_ne!(chip.glass(), reference.glass());
        for _ in 0..dotglass::hd44780::REFRESH_SLICES {
            lcd.refresh(&mut chip.delay()).unwrap();
        }
        assert_eq!(chip.glass(), reference.glass(), "{step}");
    }
}

#[test]
fn a_line_that_outlasts_every_timeout_still_arrives() {
    let (mut lcd, chip) = module(40, 2, Rom::A00);
    let text = ["0123456789".repeat(4), "abcdefghij".repeat(4)].join("\n");
    lcd.print(&text);
    // Each byte on the wire is an await, and a line has 167.
    let delay = &mut chip.delay();
    assert!((0..100).any(|_| drop_after(60, lcd.flush_async(delay)).is_some()));
    assert_eq!(chip.text(), text);
}
