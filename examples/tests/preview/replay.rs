//! The command `replay`.

use dotglass::{St7032i, Supply, st7032i::Panel};
use dotglass_sim::Emulator;

use super::Desk;

/// A desk with `hello.vcd`, from a driver that takes its 400 kHz bus for one of 100 kHz, and the
/// trace of a chip that keeps up.
fn hurried() -> (Desk, String) {
    let chip = Emulator::st7032i(dotglass_sim::st7032i::Setup::default().lenient());
    let mut lcd =
        St7032i::new(chip.i2c(400_000), Panel::WO1602I, Supply::ThreeVolts).with_clock_hz(100_000);
    lcd.print("Hello\n21°C");
    let desk = Desk::new();
    desk.write(
        "hello.vcd",
        chip.record(|| lcd.init(&mut chip.delay())).1.to_string(),
    );
    (desk, chip.take_trace().to_string())
}

#[test]
fn it_prints_the_glass_the_lines_and_the_broken_rules() {
    let (desk, trace) = hurried();
    let replay = |options: &[&str]| {
        desk.run(&[&["replay", "--panel", "st7032i", "hello.vcd"], options].concat())
    };
    let run = replay(&["--trace", "t.txt", "--png", "p.png"]);
    assert!(
        run.ok && run.out.contains("┘\nHello\n21°C\n\nbroken rules:\nBusy: "),
        "{}",
        run.out
    );
    assert!(
        run.out
            .starts_with("verdict: the commands are right, but not all their timing (Busy)")
    );
    assert!(run.out.contains(" µs short") && !run.out.contains("000 ns"));
    assert_eq!(
        (desk.read("t.txt"), replay(&["--trace", "-"]).out),
        (trace.clone(), trace)
    );
    assert!(image::open(desk.path().join("p.png")).is_ok());
    assert!(!replay(&["--strict"]).out.contains("Hello"));
    assert!(
        replay(&["--strict", "--trace", "-"])
            .out
            .contains("dropped")
    );
}

#[test]
fn an_error_names_its_cause_and_spares_the_files() {
    let (desk, _) = hurried();
    desk.write("t.txt", "mine");
    for (arguments, cause) in [
        (
            "--panel sed1520 hello.vcd --trace t.txt",
            "the file has SCL, SDA; name them with --channel",
        ),
        (
            "--panel st7032i hello.vcd --channel SDA=D0",
            "no channel for SDA=D0",
        ),
        ("--panel st7032i lost.sr", "lost.sr: "),
        (
            "--panel st7032i hello.vcd --png hello.vcd",
            "a name of its own",
        ),
        ("--panel hd44780-40x4 hello.vcd", "up to 40x2 or 20x4"),
    ] {
        let run = desk.run(&Vec::from_iter(
            ["replay"].into_iter().chain(arguments.split(' ')),
        ));
        assert!(!run.ok && run.err.contains(cause), "{}", run.err);
    }
    assert_eq!(desk.read("t.txt"), "mine");
}
