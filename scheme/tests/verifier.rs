//! The verifier's policies, resets and saved state, against the real signer.

use std::cell::RefCell;
use std::collections::HashSet;

use mumhors_scheme::*;
use rand::{RngExt, SeedableRng};

const PADS: Pads = [[0x1b; 32], [0x6c; 32], [0xd2; 32]];
static KEY: SecretKey = SecretKey::new([9; 32], PADS);

type TestVerifier = Verifier<'static, Blake2s, &'static SecretKey>;

#[derive(Clone)]
struct Packet {
    run: u32,
    message: [u8; 8],
    signature: Vec<u8>,
}

fn storage(params: Params) -> Storage<'static, u64> {
    Box::leak(Box::new(HeapStorage::new(params))).lend()
}

fn signer(params: Params) -> Signer<'static, Blake2s, Backend> {
    Signer::new(params, &KEY, storage(params), Backend::fastest()).unwrap()
}

fn verifier(params: Params, policy: Policy) -> TestVerifier {
    Verifier::new(params, PADS, policy, storage(params), &KEY).unwrap()
}

/// A whole life, with a reset before each signature that `resets` picks.
fn life(params: Params, mut resets: impl FnMut(u64) -> bool) -> Vec<Packet> {
    let (mut signer, mut run, mut packets) = (signer(params), 0, Vec::new());
    for number in 0u64.. {
        if resets(number) {
            run = signer.reset().unwrap_or(run);
        }
        let (message, mut signature) =
            (number.to_le_bytes(), vec![0; params.signature_bytes() as usize]);
        let update = signer.sign(&message, &mut signature).update();
        packets.push(Packet { run, message, signature });
        let Ok((next, _)) = update else { break };
        signer = next;
    }
    packets
}

fn check(verifier: &mut TestVerifier, packet: &Packet) -> Result<(), Rejection> {
    verifier.verify(packet.run, &packet.message, &packet.signature).unwrap()
}

fn params(t: u64, k: u64, rt: u64, rows: u64) -> Params {
    Params::new(t, k, rt, rows).unwrap()
}

#[test]
fn honest_lives_are_accepted_through_evictions_resets_and_restarts() {
    let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
    for params in
        [params(8, 4, 1, 9), params(16, 5, 2, 30), params(64, 12, 4, 40), params(1024, 25, 3, 8)]
    {
        for (policy, reset_chance) in Policy::ALL.into_iter().flat_map(|p| [(p, 0.0), (p, 0.1)]) {
            let packets = life(params, |_| rng.random_bool(reset_chance));
            let mut secrets =
                packets.iter().flat_map(|packet| packet.signature.as_chunks::<32>().0);
            let mut seen = HashSet::new();
            assert!(secrets.all(|secret| seen.insert(secret)), "a key was used twice");

            let mut current = verifier(params, policy);
            for packet in &packets {
                assert_eq!(check(&mut current, packet), Ok(()), "{params} {policy:?}");
                current = verifier(params, policy).resume(&current.save()).unwrap();
            }
            assert_eq!(check(&mut current, packets.last().unwrap()), Err(Rejection::Exhausted));
        }
    }
}

#[test]
fn strict_rejects_every_flipped_bit_and_every_replay_and_stays_as_it_was() {
    let params = params(64, 12, 3, 5);
    let (packets, mut verifier) = (life(params, |_| false), verifier(params, Policy::Strict));
    assert!(packets.iter().any(|packet| packet.signature[12 * 32] > 0), "no counter was needed");
    for (number, packet) in packets.iter().enumerate() {
        let before = verifier.save();
        for bit in (number % 7..8 * packet.signature.len()).step_by(7) {
            let mut altered = packet.clone();
            altered.signature[bit / 8] ^= 1 << (bit % 8);
            assert_eq!(check(&mut verifier, &altered), Err(Rejection::Mismatch));
        }
        let cut = Packet { signature: packet.signature[1..].into(), ..packet.clone() };
        assert_eq!(check(&mut verifier, &cut), Err(Rejection::Length));
        assert!(check(&mut verifier, &Packet { message: [0xff; 8], ..packet.clone() }).is_err());
        assert!(packets[..number].iter().all(|old| check(&mut verifier, old).is_err()));
        assert_eq!(verifier.save(), before);
        assert_eq!(check(&mut verifier, packet), Ok(()));
    }
}

#[test]
fn each_policy_survives_its_own_mishaps() {
    let params = params(256, 16, 12, 20);
    let packets = life(params, |_| false);
    let with = |change: fn(&mut Packet)| {
        let mut packet = packets[5].clone();
        change(&mut packet);
        packet
    };
    let junk = with(|packet| (packet.message, packet.signature) = ([7; 8], vec![1; 516]));
    for (mishap, arriving, survivors) in [
        ("a damaged key", vec![with(|packet| packet.signature[40] ^= 1)], [false, true, true]),
        ("all keys damaged", vec![with(|packet| packet.signature.fill(1))], [false, true, true]),
        ("a damaged message", vec![with(|packet| packet.message[7] = 1)], [false, false, true]),
        ("junk", vec![junk, packets[5].clone()], [true, false, true]),
        ("a replay", vec![packets[4].clone(), packets[5].clone()], [true, false, true]),
        ("a drop", vec![], [false, false, false]),
    ] {
        let survives = |policy| {
            let mut verifier = verifier(params, policy);
            for packet in packets[..5].iter().chain(&arriving) {
                let is_honest = packets
                    .iter()
                    .any(|p| (p.message, &p.signature) == (packet.message, &packet.signature));
                assert!(check(&mut verifier, packet).is_err() || is_honest, "{mishap}");
            }
            packets[6..].iter().all(|packet| check(&mut verifier, packet).is_ok())
        };
        assert_eq!(Policy::ALL.map(survives), survivors, "{mishap}");
    }
}

