//! A user's crate, outside the checkout, that depends on all three of ours.

use std::{path::Path, process::Command};

use super::{Desk, Run};

const BUILD: &str = r#"
fn main() -> Result<(), dotglass_fonts::Error> {
    dotglass_fonts::Builder::new().chars("Ш").generate("font.rs")
}
"#;

const MAIN: &str = r#"
use dotglass::{St7032i, Supply, st7032i::Panel};

include!(concat!(env!("OUT_DIR"), "/font.rs"));

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let chip = dotglass_sim::Emulator::st7032i(Default::default());
    let mut lcd = St7032i::new(chip.i2c(400_000), Panel::WO1602I, Supply::ThreeVolts);
    lcd.init(&mut chip.delay())?;
    lcd.set_font(&FONT);
    lcd.print("Ш");
    lcd.flush(&mut chip.delay())?;
    assert_eq!(chip.violations(), []);
    print!("{}", chip.glass());
    Ok(())
}
"#;

#[test]
fn it_generates_a_font_and_shows_it_on_the_glass() {
    let (desk, root) = (
        Desk::new(),
        Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap(),
    );
    let [drivers, sim, fonts] =
        ["drivers", "drivers/sim", "fonts-tool"].map(|folder| root.join(folder));
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2024'\n[workspace]\n[profile.dev]\ndebug = false\n\
         [dependencies]\ndotglass.path = {drivers:?}\n\
         dotglass-sim = {{ path = {sim:?}, default-features = false }}\n\
         [build-dependencies]\ndotglass-fonts = {{ path = {fonts:?}, default-features = false }}\n"
    );
    desk.write("Cargo.toml", manifest);
    desk.write("Cargo.lock", include_str!("../../../Cargo.lock"));
    desk.write("build.rs", BUILD);
    desk.write("src/main.rs", MAIN);

    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("outside");
    let run = Run::of(
        Command::new(env!("CARGO"))
            .current_dir(desk.path())
            .args(["run", "--offline", "--target-dir"])
            .arg(target),
    );
    assert!(run.ok, "{}", run.err);
    let cell: Vec<&str> = run
        .out
        .lines()
        .map(|row| row.trim_end_matches('.'))
        .take(8)
        .collect();
    assert_eq!(
        cell,
        [
            "#.#.#", "#.#.#", "#.#.#", "#.#.#", "#.#.#", "#.#.#", "#####", ""
        ]
    );
    assert!(!desk.read("Cargo.lock").contains("\"clap\""));
}
