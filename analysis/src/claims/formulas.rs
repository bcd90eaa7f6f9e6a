//! Claims that follow from the paper's own formulas.

use super::{Basis, Claim, ClaimKind, papers_point};
use crate::paper::{ENERGY, EnergyLine};
use crate::{Costs, Energy, PAPER_ALPHA, Security, solve};

const KIB: f64 = 1024.0;
const MIB: f64 = KIB * KIB;

pub(super) fn solver() -> Vec<Claim> {
    let solved = solve(papers_point(11).params, PAPER_ALPHA);
    let root = |load, paper, ours: Option<f64>| {
        Claim::computed(&format!("solver: rt for load {load}"), paper, ours.unwrap_or(0.0))
            .remark("With every logarithm in base 2.")
    };
    vec![root("t - k", 10.903, solved.rt_load_t_minus_k), root("t", 13.94, solved.rt_load_t)]
}

pub(super) fn sizes() -> Vec<Claim> {
    let costs = Costs::new(papers_point(11), Energy::PAPER, None);
    let (bitmap, public_key) = (f64::from(costs.bitmap_bytes), costs.public_key_bytes as f64);
    vec![
        Claim::computed("rows for 2^20 messages", 25_601.0, costs.rows.into()),
        Claim::computed(
            "keys that HORS uses (%)",
            2.44,
            100.0 * f64::from(costs.k) / f64::from(costs.t),
        ),
        Claim::computed("signature (KiB)", 0.78, f64::from(costs.signature_bytes) / KIB),
        Claim::computed("bitmap (KiB)", 1.4, bitmap / KIB),
        Claim::new("signer's storage (KiB)", Basis::Computed, 1.43, (bitmap + 32.0) / KIB, 0.01 * 1.43).remark(&format!(
            "Within 1%: the paper adds the master key to a rounded 1.4. With the pads and whole-word \
             records, our signer keeps {} bytes.",
            costs.ram_bytes
        )),
        Claim::computed("public key (MiB)", 800.0, public_key / MIB),
        Claim::computed("HORS public key (GiB)", 32.0, costs.hors_public_key_bytes / MIB / KIB),
        Claim::computed("gain in public key over HORS (times)", 40.0, costs.hors_public_key_bytes / public_key).remark("It is t/k, which the paper gives as both 40 and 41."),
        Claim::computed("HORSE chain length", 25_290.0, costs.horse_chain_length as f64),
        Claim::computed("HORSE secret key (MiB)", 790.0, costs.horse_secret_key_bytes / MIB),
        Claim::computed(
            "HORSE secret key, traversed (KiB)",
            480.0,
            costs.horse_small_secret_key_bytes as f64 / KIB,
        ),
    ]
}

pub(super) fn energy() -> Vec<Claim> {
    let own = &ENERGY[0];
    let radio = 1e3 * own.send_mj / (8.0 * own.signature_bytes);
    let radio = Claim::new("radio energy per bit (µJ)", Basis::Computed, 168.0, radio, 1.0).if_differs(
        "The text says 0.168 mJ. The table's entries need 0.168 µJ, so this looks like a slip in the unit.",
    );
    [radio].into_iter().chain(ENERGY.iter().flat_map(energy_line)).collect()
}

fn energy_line(line: &EnergyLine) -> [Claim; 3] {
    let (model, &EnergyLine { scheme, cycles, signature_bytes: bytes, .. }) = (Energy::PAPER, line);
    let (sign, send) = (model.compute_mj(cycles.into()), model.send_mj(bytes));
    let (paper, ours) = (f64::from(line.per_battery), model.per_battery(sign + send) as f64);
    let from_table = model.per_battery(line.sign_mj + line.send_mj);
    let (nanojoules, microjoules) = (model.nanojoules_per_cycle, model.microjoules_per_bit);
    [
        Claim::computed(&format!("{scheme}: energy to sign (mJ)"), line.sign_mj, sign).if_differs(
            &format!(
                "The table's {cycles} cycles at {nanojoules} nJ give this; perhaps a misprint."
            ),
        ),
        Claim::computed(&format!("{scheme}: energy to send (mJ)"), line.send_mj, send)
            .if_differs(&format!("The table's {bytes} bytes at {microjoules} µJ a bit give this.")),
        // The paper divides by rounded energies.
        Claim::new(
            &format!("{scheme}: signatures per battery"),
            Basis::Computed,
            paper,
            ours,
            1e-3 * paper,
        )
        .if_differs(&format!(
            "It follows from the entry above that differs: the table's energies give {from_table}."
        )),
    ]
}

pub(super) fn security() -> Vec<Claim> {
    let at = |backlog| Security::new(papers_point(11).params, backlog);
    let (prompt, behind) = (at(1), at(10));
    // The paper's figures are lower bounds, so more bits agree with them.
    let at_least = |name: &str, paper: f64, ours: f64| {
        Claim::new(name, Basis::Computed, paper, ours, (ours - paper).max(0.0))
            .of_kind(ClaimKind::Test)
    };
    let subset_bits = (100.0 * prompt.paper_subset_bits).round() / 100.0;
    let inversion_bits = prompt.paper_hash_bits + f64::from(prompt.k).log2();
    vec![
        Claim::computed("security level (bits)", 128.0, prompt.paper_bound_bits).if_differs(&format!(
            "Both are in Grover's model. The paper's own bound has the term k·log t / 2 = {} bits; 128 needs k·log t = 256.",
            prompt.paper_index_bits
        )),
        at_least("security in the paper's model, Grover's (quantum bits)", 128.0, prompt.one_target_bits / 2.0).if_differs(&format!(
            "A signature fits any message with the same indices, in any order. One message in 2^{:.1} does, \
             and Grover's search takes the square root of that.",
            prompt.one_target_bits
        )),
        at_least("security against chosen messages (classical bits)", 128.0, prompt.chosen_message_bits).if_differs(
            "Two messages with the same indices, in any order, share a signature, and a birthday search \
             finds a pair. The paper's quantum forger can do this too. mumhors security --attack chosen-message \
             --t 32 --k 3 shows it.",
        ),
        at_least("security with Algorithm 1's verifier (classical bits)", 128.0, prompt.paper_verifier_bits).if_differs(
            "That verifier deletes the keys that a failed signature selects, so junk can move known keys \
             into place. The paper's quantum forger can do this too. mumhors security --attack paper --t 32 \
             --k 3 shows it.",
        ),
        Claim::computed("inverting k public keys with Grover (bits)", prompt.paper_inversion_bits, inversion_bits).if_differs(
            "The term multiplies the chances of k searches, whose work adds: it is at most k times 2^128. \
             The bound does not rest on it.",
        ),
        // 1/C(t, k) ≤ (k/t)^k for every t and k, so this is no test.
        at_least("subset term (k/t)^k, verifier keeping up (bits)", subset_bits, prompt.subset_bits)
            .of_kind(ClaimKind::Arithmetic)
            .remark("For one hash against one signature, the paper's term holds: indices are distinct. Both figures are chances for one hash. Neither is a quantum security level, which is half as many bits."),
        at_least("subset term (k/t)^k, verifier 10 behind (bits)", subset_bits, behind.subset_bits).if_differs(
            "The proof takes used keys to be invalid at once. Until the verifier has seen a signature its \
             keys are still valid there, as in store-and-forward use.",
        ),
    ]
}
