//! What other schemes cost for the same messages, bits and chip. None of them is implemented here.

mod lms;
mod winternitz;

use mumhors_scheme::{DIGEST_BYTES, Params, Variant};
use mumhors_sim::store::{CellCheck, Record};
use serde::{Deserialize, Serialize};

use crate::chip::ram_bytes;
use crate::cycles::Cycles;
use crate::{Costs, Deployment, Energy, HasChip, HasVariant, Security, paper};
use lms::Lms;
use winternitz::Chains;

/// The bytes of a message's number, which every stateful scheme sends.
const COUNTER_BYTES: u64 = 4;
/// The bytes that every signer keeps: a master key and the message's number.
const LEAST_STATE_BYTES: u64 = DIGEST_BYTES as u64 + COUNTER_BYTES;
/// The fewest bytes of a secret or hash value in any modelled scheme, however low the setting's floor is.
const LEAST_VALUE_BYTES: u64 = 8;
/// Ends the name of the row that has the RFC's own sizes, whatever the setting's bits are.
const OF_RFC: &str = ", RFC 8554";
const TO_ANYONE: &str = "origin, to anyone";

mumhors_sim::row_with_setting! {
    /// One line of `alternatives.csv`; `docs/results.md` defines the columns. `t`, `k`, `rows` and `rt` are those
    /// of the setting that the scheme is compared with.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Alternative {
        /// The variant of the setting that the scheme is compared with: `published` or `sealed`.
        pub variant: String,
        /// Packets in a row that the compared setting's verifier may miss.
        pub history: u8,
        /// The chip that all rows of the setting are priced on.
        pub chip: String,
        /// The messages that the setting really signs, and that each scheme is sized for.
        pub messages_compared: u64,
        /// The name of the scheme.
        pub scheme: String,
        /// The bytes of each secret or hash value in a packet. `None` for a cited row.
        pub value_bytes: Option<u64>,
        /// The scheme's classical security in bits; for the setting and for HORS it is the floor. `None` for a cited
        /// row.
        pub security_bits: Option<f64>,
        /// The signer's calls of the hash's compression function for one 32-byte message, on average. `None` for a
        /// cited row.
        pub hashes: Option<f64>,
        /// Cycles to sign, without any wait for the EEPROM.
        pub cycles: f64,
        /// Millijoules for those cycles.
        pub compute_mj: f64,
        /// Millijoules to send a packet.
        pub send_mj: f64,
        /// The bytes of a packet: all that is sent with a message.
        pub packet_bytes: u64,
        /// The bytes of RAM that the signer keeps between signatures. `None` for a cited row.
        pub ram_bytes: Option<u64>,
        /// The bytes of the public key. `None` for a MAC, which has none.
        pub public_key_bytes: Option<f64>,
        /// What a packet proves, and to whom.
        pub proves: String,
        /// Where the row's figures come from: `modelled` or `cited`.
        pub basis: String,
    }
}

/// The mean hashes of one HORS signature: the message's digest, each one-time key, and for a sealed packet its salt and
/// its chain. Once a digest and its three paddings repeat an index, each further try is a hash.
fn hashes_of_hors(params: Params, variant: Variant) -> f64 {
    let t = f64::from(params.t());
    let all_distinct: f64 = (0..params.k()).map(|earlier| 1.0 - f64::from(earlier) / t).product();
    let for_seal = if variant == Variant::Published { 0.0 } else { 2.0 };
    1.0 + for_seal + f64::from(params.k()) + (1.0 - all_distinct).powi(4) / all_distinct
}

/// A scheme's own figures, before they are priced.
struct Scheme {
    name: String,
    value_bytes: u64,
    security_bits: f64,
    hashes: f64,
    packet_bytes: u64,
    ram_bytes: u64,
    public_key_bytes: Option<f64>,
    proves: &'static str,
}

impl Alternative {
    /// The name of the row that has the smallest public key of those that sign cheaply.
    pub const WINTERNITZ_16: &str = "Winternitz, w = 16";

