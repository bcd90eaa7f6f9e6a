//! `avr`, in simulation and over a pseudo-terminal with simavr behind it.

use std::io::{Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use mumhors_sim::avr::{Chip, Image};
use rustix::event::{PollFd, PollFlags, Timespec, poll};

use crate::harness::{Outcome, Scratch, number, pseudo_terminal};

const HEX: &str = mumhors_protocol::built::image_hex(mumhors_protocol::Mcu::Atmega2560, false);
pub(crate) const FIRST_RELEASE: &str = include_str!("../samples/firmware-v1.hex");
const SMALL: &str = "--t 64 --k 12 --rt 3 --rows 12";

/// The image with one bit of the hash's chaining value flipped.
fn damaged_hex() -> String {
    let records =
        || HEX.lines().map(|line| hex::decode(&line[1..]).unwrap()).filter(|record| record[3] == 0);
    let mut flash: Vec<u8> =
        records().flat_map(|record| record[4..record.len() - 1].to_vec()).collect();
    let at =
        flash.windows(6).position(|code| code == [0xff, 0x91, 0xef, 0x91, 0xb7, 0xe4]).unwrap();
    flash[at + 4] ^= 1;
    let line = |(n, data): (usize, &[u8])| {
        let record = [&[data.len() as u8, (n / 16) as u8, (n * 16) as u8, 0], data].concat();
        format!(
            ":{}{:02x}\n",
            hex::encode(&record),
            record.iter().fold(0u8, |sum, &byte| sum.wrapping_sub(byte))
        )
    };
    flash.chunks(16).enumerate().map(line).collect::<String>() + ":00000001FF\n"
}

#[test]
fn simavr_agrees_with_vectors_and_stores_every_signing() {
    let scratch = Scratch::new();
    let (device, host) = (
        &scratch.json(&format!("avr {SMALL} --out d"))[0],
        &scratch.json(&format!("vectors {SMALL} --hash blake2s"))[0],
    );
    assert_eq!(
        (&device["stream_sha256"], &device["signings"]),
        (&host["stream_sha256"], &host["signed"])
    );
    assert!(
        device["source"] == "simavr"
            && device["mismatches"] == 0
            && device["evictions"] == host["rows_evicted"]
    );
    let phases: f64 = ["indices", "lookup", "derive"]
        .map(|phase| number(device, &format!("{phase}_cycles_mean")))
        .iter()
        .sum();
    assert!((phases - number(device, "sign_cycles_mean")).abs() < 1e-6);

    scratch.ok("avr --rt 2 --signings 3 --out d");
    assert_eq!(
        scratch.read("d/avr-signings.csv").lines().count() as f64,
        1.0 + number(host, "signed") + 3.0
    );
    assert!(
        scratch.read("d/plots/avr-phases.svg").contains("simavr")
            && scratch.read("d/plots/avr-cycles.svg").contains("HORS")
    );
}

#[test]
fn results_say_how_they_were_made() {
    let scratch = Scratch::new();
    let rows = scratch.json(&format!("avr {SMALL} --variant sealed --history 2 --out d"));
    let column = |name: &str| rows.iter().map(|row| row[name].to_string()).collect::<Vec<_>>();
    assert_eq!(column("variant"), ["\"sealed\"", "\"published\""]);
    assert_eq!(column("packet_bytes"), [(28 + 2 * 9 + 388).to_string(), 388.to_string()]);
    assert_ne!(rows[0]["image_sha256"], rows[1]["image_sha256"]);

    let (report, stored) = (scratch.read("d/report.html"), scratch.read("d/avr.csv"));
    for name in ["image_sha256", "compiler", "compiler_flags", "simulator"] {
        let value = rows[0][name].as_str().unwrap();
        assert!(stored.contains(value) && report.contains(&value[..16]), "{name}: {value}");
    }
    assert!(report.contains("painted") && stored.contains("painted"));
    let version = rows[0]["simulator"].as_str().unwrap().rsplit(' ').next().unwrap();
    assert!(
        include_str!("../../Cargo.lock")
            .contains(&format!("\"simavr-sys\"\nversion = \"{version}\""))
    );

    scratch.write("first.hex", FIRST_RELEASE);
    assert_eq!(scratch.json(&format!("avr {SMALL} --image first.hex"))[0]["compiler"], "unknown");
    scratch.refuses("avr --image first.hex --variant sealed", "does not sign the sealed variant");
    scratch.refuses("avr --image first.hex --power-cuts 1", "keeps no store");
}

#[test]
fn power_cuts_follow_their_seed_and_are_stored() {
    let scratch = Scratch::new();
    let run = |seed| {
        scratch.json(&format!("avr {SMALL} --power-cuts 12 --seed {seed} --out d")).remove(0)
    };
    let (first, second) = (run(1), run(2));
    assert!(first == run(1) && first["keys_revealed"] != second["keys_revealed"]);
    assert!(
        first["power_cuts"] == 12 && first["keys_reused"] == 0 && first["packets_rejected"] == 0
    );
    // Its 12 rows, and 2 for each of 3,653 cuts, are 915 turns of the ring.
    assert_eq!(first["eeprom_writes_ten_years"], 1 + 915 + 3653);
    // Lost keys take rows too: with two rows held, a third of all keys.
    let lives = scratch.json("avr --rt 1,2,11 --power-cuts 1");
    let [one, two, eleven] = [0, 1, 2].map(|at| number(&lives[at], "eeprom_life_messages"));
    assert_eq!(one, f64::from((100_000 - 1 - 3653) * 8 - 2 * 3653));
    assert!((eleven / one - 1024.0 / 25.0).abs() < 0.01 && (two / eleven - 0.667).abs() < 0.005);
    assert_eq!(scratch.json("report d --table power-cuts"), [first, second]);
    assert!(scratch.read("d/report.html").contains("keys reused"));
}

#[test]
#[ignore = "needs the image of `scripts/build-firmware --check`, which scripts/test --full sees to"]
fn a_reused_key_exits_1() {
    let (scratch, images) = (Scratch::new(), std::env::var("MUMHORS_TEST_IMAGES").unwrap());
    scratch.write("late.hex", std::fs::read(format!("{images}/store-late.hex")).unwrap());
    let outcome = scratch.run("avr --power-cuts 50 --image late.hex --json");
    outcome.assert_failed(1, "revealed twice");
    assert!(
        outcome.stdout.contains("\"keys_reused\"")
            && !outcome.stdout.contains("\"keys_reused\": 0")
    );
}

#[test]
fn what_cannot_run_is_refused() {
    let scratch = Scratch::new();
    scratch.refuses("avr --power-cuts 1e6", "at most 20000");
    scratch.refuses("avr --variant sealed --history 200", "lower t, rt or the history");
    scratch.refuses("avr --t 8192 --k 16", "bytes of RAM and the chip has 8192");
    scratch.refuses("avr --t 64 --k 32", "lower k");
    scratch.refuses("avr --signings 0", "signings must be from 1");
    scratch.refuses("avr --port ./absent", "cannot open ./absent");
    scratch.write("cut.hex", &HEX[..1000]);
    scratch.refuses("avr --image cut.hex", "not a firmware image");
}

#[test]
fn a_damaged_image_fails_the_check() {
    let scratch = Scratch::new();
    scratch.write("damaged.hex", damaged_hex());
    let outcome = scratch.run(&format!("avr {SMALL} --image damaged.hex --json"));
    outcome.assert_failed(1, "signing 1 is the first to differ");
    assert!(
        outcome.stdout.contains("\"mismatches\"") && !outcome.stdout.contains("\"mismatches\": 0")
    );
}

#[derive(Clone, Copy, Default)]
struct Faults {
    /// A byte that comes before this time traps the bootloader for good.
    bootloader: Duration,
    /// One byte in this many is flipped or lost, in each direction.
    noise_period: Option<usize>,
    silent_after: Option<usize>,
    unplugged_after: Option<usize>,
}

/// Runs `mumhors avr` against a pretended board.
fn on_board(scratch: &Scratch, flags: &str, faults: Faults) -> Outcome {
    let (mut board, _host_side, port) = pseudo_terminal();
    let (is_over, started) = (AtomicBool::new(false), Instant::now());
    let is_over = &is_over;
    let noisy = move |bytes: &[u8], seen: &mut usize| -> Vec<u8> {
        let pass = |&byte: &u8| {
            *seen += 1;
            match faults.noise_period.map(|period| (*seen % period, *seen / period % 2)) {
                Some((0, 0)) => None,
                Some((0, _)) => Some(byte ^ 0x10),
                _ => Some(byte),
            }
        };
        bytes.iter().filter_map(pass).collect()
    };
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let mut chip = Chip::new(&Image::embedded()).unwrap();
            let (mut heard, mut said, mut is_trapped, mut buffer) = (0, 0, false, [0; 512]);
            let _ = board.write_all(b"\xc0 start-up chatter");
            while !is_over.load(Relaxed) && faults.unplugged_after.is_none_or(|bytes| said < bytes)
            {
                let moment = Timespec { tv_sec: 0, tv_nsec: 1_000_000 };
                let _ = poll(&mut [PollFd::new(&board, PollFlags::IN)], Some(&moment));
                let count = board.read(&mut buffer).unwrap_or(0);
                is_trapped |= count > 0 && started.elapsed() < faults.bootloader;
                if !is_trapped && faults.silent_after.is_none_or(|bytes| said < bytes) {
                    let sent = chip.run(&noisy(&buffer[..count], &mut heard), 200_000).unwrap();
                    let _ = board.write_all(&noisy(&sent, &mut said));
                }
            }
        });
        let path = format!("{}:{}", scratch.path("bin").display(), std::env::var("PATH").unwrap());
        let outcome = Outcome::of(
            scratch.command(&format!("avr {SMALL} --port {port} {flags}")).env("PATH", path),
        );
        is_over.store(true, Relaxed);
        outcome
    })
}

