//! A run from start to end.

use std::sync::Arc;

use super::{
    dimensions::make_tabular,
    draw::{self, Drawn},
    select::Selection,
};
use crate::{
    AnyPanel, Builder, Error, Glyphs, Warning, WarningKind, check,
    input::text,
    label,
    origins::Origins,
    output, rom,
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
            mut wanted,
            optional,
            zero_width,
            dispensable,
            spelt_out,
            skipped,
            screens,
        } = self.select(encoding, !given.glyphs.is_empty())?;

        let fonts = self.load_fonts()?;
        let mut finished = given.glyphs.clone();
        let mut not_ready = Vec::new();
        if self.ready_made {
            wanted.retain(|one| !finished.contains_key(one));
            finished.extend(
                wanted
                    .iter()
                    .filter_map(|&one| Some((one, draw::ready_made(one)?))),
            );
            wanted.retain(|one| !finished.contains_key(one));
            // The driver has a stand-in for these, and that is what it would show.
            wanted.retain(|one| self.font.is_some() || !optional.contains(one));
            not_ready.extend(&wanted);
        }
        let Drawn {
            mut glyphs,
            mut missing,
            warnings: doubts,
            line,
            credits,
        } = Drawn::new(&fonts, wanted, &finished, self.sizing, &mut progress)?;
        missing.retain(|character| !optional.contains(character));
        let needed = missing.iter().filter(|one| !dispensable.contains(one));
        let needed: Vec<char> = needed.copied().collect();
        if !needed.is_empty() && !self.skip_missing {
            return Err(draw::lacking(&fonts, &needed));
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

        let hidden = given.glyphs.into_keys().filter(|&one| self.rom_shows(one));
        let fallbacks = screens.iter().flat_map(|screen| &screen.fallbacks).copied();
        let is_unnamed = self.roms.is_empty() && self.screens.is_empty();
        let is_assumed =
            |&one: &char| is_unnamed && rom::all().iter().any(|(_, panel)| rom::lacks(panel, one));
        let warnings = [
            Warning::about(WarningKind::Missing, missing),
            Warning::about(WarningKind::SpeltOut, spelt_out),
            Warning::about(
                WarningKind::RomAssumed,
                skipped.into_iter().filter(is_assumed),
            ),
            Warning::about(WarningKind::NotReadyMade, not_ready),
            Warning::about(WarningKind::Resampled, given.resampled),
            Warning::about(WarningKind::ZeroWidth, zero_width),
            Warning::about(WarningKind::ShownByRom, hidden),
            Warning::about(WarningKind::Fallback, fallbacks),
        ];
        let warnings = (warnings.into_iter().flatten().chain(doubts))
            .chain(screens.iter().filter_map(check::Screen::warning))
            .chain(warning::about_scripts(glyphs.keys().copied()))
            .chain(warning::about_dots(&glyphs, self.sizing, &self.panels()));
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
            origins: Arc::new(Origins {
                fonts,
                icons: self.icons.clone(),
                overrides: given.files,
                panels: self.panels(),
            }),
        })
    }

    /// The panels beside whose ROMs the glyphs are known to stand.
    pub(super) fn panels(&self) -> Vec<AnyPanel> {
        let checked = self.screens.iter().map(|(_, panel)| panel);
        let mut panels = Vec::from_iter(self.roms.iter().chain(checked).copied());
        panels.dedup();
        if panels.is_empty() && self.skip_rom {
            panels.push(rom::usual_panel());
        }
        panels
    }

    /// Whether there are panels, and the driver asks no font for the character on any of them.
    pub(super) fn rom_shows(&self, character: char) -> bool {
        let panels = self.panels();
        !panels.is_empty() && panels.iter().all(|panel| rom::shows(panel, character))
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
