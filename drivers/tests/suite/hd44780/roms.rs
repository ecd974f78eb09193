//! The ROMs, and the screen that tells them apart.

use dotglass::hd44780::{Glyph, Rom};
use dotglass_sim::hd44780::Setup;

use super::{flush_exactly, module, panel, started};

#[test]
fn each_rom_shows_its_own_letters_with_no_slot() {
    for (rom, text) in [
        (Rom::A00, "ｺﾝﾆﾁﾊ äöü 21°C Ω"),
        (Rom::A02, "ЖУК \\~ éñß 21°C"),
    ] {
        let (mut lcd, chip) = module(20, 2, rom);
        assert_eq!(lcd.print(text).fallbacks(), []);
        assert_eq!(lcd.slots_needed(), 0, "{rom:?}");
        flush_exactly(&mut lcd, &chip);
    }
}

#[test]
fn our_glyphs_stand_on_the_roms_baseline() {
    for (rom, baseline) in [(Rom::A00, 6), (Rom::A02, 7)] {
        let (mut lcd, chip) = module(16, 2, rom);
        lcd.print("€");
        flush_exactly(&mut lcd, &chip);
        let lowest = |glyph: Glyph| glyph.rows().iter().rposition(|&row| row != 0);
        let euro = chip.slots()[usize::from(chip.codes()[0][0])];
        assert_eq!([lowest(euro), lowest(rom.glyph(b'E'))], [Some(baseline); 2]);
    }
}

#[test]
fn dots_that_clones_draw_otherwise_go_through_a_slot() {
    for (rom, sure, unsure) in [(Rom::A00, b'B', b'7'), (Rom::A02, b'B', b'S')] {
        let (mut lcd, chip) = module(16, 2, rom);
        lcd.put_glyph(rom.glyph(sure));
        lcd.put_glyph(rom.glyph(unsure));
        lcd.print(&char::from(unsure).to_string());
        flush_exactly(&mut lcd, &chip);
        assert!(
            matches!(chip.codes()[0][..3], [first, ..8, last] if [first, last] == [sure, unsure])
        );
    }
}

#[test]
fn an_unknown_rom_is_trusted_only_for_what_both_have() {
    for fitted in [Rom::A00, Rom::A02] {
        let setup = Setup::default().with_rom(fitted);
        let (mut lcd, chip) = started(panel(16, 2, Rom::UNKNOWN), setup);
        for character in (' '..='ÿ').chain("→←ΩπｱЖ█".chars()) {
            lcd.set_cursor(0, 0);
            if !lcd.print(&format!("{character} ")).fallbacks().is_empty() {
                continue;
            }
            lcd.flush(&mut chip.delay()).unwrap();
            let code = chip.codes()[0][0];
            let is_shared = Rom::A00.character(code) == Rom::A02.character(code);
            assert!(
                code < 8 || is_shared && fitted.character(code).is_some(),
                "{character}"
            );
            if character.is_ascii_graphic() {
                assert_eq!(code < 8, "\\~".contains(character), "{character}");
            }
        }
        lcd.set_cursor(0, 0);
        lcd.put_glyph(Rom::A00.glyph(b'B'));
        flush_exactly(&mut lcd, &chip);
    }
}

#[test]
fn the_rom_test_shows_twins_beside_the_name_of_the_fitted_rom() {
    let shape = |glyph: Glyph| {
        let rows = u64::from_be_bytes(glyph.rows());
        rows << (rows.leading_zeros() / 8 * 8)
    };
    for (columns, lines, second) in [(8, 2, (1, 0)), (16, 1, (0, 8))] {
        for declared in [Rom::A00, Rom::A02, Rom::UNKNOWN] {
            for fitted in [Rom::A00, Rom::A02] {
                let setup = Setup::default().with_size(columns, lines).with_rom(fitted);
                let (mut lcd, chip) = started(panel(columns, lines, declared), setup);
                lcd.write_rom_test();
                lcd.flush(&mut chip.delay()).unwrap();
                let (codes, slots) = (chip.codes(), chip.slots());
                for (line, column) in [(0, 0), second] {
                    let cells = &codes[line][column..];
                    let is_named = cells[..3] == *format!("{fitted:?}").as_bytes();
                    let [ours, its] = [slots[usize::from(cells[4])], fitted.glyph(cells[5])];
                    assert_eq!(shape(ours) == shape(its), is_named);
                }
            }
        }
    }
}
