//! The line through a model of the Mega's USB bridge, whose ring has no check for overflow.

use std::cell::Cell;
use std::collections::VecDeque;
use std::rc::Rc;

use mumhors_protocol::frame::END;

use super::{image, params};
use crate::avr::uart::Pace;
use crate::avr::wire::Wire;
use crate::avr::{Chip, Device, Source};
use crate::vectors::MASTER_KEY;
use crate::{Error, Result};

const RING_BYTES: usize = 128;
const USB_PACKET_BYTES: usize = 64;
const STEP_CYCLES: u64 = 320;
const CYCLES_PER_MICROSECOND: u64 = 16;
/// The cycles that one poll of the port lasts: 40 ms, as in `board.rs`.
const POLL_CYCLES: u64 = 40_000 * CYCLES_PER_MICROSECOND;

/// A model of the USB bridge. It leaves out the endpoint buffer, so it overflows sooner than the real one.
struct Bridge {
    chip: Chip,
    ring: VecDeque<u8>,
    /// The host takes one packet in this many cycles.
    period: u64,
    /// Tells the chip to go on all the time, so that an answer is one burst.
    is_hasty: bool,
    fullest: Rc<Cell<usize>>,
    deadline: u64,
}

impl Wire for Bridge {
    fn expect(&mut self, cycles: u64) {
        self.deadline = self.chip.cycle() + 16_000_000 + cycles;
    }

    fn send(&mut self, bytes: &[u8]) -> Result<()> {
        self.chip.run(bytes, 0).map(drop)
    }

    fn receive(&mut self) -> Result<Option<Vec<u8>>> {
        let start = self.chip.cycle();
        while self.chip.cycle() < start + POLL_CYCLES {
            let turn = self.chip.cycle() / self.period;
            let input: &[u8] = if self.is_hasty && !self.ring.is_empty() { &[END] } else { &[] };
            self.ring.extend(self.chip.run(input, STEP_CYCLES)?);
            self.fullest.set(self.fullest.get().max(self.ring.len()));
            self.ring.drain(..self.ring.len().saturating_sub(RING_BYTES));
            if self.chip.cycle() / self.period > turn && !self.ring.is_empty() {
                return Ok(Some(
                    self.ring.drain(..self.ring.len().min(USB_PACKET_BYTES)).collect(),
                ));
            }
        }
        Ok((start < self.deadline).then(Vec::new))
    }

    fn retry(&mut self, _: u32, _: u32) -> Result<()> {
        Err(Error::Check("an answer was damaged".into()))
    }

    fn take_marks(&mut self) -> Option<Vec<u64>> {
        Some(self.chip.take_marks())
    }
}

/// Whether two signings came through with no retry, and the most that the ring was asked to hold.
fn through_bridge(microseconds: u64, is_hasty: bool) -> (bool, usize) {
    let (image, fullest) = (image(), Rc::new(Cell::new(0)));
    let bridge = Bridge {
        chip: Chip::new(&image).unwrap().paced(Pace::Real),
        ring: VecDeque::new(),
        period: microseconds * CYCLES_PER_MICROSECOND,
        is_hasty,
        fullest: fullest.clone(),
        deadline: 0,
    };
    let check = Device::greet(Box::new(bridge), Source::Simavr, &image)
        .and_then(|mut device| device.check(params(1024, 25, 11, 100), MASTER_KEY, 2, &()));
    (check.is_ok_and(|check| check.first_mismatch.is_none()), fullest.get())
}

#[test]
fn the_ring_never_overflows_however_slow_the_host() {
    for microseconds in [125, 600, 2000, 25_000] {
        let (is_whole, fullest) = through_bridge(microseconds, false);
        assert!(is_whole && fullest <= RING_BYTES, "{microseconds} µs a packet: {fullest} bytes");
    }
}

#[test]
fn one_burst_would_overflow_it() {
    let (is_whole, fullest) = through_bridge(2000, true);
    assert!(!is_whole && fullest > RING_BYTES);
}
