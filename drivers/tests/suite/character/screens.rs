//! The screens of codes and of glyphs, against the canvas.

use std::fmt::Write;

use dotglass::{
    Error, Hd44780, St7032i, Supply, TextDisplay,
    character::{Field, Glyph, fonts},
    hd44780::{self, Backpack, Rom},
    st7032i::Panel,
};
use dotglass_sim::{Emulator, hd44780 as sim};
use fastrand::Rng;

use crate::support::{listing, rigs};

const TEXTS: [&str; 6] = [
    "21°C ä ｱｲｳ",
    "Hello, world!\nline two",
    "-12345.6",
    "バッテリー が",
    "no\u{A0}break here, Wasser\u{AD}stand, self-test",
    "żx\u{301}\u{200D} 中",
];

/// One call at random, of those that need no slot.
fn write_text(lcd: &mut impl TextDisplay, random: &mut Rng) {
    let field = Field::right(random.u8(..8), random.u8(..2), random.u8(..12));
    let text = *random.choice(&TEXTS).unwrap();
    match random.u8(..7) {
        0 => lcd.clear_screen(),
        1 => lcd.set_cursor(random.u8(..18), random.u8(..3)),
        2 => _ = lcd.print(text),
        3 => _ = lcd.field(field).print(text),
        4 => lcd.marquee(field, text, random.u32(..)),
        5 => _ = lcd.print_wrapped(text),
        _ => writeln!(lcd.console(), "{text}").unwrap(),
    }
}

/// A screen at random that takes up to eight slots.
fn write_glyphs(lcd: &mut impl TextDisplay, random: &mut Rng) {
    lcd.clear_screen();
    lcd.set_font(&fonts::CYRILLIC);
    lcd.print(random.choice(["Жар €", "дым", "~"]).unwrap());
    lcd.put_glyph(Glyph::from_rows([random.u8(1..4) * 5; 8]));
    match random.bool() {
        true => lcd.bar(Field::left(8, 1, 8), random.u32(..=40), 40),
        false => write!(
            lcd.big_digits(Field::right(8, 0, 8)),
            "{}",
            random.u8(..100)
        )
        .unwrap(),
    }
}

/// The writes and the pictures of 300 seeded frames, of which some are refreshes, slices or follow a fault.
macro_rules! writes {
    ($chip:expr, |$name:ident| $driver:expr, $frame:ident) => {{
        let $name = $chip;
        let (mut lcd, mut delay, mut random) = ($driver, $name.delay(), Rng::with_seed(1));
        lcd.init(&mut delay).unwrap();
        let mut pictures = Vec::new();
        for frame in 0..300 {
            $frame(&mut lcd, &mut random);
            match frame % 50 {
                0..13 => lcd.refresh(&mut delay).unwrap(),
                20 => lcd.restore(&mut delay).unwrap(),
                30 => lcd.take_over(),
                40 => while !lcd.flush_slice(500, &mut delay).unwrap().is_done() {},
                _ => lcd.flush(&mut delay).unwrap(),
            }
            pictures.push($name.glass());
        }
        assert_eq!($name.violations(), []);
        (listing($name.take_trace()), pictures)
    }};
}

fn backpack(rom: Rom) -> Emulator<sim::Chip> {
    Emulator::hd44780(
        sim::Setup::default()
            .with_rom(rom)
            .with_backpack(sim::Backpack::USUAL),
    )
}

#[test]
fn on_the_st7032i_text_has_the_writes_of_the_canvas_and_glyphs_its_picture() {
    let (chip, panel, supply) = (
        || Emulator::st7032i(Default::default()),
        Panel::WO1602I,
        Supply::ThreeVolts,
    );
    assert_eq!(
        writes!(
            chip(),
            |it| St7032i::new_text(it.i2c(100_000), panel, supply),
            write_text
        ),
        writes!(
            chip(),
            |it| St7032i::new(it.i2c(100_000), panel, supply),
            write_text
        ),
    );
    assert_eq!(
        writes!(
            chip(),
            |it| St7032i::new_text(it.i2c(100_000), panel, supply).with_glyphs(),
            write_glyphs
        )
        .1,
        writes!(
            chip(),
            |it| St7032i::new(it.i2c(100_000), panel, supply),
            write_glyphs
        )
        .1,
    );
}

