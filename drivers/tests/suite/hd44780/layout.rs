//! The layout helpers and the policy `Readable`, on four lines and on each ROM.

use dotglass::{
    character::{Compromise, Field, Policy, fonts::EUROPEAN},
    hd44780::Rom,
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use super::{assert_shows, flush_exactly, module};

const ROMS: [Rom; 3] = [Rom::A00, Rom::A02, Rom::UNKNOWN];

#[test]
fn wrapped_text_and_a_console_use_all_four_lines() {
    for rom in ROMS {
        let (mut lcd, chip) = module(20, 4, rom);
        let text =
            "The quick brown fox jumps over the lazy dog, and then it does so once more for luck";
        assert_eq!(lcd.print_wrapped(text), "for luck");
        flush_exactly(&mut lcd, &chip);
        let wrapped =
            "The quick brown fox\njumps over the lazy\ndog, and then it\ndoes so once more";
        assert_eq!(chip.text(), wrapped);

        lcd.clear(BinaryColor::Off).unwrap();
        lcd.console().print("1\n2\n3\n4\n5");
        flush_exactly(&mut lcd, &chip);
        assert_eq!(chip.text(), "2\n3\n4\n5");
    }
}

#[test]
fn fields_big_digits_a_bar_and_a_marquee_share_a_screen() {
    for rom in ROMS {
        let (mut lcd, chip) = module(20, 4, rom);
        for step in 0..30 {
            lcd.field(Field::right(14, 0, 6)).print(&format!("{step}%"));
            lcd.marquee(Field::left(0, 0, 12), "Now playing: Blue in Green", step);
            lcd.big_digits(Field::center(0, 1, 20))
                .print(&format!("09:{:02}", 2 * step));
            lcd.bar(Field::left(0, 3, 20), step, 30);
            flush_exactly(&mut lcd, &chip);
            assert!(lcd.slots_needed() <= 5, "{rom:?}");
        }
        assert_eq!(chip.text().lines().next(), Some("Now playing:     29%"));
    }
}

#[test]
fn readable_fits_four_lines_of_any_script_into_eight_slots() {
    let screens = [
        "Температура: 21.5\nВлажность: 56%\nДавление: 748\nНастройки",
        "Θερμοκρασία 21.5\nΥγρασία 56%\nΠίεση 748\nΡυθμίσεις",
        "Zażółć gęślą 21.5\njaźń 56%\nPříliš žluťoučký 748\nkůň",
    ];
    for rom in ROMS {
        let (mut lcd, chip) = module(20, 4, rom);
        lcd.set_policy(Policy::Readable);
        lcd.set_font(&EUROPEAN);
        for screen in screens {
            lcd.clear(BinaryColor::Off).unwrap();
            assert_eq!(lcd.print(screen).fallbacks(), []);
            lcd.flush(&mut chip.delay()).unwrap();
            let (shown, compromise) = lcd.canvas().shown(Policy::Readable, &EUROPEAN).unwrap();
            assert_shows(&chip, &shown);
            println!(
                "{rom:?} {compromise:?}\n{}\n{:?}",
                chip.text(),
                chip.glass()
            );
            assert!(compromise < Compromise::Replacement, "{rom:?}: {screen}");
            assert!(
                ["21.5", "56%", "748"]
                    .iter()
                    .all(|number| chip.text().contains(number))
            );
        }
    }
}

#[test]
fn readable_takes_the_a02s_cyrillic_capitals_from_its_rom() {
    let compromises = [Rom::A00, Rom::A02].map(|rom| {
        let (mut lcd, chip) = module(20, 4, rom);
        lcd.set_policy(Policy::Readable);
        lcd.set_font(&EUROPEAN);
        lcd.print("Съешь же ещё этих\nмягких французских\nбулок, да выпей чаю");
        lcd.flush(&mut chip.delay()).unwrap();
        lcd.compromise()
    });
    assert!(compromises[0] > Compromise::Capitals);
    assert_eq!(compromises[1], Compromise::Capitals);
}
