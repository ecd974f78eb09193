//! No violation is reported that the samples cannot show.

use dotglass_sim::{Rule, hd44780::Setup, replay::Report};

use super::{HI, INIT, has_note, nibbles, replay, sampled};

fn rules(report: &Report) -> Vec<Rule> {
    report
        .summary
        .rules()
        .iter()
        .map(|broken| broken.first.rule)
        .collect()
}

fn at(khz: u64, text: &str, pulse: u32) -> Report {
    replay(sampled(&nibbles(text, pulse), khz), Setup::default())
}

#[test]
fn a_short_pulse_is_reported_only_where_the_samples_prove_it() {
    for (khz, pulse, broken, is_unjudged) in [
        (24_000, 500, vec![], false),
        (24_000, 230, vec![], true),
        (24_000, 160, vec![Rule::Pulse], false),
        (24_000, 215, vec![], true),
        (4_000, 400, vec![], true),
    ] {
        let report = at(khz, HI, pulse);
        assert_eq!(
            (rules(&report), report.text.as_deref()),
            (broken, Some("Hi")),
            "{pulse}"
        );
        assert_eq!(has_note(&report, "too coarse"), is_unjudged, "{pulse}");
    }
    assert_eq!(
        rules(&replay(nibbles(HI, 229), Setup::default())),
        [Rule::Pulse]
    );
}

#[test]
fn missed_pulses_are_not_held_against_the_firmware() {
    let report = at(1000, &format!("{INIT} {HI} {HI} {HI}"), 500);
    assert_ne!(report.text.as_deref(), Some("Hi"));
    assert_eq!(rules(&report), []);
    assert!(has_note(&report, "sample faster"));
}

#[test]
fn a_coarse_capture_still_shows_a_long_wait_that_was_missed() {
    let vcd = nibbles(&format!("{INIT} {HI}"), 9000);
    let report = replay(
        sampled(&vcd, 400),
        Setup::default().with_oscillator_khz(122).lenient(),
    );
    assert_eq!(
        (rules(&report), report.text.as_deref()),
        (vec![Rule::Busy], Some("Hi"))
    );
}

#[test]
fn a_vcd_with_no_rate_is_as_coarse_as_its_times() {
    let header = "$timescale 1ns $end $var wire 1 r rs $end $var wire 1 e en $end \
                  $var wire 4 d db [7:4] $end $enddefinitions $end #0 1r 0e b0 d ";
    // The data changes with E, which would break the hold time if these times were exact.
    let vcd = format!("{header} #1000 1e b100 d #3000 0e b1 d #5000 1e #7000 0e b0 d");
    let report = replay(vcd, Setup::default());
    assert_eq!(
        (rules(&report), report.text.as_deref()),
        (vec![], Some("A"))
    );
    assert!(has_note(&report, "samples 1000 ns apart"));
}
