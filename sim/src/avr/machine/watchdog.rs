//! The watchdog, and MCUSR, which says why the chip was reset. Its time is in ticks of the main oscillator.

const RESETS: u8 = 1 << 3;
const CHANGE: u8 = 1 << 4;
const INTERRUPTS: u8 = 1 << 6;
const HAS_TIMED_OUT: u8 = 1 << 7;
const PRESCALER: u8 = 0b10_0111;

const BY_POWER_ON: u8 = 1;
const BY_WATCHDOG: u8 = 1 << 3;

/// The nominal rate of the watchdog's own oscillator, in hertz. A real one is some 10% off.
const HZ: u64 = 128_000;
/// After the change bit is set, the protected bits can be written for so many cycles.
const CHANGE_CYCLES: u64 = 4;

pub(super) struct Watchdog {
    main_hz: u64,
    control: u8,
    pub(super) reset_causes: u8,
    /// The time in ticks at which the watchdog last began to count.
    since: u64,
    /// The last processor cycle in which the protected bits can be written.
    open_until: Option<u64>,
    /// Whether the watchdog is as its own reset left it: the program has neither stopped nor kicked it since.
    pub(super) is_left_on: bool,
}

impl Watchdog {
    pub(super) fn at_power_on(main_hz: u64) -> Self {
        Self {
            main_hz,
            control: 0,
            reset_causes: BY_POWER_ON,
            since: 0,
            open_until: None,
            is_left_on: false,
        }
    }

    /// The watchdog after it has reset the chip. It stays on, with the shortest timeout.
    pub(super) fn after_its_reset(&self, now: u64) -> Self {
        let reset_causes = self.reset_causes | BY_WATCHDOG;
        Self {
            control: RESETS,
            reset_causes,
            since: now,
            open_until: None,
            is_left_on: true,
            ..*self
        }
    }

    pub(super) fn is_running(&self) -> bool {
        self.control & (RESETS | INTERRUPTS) != 0
    }

    /// The setting n for which the timeout is 2,048·2^n of the watchdog's cycles. Values above 9 are reserved.
    pub(super) fn prescaler(&self) -> u8 {
        self.control & 0b111 | self.control >> 2 & 0b1000
    }

    pub(super) fn period(&self) -> u64 {
        (2048 << self.prescaler().min(9)) * self.main_hz / HZ
    }

    /// The time in ticks of the next timeout, if the watchdog runs. A change to a shorter timeout
    /// does not restart the count, so this can be in the past.
    pub(super) fn due(&self) -> Option<u64> {
        self.is_running().then(|| self.since + self.period())
    }

    /// Restarts the count, as the instruction WDR does.
    pub(super) fn kick(&mut self, now: u64) {
        (self.since, self.is_left_on) = (now, false);
    }

    /// Handles a timeout that is due by `now`, and returns whether it resets the chip. With both
    /// modes on, it does so if the last interrupt was not served.
    pub(super) fn catch_up(&mut self, now: u64) -> bool {
        let Some(due) = self.due().filter(|&due| due <= now) else { return false };
        self.since = if now - due < self.period() { due } else { now };
        let interrupts_first = self.control & (INTERRUPTS | HAS_TIMED_OUT) == INTERRUPTS;
        self.control |= if self.control & INTERRUPTS != 0 { HAS_TIMED_OUT } else { 0 };
        self.control & RESETS != 0 && !interrupts_first
    }

    pub(super) fn interrupts(&self) -> bool {
        self.control & (INTERRUPTS | HAS_TIMED_OUT) == INTERRUPTS | HAS_TIMED_OUT
    }

    /// Clears the timeout's flag as its handler begins. If a reset is to follow, this also turns the interrupt off.
    pub(super) fn acknowledge(&mut self) {
        self.control &=
            !if self.control & RESETS != 0 { HAS_TIMED_OUT | INTERRUPTS } else { HAS_TIMED_OUT };
    }

    pub(super) fn read(&self, cycle: u64) -> u8 {
        self.control | if self.is_open(cycle) { CHANGE } else { 0 }
    }

    /// Writes WDTCSR. Outside the timed sequence, the reset mode can be turned on but not off, and the timeout stays.
    pub(super) fn write(&mut self, value: u8, now: u64, cycle: u64) {
        let (was_running, is_open) =
            (self.is_running(), self.is_open(cycle) && value & CHANGE == 0);
        let protected = match is_open {
            true => value & (RESETS | PRESCALER),
            false => self.control & (RESETS | PRESCALER) | value & RESETS,
        };
        let forced = if self.reset_causes & BY_WATCHDOG != 0 { RESETS } else { 0 };
        self.control =
            protected | forced | value & INTERRUPTS | self.control & HAS_TIMED_OUT & !value;
        self.open_until =
            (value & (CHANGE | RESETS) == CHANGE | RESETS).then_some(cycle + CHANGE_CYCLES);
        self.is_left_on &= self.control == RESETS;
        if !was_running {
            self.since = now;
        }
    }

    fn is_open(&self, cycle: u64) -> bool {
        self.open_until.is_some_and(|last| cycle <= last)
    }
}
