//! The firmware in simulation. `MUMHORS_TEST_IMAGES` names a directory of images to test in place of
//! the embedded ones.

mod avr8js;
mod bridge;
mod faults;
mod power_cuts;
mod sealed;
mod uno;

use blake2::{Blake2s256, Digest as _};
use mumhors_protocol::{Hashed, MAX_BODY, kind};
use mumhors_scheme::{Blake2s, Params, Variant};
use zerocopy::FromBytes;

use super::{Check, Device, Image, Mcu};
use crate::vectors::{self, MASTER_KEY};

fn built(name: &str) -> Option<Image> {
    built_on(Mcu::Atmega2560, name)
}

fn image_on(mcu: Mcu, variant: Variant) -> Image {
    let sealed = if variant == Variant::Published { "" } else { "-sealed" };
    built_on(mcu, &format!("{}{sealed}.hex", mcu.name()))
        .unwrap_or_else(|| Image::embedded_on(mcu, variant))
}

fn built_on(mcu: Mcu, name: &str) -> Option<Image> {
    let directory = std::path::PathBuf::from(std::env::var_os("MUMHORS_TEST_IMAGES")?);
    Some(Image::load_on(mcu, &directory.join(name)).unwrap())
}

fn image() -> Image {
    image_on(Mcu::Atmega2560, Variant::Published)
}

fn sealed_image() -> Image {
    image_on(Mcu::Atmega2560, Variant::Sealed { history: 0 })
}

fn params(t: u64, k: u64, rt: u64, rows: u64) -> Params {
    Params::new(t, k, rt, rows).unwrap()
}

fn check(device: &mut Device, params: Params, signings: u64) -> Check {
    let check = device.check(params, MASTER_KEY, signings, &()).unwrap();
    assert_eq!(check.first_mismatch, None, "{params}");
    check
}

fn hash(device: &mut Device, message: &[u8]) -> ([u8; 32], u32) {
    let hashed = Hashed::read_from_bytes(&device.ask(kind::HASH, message, 0).unwrap().1).unwrap();
    (hashed.digest, device.cycles_between(&hashed.stamps).unwrap()[0])
}

#[test]
fn whole_lives_match_the_host() {
    let mut device = Device::simulated(&image()).unwrap();
    let lives = [
        (8, 1, 1, 3),
        (8, 4, 256, 300),
        (64, 12, 3, 40),
        (128, 36, 4, 6),
        (512, 28, 9, 16),
        (1024, 25, 3, 6),
        (32768, 17, 1, 2),
    ];
    let (mut evicted, mut counted) = (false, false);
    for params in lives
        .map(|(t, k, rt, rows)| params(t, k, rt, rows))
        .into_iter()
        .filter(|&p| super::check::check_params(p).is_ok())
    {
        let check = check(&mut device, params, u64::MAX);
        let host = vectors::sign_chain::<Blake2s>(params, MASTER_KEY, || {}).unwrap();
        assert!(check.exhausted);
        assert_eq!(
            (check.signings.len() as u64, check.stream_sha256),
            (host.life.signed, host.stream_sha256)
        );
        evicted |= host.life.rows_evicted > 0;
        // A counter above 0 means that all three pads were tried too.
        counted |= check.signings.iter().any(|signing| signing.counter > 0);
    }
    assert!(evicted && counted);
}

#[test]
fn every_index_width_that_fits_matches_the_host() {
    let mut device = Device::simulated(&image()).unwrap();
    for log_t in 3..=15 {
        let k = (256 / log_t).min(1 << (log_t / 2 + 1)).min(1 << (log_t - 1));
        assert_eq!(
            check(&mut device, params(1 << log_t, k, (1u64 << (15 - log_t)).min(3), 50), 12)
                .signings
                .len(),
            12
        );
    }
}

/// Cycle counts are exact, so these targets are no timed test.
#[test]
fn the_papers_setting_meets_its_targets() {
    let check =
        check(&mut Device::simulated(&image()).unwrap(), params(1024, 25, 11, 25_601), 1000);
    let mean =
        |cycles: fn(&super::Signing) -> u32| check.signings.iter().map(cycles).sum::<u32>() / 1000;
    assert!(mean(|s| s.sign_cycles() + s.update_cycles()) <= 252_000);
    assert!(
        check.flash_bytes <= 32 * 1024 && check.state_bytes <= 1756 && check.stack_bytes <= 747,
        "{} + {}",
        check.state_bytes,
        check.stack_bytes
    );
    assert!(check.state_bytes > 11 * 128 && check.stack_bytes > 200);
}

#[test]
fn the_assembly_is_blake2s_at_every_length_in_constant_time() {
    let mut device = Device::simulated(&image()).unwrap();
    let varied: Vec<u8> =
        vectors::message_chain::<Blake2s>(&MASTER_KEY).flatten().take(2 * MAX_BODY).collect();
    for length in 0..=MAX_BODY {
        let cycles =
            [&varied[length..][..length], &[0; MAX_BODY][..length], &[0xff; MAX_BODY][..length]]
                .map(|message| {
                    let (digest, cycles) = hash(&mut device, message);
                    assert_eq!(digest, *Blake2s256::digest(message), "{length} bytes");
                    cycles
                });
        assert_eq!(cycles, [cycles[0]; 3], "{length} bytes");
    }
}

#[test]
fn key_derivation_takes_the_same_cycles_for_any_key() {
    let mut device = Device::simulated(&image()).unwrap();
    let keys = [[0; 32], [0xff; 32]]
        .into_iter()
        .chain(vectors::message_chain::<Blake2s>(&MASTER_KEY).take(8));
    let checks = keys.map(|key| device.check(params(64, 8, 3, 20), key, 25, &()).unwrap());
    let cycles: std::collections::BTreeSet<u32> =
        checks.flat_map(|check| check.signings).map(|s| s.derive_cycles).collect();
    assert_eq!(cycles.len(), 1, "{cycles:?}");
}

#[test]
fn ram_is_used_to_its_end_and_no_further() {
    use mumhors_protocol::{Memory, kind, store};
    use mumhors_scheme::{Digest, Variant};
    use zerocopy::FromBytes;

    use super::check::setup_request;

    let mut device = Device::simulated(&image()).unwrap();
    let fits = |device: &mut Device, rt| device.admits(params(1024, 25, rt, 300)).unwrap();
    let most = (1..).take_while(|&rt| fits(&mut device, rt).is_ok()).last().unwrap();
    assert!(check(&mut device, params(1024, 25, most, 300), 3).state_bytes > 6000);

    let mut needed = |params| {
        let request = setup_request(params, Variant::Published, Digest::default(), store::NONE);
        let (kind, body) = device.ask(kind::SETUP, &request, 0).unwrap();
        (kind, Memory::read_from_bytes(&body).unwrap().total.get())
    };
    let (answer, largest) = needed(params(1024, 25, most, 300));
    assert!(answer == kind::SETUP && largest <= 8192, "{largest}");
    // A row takes 128 bytes and its record 8.
    assert_eq!(needed(params(1024, 25, most + 1, 300)), (kind::TOO_LARGE, largest + 136));
    assert!(largest + 136 > 8192);
    let (answer, bytes) = needed(params(65536, 16, 256, 300));
    assert!(answer == kind::TOO_LARGE && bytes > 256 * 65536 / 8, "{bytes}");
}
