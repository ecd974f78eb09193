//! Dump, edit, rebuild.

use dotglass_fonts::{Builder, ErrorKind, Format};

use crate::support::{FLAG, Scratch, art, fails, glyph, text};

#[test]
fn an_edited_dump_changes_that_glyph_alone() {
    let (scratch, builder) = (Scratch::new(), Builder::new().chars("Жб"));
    let before = builder.build().unwrap();
    let rows = |art: &str| art.replace(' ', "\n");
    let edited = text(&before, Format::Text).replace(&rows(&art(&before, 'Ж', 5)), &rows(FLAG));
    let after = builder
        .overrides(scratch.file("fixes", edited))
        .build()
        .unwrap();
    assert_eq!(art(&after, 'Ж', 5), FLAG);
    assert_eq!(after.rows('б'), before.rows('б'));
}

#[test]
fn the_later_file_wins() {
    let scratch = Scratch::new();
    let later = scratch.file("later", glyph('A', ".#"));
    let glyphs = scratch
        .drawing("AB", "#.")
        .overrides(later)
        .cell(2, 1)
        .build()
        .unwrap();
    assert_eq!([art(&glyphs, 'A', 2), art(&glyphs, 'B', 2)], [".#", "#."]);
}

#[test]
fn a_fault_is_reported_with_its_line() {
    let scratch = Scratch::new();
    let cases = [
        ("A\n#.\n#x", 3, "holds U+0078 x"),
        ("A\n#.\n\n#..", 4, "has 3 dots"),
        ("// one\nA\n#.", 2, "has 1 row,"),
        ("A\n#.\nB\n#.\n#.", 1, "has 1 row,"),
        ("A\n#.\n#.\n#.", 4, "left over"),
        ("A\n#.\n#.\nU+0041\n#.\n#.", 4, "also drawn on line 1"),
        ("bell\n#.\n#.", 1, "\"bell\" does not name one character"),
        ("U+0041 B\n#.\n#.", 1, "another character"),
        ("U+D800\n#.\n#.", 1, "not a character"),
        ("\ndotglass-glyphs 3", 2, "update dotglass-fonts"),
    ];
    for (file, line, cause) in cases {
        let builder = Builder::new()
            .cell(2, 2)
            .overrides(scratch.file("fixes", file));
        fails(builder.clone(), ErrorKind::Input, cause);
        fails(builder, ErrorKind::Input, &format!("fixes:{line}: "));
    }
}

#[test]
fn overriding_a_letter_leaves_its_near_twins_as_they_were() {
    // In so small a cell, these get their dots by giving way to one another.
    const TWINS: &str = "OQ0ÖÓÒ";
    let (scratch, builder) = (Scratch::new(), Builder::new().chars(TWINS).cell(3, 5));
    let before = builder.build().unwrap();
    for letter in TWINS.chars() {
        let fixes = scratch.file("fixes", glyph(letter, &art(&before, letter, 3)));
        let after = builder.clone().overrides(fixes).build().unwrap();
        assert_eq!(after.preview(), before.preview(), "{letter}");
    }
}
