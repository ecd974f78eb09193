//! The one builder behind `build.rs` and the command. It only collects: `run` does the work.

mod cargo;
mod dimensions;
mod draw;
mod given;
mod run;
mod select;

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use crate::{
    AnyPanel, CharSet, Policy, WarningKind, bitmap::Cell, input::font::Axis, sizing::Sizing,
};

/// Describes a font to generate.
///
/// Nothing is read or checked until [`build`](Self::build) or [`generate`](Self::generate). Calls
/// that add something may be repeated. In a build script, paths start at the crate's folder.
///
/// ```
/// use dotglass_fonts::{Builder, CharSet, Format};
///
/// let glyphs = Builder::new().set(CharSet::Greek).chars("♥").name("GREEK").build()?;
/// assert!(glyphs.render(Format::Bdf).starts_with(b"STARTFONT"));
/// # Ok::<(), dotglass_fonts::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    font: Option<Face>,
    fallbacks: Vec<Face>,
    chars: Vec<String>,
    sets: Vec<CharSet>,
    texts: Vec<PathBuf>,
    encoding: Option<String>,
    overrides: Vec<PathBuf>,
    icons: Vec<(char, PathBuf)>,
    screens: Vec<(PathBuf, AnyPanel)>,
    policy: Policy,
    skip_rom: bool,
    /// The panels that `skip_rom_of` named.
    roms: Vec<AnyPanel>,
    ready_made: bool,
    skip_missing: bool,
    allowed: Vec<WarningKind>,
    name: String,
    sizing: Sizing,
    tabular: bool,
    axes: BTreeMap<Axis, f64>,
}

/// A font file, and the index of a face in it.
type Face = (PathBuf, u32);

impl Default for Builder {
    fn default() -> Self {
        Self::new()
    }
}

impl Builder {
    /// A 5x8 font named `FONT`, from DejaVu Sans, with no characters yet.
    pub fn new() -> Self {
        Self {
            font: None,
            fallbacks: Vec::new(),
            chars: Vec::new(),
            sets: Vec::new(),
            texts: Vec::new(),
            encoding: None,
            overrides: Vec::new(),
            icons: Vec::new(),
            screens: Vec::new(),
            policy: Policy::Strict,
            skip_rom: false,
            roms: Vec::new(),
            ready_made: false,
            skip_missing: false,
            allowed: Vec::new(),
            name: "FONT".into(),
            sizing: Sizing::Cell(Cell::CGRAM),
            tabular: false,
            axes: BTreeMap::new(),
        }
    }

    /// Takes the glyphs from a file in place of DejaVu Sans: TTF, OTF, TTC, OTB, WOFF, WOFF2, BDF,
    /// PCF or PSF, which may be compressed with gzip.
    pub fn font(self, path: impl AsRef<Path>) -> Self {
        self.font_face(path, 0)
    }

    /// [`font`](Self::font) for one face of a collection, counted from 0.
    pub fn font_face(mut self, path: impl AsRef<Path>, index: u32) -> Self {
        self.font = Some((path.as_ref().into(), index));
        self
    }

    /// Adds a font for the characters that the fonts before it lack.
    pub fn fallback(self, path: impl AsRef<Path>) -> Self {
        self.fallback_face(path, 0)
    }

    /// [`fallback`](Self::fallback) for one face of a collection, counted from 0.
    pub fn fallback_face(mut self, path: impl AsRef<Path>, index: u32) -> Self {
        self.fallbacks.push((path.as_ref().into(), index));
        self
    }

    /// Adds the characters of a text, in which `U+2665` is a code point and `U+0410-U+044F` a range.
    ///
    /// ```
    /// let glyphs = dotglass_fonts::Builder::new().chars("żU+0410-U+0412").build()?;
    /// assert_eq!(String::from_iter(glyphs.chars()), "żАБВ");
    /// # Ok::<(), dotglass_fonts::Error>(())
    /// ```
    pub fn chars(mut self, text: &str) -> Self {
        self.chars.push(text.into());
        self
    }

    /// Adds a named set of characters. If no font has one of its rare members, that is a warning.
    pub fn set(mut self, set: CharSet) -> Self {
        self.sets.push(set);
        self
    }

    /// Adds every character that occurs in a text file, also as an escape such as `\u0416`.
    pub fn chars_in(mut self, path: impl AsRef<Path>) -> Self {
        self.texts.push(path.as_ref().into());
        self
    }

    /// States the code page, such as `windows-1251`, of the text files that are not Unicode.
    pub fn encoding(mut self, name: &str) -> Self {
        self.encoding = Some(name.into());
        self
    }

