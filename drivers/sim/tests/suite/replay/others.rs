//! Captures as other people's tools and boards make them.

use dotglass_sim::{Rule, hd44780::Setup, replay::Report, st7032i};

use super::{HI, INIT, has_note, nibbles, replay, try_replay, zip};

/// The VCD of these transfers at 100 kHz and 3 ms apart. Every byte is acknowledged.
fn i2c(transfers: &[(u8, &[u8])]) -> String {
    let mut vcd = "$timescale 1 us $end $var wire 1 c SCL $end $var wire 1 d SDA $end $enddefinitions $end #0 1c 1d".to_owned();
    let mut us = 0;
    for (address, bytes) in transfers {
        let mut changes = vec!["0d", "0c"];
        for byte in [address << 1].iter().chain(*bytes) {
            for bit in (0..9).rev().map(|bit| u16::from(*byte) << 1 >> bit & 1) {
                changes.extend([["0d", "1d"][usize::from(bit)], "1c", "0c"]);
            }
        }
        us += 3000;
        for change in changes.into_iter().chain(["0d", "1c", "1d"]) {
            us += 3;
            vcd += &format!(" #{us} {change}");
        }
    }
    vcd
}

const OLED_INIT: &[u8] = &[
    0, 0xAE, 0xD5, 0x80, 0xA8, 0x3F, 0xD3, 0, 0x40, 0x8D, 0x14, 0x20, 0, 0xA1, 0xC8, 0xDA, 0x12,
    0x81, 0xCF, 0xD9, 0xF1, 0xDB, 0x40, 0xA4, 0xA6, 0xAF,
];
const OLED_DOTS: &[u8] = &[
    0x40, 0x7F, 8, 8, 8, 0x7F, 0, 0x38, 0x54, 0x54, 0x54, 0x18, 0, 0, 0, 0, 0,
];
const AIP31068: [&[u8]; 4] = [&[0x80, 0x28], &[0x80, 0x0C], &[0x80, 0x01], b"\x40Hi"];

fn is_foreign(report: &Report, addresses: &str) -> bool {
    report.writes == 0
        && report.verdict.contains("not one of our displays")
        && report.verdict.ends_with(addresses)
}

#[test]
fn a_vcd_may_have_spaces_in_its_names_and_types_beyond_verilog() {
    let vcd = nibbles(HI, 500);
    for variant in [
        vcd.replace(" RS ", " LCD RS ")
            .replace(" D4 ", " LCD  D [4] "),
        vcd.replace("wire", "logic")
            .replace("module lcd", "interface my lcd"),
        vcd.replace("$upscope", "$var realtime 64 zz now $end $upscope") + "r1.5 zz\n",
        vcd.replace(
            "$upscope",
            "$attrbegin misc 02 STD_LOGIC 1030 $end $upscope",
        ),
    ] {
        assert_eq!(replay(variant, Setup::default()).text.unwrap(), "Hi");
    }
}

#[test]
fn a_sound_file_that_cannot_be_used_is_not_called_damaged() {
    let sr = |metadata: &str| zip(&[("metadata", metadata.as_bytes())]);
    for (file, cause) in [
        (
            sr("samplerate=1 MHz\ntotal analog=1\nanalog1=A0"),
            "only analog",
        ),
        (
            sr("capturefile=logic-1\nunitsize=1\nprobe1=SDA"),
            "no samplerate",
        ),
        (
            "$timescale 1 ns $end $var real 64 a A0 $end $enddefinitions $end".into(),
            "only analog",
        ),
    ] {
        let error = try_replay(file, Setup::default(), |replay| replay)
            .unwrap_err()
            .to_string();
        assert!(
            error.contains(cause) && !error.contains("damaged"),
            "{error}"
        );
    }
}

#[test]
fn an_oled_is_not_taken_for_a_backpack_or_a_character_chip() {
    for transfers in [vec![(0x3C, OLED_INIT)], vec![(0x3C, OLED_DOTS); 8]] {
        let vcd = i2c(&transfers);
        for report in [
            replay(&vcd, Setup::default()),
            replay(&vcd, st7032i::Setup::default()),
        ] {
            assert!(is_foreign(&report, "0x3C"), "{report:?}");
        }
    }
}

#[test]
fn the_addresses_of_other_devices_are_listed() {
    let (eeprom, sensor) = ((0x50, &b"\x00\x20Hello"[..]), (0x38, &[0xAC, 0x33, 0][..]));
    let report = replay(
        i2c(&[sensor, eeprom, sensor, sensor, sensor]),
        Setup::default(),
    );
    assert!(is_foreign(&report, "0x38, 0x50"), "{report:?}");
}

#[test]
fn an_aip31068_is_found_at_any_address_and_beside_a_busier_oled() {
    for address in [0x3A, 0x3D, 0x3E, 0x3F, 0x72] {
        let mut transfers = vec![(0x3C, OLED_DOTS); 8];
        transfers.extend(AIP31068.map(|bytes| (address, bytes)));
        let report = replay(i2c(&transfers), Setup::default());
        assert!(
            report
                .bus
                .ends_with(&format!("{address:#04X}, an AiP31068")),
            "{report:?}"
        );
        assert!(report.text.as_deref() == Some("Hi") && has_note(&report, "0x3C"));
    }
}

#[test]
fn a_backpack_whose_light_is_off_is_no_aip31068() {
    let port = |nibble: u8| [nibble << 4, nibble << 4 | 4, nibble << 4];
    let bytes = [0, 12, 8, 0, 12, 0].map(port).concat();
    let report = replay(i2c(&[(0x3F, &bytes)]), Setup::default());
    assert!(report.bus.contains("PCF8574"), "{report:?}");
}

#[test]
fn pins_that_float_at_boot_are_set_apart() {
    let vcd = nibbles(&format!("CF {INIT} {HI}"), 500);
    let report = replay(&vcd, Setup::default());
    assert_eq!(
        (report.summary.rules(), report.text.as_deref()),
        (&[][..], Some("Hi"))
    );
    assert_eq!(report.boot_noise.rules()[0].first.rule, Rule::Address);
    assert_eq!(
        report.verdict,
        "the display is driven as its datasheet asks"
    );

    // An Arduino's pins start high, and it begins to initialise within a millisecond of lowering them.
    let vcd = "$timescale 1 us $end $var wire 1 r RS $end $var wire 1 e E $end \
               $var wire 4 d D [7:4] $end $enddefinitions $end #0 1r 1e b1111 d #30000 0r #30005 0e";
    let strobes = [3, 3, 3, 2, 2, 8, 0, 12, 0, 1]
        .into_iter()
        .zip((30_500..).step_by(5000));
    let strobes =
        strobes.map(|(nibble, us)| format!(" #{us} b{nibble:b} d #{} 1e #{} 0e", us + 5, us + 15));
    let report = replay(
        vcd.to_owned() + &String::from_iter(strobes),
        Setup::default(),
    );
    assert_eq!(
        (report.summary.rules(), report.boot_noise.rules().len()),
        (&[][..], 2)
    );

    // The same fault after the initialisation is the firmware's, as is one in its first command.
    let report = replay(
        nibbles(&format!("{INIT} CF CF {HI}"), 500),
        Setup::default(),
    );
    assert!(report.boot_noise.rules().is_empty() && report.verdict.ends_with("(Address)"));
    let report = replay(nibbles(&format!("{INIT} {HI}"), 200), Setup::default());
    assert!(report.boot_noise.rules().is_empty() && report.verdict.contains("timing (Pulse)"));
}
