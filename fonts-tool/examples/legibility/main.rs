//! Scores fonts against plain scaling, and draws the picture in `docs/legibility.md`.
//!
//! ```text
//! cargo run --release -p dotglass-fonts --example legibility -- FONT...
//! cargo run --release -p dotglass-fonts --example legibility -- --png assets/legibility.png
//! ```

mod dots;
mod reader;

use std::{collections::BTreeMap, error::Error, fs};

use dotglass::st7032i::rom;
use dotglass_fonts::Builder;
use dots::Dots;
use image::{Rgb, RgbImage};
use reader::{ACCENTED, CYRILLIC, GREEK, LATIN, Reader, SIGNS, alike, alphabet};

type Glyphs = BTreeMap<char, Dots>;

const LINES: [&str; 6] = [
    "Sphinx of black quartz 2479",
    "Съешь же ещё этих булок, ЖЮЯ",
    "Ξεσκεπάζω την ψυχοφθόρα ΣΩΨ",
    "Zażółć gęślą jaźń SŚŠ ČŘŐÅ",
    "MWmw ДЩЫФ אבגדהלמעשת",
    "♥▲●✓→↑ 21°C ±5% €?! ┌─┐▌",
];

/// Pixels from one dot to the next.
const PITCH: u32 = 4;
const GLASS: Rgb<u8> = Rgb([205, 217, 178]);
const OFF: Rgb<u8> = Rgb([194, 207, 167]);
const ON: Rgb<u8> = Rgb([24, 34, 28]);

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments[..] {
        [flag, path] if flag == "--png" => Ok(picture()?.save(path)?),
        [] => report("DejaVu Sans", dejavu::sans::regular(), Builder::new()),
        paths => paths
            .iter()
            .try_for_each(|path| report(path, &fs::read(path)?, Builder::new().font(path))),
    }
}

fn report(name: &str, font: &[u8], builder: Builder) -> Result<(), Box<dyn Error>> {
    let (reader, chars) = (Reader::new(), alphabet() + SIGNS);
    println!("{name}");
    let methods = [
        ("scaled", best_scaling(font, &chars, &reader)?),
        ("redrawn", redrawn(builder, &chars)?),
    ];
    for (method, glyphs) in methods {
        let (score, misread) = reader.score(&glyphs);
        let alphabets = [&[LATIN, ACCENTED].concat(), CYRILLIC, GREEK];
        let pairs: usize = alphabets
            .iter()
            .map(|letters| alike(&glyphs, letters).len())
            .sum();
        let (signs, also) = Reader::of_signs().score(&glyphs);
        print!("  {method:8}{score:5.1}% of letters, {signs:5.1}% of signs, ");
        println!("{pairs:2} pairs alike, misread: {misread}{also}");
    }
    Ok(())
}

fn redrawn(builder: Builder, chars: &str) -> Result<Glyphs, Box<dyn Error>> {
    let glyphs = builder.chars(chars).build()?;
    let dots = |c| (c, dots::generated(&glyphs, c, 5));
    Ok(glyphs.chars().map(dots).collect())
}

/// Plain scaling, at the size and threshold that the reader likes best.
fn best_scaling(font: &[u8], chars: &str, reader: &Reader) -> Result<Glyphs, Box<dyn Error>> {
    let font = fontdue::Font::from_bytes(font, Default::default())?;
    let mut best = (-1.0, Glyphs::new());
    for size in [7.0, 8.0, 9.0, 10.0] {
        for threshold in [64, 96, 128] {
            let scaled = |c| (c, dots::scaled(&font, c, size, threshold));
            let glyphs = chars.chars().map(scaled).collect();
            let (score, _) = reader.score(&glyphs);
            if score > best.0 {
                best = (score, glyphs);
            }
        }
    }
    Ok(best.1)
}

/// DejaVu Sans scaled on the left and redrawn on the right, under the first line in the ROM font.
fn picture() -> Result<RgbImage, Box<dyn Error>> {
    let chars = alphabet() + &LINES.concat();
    let before = best_scaling(dejavu::sans::regular(), &chars, &Reader::new())?;
    let after = redrawn(Builder::new(), &LINES.concat())?;
    let in_rom: Glyphs = (' '..='}')
        .map(|c| (c, dots::bitmap(&rom::FONT, c)))
        .collect();

    let mut image = RgbImage::from_pixel((59 * 6 + 3) * PITCH, (9 * 10 + 2) * PITCH, GLASS);
    for (column, title, glyphs) in [(0, "Scaled:", &before), (30, "Redrawn:", &after)] {
        paint(&mut image, (column, 0), title, &in_rom);
        for (row, line) in (1..).zip(LINES) {
            paint(&mut image, (column, row), line, glyphs);
        }
    }
    paint(&mut image, (30, 7), "The display's own font:", &in_rom);
    paint(&mut image, (30, 8), LINES[0], &in_rom);
    Ok(image)
}

fn paint(image: &mut RgbImage, (column, row): (u32, u32), text: &str, glyphs: &Glyphs) {
    for (column, character) in (column..).zip(text.chars()) {
        for (x, y) in (0..5 * PITCH).flat_map(|x| (0..8 * PITCH).map(move |y| (x, y))) {
            let on = glyphs[&character].contains(&((x / PITCH) as i32, (y / PITCH) as i32));
            let (left, top) = ((2 + 6 * column) * PITCH, (2 + 10 * row) * PITCH);
            image.put_pixel(left + x, top + y, if on { ON } else { OFF });
        }
    }
}
