//! `keygen`, `sign` and `verify`.

use std::collections::HashSet;
use std::os::unix::fs::PermissionsExt;
use std::time::Instant;

use crate::harness::{Scratch, number};

pub(crate) const SIGN: &str = "sign --secret s --signature";
pub(crate) const VERIFY: &str = "verify --public p --signature";

pub(crate) fn with_key(flags: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.ok(&format!("keygen --secret s --public p {flags}"));
    scratch.write("m", "72 bpm");
    scratch
}

/// The signature files that exist, in the order of signing, after checking that no key repeats.
pub(crate) fn in_order(scratch: &Scratch, names: impl Iterator<Item = String>) -> Vec<String> {
    let mut files: Vec<_> = names
        .map(|name| (scratch.bytes(&name), name))
        .filter(|(bytes, _)| !bytes.is_empty())
        .collect();
    let mut seen = HashSet::new();
    let mut secrets = files.iter().flat_map(|(bytes, _)| bytes[44..].as_chunks::<32>().0);
    assert!(secrets.all(|secret| seen.insert(*secret)), "a one-time key was used twice");
    files.sort_by_key(|(bytes, _)| u64::from_le_bytes(bytes[32..40].try_into().unwrap()));
    files.into_iter().map(|(_, name)| name).collect()
}

#[test]
fn a_key_signs_to_exhaustion_and_then_changes_no_more() {
    for flags in ["--hash blake2b", "--hash blake2s --reset-every 3"] {
        let scratch = with_key(&format!("--t 64 --k 12 --rt 2 --rows 5 {flags}"));
        scratch.write("big", vec![7; 300_000]);
        for count in 1.. {
            let signed = &scratch.json(&format!("{SIGN} g big"))[0];
            scratch.run(&format!("{VERIFY} g m")).assert_failed(1, "does not match");
            let verified = &scratch.json(&format!("{VERIFY} g big"))[0];
            scratch.run(&format!("{VERIFY} g big")).assert_failed(1, "each verifies once");
            assert_eq!(signed["number"], count);
            // Only the signer knows of its resets. Each later run takes a row, and the last ends at its reset.
            let (left, in_run) =
                (number(verified, "signatures_left"), f64::from(2 - (count - 1) % 3));
            let by_runs = if flags.contains("reset") {
                3.0 * (4.0 - number(signed, "run")) + in_run
            } else {
                left
            };
            let is_last_run = flags.contains("reset") && number(signed, "run") >= 2.0;
            let signers = number(signed, "signatures_left");
            assert!(
                signers == left.min(by_runs) || is_last_run && signers == left.min(in_run),
                "{signed}"
            );
            if signed["signatures_left"] == 0 {
                assert_eq!(number(signed, "run") > 0.0, flags.contains("reset"));
                break;
            }
        }
        let before = (scratch.bytes("s"), scratch.bytes("g"));
        scratch.refuses(&format!("{SIGN} g m"), "exhausted");
        assert_eq!((scratch.bytes("s"), scratch.bytes("g")), before);
        assert_eq!(scratch.path("s").metadata().unwrap().permissions().mode() & 0o777, 0o600);
    }
}

#[test]
fn keygen_overwrites_nothing_checks_the_room_and_prints_no_secret() {
    let scratch = with_key("--rows 11");
    let before = scratch.bytes("s");
    scratch.refuses("keygen --rows 11 --secret s --public new", "never overwrites");
    scratch.refuses("keygen --rows 11 --secret new --public p", "never overwrites");
    scratch.refuses("keygen --rows 11 --secret new --public new", "different names");
    scratch.refuses("keygen --t 65536 --k 16 --rows 4e9 --secret new --public huge", "are free");
    scratch
        .run_with_room(100, "keygen --rows 11 --secret new --public cut")
        .assert_failed(2, "free some space");
    assert!(scratch.bytes("s") == before && scratch.path("").read_dir().unwrap().count() == 3);

    let made = scratch.ok("keygen --rows 11 --secret s2 --public p2");
    assert!(made.stderr.contains("key_id is no fingerprint") && made.stderr.contains("sha256sum"));
    let master_key = &scratch.bytes("s2")[148..180];
    assert!(
        *master_key != before[148..180]
            && !(made.stdout + &made.stderr).contains(&hex::encode(&master_key[..4]))
    );
    assert!(!scratch.bytes("p2").windows(32).any(|bytes| bytes == master_key));
}