    /// Adds the glyphs of an ASCII-art file, as [`Format::Text`](crate::Format::Text) writes it.
    ///
    /// They replace those of the fonts, the icons and earlier such files.
    pub fn overrides(mut self, path: impl AsRef<Path>) -> Self {
        self.overrides.push(path.as_ref().into());
        self
    }

    /// Adds a BMP, PNG or XBM file, or with the feature `svg` an SVG file, as a character's glyph.
    ///
    /// On a transparent ground the opaque pixels are on, and otherwise the dark ones. A picture
    /// that does not fit is scaled down.
    pub fn icon(mut self, character: char, path: impl AsRef<Path>) -> Self {
        self.icons.push((character, path.as_ref().into()));
        self
    }

    /// Takes the letters that the driver's [ready-made fonts](dotglass::character::fonts) have
    /// from those, and warns of the others. The cell must be 5x8.
    pub fn ready_made(mut self) -> Self {
        self.ready_made = true;
        self
    }

    /// Leaves out what the panel's ROM shows, look-alikes included. Overrides and icons stay.
    ///
    /// With several panels, from here or from [`check_screens`](Self::check_screens), it leaves
    /// out only what all of them show.
    ///
    /// ```
    /// use dotglass_fonts::{Builder, Panel, hd44780};
    ///
    /// let word = Builder::new().chars("Пуск");
    /// let a00 = hd44780::Panel::cells_16x2(hd44780::Rom::A00);
    /// assert!(word.clone().skip_rom_of(a00).build()?.rows('П').is_some());
    /// assert!(word.skip_rom_of(Panel::WO1602I).build()?.rows('П').is_none());
    /// # Ok::<(), dotglass_fonts::Error>(())
    /// ```
    pub fn skip_rom_of(mut self, panel: impl Into<AnyPanel>) -> Self {
        self.roms.push(panel.into());
        self.skip_rom()
    }

    /// [`skip_rom_of`](Self::skip_rom_of) the panels that screens are checked on.
    ///
    /// If there are none it takes the ST7032i, and warns of what another ROM would not show.
    pub fn skip_rom(mut self) -> Self {
        self.skip_rom = true;
        self
    }

    /// Leaves out the characters that no font has, with a warning in place of the error.
    pub fn skip_missing(mut self) -> Self {
        self.skip_missing = true;
        self
    }

    /// Drops the warnings of one kind.
    pub fn allow(mut self, kind: WarningKind) -> Self {
        self.allowed.push(kind);
        self
    }

    /// Names the generated constant, in capital letters, digits and underscores.
    pub fn name(mut self, name: &str) -> Self {
        self.name = name.into();
        self
    }

    /// Fails the build unless every screen of a text file fits a character display.
    ///
    /// A screen has up to the panel's lines, a blank line ends it, and a line that starts with `//` is a
    /// comment. Where the lines around a blank one fit the panel together, and no comment parts
    /// them, it is an empty row. A screen fits if no line is clipped and the panel has enough CGRAM slots. Characters
    /// for which the driver has no glyph of its own are added to the font. See also
    /// [`policy`](Self::policy).
    ///
    /// ```
    /// use dotglass_fonts::{Builder, ErrorKind, Panel};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("screens.txt");
    /// std::fs::write(&path, "Zażółć gęślą\njaźń\n")?;
    /// let error = Builder::new().check_screens(&path, Panel::AQM0802A).build().unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::DoesNotFit);
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn check_screens(mut self, path: impl AsRef<Path>, panel: impl Into<AnyPanel>) -> Self {
        self.screens.push((path.as_ref().into(), panel.into()));
        self
    }

    /// States the policy that the firmware shows the screens under. It is `Strict` by default.
    ///
    /// Under any other, a screen may need more slots than there are: [`Screen`](crate::Screen) tells
    /// what it becomes, and a letter that it loses is a warning. `Readable` also adds the capitals
    /// of the screens' letters to the font.
    ///
    /// ```
    /// use dotglass_fonts::{Builder, Panel, Policy};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("screens.txt");
    /// std::fs::write(&path, "Температура воды\nслишком высокая\n")?;
    /// let builder = Builder::new().check_screens(&path, Panel::WO1602I).policy(Policy::Readable);
    /// assert_eq!(builder.build()?.screens()[0].shown()[1], "СЛИШКОМ ВЫСОКАЯ");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn policy(mut self, policy: Policy) -> Self {
        self.policy = policy;
        self
    }

    /// Every file that a run reads.
    fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        let fonts = self
            .font
            .iter()
            .chain(&self.fallbacks)
            .map(|(path, _)| path);
        let icons = self.icons.iter().map(|(_, path)| path);
        let screens = self.screens.iter().map(|(path, _)| path);
        fonts
            .chain(&self.texts)
            .chain(&self.overrides)
            .chain(icons)
            .chain(screens)
    }
}
