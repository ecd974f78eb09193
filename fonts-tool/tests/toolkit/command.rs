//! The command line.

use std::{fs, process::Command};

use crate::{
    containers::ttc,
    support::{FLAG, Scratch, glyph},
};

/// The exit code, standard output and standard error of a line of words.
fn run(scratch: &Scratch, line: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dotglass-fonts"));
    let output = command
        .args(line.split(' '))
        .current_dir(scratch.path(""))
        .output()
        .unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, err)
}

#[test]
fn the_format_is_stated_or_follows_the_extension() {
    let scratch = Scratch::new();
    let cases: [(_, _, &[u8]); 7] = [
        ("", "font", b"// Generated"),
        ("", "font.rs", b"// Generated"),
        ("", "font.h", b"/* Generated"),
        ("", "font.BDF", b"STARTFONT"),
        ("", "font.txt", b"dotglass-glyphs 1"),
        ("", "font.png", b"\x89PNG"),
        (" --format bdf", "font.h", b"STARTFONT"),
    ];
    for (option, name, start) in cases {
        assert_eq!(
            run(&scratch, &format!("build --chars -Ж{option} -o {name}")),
            (0, "".into(), "".into())
        );
        assert!(
            fs::read(scratch.path(name)).unwrap().starts_with(start),
            "{name}"
        );
    }
}

#[test]
fn every_option_reaches_the_builder() {
    let scratch = Scratch::new();
    scratch.file(
        "pair.ttc",
        ttc(&[
            dejavu::sans::bold(),
            dejavu::serif::regular(),
            dejavu::sans::oblique(),
        ]),
    );
    scratch.file("old.txt", b"\xE6");
    scratch.file("fixes.txt", glyph('日', FLAG));
    image::GrayImage::new(1, 1)
        .save(scratch.path("dot.bmp"))
        .unwrap();
    let line = "build pair.ttc --index 1 --fallback pair.ttc#2 --chars A本 --chars Ж --set hebrew,ascii \
        --chars-in old.txt --encoding cp1251 --overrides fixes.txt --icon U+E000=dot.bmp \
        --skip-rom --skip-missing --name MENU -o -";
    let (code, rust, warnings) = run(&scratch, line);
    assert_eq!(code, 0, "{warnings}");
    for part in [
        "Serif and DejaVu Sans Oblique",
        "const MENU",
        " Ж",
        " ж",
        " 日",
        "U+05D0",
        "U+E000",
        "U+007E",
    ] {
        assert!(rust.contains(part), "{rust} lacks {part}");
    }
    assert!(!rust.contains("U+0041"));
    assert!(
        warnings.starts_with("warning: no font has U+672C 本;"),
        "{warnings}"
    );
    assert_eq!(
        run(&scratch, &format!("{line} --quiet")),
        (0, rust, "".into())
    );
}

#[test]
fn the_preview_needs_no_output_file() {
    let scratch = Scratch::new();
    scratch.file("fixes.txt", glyph('Ж', "##. #.#"));
    assert_eq!(
        run(&scratch, "build --overrides fixes.txt --cell 3x2 --preview").1,
        "0416 Ж\n█▀▄\n"
    );
}

#[test]
fn a_failed_run_says_one_line_and_leaves_the_output() {
    let scratch = Scratch::new();
    let output = scratch.file("font.rs", "old");
    let message = "error: lost.ttf: there is no such file; check the path\n";
    assert_eq!(
        run(&scratch, "build lost.ttf --chars A -o font.rs"),
        (1, "".into(), message.into())
    );
    for usage in [
        "--cell 5",
        "--icon ab=c.bmp",
        "--set runic",
        "--index 1",
        "--format pdf",
    ] {
        assert_eq!(
            run(&scratch, &format!("build --chars A -o font.rs {usage}")).0,
            2,
            "{usage}"
        );
    }
    assert_eq!(fs::read_to_string(output).unwrap(), "old");
}