#[test]
fn a_board_is_flashed_given_time_to_reset_and_compared_with_simavr() {
    let scratch = Scratch::new();
    scratch.write("bin/avrdude", "#!/bin/sh\necho \"$@\" >arguments\nfor last; do :; done\nlast=${last#flash:w:}\ncp \"${last%:i}\" flashed.hex\n");
    std::fs::set_permissions(scratch.path("bin/avrdude"), std::fs::Permissions::from_mode(0o755))
        .unwrap();
    let outcome = on_board(
        &scratch,
        "--flash --out d",
        Faults { bootloader: Duration::from_millis(1500), ..Faults::default() },
    );
    assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
    assert!(
        ["board", "simavr sign", "difference"].iter().all(|words| outcome.stdout.contains(words))
    );
    assert!(scratch.read("arguments").starts_with("-p atmega2560 -c wiring -b 115200 -D"));
    scratch.ok("avr --signings 1 --image flashed.hex");
    assert!(
        scratch.read("d/avr-signings.csv").contains(",board,")
            && scratch.read("d/avr.csv").contains(",0.0,0,published,")
    );
}

#[test]
fn a_wrong_port_is_refused_before_avrdude_starts() {
    let scratch = Scratch::new();
    Outcome::of(scratch.command("avr --port absent --flash").env("PATH", ""))
        .assert_failed(2, "cannot open absent");
}

