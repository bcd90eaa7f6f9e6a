use mumhors_analysis::{
    Advice, Alternative, Choice, Interruptions, LossyLink, Measure, Mend, Needs, Refusal, Search,
    USUAL_RISK,
};
use mumhors_reports::within_reach;
use mumhors_sim::avr::Mcu;
use mumhors_sim::store::{Record, ResultsDir};

use crate::error::require;
use crate::face::Question;
use crate::inputs::shared::{
    self, ENERGY, INTERRUPTIONS, POWER_CUTS, RESET_EVERY, RESTARTS, SEED, SEEDED, THREADED,
    THREADS, history_needs_sealed,
};
use crate::inputs::{List, inputs, parse};
use crate::message::{Message, message};
use crate::out::{self, APPEARANCE, OUTPUT};
use crate::request::{Asked, request};
use crate::{Error, ErrorKind, Result, Variant};

const USUAL_RAM: u64 = 2048;
/// The power cuts to allow for on a chip, unless a number is given. Each start of a device counts, and so does each
/// opening of an Arduino's port.
const USUAL_CUTS: u64 = 100;

pub(super) const QUESTION: Question = Question {
    name: "recommend",
    about: "Search for the t, k and rt that meet your needs",
    groups: &[OWN, INTERRUPTIONS, SEEDED, THREADED, ENERGY, OUTPUT, APPEARANCE],
    answer: |asked| answer(asked).map(drop),
};

request! {
    /// Searches for the `t`, `k` and `rt` that meet your needs.
    ///
    /// The first row is the recommendation. The others are the settings that beat it in some one cost.
    Recommend -> Choice = answer of QUESTION
}

inputs! {
    OWN(Flags) for [Recommend] {
        /// The least security in bits, as a floor
        security(number, "BITS", default "128") => SECURITY: f64 = parse::positive;
        /// classical: the floor; quantum: half of that; paper: the paper's bound, which is no floor
        measure(name Measure, "MEASURE", default "classical") => MEASURE: Measure = parse::name;
        /// Signatures that may be on their way to the verifier at once; any is for logs and hostile links
        backlog(whole, "N", default "1") => BACKLOG: u64 = List::parse_backlog;
        /// The scheme. Sealed is our own design, with no outside review. Sealing alone does not stop an
        /// attacker who withholds packets
        variant(name Variant, "VARIANT", default "sealed") => VARIANT: Variant = parse::name;
        /// The chance that the link loses a packet, or that a burst of losses begins with it. It picks a history,
        /// which adds to the backlog, or a reset after every signature
        drop(number, "P", default "0") => DROP: f64 = parse::fraction;
        /// The mean number of packets that each loss of `drop` takes
        burst_length(number, "L", default "1") => BURST_LENGTH: f64 = parse::burst_length;
        /// Packets in a row that the verifier may miss, in place of `drop`
        history(whole, "W", default "0") => HISTORY: u8 = parse::history;
        /// Messages that the key pair must sign
        messages(whole, "M", default "2^20") => MESSAGES: u64 = parse::whole;
        /// Budget all of this chip's RAM, its flash and its EEPROM, and allow for 100 power cuts unless
        /// `power_cuts` says otherwise
        chip(name Mcu, "CHIP") => CHIP: Mcu = parse::name;
        /// The most bytes that the signer may keep between signatures [default: 2KiB]. With `chip` it is all that
        /// signing may take, stack included [default: all but 512 bytes of an Uno, or 1KiB of a Mega]
        ram(whole, "SIZE") => RAM: u64 = parse::size;
        /// The largest public key, in bytes [default: no limit]
        public_key(whole, "SIZE") => PUBLIC_KEY: u64 = parse::size;
        /// The largest chance that the key pair signs fewer messages, and that a gap outlasts the history. With 0
        /// it signs them whatever they are [default: 1e-6, or 0 as published, where messages may repeat]
        risk(number, "P") => RISK: f64 = risk;
    }
}

fn risk(text: &str) -> std::result::Result<f64, String> {
    Some(parse::fraction(text)?.abs()).filter(|&risk| risk < 1.0).ok_or("it must be below 1".into())
}

fn answer(asked: Asked) -> Result<Vec<Choice>> {
    let (search, seed, threads) = (search(asked)?, asked.value(SEED)?, asked.value(THREADS)?);
    let alternatives =
        |front: &[Choice], dir: &mut ResultsDir| dir.update_table(&front[0].alternatives());
    out::deliver_with(asked, "searching", (&[Alternative::FILE], &alternatives), |stage| {
        let front = search.run(seed, threads, stage).map_err(|refusal| refused(refusal, asked))?;
        // The warning goes by the floor, since the paper's measure can promise far more.
        if let Some(warning) = within_reach(front[0].classical_bits()) {
            asked.watch.caution(warning);
        }
        Ok(front)
    })
}

