//! The analog-to-digital converter, for single-ended inputs, one by one or free-running. It has no noise.

const RESULT_LOW: u16 = 0;
const RESULT_HIGH: u16 = 1;
pub(super) const CONTROL: u16 = 2;
const CONTROL_B: u16 = 3;

const INTERRUPTS: u8 = 1 << 3;
const IS_DONE: u8 = 1 << 4;
const AUTO_TRIGGERS: u8 = 1 << 5;
const CONVERTS: u8 = 1 << 6;
const IS_ENABLED: u8 = 1 << 7;
const LEFT_ADJUSTED: u8 = 1 << 5;
const UPPER_INPUTS: u8 = 1 << 3;

const BANDGAP_VOLTS: f64 = 1.1;

/// What a conversion needs from outside.
pub(super) struct Surroundings<'a> {
    pub(super) supply_volts: f64,
    pub(super) ticks_per_cycle: u64,
    /// The voltage at A0, A1 and so on.
    pub(super) volts_at: &'a dyn Fn(u8) -> f64,
}

/// The analog-to-digital converter. Its time is in ticks of the oscillator, since it also runs in one mode of sleep.
#[derive(Clone, Default)]
pub(super) struct Adc {
    /// Whether this is the ATmega2560's converter, with 16 inputs and a second internal reference.
    is_large: bool,
    control: u8,
    control_b: u8,
    selection: u8,
    result: u16,
    /// Whether the result is frozen, as it is from a read of its low byte until a read of its high one.
    is_locked: bool,
    has_converted: bool,
    /// When the conversion that is under way ends, and its result.
    conversion: Option<(u64, u16)>,
    /// A feature that a conversion has used and that we do not model. It stays here until the bus takes it.
    pub(super) not_modelled: Option<&'static str>,
}

impl Adc {
    pub(super) fn new(is_large: bool) -> Self {
        Self { is_large, ..Self::default() }
    }

    pub(super) fn is_enabled(&self) -> bool {
        self.control & IS_ENABLED != 0
    }

    /// How many processor cycles one cycle of the converter takes.
    pub(super) fn prescaler(&self) -> u64 {
        1 << (self.control & 0b111).max(1)
    }

    pub(super) fn due(&self) -> Option<u64> {
        self.conversion.map(|(done_at, _)| done_at)
    }

    pub(super) fn has_interrupt_on(&self) -> bool {
        self.control & INTERRUPTS != 0
    }

    pub(super) fn interrupts(&self) -> bool {
        self.has_interrupt_on() && self.control & IS_DONE != 0
    }

    pub(super) fn acknowledge(&mut self) {
        self.control &= !IS_DONE;
    }

    pub(super) fn catch_up(&mut self, now: u64, around: &Surroundings) {
        let Some((_, result)) = self.conversion.take_if(|(done_at, _)| *done_at <= now) else {
            return;
        };
        self.result = if self.is_locked { self.result } else { result };
        self.control |= IS_DONE;
        if self.control & AUTO_TRIGGERS != 0 && self.control_b & 0b111 == 0 {
            self.start(now, around);
        }
    }

    /// Starts a conversion, unless the converter is off or busy. The first after it is enabled
    /// takes 25 of its cycles, and others 13.
    pub(super) fn start(&mut self, now: u64, around: &Surroundings) {
        if self.is_enabled() && self.conversion.is_none() {
            let cycles = if std::mem::replace(&mut self.has_converted, true) { 13 } else { 25 };
            let share = self.input_volts(around) / self.reference_volts(around);
            let result = (1024.0 * share).round().clamp(0.0, 1023.0) as u16;
            self.conversion =
                Some((now + cycles * self.prescaler() * around.ticks_per_cycle, result));
        }
    }

    fn input_volts(&mut self, around: &Surroundings) -> f64 {
        let (bandgap, ground) = if self.is_large { (30, 31) } else { (14, 15) };
        let is_upper = self.control_b & UPPER_INPUTS != 0;
        match self.selection & 0x1f {
            input @ 0..8 => (around.volts_at)(input + 8 * u8::from(is_upper)),
            input if input == bandgap && !is_upper => BANDGAP_VOLTS,
            input if input == ground && !is_upper => 0.0,
            _ => {
                self.not_modelled =
                    Some("the ADC's temperature sensor and differential inputs, which read 0 here");
                0.0
            }
        }
    }

    fn reference_volts(&mut self, around: &Surroundings) -> f64 {
        match (self.selection >> 6, self.is_large) {
            (1, _) => around.supply_volts,
            (2, true) | (3, false) => BANDGAP_VOLTS,
            (3, true) => 2.56,
            _ => {
                self.not_modelled = Some("the ADC's external reference, which is the supply here");
                around.supply_volts
            }
        }
    }

    pub(super) fn read(&mut self, offset: u16) -> u8 {
        let [low, high] =
            (self.result << if self.selection & LEFT_ADJUSTED != 0 { 6 } else { 0 }).to_le_bytes();
        match offset {
            RESULT_LOW | RESULT_HIGH => {
                self.is_locked = offset == RESULT_LOW;
                if self.is_locked { low } else { high }
            }
            CONTROL => self.control | if self.conversion.is_some() { CONVERTS } else { 0 },
            CONTROL_B => self.control_b,
            _ => self.selection,
        }
    }

    pub(super) fn write(&mut self, offset: u16, value: u8, now: u64, around: &Surroundings) {
        match offset {
            RESULT_LOW | RESULT_HIGH => {}
            CONTROL => {
                self.control = value & !(IS_DONE | CONVERTS) | self.control & IS_DONE & !value;
                if !self.is_enabled() {
                    (self.conversion, self.has_converted) = (None, false);
                } else if value & CONVERTS != 0 {
                    self.start(now, around);
                }
            }
            CONTROL_B => self.control_b = value & if self.is_large { 0x4f } else { 0x47 },
            _ => self.selection = value & if self.is_large { 0xff } else { 0xef },
        }
        if self.control & AUTO_TRIGGERS != 0 && self.control_b & 0b111 != 0 {
            self.not_modelled = Some("starting the ADC from a timer, a pin or the comparator");
        }
    }
}
