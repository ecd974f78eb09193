//! Every size, and where its lines are.

use dotglass::hd44780::{Glyph, Panel, Rom};
use dotglass_sim::{Preview, hd44780::Setup};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use fastrand::Rng;

use super::{flush_exactly, module, panel, started};
use crate::support::bytes;

const A00: Rom = Rom::A00;

#[test]
fn each_preset_is_the_panel_of_its_size() {
    assert_eq!(Panel::new(8, 2, A00), Some(Panel::cells_8x2(A00)));
    assert_eq!(Panel::new(16, 2, A00), Some(Panel::cells_16x2(A00)));
    assert_eq!(Panel::new(16, 4, A00), Some(Panel::cells_16x4(A00)));
    assert_eq!(Panel::new(20, 2, A00), Some(Panel::cells_20x2(A00)));
    assert_eq!(Panel::new(20, 4, A00), Some(Panel::cells_20x4(A00)));
    assert_eq!(Panel::new(40, 2, A00), Some(Panel::cells_40x2(A00)));
    let linear = Panel::new(16, 1, A00).unwrap();
    assert_eq!(linear.with_split(8), Some(Panel::cells_16x1(A00)));
}

#[test]
fn seeded_frames_arrive_on_every_size_and_rom() {
    let sizes = [
        (8, 1),
        (16, 1),
        (8, 2),
        (16, 2),
        (20, 2),
        (24, 2),
        (40, 2),
        (12, 3),
        (16, 4),
        (20, 4),
    ];
    let split = Setup::default().with_size(16, 1).with_split_row();
    let modules = sizes
        .into_iter()
        .zip([A00, Rom::A02].into_iter().cycle())
        .map(|((columns, lines), rom)| module(columns, lines, rom))
        .chain([started(panel(16, 1, A00).with_split(8).unwrap(), split)]);
    let mut random = Rng::with_seed(15);
    for (mut lcd, chip) in modules {
        let (columns, lines) = (lcd.size().width as u8 / 5, lcd.size().height as u8 / 8);
        for _ in 0..12 {
            let glyphs = [(); 8].map(|()| Glyph::from_rows([(); 8].map(|()| random.u8(..32))));
            lcd.clear(BinaryColor::Off).unwrap();
            for line in 0..lines {
                lcd.set_cursor(0, line);
                for _ in 0..columns {
                    match glyphs.get(random.usize(..24)) {
                        Some(&glyph) => lcd.put_glyph(glyph),
                        None => _ = lcd.print(&random.alphanumeric().to_string()),
                    }
                }
            }
            flush_exactly(&mut lcd, &chip);
        }
    }
}

#[test]
fn a_run_is_cut_where_a_split_line_is() {
    let setup = Setup::default().with_size(16, 1).with_split_row();
    let (mut lcd, chip) = started(panel(16, 1, A00).with_split(8).unwrap(), setup);
    lcd.set_cursor(6, 0);
    lcd.print("1234");
    flush_exactly(&mut lcd, &chip);
    assert_eq!(bytes(chip.take_trace()), "C86 D31 D32 CC0 D33 D34");
}

#[test]
fn a_panel_may_have_its_lines_elsewhere() {
    let own = panel(16, 4, A00).with_line_starts(&[0x00, 0x40, 0x14, 0x54]);
    let (mut lcd, chip) = started(own.unwrap(), Setup::default().with_size(20, 4));
    lcd.print("one\ntwo\nthree\nfour");
    flush_exactly(&mut lcd, &chip);
    assert_eq!(chip.text(), "one\ntwo\nthree\nfour");
}

#[test]
fn the_preview_has_the_glass_of_any_panel() {
    for (panel, text) in [
        (panel(16, 1, A00).with_split(5), "Sixteen in a row"),
        (panel(8, 1, Rom::A02).with_line_starts(&[0x44]), "ЖИЛ"),
        (
            panel(8, 3, Rom::UNKNOWN).with_line_starts(&[0, 0x10, 0x20]),
            "one\ntwo\nthree",
        ),
    ] {
        let mut lcd = Preview::of(panel.unwrap());
        lcd.print(text);
        lcd.flush().unwrap();
        assert_eq!(lcd.text(), text);
    }
}

#[test]
fn a_panel_that_no_chip_can_drive_is_refused() {
    for (columns, lines) in [
        (0, 1),
        (1, 0),
        (41, 1),
        (21, 3),
        (21, 4),
        (8, 5),
        (255, 255),
    ] {
        assert_eq!(Panel::<80>::new(columns, lines, A00), None);
    }
    assert_eq!(Panel::<79>::new(20, 4, A00), None);
    let (one, two) = (panel(16, 1, A00), panel(16, 2, A00));
    for starts in [
        &[0][..],
        &[0, 0x40, 0x10],
        &[0, 0x0F],
        &[0x19, 0x40],
        &[0, 0x59],
        &[0, 0x80],
        &[0, 0xFF],
    ] {
        assert_eq!(two.with_line_starts(starts), None, "{starts:?}");
    }
    assert!(two.with_line_starts(&[0x58, 0x18]).is_some());
    assert_eq!(
        [one.with_split(0), one.with_split(16), two.with_split(8)],
        [None; 3]
    );
    assert_eq!(one.with_split(8).unwrap().with_line_starts(&[0]), None);
}
