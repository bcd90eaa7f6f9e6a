//! The sealed variant: whatever a link does, only what was signed is accepted, and once.

use std::collections::HashSet;

use mumhors_scheme::*;
use proptest::prelude::*;

const PADS: Pads = [[0x1b; 32], [0x6c; 32], [0xd2; 32]];
static KEY: SecretKey = SecretKey::new([9; 32], PADS);

struct Sent {
    message: Vec<u8>,
    packet: Vec<u8>,
    run: u32,
    position: u64,
    /// The signer's bitmap after it, unless it was the last.
    bitmap: Option<Vec<u8>>,
    evicted: bool,
}

/// A whole life, with a reset before each signature that `resets` picks. The signer is saved and
/// restored for each.
fn life(params: Params, history: u8, resets: impl Fn(usize) -> bool) -> Vec<Sent> {
    let (variant, mut sent, mut saved) = (Variant::Sealed { history }, Vec::new(), None::<Vec<u8>>);
    loop {
        let (mut storage, buffer) =
            (HeapStorage::new(params), &mut vec![7; variant.history_bytes(params)]);
        let mut signer = SealedSigner::<Blake2s, _>::new(
            params,
            &KEY,
            storage.lend(),
            Backend::fastest(),
            buffer,
        )
        .unwrap();
        if let Some(saved) = &saved {
            signer = signer.resume(saved).unwrap();
        }
        if resets(sent.len()) {
            let _ = signer.reset();
        }
        let (run, position) = (signer.run(), signer.position());
        let (message, mut packet) =
            (vec![sent.len() as u8; sent.len() * 7 % 200], vec![0; variant.packet_bytes(params)]);
        let updated = signer.sign(&message, &mut packet).update().ok();
        let bitmap = updated.as_ref().map(|(signer, _)| signer.bitmap().save().collect());
        let evicted = updated.as_ref().is_some_and(|(_, eviction)| eviction.is_some());
        sent.push(Sent { message, packet, run, position, bitmap, evicted });
        let Some((signer, _)) = updated else { return sent };
        saved = Some(signer.save().collect());
    }
}

type TestVerifier<'a> = SealedVerifier<'a, Blake2s, &'static SecretKey>;

fn verifier(params: Params, history: u8, storage: &mut HeapStorage<u64>) -> TestVerifier<'_> {
    SealedVerifier::new(params, PADS, history, storage.lend(), &KEY).unwrap()
}

#[track_caller]
fn assert_rejects(verifier: &mut TestVerifier, message: &[u8], packet: &[u8]) {
    let before = verifier.save();
    assert!(verifier.verify(message, packet).unwrap().is_err());
    assert!(verifier.save() == before, "a rejected packet changed the state");
}

#[derive(Clone, Debug)]
enum Event {
    Deliver,
    Drop,
    /// An earlier packet, or one that is yet to be delivered.
    Other(isize),
    Altered {
        byte: usize,
        mask: u8,
    },
    Junk(u8),
    /// This one's head and message, with another's secrets.
    Spliced(isize),
}