fn search(asked: Asked) -> Result<Search> {
    asked.refuse_together(HISTORY, &[DROP.about])?;
    let (chip, variant) = (asked.given(CHIP)?, asked.value(VARIANT)?);
    // A risk of running out is modelled for random indices, which only the sealed variant's salt ensures. So by
    // default a published key pair is sized to sign any messages.
    let usual_risk = if variant == Variant::Sealed { USUAL_RISK } else { 0.0 };
    let needs = Needs {
        security: asked.value(SECURITY)?,
        measure: asked.value(MEASURE)?,
        backlog: asked.value(BACKLOG)?,
        messages: asked.value(MESSAGES)?,
        ram_bytes: asked.inputs.usual(RAM, ram(asked.given(RAM)?, chip)?),
        public_key_bytes: asked.given(PUBLIC_KEY)?.unwrap_or(u64::MAX),
        risk: asked.line().value_or(RISK, usual_risk)?,
        energy: shared::energy(&asked.line(), chip)?,
    };
    let usual_cuts = if chip.is_some() { USUAL_CUTS } else { 0 };
    let cuts = asked.line().value_or(POWER_CUTS, usual_cuts)?;
    let variant = variant.with(asked.value(HISTORY)?);
    let variant = variant.ok_or_else(|| Error::request(history_needs_sealed()))?;

    let mut search = Search::new(
        needs,
        variant,
        Interruptions::new(cuts, asked.value(RESET_EVERY)?).restarting(asked.value(RESTARTS)?),
    );
    (search.chip, search.link) = (chip, link(asked)?);
    search.may_add_resets = !asked.has(RESET_EVERY);
    Ok(search)
}

fn ram(given: Option<u64>, chip: Option<Mcu>) -> Result<u64> {
    let Some(chip) = chip.map(Mcu::facts) else { return Ok(given.unwrap_or(USUAL_RAM)) };
    let ram = given.unwrap_or((chip.ram_bytes - chip.application_bytes).into());
    require!(
        ram <= chip.ram_bytes.into(),
        format!("the {} has {} bytes of RAM; ", chip.title, chip.ram_bytes),
        RAM.lower(),
        ", or leave it out"
    );
    Ok(ram)
}

fn link(asked: Asked) -> Result<Option<LossyLink>> {
    let (drop, burst_length) = (asked.value(DROP)?, asked.value(BURST_LENGTH)?);
    require!(
        drop > 0.0 || !asked.has(BURST_LENGTH),
        BURST_LENGTH,
        " needs ",
        DROP,
        ", the chance that a burst begins"
    );
    Ok((drop > 0.0).then_some(LossyLink { drop, burst_length }))
}

fn refused(refusal: Refusal, asked: Asked) -> Error {
    let (kind, advice): (_, Advice) = match refusal {
        Refusal::Failed(error) => return error.into(),
        Refusal::Senseless(advice) => (ErrorKind::Request, advice),
        Refusal::NothingFits(advice) => (ErrorKind::NothingFits, advice),
    };
    let mends = Message::join(advice.mends.iter().copied().map(worded), advice.separator());
    let is_of_wear = asked.given(POWER_CUTS).is_ok_and(|cuts| cuts >= Some(Mcu::EEPROM_ENDURANCE));
    let of_starts = match is_of_wear {
        true => message![
            "each power cut may fall in a write, so count clean starts in ",
            RESTARTS,
            "; "
        ],
        false => Message::default(),
    };
    Error::new(kind, message![advice.problem, of_starts, mends])
        .needing_all_changes(advice.needs_all_mends)
}

fn worded(mend: Mend) -> Message {
    let change = match mend {
        Mend::Ram(bytes) | Mend::RamForOneRow(bytes) => RAM.raise().to(bytes),
        Mend::PublicKey(bytes) => PUBLIC_KEY.raise().to(bytes),
        Mend::Messages(messages) => MESSAGES.lower().to(messages),
        Mend::Security(bits) => SECURITY.lower().to(bits),
        Mend::PowerCuts(cuts) => POWER_CUTS.lower().to(cuts),
        Mend::Restarts(starts) => RESTARTS.lower().to(starts),
        Mend::LeastBacklog => BACKLOG.raise().to(1),
        Mend::Resets => RESET_EVERY.set().to(1),
        Mend::ClassicalMeasure => MEASURE.set().to(Measure::Classical.name()),
    };
    message![change, mend.remark()]
}
