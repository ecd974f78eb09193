//! A run from start to end.

use super::{dimensions::make_tabular, draw::Drawn, select::Selection};
use crate::{
    Builder, Error, Glyphs, Warning, WarningKind, check,
    input::text,
    label, output, rom,
    sizing::{self, Line, Sizing},
    warning,
};

impl Builder {
    /// Reads the inputs, makes the glyphs and checks the screens. It prints and writes nothing.
    pub fn build(&self) -> Result<Glyphs, Error> {
        self.build_with_progress(|_, _| ())
    }

    /// [`build`](Self::build), calling `progress` with the characters done and their total.
    ///
    /// The total grows when characters pass to a fallback font.
    pub fn build_with_progress(
        &self,
        mut progress: impl FnMut(usize, usize),
    ) -> Result<Glyphs, Error> {
        self.check_cell()?;
        check_name(&self.name)?;
        let encoding = self.encoding.as_deref().map(text::encoding).transpose()?;
        let given = self.given(encoding)?;
        let Selection {
            wanted,
            optional,
            zero_width,
            dispensable,
            spelt_out,
            screens,
        } = self.select(encoding, !given.glyphs.is_empty())?;

        let fonts = self.load_fonts()?;
        let Drawn {
            mut glyphs,
            mut missing,
            unscaled,
            line,
            credits,
        } = Drawn::new(&fonts, wanted, &given.glyphs, self.sizing, &mut progress)?;
        missing.retain(|character| !optional.contains(character));
        let needed = missing.iter().filter(|one| !dispensable.contains(one));
        let needed: Vec<char> = needed.copied().collect();
        if !needed.is_empty() && !self.skip_missing {
            return Err(super::draw::lacking(&fonts, &needed));
        }
        if self.tabular {
            make_tabular(&mut glyphs);
        }
        let line = match self.sizing {
            Sizing::Cell(cell) => Line::of_cell(cell),
            Sizing::Em(_) => {
                let mut all = glyphs.iter();
                all.try_for_each(|(&character, glyph)| sizing::check_reach(character, glyph))?;
                output::check_count(glyphs.len())?;
                (given.line.or(line).unwrap_or_default()).around(glyphs.values())
            }
        };
        let bitmaps = glyphs.iter().map(|(&one, glyph)| (one, glyph.bitmap()));
        let bitmaps = bitmaps.collect();
        let screens = check::run(&screens, self.policy, &bitmaps)?;

        let hidden = given
            .glyphs
            .into_keys()
            .filter(|&one| self.is_for_rom() && self.rom_shows(one));
        let fallbacks = screens.iter().flat_map(|screen| &screen.fallbacks).copied();
        let warnings = [
            Warning::about(WarningKind::Missing, missing),
            Warning::about(WarningKind::SpeltOut, spelt_out),
            Warning::about(WarningKind::Unscaled, unscaled),
            Warning::about(WarningKind::ZeroWidth, zero_width),
            Warning::about(WarningKind::ShownByRom, hidden),
            Warning::about(WarningKind::Fallback, fallbacks),
        ];
        let warnings = warnings.into_iter().flatten().chain(warning::about_dots(
            &glyphs,
            self.sizing,
            self.is_for_rom(),
        ));
        Ok(Glyphs {
            name: self.name.clone(),
            sizing: self.sizing,
            line,
            warnings: warnings
                .filter(|one| !self.allowed.contains(&one.kind()))
                .collect(),
            sprites: glyphs,
            credits,
            screens,
            inputs: self.inputs().cloned().collect(),
        })
    }

    /// Whether the glyphs are known to stand beside a ROM's.
    pub(super) fn is_for_rom(&self) -> bool {
        self.skip_rom || !self.screens.is_empty()
    }

    /// Whether the driver never asks a font for the character, on any panel that is named.
    pub(super) fn rom_shows(&self, character: char) -> bool {
        let mut panels = self.screens.iter().map(|(_, panel)| panel);
        match self.screens.is_empty() {
            true => rom::shows(&rom::usual_panel(), character),
            false => panels.all(|panel| rom::shows(panel, character)),
        }
    }
}

/// Such a name is an identifier in Rust and in C, is a keyword in neither, and trips no lint.
fn check_name(name: &str) -> Result<(), Error> {
    let allowed = |one: char| matches!(one, 'A'..='Z' | '0'..='9' | '_');
    if name.starts_with(|first: char| first.is_ascii_uppercase()) && name.chars().all(allowed) {
        return Ok(());
    }
    Err(Error::setting(
        format!("{} cannot name a constant", label::quote(name)),
        "start with a capital letter and go on with A to Z, digits and _, as in MENU_FONT",
    ))
}
