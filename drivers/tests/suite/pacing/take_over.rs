//! A new driver on a display that is running.

use dotglass_sim::Glass;
use embedded_graphics::prelude::*;

use crate::support::{
    lcd::Call,
    wirings::{before, expected, wirings},
};

#[test]
fn the_old_picture_stays_until_the_first_flush_replaces_it() {
    for (name, make) in wirings() {
        // The second sample is scrolled, so the chip's start line is not the new driver's.
        let mut rig = before(&make, Call::Flush);
        rig.call(Call::Flush);
        let (old, start) = (rig.chip.glass(), rig.chip.counts());
        rig.lcd = (rig.connect)();
        rig.lcd.take_over();
        assert_eq!(rig.chip.counts(), start, "{name}");
        let film = rig
            .chip
            .film(&mut || _ = rig.lcd.call(Call::Control(1), &mut rig.chip.delay()));
        let dots = |glass: &Glass| glass.to_display();
        assert!(film.iter().all(|glass| dots(glass) == dots(&old)), "{name}");
        assert!((rig.chip.counts() - start).ns < 12_000_000, "{name}");

        rig.lcd.draw_sample(false);
        rig.call(Call::Flush);
        let mut fresh = before(&make, Call::Init);
        fresh.call(Call::Init);
        fresh.call(Call::Control(1));
        assert_eq!(rig.shown(), fresh.shown(), "{name}");
    }
}

#[test]
fn the_same_picture_again_does_not_blink() {
    for (name, make) in wirings() {
        let mut rig = before(&make, Call::Init);
        rig.call(Call::Init);
        rig.lcd = (rig.connect)();
        rig.lcd.take_over();
        rig.lcd.draw_sample(false);
        let (picture, _) = expected(&make, Call::Init);
        let film = rig
            .chip
            .film(&mut || _ = rig.lcd.call(Call::Flush, &mut rig.chip.delay()));
        // What a character display's slots hold is not known, so the cells that need one wait blank.
        let (size, mut changed) = (rig.lcd.size(), 0);
        for glass in &film {
            let points =
                embedded_graphics::primitives::Rectangle::new(Point::zero(), size).points();
            let wrong: Vec<_> = points
                .filter(|&at| glass.pixel(at) != picture.pixel(at))
                .collect();
            assert!(
                wrong
                    .iter()
                    .all(|&at| glass.pixel(at).is_some_and(|dot| dot.is_off())),
                "{name}"
            );
            changed = changed.max(wrong.len());
        }
        assert_eq!(changed > 0, size.height == 16, "{name}");
        assert_eq!(
            (rig.chip.glass(), rig.chip.take_violations()),
            (picture, vec![]),
            "{name}"
        );
    }
}
