//! Other signatures, each through a published crate at its 128-bit setting.

use rand_core::OsRng;

use crate::{Timing, time};

pub(crate) fn ed25519() -> Timing {
    use ed25519_dalek::{Signer, SigningKey, Verifier};
    let key = SigningKey::from_bytes(&[7; 32]);
    let public = key.verifying_key();
    time(1000, |_| 64, |message| key.sign(message), |message, s| public.verify(message, s).is_ok())
}

pub(crate) fn ecdsa() -> Timing {
    use p256::ecdsa::signature::{Signer, Verifier};
    use p256::ecdsa::{Signature, SigningKey};
    let key = SigningKey::random(&mut OsRng);
    let verify = |message: &[u8; 32], s: &Signature| key.verifying_key().verify(message, s).is_ok();
    time(100, |s: &Signature| s.to_bytes().len(), |message| key.sign(message), verify)
}

pub(crate) fn ml_dsa() -> Timing {
    use fips204::traits::{Signer, Verifier};
    let (public, key) = fips204::ml_dsa_44::try_keygen().unwrap();
    time(
        200,
        size_of_val,
        |message| key.try_sign(message, &[]).unwrap(),
        |message, s| public.verify(message, s, &[]),
    )
}

pub(crate) fn slh_dsa() -> Timing {
    use fips205::traits::{Signer, Verifier};
    let (public, key) = fips205::slh_dsa_sha2_128f::try_keygen().unwrap();
    time(
        5,
        size_of_val,
        |message| key.try_sign(message, &[], true).unwrap(),
        |message, s| public.verify(message, s, &[]),
    )
}

pub(crate) fn falcon() -> Timing {
    use fn_dsa::*;
    const DEGREE: u32 = FN_DSA_LOGN_512;
    let (mut key, mut public) = ([0; sign_key_size(DEGREE)], [0; vrfy_key_size(DEGREE)]);
    KeyPairGeneratorStandard::default().keygen(DEGREE, &mut OsRng, &mut key, &mut public);
    let (mut key, public) =
        (SigningKeyStandard::decode(&key).unwrap(), VerifyingKeyStandard::decode(&public).unwrap());
    let sign = |message: &[u8; 32]| {
        let mut signature = [0; signature_size(DEGREE)];
        key.sign(&mut OsRng, &DOMAIN_NONE, &HASH_ID_RAW, message, &mut signature);
        signature
    };
    time(100, size_of_val, sign, |message, s| public.verify(s, &DOMAIN_NONE, &HASH_ID_RAW, message))
}

/// For 2^20 signatures. The crate rebuilds its trees for each, so low ones suit it best.
pub(crate) fn lms() -> Timing {
    use hbs_lms::signature::{SignerMut, Verifier};
    use hbs_lms::{HssParameter, LmotsAlgorithm, LmsAlgorithm, Seed, Sha256_256, Signature};
    let levels = [HssParameter::<Sha256_256>::new(LmotsAlgorithm::LmotsW4, LmsAlgorithm::LmsH5); 4];
    let (mut key, public) = hbs_lms::keygen(&levels, &Seed::default(), None).unwrap();
    let verify = |message: &[u8; 32], s: &Signature| public.verify(message, s).is_ok();
    time(4, |s: &Signature| s.as_ref().len(), |message| key.try_sign(message).unwrap(), verify)
}
