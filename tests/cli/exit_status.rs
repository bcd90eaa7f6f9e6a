//! The exit status says what became of a key or a state, so that a retry does no harm.

use std::net::Shutdown;
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;

use crate::harness::{Outcome, Scratch};
use crate::keys::{SIGN, VERIFY, with_key};
use crate::system::{set_mode, unprivileged, with_fault};

#[track_caller]
fn assert_done_with_warning(outcome: &Outcome, words: &str) {
    assert!(outcome.status == Some(0) && outcome.stderr.contains(words), "{}", outcome.stderr);
}

#[test]
fn work_that_is_done_is_a_success_though_it_cannot_be_printed() {
    let scratch = Scratch::new();
    scratch.write("m", "72 bpm");
    for (line, words) in [
        ("keygen --rows 11 --secret s --public p".into(), "the key pair was made"),
        (format!("{SIGN} g m"), "the signature was written"),
        (format!("{VERIFY} g m"), "the signature was accepted"),
    ] {
        assert_done_with_warning(&scratch.shell(&format!("mumhors {line} >/dev/full")), words);
    }
    scratch.run(&format!("{VERIFY} g m")).assert_failed(1, "verifies once");
    assert_eq!(scratch.shell(&format!("mumhors {SIGN} - m >g 2>/dev/full")).status, Some(0));
    assert_eq!(scratch.json(&format!("{VERIFY} g m"))[0]["number"], 2);
}

#[test]
fn output_that_is_lost_from_the_start_is_refused_if_it_was_asked_for() {
    let scratch = with_key("--rows 11");
    scratch.ok(&format!("{SIGN} g m"));
    let before = scratch.files("");
    // Shut down, so that it has no reader even if another test's process holds it for a moment.
    let (unread, reader) = UnixStream::pair().unwrap();
    reader.shutdown(Shutdown::Both).unwrap();
    let unread = || OwnedFd::from(unread.try_clone().unwrap());
    let lines = [
        "keygen --rows 11 --secret t --public q",
        &format!("{SIGN} h m"),
        &format!("{VERIFY} g m"),
    ];
    for line in lines {
        scratch.shell(&format!("mumhors {line} --json >&-")).assert_failed(2, "is closed");
        let mut command = scratch.command(&format!("{line} --format csv"));
        Outcome::of(command.stdout(unread())).assert_failed(2, "has left");
    }
    let mut sign = scratch.command(&format!("{SIGN} - m"));
    Outcome::of(sign.stdout(unread())).assert_failed(2, "the signature would be lost");
    assert!(scratch.files("") == before);

    for line in lines {
        assert_done_with_warning(&scratch.shell(&format!("mumhors {line} >&-")), "is closed");
    }
}

#[test]
fn a_closed_stream_spends_no_signature() {
    let scratch = with_key("--rows 11");
    let before = scratch.bytes("s");
    for way in ["- m >&-", "/dev/stdout m >&-", "- m 1<m", "g - <&-"] {
        scratch.shell(&format!("mumhors {SIGN} {way}")).assert_failed(2, "is closed");
        assert_eq!(scratch.bytes("s"), before, "{way}");
    }
    assert_eq!(scratch.shell(&format!("mumhors {SIGN} /dev/stderr m 2>&-")).status, Some(2));
    // Someone may mean to throw a signature away, or to sign the empty message.
    for way in ["- m >/dev/null", "/dev/null m >&-", "g - </dev/null", "g m >&-"] {
        assert_eq!(scratch.shell(&format!("mumhors {SIGN} {way}")).status, Some(0), "{way}");
    }
    assert_eq!(scratch.json(&format!("{SIGN} g m"))[0]["number"], 5);
}

#[test]
fn a_signature_that_is_lost_says_so_and_its_retry_verifies() {
    let scratch = with_key("--rows 20");
    scratch
        .shell(&format!("mumhors {SIGN} - m >/dev/full"))
        .assert_failed(2, "the key pair has moved on");
    scratch.ok(&format!("{SIGN} g m"));
    scratch.ok(&format!("{VERIFY} g m"));
}

#[test]
fn a_directory_that_cannot_be_synced_is_no_reason_to_retry() {
    let mut scratch = with_key("--rows 20");
    scratch.ok(&format!("{SIGN} g m"));
    with_fault(&mut scratch, "sync");
    assert_done_with_warning(&scratch.run(&format!("{VERIFY} g m")), "may verify again");
    // No signature leaves before the key's new state is safe.
    scratch.refuses(&format!("{SIGN} next m"), "cannot sync");
    scratch.refuses("keygen --rows 11 --secret t --public q", "cannot sync");
    assert!(["next", "t", "q"].iter().all(|name| !scratch.path(name).exists()));
    scratch.environment.clear();
    scratch.ok(&format!("{SIGN} g m"));
    scratch.ok(&format!("{VERIFY} g m"));
}

#[test]
fn a_directory_that_cannot_be_opened_is_refused_before_the_state_moves() {
    let scratch = with_key("--rows 11");
    scratch.ok(&format!("{SIGN} g m"));
    scratch.write("drop-box/other", "");
    set_mode(&scratch, "drop-box", 0o333);
    let line = format!("{VERIFY} g m --state drop-box/state");
    assert_eq!(unprivileged(&scratch, &line).status, Some(2));
    set_mode(&scratch, "drop-box", 0o777);
    assert_eq!(unprivileged(&scratch, &line).status, Some(0));
}

#[test]
fn the_link_that_a_crash_in_keygen_leaves_does_not_block_the_key() {
    let scratch = with_key("--rows 11");
    let link = |from, to| std::fs::hard_link(scratch.path(from), scratch.path(to)).unwrap();
    link("s", "s.mumhors-partial");
    link("p", "p.mumhors-partial");
    // A link that a user made still counts.
    link("s", "twin");
    scratch.refuses(&format!("{SIGN} g m"), "hard link");
    std::fs::remove_file(scratch.path("twin")).unwrap();

    scratch.ok(&format!("{SIGN} g m"));
    scratch.ok(&format!("{VERIFY} g m"));
    assert!(!scratch.path("s.mumhors-partial").exists(), "it would keep the old state");
}

#[cfg(feature = "avr")]
#[test]
fn a_system_that_lists_no_serial_ports_gives_an_error() {
    let mut scratch = Scratch::new();
    with_fault(&mut scratch, "no-ports");
    scratch.refuses("avr --port auto --signings 1", "/sys/class/tty");
}
