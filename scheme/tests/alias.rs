//! The counter alias is refused, and nothing else is.

use mumhors_scheme::*;

const PADS: Pads = [
    *b"the first pad, of 32 bytes: 0001",
    *b"Pad two is as long, & unlike it.",
    *b"3rd / last: qzjx 9174 VWKY #%!?~",
];
static KEY: SecretKey = SecretKey::new([9; 32], PADS);

fn padded(message: &[u8]) -> Digest {
    PADS.iter().fold(Blake2b::digest(message), |digest, pad| {
        std::array::from_fn(|at| digest[at] ^ pad[at])
    })
}

fn indices(params: Params, message: &[u8]) -> Indices {
    Indices::derive::<Blake2b>(params, &PADS, &Blake2b::digest(message))
}

#[test]
fn exactly_the_messages_with_anothers_indices_are_refused() {
    for params in [(1024, 25), (64, 12), (16, 8)].map(|(t, k)| Params::new(t, k, 1, 1).unwrap()) {
        let mut aliases = 0;
        for message in (0..2000u32).map(u32::to_le_bytes) {
            let own = indices(params, &message);
            for counter in [0, 1, own.counter(), own.counter() + 1] {
                let other = [&padded(&message)[..], &counter.to_le_bytes()].concat();
                let is_alias = counter == own.counter()
                    && indices(params, &other).as_slice() == own.as_slice();
                assert_eq!(check_message::<Blake2b>(params, &PADS, &other).is_err(), is_alias);
                assert!(
                    check_message::<Blake2b>(params, &PADS, &[&other[..], &[0]].concat()).is_ok()
                );
                aliases += u32::from(is_alias);
            }
        }
        assert!(aliases > 0, "{params}");
    }
}

#[test]
fn no_policy_accepts_an_alias_or_learns_from_it_and_a_uuid_signs_as_before() {
    let params = Params::new(1024, 25, 2, 2).unwrap();
    let alias_of = |message: &[u8]| {
        [&padded(message)[..], &indices(params, message).counter().to_le_bytes()].concat()
    };
    let message =
        (0u32..).map(u32::to_le_bytes).find(|m| indices(params, m).counter() > 0).unwrap();
    for policy in Policy::ALL {
        let (mut ours, mut theirs) = (HeapStorage::new(params), HeapStorage::new(params));
        let signer =
            Signer::<Blake2b, _>::new(params, &KEY, ours.lend(), Backend::fastest()).unwrap();
        let mut verifier =
            Verifier::<Blake2b, _>::new(params, PADS, policy, theirs.lend(), &KEY).unwrap();
        assert!(signer.check_message(&alias_of(&message)).is_err());

        let mut signature = [0; 804];
        let (signer, _) = signer.sign(&message, &mut signature).update().unwrap();
        let forgery = [&signature[..800], &[0; 4]].concat();
        assert_eq!(verifier.verify(0, &alias_of(&message), &forgery), Ok(Err(Rejection::Alias)));
        assert_eq!(verifier.verify(0, &message, &signature), Ok(Ok(())));

        let uuid = b"123e4567-e89b-12d3-a456-426614174000";
        signer.check_message(uuid).unwrap();
        let _ = signer.sign(uuid, &mut signature).update();
        assert_eq!(verifier.verify(0, uuid, &signature), Ok(Ok(())));
    }
}
