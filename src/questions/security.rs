use mumhors_analysis::{self as analysis, AttackName, AttackTrial, Attempts, Deployment};
use mumhors_scheme::{Params, Policy, Variant};
use mumhors_sim::{HashName, count_forgeries, map_in_parallel};

use crate::error::require;
use crate::face::Question;
use crate::grid::{self, HELD_ROWS, PAPER_MESSAGES, RT, SHAPES, impossible, keep_possible};
use crate::inputs::shared::{self, HASHING_CHIP, MANY_VARIANTS, SEED, SEEDED, THREADED, THREADS};
use crate::inputs::{List, inputs, parse};
use crate::out::{self, APPEARANCE, OUTPUT};
use crate::request::{Asked, request};
use crate::{Error, Result};

/// The default number of messages for an attack. It is small, since each attempt signs every message of the life.
const TOY_MESSAGES: u64 = 64;
const TOY_RUN: u64 = 4;
const USUAL_ATTEMPTS: u64 = 10_000;
const MOST_ATTEMPTS: u64 = 1_000_000_000;

pub(super) const QUESTION: Question = Question {
    name: "security",
    about: "Compute the floors on a forger's work and what each known attack costs, or run one on toy key pairs",
    groups: &[
        SHAPES,
        HELD_ROWS,
        MANY_VARIANTS,
        OWN,
        OF_FLOORS,
        HASHING_CHIP,
        OF_ATTACKS,
        SEEDED,
        THREADED,
        OUTPUT,
        APPEARANCE,
    ],
    answer: |asked| {
        if asked.has(ATTACK) { attacks(asked).map(drop) } else { floors(asked).map(drop) }
    },
};

request! {
    /// Computes the floors on a forger's work, and what each known attack costs.
    Security -> analysis::Security = floors of QUESTION
}

request! {
    /// Runs attacks against the real signer and verifier, on toy key pairs. It is `security --attack`.
    Attack -> AttackTrial = attacks of QUESTION
}

inputs! {
    OWN(Flags) for [Security, Attack] {
        /// How many signatures the verifier may be behind, lost ones included; or any
        backlog(wholes, "LIST", default "1") => BACKLOG: List = List::parse_backlogs;
        /// Rows in the whole key pair, to check that they last through the resets [default: enough]
        rows(whole, "R") => ROWS: u64 = parse::whole;
        /// Signatures in the key pair's life [default: 2^20, or 64 with `attack`]
        messages(whole, "M") => MESSAGES: u64 = parse::whole;
        /// The signer resets after this many signatures; 0 is never [default: 0, or 4 with `attack`]
        reset_every(whole, "N") => RESET_EVERY: u64 = parse::whole;
        /// The hash function. With blake2s no floor is above 128 bits [default: blake2b, or blake2s with `chip`]
        hash(name HashName, "HASH") => HASH: HashName = parse::name;
        /// Attempts, each on a new key pair. Without `attack` they are of the backlog attack as published
        /// [default: none, or 10000 with `attack`]
        attempts(whole, "N") => ATTEMPTS: u64 = attempts;
    }
}

inputs! {
    OF_FLOORS(Flags) for [Security] {
        /// What a published key pair's verifier does with a signature that fails
        verifier(name Policy, "POLICY", default "strict") => VERIFIER: Policy = parse::name;
    }
}

inputs! {
    OF_ATTACKS(Flags) for [Attack] {
        /// Run these attacks against the real signer and verifier, on key pairs made for the purpose
        attack(names AttackName, "LIST") => ATTACK: Vec<AttackName> = parse::names;
    }
}

fn attempts(text: &str) -> std::result::Result<u64, String> {
    let attempts = Some(parse::whole(text)?).filter(|count| (1..=MOST_ATTEMPTS).contains(count));
    attempts.ok_or(format!("attempts must be from 1 to {MOST_ATTEMPTS}"))
}

/// A shape with a backlog, and how the key pair is used.
type Case = ((Params, u64), Deployment);

fn floors(asked: Asked) -> Result<Vec<analysis::Security>> {
    let cases = cases(asked, deployment(asked, PAPER_MESSAGES, 0)?)?;
    let (seed, threads, attempts) =
        (asked.value(SEED)?, asked.value(THREADS)?, asked.given(ATTEMPTS)?);
    let is_published = cases.iter().all(|(_, deployment)| deployment.variant == Variant::Published);
    require!(
        attempts.is_none() || is_published,
        ATTACK.add().to("backlog"),
        " to try a sealed key pair"
    );

    out::deliver(asked, || {
        let exact = |&((shape, backlog), deployment): &Case| {
            analysis::Security::of(shape, backlog, deployment)
        };
        let rows = map_in_parallel(threads, &cases, &asked.watch.stage("computing"), exact)?;
        let Some(attempts) = attempts else { return Ok(rows) };
        let simulated = |(row, &((shape, backlog), _)): (analysis::Security, &Case)| {
            mumhors_sim::Attack::Backlog { withheld: backlog }.check(shape)?;
            let stage = &asked.watch.stage("forging");
            let forged = count_forgeries(shape, backlog, attempts, seed, threads, stage)?;
            Ok(row.with_simulation(forged, attempts))
        };
        rows.into_iter().zip(&cases).map(simulated).collect()
    })
}

