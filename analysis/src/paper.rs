//! Figures cited from the paper, at t = 1024, k = 25, rt = 11 and 2^20 messages.

/// The version of the paper that was read. A later one, doi:10.1016/j.iot.2025.101694, may differ.
pub const VERSION: &str = "arXiv:2411.01380";

/// Cycles to sign with MUM-HORS on an ATmega2560 (its table 1).
pub const AVR_CYCLES: u32 = 637_376;
/// Cycles to sign with plain HORS on an ATmega2560 (the paper's table 1).
pub const AVR_HORS_CYCLES: u32 = 342_976;

/// A line of the paper's energy table.
pub(crate) struct EnergyLine {
    pub(crate) scheme: &'static str,
    pub(crate) cycles: u32,
    pub(crate) sign_mj: f64,
    pub(crate) signature_bytes: f64,
    pub(crate) send_mj: f64,
    pub(crate) per_battery: u32,
}

const fn line(
    scheme: &'static str,
    cycles: u32,
    sign_mj: f64,
    signature_bytes: f64,
    send_mj: f64,
    per_battery: u32,
) -> EnergyLine {
    EnergyLine { scheme, cycles, sign_mj, signature_bytes, send_mj, per_battery }
}

/// The paper's energy table. It rounds sizes to kilobytes; these are the whole bytes that round to them.
pub(crate) const ENERGY: [EnergyLine; 7] = [
    line("MUM-HORS", AVR_CYCLES, 2.594, 800.0, 1.075, 1_839_738),
    line("HORS", AVR_HORS_CYCLES, 1.396, 800.0, 1.075, 2_731_688),
    line("ECDSA", 79_185_664, 332.285, 48.0, 0.065, 20_316),
    line("Ed25519", 22_688_583, 92.343, 64.0, 0.086, 73_063),
    line("SchnorrQ", 3_740_000, 15.222, 64.0, 0.086, 440_946),
    line("SEMECS", 195_776, 0.797, 32.0, 0.043, 8_035_714),
    line("MSS", 5_792_000, 23.573, 2350.0, 29.964, 126_081),
];
