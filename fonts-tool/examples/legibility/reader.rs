//! Reads glyphs by comparing them with six sizes of the X11 "fixed" bitmap font.
//!
//! It shares no code with the rasteriser, which never sees these fonts.

use std::collections::BTreeMap;

use embedded_graphics::mono_font::{MonoFont, ascii, iso_8859_5, iso_8859_7};

use crate::dots::{self, Dots};

pub const LATIN: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
pub const CYRILLIC: &str = "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя";
pub const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρστυφχψω";
pub const SIGNS: &str = "!#$%&()*+/<=>?@[\\]^{}~";
pub const ACCENTED: &str = "ąćęłńśźżčďěňřšťůžőűğşĄĆĘŁŃŚŹŻČĎĚŇŘŠŤŮŽŐŰĞŞİ";

/// Glyphs are stretched onto a picture of this many samples each way.
const SIDE: usize = 12;

type Picture = [f32; SIDE * SIDE];

macro_rules! sizes {
    ($set:ident) => {{
        use $set::*;
        [
            FONT_5X7, FONT_5X8, FONT_6X9, FONT_6X10, FONT_6X12, FONT_6X13,
        ]
    }};
}

/// The 174 letters and digits that are read, then the accented letters.
pub fn alphabet() -> String {
    [LATIN, CYRILLIC, GREEK, ACCENTED].concat()
}

/// For each script, its letters and the pictures that they are known by.
pub struct Reader(Vec<(&'static str, Vec<(char, Picture)>)>);

impl Reader {
    pub fn new() -> Self {
        Self(vec![
            learn(LATIN, sizes!(ascii)),
            learn(CYRILLIC, sizes!(iso_8859_5)),
            learn(GREEK, sizes!(iso_8859_7)),
        ])
    }

    pub fn of_signs() -> Self {
        Self(vec![learn(SIGNS, sizes!(ascii))])
    }

    /// The share that is read correctly, in percent, and the letters that are not.
    pub fn score(&self, glyphs: &BTreeMap<char, Dots>) -> (f32, String) {
        let (mut tried, mut misread) = (0, String::new());
        for (letters, known) in &self.0 {
            for letter in letters.chars() {
                let seen = picture(&glyphs[&letter]);
                let matches = known
                    .iter()
                    .map(|(name, other)| (overlap(&seen, other), *name));
                let (overlap, name) = matches.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
                if overlap == 0.0 || !pass_for_each_other(name, letter) {
                    misread.push(letter);
                }
                tried += 1;
            }
        }
        let right = tried - misread.chars().count();
        (100.0 * right as f32 / tried as f32, misread)
    }
}

fn learn(letters: &'static str, fonts: [MonoFont; 6]) -> (&'static str, Vec<(char, Picture)>) {
    let known = |c| fonts.map(|font| (c, picture(&dots::bitmap(&font, c))));
    let mut pictures: Vec<_> = letters.chars().flat_map(known).collect();
    // Those fonts all give I serifs.
    let bar = picture(&(0..7).map(|y| (0, y)).collect());
    pictures.extend(
        letters
            .chars()
            .filter(|&c| "IΙ".contains(c))
            .map(|c| (c, bar)),
    );
    (letters, pictures)
}

/// The pairs of these letters that have the same dots, but for I and l.
pub fn alike(glyphs: &BTreeMap<char, Dots>, letters: &str) -> Vec<String> {
    let letters: Vec<char> = letters.chars().collect();
    let mut pairs = Vec::new();
    for (index, a) in letters.iter().enumerate() {
        let twins = letters[index + 1..]
            .iter()
            .filter(|b| glyphs[a] == glyphs[b]);
        pairs.extend(twins.map(|b| format!("{a}{b}")));
    }
    pairs.retain(|pair| pair != "lI");
    pairs
}

/// Stretching loses the size, and with it the case.
fn pass_for_each_other(a: char, b: char) -> bool {
    let both_in = |group: &str| group.contains(a) && group.contains(b);
    a.to_lowercase().eq(b.to_lowercase()) || both_in("Oo0") || both_in("Il1")
}

/// A soft spot for each dot and between neighbours, scaled to a length of 1.
fn picture(dots: &Dots) -> Picture {
    let [left, top, right, bottom] = dots::extent(dots).map(|line| line as f32);
    let mut picture = [0.0; SIDE * SIDE];
    for (a, b) in dots.iter().flat_map(|a| dots.iter().map(move |b| (a, b))) {
        if (a.0 - b.0).abs() > 1 || (a.1 - b.1).abs() > 1 {
            continue;
        }
        let (x, y) = ((a.0 + b.0) as f32 / 2.0, (a.1 + b.1) as f32 / 2.0);
        let x = 5.5 + 9.0 * (x - (left + right) / 2.0) / (right - left).max(3.0);
        let y = 1.0 + 9.0 * (y - top) / (bottom - top).max(1.0);
        for (index, sample) in picture.iter_mut().enumerate() {
            let (dx, dy) = ((index % SIDE) as f32 - x, (index / SIDE) as f32 - y);
            *sample = f32::max(*sample, 1.0 - dx.hypot(dy) / 2.0);
        }
    }
    let length = overlap(&picture, &picture).sqrt().max(1e-6);
    picture.map(|sample| sample / length)
}

fn overlap(a: &Picture, b: &Picture) -> f32 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
