//! The font of the command `text`.

use std::{
    collections::BTreeMap,
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

use dotglass::{
    Font,
    character::{Policy, fonts::EUROPEAN},
};
use dotglass_fonts::{Builder, CharSet};

use crate::command::Result;

/// The row that the letters of a 5x8 cell stand on.
const BASELINE: u8 = 6;
/// What the default font covers.
const SETS: [CharSet; 5] = [
    CharSet::Ascii,
    CharSet::Latin1,
    CharSet::LatinExtendedA,
    CharSet::Greek,
    CharSet::Cyrillic,
];

type Glyphs = BTreeMap<char, Vec<u8>>;

/// A font with what the screens need: from `files`, or else the ready-made one.
pub fn for_screens(
    screens: &[String],
    files: &[PathBuf],
    policy: Policy,
) -> Result<&'static Font<'static>> {
    let mut text = screens.join(" ");
    if policy == Policy::Readable {
        text += &text.to_uppercase();
    }
    let glyphs = match files {
        [] => ready_made(&text)?,
        _ => from_files(&text, files)?,
    };
    // A driver takes its font for good.
    let chars = Vec::from_iter(glyphs.keys().copied()).leak();
    let rows = Vec::from_iter(glyphs.into_values().flatten()).leak();
    Ok(Box::leak(Box::new(Font::new(BASELINE, chars, rows))))
}

/// The ready-made font has only letters, so a sign that a ROM may lack is drawn here.
fn ready_made(text: &str) -> Result<Glyphs> {
    let letter = |&one: &char| Some((one, EUROPEAN.rows(one)?.to_vec()));
    let mut glyphs = Glyphs::from_iter(EUROPEAN.chars().iter().filter_map(letter));
    let covered = SETS.into_iter().flat_map(CharSet::chars);
    let signs =
        String::from_iter(covered.filter(|&one| {
            text.contains(one) && !is_in_every_rom(one) && !glyphs.contains_key(&one)
        }));
    if !signs.is_empty() {
        glyphs.extend(rows(&Builder::new().chars(&signs).skip_missing().build()?));
    }
    Ok(glyphs)
}

/// Of several fonts, the first that has a character draws it. A glyph file overrules them.
fn from_files(text: &str, files: &[PathBuf]) -> Result<Glyphs> {
    let (mut builder, mut has_font) = (Builder::new().skip_missing(), false);
    for path in files {
        if path.extension().is_some_and(|extension| extension == "rs") {
            let name = path.display();
            return Err(format!(
                "{name} is Rust; give the font or the glyph file that it was made from"
            )
            .into());
        }
        builder = if is_glyph_file(path) {
            builder.overrides(path)
        } else if std::mem::replace(&mut has_font, true) {
            builder.fallback(path)
        } else {
            builder.font(path)
        };
    }
    if has_font {
        // An ASCII letter stays where an accent follows it.
        let mut wanted = text.chars().peekable();
        let mut asked = String::from(" ");
        while let Some(one) = wanted.next() {
            let has_accent = matches!(wanted.peek(), Some('\u{300}'..='\u{36F}'));
            asked.extend((has_accent || !is_in_every_rom(one)).then_some(one));
        }
        builder = builder.chars(&asked);
    }
    let glyphs = builder.build()?;
    for warning in glyphs.warnings() {
        eprintln!("warning: {warning}");
    }
    Ok(rows(&glyphs).collect())
}

fn is_in_every_rom(character: char) -> bool {
    character.is_ascii() && !matches!(character, '\\' | '~')
}

/// By its name or its first line. What cannot be read is left for the font tool to explain.
fn is_glyph_file(path: &Path) -> bool {
    let mut start = Vec::new();
    if path.is_file() {
        _ = File::open(path).and_then(|file| file.take(64).read_to_end(&mut start));
    }
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("txt"))
        || String::from_utf8_lossy(&start).contains("dotglass-glyphs")
}

fn rows(glyphs: &dotglass_fonts::Glyphs) -> impl Iterator<Item = (char, Vec<u8>)> {
    glyphs
        .chars()
        .filter_map(|one| Some((one, glyphs.rows(one)?)))
}