#[test]
fn a_missed_signature_is_explained_and_a_reset_mends_it() {
    let scratch = with_key("--rows 20");
    for name in ["lost", "second"] {
        scratch.ok(&format!("{SIGN} {name} m"));
    }
    scratch.run(&format!("{VERIFY} second m")).assert_failed(1, "the next is 1");
    scratch.ok(&format!("{SIGN} third m --reset"));
    scratch.ok(&format!("{VERIFY} third m"));
    scratch.run(&format!("{VERIFY} lost m")).assert_failed(1, "rejected");
}

#[test]
fn bad_files_get_a_clear_error_and_change_nothing() {
    let scratch = with_key("--t 64 --k 8 --rt 2 --rows 4");
    for line in [format!("{SIGN} g m"), format!("{VERIFY} g m"), format!("{SIGN} g m")] {
        scratch.ok(&line);
    }
    let all = || ["s", "p", "p.state", "g", "m"].map(|name| scratch.bytes(name));
    let (sign, verify, good) = (format!("{SIGN} g m"), format!("{VERIFY} g m"), all());
    for (at, name, line, damaged) in
        [(0, "s", &sign, 2), (1, "p", &verify, 2), (2, "p.state", &verify, 2), (3, "g", &verify, 1)]
    {
        let whole = &good[at];
        let flipped = |at: usize| [&whole[..at], &[whole[at] ^ 4], &whole[at + 1..]].concat();
        for (bytes, status, words) in [
            (Vec::new(), damaged, "truncated"),
            (whole[..whole.len() - 1].into(), damaged, "truncated"),
            (b"Dear diary".into(), 2, "not a mumhors"),
            (good[(at + 1) % 4].clone(), 2, ", not a "),
            (
                flipped(8),
                2,
                &format!(
                    "format version 5, and this program reads 1 to {}; upgrade mumhors",
                    if name == "p.state" { 3 } else { 2 }
                ),
            ),
            (whole[..30].into(), damaged, "truncated"),
            (flipped(2), damaged, "damaged"),
            (flipped(7), damaged, "damaged"),
            (flipped(13), damaged, "truncated"),
            (flipped(20), damaged, "damaged"),
            (flipped(whole.len().min(200) - 5), damaged, "damaged"),
        ] {
            scratch.write(name, bytes);
            let before = all();
            scratch.run(line).assert_failed(status, words);
            assert_eq!(all(), before);
        }
        scratch.write(name, whole);
    }
    scratch.ok("keygen --rows 11 --secret s2 --public p2");
    scratch.run("verify --public p2 --signature g m").assert_failed(1, "another key");
    for (line, words) in [
        ("s m", "not a signature"),
        ("m m", "not a signature"),
        ("no/such m", "check the path"),
        ("g absent", "check the path"),
        ("g .", "cannot read"),
    ] {
        scratch.refuses(&format!("{SIGN} {line}"), words);
    }
    assert_eq!(all(), good);
    scratch.ok(&verify);
}

#[test]
fn links_do_not_fork_the_state() {
    let scratch = with_key("--rows 11");
    std::os::unix::fs::symlink("s", scratch.path("link")).unwrap();
    scratch.ok("sign --secret link --signature a m");
    assert_eq!(scratch.json(&format!("{SIGN} b m"))[0]["number"], 2);
    std::fs::hard_link(scratch.path("s"), scratch.path("twin")).unwrap();
    scratch.refuses(&format!("{SIGN} c m"), "hard link");
}

