use anyhow::{Result, ensure};
use mumhors_analysis::ChannelSummary;
use mumhors_scheme::{Policy, Variant};
use mumhors_sim::Progress;
use mumhors_sim::channel::{Channel, Faults};
use mumhors_sim::input::parse_whole;

use crate::args::{MonteCarlo, fraction, one_of, positive};
use crate::grid::{Single, check_size};
use crate::list::List;
use crate::out::Out;
use crate::ui::Ui;
use crate::variant::{VariantName, variants};

/// Run the real signer and verifier over a link that loses and alters packets
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors channel --drop 0.1%,1%,10% --reset-every 0,5,20,100 --out results
  mumhors channel --variant sealed --history 0,2,6 --drop 1%,10% --out results
  mumhors channel --verifier strict,paper,second-chance --corrupt-signature 1% --junk 0,1%")]
pub(crate) struct Args {
    #[command(flatten)]
    point: Single,
    /// The scheme
    #[arg(
        long,
        value_name = "LIST",
        default_value = "published",
        value_delimiter = ',',
        ignore_case = true
    )]
    variant: Vec<VariantName>,
    /// Packets in a row that a sealed key pair's verifier may miss
    #[arg(long, value_name = "LIST", default_value = "0", value_parser = List::parse)]
    history: List,
    /// What a published key pair's verifier does with a signature that fails
    #[arg(long, value_name = "LIST", default_value = "strict", value_delimiter = ',', ignore_case = true, value_parser = one_of(Policy::ALL, Policy::name))]
    verifier: Vec<Policy>,
    /// The signer resets to fresh rows after this many signatures; 0 is never
    #[arg(long, value_name = "LIST", default_value = "0", value_parser = List::parse)]
    reset_every: List,
    /// Packets in each trial
    #[arg(long, value_name = "N", default_value = "1000", value_parser = parse_whole)]
    packets: u64,
    /// Trials at each point
    #[arg(long, value_name = "N", default_value = "100", value_parser = parse_whole)]
    trials: u64,
    #[command(flatten)]
    monte_carlo: MonteCarlo,
    #[command(flatten)]
    rates: Rates,
    #[command(flatten)]
    out: Out,
    #[command(flatten)]
    chip: crate::chip::PastedChip,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Chances for each packet, such as 0.01,5%")]
struct Rates {
    /// That one bit of its signature flips
    #[arg(long, value_name = "LIST", default_value = "0", value_delimiter = ',', value_parser = fraction)]
    corrupt_signature: Vec<f64>,
    /// That one bit of its message flips
    #[arg(long, value_name = "LIST", default_value = "0", value_delimiter = ',', value_parser = fraction)]
    corrupt_message: Vec<f64>,
    /// That it is lost
    #[arg(long, value_name = "LIST", default_value = "0", value_delimiter = ',', value_parser = fraction)]
    drop: Vec<f64>,
    /// That a burst of losses begins with it
    #[arg(long, value_name = "LIST", default_value = "0", value_delimiter = ',', value_parser = fraction)]
    burst: Vec<f64>,
    /// That it arrives twice
    #[arg(long, value_name = "LIST", default_value = "0", value_delimiter = ',', value_parser = fraction)]
    duplicate: Vec<f64>,
    /// That it arrives after the next one
    #[arg(long, value_name = "LIST", default_value = "0", value_delimiter = ',', value_parser = fraction)]
    reorder: Vec<f64>,
    /// That random bytes come before it
    #[arg(long, value_name = "LIST", default_value = "0", value_delimiter = ',', value_parser = fraction)]
    junk: Vec<f64>,
    /// That the signer loses power before it
    #[arg(long, value_name = "LIST", default_value = "0", value_delimiter = ',', value_parser = fraction)]
    power_loss: Vec<f64>,
    /// The mean number of packets in a burst
    #[arg(long, value_name = "N", default_value = "10", value_parser = positive)]
    burst_length: f64,
}

impl Rates {
    /// Every combination, if the grid has room for each one `times` over.
    fn links(&self, times: usize) -> Result<Vec<Faults>> {
        type Field = fn(&mut Faults) -> &mut f64;
        let lists: [(&[f64], Field); 8] = [
            (&self.corrupt_signature, |faults| &mut faults.corrupt_signature),
            (&self.corrupt_message, |faults| &mut faults.corrupt_message),
            (&self.drop, |faults| &mut faults.drop),
            (&self.burst, |faults| &mut faults.burst),
            (&self.duplicate, |faults| &mut faults.duplicate),
            (&self.reorder, |faults| &mut faults.reorder),
            (&self.junk, |faults| &mut faults.junk),
            (&self.power_loss, |faults| &mut faults.power_loss),
        ];
        check_size(lists.iter().map(|(rates, _)| rates.len()).chain([times]))?;
        ensure!(self.burst_length >= 1.0, "a burst is at least 1 packet long");
        let mut links = vec![Faults::default()];
        links[0].burst_length = self.burst_length;
        for (rates, field) in lists {
            let mut rates: Vec<f64> = rates.iter().map(|rate| rate.abs()).collect();
            rates.sort_by(f64::total_cmp);
            rates.dedup();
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
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let (params, receivers, packets) =
            (self.point.signable()?.params, self.receivers()?, self.packets);
        let mut channels = Vec::new();
        for faults in self.rates.links(receivers.len() * self.reset_every.0.len())? {
            for &(variant, policy) in &receivers {
                let channel = |&reset_every| {
                    (Channel { params, policy, reset_every, faults, packets }, variant)
                };
                channels.extend(self.reset_every.0.iter().map(channel));
            }
        }
        channels[0].0.check(self.trials)?;
        let (seed, threads) = (self.monte_carlo.seed.get(), self.monte_carlo.threads);
        let hash = crate::chip::hash(None, self.chip.chip)?;
        self.out.deliver(ui, || {
            let bar = ui.progress("signing");
            bar.expect(channels.len() as u64 * self.trials);
            let row = |(channel, variant): &(Channel, Variant)| {
                let outcomes = channel.run_as(*variant, seed, self.trials, threads, &bar)?;
                Ok(ChannelSummary::of(channel, *variant, seed, &outcomes).with_hash(hash))
            };
            channels.iter().map(row).collect()
        })
    }

    /// Policies go with the scheme as published, and histories with the sealed variant.
    fn receivers(&self) -> Result<Vec<(Variant, Policy)>> {
        let is_strict = self.verifier.iter().all(|&policy| policy == Policy::Strict);
        ensure!(
            is_strict || self.variant.contains(&VariantName::Published),
            "a sealed key pair is always verified strictly; leave out --verifier"
        );
        let with_policies = |variant| {
            let is_for_it = move |policy: &Policy| match variant {
                Variant::Published => self.verifier.contains(policy),
                _ => *policy == Policy::Strict,
            };
            Policy::ALL.into_iter().filter(is_for_it).map(move |policy| (variant, policy))
        };
        Ok(variants(&self.variant, &self.history.0)?.into_iter().flat_map(with_policies).collect())
    }
}
