//! Which characters a run draws.

use std::collections::BTreeSet;

use dotglass::character::{Policy, Source};
use encoding_rs::Encoding;

use crate::{
    Builder, Error,
    check::ScreenFile,
    input::{chars, escapes, screens, source, text},
    rom,
};

pub(super) struct Selection<'a> {
    pub wanted: BTreeSet<char>,
    /// Those of `wanted` that only a screen asks for, and that the driver can do without: it has a
    /// base letter for them, or they are capitals that the policy may use.
    pub optional: BTreeSet<char>,
    /// Asked for, but never given a cell.
    pub zero_width: BTreeSet<char>,
    /// Those of `wanted` whose lack is only a warning: the rare members of a set, lone accents, and
    /// what a file has only as an escape, since a path or a pattern can look like one.
    pub dispensable: BTreeSet<char>,
    /// What an option seems to mean by `0x2665`, which is literal text there.
    pub spelt_out: Vec<char>,
    /// Asked for, but left to the ROM.
    pub skipped: BTreeSet<char>,
    pub screens: Vec<ScreenFile<'a>>,
}

impl Builder {
    /// `has_given` says that overrides or icons already make a font.
    pub(super) fn select(
        &self,
        encoding: Option<&'static Encoding>,
        has_given: bool,
    ) -> Result<Selection<'_>, Error> {
        let (mut asked, mut dispensable) = (BTreeSet::new(), BTreeSet::new());
        for set in &self.sets {
            asked.extend(set.chars().filter(|&one| !set.is_rare(one)));
            dispensable.extend(set.chars());
        }
        for option in &self.chars {
            asked.extend(chars::in_option(option, self.sizing)?);
        }
        for path in &self.texts {
            let found = source::load(path, encoding)?;
            asked.extend(found.certain);
            dispensable.extend(found.possible);
        }
        dispensable.retain(|one| !asked.contains(one));
        dispensable.extend(asked.iter().filter(|&&one| chars::is_accent(one)));
        asked.extend(&dispensable);
        let spelt_out = self.chars.iter().flat_map(|text| escapes::in_option(text));
        let spelt_out = spelt_out.filter(|one| !asked.contains(one)).collect();
        if asked.is_empty() && self.screens.is_empty() && !has_given {
            return Err(self.nothing_asked());
        }
        let (wanted, zero_width): (BTreeSet<_>, _) = asked
            .into_iter()
            .partition(|&one| chars::has_glyph(one, self.sizing));
        let in_rom = |&one: &char| self.skip_rom && self.rom_shows(one);
        let (skipped, wanted) = wanted.into_iter().partition(in_rom);

        let mut selection = Selection {
            wanted,
            optional: BTreeSet::new(),
            zero_width,
            dispensable,
            spelt_out,
            skipped,
            screens: Vec::new(),
        };
        let mut capitals = Vec::new();
        for (path, panel) in &self.screens {
            let screens = text::load(path, encoding, |text| screens::parse(text, panel.lines()))?;
            let panel = *panel;
            capitals.extend(selection.add(
                ScreenFile {
                    path,
                    panel,
                    screens,
                },
                self.policy,
            ));
        }
        for capital in capitals {
            if selection.wanted.insert(capital) {
                selection.optional.insert(capital);
            }
        }
        Ok(selection)
    }

    fn nothing_asked(&self) -> Error {
        match self.texts.iter().chain(&self.overrides).next() {
            Some(path) => Error::input(
                "the file has no characters to draw",
                "check that it was saved",
            )
            .in_file(path),
            None => Error::setting(
                "no characters were asked for",
                "add some with --chars, --set or --chars-in, or the Builder calls of those names",
            ),
        }
    }
}

impl<'a> Selection<'a> {
    /// Returns the capitals that the policy may need a font for.
    fn add(&mut self, file: ScreenFile<'a>, policy: Policy) -> Vec<char> {
        let mut capitals = Vec::new();
        let lines = file.screens.iter().flat_map(|screen| &screen.lines);
        for character in lines.flat_map(|line| chars::in_text(line)) {
            let source = rom::source(&file.panel, character);
            if source == Source::Replacement {
                self.dispensable.remove(&character);
            }
            if rom::lacks(&file.panel, character)
                && self.wanted.insert(character)
                && source == Source::BaseLetter
            {
                self.optional.insert(character);
            }
            // Whether or not this screen needs it: a bar beside the text may take its slots.
            let capital = rom::capital(character).filter(|_| policy == Policy::Readable);
            capitals.extend(capital.filter(|&one| rom::lacks(&file.panel, one)));
        }
        self.screens.push(file);
        capitals
    }
}
