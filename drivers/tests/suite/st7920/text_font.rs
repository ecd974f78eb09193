//! A font on the text layer.

use dotglass::{
    Font, St7920, Supply,
    bus::NoPin,
    st7920::{EightBit, FontSlots, Panel, WithText},
};
use dotglass_sim::{Emulator, Glass, Pin};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use fastrand::Rng;

use crate::support::{
    bytes,
    rigs::{self, St7920Chip},
};

/// None is in GB2312. Every byte of a glyph is its number, counted from 1.
const LETTERS: [char; 9] = ['ą', 'ć', 'ę', 'ł', 'ś', 'ź', 'ż', '♥', '🔔'];
const ROWS: [u8; 9 * 32] = {
    let (mut rows, mut at) = ([0; 9 * 32], 0);
    while at < rows.len() {
        rows[at] = (at / 32 + 1) as u8;
        at += 1;
    }
    rows
};
const FONT: Font<16, 16> = Font::new(12, &LETTERS, &ROWS);

type Lcd = WithText<EightBit<Pin>, 144, NoPin, FontSlots>;

fn ready() -> (Lcd, St7920Chip) {
    let chip = Emulator::st7920(rigs::st7920_setup(Panel::MC144032C, 0));
    let lcd = St7920::new(rigs::eight_bit(&chip), Panel::MC144032C, Supply::FiveVolts);
    let mut lcd = lcd.with_text().with_font(&FONT);
    lcd.init(&mut chip.delay()).unwrap();
    (lcd, chip)
}

fn flush(lcd: &mut Lcd, chip: &St7920Chip) -> String {
    chip.take_trace();
    lcd.flush(&mut chip.delay()).unwrap();
    assert_eq!(chip.violations(), []);
    bytes(chip.take_trace())
}

/// What the first eight wide cells show: a letter of the font, a space, or `*` for anything else.
fn read(glass: &Glass) -> String {
    let cell = |cell: i32| {
        let dot = |x, y| glass.pixel(Point::new(16 * cell + x, y)) == Some(BinaryColor::On);
        let row = |y| (0..16).fold(0_u16, |row, x| row << 1 | u16::from(dot(x, y)));
        let shows = |number: u16| (0..16).all(|y| row(y) == number * 0x101);
        let mut known = (0..).zip([' '].into_iter().chain(LETTERS));
        known
            .find(|&(number, _)| shows(number))
            .map_or('*', |(_, letter)| letter)
    };
    (0..8).map(cell).collect()
}

#[test]
fn equal_letters_share_a_slot_and_accents_join() {
    let (mut lcd, chip) = ready();
    assert_eq!(lcd.print("żz\u{307}♥\u{FE0F}🔔Aą"), Default::default());
    assert_eq!(lcd.slots_needed(), 4);
    flush(&mut lcd, &chip);
    assert_eq!(read(&chip.glass()), "żż♥🔔*ą  ");
}

#[test]
fn a_glyph_that_is_still_in_its_slot_is_not_sent_again() {
    let (mut lcd, chip) = ready();
    let sent = ["ą", "ć", "ą", "ą"].map(|letter| {
        lcd.clear_text();
        lcd.print(letter);
        flush(&mut lcd, &chip)
    });
    assert_eq!(sent[2..], ["C32 C80 D00 D00 C36", ""]);
}

#[test]
fn a_fifth_glyph_is_reported_and_comes_when_there_is_room() {
    let (mut lcd, chip) = ready();
    lcd.define_slot(0, &[0x0808; 16]).unwrap();
    lcd.put_slot(0).unwrap();
    assert_eq!(lcd.print("ąćęł").fallbacks(), ['ł']);
    assert_eq!(lcd.slots_needed(), 5);
    flush(&mut lcd, &chip);
    assert_eq!(read(&chip.glass()), "♥ąćę*   ");
    assert!(chip.text().ends_with('?'));

    lcd.set_cursor(2, 0);
    lcd.print("  ");
    flush(&mut lcd, &chip);
    assert_eq!(read(&chip.glass()), "♥ ćęł   ");
}

#[test]
fn no_cell_ever_shows_the_glyph_of_another() {
    let (mut lcd, chip) = ready();
    let (mut random, mut old) = (Rng::with_seed(7), [' '; 8]);
    for _ in 0..12 {
        let four = [(); 4].map(|()| LETTERS[random.usize(..LETTERS.len())]);
        let new = [(); 8].map(|()| four[random.usize(..4)]);
        // In place, so that on the way the page has more than four.
        lcd.set_cursor(0, 0);
        lcd.print(&String::from_iter(new));
        let (_, film) = chip.film(|| flush(&mut lcd, &chip));
        let frames = Vec::from_iter(film.iter().map(|glass| Vec::from_iter(read(glass).chars())));
        for (cell, allowed) in (0..8).map(|cell| (cell, [old[cell], new[cell], ' '])) {
            // Between the two bytes of its code, a cell names another glyph in any order of writes.
            let is_wrong =
                |pair: &[Vec<char>]| pair.iter().all(|frame| !allowed.contains(&frame[cell]));
            assert!(
                !frames.windows(2).any(is_wrong),
                "cell {cell} from {old:?} to {new:?}"
            );
        }
        assert_eq!(read(&chip.glass()), String::from_iter(new));
        old = new;
    }
}
