//! Slots, and bytes on the bus.

use dotglass::{
    Error, St7032i, Supply,
    st7032i::{Canvas, Glyph, Panel},
};
use dotglass_sim::{Emulator, Glass, st7032i::Setup};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use fastrand::Rng;

use super::{flush, put_cells, random_glyph, show};
use crate::support::{bytes, drawing::Drawing, rigs};

fn glyphs(count: usize) -> Vec<Glyph> {
    let mut random = Rng::with_seed(1);
    (0..count).map(|_| random_glyph(&mut random)).collect()
}

#[test]
fn any_drawing_that_fits_is_shown_and_any_other_is_refused() {
    for (columns, slots, hz) in [
        (16, 8, 400_000),
        (16, 8, 300_000),
        (8, 6, 100_000),
        (16, 0, 100_000),
    ] {
        let (mut lcd, chip) = rigs::st7032i(columns, slots, hz);
        let (mut random, mut shown, mut refused) = (Rng::with_seed(hz.into()), 0, 0);
        let mut picture = Drawing::new(lcd.size()).rendered();
        for _ in 0..1500 {
            let drawing = Drawing::random(lcd.size(), &mut random);
            drawing.replay(&mut lcd);
            drawing.replay(&mut picture);
            let (needed, before) = (lcd.slots_needed(), chip.counts());
            if needed <= slots {
                flush(&mut lcd, &chip);
                chip.glass().compare(&Glass::from(&picture)).unwrap();
                shown += u32::from(needed >= slots / 2);
            } else {
                let error = Error::TooManyGlyphs {
                    needed,
                    available: slots,
                };
                assert_eq!(
                    (lcd.flush(&mut chip.delay()), chip.counts()),
                    (Err(error), before)
                );
                lcd.clear(BinaryColor::Off).unwrap();
                picture.clear(BinaryColor::Off).unwrap();
                refused += 1;
            }
        }
        assert!(
            shown > 100 && refused > 100,
            "{shown} shown, {refused} refused"
        );
    }
}

#[test]
fn the_ninth_glyph_says_what_to_do() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    put_cells(&mut lcd, &glyphs(9));
    assert_eq!(
        lcd.flush(&mut chip.delay()).unwrap_err().to_string(),
        "the picture needs 9 CGRAM slots and the panel has 8: draw shapes from multiples of 5 by 8 dots so that cells repeat, draw text through \
         snapped(), or set the policy Readable (text) or Approximate (pictures)"
    );
}

#[test]
fn text_costs_no_more_than_the_targets() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    let costs = ["7", "8", "8"].map(|digit| {
        show(
            &mut lcd,
            &chip,
            &format!("ABCDEFGHIJKLMNOP\nabcdefg{digit}ijklmnop"),
        )
        .bus_bytes
    });
    assert_eq!(costs, [40, 5, 0]);
}

#[test]
fn equal_cells_share_a_slot() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    put_cells(&mut lcd, &glyphs(1).repeat(32));
    assert_eq!(lcd.slots_needed(), 1);
    assert_eq!(flush(&mut lcd, &chip).writes, 9 + 2 * 17);
}

#[test]
fn an_unused_glyph_stays_resident() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    for text in ["€", "ß", "", "µ"] {
        show(&mut lcd, &chip, text);
    }
    assert_eq!(show(&mut lcd, &chip, "€").bus_bytes, 5);
}

#[test]
fn a_bar_that_grows_by_a_dot_sends_that_row() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    let sent = [3, 4].map(|height| {
        let bar = Rectangle::new(Point::new(5, 8 - height), Size::new(4, height as u32));
        lcd.fill_solid(&bar, BinaryColor::On).unwrap();
        flush(&mut lcd, &chip);
        bytes(chip.take_trace())
    });
    assert_eq!(sent[1], "C44 D1E");
}

#[test]
fn a_cell_keeps_the_twin_code_that_it_holds() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    lcd.put_code(0xB0).unwrap();
    flush(&mut lcd, &chip);
    assert_eq!(show(&mut lcd, &chip, "-").bus_bytes, 0);
}

#[test]
fn the_panel_says_which_codes_may_be_sent() {
    let first_codes = |panel: Panel, setup: Setup| {
        let chip = Emulator::st7032i(setup);
        let mut lcd = St7032i::new(chip.i2c(400_000), panel, Supply::ThreeVolts);
        lcd.init(&mut chip.delay()).unwrap();
        show(&mut lcd, &chip, "©éA");
        chip.codes()[0][..3].to_vec()
    };
    assert_eq!(
        first_codes(Panel::WO1602I, Setup::default()),
        [0, 0x82, b'A']
    );
    assert_eq!(
        first_codes(
            Panel::WO1602I.with_low_rom(),
            Setup::default().with_low_rom()
        ),
        [0x0F, 0x82, b'A']
    );
    assert_eq!(
        first_codes(Panel::WO1602I.with_other_rom(), Setup::default()),
        [0, 1, b'A']
    );
}

#[test]
fn a_separate_canvas_can_be_flushed() {
    let (mut lcd, chip) = rigs::st7032i(8, 6, 100_000);
    let mut canvas = Canvas::new(Panel::WO1602I);
    canvas.print("0123456789€");
    lcd.set_canvas(&canvas);
    flush(&mut lcd, &chip);
    assert_eq!(
        (&chip.codes()[0][..], lcd.slots_needed()),
        (&b"01234567"[..], 0)
    );
}
