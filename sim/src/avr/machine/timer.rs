//! An 8-bit or 16-bit timer, in all its modes of counting. Its output and capture pins are left out.

use super::layout::{TimerRegister, is_wide};

const OVERFLOW: u8 = 1;
const CAPTURE: u8 = 1 << 5;
/// The clock's divider for each value of the three lowest bits of TCCRnB. 0 stands for no clock, or for one from a pin.
const DIVIDERS: [u64; 8] = [0, 1, 8, 64, 256, 1024, 0, 0];
const DIVIDERS_OF_TIMER2: [u64; 8] = [0, 1, 8, 32, 64, 128, 256, 1024];

/// How a timer counts, and when a compare register takes its new value.
#[derive(Clone, Copy, PartialEq)]
enum Counting {
    /// Counts up, and takes a new compare value at once. These are the normal mode and CTC.
    Plain,
    /// Counts up, and takes a new compare value at the bottom.
    FastPwm,
    /// Counts up and down, and takes a new compare value at the top.
    PhaseCorrect,
    /// Counts up and down, and takes a new compare value at the bottom.
    FrequencyCorrect,
}

#[derive(Clone, Copy, PartialEq)]
enum Top {
    Fixed(u16),
    CompareA,
    Capture,
}

/// One timer. Its time is the count of its source's pulses, before the prescaler.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Timer {
    number: usize,
    units: usize,
    control_a: u8,
    control_b: u8,
    flags: u8,
    mask: u8,
    count: u16,
    is_going_down: bool,
    /// Whether the count was just written, which hides any match on the next tick.
    is_match_blocked: bool,
    compare: [u16; 3],
    /// The compare registers as they were last written. In the modes of PWM they take effect later.
    buffered: [u16; 3],
    capture: u16,
    /// TEMP, through which the high byte of every 16-bit register passes.
    high_byte: u8,
    /// The time up to which the timer has counted, in pulses of its source.
    pub(super) time: u64,
}

impl Timer {
    pub(super) fn new(number: usize, wide_units: usize, time: u64) -> Self {
        Self {
            number,
            units: if is_wide(number) { wide_units } else { 2 },
            time,
            ..Self::default()
        }
    }

    pub(super) fn catch_up(&mut self, now: u64) {
        let (divider, since) = (self.divider(), std::mem::replace(&mut self.time, now));
        // The prescaler runs on whether or not a timer uses it.
        let mut ticks = now.checked_div(divider).map_or(0, |all| all - since / divider);
        while ticks > 0 {
            // Once it is in its cycle, further whole turns change nothing.
            if let Some(period) = self.period().filter(|&period| ticks > 2 * period) {
                ticks = period + ticks % period;
            }
            ticks -= self.count_on(ticks);
        }
    }

    /// A time that is no later than its next interrupt. `None` if there can be none.
    pub(super) fn next_interrupt(&self) -> Option<u64> {
        /// The most steps to look ahead. It is more than the counts in a whole turn at which anything happens.
        const MOST_STEPS: usize = 16;
        let divider =
            Some(self.divider()).filter(|&divider| divider > 0 && self.mask & !self.flags != 0)?;
        let (mut ahead, mut ticks) = (self.clone(), 0);
        for _ in 0..MOST_STEPS {
            ticks += ahead.count_on(u64::MAX);
            if (ahead.flags ^ self.flags) & self.mask != 0 {
                break;
            }
        }
        Some((self.time / divider + ticks) * divider)
    }

    pub(super) fn has_interrupts_on(&self) -> bool {
        self.mask != 0
    }

    /// The timer's raised interrupts, as a mask. Bit 0 is the match of OCRA, the other matches
    /// follow, and then the overflow.
    pub(super) fn interrupts(&self) -> u64 {
        let raised = self.flags & self.mask;
        u64::from(raised >> 1 & 0b111 | (raised & OVERFLOW) << self.units)
    }

    /// Clears an interrupt's flag. `interrupt` is the number of its bit in [`Self::interrupts`].
    pub(super) fn acknowledge(&mut self, interrupt: usize) {
        self.flags &= !if interrupt == self.units { OVERFLOW } else { 2 << interrupt };
    }

    pub(super) fn read(&mut self, register: TimerRegister) -> u8 {
        let mut through_temp = |value: u16, is_high: bool| {
            if !is_high {
                self.high_byte = (value >> 8) as u8;
            }
            if is_high { self.high_byte } else { value as u8 }
        };
        match register {
            TimerRegister::ControlA => self.control_a,
            TimerRegister::ControlB => self.control_b,
            TimerRegister::ControlC => 0,
            TimerRegister::Flags => self.flags,
            TimerRegister::Mask => self.mask,
            TimerRegister::Count { is_high } => through_temp(self.count, is_high),
            TimerRegister::Capture { is_high } => through_temp(self.capture, is_high),
            TimerRegister::Compare { unit, is_high } => {
                self.buffered[unit].to_le_bytes()[usize::from(is_high)]
            }
        }
    }

