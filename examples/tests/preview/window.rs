//! The SDL window.

use std::{
    process::{Child, Command, Stdio},
    sync::Mutex,
    thread::{self, sleep},
    time::Duration,
};

use dotglass::graphic::TestPattern;
use dotglass_sim::{Module, Preview, Show};
use embedded_graphics::prelude::*;

use super::{Desk, Run, live::light_up_on_a_key};

/// Of the yellow-green glass: blue, green and red, as the X server has them.
const GROUND: [u8; 3] = [46, 198, 164];
const INK: [u8; 3] = [15, 35, 22];

/// Only one window can have the keyboard.
static X_SERVER: Mutex<()> = Mutex::new(());

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_it_points_to_the_terminal() {
    let desk = Desk::new();
    let run = Run::of(
        desk.command()
            .env_remove("DISPLAY")
            .env("SDL_VIDEODRIVER", "offscreen"),
    );
    assert!(
        !run.ok && run.err.contains("no display") && run.err.contains("terminal preview"),
        "{}",
        run.err
    );
}

/// Closes the window if the test fails.
struct Demo(Child);

impl Drop for Demo {
    fn drop(&mut self) {
        _ = self.0.kill();
    }
}

fn tool(name: &str, arguments: &[&str]) -> Vec<u8> {
    Command::new(name).args(arguments).output().unwrap().stdout
}

fn eventually<T>(what: &str, mut check: impl FnMut() -> Option<T>) -> T {
    let attempt = |_| {
        check().or_else(|| {
            sleep(Duration::from_millis(100));
            None
        })
    };
    (0..600)
        .find_map(attempt)
        .unwrap_or_else(|| panic!("gave up waiting for {what}"))
}

/// The window, once it has many pixels of this colour. SDL may replace its first one.
fn window_showing(color: [u8; 3]) -> String {
    eventually("the window", || {
        let found = tool(
            "xdotool",
            &["search", "--onlyvisible", "--name", "^dotglass$"],
        );
        let window = String::from_utf8(found).ok()?.lines().next()?.to_owned();
        let dump = tool("xwd", &["-silent", "-id", &window]);
        (dump.windows(3).filter(|bytes| *bytes == color).count() > 1000).then_some(window)
    })
}

fn press(window: &str, keys: &[&str]) {
    tool(
        "xdotool",
        &[&["windowfocus", "--sync", window, "key"], keys].concat(),
    );
}

/// Whether the X server shows the first panel with the test pattern, pixel for pixel.
fn shows_test_pattern(window: &str) -> bool {
    let mut preview = Preview::new(Module::MC144032C);
    TestPattern.draw(&mut preview).unwrap();
    preview.flush().unwrap();
    let expected = Module::MC144032C.paint(&preview.glass());

    let dump = tool("xwd", &["-silent", "-id", window]);
    let field = |index: usize| {
        dump.as_chunks()
            .0
            .get(index)
            .map_or(0, |&bytes| u32::from_be_bytes(bytes) as usize)
    };
    let (start, pixel_bytes, line_bytes) = (field(0) + 12 * field(19), field(11) / 8, field(12));
    expected.bounding_box().points().all(|at| {
        let (color, offset) = (
            expected.get_pixel(at),
            start + (at.y as usize + 30) * line_bytes + (at.x as usize + 16) * pixel_bytes,
        );
        dump.get(offset..offset + 3) == Some(&[color.b(), color.g(), color.r()])
    })
}

#[test]
#[ignore = "needs an X server of its own, xdotool and xwd; .ci/run has them"]
fn the_window_follows_its_keys() {
    let _alone = X_SERVER.lock();
    let desk = Desk::new();
    let mut demo = Demo(desk.command().stdout(Stdio::null()).spawn().unwrap());
    let window = window_showing(GROUND);
    assert!(!shows_test_pattern(&window));
    let press = |keys: &[&str]| press(&window, keys);
    press(&["n", "n"]);
    eventually("the test pattern", || {
        shows_test_pattern(&window).then_some(())
    });

    let screenshot = |number: u8| {
        press(&["s"]);
        eventually("a screenshot", || {
            image::open(desk.path().join(format!("dotglass-{number}.png"))).ok()
        })
    };
    assert!(screenshot(1) != screenshot(2), "the wave stands still");
    press(&["space"]);
    screenshot(3);
    assert!(screenshot(4) == screenshot(5), "the pause does not hold");

    press(&["q"]);
    assert!(eventually("the end", || demo.0.try_wait().unwrap()).success());
}

#[test]
#[ignore = "needs an X server of its own, xdotool and xwd; .ci/run has them"]
fn an_application_gets_its_key_and_shows_its_flush() {
    let _alone = X_SERVER.lock();
    thread::scope(|scope| {
        scope.spawn(|| {
            press(&window_showing(GROUND), &["Right"]);
            press(&window_showing(INK), &["Escape"]);
        });
        light_up_on_a_key(Show::window());
    });
}