#[test]
fn racing_signers_take_turns() {
    let scratch = with_key("--rows 11");
    let names = || (0..24).map(|n| format!("g{n}"));
    let signers: Vec<_> = names().map(|name| scratch.spawn(&format!("{SIGN} {name} m"))).collect();
    assert!(signers.into_iter().all(|mut signer| signer.wait().unwrap().success()));
    for name in in_order(&scratch, names()) {
        let verifiers: Vec<_> =
            (0..3).map(|_| scratch.spawn(&format!("{VERIFY} {name} m"))).collect();
        assert_eq!(
            verifiers
                .into_iter()
                .filter_map(|mut each| each.wait().ok())
                .filter(|status| status.success())
                .count(),
            1
        );
    }
}

#[test]
fn kills_at_any_moment_reuse_no_key_and_strand_no_verifier() {
    const KILLS: u32 = 200;
    let scratch = with_key("--t 256 --k 16 --rows 400");
    let start = Instant::now();
    scratch.ok(&format!("{SIGN} g0 m"));
    // The delay homes in on the moment at which half of the signers have finished.
    let (mut delay, mut killed) = (start.elapsed(), 0);
    for n in 1..KILLS {
        let mut signer = scratch.spawn(&format!("{SIGN} g{n} m"));
        std::thread::sleep(delay.mul_f64(0.5 + 0.6 * f64::from(n * 37 % 100) / 100.0));
        signer.kill().unwrap();
        let status = signer.wait().unwrap();
        assert!(status.code().is_none_or(|code| code == 0));
        killed += u32::from(!status.success());
        delay = delay.mul_f64(if status.success() { 0.9 } else { 1.1 });
    }
    scratch.ok(&format!("{SIGN} g{KILLS} m"));
    let written = in_order(&scratch, (0..=KILLS).map(|n| format!("g{n}")));
    assert!(killed > 20 && written.len() > 20);
    for name in written {
        scratch.ok(&format!("{VERIFY} {name} m"));
    }
}

#[test]
fn a_full_disk_lets_no_signature_out_before_its_state() {
    let scratch = with_key("--rows 20");
    let before = scratch.bytes("s");
    // There is room for the signature and not for the state.
    scratch.run_with_room(2, &format!("{SIGN} g m")).assert_failed(2, "free some space");
    assert!(scratch.bytes("s") == before && scratch.path("").read_dir().unwrap().count() == 3);

    if cfg!(target_os = "linux") {
        scratch.refuses(&format!("{SIGN} /dev/full m"), "free some space");
        assert!(scratch.ok(&format!("{SIGN} g m")).stderr.contains("starts a new run"));
        scratch.ok(&format!("{VERIFY} g m"));

        let nearly_spent = with_key("--t 64 --k 32 --rt 2 --rows 2");
        nearly_spent.ok(&format!("{SIGN} g m"));
        nearly_spent.refuses(&format!("{SIGN} /dev/full m"), "free some space");
        assert!(
            nearly_spent
                .ok(&format!("{SIGN} g m"))
                .stderr
                .contains("no fresh row is left for a new run")
        );
    }
}

#[test]
fn files_of_format_version_1_go_on_working() {
    let scratch = Scratch::new();
    scratch.copy_sample("keys-v1");
    let (key, message) = ("keys-v1/device", "keys-v1/message.txt");
    assert_eq!(
        scratch.json(&format!("verify --public {key}.public --signature keys-v1/4.sig {message}"))
            [0]["number"],
        4
    );
    scratch.ok(&format!("sign --secret {key}.secret --signature 5.sig {message}"));
    assert_eq!(scratch.bytes("5.sig"), scratch.bytes("keys-v1/5.sig"));
    scratch.ok(&format!("verify --public {key}.public --signature 5.sig {message}"));
}
