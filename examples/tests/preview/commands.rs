//! The demo, `text`, and the outputs.

use super::Desk;

/// Ten letters that the ROM lacks.
const TOO_MANY: &str = "бвгджзиклм";

#[test]
fn the_demo_shows_three_panels_plainly_within_80_columns() {
    let desk = Desk::new();
    let run = desk.run(&["--png", "demo.png"]);
    assert!(run.ok && run.err.is_empty(), "{}", run.err);
    assert!(
        ["ST7920", "SED1520", "ST7032i"]
            .iter()
            .all(|name| run.out.contains(name))
    );
    assert!(
        run.out
            .lines()
            .all(|line| line.chars().count() <= 80 && !line.contains('\x1b'))
    );
    assert_eq!(
        image::open(desk.path().join("demo.png")).unwrap().width(),
        936
    );
}

#[test]
fn the_trace_has_init_and_then_each_frame() {
    let desk = Desk::new();
    assert!(
        desk.run(&["text", "--trace", "trace.txt", "12\nЖ", "13\nЖ", "13\r\nЖ"])
            .ok
    );
    let trace = desk.read("trace.txt");
    assert_eq!(
        desk.run(&["text", "--trace", "-", "12\nЖ", "13\nЖ", "13\nЖ"])
            .out,
        trace
    );
    let untimed = |line: &str| match line.split_once(' ').unwrap() {
        ("frame", _) => line.to_owned(),
        (ns, rest) => ns.parse::<u64>().map(|_| rest.to_owned()).unwrap(),
    };
    let lines = trace.lines().map(untimed).collect::<Vec<_>>().join(", ");
    assert!(lines.starts_with("1 C 38, 1 C 39"), "{lines}");
    assert!(
        lines.ends_with("1 C C0, 1 D 00, frame 2, 1 C 81, 1 D 33, frame 3"),
        "{lines}"
    );
}

#[test]
fn the_font_covers_its_four_sets() {
    let letters = ('À'..='ſ')
        .chain('Α'..='Ρ')
        .chain('ά'..='ώ')
        .chain('Ѐ'..='џ');
    let screens: Vec<String> = letters.map(String::from).collect();
    let run = super::Run::of(Desk::new().command().arg("text").args(screens));
    assert!(run.ok && run.err.is_empty(), "{}", run.err);
}

#[test]
fn too_many_glyphs_fail_unless_approximated() {
    let desk = Desk::new();
    let strict = desk.run(&["text", "--trace", "trace.txt", "ok", TOO_MANY]);
    assert!(
        !strict.ok
            && strict
                .err
                .contains("frame 2: the picture needs 10 CGRAM slots")
            && strict.err.contains("--approximate")
    );
    assert!(desk.read("trace.txt").ends_with("D 6B\nframe 2\n"));
    let lenient = desk.run(&["text", "--approximate", TOO_MANY]);
    assert_eq!(
        (lenient.ok, &*lenient.err),
        (true, "warning: frame 1: cells approximated: 2\n")
    );
}

#[test]
fn readable_shows_in_capitals_what_does_not_fit() {
    let desk = Desk::new();
    let run = desk.run(&["text", "--readable", "Температура воды\nслишком высокая"]);
    let capitals = desk.run(&["text", "ТЕМПЕРАТУРА ВОДЫ\nСЛИШКОМ ВЫСОКАЯ"]);
    assert_eq!((run.ok, &run.out), (true, &capitals.out));
    assert_eq!(run.err, "note: frame 1: in capitals\n");
    assert!(!desk.run(&["text", "--readable", "--approximate", "a"]).ok);
}

#[test]
fn what_text_cannot_show_is_a_warning() {
    let run = Desk::new().run(&["text", "中 and a line that is too long"]);
    assert!(
        run.ok
            && run.err.contains("no glyph for ['中']")
            && run.err.contains("clipped beyond 16x2: 13"),
        "{}",
        run.err
    );
}

#[test]
fn an_output_never_replaces_a_frame_or_the_other_output() {
    let desk = Desk::new();
    desk.write("a.bmp", "first");
    desk.write("b", "second");
    for outputs in [
        ["--png", "a.bmp", "--trace", "t"],
        ["--png", "p", "--trace", "./b"],
        ["--png", "x", "--trace", "x"],
    ] {
        let run = desk.run(&[&["show", "--panel", "st7920", "b"], &outputs[..]].concat());
        assert!(
            !run.ok && run.err.contains("a name of its own"),
            "{}",
            run.err
        );
    }
    assert_eq!([desk.read("a.bmp"), desk.read("b")], ["first", "second"]);
    assert!(
        desk.run(&["text", "--png", "no/folder.png", "x"])
            .err
            .starts_with("error: cannot write no/folder.png")
    );
}

