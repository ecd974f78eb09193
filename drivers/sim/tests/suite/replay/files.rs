//! Channel names, and files that are odd or damaged.

use dotglass_sim::{hd44780::Setup, replay::Replay};

use super::{HI, nibbles, replay, sampled, try_replay, zip};

fn error(file: impl AsRef<[u8]>, options: fn(Replay) -> Replay) -> String {
    try_replay(file, Setup::default(), options)
        .unwrap_err()
        .to_string()
}

#[test]
fn a_vcd_may_be_saved_and_named_in_many_ways() {
    let vcd = nibbles(HI, 500);
    for variant in [
        vcd.replace(" RS ", " lcd_rs ")
            .replace(" E ", " En ")
            .replace(" D4 ", " db4 "),
        vcd.replace('\n', "\r\n"),
        vcd.replace('\n', " ").trim_end().to_owned(),
        format!("\u{FEFF}{vcd}"),
        format!("META samplerate: 1000000000\n{vcd}"),
    ] {
        assert_eq!(replay(variant, Setup::default()).text.unwrap(), "Hi");
    }
}

#[test]
fn an_analysers_own_names_need_a_map() {
    let vcd = nibbles(HI, 500)
        .replace(" RS ", " D0 ")
        .replace(" E ", " D1 ");
    let vcd = vcd.replace(
        "$upscope",
        "$var wire 1 y D2 $end $var wire 1 z D3 $end $upscope",
    );
    let channels = "the file has D4, D5, D6, D7, D0, D1, D2, D3";
    assert_eq!(
        error(&vcd, |replay| replay),
        format!("there is no channel for RS, E; {channels}")
    );
    assert_eq!(
        error(&vcd, |replay| replay.with_channel("E", "D9")),
        format!("there is no channel for E=D9; {channels}")
    );
    assert!(
        error(&vcd, |replay| replay.with_channel("Q", "D0"))
            .starts_with("this chip has no signal Q; it has D0")
    );
    let mapped = |replay: Replay| replay.with_channel("rs", "d0").with_channel("E", "D1");
    let (report, _) = try_replay(&vcd, Setup::default(), mapped).unwrap();
    assert_eq!(
        (&*report.bus, report.text.as_deref()),
        ("4-bit (RS=D0 E=D1 D4 D5 D6 D7)", Some("Hi"))
    );
}

#[test]
fn a_channels_name_cannot_flood_or_steer_the_terminal() {
    let name = format!("\u{1B}{}", "x".repeat(100));
    let metadata = format!("capturefile=logic-1\nunitsize=1\nsamplerate=1\nprobe1={name}");
    let sr = zip(&[("metadata", metadata.as_bytes()), ("logic-1", &[0])]);
    let vcd = format!("$timescale 1 ns $end $var wire 1 a {name} $end $enddefinitions $end");
    for file in [sr, vcd.into()] {
        let error = error(file, |replay| replay);
        let listed = format!("the file has {}", "x".repeat(64));
        assert!(error.ends_with(&listed), "{error:?}");
    }
}

#[test]
fn a_damaged_file_gets_its_cause() {
    let vcd = nibbles(HI, 500);
    let sr = |metadata: &str, member: &str| {
        let metadata =
            format!("capturefile=logic-1\nunitsize=2\nprobe1=SDA\nprobe2=SCL\n{metadata}");
        zip(&[("metadata", metadata.as_bytes()), (member, &[0; 3])])
    };
    let cases: [(Vec<u8>, &str); 13] = [
        (vec![], "empty"),
        (b"time,RS,E\n".into(), "neither"),
        (zip(&[("other", b"")]), "neither"),
        (sr("", "logic-1-1"), "no samplerate"),
        (
            sr("samplerate=0 Hz", "logic-1-1"),
            "sample rate is \"0 Hz\"",
        ),
        (sr("samplerate=1 MHz", "logic-1-2"), "logic-1-1"),
        (sr("samplerate=1 MHz", "logic-1"), "within a sample"),
        (vcd[..90].into(), "cut short"),
        (
            vcd.replace("$timescale 1 ns $end", "").into(),
            "no $timescale",
        ),
        (format!("{vcd}#5\n").into(), "backward"),
        (format!("{vcd}#{}\n", u64::MAX).into(), "centuries"),
        (
            format!("{vcd}$comment {}", "a".repeat(70_000)).into(),
            "64 KiB",
        ),
        (
            vcd.replace("wire 1", "wire 4000000000").into(),
            "over 1024 channels",
        ),
    ];
    for (file, cause) in cases {
        let error = error(file, |replay| replay);
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len((4 << 30) + 1).unwrap();
    assert!(
        Replay::open(file.path())
            .unwrap_err()
            .to_string()
            .contains("the limit is 4 GiB")
    );
}

#[test]
fn no_cut_or_changed_byte_causes_a_panic_or_a_wrong_sr_reading() {
    let vcd = nibbles(HI, 50_000);
    let (sr, mut random) = (sampled(&vcd, 400), fastrand::Rng::with_seed(1));
    for file in [vcd.as_bytes(), &sr].repeat(150) {
        let mut changed = file.to_vec();
        changed[random.usize(..file.len())] = random.u8(..);
        for broken in [&changed, &file[..random.usize(..file.len())]] {
            if let (Ok((report, _)), true) = (
                try_replay(broken, Setup::default(), |replay| replay),
                file == sr,
            ) {
                assert_eq!(report.text.unwrap(), "Hi");
            }
        }
    }
}
