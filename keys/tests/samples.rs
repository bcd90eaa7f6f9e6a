//! What a released device stored and sent, read by today's code.

use std::path::PathBuf;

use mumhors_keys::{StreamCheck, Totals, Verification};
use mumhors_scheme::{Blake2s, Eeprom, RowStore};

#[allow(dead_code, unreachable_pub, reason = "no firmware needs all of it")]
mod uno {
    include!("../../tests/samples/device-v1-used-uno/mumhors_key.rs");
}

fn sample(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "../tests/samples", name].iter().collect()
}

/// The totals of each part, which are verified one after the other with one state.
fn check(folder: &str, parts: &[&[u8]], reset_every: u64) -> Vec<Totals> {
    let (dir, public) = (tempfile::tempdir().unwrap(), sample(folder).join("device.public"));
    let (mut verification, state) = (Verification::new(&public), dir.path().join("state"));
    verification.state = Some(&state);
    let totals = |part: &&[u8]| {
        let check = StreamCheck::new(verification, reset_every).unwrap();
        let (totals, outcome) = check.run(&mut &part[..], &mut |_| true, &mut |_| true);
        outcome.map(|()| totals).unwrap()
    };
    parts.iter().map(totals).collect()
}

fn frames(folder: &str) -> Vec<Vec<u8>> {
    let log = std::fs::read(sample(folder).join("frames")).unwrap();
    let stretches = log.split(|&byte| byte == 0xc0).filter(|stretch| !stretch.is_empty());
    stretches.map(|stretch| [&[0xc0], stretch, &[0xc0]].concat()).collect()
}

/// The log has four runs of two. Some second signatures used a row of their own, and some did not.
#[test]
fn a_log_with_resets_is_complete_only_if_nothing_but_its_end_is_missing() {
    let frames = frames("frames-v1");
    assert_eq!(frames.len(), 8);
    let mut seen_only_as_short = 0;
    for kept in 1..=u8::MAX {
        let is_kept = |at: &usize| kept >> at & 1 == 1;
        let log: Vec<u8> = (0..8).filter(is_kept).flat_map(|at| frames[at].clone()).collect();
        let is_start_of_log = kept.trailing_ones() == kept.count_ones();
        let totals = check("frames-v1", &[&log], 2).remove(0);
        assert_eq!(totals.accepted, u64::from(kept.count_ones()));
        assert_eq!(totals.is_complete(), is_start_of_log, "{kept:08b}: {totals:?}");
        seen_only_as_short +=
            u32::from(!is_start_of_log && totals.missed + totals.rows_skipped == 0);

        // With the runs' length not given, one whole run shows what it is.
        let untold = check("frames-v1", &[&log], 0).remove(0);
        if kept & 0b1010_1010 != 0 {
            assert_eq!(untold.is_complete(), is_start_of_log, "{kept:08b}: {untold:?}");
        } else if untold.is_complete() && !is_start_of_log {
            assert!(untold.has_runs_of_unknown_length(), "{kept:08b}");
        }
    }
    assert!(seen_only_as_short > 0);
}

#[test]
fn a_log_in_two_parts_has_a_gap_only_if_a_frame_between_them_is_missing() {
    let frames = frames("frames-v1");
    for cut in 1..7 {
        for missing in [0, 1] {
            let parts = [frames[..cut].concat(), frames[cut + missing..].concat()];
            let totals = check("frames-v1", &[&parts[0], &parts[1]], 0);
            assert!(totals[0].is_complete());
            assert_eq!(totals[1].has_gaps(), missing == 1, "{cut}: {:?}", totals[1]);
        }
    }
}

/// Both logs have four runs of two. One is sealed, and one is published.
#[test]
fn however_a_log_is_split_its_parts_have_the_gaps_of_the_whole() {
    let gaps = |all: &[Totals]| {
        let counts = all.iter().map(|it| [it.accepted, it.missed, it.rows_skipped, it.short_runs]);
        let sums = counts.reduce(|sums, next| std::array::from_fn(|at| sums[at] + next[at]));
        (
            sums,
            all.iter().all(Totals::is_complete),
            all.iter().any(Totals::has_runs_of_unknown_length),
        )
    };
    for folder in ["frames-v1", "frames-v1-published"] {
        let frames = frames(folder);
        for (kept, reset_every) in (1..=u8::MAX).flat_map(|kept| [(kept, 0), (kept, 2)]) {
            let log: Vec<&[u8]> =
                (0..8).filter(|at| kept >> at & 1 == 1).map(|at| &frames[at][..]).collect();
            let whole = gaps(&check(folder, &[&log.concat()], reset_every));
            assert_eq!(gaps(&check(folder, &log, reset_every)), whole, "{folder} {kept:08b}");
            let (first, second) = log.split_at(log.len() / 2);
            if !first.is_empty() {
                let halves = check(folder, &[&first.concat(), &second.concat()], reset_every);
                assert_eq!(gaps(&halves), whole, "{folder} {kept:08b}");
            }
        }
    }
}

/// Each state is from after the third frame, which is the first of the second run.
#[test]
fn a_stored_state_of_any_version_shows_that_its_run_was_cut_short() {
    let (frames, folder) = (frames("frames-v1-published"), sample("frames-v1-published"));
    for version in ["state-v1", "state-v3"] {
        for (next, short_runs) in [(3, 0), (4, 1)] {
            let (dir, public) = (tempfile::tempdir().unwrap(), folder.join("device.public"));
            let (mut verification, state) = (Verification::new(&public), dir.path().join("state"));
            std::fs::copy(folder.join(version), &state).unwrap();
            verification.state = Some(&state);
            let check = StreamCheck::new(verification, 2).unwrap();
            let (totals, _) =
                check.run(&mut &frames[next..].concat()[..], &mut |_| true, &mut |_| true);
            assert_eq!(
                (totals.accepted, totals.short_runs),
                (8 - next as u64, short_runs),
                "{version}"
            );
            assert!(!totals.has_uncounted_run());
        }
    }
}

#[test]
fn a_published_log_shows_the_rows_of_a_run_that_is_missing() {
    let frames = frames("device-v1-used-mega");
    let rows_skipped = |frames: &[Vec<u8>]| {
        let totals = check("device-v1-used-mega", &[&frames.concat()], 0).remove(0);
        assert_eq!(totals.accepted, frames.len() as u64);
        totals.rows_skipped
    };
    // The second run begins at row 2, with the fourth frame.
    assert_eq!(rows_skipped(&frames[3..]), 2);
    assert_eq!(rows_skipped(&[&frames[..1], &frames[3..]].concat()), 1);
    assert_eq!(rows_skipped(&frames[..3]), 0);
}

struct Image(Vec<u8>);

impl Eeprom for Image {
    fn size(&self) -> u16 {
        uno::STORE_BYTES
    }

    fn read(&mut self, address: u16) -> u8 {
        self.0[usize::from(address)]
    }

    fn write(&mut self, address: u16, byte: u8) {
        self.0[usize::from(address)] = byte;
    }
}

/// `tests/python/test_device.py` goes on signing from it, on the simulated chip.
#[test]
fn a_used_eeprom_still_says_how_far_its_device_had_come() {
    let text = std::fs::read_to_string(sample("device-v1-used-uno/eeprom.hex")).unwrap();
    let bytes = ihex::Reader::new(&text).flat_map(|record| match record.unwrap() {
        ihex::Record::Data { value, .. } => value,
        _ => Vec::new(),
    });
    let store = RowStore::<Blake2s, _>::open(Image(bytes.collect()), &uno::KEY).unwrap();
    assert_eq!(store.first_free_row(), 4);
}
