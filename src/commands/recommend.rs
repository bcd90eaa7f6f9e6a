use anyhow::{Result, ensure};
use mumhors_analysis::{Choice, LossyLink, Measure, Needs, Search, USUAL_RISK};
use mumhors_sim::Error;
use mumhors_sim::avr::Mcu;
use mumhors_sim::input::parse_whole;

use crate::args::{EnergyArgs, InterruptionArgs, MonteCarlo, fraction, one_of, positive, size};
use crate::chip::chip_parser;
use crate::list::backlog;
use crate::out::Out;
use crate::ui::Ui;
use crate::variant::{VariantName, history};

/// Searches of more than 2^60 hashes have been carried out in public.
const WITHIN_REACH: f64 = 80.0;
const USUAL_RAM: u64 = 2048;
/// Each start of a device counts, and so does each opening of an Arduino's port.
const USUAL_CUTS: u64 = 100;

/// Search for the t, k and rt that meet your needs
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mumhors recommend --security 128 --messages 2^20 --ram 2KiB --risk 1e-6
  mumhors recommend --backlog any
  mumhors recommend --chip atmega328p --messages 2^16
  mumhors recommend --drop 1% --ram 5KiB
  mumhors recommend --drop 0.1% --burst-length 3 --ram 4KiB
  mumhors recommend --power-cuts 3650 --risk 0
  mumhors recommend --variant published --security 80
  mumhors recommend --security 100 --backlog 10 --ram 6KiB --public-key 1GiB --out results")]
pub(crate) struct Args {
    /// The least security, as a floor
    #[arg(long, value_name = "BITS", default_value = "128", value_parser = positive)]
    security: f64,
    /// classical: the floor; quantum: half of that; paper: the paper's bound, which is no floor
    #[arg(long, default_value = "classical", ignore_case = true, value_parser = one_of(Measure::ALL, Measure::name))]
    measure: Measure,
    /// Signatures that may be on their way to the verifier at once; any is for logs and hostile links
    #[arg(long, value_name = "N", default_value = "1", value_parser = backlog)]
    backlog: u64,
    /// The scheme
    #[arg(long, default_value = "sealed", ignore_case = true)]
    variant: VariantName,
    /// The chance that the link loses a packet, or that a burst of losses begins with it. It picks a history, which adds to the backlog, or a reset after every signature
    #[arg(long, value_name = "P", default_value = "0", value_parser = fraction)]
    drop: f64,
    /// The mean number of packets that each loss of --drop takes, as in channel --burst
    #[arg(long, value_name = "L", value_parser = positive)]
    burst_length: Option<f64>,
    /// Packets in a row that the verifier may miss, in place of --drop
    #[arg(long, value_name = "W", default_value = "0", value_parser = history, conflicts_with = "drop")]
    history: u8,
    /// Messages that the key pair must sign
    #[arg(long, value_name = "M", default_value = "2^20", value_parser = parse_whole)]
    messages: u64,
    /// Budget all of this chip's RAM, its flash and its EEPROM, and allow for 100 power cuts unless --power-cuts says otherwise
    #[arg(long, ignore_case = true, value_parser = chip_parser())]
    chip: Option<Mcu>,
    /// The most that the signer may keep between signatures [default: 2KiB]. With --chip it is all that
    /// signing may take, stack included [default: all but 512 bytes of an Uno, or 1KiB of a Mega]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    ram: Option<u64>,
    /// The largest public key [default: no limit]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    public_key: Option<u64>,
    /// The largest chance that the key pair signs fewer messages, and that a gap outlasts the history. With 0 it
    /// signs them whatever they are [default: 1e-6, or 0 as published, where messages may repeat]
    #[arg(long, value_name = "P", value_parser = risk)]
    risk: Option<f64>,
    #[command(flatten)]
    interruptions: InterruptionArgs,
    #[command(flatten)]
    monte_carlo: MonteCarlo,
    #[command(flatten)]
    energy: EnergyArgs,
    #[command(flatten)]
    out: Out,
}