    pub(super) fn write(&mut self, register: TimerRegister, value: u8) {
        let (whole, is_wide) = (u16::from_le_bytes([value, self.high_byte]), is_wide(self.number));
        let flags = OVERFLOW | ((1 << self.units) - 1) << 1 | if is_wide { CAPTURE } else { 0 };
        match register {
            TimerRegister::ControlA => {
                self.control_a = value & if self.units == 3 { 0xff } else { 0xf3 }
            }
            TimerRegister::ControlB => self.control_b = value & if is_wide { 0xdf } else { 0x0f },
            TimerRegister::ControlC => {}
            TimerRegister::Flags => self.flags &= !value,
            TimerRegister::Mask => self.mask = value & flags,
            TimerRegister::Count { is_high: true }
            | TimerRegister::Capture { is_high: true }
            | TimerRegister::Compare { is_high: true, .. } => self.high_byte = value,
            TimerRegister::Count { .. } => (self.count, self.is_match_blocked) = (whole, true),
            TimerRegister::Capture { .. } if self.top_source() == Top::Capture => {
                self.capture = whole
            }
            TimerRegister::Capture { .. } => {}
            TimerRegister::Compare { unit, .. } => {
                // With a fixed top, the bits above it are not stored.
                self.buffered[unit] =
                    if let Top::Fixed(top) = self.top_source() { whole & top } else { whole };
            }
        }
        match self.counting() {
            Counting::Plain => (self.compare, self.is_going_down) = (self.buffered, false),
            Counting::FastPwm => self.is_going_down = false,
            _ => {}
        }
    }

