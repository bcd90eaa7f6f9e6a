//! Cuts a simulated chip's power again and again, and sees whether it ever reveals a key twice.

mod supply;
mod witness;

use mumhors_protocol::{Memory, kind, store};
use mumhors_scheme::{Blake2s, Digest, Hash, Params, SecretKey, Variant};
use zerocopy::FromBytes;

use super::check::{check_params, setup_request};
use super::eeprom::Eeprom;
use super::host::{Answer, HostSigner, check_stack, joined};
use super::{CutTally, Image, wire};
use crate::support::parties::Room;
use crate::support::pool::check_not_stopped;
use crate::support::random::{Purpose, TrialSeed};
use crate::vectors::PADS;
use crate::{Error, ErrorKind, Progress, Result};
use supply::{Activity, Supply};
use witness::Witness;

/// Signs on `image` in simavr through so many cuts. A key that is used up is followed by a new one.
///
/// # Errors
/// If the setting does not fit, the image keeps no store, or the firmware crashes.
pub fn cut_power(
    image: &Image,
    (params, variant): (Params, Variant),
    master_key: Digest,
    cuts: u64,
    seed: u64,
    progress: &dyn Progress,
) -> Result<CutTally> {
    cut_power_storing(image, (params, variant, 1), master_key, cuts, seed, progress)
}

/// [`cut_power`], where each store reserves so many rows, at least one.
///
/// # Errors
/// As [`cut_power`].
pub fn cut_power_storing(
    image: &Image,
    (params, variant, rows_per_store): (Params, Variant, u16),
    master_key: Digest,
    cuts: u64,
    seed: u64,
    progress: &dyn Progress,
) -> Result<CutTally> {
    try_cut_power_storing(
        image,
        (params, variant, rows_per_store),
        master_key,
        cuts,
        seed,
        progress,
    )
    .map_err(Error::released)
}

/// [`cut_power_storing`], with the kind of a failure as data.
#[doc(hidden)]
pub fn try_cut_power_storing(
    image: &Image,
    (params, variant, rows_per_store): (Params, Variant, u16),
    mut master_key: Digest,
    cuts: u64,
    seed: u64,
    progress: &dyn Progress,
) -> Result<CutTally> {
    check_params(params)?;
    let rng = TrialSeed { seed, params, trial: 0 }.scalar_rng(Purpose::PowerCuts);
    let supply = Supply::new(image, params, variant, rng)?;
    let tally = CutTally::new((params, variant, rows_per_store.max(1)), seed, image);
    let mut bench = Bench { supply, tally, sequence: 0, message: master_key, progress };
    while bench.tally.cuts() < cuts {
        bench.life(master_key, cuts)?;
        master_key = Blake2s::digest(&[&master_key[..], b"next key"].concat());
    }
    Ok(bench.tally)
}

struct Bench<'a> {
    supply: Supply,
    tally: CutTally,
    sequence: u8,
    /// The last message. No message is sent twice, so a key that appears twice has signed two different ones.
    message: Digest,
    progress: &'a dyn Progress,
}

/// Why the chip stopped after it was powered on.
enum Start {
    Run(u32),
    Cut,
    UsedUp,
}

