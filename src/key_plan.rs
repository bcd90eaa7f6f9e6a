//! What `keygen` decides before it makes a key pair: whether the setting is possible, and what it promises.

use mumhors_analysis::{
    Deployment, Interruptions, PAPER_ALPHA, Security, SolverCheck, USUAL_RISK, expected_signatures,
    predict, rows_with_resets,
};
use mumhors_keys::{HashName, KeyLife, Spec};
use mumhors_reports::counted;
use mumhors_reports::within_reach;
use mumhors_scheme::Variant;
use mumhors_sim::Point;
use mumhors_sim::avr::Mcu;

use crate::error::require;
use crate::face::Group;
use crate::grid::{self, ONE_POINT};
use crate::inputs::shared::{self, ONE_VARIANT, Store, THREADED};
use crate::inputs::{Inputs, Line, inputs, parse};
use crate::message::message;
use crate::{Error, Result};

/// The chance of running out early above which a new key pair draws a warning.
const NOTABLE_RISK: f64 = 1e-3;

pub(crate) const GROUPS: &[&Group] = &[ONE_POINT, ONE_VARIANT, OWN, THREADED];

inputs! {
    OWN(Flags) for [] {
        /// The chip that will sign. The setting must fit it, and the hash is then blake2s
        chip(name Mcu, "CHIP") => CHIP: Mcu = parse::name;
        /// Rows that each write to the EEPROM reserves. More save time and wear, and a power cut abandons them
        rows_per_store(whole, "N", default "1") => ROWS_PER_STORE: u16 = parse::rows_per_store;
        /// The hash function [default: blake2b, or blake2s with `chip`]
        hash(name HashName, "HASH") => HASH: HashName = parse::name;
        /// Clean starts of the device in the key pair's life. Without `rows` it adds rows for them
        restarts(whole, "N", default "0") => RESTARTS: u64 = parse::restarts;
        /// Reset to fresh rows after this many signatures; 0 is never
        reset_every(whole, "N", default "0") => RESET_EVERY: u64 = parse::whole;
    }
}

/// A key pair that can be made.
pub(crate) struct KeyPlan {
    pub(crate) point: Point,
    pub(crate) spec: Spec,
    pub(crate) variant: Variant,
    pub(crate) store: Store,
    pub(crate) interruptions: Interruptions,
    pub(crate) security: Security,
    /// The bytes of the chip's RAM that the setting takes, if a chip was named.
    pub(crate) ram_total_bytes: Option<u32>,
    /// Warnings for whoever makes the key pair. Only the command line makes key pairs, so these name flags.
    pub(crate) cautions: Vec<String>,
}

impl KeyPlan {
    pub(crate) fn new(inputs: &Inputs) -> Result<Self> {
        let (point, line) = (grid::signable_point(inputs)?, &Line::of(inputs));
        let store =
            Store { chip: inputs.given(CHIP)?, rows_per_store: inputs.value(ROWS_PER_STORE)? };
        for of_device in [ROWS_PER_STORE.about, RESTARTS.about] {
            require!(
                store.chip.is_some() || !inputs.has(of_device),
                of_device,
                " is for a device; ",
                CHIP.add()
            );
        }
        let (hash, reset_every) = (shared::hash(inputs, HASH)?, inputs.value(RESET_EVERY)?);
        let restarts = inputs.value(RESTARTS)?;
        let interruptions =
            Interruptions::new(0, reset_every).storing(store.rows_per_store).restarting(restarts);
        let too_many = || Error::request(message!["no key pair has the rows; ", RESTARTS.lower()]);
        let point = match restarts > 0 && !inputs.has(grid::ONE_ROWS.about) {
            true => interruptions.for_any_messages(point).ok_or_else(too_many)?,
            false => point,
        };
        let (spec, variant) =
            (Spec { params: point.params, hash, reset_every }, shared::variant(line)?);

        let mut plan = Self {
            point,
            spec,
            variant,
            store,
            interruptions,
            security: security(point, spec, variant),
            ram_total_bytes: None,
            cautions: Vec::new(),
        };
        let shortfall = plan
            .shortfall_by_restarts()
            .or(plan.shortfall()?)
            .or_else(|| plan.shortfall_for_any_messages());
        store.chip.map_or(Ok(()), |chip| plan.fit(chip))?;
        plan.cautions.extend(shortfall);
        plan.cautions.extend(within_reach(plan.security.security_bits));
        Ok(plan)
    }

    pub(crate) fn life(&self) -> KeyLife {
        KeyLife::fresh(self.point.params, self.spec.reset_every)
    }