#[test]
fn noise_is_retried_and_never_signs_twice() {
    let faults = Faults { noise_period: Some(1009), ..Faults::default() };
    let outcome = on_board(&Scratch::new(), "--reset-delay 0.1 --json", faults);
    assert!(
        outcome.stdout.contains("\"mismatches\": 0")
            && outcome.stdout.contains("\"exhausted\": true"),
        "{}",
        outcome.stderr
    );
}

#[test]
fn a_board_that_fails_ends_in_an_error() {
    let scratch = Scratch::new();
    scratch.write("other.hex", damaged_hex());
    let sound = Faults::default();
    std::thread::scope(|scope| {
        for (flags, faults, words) in [
            ("", Faults { bootloader: Duration::from_secs(600), ..sound }, "no answer from"),
            ("", Faults { silent_after: Some(3000), ..sound }, "no answer from"),
            ("", Faults { noise_period: Some(97), ..sound }, "only noise from"),
            ("", Faults { unplugged_after: Some(3000), ..sound }, "was the board unplugged?"),
            ("--image other.hex", sound, "runs another image"),
        ] {
            let scratch = &scratch;
            scope.spawn(move || {
                on_board(scratch, &format!("--reset-delay 0.1 {flags}"), faults)
                    .assert_failed(2, words)
            });
        }
    });
}

/// None of these settings was among those that the model's costs were measured at.
#[test]
fn the_cycle_model_is_within_five_percent() {
    let scratch = Scratch::new();
    for flags in [
        "--t 64 --k 10 --rt 3",
        "--t 256 --k 30 --rt 5",
        "--t 1024 --k 21 --rt 9",
        "--t 4096 --k 20 --rt 3",
        "--t 256 --k 9 --rt 5 --variant sealed --history 12",
        "--t 64 --k 10 --rt 3 --chip atmega328p",
        "--t 256 --k 9 --rt 5 --variant sealed --history 3 --chip atmega328p",
    ] {
        let signings = if flags.contains("--chip") { 200 } else { 1200 };
        let (device, model) = (
            &scratch.json(&format!("avr {flags} --signings {signings}"))[0],
            &scratch.json(&format!("costs {flags}"))[0],
        );
        let (sign, update) =
            (number(device, "sign_cycles_mean"), number(device, "update_cycles_mean"));
        let modelled = number(model, "sign_cycles");
        for ratio in
            [modelled / sign, (modelled + number(model, "update_cycles")) / (sign + update)]
        {
            assert!((ratio - 1.0).abs() < 0.05, "{flags}: {ratio}");
        }
    }
}

#[test]
fn cuts_that_let_no_packet_through_say_that_nothing_was_checked() {
    let scratch = Scratch::new();
    for (cuts, is_empty) in [(1, true), (12, false)] {
        let said = scratch
            .ok(&format!("avr --t 256 --k 20 --rt 4 --messages 500 --power-cuts {cuts}"))
            .stderr;
        assert_eq!(said.contains("says nothing of reused"), is_empty, "{said}");
    }
}
