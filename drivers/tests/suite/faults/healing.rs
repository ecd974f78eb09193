//! Faults that no error tells of: lost power, and noise.

use dotglass_sim::Fault;

use crate::support::{
    lcd::{AnyLcd, Call},
    rigs::Rig,
    wirings::{Maker, wirings},
};

/// A rig that shows a picture, after the first `controls` of its control calls.
fn showing(make: &Maker, controls: usize) -> Rig<dyn AnyLcd> {
    let mut rig = make();
    rig.call(Call::Init);
    for second in [false, true] {
        rig.lcd.draw_sample(second);
        rig.call(Call::Flush);
    }
    for control in 0..rig.lcd.controls().min(controls) {
        rig.call(Call::Control(control));
    }
    rig
}

#[test]
fn restore_brings_everything_back() {
    for (name, make) in wirings() {
        let mut rig = showing(&make, usize::MAX);
        let expected = (rig.chip.glass(), rig.chip.settings());
        for fault in [Fault::BrownOut, Fault::ScrambleRegisters].repeat(30) {
            rig.chip.inject(fault);
            rig.chip.inject(Fault::ScrambleRam);
            assert_ne!(rig.chip.glass(), expected.0);
            rig.try_call(Call::Restore).unwrap();
            assert_eq!(
                (rig.chip.glass(), rig.chip.settings()),
                expected,
                "{name}, {fault:?}"
            );
            let mut broken = rig.chip.take_violations();
            broken.retain(|violation| fault == Fault::BrownOut || violation.rule.is_electrical());
            assert_eq!(broken, [], "{name}, {fault:?}");
        }
    }
}

#[test]
fn a_round_of_refreshes_heals_noise() {
    for (name, make) in wirings() {
        // All but a shift and double height.
        let mut rig = showing(&make, if name.starts_with("HD44780") { 2 } else { 7 });
        let expected = rig.chip.glass();
        for _ in 0..20 {
            rig.chip.inject(Fault::ScrambleRam);
            rig.chip.inject(Fault::ScrambleRegisters);
            for _ in 0..rig.lcd.refresh_slices() {
                rig.try_call(Call::Refresh).unwrap();
            }
            assert_eq!(rig.chip.glass(), expected, "{name}");
        }
    }
}

#[test]
fn a_refresh_is_small_and_does_not_flicker() {
    for (name, make) in wirings() {
        let Rig { mut lcd, chip, .. } = showing(&make, 0);
        let expected = chip.glass();
        // With one select, each command goes to the two chips in turn.
        let most = if name.contains("OneSelect") { 138 } else { 132 };
        for _ in 0..lcd.refresh_slices() {
            let film = chip.film(&mut || _ = lcd.call(Call::Refresh, &mut chip.delay()).unwrap());
            assert!(
                (1..=most).contains(&film.len()),
                "{name}: {} writes",
                film.len()
            );
            assert!(film.iter().all(|glass| *glass == expected), "{name}");
        }
        assert_eq!(chip.take_violations(), [], "{name}");
    }
}