    /// A feature that the timer is set to use and we do not model, in words that follow the timer's name.
    pub(super) fn not_modelled(&self) -> Option<&'static str> {
        let clock = self.control_b & 0b111;
        if self.control_a & 0xfc != 0 {
            Some("output on a pin")
        } else if clock != 0 && self.divider() == 0 {
            Some("clock from a pin")
        } else if self.mask & CAPTURE != 0 {
            Some("capture interrupt")
        } else {
            (clock != 0 && self.mode().is_none()).then_some("reserved mode")
        }
    }

    /// [`Self::not_modelled`] for what only a read shows.
    pub(super) fn not_modelled_if_read(&self, register: TimerRegister) -> Option<&'static str> {
        let is_of_capture = matches!(register, TimerRegister::Capture { .. });
        (is_of_capture && self.top_source() != Top::Capture).then_some("input capture")
    }

    fn divider(&self) -> u64 {
        (if self.number == 2 { DIVIDERS_OF_TIMER2 } else { DIVIDERS })
            [usize::from(self.control_b & 0b111)]
    }

    /// How the timer counts and up to what, by the data sheet's tables of waveform generation
    /// modes. `None` for a reserved mode.
    fn mode(&self) -> Option<(Counting, Top)> {
        use Counting::{FastPwm, FrequencyCorrect, PhaseCorrect, Plain};
        let bits = self.control_a & 0b11 | self.control_b >> 1 & 0b1100;
        let of_8_9_or_10_bits = Top::Fixed((0x80 << (bits & 0b11)) - 1);
        Some(match (is_wide(self.number), bits) {
            (_, 0) => (Plain, Top::Fixed(self.most())),
            (false, 1) => (PhaseCorrect, Top::Fixed(0xff)),
            (false, 2) | (true, 4) => (Plain, Top::CompareA),
            (false, 3) => (FastPwm, Top::Fixed(0xff)),
            (false, 5) | (true, 11) => (PhaseCorrect, Top::CompareA),
            (false, 7) | (true, 15) => (FastPwm, Top::CompareA),
            (true, 1..=3) => (PhaseCorrect, of_8_9_or_10_bits),
            (true, 5..=7) => (FastPwm, of_8_9_or_10_bits),
            (true, 8) => (FrequencyCorrect, Top::Capture),
            (true, 9) => (FrequencyCorrect, Top::CompareA),
            (true, 10) => (PhaseCorrect, Top::Capture),
            (true, 12) => (Plain, Top::Capture),
            (true, 14) => (FastPwm, Top::Capture),
            _ => return None,
        })
    }

    fn counting(&self) -> Counting {
        self.mode().map_or(Counting::Plain, |(counting, _)| counting)
    }

    fn top_source(&self) -> Top {
        self.mode().map_or(Top::Fixed(self.most()), |(_, top)| top)
    }

    fn most(&self) -> u16 {
        if is_wide(self.number) { 0xffff } else { 0xff }
    }

    fn top(&self) -> u16 {
        match self.top_source() {
            Top::Fixed(top) => top,
            Top::CompareA => self.compare[0],
            Top::Capture => self.capture,
        }
    }

    /// The ticks of a whole turn, if it will only repeat itself from now on.
    fn period(&self) -> Option<u64> {
        let top = u64::from(self.top());
        let is_steady =
            self.count <= self.top() && self.compare == self.buffered && !self.is_match_blocked;
        let turns_back =
            matches!(self.counting(), Counting::PhaseCorrect | Counting::FrequencyCorrect);
        is_steady.then_some(if turns_back { (2 * top).max(1) } else { top + 1 })
    }

    /// Counts up to and through the next tick at which anything happens, but at most `ticks`. Returns how many.
    fn count_on(&mut self, ticks: u64) -> u64 {
        let special =
            self.compare[..self.units].iter().copied().chain([self.top(), self.most(), 1, 0]);
        let distance = |count: u16| match self.is_going_down {
            true => self.count.checked_sub(count),
            false => count.checked_sub(self.count).filter(|_| count > 1 || self.is_special(count)),
        };
        let uneventful =
            u64::from(special.filter_map(distance).min().unwrap_or(0)).min(ticks - 1) as u16;
        self.count =
            if self.is_going_down { self.count - uneventful } else { self.count + uneventful };
        self.is_match_blocked &= uneventful == 0;
        self.tick();
        u64::from(uneventful) + 1
    }

    fn is_special(&self, count: u16) -> bool {
        count == self.top() || self.compare[..self.units].contains(&count)
    }

    /// Counts one tick. A match raises its flag on the tick that leaves the matching count.
    fn tick(&mut self) {
        let (count, top, counting) = (self.count, self.top(), self.counting());
        if !std::mem::take(&mut self.is_match_blocked) {
            for unit in (0..self.units).filter(|&unit| self.compare[unit] == count) {
                self.flags |= 2 << unit;
            }
        }
        if count == top && self.top_source() == Top::Capture {
            self.flags |= CAPTURE;
        }
        let above = count.wrapping_add(1) & self.most();
        let (has_turned_over, takes_buffered) = match counting {
            Counting::Plain | Counting::FastPwm => {
                self.count = if count == top { 0 } else { above };
                let has_turned_over =
                    count == self.most() || counting == Counting::FastPwm && count == top;
                (has_turned_over, self.count == 0)
            }
            Counting::PhaseCorrect | Counting::FrequencyCorrect => {
                let is_at_top = count == top && !self.is_going_down;
                self.is_going_down |= is_at_top;
                self.count = if self.is_going_down { count.saturating_sub(1) } else { above };
                let is_at_bottom = self.is_going_down && self.count == 0;
                self.is_going_down &= !is_at_bottom;
                (
                    is_at_bottom,
                    if counting == Counting::PhaseCorrect { is_at_top } else { is_at_bottom },
                )
            }
        };
        self.flags |= if has_turned_over { OVERFLOW } else { 0 };
        if takes_buffered {
            self.compare = self.buffered;
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};
    use rand_xoshiro::Xoshiro256PlusPlus;

    use super::*;

    /// The short cuts over uneventful ticks and whole turns must change nothing.
    #[test]
    fn catching_up_is_ticking_one_by_one() {
        use TimerRegister::{Capture, Compare, ControlA, ControlB, Count, Flags, Mask};
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
        for case in 0..600 {
            let mut quick = Timer::new(case % 3, 3, 0);
            for _ in 0..12 {
                let (is_high, unit) = (false, rng.random_range(0..quick.units));
                let (register, value) = match rng.random_range(0..8) {
                    0 | 1 => (ControlA, rng.random_range(0..4)),
                    2 | 3 => (ControlB, rng.random::<u8>() & 0x18 | 1),
                    4 => (Count { is_high }, rng.random()),
                    5 => (Capture { is_high }, rng.random::<u8>() >> rng.random_range(0..8)),
                    _ => (Compare { unit, is_high }, rng.random::<u8>() >> rng.random_range(0..8)),
                };
                for (register, value) in
                    [(register, value), (Flags, 0xff), (Mask, rng.random::<u8>() & 0x0f)]
                {
                    quick.write(register, value);
                }
                let (mut slow, due, span) =
                    (quick.clone(), quick.next_interrupt(), rng.random_range(0..3000));
                for _ in (0..span).filter(|_| quick.divider() == 1) {
                    slow.tick();
                    slow.time += 1;
                    assert!(
                        slow.interrupts() == 0 || due <= Some(slow.time) && due.is_some(),
                        "{quick:?}"
                    );
                }
                slow.time = quick.time + span;
                quick.catch_up(slow.time);
                assert_eq!(quick, slow);
            }
        }
    }
}
