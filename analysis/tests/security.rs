//! The exact chance of a forgery, against rational arithmetic and against the real scheme.

use mumhors_analysis::Security;
use mumhors_scheme::Params;
use mumhors_sim::count_forgeries;

fn shape(t: u64, k: u64) -> Params {
    Params::new(t, k, 1, 1).unwrap()
}

/// The expected values are the alternating sum in Python's exact fractions.
#[test]
fn it_equals_the_alternating_sum() {
    for (t, k, backlog, bits) in [
        (1024, 25, 1, 165.89241007),
        (1024, 25, 2, 119.49421118),
        (1024, 25, 10, 56.17808381),
        (1024, 25, 41, 16.40754197),
        (1024, 25, 300, 0.02172340),
        (8, 4, 3, 0.84274129),
        (65536, 64, 1, 727.96046194),
        (65536, 16, 7, 148.71901774),
    ] {
        let ours = Security::new(shape(t, k), backlog);
        assert!((ours.subset_bits - bits).abs() < 1e-7, "{ours:?}");
    }
    assert!(Security::new(shape(65_536, 16), u64::MAX).subset_bits < 1e-9);
}

#[test]
fn the_papers_bound_is_the_sum_of_its_terms() {
    // 2^-3 + 2^-256 + (2/8)^2.
    assert!((Security::new(shape(8, 2), 1).paper_bound_bits + 0.1875f64.log2()).abs() < 1e-12);
}

#[test]
fn an_eavesdropper_forges_that_often_and_not_as_with_one_signature_more_or_less() {
    const ATTEMPTS: u64 = 30_000;
    for (t, k, backlog) in [(16, 3, 1), (16, 3, 4), (32, 4, 12)] {
        let forged = count_forgeries(shape(t, k), backlog, ATTEMPTS, 1, 0, &()).unwrap() as f64;
        let fits = |backlog| {
            let expected = ATTEMPTS as f64 * Security::new(shape(t, k), backlog).subset_chance;
            (forged - expected).abs() < 3.0 * expected.sqrt()
        };
        assert!(
            fits(backlog) && !fits(backlog + 1) && (backlog == 1 || !fits(backlog - 1)),
            "{t} {k}: {forged}"
        );
    }
}

/// A repeated index turns, under a pad, into a pair with the pad's own difference. Those 4 of the
/// 28 pairs become twice as likely, for the signer and the eavesdropper alike.
#[test]
fn at_the_smallest_k_the_pads_help_the_forger_a_little() {
    let forged = count_forgeries(shape(8, 2), 1, 200_000, 1, 0, &()).unwrap();
    let simulated = mumhors_analysis::Interval::proportion(forged, 200_000);
    assert!(
        simulated.contains((4.0 * 4.0 + 24.0) / 1024.0) && !simulated.contains(1.0 / 28.0),
        "{simulated:?}"
    );
}
