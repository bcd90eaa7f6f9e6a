//! Holds the queue bitmap to Appendix A's linked list, step by step, for every way of selecting.

use std::collections::HashSet;

use mumhors_scheme::{
    Backend, Bitmap, HeapStorage, KeyId, ListBitmap, OnePass, Params, Place, Select,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// Uniform indices nearly always empty the oldest row first. The others reach the rest of the
/// refill: removal from the middle and the tail, and ties.
#[derive(Clone, Copy, Debug)]
enum Aim {
    Uniform,
    Lowest,
    Highest,
    RandomRun,
}

fn draw(aim: Aim, params: Params, rng: &mut Xoshiro256PlusPlus) -> Vec<u16> {
    let (t, k) = (params.t() as usize, usize::from(params.k()));
    let first = match aim {
        Aim::Uniform => {
            return rand::seq::index::sample(rng, t, k).iter().map(|i| i as u16).collect();
        }
        Aim::Lowest => 0,
        Aim::Highest => t - k,
        Aim::RandomRun => rng.random_range(0..=t - k),
    };
    (first..first + k).map(|index| index as u16).collect()
}

fn assert_same_rows<S: Select>(bitmap: &Bitmap<S>, list: &ListBitmap) {
    assert_eq!(bitmap.held_rows().len(), list.rows().count());
    for (row, (number, bits)) in bitmap.held_rows().zip(list.rows()) {
        assert_eq!(row.number(), number);
        assert_eq!(row.live_keys() as usize, bits.iter().filter(|&&bit| bit).count());
        let pack =
            |bits: &[bool]| bits.iter().rev().fold(0, |byte, &bit| byte << 1 | u8::from(bit));
        assert!(row.bytes().eq(bits.chunks(8).map(pack)), "row {number} differs");
    }
}

/// Follows one life, or its first `most_signings`.
fn follow_life<S: Select>(select: S, params: Params, aim: Aim, seed: u64, most_signings: u64) {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut storage = HeapStorage::new(params);
    let mut bitmap = Bitmap::new(params, storage.lend(), select).unwrap();
    let mut list = ListBitmap::new(params);
    let mut places = vec![Place::default(); params.k().into()];
    let (mut handed_out, mut lost) = (HashSet::new(), 0);

    for _ in 0..most_signings {
        let indices = draw(aim, params, &mut rng);
        bitmap.locate(&indices, &mut places);
        for (&index, &place) in indices.iter().zip(&places) {
            let key = bitmap.key_at(place);
            assert_eq!(key, list.get_row_col(index), "index {index}");
            assert!(key.row < params.rows() && u32::from(key.column) < params.t());
            assert!(handed_out.insert(key), "{key:?} was handed out twice");
        }
        bitmap.clear(&places);
        list.unset_indices(&indices);
        let refill = bitmap.refill();
        assert_eq!(refill, list.extend_matrix());
        assert_same_rows(&bitmap, &list);

        lost += refill.ok().flatten().map_or(0, |eviction| u64::from(eviction.keys_lost));
        let loaded = u64::from(bitmap.next_row()) * u64::from(params.t());
        assert_eq!(loaded, handed_out.len() as u64 + lost + u64::from(bitmap.live_keys()));
        if refill.is_err() {
            assert_eq!(bitmap.next_row(), params.rows());
            return;
        }
    }
}

fn follow_with_every_select(params: Params, aim: Aim, seed: u64, most_signings: u64) {
    follow_life(OnePass::<u8>::new(), params, aim, seed, most_signings);
    follow_life(OnePass::<u16>::new(), params, aim, seed, most_signings);
    follow_life(OnePass::<u32>::new(), params, aim, seed, most_signings);
    follow_life(OnePass::<u64>::new(), params, aim, seed, most_signings);
    for backend in Backend::available() {
        follow_life(backend, params, aim, seed, most_signings);
    }
}

fn small_params() -> impl Strategy<Value = Params> {
    (3..=9u32, prop_oneof![4 => 1..=12u64, 1 => 13..=70u64], 0..24u64).prop_flat_map(
        |(log_t, rt, more_rows)| {
            let t = 1u64 << log_t;
            (t.div_ceil(64)..=t / 2)
                .prop_map(move |k| Params::new(t, k, rt, rt + more_rows).unwrap())
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn whole_lives_match(
        params in small_params(),
        aim in prop::sample::select(&[Aim::Uniform, Aim::Lowest, Aim::Highest, Aim::RandomRun]),
        seed: u64,
    ) {
        follow_with_every_select(params, aim, seed, u64::MAX);
    }
}

#[test]
fn the_papers_setting_matches() {
    follow_with_every_select(Params::new(1024, 25, 11, 40).unwrap(), Aim::Uniform, 2, u64::MAX);
}

#[test]
fn many_rows_and_many_indices_match() {
    for (t, k, rt, rows) in [(4096, 300, 9, 14), (8, 3, 256, 600), (128, 64, 256, 300)] {
        for aim in [Aim::Uniform, Aim::Highest] {
            follow_with_every_select(Params::new(t, k, rt, rows).unwrap(), aim, 3, u64::MAX);
        }
    }
}

#[test]
fn the_largest_t_matches_at_both_ends_of_the_window() {
    for aim in [Aim::Uniform, Aim::Lowest, Aim::Highest] {
        for rt in [1, 3] {
            follow_with_every_select(Params::new(65536, 40, rt, 5).unwrap(), aim, 4, 5);
        }
    }
}

/// Rows that need one, two and three levels of counts, worn down to their last keys.
#[test]
fn every_depth_of_counts_matches_over_several_refills() {
    for log_t in 10..=16 {
        let params = Params::new(1 << log_t, (1 << log_t) / 3 + 1, 3, 5).unwrap();
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(log_t);
        let signings: Vec<_> = (0..12).map(|_| draw(Aim::Uniform, params, &mut rng)).collect();
        // The list takes time in t for each index, so the one pass, which it has vouched for, stands in.
        let expected = keys_used(OnePass::<u64>::new(), params, &signings);
        for backend in Backend::available() {
            assert!(keys_used(backend, params, &signings) == expected, "{params} {backend:?}");
        }
    }
}

fn keys_used<S: Select>(select: S, params: Params, signings: &[Vec<u16>]) -> Vec<KeyId> {
    let mut storage = HeapStorage::new(params);
    let mut bitmap = Bitmap::new(params, storage.lend(), select).unwrap();
    let (mut places, mut keys) = (vec![Place::default(); params.k().into()], Vec::new());
    for indices in signings {
        bitmap.locate(indices, &mut places);
        keys.extend(places.iter().map(|&place| bitmap.key_at(place)));
        bitmap.clear(&places);
        if bitmap.refill().is_err() {
            break;
        }
    }
    keys
}
