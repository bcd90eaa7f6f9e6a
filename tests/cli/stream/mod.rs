//! `verify --stream`.

mod endings;
mod gaps;
mod ports;

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use mumhors_scheme::Variant;
use rand::{Rng, RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde_json::Value;

use crate::device::{frames, new_device};
use crate::harness::{Scratch, pseudo_terminal};

const SEALED: Variant = Variant::Sealed { history: 1 };

fn rows(scratch: &Scratch, line: &[u8]) -> (Option<i32>, Vec<Value>) {
    scratch.write("line", line);
    let outcome = scratch.run("verify --public p --stream line --json");
    (outcome.status, serde_json::from_str(&outcome.stdout).unwrap())
}

fn column(rows: &[Value], name: &str) -> String {
    rows.iter().map(|row| row[name].to_string().replace('"', "")).collect::<Vec<_>>().join(" ")
}

/// Whole, with neither a message nor a packet.
fn empty_frame() -> Vec<u8> {
    let mut bytes = Vec::new();
    mumhors_scheme::Frame::begin(|byte| bytes.push(byte)).finish();
    bytes
}

#[test]
fn every_message_is_found_among_junk_and_torn_frames() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    for variant in [Variant::Published, SEALED] {
        let scratch = Scratch::new();
        let (key, mut line, mut sent) = (new_device(&scratch, variant), Vec::new(), Vec::new());
        let mut random_bytes = |most| {
            let mut bytes = vec![0; if rng.random() { most } else { rng.random_range(0..most) }];
            rng.fill_bytes(&mut bytes);
            bytes
        };
        for run in (0..200).step_by(10) {
            let messages: Vec<Vec<u8>> = (0..6).map(|_| random_bytes(1024)).collect();
            let mut frames =
                frames(&key, variant, run, &messages.iter().map(|it| &it[..]).collect::<Vec<_>>());
            // The power fails within the last frame of each run.
            let torn = frames.pop().unwrap();
            frames
                .iter()
                .for_each(|frame| line.extend([random_bytes(5000), frame.clone()].concat()));
            line.extend(&torn[..torn.len() / 2]);
            sent.extend(messages[..5].iter().map(hex::encode));
        }
        let (status, mut rows) = rows(&scratch, &line);
        let covered: u64 = rows.iter().map(|row| row["bytes"].as_u64().unwrap()).sum();
        assert!((line.len() - 3 * 100..line.len()).contains(&(covered as usize)));
        rows.retain(|row| row["result"] != "skipped");
        assert_eq!((status, column(&rows, "message_hex")), (Some(0), sent.join(" ")));
    }
}

#[test]
fn gaps_replays_and_forgeries_are_told_apart() {
    let scratch = Scratch::new();
    let key = new_device(&scratch, SEALED);
    let sent = frames(&key, SEALED, 0, &[b"0", b"1", b"2", b"3", b"4", b"5"]);
    let other =
        frames(&mumhors_scheme::SecretKey::new([1; 32], *key.pads()), SEALED, 0, &[b"forged"]);
    let line =
        [&other[0][..], &sent[0], &sent[2], &sent[2], b"mumhors error 3\r\n", &sent[5]].concat();
    let (status, found) = rows(&scratch, &line);
    assert_eq!(column(&found, "result"), "rejected accepted accepted rejected skipped rejected");
    assert_eq!((status, column(&found, "missed")), (Some(1), "null 0 1 null null null".into()));
    assert_eq!(column(&found, "message"), "null 0 2 null null null");
    assert!(
        ["is past", "mumhors error 3", "open to forgery"]
            .iter()
            .all(|words| column(&found, "reason").contains(words))
    );

    assert_eq!(
        column(&rows(&scratch, &[&sent[2][..], &sent[3]].concat()).1, "result"),
        "rejected accepted"
    );
    assert_eq!(rows(&scratch, b""), (Some(1), vec![]));
    let too_long = frames(&key, SEALED, 50, &[&[7; 1025]]).concat();
    assert!(column(&rows(&scratch, &too_long).1, "reason").contains("over 1024 bytes"));
}

