//! The answer of `keygen`.

use mumhors_analysis::HasVariant;
use mumhors_analysis::Security;
use mumhors_sim::Point;

use super::{setting, signs_about, signs_at_least};
use crate::Brief;
use crate::floors::{floor_lines, with_blake2s};
use crate::number::{bytes, counted, grouped};

impl Brief {
    /// What a new key pair promises. It signs `at_least` so many messages, and `expected` if they are random.
    pub fn of_key_pair(
        Point { params, messages }: Point,
        security: &Security,
        (at_least, expected): (u64, u64),
    ) -> Self {
        let (s, variant) = (security, security.variant());
        let resets = match s.reset_every {
            0 => String::new(),
            1 => ", and a reset after every signature".into(),
            every => format!(", and a reset after every {} signatures", grouped(every)),
        };
        let guarantee = match at_least > messages {
            true => format!(
                "at least {}, whatever they are; you asked for {}",
                counted(at_least, "message"),
                grouped(messages)
            ),
            false => signs_at_least(at_least, messages),
        };
        let typical = (at_least < expected).then(|| signs_about(expected, variant));
        let (packet, public_key) = (variant.packet_bytes(params), params.public_key_bytes());
        Self::default()
            .headline(format!("Made a key pair with {}", setting(s.t, s.k, s.rt, variant)))
            .fact("setting", format!("{}, {}{resets}", counted(params.rows(), "row"), s.hash))
            .facts(
                "security",
                floor_lines(s.security_bits, &s.security_assumes, s.any_backlog_bits),
            )
            .facts("security", with_blake2s(s.security_bits))
            .fact("signs", guarantee)
            .facts("signs", typical)
            .fact(
                "sizes",
                format!("packet {} B, public key {}", grouped(packet as u64), bytes(public_key)),
            )
    }
}
