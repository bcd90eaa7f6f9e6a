//! What is missing from a stream, what is foreign to it, and how near its key pair's end is.

use mumhors_scheme::{SecretKey, Variant};

use super::{SEALED, column, rows};
use crate::device::{frames, new_device, packets};
use crate::harness::Scratch;

/// Each is the one signature of its run, as with `--reset-every 1`.
fn records(key: &SecretKey, variant: Variant, count: u32) -> Vec<Vec<u8>> {
    (0..count).flat_map(|run| frames(key, variant, run, &[b"21.5 C"])).collect()
}

#[test]
fn deleted_and_edited_records_fail_a_log_that_must_be_complete() {
    for variant in [Variant::Published, SEALED] {
        let scratch = Scratch::new();
        let log = records(&new_device(&scratch, variant), variant, 8);
        let verify = |log: &[Vec<u8>], flags: &str| {
            scratch.write("log", log.concat());
            drop(std::fs::remove_file(scratch.path("p.state")));
            scratch.run(&format!("verify --public p --stream log {flags}"))
        };
        let whole = verify(&log, "--complete");
        assert!(whole.status == Some(0) && whole.stderr.contains("end cannot be seen"));
        assert!(whole.stderr.contains("--reset-every"));
        assert!(!verify(&log, "--complete --reset-every 1").stderr.contains("--reset-every"));
        verify(&log, "--complete --reset-every 2").assert_failed(1, "gaps: 7 runs cut short");

        let thinned = [1, 4, 7].map(|at| log[at].clone());
        verify(&thinned, "--complete").assert_failed(1, "gaps: 5 rows skipped");
        let lenient = verify(&thinned, "--json");
        assert!(lenient.status == Some(0) && lenient.stderr.contains("restarted"));
        let found: Vec<_> = serde_json::from_str(&lenient.stdout).unwrap();
        assert_eq!(column(&found, "rows_skipped"), "1 2 2");

        // The last record leaves no gap, so only its bytes show.
        let mut edited = log.clone();
        edited[7][2] = b'9';
        let bytes = format!("7 accepted, 0 rejected, {} bytes skipped", edited[7].len() - 2);
        verify(&edited, "--complete").assert_failed(1, &bytes);
        assert!(verify(&edited, "").stderr.contains("an edited record"));
    }
}

#[test]
fn a_signature_missed_within_a_run_is_a_gap() {
    let scratch = Scratch::new();
    let sent = frames(&new_device(&scratch, SEALED), SEALED, 0, &[b"a", b"b", b"c"]);
    scratch.write("log", [&sent[0][..], &sent[2]].concat());
    let outcome = scratch.run("verify --public p --stream log --complete");
    outcome.assert_failed(1, "gaps: 1 signature missed");
}

#[test]
fn a_single_signature_also_says_how_many_rows_were_skipped() {
    for variant in [Variant::Published, SEALED] {
        let scratch = Scratch::new();
        let key = new_device(&scratch, variant);
        scratch.write("m", "a");
        for (run, skipped) in [(0, 0), (1, 0), (5, 3)] {
            scratch.write("s", &packets(&key, variant, run, &[b"a"])[0]);
            let receipt = scratch.json("verify --public p --raw --signature s m");
            assert_eq!(receipt[0]["rows_skipped"], skipped);
        }
    }
}

#[test]
fn another_devices_frame_is_taken_for_no_replay_and_no_gap() {
    let (messages, stranger) = ([&b"m"[..]; 12], SecretKey::new([1; 32], [[2; 32]; 3]));
    let scratch = Scratch::new();
    let ours = frames(&new_device(&scratch, SEALED), SEALED, 5, &messages);
    assert_eq!(rows(&scratch, &ours[..3].concat()).0, Some(0));
    let theirs = frames(&stranger, SEALED, 5, &messages);
    let earlier_run = &frames(&stranger, SEALED, 0, &messages)[0];
    for frame in [&theirs[0], &theirs[3], &theirs[11], earlier_run] {
        let reason = column(&rows(&scratch, frame).1, "reason");
        assert!(reason.starts_with("the packet was not made with this key pair"), "{reason}");
    }
    for (frame, words) in [(&ours[0], "is past"), (&ours[2], "is past"), (&ours[11], "further on")]
    {
        let reason = column(&rows(&scratch, frame).1, "reason");
        assert!(reason.contains(words) && !reason.contains("another device"), "{reason}");
    }
    scratch.write("s", &packets(&stranger, SEALED, 5, &messages)[0]);
    scratch.run("verify --public p --raw --signature s s").assert_failed(1, "another device's");

    let published = Scratch::new();
    new_device(&published, Variant::Published);
    let frame = &frames(&stranger, Variant::Published, 0, &messages)[0];
    assert!(column(&rows(&published, frame).1, "reason").contains("another device's"));
}

#[test]
fn text_is_shown_wherever_it_is_among_junk() {
    let scratch = Scratch::new();
    new_device(&scratch, SEALED);
    let banner = "a long banner\r\n".repeat(20);
    for before in [
        &b"\xc0\x01torn\xc0"[..],
        b"\xc0\x01torn\x07",
        b"\xff\x00\xc0",
        b"\xff\x00",
        b"starting up\r\n\xc0",
        banner.as_bytes(),
    ] {
        let line = [before, b"mumhors error 5\r\n\xc0\x01torn\xc0"].concat();
        let reasons = column(&rows(&scratch, &line).1, "reason");
        assert!(reasons.ends_with("mumhors error 5 a torn or damaged frame"), "{reasons}");
    }
}

#[test]
fn the_last_tenth_of_a_key_pair_brings_one_warning() {
    let scratch = Scratch::new();
    let key = new_device(&scratch, SEALED);
    for (run, warnings) in [(175, 0), (185, 1)] {
        scratch.write("log", frames(&key, SEALED, run, &[b"a", b"b"]).concat());
        let notes = scratch.ok("verify --public p --stream log").stderr;
        assert_eq!(notes.matches("near its end").count(), warnings, "{notes}");
    }
    scratch.write("m", "a");
    scratch.write("s", &packets(&key, SEALED, 190, &[b"a"])[0]);
    assert!(scratch.ok("verify --public p --raw --signature s m").stderr.contains("near its end"));
}
