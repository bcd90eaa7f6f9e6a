//! What power cuts and resets cost a key, and its EEPROM.

use mumhors_scheme::Params;
use mumhors_sim::Point;
use mumhors_sim::avr::{CutTally, Mcu, ROWS_PER_WRITE, Source};
use mumhors_sim::keys::KeyLife;
use mumhors_sim::store::{CellCheck, Record};
use serde::{Deserialize, Serialize};

use crate::chip::chip_or_default;
use crate::model::{LossModel, is_modelled_well, resized, with_more_rows};
use crate::root::least_whole;
use crate::{Target, expected_signatures, rows_with_resets};

/// The most rows that a power cut abandons: the window's t keys, and fewer than t more in the window's last row.
const ROWS_PER_CUT: u64 = 2;
/// The power cuts in ten years, at one a day.
const CUTS_IN_TEN_YEARS: u64 = 3653;

/// What makes a signer abandon its rows and begin a new run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Interruptions {
    /// Power cuts in the key pair's whole life.
    pub power_cuts: u64,
    /// Signatures between planned resets; 0 is never.
    pub reset_every: u64,
    /// The rows that each store reserves beyond the first. A cut may abandon them all.
    rows_ahead: u16,
    /// The number of clean starts, which follow a switch-off while the device is idle.
    restarts: u64,
    /// Whether each signature is known to have a row of its own, as with rt = 1.
    has_one_row: bool,
}

impl Interruptions {
    /// So many power cuts and a reset every so many signatures, with one row for each store and no clean starts.
    pub fn new(power_cuts: u64, reset_every: u64) -> Self {
        Self { power_cuts, reset_every, ..Self::default() }
    }

    /// These interruptions, where each store reserves so many rows, as by [`mumhors_scheme::RowStore::reserve_ahead`].
    pub fn storing(self, rows_per_store: u16) -> Self {
        Self { rows_ahead: rows_per_store.saturating_sub(1), ..self }
    }

    /// These interruptions, for a device that is also started so many times after being switched off while idle. Such a
    /// start abandons rows as a power cut does, but spoils no record in the EEPROM.
    pub fn restarting(self, restarts: u64) -> Self {
        Self { restarts, ..self }
    }

    /// The clean starts: 0, unless [`Self::restarting`] gave more.
    pub fn restarts(self) -> u64 {
        self.restarts
    }

    /// Power cuts and clean starts together.
    pub(crate) fn starts(self) -> u64 {
        self.power_cuts.saturating_add(self.restarts)
    }

    /// These interruptions for a key pair with `params`. With rt = 1, a clean start then costs fewer rows than the
    /// general bound.
    pub(crate) fn at(self, params: Params) -> Self {
        Self { has_one_row: params.rt() == 1, ..self }
    }

    /// The rows that each store reserves: 1, unless [`Self::storing`] gave more.
    pub fn rows_per_store(self) -> u16 {
        self.rows_ahead + 1
    }

    /// `point` with the rows to sign as many random messages through these interruptions. `None` if no key pair has so
    /// many.
    pub fn allowed_for(self, point @ Point { params, messages }: Point) -> Option<Point> {
        let rows = self.rows_through_resets(point).saturating_add(self.at(params).rows_for_cuts());
        let params = Params::new(params.t().into(), params.k().into(), params.rt().into(), rows);
        Some(Point { params: params.ok()?, messages })
    }

    /// The messages that a key pair signs at least through these interruptions, whatever the messages are.
    ///
    /// # Formula
    ///
    /// A run that a cut ends after n signatures takes at most n·k/(t − e) + 2 rows, and so does the last.
    /// A whole run of N takes at most R, the rows for any N messages. So with c cuts it signs
    ///
    /// ```text
    /// (rows − 2·(c + 1)) · min((t − e)/k, N/R)
    /// ```
    ///
    /// With more rows for each store, each cut takes as many more. With rt = 1 the last run wastes no row.
    pub fn signed_at_least(self, params: Params) -> u64 {
        if self.power_cuts == 0 && self.at(params).rows_for_cuts() == 0 {
            return KeyLife::fresh(params, self.reset_every).signed_at_least();
        }
        let for_last_run = if params.rt() == 1 { 0 } else { ROWS_PER_CUT };
        let rows = u64::from(params.rows())
            .saturating_sub(self.at(params).rows_for_cuts().saturating_add(for_last_run));
        let by_keys =
            rows * u64::from(params.t() - params.most_lost_at_once()) / u64::from(params.k());
        let by_runs = match self.reset_every {
            0 => u128::MAX,
            run => u128::from(rows) * u128::from(run) / u128::from(params.rows_for_any(run)),
        };
        by_runs.min(by_keys.into()) as u64
    }

