//! Figures cited from the paper, at t = 1024, k = 25, rt = 11 and 2^20 messages.

/// Cycles to sign with MUM-HORS on an ATmega2560 (its table 1).
pub const AVR_CYCLES: u32 = 637_376;
/// The same for plain HORS.
pub const AVR_HORS_CYCLES: u32 = 342_976;
