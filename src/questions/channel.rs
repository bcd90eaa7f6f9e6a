use mumhors_analysis::{ChannelSummary, Deployment};
use mumhors_scheme::{Policy, Variant};
use mumhors_sim::Progress;
use mumhors_sim::channel::{self as sim, Faults};

use crate::Result;
use crate::error::require;
use crate::face::Question;
use crate::grid::{self, ONE_POINT};
use crate::inputs::shared::{
    self, CHIP_FOR_HASH, HASHING_CHIP, MANY_VARIANTS, SEED, SEEDED, THREADED, THREADS,
};
use crate::inputs::{Input, List, inputs, parse};
use crate::out::{self, APPEARANCE, OUTPUT};
use crate::request::{Asked, request};

pub(super) const QUESTION: Question = Question {
    name: "channel",
    about: "Run the real signer and verifier over a link that loses and alters packets",
    groups: &[
        ONE_POINT,
        MANY_VARIANTS,
        OWN,
        HASHING_CHIP,
        SEEDED,
        THREADED,
        RATES,
        OUTPUT,
        APPEARANCE,
    ],
    answer: |asked| answer(asked).map(drop),
};

request! {
    /// Runs the real signer and verifier over a link that loses and alters packets.
    Channel -> ChannelSummary = answer of QUESTION
}

inputs! {
    OWN(Flags) for [Channel] {
        /// What a published key pair's verifier does with a signature that fails
        verifier(names Policy, "LIST", default "strict") => VERIFIER: Vec<Policy> = parse::names;
        /// The signer resets to fresh rows after this many signatures; 0 is never
        reset_every(wholes, "LIST", default "0") => RESET_EVERY: List = List::parse;
        /// Packets in each trial
        packets(whole, "N", default "1000") => PACKETS: u64 = parse::whole;
        /// Trials at each point
        trials(whole, "N", default "100") => TRIALS: u64 = parse::whole;
    }
}

inputs! {
    RATES(Under("Chances for each packet, such as 0.01,5%")) for [Channel] {
        /// The chance that one bit of a packet's signature flips
        corrupt_signature(numbers, "LIST", default "0") => CORRUPT_SIGNATURE: Vec<f64> = parse::fractions;
        /// The chance that one bit of its message flips
        corrupt_message(numbers, "LIST", default "0") => CORRUPT_MESSAGE: Vec<f64> = parse::fractions;
        /// The chance that a packet is lost
        drop(numbers, "LIST", default "0") => DROP: Vec<f64> = parse::fractions;
        /// The chance that a burst of losses begins with a packet
        burst(numbers, "LIST", default "0") => BURST: Vec<f64> = parse::fractions;
        /// The chance that a packet arrives twice
        duplicate(numbers, "LIST", default "0") => DUPLICATE: Vec<f64> = parse::fractions;
        /// The chance that a packet arrives after the next one
        reorder(numbers, "LIST", default "0") => REORDER: Vec<f64> = parse::fractions;
        /// The chance that random bytes come before a packet
        junk(numbers, "LIST", default "0") => JUNK: Vec<f64> = parse::fractions;
        /// The chance that the signer loses power before a packet
        power_loss(numbers, "LIST", default "0") => POWER_LOSS: Vec<f64> = parse::fractions;
        /// The mean number of packets in a burst
        burst_length(number, "N", default "10") => BURST_LENGTH: f64 = parse::burst_length;
    }
}

fn answer(asked: Asked) -> Result<Vec<ChannelSummary>> {
    asked.check_columns::<ChannelSummary>()?;
    let (params, receivers) = (grid::signable_point(asked.inputs)?.params, receivers(asked)?);
    let (List(periods), packets) = (asked.value(RESET_EVERY)?, asked.value(PACKETS)?);
    let mut channels = Vec::new();
    for faults in links(asked, receivers.len() * periods.len())? {
        for &(variant, policy) in &receivers {
            for &reset_every in &periods {
                channels
                    .push((sim::Channel { params, policy, reset_every, faults, packets }, variant));
            }
        }
    }
    let (trials, seed, threads) = (asked.value(TRIALS)?, asked.value(SEED)?, asked.value(THREADS)?);
    channels[0].0.check(trials)?;
    let hash = Deployment::hash_on(asked.given(CHIP_FOR_HASH)?);

    out::deliver(asked, || {
        let stage = asked.watch.stage("signing");
        stage.expect(channels.len() as u64 * trials);
        let row = |(channel, variant): &(sim::Channel, Variant)| {
            let outcomes = channel.run_as(*variant, seed, trials, threads, &stage)?;
            Ok(ChannelSummary::of(channel, *variant, seed, &outcomes).with_hash(hash))
        };
        channels.iter().map(row).collect()
    })
}

/// The pairs of a variant and a policy to run. Policies go with the scheme as published, and histories with the sealed
/// variant.
fn receivers(asked: Asked) -> Result<Vec<(Variant, Policy)>> {
    let (variants, policies) = (shared::variants(asked)?, &asked.value(VERIFIER)?);
    let is_strict = policies.iter().all(|&policy| policy == Policy::Strict);
    require!(
        is_strict || variants.contains(&Variant::Published),
        "a sealed key pair is always verified strictly; ",
        VERIFIER.remove()
    );
    let with_policies = |variant| {
        let is_for_it = move |policy: &Policy| match variant {
            Variant::Published => policies.contains(policy),
            _ => *policy == Policy::Strict,
        };
        Policy::ALL.into_iter().filter(is_for_it).map(move |policy| (variant, policy))
    };
    Ok(variants.into_iter().flat_map(with_policies).collect())
}

/// Every combination of the rates, if a grid has room for each of them `times` over.
fn links(asked: Asked, times: usize) -> Result<Vec<Faults>> {
    type Field = fn(&mut Faults) -> &mut f64;
    let fields: [(Input<Vec<f64>>, Field); 8] = [
        (CORRUPT_SIGNATURE, |faults| &mut faults.corrupt_signature),
        (CORRUPT_MESSAGE, |faults| &mut faults.corrupt_message),
        (DROP, |faults| &mut faults.drop),
        (BURST, |faults| &mut faults.burst),
        (DUPLICATE, |faults| &mut faults.duplicate),
        (REORDER, |faults| &mut faults.reorder),
        (JUNK, |faults| &mut faults.junk),
        (POWER_LOSS, |faults| &mut faults.power_loss),
    ];
    let mut links = vec![Faults::default()];
    links[0].burst_length = asked.value(BURST_LENGTH)?;
    for (input, field) in fields {
        // A rate of -0 is 0.
        let mut rates: Vec<f64> = asked.value(input)?.into_iter().map(f64::abs).collect();
        rates.sort_by(f64::total_cmp);
        rates.dedup();
        grid::check_size([links.len(), rates.len(), times])?;
        let with = |mut faults: Faults, rate: f64| {
            *field(&mut faults) = rate;
            faults
        };
        links = links
            .iter()
            .flat_map(|&faults| rates.iter().map(move |&rate| with(faults, rate)))
            .collect();
    }
    Ok(links)
}
