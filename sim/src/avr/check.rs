//! Signs the message chain on a device and on the host, and compares.

use mumhors_protocol::{Memory, Refill, SRAM_BYTES, Setup, Signed, kind};
use mumhors_scheme::{Backend, Blake2s, Digest, HeapStorage, Params, SecretKey, Signer};
use sha2::{Digest as _, Sha256};
use zerocopy::{FromBytes, FromZeros, IntoBytes};

use super::{Check, Device, Signing};
use crate::vectors::{PADS, message_chain};
use crate::{Error, Progress, Result};

/// With more tries than this for distinct indices on average, a signing could outlast the timers.
const MOST_MEAN_TRIES: f64 = 200.0;
/// More than any one hash and its slicing take.
const CYCLES_PER_TRY: u64 = 20_000;

type HostSigner<'a> = Signer<'a, Blake2s, Backend>;

/// Checks what can be known of `params` without the device.
pub(super) fn check_params(params: Params) -> Result<()> {
    params.check_signable().map_err(|why| Error::Request(why.to_string()))?;
    let tries = crate::engine::mean_tries(params);
    if tries > MOST_MEAN_TRIES {
        return Err(Error::Request(format!(
            "distinct indices take {tries:.0} hashes on average, which can outlast the chip's timers; lower k"
        )));
    }
    Ok(())
}

impl Device {
    /// Begins a key's life on the device. Returns its state bytes, or why it cannot.
    fn set_up(&mut self, params: Params, master_key: Digest) -> Result<Result<u32>> {
        let (t, k, rt, rows) =
            (params.t().into(), params.k().into(), params.rt().into(), params.rows().into());
        let (kind, body) =
            self.ask(kind::SETUP, Setup { t, k, rt, rows, master_key, pads: PADS }.as_bytes(), 0)?;
        match (kind, Memory::read_from_bytes(&body)) {
            (kind::SETUP, Ok(memory)) => Ok(Ok(memory.state.get())),
            (kind::TOO_LARGE, Ok(memory)) => Ok(Err(Error::Request(format!(
                "it needs {} bytes of RAM and the chip has {SRAM_BYTES}; lower t or rt",
                memory.total
            )))),
            _ => {
                Err(Error::Check(format!("the firmware refused {params}, which the host accepts")))
            }
        }
    }

    /// Asks the device whether it can run `params`. The inner error says why not.
    pub fn admits(&mut self, params: Params) -> Result<Result<()>> {
        match check_params(params) {
            Ok(()) => Ok(self.set_up(params, Digest::default())?.map(drop)),
            refusal => Ok(refusal),
        }
    }

    /// Signs until `signings` are made, at least one, or the key is exhausted.
    pub fn check(
        &mut self,
        params: Params,
        master_key: Digest,
        signings: u64,
        progress: &dyn Progress,
    ) -> Result<Check> {
        check_params(params)?;
        let mut check = Check {
            params,
            source: self.source,
            signings: Vec::new(),
            first_mismatch: None,
            exhausted: false,
            stream_sha256: String::new(),
            state_bytes: self.set_up(params, master_key)??,
            stack_bytes: 0,
            flash_bytes: self.flash_bytes,
        };
        let (key, mut storage) = (SecretKey::new(master_key, PADS), HeapStorage::new(params));
        let mut host = HostSigner::new(params, &key, storage.lend(), Backend::fastest()).ok();
        let mut stream = Sha256::new();
        for (number, message) in (1..=signings.max(1)).zip(message_chain::<Blake2s>(&master_key)) {
            let Some(signer) = host else { break };
            let expected;
            (host, expected) = Answer::of_host(signer, &message);
            match self.compare(number, &message, &expected, &mut check) {
                Ok(signature) => stream.update(signature),
                // What follows a mismatch is its effect, not news.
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

    /// Has the device sign, adds the outcome to `check` and returns the device's signature.
    fn compare(
        &mut self,
        number: u64,
        message: &[u8],
        expected: &Answer,
        check: &mut Check,
    ) -> Result<Vec<u8>> {
        let (params, counter) = (check.params, expected.counter());
        let (kind, body) = self.ask(kind::SIGN, message, u64::from(counter) * CYCLES_PER_TRY)?;
        let parts = Signed::read_from_prefix(&body).ok().filter(|_| kind == kind::SIGN);
        let parts = parts.and_then(|(signed, rest)| {
            Some((signed, rest.split_at_checked(expected.signature.len())?))
        });
        let Some((signed, (signature, rows))) = parts else {
            return Err(Error::Check("the device did not sign; was it reset?".into()));
        };
        if signed.stack_spare == 0 {
            return Err(Error::Check("the firmware's stack overflowed".into()));
        }
        let cycles = self.cycles_between(&signed.stamps)?;
        let difference = expected.difference(&Answer {
            signature: signature.into(),
            refill: signed.refill,
            rows: rows.into(),
        });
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
        });
        if check.first_mismatch.is_none() {
            check.first_mismatch = difference
                .map(|what| format!("signing {number} is the first to differ, in {what}"));
        }
        check.exhausted = signed.refill.keys_stranded > 0;
        check.stack_bytes = signed.stack_bytes.get().into();
        Ok(signature.into())
    }
}

/// What the host and the device must agree on after a signing.
struct Answer {
    signature: Vec<u8>,
    refill: Refill,
    rows: Vec<u8>,
}

impl Answer {
    fn of_host<'a>(signer: HostSigner<'a>, message: &[u8]) -> (Option<HostSigner<'a>>, Self) {
        let mut signature = vec![0; signer.bitmap().params().signature_bytes() as usize];
        let (mut refill, mut rows) = (Refill::new_zeroed(), Vec::new());
        let updated = signer.sign(message, &mut signature).update();
        match &updated {
            Ok((signer, eviction)) => {
                if let Some(eviction) = eviction {
                    (refill.evicted_row, refill.keys_lost) =
                        (eviction.row.into(), eviction.keys_lost.into());
                }
                refill.next_row = signer.bitmap().next_row().into();
                for row in signer.bitmap().held_rows() {
                    rows.extend(
                        [row.number(), row.live_keys()].into_iter().flat_map(u32::to_le_bytes),
                    );
                    rows.extend(row.bytes());
                }
            }
            Err(exhausted) => refill.keys_stranded = exhausted.keys_stranded.into(),
        }
        (updated.ok().map(|(signer, _)| signer), Self { signature, refill, rows })
    }

    fn counter(&self) -> u32 {
        self.signature.last_chunk().copied().map_or(0, u32::from_le_bytes)
    }

    fn difference(&self, other: &Self) -> Option<String> {
        if let Some(byte) = self.signature.iter().zip(&other.signature).position(|(a, b)| a != b) {
            Some(format!("byte {byte} of the signature"))
        } else if self.refill != other.refill {
            Some("what the refill did".into())
        } else {
            (self.rows != other.rows).then(|| "the bitmap after the update".into())
        }
    }
}