    /// One row for the setting that `costs` prices, and then one for each other scheme. The list is empty if that
    /// setting cannot sign, or if `costs` lacks a valid variant, chip or energy model.
    pub fn all_for(costs: &Costs) -> Vec<Self> {
        Self::compared(costs, costs.messages_compared().max(1), None).unwrap_or_default()
    }

    /// [`Self::all_for`], where the setting is known to sign `messages`. Winternitz, LMS and the MAC are sized for
    /// `bits`, or else for the setting's own floor.
    pub(crate) fn compared(costs: &Costs, messages: u64, bits: Option<f64>) -> Option<Vec<Self>> {
        let params =
            Params::new(costs.t.into(), costs.k.into(), costs.rt.into(), costs.rows.into()).ok()?;
        params.check_signable().ok()?;
        let (variant, mcu) = (costs.variant(), costs.chip()?);
        let energy = Energy {
            nanojoules_per_cycle: costs.nj_per_cycle?,
            microjoules_per_bit: costs.uj_per_bit?,
            ..Energy::PAPER
        };
        let cited = |scheme: &str, cycles: f64, packet_bytes: u64, public_key_bytes| Self {
            t: costs.t,
            k: costs.k,
            rows: costs.rows,
            rt: costs.rt,
            variant: costs.variant.clone(),
            history: costs.history,
            chip: costs.chip.clone(),
            messages_compared: messages,
            scheme: scheme.into(),
            value_bytes: None,
            security_bits: None,
            hashes: None,
            cycles,
            compute_mj: energy.compute_mj(cycles),
            send_mj: energy.send_mj(packet_bytes as f64),
            packet_bytes,
            ram_bytes: None,
            public_key_bytes,
            proves: "origin, to anyone; not post-quantum".into(),
            basis: "cited".into(),
        };
        let modelled = |scheme: Scheme, cycles: f64| Self {
            value_bytes: Some(scheme.value_bytes),
            security_bits: Some(scheme.security_bits),
            hashes: Some(scheme.hashes),
            ram_bytes: Some(scheme.ram_bytes),
            proves: scheme.proves.into(),
            basis: "modelled".into(),
            ..cited(&scheme.name, cycles, scheme.packet_bytes, scheme.public_key_bytes)
        };

        let this = Scheme::of_hors(
            "this setting",
            params,
            variant,
            (messages, costs.reset_every.unwrap_or(0)),
        );
        let others = Scheme::others(params, variant, messages, bits.unwrap_or(this.security_bits));
        let mut all = vec![modelled(this, costs.sign_cycles + costs.update_cycles)];
        for scheme in others {
            let cycles = scheme.hashes * Cycles::of_a_short_hash(mcu);
            all.push(modelled(scheme, cycles));
        }
        for (name, public_key_bytes) in [("Ed25519", 32.0), ("ECDSA", 64.0)] {
            let line = paper::ENERGY.iter().find(|line| line.scheme == name)?;
            all.push(cited(
                name,
                line.cycles.into(),
                line.signature_bytes as u64,
                Some(public_key_bytes),
            ));
        }
        Some(all)
    }
}

impl Scheme {
    /// The figures of a HORS setting. `life` is the key pair's messages, and its signatures between resets.
    fn of_hors(name: &str, params: Params, variant: Variant, life: (u64, u64)) -> Self {
        let (deployment, backlog) = Deployment::on_a_chip(params, variant, life);
        let security = Security::of(params, backlog, deployment);
        let proves = match security.security_bits {
            0.0 => "nothing that we can argue",
            bits if security.any_backlog_bits >= bits => TO_ANYONE,
            _ => "origin, to one verifier that keeps up",
        };
        Self {
            name: name.into(),
            value_bytes: DIGEST_BYTES as u64,
            security_bits: security.security_bits,
            hashes: hashes_of_hors(params, variant),
            packet_bytes: variant.packet_bytes(params) as u64,
            ram_bytes: ram_bytes(params, variant).into(),
            public_key_bytes: Some(params.public_key_bytes() as f64),
            proves,
        }
    }

