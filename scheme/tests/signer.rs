//! The signer against the scheme's byte-level rules, restated here on another BLAKE2 crate.

use blake2::digest::{Digest as _, consts::U32};
use mumhors_scheme::*;

const PADS: Pads =
    [[0x1b; 32], *b"the second pad is thirty-two B..", *b"0123456789abcdefghijklmnopqrstuv"];
const MASTER_KEY: Digest = [9; 32];

type Reference = fn(&[u8]) -> Digest;

/// The indices, the counter, and how many tries they took.
fn plain_indices(hash: Reference, params: Params, message: &[u8]) -> (Vec<u16>, u32, usize) {
    let cut = |digest: &Digest| {
        let bits: String = digest.iter().map(|byte| format!("{byte:08b}")).collect();
        let width = usize::from(params.log_t());
        let indices: Vec<u16> = (0..usize::from(params.k()))
            .map(|j| u16::from_str_radix(&bits[j * width..][..width], 2).unwrap())
            .collect();
        let distinct: std::collections::HashSet<_> = indices.iter().collect();
        (distinct.len() == indices.len()).then(|| indices.clone())
    };
    let mut h = hash(message);
    for (tries, pad) in [[0; 32]].iter().chain(&PADS).enumerate() {
        h = std::array::from_fn(|i| h[i] ^ pad[i]);
        if let Some(indices) = cut(&h) {
            return (indices, 0, tries);
        }
    }
    let hashed = |counter: u32| hash(&[&h[..], &counter.to_le_bytes()].concat());
    (0..).find_map(|n| Some((cut(&hashed(n))?, n, 4 + n as usize))).unwrap()
}

/// Checks a whole life, and returns the tries that each message took.
fn check_life<H: Hash>(hash: Reference, params: Params) -> Vec<usize> {
    let key = SecretKey::new(MASTER_KEY, PADS);
    let mut storage = HeapStorage::new(params);
    let mut signer = Signer::<H, _>::new(params, &key, storage.lend(), Backend::fastest()).unwrap();
    let mut list = ListBitmap::new(params);
    let mut signature = vec![0; params.signature_bytes() as usize];
    let mut all_tries = Vec::new();
    loop {
        let message = vec![all_tries.len() as u8; all_tries.len()];
        let (indices, counter, tries) = plain_indices(hash, params, &message);
        all_tries.push(tries);
        let mut expected = Vec::new();
        for id in indices.iter().map(|&index| list.get_row_col(index)) {
            let column = u32::from(id.column).to_le_bytes();
            let secret = hash(&[&MASTER_KEY[..], &id.row.to_le_bytes(), &column].concat());
            let mut public = vec![[0; 32]; usize::from(id.column) + 1];
            key.public_row::<H>(id.row, &mut public);
            assert_eq!((key.one_time_secret::<H>(id), public.pop()), (secret, Some(hash(&secret))));
            expected.extend(secret);
        }
        expected.extend(counter.to_le_bytes());

        let signed = signer.sign(&message, &mut signature);
        assert_eq!(signature, expected);
        list.unset_indices(&indices);
        match signed.update() {
            Ok((next, eviction)) => {
                assert_eq!(Ok(eviction), list.extend_matrix());
                signer = next;
            }
            Err(exhausted) => {
                assert_eq!(Err(exhausted), list.extend_matrix());
                return all_tries;
            }
        }
    }
}

fn blake2b(message: &[u8]) -> Digest {
    blake2::Blake2b::<U32>::digest(message).into()
}

fn blake2s(message: &[u8]) -> Digest {
    blake2::Blake2s256::digest(message).into()
}

#[test]
fn signatures_follow_the_rules_through_every_pad_and_the_counter() {
    let params = Params::new(64, 12, 3, 60).unwrap();
    for tries in [check_life::<Blake2b>(blake2b, params), check_life::<Blake2s>(blake2s, params)] {
        assert!((0..=5).all(|n| tries.contains(&n)), "a path was not taken");
    }
}

#[test]
fn every_index_width_is_cut_correctly_up_to_the_last_hash_bit() {
    for log_t in 3..=16 {
        let t = 1u64 << log_t;
        let k = if log_t == 6 { 20 } else { (256 / log_t).min(t / 2) };
        let params = Params::new(t, k, 1, 4).unwrap();
        assert_eq!(check_life::<Blake2s>(blake2s, params).len(), 4);
    }
}

#[test]
fn a_signer_refuses_what_it_cannot_do() {
    let key = SecretKey::new(MASTER_KEY, PADS);
    let (mut words, mut rows) = ([0u8; 256], [Row::UNUSED; 2]);
    let mut error = |t, k, rt| {
        let storage =
            Storage { words: &mut words, rows: &mut rows, revealed: &mut [Place::default(); 25] };
        let params = Params::new(t, k, rt, 9).unwrap();
        Signer::<Blake2s, _>::new(params, &key, storage, OnePass::new()).err()
    };
    assert_eq!(error(1024, 25, 2), None);
    assert_eq!(error(1024, 26, 2), Some(ParamsError::TooFewHashBits { most: 25 }.into()));
    assert_eq!(
        error(2048, 20, 2),
        Some(StorageTooSmall { words: 512, rows: 2, revealed: 20 }.into())
    );
    assert_eq!(error(64, 8, 3), Some(StorageTooSmall { words: 24, rows: 3, revealed: 8 }.into()));
    assert_eq!(
        error(256, 26, 2),
        Some(StorageTooSmall { words: 64, rows: 2, revealed: 26 }.into())
    );
}
