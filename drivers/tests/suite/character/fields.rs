//! Widths, fields and the marquee.

use std::fmt::Write;

use dotglass::character::Field;

use super::{canvas, text, written};

#[test]
fn a_width_is_the_cells_that_print_takes() {
    for line in [
        "",
        "abc",
        "バッテリー",
        "e\u{301}x\u{301}\u{200D}",
        "カ\u{3099}",
        "中🔋",
    ] {
        let canvas = written(8, line);
        assert_eq!(canvas.text_width(line), canvas.cursor().0.into(), "{line}");
    }
    assert_eq!(canvas(8, 1, 8).text_width("ab\r\nthe longest line\nc"), 16);
}

#[test]
fn a_field_is_aligned_and_leaves_no_tail() {
    for (field, expected) in [
        (Field::left(2, 0, 7), "<<12 V   >>"),
        (Field::center(2, 0, 7), "<< 12 V  >>"),
        (Field::right(2, 0, 7), "<<   12 V>>"),
    ] {
        let (mut canvas, volts) = (written(8, "<<1234567>>"), 12);
        write!(canvas.field(field), "{volts} V").unwrap();
        assert_eq!(
            (text(&canvas).as_str(), canvas.cursor()),
            (expected, (11, 0))
        );
        ufmt::uwrite!(canvas.field(field), "{} V", volts).unwrap();
        assert_eq!(text(&canvas), expected);
    }
}

#[test]
fn a_wide_label_leaves_its_value_whole() {
    let mut canvas = canvas(16, 2, 8);
    canvas.field(Field::right(12, 0, 4)).print("100%");
    canvas.field(Field::left(0, 0, 12)).print("バッテリー");
    assert_eq!(text(&canvas), "ハﾞッテリー      100%");
}

#[test]
fn a_number_is_never_cut_into_another() {
    for (value, expected, clipped) in [
        ("12345", "####", 1),
        ("-12.5", "-###", 1),
        ("1234%", "1234", 1),
        ("1234.5", "####", 2),
        ("1234,567", "####", 4),
        ("T 12:30", "T ##", 3),
        ("1234. 5", "1234", 3),
        ("1234%5", "1234", 2),
        ("Room 12", "Room", 3),
        ("abcガ1", " abc", 2),
    ] {
        let mut canvas = canvas(16, 2, 8);
        let printed = canvas.field(Field::right(0, 0, 4)).print(value);
        assert_eq!(
            (text(&canvas).as_str(), printed.clipped()),
            (expected, clipped)
        );
    }
}

#[test]
fn a_power_is_never_cut_to_its_base_but_a_unit_may_be() {
    for (value, shown) in [("110³", "###"), ("9 m²", "9 m")] {
        let mut canvas = canvas(16, 2, 8);
        canvas.field(Field::left(0, 0, 3)).print(value);
        assert_eq!(text(&canvas).trim_end(), shown);
    }
}

#[test]
fn big_digits_are_never_cut_into_another_number() {
    for (width, value) in [(7, "21.5"), (15, "12:34:56")] {
        let mut canvas = canvas(16, 2, 8);
        canvas.big_digits(Field::left(0, 0, width)).print(value);
        let marks = "#".repeat(width.into());
        assert_eq!(text(&canvas), format!("{marks}\n{marks}"));
    }
}

#[test]
fn a_field_ends_at_the_edge_of_the_panel() {
    let mut canvas = canvas(8, 2, 8);
    canvas.field(Field::right(4, 0, 200)).print("ok");
    for (column, line, width) in [
        (8, 0, 4),
        (0, 2, 4),
        (255, 255, 255),
        (0, 255, 255),
        (3, 1, 0),
    ] {
        let field = Field::center(column, line, width);
        assert_eq!(canvas.field(field).print("no").clipped(), 2);
        canvas.big_digits(field).print("12");
        canvas.marquee(field, "a text that is long", u32::MAX);
        canvas.bar(field, 1, 2);
    }
    assert_eq!(text(&canvas), "      ok");
}

#[test]
fn a_marquee_loops_in_its_field_alone() {
    let mut canvas = written(8, "[    ]\nstill");
    let steps = [0, 1, 4, 7, 9, 10].map(|step| {
        canvas.marquee(Field::left(1, 0, 4), "abcdef", step);
        text(&canvas).replace("\nstill", "")
    });
    assert_eq!(
        steps,
        ["[abcd]", "[bcde]", "[ef  ]", "[  ab]", "[abcd]", "[bcde]"]
    );
    canvas.marquee(Field::right(1, 0, 4), "abc", 2);
    assert_eq!(text(&canvas), "[ abc]\nstill");
}