    fn others(params: Params, variant: Variant, messages: u64, bits: f64) -> Vec<Self> {
        // Sealing is then only a salt, which plain HORS needs for as many bits.
        let salted =
            if variant == Variant::Published { variant } else { Variant::Sealed { history: 0 } };
        let one_row = Params::new(params.t().into(), params.k().into(), 1, 1)
            .expect("one row is always possible");
        let hors = Self::of_hors("plain HORS", one_row, salted, (messages, 0));
        let mut all = vec![Self {
            ram_bytes: LEAST_STATE_BYTES,
            public_key_bytes: Some(messages as f64 * one_row.public_key_bytes() as f64),
            ..hors
        }];

        // With a hash that is tweaked differently at every call, n bytes give 8·n bits.
        let value_bytes = ((bits / 8.0).ceil() as u64).max(LEAST_VALUE_BYTES);
        let security_bits = 8.0 * value_bytes as f64;
        all.extend([4, 16].map(|w| Chains { value_bytes, w }).map(|chains| Self {
            name: format!("Winternitz, w = {}", chains.w),
            value_bytes,
            security_bits,
            hashes: chains.hashes_to_sign(),
            packet_bytes: COUNTER_BYTES + value_bytes * (1 + chains.count()),
            ram_bytes: LEAST_STATE_BYTES,
            public_key_bytes: Some(messages as f64 * value_bytes as f64),
            proves: TO_ANYONE,
        }));
        for (value_bytes, source) in [(value_bytes, ""), (Lms::RFC_VALUE_BYTES, OF_RFC)] {
            all.extend(Lms::for_messages(messages, value_bytes).map(|lms| Self {
                name: format!("LMS, height {}{source}", lms.height),
                value_bytes,
                security_bits: 8.0 * value_bytes as f64,
                hashes: lms.hashes(),
                packet_bytes: lms.packet_bytes(),
                ram_bytes: lms.ram_bytes(),
                public_key_bytes: Some(lms.public_key_bytes() as f64),
                proves: TO_ANYONE,
            }));
        }
        all.push(Self {
            name: "MAC".into(),
            value_bytes,
            security_bits,
            // Keyed BLAKE2s takes a block for the key, and one for the message.
            hashes: 2.0,
            packet_bytes: COUNTER_BYTES + value_bytes,
            ram_bytes: LEAST_STATE_BYTES,
            public_key_bytes: None,
            proves: "origin, to a verifier that holds the secret and could forge",
        });
        all
    }
}

impl Record for Alternative {
    const FILE: &str = "alternatives.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Variant,
        CellCheck::Counts(&["packet_bytes", "ram_bytes", "public_key_bytes"]),
        CellCheck::Bits(&["security_bits"]),
    ];
    const NAMES: &[&str] = &["variant", "chip"];

    fn key(&self) -> impl Ord + use<> {
        const ORDER: [&str; 8] =
            ["this", "plain", "Winternitz, w = 4", "Winternitz", "LMS", "MAC", "Ed", "EC"];
        let setting = (self.t, self.k, self.rows, self.rt, self.messages_compared);
        let place = ORDER.iter().position(|start| self.scheme.starts_with(start));
        (
            setting,
            self.variant.clone(),
            self.history,
            self.chip.clone(),
            place,
            self.scheme.ends_with(OF_RFC),
            self.value_bytes,
        )
    }

    /// An older table has only the RFC's LMS, which it did not name so, and which it gave 128 bits.
    fn completed(self) -> Self {
        let is_of_rfc =
            self.scheme.starts_with("LMS") && self.value_bytes == Some(Lms::RFC_VALUE_BYTES);
        match is_of_rfc && self.security_bits == Some(128.0) {
            true => {
                Self { scheme: self.scheme.clone() + OF_RFC, security_bits: Some(256.0), ..self }
            }
            false => self,
        }
    }
}