fn event() -> impl Strategy<Value = Event> {
    prop_oneof![
        6 => Just(Event::Deliver),
        3 => Just(Event::Drop),
        2 => (-6..4isize).prop_map(Event::Other),
        2 => (any::<usize>(), 1..=255u8).prop_map(|(byte, mask)| Event::Altered { byte, mask }),
        1 => any::<u8>().prop_map(Event::Junk),
        1 => (1..4isize).prop_map(Event::Spliced),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// An honest packet is accepted exactly if it is new and the history reaches back to the last one
    /// accepted, or to the start of its run. All else is rejected.
    #[test]
    fn exactly_the_honest_packets_within_reach_are_accepted(
        (t, k) in prop::sample::select(&[(64u64, 12u64), (128, 11), (256, 32), (512, 28)]),
        rt in 1..4u64,
        history in 0..6u8,
        reset_every in prop::sample::select(&[1, 3, 11, 1000]),
        events in prop::collection::vec(event(), 60),
    ) {
        let params = Params::new(t, k, rt, 12).unwrap();
        let sent = life(params, history, |number| number % reset_every == 0);
        let mut seen = HashSet::new();
        let secrets_from = sent[0].packet.len() - params.signature_bytes() as usize;
        prop_assert!(sent.iter().flat_map(|s| s.packet[secrets_from..].as_chunks::<32>().0).all(|key| seen.insert(key)));

        let mut storage = HeapStorage::new(params);
        let (mut verifier, mut next) = (verifier(params, history, &mut storage), (0, 0));
        let mut at = 0;
        for event in events {
            let Some(current) = sent.get(at) else { break };
            let near = |offset| sent.get(at.wrapping_add_signed(offset));
            let honest = match event {
                Event::Deliver => Some(current),
                Event::Other(offset) => near(offset),
                Event::Drop => None,
                Event::Altered { byte, mask } => {
                    let mut both = [&current.packet[..], &current.message].concat();
                    let byte = byte % both.len();
                    both[byte] ^= mask;
                    let (packet, message) = both.split_at(current.packet.len());
                    assert_rejects(&mut verifier, message, packet);
                    None
                }
                Event::Junk(fill) => {
                    let mut junk = current.packet.clone();
                    junk[12..].iter_mut().zip(0..).for_each(|(byte, n): (_, u32)| *byte = (n * 37) as u8 ^ fill);
                    assert_rejects(&mut verifier, &current.message, &junk);
                    None
                }
                Event::Spliced(offset) => {
                    if let Some(other) = near(offset) {
                        let packet = [&current.packet[..secrets_from], &other.packet[secrets_from..]].concat();
                        assert_rejects(&mut verifier, &current.message, &packet);
                    }
                    None
                }
            };
            at += usize::from(matches!(event, Event::Deliver | Event::Drop));

            let Some(Sent { message, packet, run, position, bitmap, .. }) = honest else { continue };
            let gap = match run.cmp(&next.0) {
                std::cmp::Ordering::Less => None,
                std::cmp::Ordering::Equal => position.checked_sub(next.1),
                std::cmp::Ordering::Greater => Some(*position),
            };
            let Some(gap) = gap.filter(|&gap| gap <= history.into()) else {
                assert_rejects(&mut verifier, message, packet);
                continue;
            };
            let accepted = verifier.verify(message, packet).unwrap().unwrap();
            prop_assert_eq!((accepted.run, accepted.position, u64::from(accepted.skipped)), (*run, *position, gap));
            prop_assert!(bitmap.as_ref().is_none_or(|bitmap| verifier.bitmap().save().eq(bitmap.iter().copied())));
            next = (*run, position + 1);
            let saved = verifier.save();
            verifier = verifier.resume(&saved).unwrap();
        }
    }
}

#[test]
fn no_bit_of_a_packet_is_free_with_or_without_a_gap_or_a_new_run() {
    // 11 indices of 7 bits leave three bits of each index set unused.
    let params = Params::new(128, 11, 2, 6).unwrap();
    let (sent, mut storage) = (life(params, 3, |number| number == 6), HeapStorage::new(params));
    let mut verifier = verifier(params, 3, &mut storage);
    for Sent { message, packet, .. } in [0, 1, 4, 8].map(|number| &sent[number]) {
        for bit in 0..8 * packet.len() {
            let mut altered = packet.clone();
            altered[bit / 8] ^= 1 << (bit % 8);
            assert_rejects(&mut verifier, message, &altered);
        }
        assert_rejects(&mut verifier, message, &packet[1..]);
        assert_rejects(&mut verifier, message, &[packet, &[0][..]].concat());
        verifier.verify(message, packet).unwrap().unwrap();
    }
}

#[test]
fn a_replay_crosses_refills_and_evictions() {
    let params = Params::new(64, 12, 2, 20).unwrap();
    let (sent, mut storage) = (life(params, 15, |_| false), HeapStorage::new(params));
    let mut verifier = verifier(params, 15, &mut storage);
    for stretch in sent.chunks_exact(16) {
        assert!(stretch[..15].iter().filter(|missed| missed.evicted).count() >= 2);
        assert_eq!(
            verifier.verify(&stretch[15].message, &stretch[15].packet).unwrap().unwrap().skipped,
            15
        );
    }
}

/// Otherwise a forger could name that row as a new run's, where the missed keys would be live again.
#[test]
fn no_run_begins_in_a_row_that_only_a_missed_signature_used() {
    let params = Params::new(64, 2, 4, 20).unwrap();
    let sent = life(params, 1, |_| false);
    let public: Vec<Digest> =
        (0..64).map(|column| KEY.one_time_secret::<Blake2s>(KeyId { row: 1, column })).collect();
    let uses_row_1 =
        |sent: &Sent| sent.packet[30..].as_chunks::<32>().0.iter().any(|key| public.contains(key));
    let missed = sent.iter().position(uses_row_1).unwrap();
    assert!(!uses_row_1(&sent[missed + 1]));

    let mut storage = HeapStorage::new(params);
    let mut verifier = verifier(params, 1, &mut storage);
    let mut claim = vec![0; sent[0].packet.len()];
    claim[0] = 1;
    for Sent { message, packet, .. } in sent[..missed].iter().chain([&sent[missed + 1]]) {
        assert!(verifier.prefix(&claim).is_ok());
        verifier.verify(message, packet).unwrap().unwrap();
    }
    assert_eq!(verifier.prefix(&claim), Err(Rejection::Run));
}

#[test]
fn hashing_in_two_parts_is_hashing_the_whole() {
    let prefix: Prefix = std::array::from_fn(|at| at as u8);
    for message in (0..300).map(|length| vec![0xa5; length]) {
        let whole = [&prefix[..], &message].concat();
        assert_eq!(Blake2b::digest_after(&prefix, &message), Blake2b::digest(&whole));
        assert_eq!(Blake2s::digest_after(&prefix, &message), Blake2s::digest(&whole));
    }
}