fn attacks(asked: Asked) -> Result<Vec<AttackTrial>> {
    asked.refuse_together(VERIFIER, &[ATTACK.about])?;
    let named = asked.given(ATTACK)?.unwrap_or_default();
    require!(!named.is_empty(), "no attack is named; ", ATTACK.add());
    let deployment = deployment(asked, TOY_MESSAGES, TOY_RUN)?;
    require!(
        deployment.reset_every > 0 || !named.contains(&AttackName::Resets),
        "that attack needs resets; ",
        RESET_EVERY.set().to(TOY_RUN)
    );

    let (cases, mut runs) = (cases(asked, deployment)?, Vec::new());
    for name in AttackName::EVERY.iter().copied().filter(|name| named.contains(name)) {
        for &case @ ((shape, backlog), deployment) in &cases {
            let label =
                format!("{} at t={} k={} backlog={backlog}", name.name(), shape.t(), shape.k());
            let size = name.sized(shape, backlog, deployment).check(shape);
            runs.push((label, size.map(|()| (name, case)).map_err(Error::from)));
        }
    }
    let runs = keep_possible(asked.watch, runs)?;
    let count = asked.line().value_or(ATTEMPTS, USUAL_ATTEMPTS)?;
    let attempts = Attempts::new(count, asked.value(SEED)?, asked.value(THREADS)?);
    let run = |&(name, (pair, deployment)): &(AttackName, Case)| {
        Ok(AttackTrial::run(name, pair, deployment, attempts, &asked.watch.stage("forging"))?)
    };
    out::deliver(asked, || runs.iter().map(run).collect())
}

fn deployment(asked: Asked, usual_messages: u64, usual_run: u64) -> Result<Deployment> {
    let mut deployment = Deployment::default();
    deployment.messages = asked.line().value_or(MESSAGES, usual_messages)?;
    deployment.reset_every = asked.line().value_or(RESET_EVERY, usual_run)?;
    deployment.policy = asked.value(VERIFIER)?;
    deployment.hash = shared::hash(asked.inputs, HASH)?;
    require!(deployment.messages > 0, "messages must be at least 1");
    Ok(deployment)
}

fn cases(asked: Asked, deployment: Deployment) -> Result<Vec<Case>> {
    let (shapes, variants) = (grid::shapes(asked)?, shared::variants(asked)?);
    let (List(rts), List(backlogs), rows) =
        (asked.value(RT)?, asked.value(BACKLOG)?, asked.given(ROWS)?);
    grid::check_size([shapes.len(), rts.len(), backlogs.len(), variants.len()])?;

    let possible_backlog = |backlog: u64| {
        require!(backlog > 0, "the backlog is at least 1: the signature on its way");
        Ok(backlog)
    };
    let backlogs = backlogs.into_iter().map(|it| (format!("backlog={it}"), possible_backlog(it)));
    let backlogs = keep_possible(asked.watch, backlogs)?;
    let settings = shapes.iter().flat_map(|&shape| rts.iter().map(move |&rt| (shape, rt)));
    let settings = settings.map(|(shape, rt)| {
        let name = format!("t={} k={} rt={rt}", shape.t(), shape.k());
        (name, for_key(deployment, shape, rt, rows).map(|deployment| (shape, deployment)))
    });

    let mut cases = Vec::new();
    for (shape, mut deployment) in keep_possible(asked.watch, settings)? {
        for &backlog in &backlogs {
            for &variant in &variants {
                deployment.variant = variant;
                cases.push(((shape, backlog), deployment));
            }
        }
    }
    Ok(cases)
}

/// The deployment for a key pair with this `rt` and `rows`. With no `rows`, the key pair is taken to have enough.
fn for_key(
    mut deployment: Deployment,
    shape: Params,
    rt: u64,
    rows: Option<u64>,
) -> Result<Deployment> {
    const MOST_K: u16 = analysis::Security::MAX_K;
    require!(shape.k() <= MOST_K, format!("k must be at most {MOST_K}"));
    let all_rows = rows.unwrap_or(u32::MAX.into());
    let key = Params::new(shape.t().into(), shape.k().into(), rt, all_rows).map_err(impossible)?;
    deployment.rt = key.rt();
    Ok(if rows.is_some() { deployment.for_key(key) } else { deployment })
}
