//! Times the builder, from the font's bytes to finished glyphs.
//!
//! ```text
//! cargo bench -p dotglass-fonts --bench speed [-- CJK_FONT]
//! cargo bench -p dotglass-fonts --bench speed --profile dev \
//!     --config profile.dev.opt-level=0 --config profile.dev.package.dotglass-fonts.opt-level=0
//! ```
//!
//! The second is the speed of a build script, which Cargo does not optimise.

use std::{
    error::Error,
    fs,
    time::{Duration, Instant},
};

use dotglass_fonts::Builder;

const RUNS: usize = 5;
const KANJI: &str = "温度湿気電源設定警告時間圧力速開始停止中";

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(font) = std::env::args()
        .skip(1)
        .find(|argument| argument != "--bench")
    {
        let kanji = Builder::new().font(font).chars(KANJI);
        time("CJK, 5x8", &kanji)?;
        time("CJK, 16x16", &kanji.cell(16, 16))?;
        println!("peak memory: {}", peak_memory().unwrap_or("unknown".into()));
    }

    let everyday = ('!'..='~').chain('À'..='ġ').chain('А'..='я');
    let everyday = Builder::new().chars(&everyday.collect::<String>());
    time("DejaVu, everyday letters, 5x8", &everyday)?;
    time(
        "DejaVu, everyday letters, 24 px",
        &everyday.clone().size(24),
    )?;
    time("DejaVu, everyday letters, 16x16", &everyday.cell(16, 16))?;

    // Every tenth of the same letters, so that both sets are equally hard to draw.
    let face = ttf_parser::Face::parse(dejavu::sans::regular(), 0)?;
    let letters = ('!'..).filter(|&c| c.is_alphabetic() && face.glyph_index(c).is_some());
    let letters: Vec<char> = letters.take(2560).collect();
    for step in [10, 1] {
        let chars: String = letters.iter().step_by(step).collect();
        time("DejaVu, all scripts, 5x8", &Builder::new().chars(&chars))?;
    }
    Ok(())
}

/// Prints the median of a few runs.
fn time(name: &str, builder: &Builder) -> Result<(), Box<dyn Error>> {
    let (mut times, mut count) = ([Duration::ZERO; RUNS], 0);
    for time in &mut times {
        let start = Instant::now();
        count = builder.build()?.chars().len();
        *time = start.elapsed();
    }
    times.sort();
    println!(
        "{name:32} {count:5} glyphs {:8.3} s",
        times[RUNS / 2].as_secs_f64()
    );
    Ok(())
}

/// Only Linux tells.
fn peak_memory() -> Option<String> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim().into())
}
