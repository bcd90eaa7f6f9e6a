use anyhow::{Result, ensure};
use mumhors_analysis::{AttackName, AttackTrial, Attempts, Deployment, Security};
use mumhors_scheme::{Params, Policy, Variant};
use mumhors_sim::input::parse_whole;
use mumhors_sim::{HashName, count_forgeries, map_in_parallel};

use crate::args::{MonteCarlo, one_of};
use crate::errors;
use crate::grid::{PAPER_MESSAGES, Shapes, check_size, keep_possible};
use crate::list::List;
use crate::out::Out;
use crate::ui::Ui;
use crate::variant::{VariantName, variants};

/// An attack signs every message of the life in each attempt, so its defaults are small.
const TOY_MESSAGES: u64 = 64;
const TOY_RUN: u64 = 4;
const ATTEMPTS: u64 = 10_000;
const MOST_ATTEMPTS: u64 = 1_000_000_000;
const NO_BACKLOG: &str = "the backlog is at least 1: the signature on its way";

/// Compute the floors on a forger's work and what each known attack costs, or run one on toy key pairs
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors security --backlog 1..41 --out results
  mumhors security --t 256 --k 30 --rt 1 --variant sealed --backlog any
  mumhors security --variant sealed --history 5 --reset-every 20
  mumhors security --attack table,chosen-message --t 32 --k 3 --variant published,sealed")]
pub(crate) struct Args {
    #[command(flatten)]
    shapes: Shapes,
    /// Rows that the bitmap holds
    #[arg(long, value_name = "LIST", default_value = "11", value_parser = List::parse)]
    rt: List,
    /// How many signatures the verifier may be behind, lost ones included; or any
    #[arg(long, value_name = "LIST", default_value = "1", value_parser = List::parse_backlogs)]
    backlog: List,
    /// The scheme whose figure is the answer; both are always shown
    #[arg(
        long,
        value_name = "LIST",
        default_value = "published",
        value_delimiter = ',',
        ignore_case = true
    )]
    variant: Vec<VariantName>,
    /// Packets in a row that a sealed key pair's verifier may miss; the backlog is then at least one more
    #[arg(long, value_name = "LIST", default_value = "0", value_parser = List::parse)]
    history: List,
    /// Rows in the whole key pair, to check that they last through the resets [default: enough]
    #[arg(long, value_name = "R", value_parser = parse_whole)]
    rows: Option<u64>,
    /// Signatures in the key pair's life [default: 2^20, or 64 with --attack]
    #[arg(long, value_name = "M", value_parser = parse_whole)]
    messages: Option<u64>,
    /// The signer resets after this many signatures; 0 is never [default: 0, or 4 with --attack]
    #[arg(long, value_name = "N", value_parser = parse_whole)]
    reset_every: Option<u64>,
    /// What a published key pair's verifier does with a signature that fails
    #[arg(long, value_name = "POLICY", default_value = "strict", ignore_case = true, value_parser = one_of(Policy::ALL, Policy::name), conflicts_with = "attack")]
    verifier: Policy,
    /// The hash function. With blake2s no floor is above 128 bits [default: blake2b, or blake2s with --chip]
    #[arg(long, ignore_case = true, value_parser = one_of(HashName::ALL, HashName::name))]
    hash: Option<HashName>,
    /// Run these attacks against the real signer and verifier, on key pairs made for the purpose
    #[arg(long, value_name = "LIST", value_delimiter = ',', ignore_case = true, value_parser = one_of(AttackName::EVERY.to_vec(), AttackName::name))]
    attack: Vec<AttackName>,
    /// Attempts, each on a new key pair; alone, of the backlog attack as published [default: 10000 with --attack]
    #[arg(long, value_name = "N", value_parser = parse_whole)]
    attempts: Option<u64>,
    #[command(flatten)]
    monte_carlo: MonteCarlo,
    #[command(flatten)]
    out: Out,
    #[command(flatten)]
    chip: crate::chip::PastedChip,
}

