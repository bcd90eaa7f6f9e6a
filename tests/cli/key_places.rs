//! Keys wherever people keep them: on network file systems, in pipes, read-only, linked, or another's.

use std::io::Write;
use std::os::unix::fs::{MetadataExt, chown, symlink};
use std::process::Stdio;

use crate::harness::{Outcome, Scratch};
use crate::keys::{SIGN, VERIFY, in_order, with_key};
use crate::system::{NOBODY, is_root, preload, set_mode, unprivileged};

/// A scratch directory in which every command locks as that kind of file system does.
fn locking_as(kind: &str) -> Scratch {
    let mut scratch = Scratch::new();
    preload(&mut scratch, include_str!("network_locks.c"), ("LOCKS", kind));
    scratch.write("m", "72 bpm");
    scratch
}

fn successes(scratch: &Scratch, lines: impl Iterator<Item = String>) -> Vec<Option<i32>> {
    let running: Vec<_> = lines.map(|line| scratch.spawn(&line)).collect();
    running.into_iter().map(|mut each| each.wait().unwrap().code()).collect()
}

#[test]
fn racing_signers_and_verifiers_take_turns_on_network_file_systems() {
    for kind in ["nfs", "posix", "smb"] {
        let scratch = locking_as(kind);
        scratch.ok("keygen --rows 11 --secret s --public p");
        let names = || (0..16).map(|n| format!("g{n}"));
        assert_eq!(
            successes(&scratch, names().map(|name| format!("{SIGN} {name} m"))),
            [Some(0); 16],
            "{kind}"
        );
        for name in in_order(&scratch, names()) {
            let mut ends = successes(&scratch, (0..4).map(|_| format!("{VERIFY} {name} m")));
            ends.sort_unstable();
            assert_eq!(ends, [0, 1, 1, 1].map(Some), "{kind}");
        }
    }
}

#[test]
fn of_racing_keygens_one_wins_with_a_matching_pair() {
    for kind in ["nfs", "posix", "smb"] {
        let scratch = locking_as(kind);
        for round in 0..6 {
            let keygen = |n| {
                format!(
                    "keygen --rows {} --secret s{round}-{n} --public p{round}",
                    40 + 60 * (round % 2)
                )
            };
            let ends = successes(&scratch, (0..3).map(keygen));
            let winners: Vec<_> = (0..3).filter(|&n| ends[n] == Some(0)).collect();
            let secrets: Vec<_> =
                (0..3).filter(|n| scratch.path(&format!("s{round}-{n}")).exists()).collect();
            assert!(winners.len() == 1 && winners == secrets, "{kind}: {ends:?}");
            scratch.ok(&format!("sign --secret s{round}-{} --signature g m", winners[0]));
            scratch.ok(&format!("verify --public p{round} --signature g m"));
        }
        scratch.refuses("keygen --rows 11 --secret same --public ./same", "different names");
    }
}

#[test]
fn with_no_locks_nothing_is_written_and_no_leftover_is_taken_for_stale() {
    let mut scratch = locking_as("nfs");
    scratch.ok("keygen --rows 11 --secret s --public p");
    scratch.write("q.mumhors-partial", "MUMHORSP");
    let listing =
        |scratch: &Scratch| (scratch.path("").read_dir().unwrap().count(), scratch.bytes("s"));
    let before = listing(&scratch);
    scratch.environment[1].1 = "none".into();
    for line in
        [&format!("{SIGN} g m"), &format!("{SIGN} - m"), "keygen --rows 11 --secret t --public q"]
    {
        scratch.refuses(line, "a file system that has locks");
    }
    assert_eq!(listing(&scratch), before);
    scratch.environment.clear();
    scratch.ok("keygen --rows 11 --secret t --public q");
}

#[test]
fn a_stream_gets_the_signature_and_nothing_else() {
    let scratch = with_key("--rows 11");
    for (way, shows_status) in [
        ("- m | cat > g", true),
        ("- m > g", true),
        ("/dev/stdout m | cat > g", true),
        ("/dev/fd/1 m --json > g", true),
        ("g m > g", true),
        ("- m > g 2>&1", false),
        ("/dev/stdout m 2>&1 | cat > g", false),
        ("/dev/stderr m 2> g", false),
        ("- - < m > g", true),
    ] {
        let signed = scratch.shell(&format!("mumhors {SIGN} {way}"));
        assert!(
            signed.status == Some(0) && scratch.bytes("g").len() == 852,
            "{way}: {}",
            signed.stderr
        );
        assert_eq!(signed.stderr.contains("signatures_left"), shows_status, "{way}");
        assert_eq!(
            scratch.shell(&format!("cat g | mumhors {VERIFY} - m")).status,
            Some(0),
            "{way}"
        );
    }
    scratch.refuses(&format!("{VERIFY} g m --state -"), "the state is a file");
    assert!(!scratch.path("-").exists());
    for both in ["- -", "/dev/stdin -"] {
        scratch.shell(&format!("cat g | mumhors {VERIFY} {both}")).assert_failed(2, "not both");
    }
}