    fn fit(&mut self, mcu: Mcu) -> Result<()> {
        let (chip, params) = (mcu.facts(), self.point.params);
        let (target, rows) = (self.store.target(Interruptions::default()), params.rows().into());
        let refusal = |why| Error::request(format!("{why}, or ask recommend --chip {}", chip.name));
        target.check(params, self.variant).map_err(refusal)?;
        require!(
            target.eeprom_writes(rows) <= Mcu::EEPROM_ENDURANCE,
            "the EEPROM would wear out before this key pair; ",
            ROWS_PER_STORE.add().to(target.least_rows_per_store(rows).unwrap_or(u16::MAX))
        );
        let total = target.ram_total_bytes(params, self.variant);
        let left = chip.ram_bytes - total;
        if left < chip.application_bytes {
            self.cautions
                .push(format!("this setting leaves only {left} bytes of RAM to your application"));
        }
        self.ram_total_bytes = Some(total);
        Ok(())
    }

    /// The messages that it signs at least, and on average if they are random. Both allow for its restarts.
    pub(crate) fn signatures(&self) -> (u64, u64) {
        let (params, interruptions) = (self.point.params, self.interruptions);
        match interruptions.restarts() {
            0 => (self.life().signed_at_least(), expected_signatures(self.life())),
            _ => (interruptions.signed_at_least(params), interruptions.signatures_expected(params)),
        }
    }

    fn shortfall_by_restarts(&self) -> Option<String> {
        let ((_, expected), messages) = (self.signatures(), self.point.messages);
        let is_short = self.interruptions.restarts() > 0 && expected < messages;
        let enough = self.interruptions.for_any_messages(self.point).filter(|_| is_short)?;
        Some(format!(
            "restarts abandon rows, so this key pair may sign only {expected} of its {asked_for}; --rows {} --messages {messages} signs them all",
            enough.params.rows(),
            asked_for = counted(messages, "message")
        ))
    }

    /// A warning, if a published key pair is not sure to sign all its messages. As published, messages that repeat lose
    /// more one-time keys than the model says.
    fn shortfall_for_any_messages(&self) -> Option<String> {
        let (messages, signed_at_least) = (self.point.messages, self.signatures().0);
        if self.variant != Variant::Published || signed_at_least >= messages {
            return None;
        }
        let advice = match self.interruptions.for_any_messages(self.point) {
            Some(key) => format!(
                "--rows {} --messages {messages} signs them all, and so very likely does --variant sealed",
                key.params.rows()
            ),
            None => "--variant sealed very likely signs them all".into(),
        };
        Some(format!(
            "if its messages repeat or are chosen, this key pair is sure of only {signed_at_least} of its {messages}; {advice}"
        ))
    }

    /// A warning, if the key pair may sign fewer than its messages even when they are random.
    fn shortfall(&self) -> Result<Option<String>> {
        let point @ Point { params, messages } = self.point;
        if let Some(rows) = rows_with_resets(params, messages, self.spec.reset_every) {
            let advice = match u32::try_from(rows) {
                Ok(rows) => format!("--rows {rows} --messages {messages} signs them all"),
                Err(_) => "no key pair has the rows, so raise --reset-every".into(),
            };
            return Ok((rows > params.rows().into()).then(|| format!("resets abandon one-time keys, so this key pair may sign fewer than its {messages}; {advice}", messages = counted(messages, "message"))));
        }
        if params.rt() == 1 {
            // A larger rt would sign them too, but would lose the floor at any backlog.
            let advice = format!("--rows {messages} --messages {messages} signs them all");
            return Ok((messages > params.rows().into()).then(|| format!("with rt = 1 a row signs one message, so this key pair signs fewer than its {messages}; {advice}")));
        }
        let p_short = predict(point).p_short;
        if p_short <= NOTABLE_RISK {
            return Ok(None);
        }
        // Where the model is rough, simulation has the last word.
        let safe = SolverCheck::new(point, PAPER_ALPHA, USUAL_RISK, 1)?.rt_all_signed;
        let mut warning = format!(
            "the key pair falls short of its {messages} with a modelled chance of {p_short:.3}; --rt {safe} signs them all",
            messages = counted(messages, "message")
        );
        if self.variant == Variant::Published {
            let rows = params.rows_for_any(messages);
            warning +=
                &format!(" if they are random, and this rt does for any messages with {rows} rows");
        }
        Ok((safe > params.rt()).then_some(warning))
    }
}

/// The key pair's security, for a verifier that misses no more packets than the history allows.
fn security(Point { params, messages }: Point, spec: Spec, variant: Variant) -> Security {
    let mut deployment = Deployment::default();
    (deployment.variant, deployment.messages) = (variant, messages);
    (deployment.reset_every, deployment.hash) = (spec.reset_every, spec.hash);
    Security::of(params, u64::from(variant.history()) + 1, deployment.for_key(params))
}
