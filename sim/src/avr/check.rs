//! Signs the message chain on a device and on the host, and compares.

use mumhors_protocol::{Memory, Options, Setup, kind, store};
use mumhors_scheme::{Blake2s, Digest, Params, SecretKey, Variant};
use sha2::{Digest as _, Sha256};
use zerocopy::{FromBytes, FromZeros, IntoBytes};

use super::host::{Answer, HostSigner, check_stack, joined};
use super::{Check, Device, Signing};
use crate::support::parties::Room;
use crate::support::pool::check_not_stopped;
use crate::vectors::{PADS, message_chain};
use crate::{Error, ErrorKind, Progress, Result};

/// The cycles allowed for each try of the counter. It is more than any one hash and its slicing take.
const CYCLES_PER_TRY: u64 = 30_000;
/// The cycles allowed for each byte of an answer. It lets a slow host take 60 ms over each piece.
const CYCLES_PER_BYTE: u64 = 8000;

/// Checks what can be known of `params` without the device.
pub(super) fn check_params(params: Params) -> Result<()> {
    params.check_signable().map_err(|why| Error::Request(why.to_string()))?;
    super::check_tries(params)
}

pub(super) fn setup_request(
    params: Params,
    variant: Variant,
    master_key: Digest,
    store: u8,
) -> Vec<u8> {
    let (t, k, rt, rows) =
        (params.t().into(), params.k().into(), params.rt().into(), params.rows().into());
    let mut request = Setup { t, k, rt, rows, master_key, pads: PADS }.as_bytes().to_vec();
    let is_sealed = (variant != Variant::Published).into();
    let options = Options { is_sealed, history: variant.history(), store };
    // The first release's firmware takes no options.
    if options != Options::new_zeroed() {
        request.extend(options.as_bytes());
    }
    request
}

impl Device {
    /// Begins a key's life on the device. Returns its state bytes, or why it cannot.
    fn set_up(
        &mut self,
        params: Params,
        variant: Variant,
        master_key: Digest,
    ) -> Result<Result<u32>> {
        let request = setup_request(params, variant, master_key, store::NONE);
        let (kind, body) = self.ask(kind::SETUP, &request, 0)?;
        match (kind, Memory::read_from_bytes(&body)) {
            (kind::SETUP, Ok(memory)) => Ok(Ok(memory.state.get())),
            (kind::TOO_LARGE, Ok(memory)) => Ok(Err(Error::Request(format!(
                "it needs {} bytes of RAM and the chip has {}; lower {}",
                memory.total,
                self.mcu.facts().ram_bytes,
                if variant.history() > 0 { "t, rt or the history" } else { "t or rt" }
            )))),
            _ if kind == kind::OTHER_VARIANT || variant != Variant::Published => {
                let cause = format!("this image does not sign the {} variant", variant.name());
                Err(Error::particular(ErrorKind::ImageOfOtherVariant, cause))
            }
            _ => {
                Err(Error::Check(format!("the firmware refused {params}, which the host accepts")))
            }
        }
    }

    /// Asks the device whether it can run `params`. The inner error says why not.
    ///
    /// # Errors
    /// If the device stops answering, or its image cannot sign that variant.
    pub fn admits(&mut self, params: Params) -> Result<Result<()>> {
        self.admits_as(params, Variant::Published)
    }

    /// [`Self::admits`] for either variant.
    ///
    /// # Errors
    /// If the device stops answering, or its image cannot sign that variant.
    pub fn admits_as(&mut self, params: Params, variant: Variant) -> Result<Result<()>> {
        self.try_admits_as(params, variant).map_err(Error::released)
    }

    /// [`Self::admits_as`], with the kind of a failure as data.
    #[doc(hidden)]
    pub fn try_admits_as(&mut self, params: Params, variant: Variant) -> Result<Result<()>> {
        match check_params(params) {
            Ok(()) => Ok(self.set_up(params, variant, Digest::default())?.map(drop)),
            refusal => Ok(refusal),
        }
    }

    /// Signs until `signings` are made, at least one, or the key pair is exhausted.
    ///
    /// # Errors
    /// If the parameters do not fit, or the device stops answering. A mismatch is in the result.
    pub fn check(
        &mut self,
        params: Params,
        master_key: Digest,
        signings: u64,
        progress: &dyn Progress,
    ) -> Result<Check> {
        self.check_as((params, Variant::Published), master_key, signings, progress)
    }