    /// `point` with the fewest rows whose [`Self::signed_at_least`] is its messages. `None` if no key
    /// has so many.
    pub fn for_any_messages(self, Point { params, messages }: Point) -> Option<Point> {
        let with_rows = |rows: u64| resized(params, params.rt(), rows as u32);
        let signs_all = |rows| self.signed_at_least(with_rows(rows)) >= messages;
        let most = u32::MAX.into();
        signs_all(most)
            .then(|| Point { params: with_rows(least_whole(1, most, signs_all)), messages })
    }

    /// `point` with the fewest rows that sign its messages if they are random, but for a chance of `risk`
    /// (modelled). `None` if no key pair has so many, or the model is rough there.
    pub(crate) fn for_random_messages(self, point: Point, risk: f64) -> Option<Point> {
        let Point { params, messages } = Some(point).filter(|it| is_modelled_well(it.params))?;
        let (t, k, rt) = (params.t().into(), params.k().into(), params.rt().into());
        let lossless = Point { params: Params::for_messages(t, k, rt, messages).ok()?, messages };
        let spare_rows = LossModel::new(params).least_spare_rows(lossless, risk)?;
        let modelled = self.allowed_for(with_more_rows(lossless, spare_rows));
        // The model's margin can ask for more rows than the guarantee does.
        modelled.into_iter().chain(self.for_any_messages(point)).min_by_key(|it| it.params.rows())
    }

    /// The messages that a key pair signs on average, if they are random and each power cut abandons all
    /// the rows that it can (modelled).
    #[doc(hidden)]
    pub fn signatures_expected(self, params: Params) -> u64 {
        let rows = u64::from(params.rows()).saturating_sub(self.at(params).rows_for_cuts()) as u32;
        if rows == 0 {
            return 0;
        }
        let usable = resized(params, u32::from(params.rt()).min(rows) as u16, rows);
        expected_signatures(KeyLife::fresh(usable, self.reset_every))
            .max(self.signed_at_least(params))
    }

    pub(crate) fn rows_through_resets(self, Point { params, messages }: Point) -> u64 {
        rows_with_resets(params, messages, self.reset_every).unwrap_or(0).max(params.rows().into())
    }

    /// The most rows that power cuts and clean starts abandon. Where each signature has a row of its own, a clean
    /// start abandons only those that were reserved ahead.
    pub(crate) fn rows_for_cuts(self) -> u64 {
        let for_a_cut = ROWS_PER_CUT + u64::from(self.rows_ahead);
        let ends_on_a_row = self.has_one_row || self.reset_every == 1;
        let for_a_restart = if ends_on_a_row { self.rows_ahead.into() } else { for_a_cut };
        self.power_cuts
            .saturating_mul(for_a_cut)
            .saturating_add(self.restarts.saturating_mul(for_a_restart))
    }
}

mumhors_sim::row_with_setting! {
    /// One line of `avr-power-cuts.csv`; `docs/results.md` defines the columns.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct PowerCutSummary {
        /// The variant's name: `published` or `sealed`.
        pub variant: String,
        /// Packets in a row that a sealed key's verifier may miss.
        pub history: u8,
        /// Where the cycles were counted: in the simulator or on a board.
        pub source: Source,
        /// The seed of the random numbers. With the other inputs, it fixes the result.
        pub seed: u64,
        /// Power cuts that were made.
        pub power_cuts: u64,
        /// Cuts while the chip was signing.
        pub cuts_signing: u64,
        /// Cuts while the chip updated the bitmap.
        pub cuts_updating: u64,
        /// Cuts while the chip sent a packet.
        pub cuts_sending: u64,
        /// Cuts while the chip wrote to the EEPROM.
        pub cuts_writing: u64,
        /// Cuts while the chip was not signing, updating, sending or writing.
        pub cuts_elsewhere: u64,
        /// Key pairs that were installed: one, unless it ran out.
        pub keys: u64,
        /// Packets that the chip sent whole.
        pub signings: u64,
        /// Packets that were broken off after a one-time key had left.
        pub partial_packets: u64,
        /// Packets from the chip that differ from those of the host's signer.
        pub mismatches: u64,
        /// Whole packets that the verifier rejected.
        pub packets_rejected: u64,
        /// One-time keys that left the chip.
        pub keys_revealed: u64,
        /// One-time keys that left the chip again, for another message.
        pub keys_reused: u64,
        /// One-time keys that a cut abandoned, on average; `None` if no key pair signed again.
        pub keys_per_cut_mean: Option<f64>,
        /// The most one-time keys that one cut abandoned; `None` if no key pair signed again.
        pub keys_per_cut_max: Option<u64>,
        /// Writes to the busiest EEPROM cell under one key pair (measured).
        pub eeprom_writes_max: u64,
        /// The most writes to a cell over this key pair's lifetime, with a cut a day for ten years (modelled).
        pub eeprom_writes_ten_years: u64,
        /// The messages of the longest key pair that the EEPROM outlasts (modelled).
        pub eeprom_life_messages: u64,
        /// SHA-256 of the firmware's bytes in flash.
        pub image_sha256: String,
        /// What built the firmware; `unknown` for a user's own image.
        pub compiler: String,
        /// The compiler flags that the firmware was built with.
        pub compiler_flags: String,
        /// The simulator and its version.
        pub simulator: String,
        /// The chip, by [`Mcu::name`].
        #[serde(default)]
        pub chip: String,
        /// The rows that each store reserved.
        #[serde(default)]
        pub rows_per_store: u16,
    }
}