#[test]
fn a_panel_may_have_another_size() {
    let desk = Desk::new();
    let bmp = concat!(env!("CARGO_MANIFEST_DIR"), "/../assets/icons/battery.bmp");
    let frame = |arguments: &[&str]| {
        let out = desk.run(arguments).out;
        (
            out.lines().nth(1).unwrap().matches('─').count(),
            out.lines().count() - 3,
        )
    };
    assert_eq!(frame(&["show", "--panel", "st7920-128x64", bmp]), (64, 16));
    assert_eq!(frame(&["text", "--panel", "st7032i-20x2", "a"]), (60, 4));
    assert!(
        desk.run(&["show", "--panel", "sed1520-99x32", bmp])
            .err
            .contains("120, 122 or 160")
    );
    assert!(
        desk.run(&["text", "--panel", "st7920", "a"])
            .err
            .contains("character display")
    );
}

#[test]
fn an_hd44780_takes_text_and_pictures_on_each_rom() {
    let desk = Desk::new();
    let writes = |options: &[&str], screen| {
        let run = desk.run(&[&["text", "--trace", "-"], options, &[screen]].concat());
        assert!(run.ok && run.err.is_empty(), "{}", run.err);
        let lines = run
            .out
            .lines()
            .skip_while(|line| *line != "frame 1")
            .skip(1);
        Vec::from_iter(lines.map(|line| line[line.len() - 4..].replace(' ', ""))).join(" ")
    };
    assert_eq!(writes(&["--panel", "hd44780-20x4"], "\n\n\nä"), "CD4 DE1");
    assert_eq!(
        writes(&["--panel", "hd44780-16x2", "--rom", "a02"], "\nЖ"),
        "CC0 D82"
    );
    assert_eq!(
        writes(&["--panel", "hd44780-16x1"], "       ab"),
        "C87 D61 CC0 D62"
    );

    let battery = concat!(env!("CARGO_MANIFEST_DIR"), "/../assets/icons/battery.bmp");
    let run = desk.run(&["show", "--panel", "hd44780-20x4", battery]);
    assert!(run.ok && run.out.starts_with("frame 1: "), "{}", run.err);
    let run = desk.run(&["text", "--rom", "a02", "Hello"]);
    assert!(!run.ok && run.err.contains("only an HD44780"));
}

#[test]
fn text_takes_a_users_own_font() {
    let desk = Desk::new();
    let art = "#####\n#...#\n#....\n#....\n#....\n#....\n#....\n.....\n";
    desk.write("mine.txt", format!("dotglass-glyphs 1\n\nU+0416\n{art}"));
    desk.write(
        "mine.bdf",
        "STARTFONT 2.1\nFONT mine\nSIZE 8 75 75\nFONTBOUNDINGBOX 5 8 0 -1\nCHARS 1\n\
         STARTCHAR zhe\nENCODING 1046\nDWIDTH 5 0\nBBX 5 8 0 -1\nBITMAP\n\
         F8\n88\n80\n80\n80\n80\n80\n00\nENDCHAR\nENDFONT\n",
    );
    for font in ["mine.txt", "mine.bdf"] {
        let run = desk.run(&["text", "--font", font, "--trace", "-", "ЖЯ"]);
        let data = Vec::from_iter(
            run.out
                .lines()
                .filter_map(|line| Some(line.split_once(" D ")?.1)),
        );
        assert!(
            data.join(" ").contains("1F 11 10 10 10 10 10 00"),
            "{font}: {}",
            run.err
        );
        assert!(
            run.ok && run.err.contains("no glyph for ['Я']"),
            "{}",
            run.err
        );
    }
    for (arguments, cause) in [
        (&["--font", "lost.ttf"][..], "lost.ttf"),
        (&["--font", "font.rs"], "made from"),
        (
            &["--font", "mine.txt", "--trace", "mine.txt"],
            "a name of its own",
        ),
    ] {
        let run = desk.run(&[&["text", "a"], arguments].concat());
        assert!(!run.ok && run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn the_default_font_has_the_signs_that_a_rom_lacks() {
    let run = Desk::new().run(&["text", "--panel", "hd44780", "\\~©¿½"]);
    assert!(run.ok && run.err.is_empty(), "{}", run.err);
}
