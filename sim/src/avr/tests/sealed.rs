//! Sealed packets on the chip.

use blake2::{Blake2s256, Digest as _};
use mumhors_protocol::MAX_BODY;
use mumhors_scheme::{Params, Variant};

use super::{hash, image, params, sealed_image};
use crate::avr::{Check, Device};
use crate::vectors::MASTER_KEY;

fn check(device: &mut Device, params: Params, history: u8, signings: u64) -> Check {
    let setting = (params, Variant::Sealed { history });
    let check = device.check_as(setting, MASTER_KEY, signings, &()).unwrap();
    assert_eq!(check.first_mismatch, None, "{params}, W = {history}");
    check
}

#[test]
fn whole_lives_and_every_index_width_match_the_host() {
    let mut device = Device::simulated(&sealed_image()).unwrap();
    for (params, history) in
        [(params(8, 1, 1, 3), 0), (params(8, 4, 9, 140), 255), (params(64, 12, 3, 20), 3)]
    {
        assert!(check(&mut device, params, history, u64::MAX).exhausted);
    }
    for log_t in 3..=15 {
        let k = (256 / log_t).min(1 << (log_t / 2 + 1)).min(1 << (log_t - 1));
        let params = params(1 << log_t, k, (1u64 << (15 - log_t)).min(3), 50);
        assert_eq!(check(&mut device, params, log_t as u8 % 4, 6).signings.len(), 6);
    }
}

#[test]
fn the_papers_setting_meets_its_target() {
    let mut device = Device::simulated(&sealed_image()).unwrap();
    let check = check(&mut device, params(1024, 25, 11, 25_601), 5, 1000);
    let total: u32 = check.signings.iter().map(|s| s.sign_cycles() + s.update_cycles()).sum();
    assert!(total <= 1000 * 310_000, "{total}");
}

#[test]
fn the_unrolled_assembly_is_blake2s_at_every_length_in_constant_time() {
    let mut device = Device::simulated(&sealed_image()).unwrap();
    for length in 0..=MAX_BODY {
        let varied: Vec<u8> = (length..2 * length).map(|n| (n * n / 3) as u8).collect();
        let (digest, cycles) = hash(&mut device, &varied);
        assert_eq!(digest, *Blake2s256::digest(&varied), "{length} bytes");
        assert_eq!(cycles, hash(&mut device, &vec![0xff; length]).1);
    }
}

#[test]
fn the_history_counts_to_ram_and_each_image_keeps_to_its_variant() {
    let (paper, sealed) = (params(1024, 25, 11, 300), |history| Variant::Sealed { history });
    let mut device = Device::simulated(&sealed_image()).unwrap();
    let fits = |device: &mut Device, variant| device.admits_as(paper, variant).unwrap();
    let most =
        (0..).take_while(|&history| fits(&mut device, sealed(history)).is_ok()).last().unwrap();
    let state = |device: &mut Device, history| check(device, paper, history, 2).state_bytes;
    assert_eq!(state(&mut device, most) - state(&mut device, 0), 32 * u32::from(most));

    let mut published = Device::simulated(&image()).unwrap();
    for refusal in [device.admits(paper), published.admits_as(paper, sealed(0))] {
        assert!(refusal.unwrap_err().to_string().contains("does not sign the"));
    }
}
