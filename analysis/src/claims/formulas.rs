//! Claims that follow from the paper's own formulas.

use mumhors_words::claims::Subject;

use super::{Basis, Claim, ClaimKind, papers_point};
use crate::paper::{ENERGY, EnergyLine};
use crate::{Costs, Energy, PAPER_ALPHA, Security, solve};

const KIB: f64 = 1024.0;
const MIB: f64 = KIB * KIB;

pub(super) fn solver() -> Vec<Claim> {
    let solved = solve(papers_point(11).params, PAPER_ALPHA);
    vec![
        Claim::computed(
            Subject::SolverRootLeavingK,
            10.903,
            solved.rt_load_t_minus_k.unwrap_or(0.0),
        ),
        Claim::computed(Subject::SolverRootEmptying, 13.94, solved.rt_load_t.unwrap_or(0.0)),
    ]
}

pub(super) fn sizes() -> Vec<Claim> {
    let costs = Costs::new(papers_point(11), Energy::PAPER, None);
    let (bitmap, public_key) = (f64::from(costs.bitmap_bytes), costs.public_key_bytes as f64);
    let storage = Subject::SignerStorage { ram_bytes: costs.ram_bytes };
    vec![
        Claim::computed(Subject::Rows, 25_601.0, costs.rows.into()),
        Claim::computed(
            Subject::HorsKeysUsed,
            2.44,
            100.0 * f64::from(costs.k) / f64::from(costs.t),
        ),
        Claim::computed(Subject::Signature, 0.78, f64::from(costs.signature_bytes) / KIB),
        Claim::computed(Subject::Bitmap, 1.4, bitmap / KIB),
        Claim::new(storage, Basis::Computed, 1.43, (bitmap + 32.0) / KIB, 0.01 * 1.43),
        Claim::computed(Subject::PublicKey, 800.0, public_key / MIB),
        Claim::computed(Subject::HorsPublicKey, 32.0, costs.hors_public_key_bytes / MIB / KIB),
        Claim::computed(Subject::GainOverHors, 40.0, costs.hors_public_key_bytes / public_key),
        Claim::computed(Subject::HorseChain, 25_290.0, costs.horse_chain_length as f64),
        Claim::computed(Subject::HorseSecretKey, 790.0, costs.horse_secret_key_bytes / MIB),
        Claim::computed(
            Subject::HorseTraversedKey,
            480.0,
            costs.horse_small_secret_key_bytes as f64 / KIB,
        ),
    ]
}

pub(super) fn energy() -> Vec<Claim> {
    let own = &ENERGY[0];
    let radio = 1e3 * own.send_mj / (8.0 * own.signature_bytes);
    let radio = Claim::new(Subject::RadioEnergy, Basis::Computed, 168.0, radio, 1.0);
    [radio].into_iter().chain(ENERGY.iter().flat_map(energy_line)).collect()
}

fn energy_line(line: &EnergyLine) -> [Claim; 3] {
    let (model, &EnergyLine { scheme, cycles, signature_bytes: bytes, .. }) = (Energy::PAPER, line);
    let (sign, send) = (model.compute_mj(cycles.into()), model.send_mj(bytes));
    let (paper, ours) = (f64::from(line.per_battery), model.per_battery(sign + send) as f64);
    let from_table = model.per_battery(line.sign_mj + line.send_mj);
    let (nanojoules, microjoules) = (model.nanojoules_per_cycle, model.microjoules_per_bit);
    [
        Claim::computed(Subject::SigningEnergy { scheme, cycles, nanojoules }, line.sign_mj, sign),
        Claim::computed(Subject::SendingEnergy { scheme, bytes, microjoules }, line.send_mj, send),
        // The paper divides by rounded energies.
        Claim::new(
            Subject::PerBattery { scheme, from_table },
            Basis::Computed,
            paper,
            ours,
            1e-3 * paper,
        ),
    ]
}

pub(super) fn security() -> Vec<Claim> {
    let at = |backlog| Security::new(papers_point(11).params, backlog);
    let (prompt, behind) = (at(1), at(10));
    let exact = |subject, security: &Security| {
        let (bound, ours) = (prompt.paper_subset_bits, security.subset_bits);
        // The paper's term is an upper bound on the chance, so more bits agree with it.
        let tolerance = if ours >= bound { f64::INFINITY } else { 0.0 };
        Claim::new(subject, Basis::Computed, (100.0 * bound).round() / 100.0, ours, tolerance)
            .of_kind(ClaimKind::Test)
    };
    let level_against = |subject, ours: f64| {
        Claim::new(subject, Basis::Computed, 128.0, ours, (ours - 128.0).max(0.0))
            .of_kind(ClaimKind::Test)
    };
    let level = Subject::SecurityLevel { index_bits: prompt.paper_index_bits };
    vec![
        Claim::computed(level, 128.0, prompt.paper_bound_bits),
        level_against(Subject::ChosenMessages, prompt.chosen_message_bits),
        level_against(Subject::VerifierOfAlgorithmOne, prompt.paper_verifier_bits),
        Claim::computed(
            Subject::Inversions,
            prompt.paper_inversion_bits,
            prompt.paper_hash_bits + f64::from(prompt.k).log2(),
        ),
        exact(Subject::SubsetKeepingUp, &prompt),
        exact(Subject::SubsetBehind { backlog: behind.backlog }, &behind),
    ]
}