#[test]
fn on_the_hd44780_text_has_the_writes_of_the_canvas_and_glyphs_its_picture() {
    let (chip, panel) = (|| backpack(Rom::A00), hd44780::Panel::cells_16x2(Rom::A00));
    let bus = |chip: &Emulator<sim::Chip>| Backpack::new(chip.i2c(100_000), 0x27);
    assert_eq!(
        writes!(chip(), |it| Hd44780::new_text(bus(&it), panel), write_text),
        writes!(chip(), |it| Hd44780::new(bus(&it), panel), write_text),
    );
    assert_eq!(
        writes!(
            chip(),
            |it| Hd44780::new_text(bus(&it), panel).with_glyphs(),
            write_glyphs
        )
        .1,
        writes!(chip(), |it| Hd44780::new(bus(&it), panel), write_glyphs).1,
    );
}

#[test]
fn without_slots_a_bar_has_whole_cells_and_a_glyph_is_told_of() {
    for (rom, block) in [(Rom::A00, 0xFF), (Rom::UNKNOWN, b'#')] {
        let chip = backpack(Rom::A00);
        let bus = Backpack::new(chip.i2c(100_000), 0x27);
        let mut lcd: hd44780::TextLcd<_> = Hd44780::new_text(bus, hd44780::Panel::cells_16x2(rom));
        lcd.bar(Field::left(0, 0, 4), 70, 100);
        lcd.set_cursor(4, 0);
        assert_eq!(lcd.print("€").fallbacks(), ['€']);
        lcd.init(&mut chip.delay()).unwrap();
        assert_eq!(chip.codes()[0][..5], [block, block, b' ', b' ', b'?']);
    }
}

#[test]
fn too_many_glyphs_leave_the_glass_alone() {
    let chip = Emulator::st7032i(Default::default());
    let lcd = St7032i::new_text(chip.i2c(100_000), Panel::WO1602I, Supply::ThreeVolts);
    let mut lcd = lcd.with_glyphs();
    lcd.print("kept");
    lcd.init(&mut chip.delay()).unwrap();
    lcd.clear();
    lcd.print("₁₂₃₄₅₆₇₈₉");
    let (needed, available) = (lcd.slots_needed(), 8);
    assert_eq!(
        lcd.flush(&mut chip.delay()),
        Err(Error::TooManyGlyphs { needed, available })
    );
    assert_eq!((needed, chip.text().trim_end()), (9, "kept"));
}

#[test]
fn a_text_driver_comes_back_after_its_plug_was_out() {
    let chip = Emulator::st7032i(Default::default());
    let mut lcd = St7032i::new_text(chip.i2c(100_000), Panel::WO1602I, Supply::ThreeVolts);
    lcd.init(&mut chip.delay()).unwrap();
    lcd.print("21°C");
    chip.set_plugged(false);
    assert!(matches!(lcd.flush(&mut chip.delay()), Err(Error::Bus(_))));
    chip.set_plugged(true);
    lcd.flush(&mut chip.delay()).unwrap();
    assert_eq!(
        (chip.text().trim_end(), chip.violations()),
        ("21°C", vec![])
    );
}

#[test]
fn a_rom_from_its_runs_sends_their_codes() {
    const MINE: Rom = dotglass::rom!("mine", 0x5B => "ÄÖ", 0xFE => "☂°");
    for (rom, text, codes) in [
        (Rom::RUSSIAN, "Щука ЁЖЬ", &b"\xE2y\xBAa \xA2\xA3b"[..]),
        (Rom::ST7066_0B, "21°C µß\\", b"21\xB2C \xEA\xE0\\"),
        (MINE, "ÄÖ☂°[А", b"[\\\xFE\xFF?A"),
    ] {
        let chip = backpack(rom);
        let mut lcd = Hd44780::new_text(
            Backpack::new(chip.i2c(100_000), 0x27),
            hd44780::Panel::cells_16x2(rom),
        );
        lcd.print(text);
        lcd.init(&mut chip.delay()).unwrap();
        assert_eq!(chip.codes()[0][..8].trim_ascii_end(), codes, "{rom:?}");
    }
}

#[test]
fn a_separate_canvas_gets_the_drivers_font() {
    let (mut lcd, _chip) = rigs::st7032i(16, 8, 100_000);
    lcd.set_font(&fonts::EUROPEAN);
    let mut canvas = dotglass::st7032i::Canvas::new(Panel::WO1602I);
    canvas.print("Жż?");
    lcd.set_canvas(&canvas);
    let shown = [0, 1, 2].map(|column| lcd.canvas().character(column, 0).unwrap());
    assert_eq!((shown, lcd.slots_needed()), (['Ж', 'ż', '?'], 2));
}

#[test]
fn writing_and_flushing_share_an_error_type() -> Result<(), Error<impl std::fmt::Debug>> {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    write!(lcd, "{}°C", 21)?;
    lcd.flush(&mut chip.delay())?;
    assert_eq!(chip.text().trim_end(), "21°C");
    lcd.flush(&mut chip.delay())
}
