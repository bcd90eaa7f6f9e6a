//! The chains and hashes of one Winternitz signature.

#[derive(Clone, Copy)]
pub(super) struct Chains {
    pub(super) value_bytes: u64,
    /// The number of values in a chain.
    pub(super) w: u64,
}

impl Chains {
    fn digits_of_digest(self) -> u64 {
        8 * self.value_bytes / u64::from(self.w.ilog2())
    }

    /// The number of base-w digits in the checksum, which is the sum of w − 1 − digit over the digest's digits.
    fn digits_of_checksum(self) -> u64 {
        u64::from((self.digits_of_digest() * (self.w - 1)).ilog(self.w)) + 1
    }

    pub(super) fn count(self) -> u64 {
        self.digits_of_digest() + self.digits_of_checksum()
    }

    /// The mean hashes of a signature: the salt, the digest, each chain's secret, and as many steps along each chain as
    /// its digit says.
    pub(super) fn hashes_to_sign(self) -> f64 {
        let for_digest = self.digits_of_digest() as f64 * (self.w - 1) as f64 / 2.0;
        2.0 + self.count() as f64 + for_digest + self.mean_steps_for_checksum()
    }

    /// The mean steps along the checksum's chains. The checksum is a sum of uniform digits, so its own digits are not
    /// uniform.
    fn mean_steps_for_checksum(self) -> f64 {
        let (w, mut chances) = (self.w as usize, vec![1.0]);
        for _ in 0..self.digits_of_digest() {
            let before =
                |sum: usize| &chances[sum.saturating_sub(w - 1)..chances.len().min(sum + 1)];
            chances = (0..chances.len() + w - 1)
                .map(|sum| before(sum).iter().sum::<f64>() / w as f64)
                .collect();
        }
        let steps = |sum: usize| {
            (0..self.digits_of_checksum() as u32).map(|place| sum / w.pow(place) % w).sum::<usize>()
        };
        chances.iter().enumerate().map(|(sum, chance)| chance * steps(sum) as f64).sum()
    }
}

#[cfg(test)]
mod tests {
    use mumhors_scheme::{Blake2s, Hash};

    use super::*;

    #[test]
    fn the_hashes_are_those_that_real_digests_take() {
        const DIGESTS: u32 = 20_000;
        for w in [4u64, 16] {
            let hashes_for = |number: u32| {
                let (digest, bits) = (Blake2s::digest(&number.to_le_bytes()), w.ilog2());
                let digest = u128::from_le_bytes(*digest.first_chunk().unwrap());
                let digits: Vec<u64> =
                    (0..128 / bits).map(|at| (digest >> (at * bits)) as u64 % w).collect();
                let checksum: u64 = digits.iter().map(|digit| w - 1 - digit).sum();
                let of_checksum =
                    (0..if w == 4 { 4 } else { 3 }).map(|at| checksum / w.pow(at) % w);
                2 + digits.into_iter().chain(of_checksum).map(|steps| 1 + steps).sum::<u64>()
            };
            let counted = (0..DIGESTS).map(hashes_for).sum::<u64>() as f64 / f64::from(DIGESTS);
            let modelled = Chains { value_bytes: 16, w }.hashes_to_sign();
            assert!((counted - modelled).abs() < 0.5, "{counted} against {modelled}");
        }
    }
}
