//! A whole Arduino Mega 2560: its stock bootloader in simavr, flashed by the real avrdude.

use std::fs::File;
use std::io::{Read, Write};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use mumhors_sim::avr::Chip;
use rustix::fs::inotify;

use crate::avr::pseudo_terminal;
use crate::harness::Scratch;

/// From Debian's `arduino-core-avr`.
const BOOTLOADER: &str =
    "/usr/share/arduino/hardware/arduino/avr/bootloaders/stk500v2/stk500boot_v2_mega2560.hex";
const BOOTLOADER_AT: usize = 0x3e000;
const CYCLES_PER_MS: u64 = 16_000;

fn bootloader() -> Vec<u8> {
    let hex = std::fs::read_to_string(BOOTLOADER).expect("install arduino-core-avr");
    let mut code = vec![0xff; 8192];
    for record in hex.lines().map(|line| hex::decode(&line.trim()[1..]).unwrap()) {
        if let [_, high, low, 0, data @ .., _] = &record[..] {
            let at = usize::from(u16::from_be_bytes([*high, *low])) - BOOTLOADER_AT % 0x10000;
            code[at..][..data.len()].copy_from_slice(data);
        }
    }
    code
}

/// The chip's time, in ms, at this time after a reset. The bootloader leaves after 835 ms of silence. A
/// busy test machine could make avrdude miss that, so the clock first waits a second at 500 ms.
fn chip_time(since_reset: Duration, has_heard: bool) -> u64 {
    match since_reset.as_millis() as u64 {
        500..1500 if !has_heard => 500,
        time => time,
    }
}

/// Runs the board, never faster than the real one. Each opening of its port resets it.
fn run_board(mut line: File, mut openings: File, is_over: &AtomicBool) {
    let mut chip = Chip::with_bootloader(BOOTLOADER_AT, &bootloader()).unwrap();
    let (mut reset_at, mut ran, mut has_heard, mut resets) = (Instant::now(), 0, false, 0);
    let mut buffer = [0; 1024];
    while !is_over.load(Relaxed) {
        if openings.read(&mut buffer).is_ok() {
            resets += 1;
            chip.restart(resets);
            (reset_at, ran, has_heard) = (Instant::now(), 0, false);
        }
        let count = line.read(&mut buffer).unwrap_or(0);
        let due = chip_time(reset_at.elapsed(), has_heard);
        // A first byte must find the chip as far on as it should be.
        let is_first = count > 0 && !has_heard;
        let step = due.saturating_sub(ran).min(if is_first { 1000 } else { 1 });
        let _ = line.write_all(&chip.run(&[], step * CYCLES_PER_MS).unwrap());
        chip.run(&buffer[..count], 0).unwrap();
        (ran, has_heard) = (ran + step, has_heard || count > 0);
        if step == 0 {
            std::thread::sleep(Duration::from_micros(200));
        }
    }
}

struct Unplug<'a>(&'a AtomicBool);

impl Drop for Unplug<'_> {
    fn drop(&mut self) {
        self.0.store(true, Relaxed);
    }
}

#[test]
#[ignore = "needs avrdude and arduino-core-avr, which scripts/test --full installs"]
fn a_stock_board_is_flashed_and_checked_at_the_first_try() {
    let (line, _host_side, port) = pseudo_terminal();
    let openings =
        inotify::init(inotify::CreateFlags::NONBLOCK | inotify::CreateFlags::CLOEXEC).unwrap();
    inotify::add_watch(&openings, &port, inotify::WatchFlags::OPEN).unwrap();
    let (scratch, is_over) = (Scratch::new(), AtomicBool::new(false));
    let avr = |flags: &str| format!("avr --port {port} {flags}");
    std::thread::scope(|scope| {
        scope.spawn(|| run_board(line, openings.into(), &is_over));
        let _unplug = Unplug(&is_over);

        scratch.write("first-release.hex", crate::avr::FIRST_RELEASE);
        scratch.ok(&avr("--flash --image first-release.hex --signings 1"));
        scratch.refuses(&avr(""), "of an earlier release or for the other variant; add --flash");

        for flags in [
            "--flash --signings 45",
            "--signings 2",
            "--flash --variant sealed --history 5 --signings 7",
        ] {
            let board = &scratch.json(&avr(flags))[0];
            assert!(board["source"] == "board" && board["mismatches"] == 0, "{board}");
            assert_eq!(board["cycle_difference_max"], 0);
        }
        scratch.refuses(&avr("--variant sealed --reset-delay 0"), "raise --reset-delay");
    });
}