#[test]
fn messages_stay_text() {
    let scratch = Scratch::new();
    let messages: [&[u8]; 4] = [b"=1+1", b"-5.5", b"a,\"b\"", b"\x1b[2J"];
    scratch.write("line", frames(&new_device(&scratch, SEALED), SEALED, 0, &messages).concat());
    let csv = scratch.ok("verify --public p --stream line --format csv --state a").stdout;
    assert!(
        [",'=1+1,", ",-5.5,", ",\"a,\"\"b\"\"\",", ",,1b5b324a,"]
            .iter()
            .all(|cell| csv.contains(cell)),
        "{csv}"
    );
    assert!(!scratch.ok("verify --public p --stream line --state b").stdout.contains('\x1b'));
    scratch.refuses("verify --public p --stream line --format latex", "table, csv or json");
}

/// The port starts as a terminal does, which would change some bytes and hold the others back.
#[test]
fn a_serial_port_is_read_raw_and_the_state_is_on_disk_before_each_row() {
    use rustix::termios::{LocalModes, OptionalActions, tcgetattr, tcsetattr};

    let (scratch, (mut board, host_side, port)) = (Scratch::new(), pseudo_terminal());
    let mut mode = tcgetattr(&host_side).unwrap();
    mode.local_modes |= LocalModes::ICANON;
    tcsetattr(&host_side, OptionalActions::Now, &mode).unwrap();
    let sent = frames(&new_device(&scratch, SEALED), SEALED, 0, &[b"first", b"\r\x03\x11"]);
    let mut command = scratch.command(&format!("verify --public p --stream {port} --json"));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    crate::harness::wait_until(|| {
        !tcgetattr(&host_side).unwrap().local_modes.contains(LocalModes::ICANON)
    });

    let mut printed = BufReader::new(child.stdout.take().unwrap()).lines();
    for frame in &sent {
        board.write_all(frame).unwrap();
        assert!(printed.next().unwrap().unwrap().contains("accepted"));
        assert_eq!(column(&rows(&scratch, frame).1, "result"), "rejected");
    }
    drop(board);
    assert!(child.wait().unwrap().success());
}

#[test]
fn endless_junk_takes_no_memory_and_nothing_is_reported_that_was_not_stored() {
    let scratch = Scratch::new();
    scratch.write("line", frames(&new_device(&scratch, SEALED), SEALED, 0, &[b"72 bpm"]).concat());
    let full_disk = scratch.run_with_room(0, "verify --public p --stream line");
    assert!(full_disk.status == Some(2) && !full_disk.stdout.contains("accepted"));
    let outcome = scratch.shell("ulimit -d 60000; (head -c 200000000 /dev/zero; cat line) | mumhors verify --public p --stream -");
    assert!(
        outcome.stderr.contains("1 accepted, 0 rejected, 200000000 bytes skipped"),
        "{}",
        outcome.stderr
    );
}

#[test]
fn the_stored_frames_of_a_simulated_uno_verify() {
    let scratch = Scratch::new();
    scratch.copy_sample("device-v1");
    let rows = scratch.json("verify --public device-v1/device.public --stream device-v1/frames");
    assert_eq!(column(&rows, "result"), "accepted accepted skipped accepted accepted accepted");
}

#[test]
fn a_stored_log_is_complete() {
    let scratch = Scratch::new();
    scratch.copy_sample("frames-v1");
    let rows = scratch.json(
        "verify --public frames-v1/device.public --stream frames-v1/frames --complete --reset-every 2",
    );
    assert_eq!(column(&rows, "number"), "1 2 1 2 1 2 1 2");
    assert_eq!(column(&rows, "message").matches(" ms, A0 0").count(), 8);
}

#[test]
fn tiny_frames_between_junk_take_no_more_memory_than_others() {
    let scratch = Scratch::new();
    new_device(&scratch, SEALED);
    scratch.write("line", [&empty_frame()[..], b"\xff"].concat().repeat(100_000));
    let outcome =
        scratch.shell("ulimit -d 25000; mumhors verify --public p --stream line --json >/dev/null");
    outcome.assert_failed(1, "0 accepted, 100000 rejected, 100000 bytes skipped");
}