/// A shape with a backlog, and how the key is used.
type Case = ((Params, u64), Deployment);

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        ensure!(
            (1..=MOST_ATTEMPTS).contains(&self.attempts.unwrap_or(1)),
            "attempts must be from 1 to {MOST_ATTEMPTS}"
        );
        let cases = self.cases(ui)?;
        if self.attack.is_empty() { self.compute(ui, &cases) } else { self.run_attacks(ui, &cases) }
    }

    fn cases(&self, ui: &Ui) -> Result<Vec<Case>> {
        let (messages, reset_every) =
            if self.attack.is_empty() { (PAPER_MESSAGES, 0) } else { (TOY_MESSAGES, TOY_RUN) };
        let mut deployment = Deployment::default();
        deployment.messages = self.messages.unwrap_or(messages);
        deployment.reset_every = self.reset_every.unwrap_or(reset_every);
        deployment.policy = self.verifier;
        deployment.hash = crate::chip::hash(self.hash, self.chip.chip)?;
        ensure!(deployment.messages > 0, "messages must be at least 1");

        ensure!(
            deployment.reset_every > 0 || !self.attack.contains(&AttackName::Resets),
            "that attack needs resets; try --reset-every {TOY_RUN}"
        );

        let shapes = self.shapes.params(ui, &|_| Ok(()))?;
        let variants = variants(&self.variant, &self.history.0)?;
        check_size([shapes.len(), self.rt.0.len(), self.backlog.0.len(), variants.len()])?;
        let with_rt = |(shape, rt): (Params, u64)| {
            let (t, k) = (shape.t(), shape.k());
            let key = Params::new(t.into(), k.into(), rt, self.rows.unwrap_or(u32::MAX.into()));
            let outcome = match key {
                _ if k > Security::MAX_K => Err(format!("k must be at most {}", Security::MAX_K)),
                Ok(key) if self.rows.is_some() => Ok((shape, deployment.for_key(key))),
                Ok(key) => {
                    let mut deployment = deployment;
                    deployment.rt = key.rt();
                    Ok((shape, deployment))
                }
                Err(why) => Err(why.to_string()),
            };
            (format!("t={t} k={k} rt={rt}"), outcome)
        };
        let settings =
            shapes.iter().flat_map(|&shape| self.rt.0.iter().map(move |&rt| (shape, rt)));
        let judge = |&backlog: &u64| {
            (format!("backlog={backlog}"), Some(backlog).filter(|&it| it > 0).ok_or(NO_BACKLOG))
        };
        let backlogs = keep_possible(ui, self.backlog.0.iter().map(judge))?;
        let mut cases = Vec::new();
        for (shape, mut deployment) in keep_possible(ui, settings.map(with_rt))? {
            for &backlog in &backlogs {
                for &variant in &variants {
                    deployment.variant = variant;
                    cases.push(((shape, backlog), deployment));
                }
            }
        }
        Ok(cases)
    }

    fn compute(&self, ui: &Ui, cases: &[Case]) -> Result<()> {
        let (seed, threads) = (self.monte_carlo.seed.get(), self.monte_carlo.threads);
        let is_published =
            cases.iter().all(|(_, deployment)| deployment.variant == Variant::Published);
        ensure!(
            self.attempts.is_none() || is_published,
            "add --attack backlog to try a sealed key pair"
        );
        self.out.deliver(ui, || {
            let exact =
                |&((shape, backlog), deployment): &Case| Security::of(shape, backlog, deployment);
            let rows = map_in_parallel(threads, cases, &ui.progress("computing"), exact)?;
            let Some(attempts) = self.attempts else { return Ok(rows) };
            let simulated = |(row, &((shape, backlog), _)): (Security, &Case)| {
                let forged = count_forgeries(
                    shape,
                    backlog,
                    attempts,
                    seed,
                    threads,
                    &ui.progress("forging"),
                )?;
                Ok(row.with_simulation(forged, attempts))
            };
            rows.into_iter().zip(cases).map(simulated).collect()
        })
    }

    fn run_attacks(&self, ui: &Ui, cases: &[Case]) -> Result<()> {
        let (seed, threads) = (self.monte_carlo.seed.get(), self.monte_carlo.threads);
        let attempts = Attempts::new(self.attempts.unwrap_or(ATTEMPTS), seed, threads);
        let mut runs = Vec::new();
        for name in AttackName::EVERY.iter().copied().filter(|name| self.attack.contains(name)) {
            for &case @ ((shape, backlog), deployment) in cases {
                let label =
                    format!("{} at t={} k={} backlog={backlog}", name.name(), shape.t(), shape.k());
                let size = name.sized(shape, backlog, deployment).check(shape);
                runs.push((
                    label,
                    size.map(|()| (name, case)).map_err(|why| errors::message(&why.into())),
                ));
            }
        }
        let runs = keep_possible(ui, runs.into_iter())?;
        let run = |&(name, (pair, deployment)): &(AttackName, Case)| {
            Ok(AttackTrial::run(name, pair, deployment, attempts, &ui.progress("forging"))?)
        };
        self.out.deliver(ui, || runs.iter().map(run).collect())
    }
}
