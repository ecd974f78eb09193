//! Turns some of u8g2's fonts into a `PackedFont` and a `MonoFont` with the very same glyphs.

use std::{error::Error, fmt::Write, fs, path::Path};

use dotglass_fonts::Builder;
use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
use u8g2_fonts::{
    FontRenderer, fonts,
    types::{FontColor, VerticalPosition},
};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Dots, counted from the pen and the first row below the baseline.
struct Glyph {
    character: char,
    advance: i32,
    dots: Vec<Point>,
}

fn main() -> Result<()> {
    let out = std::env::var("OUT_DIR")?;
    fs::copy("memory.x", format!("{out}/memory.x"))?;
    println!("cargo::rustc-link-search={out}\ncargo::rerun-if-changed=memory.x");
    println!("cargo::rustc-link-arg-bins=--nmagic\ncargo::rustc-link-arg-bins=-Tlink.x");

    macro_rules! contests {
        ($($name:literal, $size:literal, $font:ident;)*) => {[$(
            contest(($name, $size, stringify!($font)), FontRenderer::new::<fonts::$font>(), out.as_ref())?
        ),*]};
    }
    let all = contests! {
        "Helvetica", 11, u8g2_font_helvR08_tr;
        "Helvetica", 14, u8g2_font_helvR10_tr;
        "Helvetica", 17, u8g2_font_helvR12_tr;
        "Helvetica", 25, u8g2_font_helvR18_tr;
        "Helvetica Bold", 34, u8g2_font_helvB24_tr;
        "Fixed 6x12", 12, u8g2_font_6x12_tr;
        "Fixed 10x20", 20, u8g2_font_10x20_tr;
    };
    Ok(fs::write(
        format!("{out}/contests.rs"),
        format!("[{}]", all.join(",")),
    )?)
}

/// The source of a `Contest`.
fn contest(
    (name, size, font): (&str, usize, &str),
    renderer: FontRenderer,
    out: &Path,
) -> Result<String> {
    let glyphs = (' '..='~').map(|character| glyph(&renderer, character));
    let glyphs: Vec<Glyph> = glyphs.collect::<Result<_>>()?;
    let cell = around(glyphs.iter().flat_map(|glyph| &glyph.dots));

    let art = out.join(format!("{font}.txt"));
    fs::write(&art, as_art(&glyphs, cell)?)?;
    let packed = Builder::new().overrides(art).size(size).build()?;
    let packed = String::from_utf8(packed.render(dotglass_fonts::Format::Rust))?;
    let packed_bytes = packed.matches("0x").count();

    let (width, height) = (cell.1.x - cell.0.x + 1, cell.1.y - cell.0.y + 1);
    Ok(format!(
        "Contest {{
            name: \"{name}, {size} px\",
            packed: {{ {packed} FONT }},
            mono: mono(&{atlas:?}, Size::new({width}, {height}), {baseline}),
            u8g2: FontRenderer::new::<fonts::{font}>(),
            bytes: [{packed_bytes}, {atlas_bytes}, <fonts::{font} as u8g2_fonts::Font>::DATA.len()],
        }}",
        atlas = atlas(&glyphs, cell),
        atlas_bytes = atlas(&glyphs, cell).len(),
        baseline = -cell.0.y - 1,
    ))
}

fn glyph(renderer: &FontRenderer, character: char) -> Result<Glyph> {
    let (mut paper, pen) = (MockDisplay::new(), Point::new(8, 48));
    let ink = FontColor::Transparent(BinaryColor::On);
    let drawn = renderer.render(character, pen, VerticalPosition::Baseline, ink, &mut paper);
    let advance = drawn.map_err(|error| format!("{error:?}"))?.advance.x;
    let dots = paper
        .bounding_box()
        .points()
        .filter(|&at| paper.get_pixel(at).is_some());
    let dots = dots.map(|at| at - pen - Point::new(0, 1)).collect();
    Ok(Glyph {
        character,
        advance,
        dots,
    })
}

/// The first and the last corner of the smallest box around the dots.
fn around<'a>(dots: impl Iterator<Item = &'a Point>) -> (Point, Point) {
    let grow =
        |(first, last): (Point, Point), &at| (first.component_min(at), last.component_max(at));
    dots.fold(Default::default(), grow)
}

/// As a file of overrides.
fn as_art(glyphs: &[Glyph], (first, last): (Point, Point)) -> Result<String> {
    let mut art = String::from("dotglass-glyphs 2\n");
    for Glyph {
        character,
        advance,
        dots,
    } in glyphs
    {
        writeln!(art, "U+{:04X}", u32::from(*character))?;
        writeln!(art, "advance {advance} left {} top {}", first.x, -first.y)?;
        for y in first.y..=last.y {
            let dot = |x| {
                if dots.contains(&Point::new(x, y)) {
                    '#'
                } else {
                    '.'
                }
            };
            writeln!(art, "{}", String::from_iter((first.x..=last.x).map(dot)))?;
        }
    }
    Ok(art)
}

/// Sixteen glyphs to a row, as in embedded-graphics' own fonts, so that no bit is padding.
fn atlas(glyphs: &[Glyph], (first, last): (Point, Point)) -> Vec<u8> {
    let cell = last - first + Point::new(1, 1);
    let mut bytes = vec![0; glyphs.len().div_ceil(16) * 2 * (cell.x * cell.y) as usize];
    for (index, glyph) in (0..).zip(glyphs) {
        for &dot in &glyph.dots {
            let at = dot - first + Point::new(index % 16, index / 16).component_mul(cell);
            let bit = (at.y * 16 * cell.x + at.x) as usize;
            bytes[bit / 8] |= 0x80 >> (bit % 8);
        }
    }
    bytes
}
