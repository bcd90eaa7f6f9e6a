//! A stream that is not checked to its end: its output fails, or a signal comes.

use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Stdio};

use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;

use super::{SEALED, column};
use crate::device::{frames, new_device};
use crate::harness::{Outcome, Scratch};

const RECORDS: usize = 600;
const VERIFY: &str = "verify --public p --stream";

/// Its rows are more than a pipe holds. After them come enough empty frames to fill several batches.
fn with_long_log() -> Scratch {
    let scratch = Scratch::new();
    let records = frames(&new_device(&scratch, SEALED), SEALED, 0, &[&[b'x'; 1000][..]; RECORDS]);
    scratch.write("log", [records.concat(), super::empty_frame().repeat(30_000)].concat());
    scratch
}

fn start(scratch: &Scratch, line: &str) -> Child {
    let mut command = scratch.in_foreground(line);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

/// The number that comes before these words.
fn count_of(words: &str, text: &str) -> usize {
    let before = text.split_once(words).unwrap_or_else(|| panic!("{text}")).0;
    before.split_whitespace().last().unwrap().parse().unwrap()
}

#[test]
fn rows_that_cannot_be_delivered_are_counted_and_exit_2() {
    let scratch = with_long_log();
    for format in ["table", "csv", "json"] {
        let verify = format!("mumhors {VERIFY} log --format {format} --state {format}");
        let cut = scratch.shell(&format!("({verify}; echo \"status $?\" >&2) | head -1")).stderr;
        let unseen = count_of("accepted messages were not shown", &cut);
        assert!(cut.contains("status 2") && (RECORDS / 2..RECORDS).contains(&unseen), "{cut}");
    }

    let full = scratch.run_with_room(100, &format!("{VERIFY} log --json >rows"));
    let written = scratch.read("rows").matches('\n').count();
    full.assert_failed(2, &format!("{} accepted messages were not shown", RECORDS - written));
    assert!(written > 0);
}

#[test]
fn closed_output_uses_up_no_message_and_the_null_device_is_not_closed() {
    let scratch = Scratch::new();
    scratch.write("log", frames(&new_device(&scratch, SEALED), SEALED, 0, &[b"a"]).concat());
    for way in [">&-", "1<log"] {
        scratch.shell(&format!("mumhors {VERIFY} log {way}")).assert_failed(2, "is closed");
        assert!(!scratch.path("p.state").exists());
    }
    // Python's DEVNULL is open both ways, as Rust's stand-in for a closed stream is.
    assert_eq!(scratch.shell(&format!("mumhors {VERIFY} log 1<>/dev/null")).status, Some(0));
}

#[cfg(target_os = "linux")]
#[test]
fn a_silent_link_is_given_up_when_the_reader_leaves() {
    let scratch = Scratch::new();
    let sent = frames(&new_device(&scratch, SEALED), SEALED, 0, &[b"a"]);
    let mut child = start(&scratch, &format!("{VERIFY} -"));
    let mut link = child.stdin.take().unwrap();
    link.write_all(&sent[0]).unwrap();
    assert!(BufReader::new(child.stdout.take().unwrap()).lines().nth(1).is_some());
    let output = child.wait_with_output().unwrap();
    let notes = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.code() == Some(2) && notes.contains("has left"), "{notes}");
}

#[test]
fn a_signal_loses_no_accepted_row_and_the_rest_of_the_log_can_follow() {
    for signal in [Signal::INT, Signal::TERM] {
        let scratch = with_long_log();
        let mut child = start(&scratch, &format!("{VERIFY} log --json"));
        // The first batch has been stored, and most of its rows wait for room in the pipe.
        let mut first_byte = [0];
        child.stdout.as_mut().unwrap().read_exact(&mut first_byte).unwrap();
        kill_process(Pid::from_child(&child), signal).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.signal(), Some(signal.as_raw()));

        let rows: Vec<Value> =
            serde_json::from_slice(&[&first_byte, &output.stdout[..]].concat()).unwrap();
        let notes = String::from_utf8(output.stderr).unwrap();
        assert_eq!(column(&rows, "result").matches("accepted").count(), RECORDS);
        assert_eq!(count_of("accepted", &notes), RECORDS);

        let stopped_at = count_of(": 600 accepted", &notes);
        scratch.write("rest", &scratch.bytes("log")[stopped_at..]);
        let Outcome { stderr: later_notes, .. } = scratch.run(&format!("{VERIFY} rest"));
        let rejected = [&notes, &later_notes].map(|notes| count_of("rejected", notes));
        assert!(rejected[1] > 0 && rejected[0] + rejected[1] == 30_000, "{rejected:?}");
    }
}

#[test]
fn a_signal_ends_the_wait_on_a_silent_pipe_unless_it_was_ignored() {
    let scratch = Scratch::new();
    let sent = frames(&new_device(&scratch, SEALED), SEALED, 0, &[b"a", b"b"]);
    let mut nohup = std::process::Command::new("nohup");
    nohup.arg(env!("CARGO_BIN_EXE_mumhors")).args(format!("{VERIFY} - --json").split(' '));
    nohup.current_dir(scratch.path("")).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = nohup.stderr(Stdio::null()).spawn().unwrap();
    let mut link = child.stdin.take().unwrap();
    let mut printed = BufReader::new(child.stdout.take().unwrap()).lines();
    for (frame, signal) in sent.iter().zip([Signal::HUP, Signal::TERM]) {
        link.write_all(frame).unwrap();
        assert!(printed.next().unwrap().unwrap().contains("accepted"));
        kill_process(Pid::from_child(&child), signal).unwrap();
    }
    assert_eq!(printed.next().unwrap().unwrap(), "]");
    assert_eq!(child.wait().unwrap().signal(), Some(Signal::TERM.as_raw()));
}