impl Args {
    pub(crate) fn run(self, ui: &Ui) -> Result<()> {
        let needs = Needs {
            security: self.security,
            measure: self.measure,
            backlog: self.backlog,
            messages: self.messages,
            ram_bytes: self.ram()?,
            public_key_bytes: self.public_key.unwrap_or(u64::MAX),
            risk: self.risk(),
            energy: self.energy.get(self.chip),
        };
        let (seed, threads) = (self.monte_carlo.seed.get(), self.monte_carlo.threads);
        let usual_cuts = if self.chip.is_some() { USUAL_CUTS } else { 0 };
        let interruptions = self.interruptions.or_cuts(usual_cuts).get();
        let mut search = Search::new(needs, self.variant.with(self.history)?, interruptions);
        (search.chip, search.link) = (self.chip, self.link()?);
        search.may_add_resets = !self.interruptions.names_resets();
        self.out.deliver(ui, || {
            let front = search.run(seed, threads, &ui.progress("searching")).map_err(with_flags)?;
            warn_if_forgeable(ui, &front[0]);
            Ok(front)
        })
    }

    fn ram(&self) -> Result<u64> {
        let Some(chip) = self.chip.map(Mcu::facts) else {
            return Ok(self.ram.unwrap_or(USUAL_RAM));
        };
        let ram = self.ram.unwrap_or((chip.ram_bytes - chip.application_bytes).into());
        ensure!(
            ram <= chip.ram_bytes.into(),
            "the {} has {} bytes of RAM; lower --ram, or leave it out",
            chip.title,
            chip.ram_bytes
        );
        Ok(ram)
    }

    /// Only the sealed variant's salt makes the indices random.
    fn risk(&self) -> f64 {
        self.risk.unwrap_or(if self.variant == VariantName::Sealed { USUAL_RISK } else { 0.0 })
    }

    fn link(&self) -> Result<Option<LossyLink>> {
        let burst_length = self.burst_length.unwrap_or(1.0);
        ensure!(burst_length >= 1.0, "a burst is at least 1 packet long");
        ensure!(
            self.drop > 0.0 || self.burst_length.is_none(),
            "--burst-length needs --drop, the chance that a burst begins"
        );
        Ok((self.drop > 0.0).then_some(LossyLink { drop: self.drop, burst_length }))
    }
}

fn risk(text: &str) -> Result<f64, String> {
    Some(fraction(text)?.abs()).filter(|&risk| risk < 1.0).ok_or("it must be below 1".into())
}

/// The library names the fields of [`Needs`], and a user needs their flags.
fn with_flags(error: Error) -> Error {
    const FLAGS: [(&str, &str); 8] = [
        ("set `reset_every` to 1", "add --reset-every 1"),
        ("`power_cuts`", "--power-cuts"),
        ("`ram_bytes`", "--ram"),
        ("`public_key_bytes`", "--public-key"),
        ("`messages`", "--messages"),
        ("`security`", "--security"),
        ("`backlog`", "--backlog"),
        (
            "the paper's measure knows of no backlog or history; use the classical one",
            "--measure paper knows of no --backlog, --drop or --history; use --measure classical",
        ),
    ];
    let Error::Request(message) = error else { return error };
    Error::Request(
        FLAGS.iter().fold(message, |message, (field, flag)| message.replace(field, flag)),
    )
}

/// The warning goes by the floor, since the paper's measure can promise far more.
fn warn_if_forgeable(ui: &Ui, pick: &Choice) {
    let bits = pick.classical_bits();
    if bits < WITHIN_REACH {
        ui.note(format_args!(
            "this key pair's floor is {bits:.1} bits, and a forger can afford a search of fewer than \
             {WITHIN_REACH}; use it for trials only"
        ));
    }
}
