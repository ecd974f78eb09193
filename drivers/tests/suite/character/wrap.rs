//! Word wrap and the console.

use std::fmt::Write;

use fastrand::Rng;

use super::{canvas, text, written};

fn pages(columns: u8, lines: u8, mut rest: &str) -> Vec<String> {
    let mut pages = Vec::new();
    while !rest.is_empty() {
        let mut canvas = canvas(columns, lines, 8);
        let before = rest.len();
        rest = canvas.print_wrapped(rest);
        assert!(rest.len() < before, "no progress at {rest:?}");
        pages.push(text(&canvas));
    }
    pages
}

#[test]
fn lines_break_where_a_reader_expects() {
    let cases: [(&str, &[&str]); 9] = [
        ("one two three four five", &["one two\nthree", "four\nfive"]),
        ("exactly8   12345678 x", &["exactly8\n12345678", "x"]),
        ("a longerthanaline", &["a\nlongerth", "analine"]),
        ("self-testing", &["self-\ntesting"]),
        ("it is -125", &["it is\n-125"]),
        ("it's 25\u{A0}kg", &["it's\n25 kg"]),
        ("12345678\r\nb\nc", &["12345678\nb", "c"]),
        ("a\n\nb", &["a", "b"]),
        ("アイウエオカキガ", &["アイウエオカキ\nカﾞ"]),
    ];
    for (from, expected) in cases {
        assert_eq!(pages(8, 2, from), expected);
    }
}

#[test]
fn pages_lose_nothing_and_the_console_agrees_with_them() {
    let mut random = Rng::with_seed(1);
    for _ in 0..500 {
        let (columns, lines) = (random.u8(1..=20), random.u8(1..=4));
        let word = |_| String::from_iter((0..random.u8(1..12)).map(|_| random.char('б'..='д')));
        let whole = Vec::from_iter((0..8).map(word)).join(" ");
        let all = pages(columns, lines, &whole).join("\n");
        assert_eq!(all.replace([' ', '\n'], ""), whole.replace(' ', ""));

        let mut canvas = canvas(columns, lines, 8);
        whole
            .chars()
            .try_for_each(|one| canvas.console().write_char(one))
            .unwrap();
        assert!(all.ends_with(&text(&canvas)), "{all}\n\n{}", text(&canvas));
    }
}

#[test]
fn the_console_scrolls_only_when_it_has_more_to_show() {
    let mut canvas = canvas(8, 2, 8);
    let screens = [1, 2, 3].map(|step| {
        ufmt::uwriteln!(canvas.console(), "step {}", step).unwrap();
        text(&canvas)
    });
    assert_eq!(screens, ["step 1", "step 1\nstep 2", "step 2\nstep 3"]);
    canvas.console().print("\n10%\r20%");
    assert_eq!(text(&canvas), "\n20%");
}

#[test]
fn a_cursor_anywhere_is_no_harm() {
    for (column, line) in [(255, 255), (255, 0), (0, 255), (16, 1), (17, 1)] {
        let mut canvas = written(8, "old");
        canvas.set_cursor(column, line);
        canvas.clone().print_wrapped("ガ new\n");
        canvas.console().print("new");
        assert!(text(&canvas).ends_with("new"), "{column}, {line}");
    }
    assert_eq!(canvas(1, 1, 8).console().print("ガ").clipped(), 1);
}