#[test]
fn check_passes_or_fails_by_the_panel() {
    let scratch = Scratch::new();
    scratch.file("menu.txt", "€±…↑↓\n\\~©");
    let fits = "menu.txt:1: the screen needs 8 CGRAM slots, for € ± … ↑ ↓ \\ ~ ©, and the panel has 8\nevery screen fits\n";
    assert_eq!(run(&scratch, "check menu.txt"), (0, fits.into(), "".into()));
    assert_eq!(run(&scratch, "check menu.txt --slots 7 --rom low").0, 0);
    let (code, told, _) = run(&scratch, "check menu.txt --slots 7 --policy readable");
    assert!(
        code == 0 && told.contains("it is shown approximated"),
        "{told}"
    );
    let (code, _, errors) = run(&scratch, "check menu.txt --columns 40 --lines 4");
    assert!(code == 1 && errors.contains("40x4 is over 80 cells"));
    for tight in ["--panel AQM0802A", "--slots 7", "--columns 4"] {
        let (code, _, errors) = run(&scratch, &format!("check menu.txt {tight}"));
        assert!(
            code == 1 && errors.starts_with("error: menu.txt:1: "),
            "{tight}: {errors}"
        );
    }
}

#[test]
fn check_takes_the_hd44780s_panels_and_roms() {
    let scratch = Scratch::new();
    scratch.file("menu.txt", "ДЖЗИЙЛПУЦ\n2\n3\nTwenty cells a line.");
    scratch.file("short.txt", "21°C, 5 kΩ ä");
    for (options, status, text) in [
        (
            "menu.txt --panel hd44780-20x4 --rom A02",
            0,
            "every screen fits",
        ),
        ("menu.txt --panel hd44780-20x4", 1, "needs 9 CGRAM slots"),
        ("menu.txt --panel hd44780-16x4 --rom a02", 1, "16"),
        (
            "short.txt --panel hd44780-16x1 --slots 0",
            0,
            "every screen fits",
        ),
        (
            "short.txt --panel hd44780 --rom unknown",
            0,
            "needs 3 CGRAM slots",
        ),
        (
            "short.txt --panel hd44780 --rom low",
            1,
            "a00, a02 or unknown",
        ),
        ("short.txt --rom a02", 1, "add --panel"),
    ] {
        let (code, told, errors) = run(&scratch, &format!("check {options}"));
        let told = told + &errors;
        assert!(code == status && told.contains(text), "{options}: {told}");
    }
}

#[test]
fn an_ending_that_names_another_format_is_refused() {
    let scratch = Scratch::new();
    for name in ["a.bmp", "a.JPG", "a.gif", "a.svg", "a.ttf", "a.json"] {
        let (code, _, error) = run(&scratch, &format!("build --chars A -o {name}"));
        assert!(code == 1 && error.contains("cannot be written"), "{error}");
        assert!(!scratch.path(name).exists());
    }
}

#[test]
fn the_options_of_a_size_reach_the_builder() {
    let scratch = Scratch::new();
    let (_, rust, _) = run(&scratch, "build --chars 1 --size 24 -o -");
    assert!(rust.contains("at 24 px") && rust.contains("PackedFont"));
    scratch.file("digits.txt", crate::sized::DIGITS);
    let line = "build --overrides digits.txt --size 8 --tabular --format text -o -";
    assert_eq!(run(&scratch, line).1.matches("advance 5").count(), 2);
    for axis in ["weight", "width"] {
        let (_, _, error) = run(&scratch, &format!("build --chars A --{axis} 90 -o -"));
        assert!(error.contains(&format!("no variable {axis}")), "{error}");
    }
    assert_eq!(
        run(&scratch, "build --chars A --size 9 --cell 5x8 -o -").0,
        2
    );
}

#[test]
fn check_goes_by_the_ready_made_fonts_unless_a_font_is_given() {
    let scratch = Scratch::new();
    scratch.file("menu.txt", "Жук ♥");
    scratch.file("sans.ttf", dejavu::sans::regular());
    let (code, _, warnings) = run(&scratch, "check menu.txt");
    assert_eq!(code, 0);
    assert!(
        warnings.starts_with("warning: the ready-made fonts lack U+2665 ♥;"),
        "{warnings}"
    );
    assert_eq!(run(&scratch, "check menu.txt --font sans.ttf").2, "");
}

#[test]
fn skip_rom_takes_the_panel() {
    let scratch = Scratch::new();
    let build = |panel| {
        run(
            &scratch,
            &format!("build --chars Пуск --skip-rom{panel} -o -"),
        )
    };
    assert!(build("").2.contains("other ROMs lack U+041F П"));
    let (_, font, warnings) = build(" --panel hd44780-16x2");
    assert!(font.contains('П') && warnings.is_empty(), "{warnings}");
    assert!(!build(" --panel hd44780-16x2 --rom a02").1.contains('П'));
}