#[test]
fn a_flood_of_junk_cannot_pile_up_doubts() {
    let mut verifier = verifier(params(256, 16, 4, 9), Policy::SecondChance);
    let counts = (0..50u64).map(|number| {
        let junk = Packet { run: 0, message: number.to_le_bytes(), signature: vec![0; 516] };
        assert!(check(&mut verifier, &junk).is_err());
        verifier.save()[8]
    });
    assert!((16..=16 + 8).contains(&counts.max().unwrap()));
}

#[test]
fn a_verifier_follows_a_reset_only_forward_and_only_on_a_signature() {
    let params = params(64, 8, 4, 40);
    let packets = life(params, |number| number % 10 == 0);
    for policy in Policy::ALL {
        let mut verifier = verifier(params, policy);
        assert!(packets[..3].iter().all(|packet| check(&mut verifier, packet).is_ok()));
        let before = verifier.save();
        for run in [packets[20].run, packets[20].run + 1, 39, 40, u32::MAX] {
            assert!(check(&mut verifier, &Packet { run, ..packets[3].clone() }).is_err());
        }
        assert!(check(&mut verifier, &packets[21]).is_err());
        assert_eq!(verifier.save(), before);
        assert!(packets[20..25].iter().all(|packet| check(&mut verifier, packet).is_ok()));
        assert_eq!(check(&mut verifier, &packets[10]), Err(Rejection::Run));
    }
}

#[test]
fn keys_that_were_accepted_do_not_come_back_through_a_reset() {
    let params = params(8, 2, 4, 9);
    let (packets, mut verifier) = (life(params, |_| false), verifier(params, Policy::Strict));
    assert!(packets[..20].iter().all(|packet| check(&mut verifier, packet).is_ok()));
    let mut thief = signer(params);
    let (run, mut signature) = (thief.reset_past(1).unwrap(), vec![0; 68]);
    let _ = thief.sign(b"forgery!", &mut signature);
    assert_eq!(
        check(&mut verifier, &Packet { run, message: *b"forgery!", signature }),
        Err(Rejection::Run)
    );
}

#[test]
fn each_row_is_read_once_and_a_failed_read_changes_nothing() {
    struct Flaky<'a>(&'a RefCell<Vec<u32>>);
    impl PublicRows<Blake2s> for Flaky<'_> {
        type Error = ();
        fn read_row(&mut self, row: u32, keys: &mut [Digest]) -> Result<(), ()> {
            let is_retry = self.0.borrow().contains(&row);
            self.0.borrow_mut().push(row);
            KEY.public_row::<Blake2s>(row, keys);
            if is_retry { Ok(()) } else { Err(()) }
        }
    }
    let (params, reads) = (params(64, 8, 3, 12), RefCell::new(Vec::new()));
    let mut verifier =
        Verifier::new(params, PADS, Policy::Paper, storage(params), Flaky(&reads)).unwrap();
    for packet in life(params, |_| false) {
        let mut tries =
            std::iter::repeat_with(|| verifier.verify(0, &packet.message, &packet.signature));
        assert_eq!(tries.find_map(Result::ok), Some(Ok(())));
    }
    assert!(
        reads.borrow().chunks(2).all(|pair| pair[0] == pair[1]) && reads.borrow().len() <= 2 * 12
    );
}

#[test]
fn a_saved_signer_goes_on_at_any_word_width_and_bad_states_are_refused() {
    let params = params(32, 5, 3, 9);
    let (mut saved, mut signature): (Vec<u8>, _) =
        (signer(params).bitmap().save().collect(), [0; 164]);
    for packet in &life(params, |_| false)[..30] {
        let mut bytes = HeapStorage::<u8>::new(params);
        let narrow = Signer::<Blake2s, _>::new(params, &KEY, bytes.lend(), OnePass::new()).unwrap();
        let (narrow, _) =
            narrow.resume(&saved).unwrap().sign(&packet.message, &mut signature).update().unwrap();
        assert_eq!(signature[..], packet.signature);
        saved = signer(params)
            .resume(&narrow.bitmap().save().collect::<Vec<_>>())
            .unwrap()
            .bitmap()
            .save()
            .collect();
    }
    let changed = |at: usize, value| [&saved[..at], &[value], &saved[at + 1..]].concat();
    for bad in [
        saved[1..].into(),
        saved[..12].into(),
        changed(0, 10),
        changed(0, 1),
        changed(4, 8),
        Vec::new(),
    ] {
        assert!(matches!(signer(params).resume(&bad), Err(SignerError::State(_))));
    }
}
