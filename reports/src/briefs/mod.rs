//! The [`Brief`](crate::Brief) of each command that answers for one setting.

pub(crate) mod costs;
pub(crate) mod key_pair;
pub(crate) mod pick;
pub(crate) mod security;

use mumhors_scheme::Variant;

use crate::number::{bytes, counted, grouped, rounded};

/// A setting in words, such as `t = 256, k = 30, rt = 5, sealed with a history of 2`.
pub(crate) fn setting(t: u32, k: u16, rt: u16, variant: Variant) -> String {
    let scheme = match variant {
        Variant::Published => "as published".into(),
        _ if variant.history() == 0 => "sealed".into(),
        _ => format!("sealed with a history of {}", variant.history()),
    };
    format!("t = {t}, k = {k}, rt = {rt}, {scheme}")
}

fn sizes(packet_bytes: u64, ram_bytes: u32, public_key_bytes: u64) -> String {
    format!(
        "packet {} B, signer's RAM {} B, public key {}",
        grouped(packet_bytes),
        grouped(ram_bytes),
        bytes(public_key_bytes)
    )
}

/// Words on the energy for a cycle and for a bit that a figure assumes. `None` for an older table.
pub(crate) fn energy_rates(nj_per_cycle: Option<f64>, uj_per_bit: Option<f64>) -> Option<String> {
    let (cycle, bit) = (rounded(nj_per_cycle?), rounded(uj_per_bit?));
    Some(format!("at {cycle} nJ for a cycle and {bit} µJ for a bit"))
}

/// Words on how many of its `messages` a key pair is sure to sign.
fn signs_at_least(signed: u64, messages: u64) -> String {
    match signed >= messages {
        true if messages == 1 => "its one message, whatever that is".into(),
        true => format!("all its {} messages, whatever they are", grouped(messages)),
        false => format!(
            "at least {} of its {}, whatever they are",
            grouped(signed),
            counted(messages, "message")
        ),
    }
}

/// Words on how many messages a key pair signs on average. A sealed key pair's salt makes any messages as good as
/// random ones.
fn signs_about(signed: u64, variant: Variant) -> String {
    let when = if variant == Variant::Published { "if they are random" } else { "on average" };
    format!("about {} {when} (modelled)", grouped(signed))
}