impl PowerCutSummary {
    /// The measured counts, and the wear that is modelled for a cut a day over ten years.
    pub fn new(tally: &CutTally) -> Self {
        let (params, is_priced) = (tally.params, tally.cuts_priced > 0);
        let daily_cuts = Interruptions::new(CUTS_IN_TEN_YEARS, 0).storing(tally.rows_per_store);
        let (target, abandoned_rows) =
            (Target::new(tally.mcu, daily_cuts), daily_cuts.rows_for_cuts());
        let lasting_stores = (Mcu::EEPROM_ENDURANCE - target.eeprom_writes(0)) * ROWS_PER_WRITE;
        let lasting_rows = lasting_stores * u64::from(tally.rows_per_store) - abandoned_rows;
        let lasting_key = resized(params, params.rt(), lasting_rows.try_into().unwrap_or(u32::MAX));
        Self {
            t: params.t(),
            k: params.k(),
            rows: params.rows(),
            rt: params.rt(),
            variant: tally.variant.name().into(),
            history: tally.variant.history(),
            source: Source::Simavr,
            seed: tally.seed,
            power_cuts: tally.cuts(),
            cuts_signing: tally.cuts_signing,
            cuts_updating: tally.cuts_updating,
            cuts_sending: tally.cuts_sending,
            cuts_writing: tally.cuts_writing,
            cuts_elsewhere: tally.cuts_elsewhere,
            keys: tally.keys,
            signings: tally.signings,
            partial_packets: tally.partial_packets,
            mismatches: tally.mismatches,
            packets_rejected: tally.packets_rejected,
            keys_revealed: tally.keys_revealed,
            keys_reused: tally.keys_reused,
            keys_per_cut_mean: is_priced
                .then(|| tally.keys_abandoned as f64 / tally.cuts_priced as f64),
            keys_per_cut_max: is_priced.then_some(tally.keys_abandoned_max),
            eeprom_writes_max: tally.eeprom_writes_max,
            eeprom_writes_ten_years: target
                .eeprom_writes(u64::from(params.rows()) + abandoned_rows),
            eeprom_life_messages: expected_signatures(KeyLife::fresh(lasting_key, 0)),
            image_sha256: tally.provenance.image_sha256.clone(),
            compiler: tally.provenance.compiler.clone(),
            compiler_flags: tally.provenance.compiler_flags.clone(),
            simulator: tally.provenance.simulator.clone(),
            chip: tally.mcu.name().into(),
            rows_per_store: tally.rows_per_store,
        }
    }
}

impl Record for PowerCutSummary {
    const FILE: &str = "avr-power-cuts.csv";
    const CHECKS: &[CellCheck] = &[
        CellCheck::Setting,
        CellCheck::Variant,
        CellCheck::Counts(&["rows_per_store"]),
        CellCheck::PartOf("mismatches", "signings"),
        CellCheck::AtMost("keys_per_cut_mean", "keys_per_cut_max"),
    ];
    const NAMES: &[&str] = &["variant", "chip"];

    fn key(&self) -> impl Ord + use<> {
        let setting = (self.t, self.k, self.rows, self.rt, self.variant.clone(), self.history);
        (self.chip.clone(), setting, self.rows_per_store, self.seed)
    }

    fn completed(self) -> Self {
        Self {
            chip: chip_or_default(self.chip),
            rows_per_store: self.rows_per_store.max(1),
            ..self
        }
    }
}