impl Bench<'_> {
    /// Installs a key with the power steady, then goes on until it is used up or the cuts are made.
    fn life(&mut self, master_key: Digest, cuts: u64) -> Result<()> {
        let CutTally { params, variant, .. } = self.tally;
        let (key, mut room) = (SecretKey::new(master_key, PADS), Room::new(params, variant));
        let mut witness = Witness::new(params, variant, &key, &mut room);
        self.supply.restart()?;
        *self.supply.chip.eeprom() = Eeprom::erased(self.tally.mcu);
        self.start(master_key, store::CREATE)?;
        self.tally.keys += 1;

        // One-time keys are numbered row by row. Each one below `accounted` was used, evicted or abandoned by a cut.
        let (mut accounted, mut unpriced_cuts, cuts_before) = (0, 0, self.tally.cuts());
        while self.tally.cuts() < cuts {
            check_not_stopped(self.progress)?;
            self.supply.restart()?;
            self.supply.plan_cut(self.tally.cuts());
            match self.start(master_key, store::OPEN)? {
                Start::UsedUp if self.tally.cuts() > cuts_before => break,
                Start::UsedUp => return Err(Error::Check("a new key pair would not sign".into())),
                Start::Cut => {}
                Start::Run(run) => {
                    let first_key = u64::from(run) * u64::from(params.t());
                    self.tally.price(unpriced_cuts, first_key.saturating_sub(accounted));
                    accounted = first_key + self.sign_until_cut(&key, run, &mut witness)?;
                    unpriced_cuts = 0;
                }
            }
            self.count_cut();
            unpriced_cuts += 1;
        }
        let busiest = self.supply.chip.eeprom().writes.iter().copied().max().unwrap_or(0);
        self.tally.eeprom_writes_max = self.tally.eeprom_writes_max.max(busiest);
        Ok(())
    }

    /// Sends a request, and returns the kind and the body of the answer, or `None` if the power failed first.
    fn ask(&mut self, kind: u8, body: &[u8]) -> Result<Option<(u8, Vec<u8>)>> {
        self.sequence = self.sequence.wrapping_add(1);
        match wire::ask(&mut self.supply, self.sequence, kind, body, 0) {
            Err(_) if self.supply.cut.is_some() => Ok(None),
            answer => answer.map(Some),
        }
    }

    fn start(&mut self, master_key: Digest, store: u8) -> Result<Start> {
        let mut request = setup_request(self.tally.params, self.tally.variant, master_key, store);
        if self.tally.rows_per_store > 1 {
            request.extend(self.tally.rows_per_store.to_le_bytes());
        }
        let Some((kind, body)) = self.ask(kind::SETUP, &request)? else { return Ok(Start::Cut) };
        let run = Memory::read_from_prefix(&body).ok().and_then(|(_, run)| run.try_into().ok());
        match (kind, run) {
            (kind::SETUP, Some(run)) => Ok(Start::Run(u32::from_le_bytes(run))),
            (kind::NO_KEY, _) => Ok(Start::UsedUp),
            (kind::STORE_BLANK | kind::STORE_UNSAFE, _) => Err(Error::Check(format!(
                "the firmware found its store blank or damaged after {} cuts",
                self.tally.cuts()
            ))),
            _ => Err(Error::particular(
                ErrorKind::ImageHasNoStore,
                "this image keeps no store for that key pair",
            )),
        }
    }

    /// Signs until the power fails, and returns how many one-time keys were in whole packets or
    /// were evicted. A key pair that is exhausted has its power cut at once.
    fn sign_until_cut(&mut self, key: &SecretKey, run: u32, witness: &mut Witness) -> Result<u64> {
        let CutTally { params, variant, .. } = self.tally;
        let mut room = Room::new(params, variant);
        let (mut host, mut keys_spent) = (HostSigner::new(&mut room, key, run), 0);
        loop {
            let message = Blake2s::digest(&self.message);
            self.message = message;
            let Some(expected) = host.sign(&message) else { return Ok(keys_spent) };
            let reply = self.ask(kind::SIGN, &message)?;
            let (revealed, reused) = witness.collect(&self.supply.heard);
            self.tally.keys_revealed += revealed;
            self.tally.keys_reused += reused;
            let Some(reply) = reply else {
                self.tally.partial_packets += u64::from(revealed > 0);
                return Ok(keys_spent);
            };

            let refused = || Error::Check("the firmware refused to sign".into());
            let (packet, whole) = match reply {
                (kind::PACKET, packet) => {
                    let whole = self.ask(kind::UPDATE, &message)?.map(|rest| joined(&packet, rest));
                    (Some(packet), whole)
                }
                whole => (None, Some(whole)),
            };
            let whole =
                whole.map(|it| Answer::parse(it, expected.packet.len()).ok_or_else(refused));
            let whole = whole.transpose()?;
            let packet = packet
                .or(whole.as_ref().map(|(_, answer)| answer.packet.clone()))
                .ok_or_else(refused)?;
            let has_other_refill =
                whole.as_ref().is_some_and(|(_, it)| it.refill != expected.refill);
            self.tally.signings += 1;
            self.tally.mismatches += u64::from(packet != expected.packet || has_other_refill);
            self.tally.packets_rejected +=
                u64::from(!witness.verifier.accepts(run, &message, &packet));
            keys_spent += u64::from(params.k());
            // With no packet buffer, the power can fail between the packet and the update.
            let Some((signed, answer)) = whole else { return Ok(keys_spent) };
            check_stack(&signed)?;
            keys_spent += u64::from(answer.refill.keys_lost.get());
        }
    }

    fn count_cut(&mut self) {
        let tally = &mut self.tally;
        *match self.supply.cut.unwrap_or(Activity::Other) {
            Activity::Signing => &mut tally.cuts_signing,
            Activity::Updating => &mut tally.cuts_updating,
            Activity::Sending => &mut tally.cuts_sending,
            Activity::WritingEeprom => &mut tally.cuts_writing,
            Activity::Other => &mut tally.cuts_elsewhere,
        } += 1;
        self.progress.advance(1);
    }
}
