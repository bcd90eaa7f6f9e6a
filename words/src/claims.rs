//! What each row of `reproduce` is called, and why its figure is what it is.

/// A claim of the paper, with the numbers that its reason needs.
#[derive(Clone, Copy, Debug)]
pub enum Subject {
    SolverRootLeavingK,
    SolverRootEmptying,
    SolverIsLeast { t: u64, k: u64, risk: f64, rt: u16, lives: u64, keys: f64, messages: f64 },
    LostAtEight { lives: u64, deviation: f64 },
    UnsignedAtEight { rows: u32, with_one_row_less: f64 },
    AllSignedAtEleven { lives: u64 },
    UsedAtEleven,
    LostAtEleven { lossy_percent: f64, spare_keys: u64 },
    LossAtFourteen { lo: f64, hi: f64 },
    Rows,
    HorsKeysUsed,
    Signature,
    Bitmap,
    SignerStorage { ram_bytes: u32 },
    PublicKey,
    HorsPublicKey,
    GainOverHors,
    HorseChain,
    HorseSecretKey,
    HorseTraversedKey,
    Cycles { is_simulated: bool },
    Eeprom,
    RadioEnergy,
    SigningEnergy { scheme: &'static str, cycles: u32, nanojoules: f64 },
    SendingEnergy { scheme: &'static str, bytes: f64, microjoules: f64 },
    PerBattery { scheme: &'static str, from_table: u64 },
    SecurityLevel { index_bits: f64 },
    ChosenMessages,
    VerifierOfAlgorithmOne,
    Inversions,
    SubsetKeepingUp,
    SubsetBehind { backlog: u64 },
}

impl Subject {
    pub fn name(self) -> String {
        match self {
            Self::SolverRootLeavingK => "solver: rt for load t - k".into(),
            Self::SolverRootEmptying => "solver: rt for load t".into(),
            Self::SolverIsLeast { t, k, .. } => {
                format!("solver: its rt is the least that signs every message, t = {t}, k = {k}")
            }
            Self::LostAtEight { .. } => "rt = 8: keys lost".into(),
            Self::UnsignedAtEight { .. } => "rt = 8: messages not signed".into(),
            Self::AllSignedAtEleven { .. } => "rt = 11: lives that sign every message (%)".into(),
            Self::UsedAtEleven => "rt = 11: keys used (%)".into(),
            Self::LostAtEleven { .. } => "rt = 11: keys lost".into(),
            Self::LossAtFourteen { .. } => "rt = 14, the safer margin: chance of any loss".into(),
            Self::Rows => "rows for 2^20 messages".into(),
            Self::HorsKeysUsed => "keys that HORS uses (%)".into(),
            Self::Signature => "signature (KiB)".into(),
            Self::Bitmap => "bitmap (KiB)".into(),
            Self::SignerStorage { .. } => "signer's storage (KiB)".into(),
            Self::PublicKey => "public key (MiB)".into(),
            Self::HorsPublicKey => "HORS public key (GiB)".into(),
            Self::GainOverHors => "gain in public key over HORS (times)".into(),
            Self::HorseChain => "HORSE chain length".into(),
            Self::HorseSecretKey => "HORSE secret key (MiB)".into(),
            Self::HorseTraversedKey => "HORSE secret key, traversed (KiB)".into(),
            Self::Cycles { .. } => "ATmega2560: cycles to sign".into(),
            Self::Eeprom => "ATmega2560: EEPROM (KiB)".into(),
            Self::RadioEnergy => "radio energy per bit (µJ)".into(),
            Self::SigningEnergy { scheme, .. } => format!("{scheme}: energy to sign (mJ)"),
            Self::SendingEnergy { scheme, .. } => format!("{scheme}: energy to send (mJ)"),
            Self::PerBattery { scheme, .. } => format!("{scheme}: signatures per battery"),
            Self::SecurityLevel { .. } => "security level (bits)".into(),
            Self::ChosenMessages => "security against chosen messages (classical bits)".into(),
            Self::VerifierOfAlgorithmOne => {
                "security with Algorithm 1's verifier (classical bits)".into()
            }
            Self::Inversions => "inverting k public keys with Grover (bits)".into(),
            Self::SubsetKeepingUp => "subset term (k/t)^k, verifier keeping up (bits)".into(),
            Self::SubsetBehind { backlog } => {
                format!("subset term (k/t)^k, verifier {backlog} behind (bits)")
            }
        }
    }

    pub fn reason(self, differs: bool) -> String {
        self.remark().or_else(|| self.difference().filter(|_| differs)).unwrap_or_default()
    }

    /// What is worth saying whatever the verdict.
    fn remark(self) -> Option<String> {
        Some(match self {
            Self::SolverRootLeavingK | Self::SolverRootEmptying => {
                "With every logarithm in base 2.".into()
            }
            Self::SolverIsLeast { risk, rt, lives, keys, messages, .. } => format!(
                "The paper's equation, rounded up, beside the least rt at a risk of {risk:e}. At rt = \
                 {rt}, {lives} simulated lives lost {keys:.0} keys and {messages:.0} messages on average."
            ),
            Self::LostAtEight { lives, deviation } => {
                format!("The mean of {lives} lives; one life varies by {deviation:.0} (s.d.).")
            }
            Self::AllSignedAtEleven { lives } => format!("Of {lives} lives."),
            Self::UsedAtEleven => {
                "To the paper's precision. Nearly all the rest is stranded at exhaustion.".into()
            }
            Self::LossAtFourteen { lo, hi } => {
                format!("The paper gives no figure. 95% interval: {lo:.1e} to {hi:.1e}.")
            }
            Self::SignerStorage { ram_bytes } => format!(
                "Within 1%: the paper adds the master key to a rounded 1.4. With the pads and \
                 whole-word records, our signer keeps {ram_bytes} bytes."
            ),
            Self::GainOverHors => "It is t/k, which the paper gives as both 40 and 41.".into(),
            Self::SubsetKeepingUp => {
                "For one hash against one signature, the paper's term holds: indices are distinct."
                    .into()
            }
            _ => return None,
        })
    }

    /// Why ours would differ.
    fn difference(self) -> Option<String> {
        Some(match self {
            Self::UnsignedAtEight { rows, with_one_row_less } => format!(
                "We use all {rows} rows. With one fewer, which Algorithm 2's test nextrow >= r leaves \
                 when rows count from 1, we get {with_one_row_less:.0}."
            ),
            Self::LostAtEleven { lossy_percent, spare_keys } => format!(
                "Reading 100% as no loss: {lossy_percent:.1}% of lives lose a few keys, which the last \
                 row's {spare_keys} spare keys absorb."
            ),
            Self::Cycles { is_simulated } => format!(
                "Another implementation, with BLAKE2s in assembly, so this does not test the paper's \
                 count. Ours is {}.",
                match is_simulated {
                    true => "counted in simavr, not on hardware",
                    false => "modelled, since this build has no simulator",
                }
            ),
            Self::Eeprom => "The datasheet's figure. No result depends on it.".into(),
            Self::RadioEnergy => "The text says 0.168 mJ. The table's entries need 0.168 µJ, so this \
                                  looks like a slip in the unit."
                .into(),
            Self::SigningEnergy { cycles, nanojoules, .. } => {
                format!("The table's {cycles} cycles at {nanojoules} nJ give this; perhaps a misprint.")
            }
            Self::SendingEnergy { bytes, microjoules, .. } => {
                format!("The table's {bytes} bytes at {microjoules} µJ a bit give this.")
            }
            Self::PerBattery { from_table, .. } => format!(
                "It follows from the entry above that differs: the table's energies give {from_table}."
            ),
            Self::SecurityLevel { index_bits } => format!(
                "The paper's own bound has the term k·log t / 2 = {index_bits} bits; 128 needs \
                 k·log t = 256."
            ),
            Self::ChosenMessages => "Two messages with the same indices, in any order, share a signature, \
                and a birthday search finds a pair. mumhors security --attack chosen-message --t 32 --k 3 \
                shows it."
                .into(),
            Self::VerifierOfAlgorithmOne => "That verifier deletes the keys that a failed signature \
                selects, so junk can move known keys into place. mumhors security --attack paper --t 32 \
                --k 3 shows it."
                .into(),
            Self::Inversions => "The term multiplies the chances of k searches, whose work adds: it is at \
                most k times 2^128. The bound does not rest on it."
                .into(),
            Self::SubsetBehind { .. } => "The proof takes used keys to be invalid at once. Until the \
                verifier has seen a signature its keys are still valid there, as in store-and-forward use."
                .into(),
            _ => return None,
        })
    }
}