    /// [`Self::check`] for either variant. The device's image must be for that one.
    ///
    /// # Errors
    /// As [`Self::check`].
    pub fn check_as(
        &mut self,
        (params, variant): (Params, Variant),
        master_key: Digest,
        signings: u64,
        progress: &dyn Progress,
    ) -> Result<Check> {
        self.try_check_as((params, variant), master_key, signings, progress)
            .map_err(Error::released)
    }

    /// [`Self::check_as`], with the kind of a failure as data.
    #[doc(hidden)]
    pub fn try_check_as(
        &mut self,
        (params, variant): (Params, Variant),
        master_key: Digest,
        signings: u64,
        progress: &dyn Progress,
    ) -> Result<Check> {
        check_params(params)?;
        let mut check = Check {
            params,
            variant,
            provenance: self.provenance.clone(),
            source: self.source,
            mcu: self.mcu,
            signings: Vec::new(),
            first_mismatch: None,
            exhausted: false,
            stream_sha256: String::new(),
            state_bytes: self.set_up(params, variant, master_key)??,
            stack_bytes: 0,
            flash_bytes: self.flash_bytes,
        };
        let (key, mut room) = (SecretKey::new(master_key, PADS), Room::new(params, variant));
        let mut host = HostSigner::new(&mut room, &key, 0);
        let mut stream = Sha256::new();
        for (number, message) in (1..=signings.max(1)).zip(message_chain::<Blake2s>(&master_key)) {
            check_not_stopped(progress)?;
            let Some(expected) = host.sign(&message) else { break };
            match self.compare(number, &message, &expected, &mut check) {
                Ok(packet) => stream.update(packet),
                // After one mismatch the two sides are out of step, so later ones say nothing new.
                Err(_) if check.first_mismatch.is_some() => break,
                Err(Error::Check(problem)) => {
                    return Err(Error::Check(format!("{params}, signing {number}: {problem}")));
                }
                Err(other) => return Err(other),
            }
            progress.advance(1);
        }
        check.stream_sha256 = hex::encode(stream.finalize());
        Ok(check)
    }

    /// Has the device sign, adds the outcome to `check` and returns the device's packet.
    fn compare(
        &mut self,
        number: u64,
        message: &[u8],
        expected: &Answer,
        check: &mut Check,
    ) -> Result<Vec<u8>> {
        let (params, counter) = (check.params, expected.counter());
        let bytes = (expected.packet.len() + expected.rows.len()) as u64;
        let cycles = u64::from(counter) * CYCLES_PER_TRY + bytes * CYCLES_PER_BYTE;
        let mut reply = self.ask(kind::SIGN, message, cycles)?;
        if let (kind::PACKET, packet) = &reply {
            reply = joined(packet, self.ask(kind::UPDATE, message, cycles)?);
        }
        let Some((signed, answer)) = Answer::parse(reply, expected.packet.len()) else {
            return Err(Error::Check("the device did not sign; was it reset?".into()));
        };
        check_stack(&signed)?;
        let cycles = self.cycles_between(&signed.stamps)?;
        let difference = expected.difference(&answer);
        check.signings.push(Signing {
            t: params.t(),
            k: params.k(),
            rows: params.rows(),
            rt: params.rt(),
            source: self.source,
            signing: number,
            matches: difference.is_none(),
            counter,
            keys_lost: signed.refill.keys_lost.get(),
            indices_cycles: cycles[0],
            lookup_cycles: cycles[1],
            derive_cycles: cycles[2],
            clear_cycles: cycles[3],
            refill_cycles: cycles[4],
            variant: check.variant.name().into(),
            history: check.variant.history(),
            chip: self.mcu.name().into(),
        });
        if check.first_mismatch.is_none() {
            check.first_mismatch = difference
                .map(|what| format!("signing {number} is the first to differ, in {what}"));
        }
        check.exhausted = signed.refill.keys_stranded > 0;
        check.stack_bytes = signed.stack_bytes.get().into();
        Ok(answer.packet)
    }
}
