//! Scratch files, ASCII art, and what every error must look like.

use std::{fs, path::PathBuf};

use dotglass_fonts::{Builder, Error, ErrorKind, Format, Glyphs, WarningKind};
use tempfile::TempDir;

/// Rows of a 5x8 glyph, with a space between them. It has no symmetry to hide a flip.
pub const FLAG: &str = "####. #...# ####. #.... #.... #.... ##... .....";

/// A folder that is removed when dropped.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn file(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(name);
        fs::write(&path, content).unwrap();
        path
    }

    /// A builder whose overrides give each of these characters the same rows.
    pub fn drawing(&self, chars: &str, rows: &str) -> Builder {
        let text: String = chars.chars().map(|one| glyph(one, rows)).collect();
        Builder::new().overrides(self.file("drawn.txt", text))
    }
}

/// One glyph of an override file.
pub fn glyph(character: char, rows: &str) -> String {
    format!(
        "U+{:04X}\n{}\n",
        u32::from(character),
        rows.replace(' ', "\n")
    )
}

/// A glyph in the form of [`FLAG`].
pub fn art(glyphs: &Glyphs, character: char, width: usize) -> String {
    let bytes = glyphs.rows(character).expect("the font has the character");
    let dot = |row: &[u8], x: usize| {
        if row[x / 8] & 0x80 >> (x % 8) != 0 {
            '#'
        } else {
            '.'
        }
    };
    let rows = bytes
        .chunks(width.div_ceil(8))
        .map(|row| (0..width).map(|x| dot(row, x)).collect());
    rows.collect::<Vec<String>>().join(" ")
}

pub fn chars(builder: Builder) -> String {
    builder.build().unwrap().chars().collect()
}

/// The kind and the characters of each warning.
pub fn warnings(builder: Builder) -> Vec<(WarningKind, String)> {
    let glyphs = builder.build().unwrap();
    let warnings = glyphs.warnings().iter();
    warnings
        .map(|one| (one.kind(), one.chars().iter().collect()))
        .collect()
}

pub fn text(glyphs: &Glyphs, format: Format) -> String {
    String::from_utf8(glyphs.render(format)).unwrap()
}

/// The builder's error, which must be of this kind and hold these words.
#[track_caller]
pub fn fails(builder: Builder, kind: ErrorKind, words: &str) -> Error {
    let error = builder.build().map(drop).expect_err(words);
    assert_readable(&error);
    assert!(error.to_string().contains(words), "{error} lacks {words:?}");
    assert_eq!(error.kind(), kind, "{error}");
    error
}

/// One line with a remedy, in `Debug` too, which is what a build script prints.
#[track_caller]
pub fn assert_readable(error: &Error) {
    let line = error.to_string();
    assert_eq!(format!("{error:?}"), line);
    assert!(
        !line.contains(char::is_control) && line.contains("; "),
        "{line:?}"
    );
    if let Some(name) = error.path().and_then(|path| path.file_name()?.to_str()) {
        assert!(line.contains(name), "{line}");
    }
}