#[test]
fn a_signature_that_would_be_lost_spends_no_key() {
    let scratch = with_key("--rows 11");
    let before = scratch.bytes("s");
    symlink("s.mumhors-partial", scratch.path("link")).unwrap();
    for name in ["s.mumhors-partial", "./s.MUMHORS-partial", "p.state.mumhors-partial", "link"] {
        scratch.refuses(&format!("{SIGN} {name} m"), "mumhors's own");
    }
    scratch.refuses(&format!("{SIGN} absent/ m"), "name a file");
    scratch.refuses("keygen --rows 11 --secret x.mumhors-partial --public x", "mumhors's own");
    // Only what a crash could have left is removed.
    scratch.write("g.mumhors-partial", &before);
    scratch.refuses(&format!("{SIGN} g m"), "move it away");

    let terminal =
        rustix::pty::openpt(rustix::pty::OpenptFlags::RDWR | rustix::pty::OpenptFlags::CLOEXEC)
            .unwrap();
    let mut sign = scratch.command(&format!("{SIGN} - m"));
    Outcome::of(sign.stdout(terminal)).assert_failed(2, "terminal");
    assert_eq!(scratch.bytes("s"), before);
}

#[test]
fn a_reader_that_has_left_is_an_error_and_the_verifier_still_follows() {
    let scratch = with_key("--rows 20");
    let mut sign = scratch.command(&format!("{SIGN} - -"));
    let mut signer =
        sign.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    // More than a pipe holds, so the signer has begun to read it.
    signer.stdin.as_mut().unwrap().write_all(&[7; 2 << 20]).unwrap();
    // A process that another test is starting holds the pipe for a moment.
    drop(signer.stdout.take());
    std::thread::sleep(std::time::Duration::from_millis(300));
    assert_eq!(signer.wait().unwrap().code(), Some(2));
    assert!(scratch.ok(&format!("{SIGN} g m")).stderr.contains("starts a new run"));
    scratch.ok(&format!("{VERIFY} g m"));
}

#[test]
fn no_link_to_the_key_or_the_state_lets_a_signature_verify_twice() {
    let scratch = with_key("--rows 11");
    let link = |from, to| std::fs::hard_link(scratch.path(from), scratch.path(to)).unwrap();
    scratch.ok(&format!("{SIGN} g m"));
    scratch.ok(&format!("{VERIFY} g m"));
    link("p", "twin");
    symlink("p", scratch.path("soft")).unwrap();
    symlink("p.state", scratch.path("soft-state")).unwrap();
    scratch.refuses("verify --public twin --signature g m", "--state FILE");
    for names in ["soft", "twin --state p.state", "twin --state soft-state"] {
        scratch
            .run(&format!("verify --public {names} --signature g m"))
            .assert_failed(1, "verifies once");
    }
    scratch.ok(&format!("{SIGN} g m"));
    scratch.ok("verify --public twin --state soft-state --signature g m");
    scratch.run(&format!("{VERIFY} g m")).assert_failed(1, "verifies once");

    assert!(scratch.run(&format!("{VERIFY} g m --state new")).stderr.contains("can verify again"));
    let key = scratch.bytes("p");
    scratch.refuses(&format!("{VERIFY} g m --state soft"), "hard link");
    scratch.refuses(&format!("{VERIFY} g m --state s"), "not a verifier's state");
    assert_eq!(scratch.bytes("p"), key);
    link("p.state", "twin-state");
    scratch.refuses(&format!("{VERIFY} g m"), "keep the old state");
}

#[test]
fn a_key_in_a_read_only_directory_verifies_with_a_state_elsewhere() {
    let scratch = with_key("--rows 11");
    scratch.ok(&format!("{SIGN} g m"));
    scratch.write("etc/p", scratch.bytes("p"));
    for (name, mode) in [("g", 0o444), ("m", 0o444), ("etc/p", 0o444), ("etc", 0o555)] {
        set_mode(&scratch, name, mode);
    }
    let line = "verify --public etc/p --signature g m";
    unprivileged(&scratch, line).assert_failed(2, "--state FILE");
    assert_eq!(unprivileged(&scratch, &format!("{line} --state mine")).status, Some(0));
    unprivileged(&scratch, &format!("{line} --state mine")).assert_failed(1, "verifies once");
    set_mode(&scratch, "etc", 0o755);
}

#[test]
fn files_keep_their_owner_and_mode() {
    let scratch = with_key("--rows 11");
    let round = || [SIGN, VERIFY].map(|command| scratch.ok(&format!("{command} g m")));
    round();
    let files = [("s", 0o440), ("p.state", 0o660), ("g", 0o604)];
    for (name, mode) in files {
        set_mode(&scratch, name, mode);
        if is_root() {
            chown(scratch.path(name), Some(NOBODY), Some(NOBODY - 1)).unwrap();
        }
    }
    let owners = || {
        files
            .map(|(name, _)| scratch.path(name).metadata().unwrap())
            .map(|f| (f.uid(), f.gid(), f.mode()))
    };
    let before = owners();
    round();
    assert_eq!(owners(), before);
    if !is_root() {
        return eprintln!("only root can try another user's key");
    }

    // Its owner still signs, and a group that it cannot keep is not swapped for its own.
    assert_eq!(unprivileged(&scratch, &format!("{SIGN} g m")).status, Some(0));
    assert_eq!(owners()[0], (NOBODY, NOBODY, 0o100_400));
    chown(scratch.path("s"), Some(0), None).unwrap();
    set_mode(&scratch, "s", 0o660);
    let key = scratch.bytes("s");
    unprivileged(&scratch, &format!("{SIGN} g m")).assert_failed(2, "sign as its owner");
    assert_eq!(scratch.bytes("s"), key);
}

#[test]
fn a_state_that_is_a_stream_is_refused_by_the_name_that_was_given() {
    let scratch = Scratch::new();
    scratch.ok("keygen --t 64 --k 8 --rt 2 --rows 4 --secret s --public p");
    scratch.ok("sign --secret s --signature g p");
    scratch.refuses(
        "verify --public p --state /dev/stdout --signature g p",
        "/dev/stdout: this is not a regular file",
    );
}
