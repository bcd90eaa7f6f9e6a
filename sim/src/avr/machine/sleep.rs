//! The modes of sleep, after the data sheets' chapter on power management.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sleep {
    Idle,
    /// ADC noise reduction.
    ForAdc,
    PowerDown,
    PowerSave,
    Standby,
    ExtendedStandby,
    Reserved,
}

impl Sleep {
    /// The mode that this value of SMCR selects, or `None` if sleep is not enabled.
    pub(super) fn of(control: u8) -> Option<Self> {
        use Sleep::{ExtendedStandby, ForAdc, Idle, PowerDown, PowerSave, Reserved, Standby};
        let modes =
            [Idle, ForAdc, PowerDown, PowerSave, Reserved, Reserved, Standby, ExtendedStandby];
        (control & 1 == 1).then(|| modes[usize::from(control >> 1 & 0b111)])
    }

    /// Whether the timers, the serial ports and SPI go on.
    pub(super) fn keeps_clock(self) -> bool {
        self == Self::Idle
    }

    /// Whether Timer2's own crystal goes on.
    pub(super) fn keeps_crystal(self) -> bool {
        matches!(self, Self::Idle | Self::ForAdc | Self::PowerSave | Self::ExtendedStandby)
    }

    pub(super) fn keeps_oscillator(self) -> bool {
        !matches!(self, Self::PowerDown | Self::PowerSave | Self::Reserved)
    }

    /// The ticks that it takes to wake from this mode. A crystal takes 16,384 ticks to start, with
    /// a stock board's fuses.
    pub(super) fn waking_ticks(self) -> u64 {
        match self {
            Self::Idle | Self::ForAdc => 0,
            Self::Standby | Self::ExtendedStandby => 6,
            _ => 16 * 1024,
        }
    }
}
