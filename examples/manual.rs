//! The code in the README and in docs/, as doctests.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme: "../README.md",
    boards: "../docs/boards.md",
    characters: "../docs/characters.md",
    firmware: "../docs/firmware.md",
    fonts: "../docs/fonts.md",
    getting_started: "../docs/getting-started.md",
    graphics: "../docs/graphics.md",
    hd44780: "../docs/hd44780.md",
    main_loop: "../docs/main-loop.md",
    migrating: "../docs/migrating.md",
    preview: "../docs/preview.md",
    sed1520: "../docs/sed1520.md",
    sized_fonts: "../docs/sized-fonts.md",
    small_chips: "../docs/small-chips.md",
    st7032i: "../docs/st7032i.md",
    st7920: "../docs/st7920.md",
}
