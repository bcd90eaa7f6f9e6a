//! The history that a lossy link needs.

/// A link that loses packets in bursts, as in [`mumhors_sim::channel::Faults`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LossyLink {
    /// p: the chance that a burst begins with a packet.
    pub drop: f64,
    /// L: the mean number of packets in a burst, at least 1. The number is geometrically distributed.
    pub burst_length: f64,
}

impl LossyLink {
    /// A bound on the chance that more than W = `history` of M = `messages` packets are lost in a row.
    ///
    /// # Formula
    ///
    /// A gap goes on if its burst does, or if another begins. Packet i arrives with the chance a(i).
    ///
    /// ```text
    /// c = 1 − (1 − p)/L        a(i) = s + (1 − s)·(c − p)^i, with s = (1 − c)/(1 − c + p)
    /// ```
    ///
    /// A gap begins at the first packet, or after one that arrived. So the long gaps number, on average,
    ///
    /// ```text
    /// (1 + Σ_{i = 1}^{M − W − 1} a(i))·p·c^W
    /// ```
    pub(super) fn long_gap_chance(self, messages: u64, history: u8) -> f64 {
        let Some(later) = messages.checked_sub(u64::from(history) + 1) else { return 0.0 };
        let ends = (1.0 - self.drop) / self.burst_length;
        let (goes_on, settled_share) = (1.0 - ends, ends / (ends + self.drop));
        let memory = (goes_on - self.drop).max(0.0);
        let powers_of_memory = memory * (1.0 - memory.powf(later as f64)) / (1.0 - memory);
        let arrivals = later as f64 * settled_share + (1.0 - settled_share) * powers_of_memory;
        let long_gaps = (1.0 + arrivals) * self.drop * goes_on.powi(history.into());
        // A chance that underflows must not pass for a guarantee.
        if self.drop > 0.0 { long_gaps.max(f64::MIN_POSITIVE) } else { 0.0 }
    }
}

/// [`history_for_bursts`], where each packet is lost by itself with the chance `drop`.
pub fn history_for(drop: f64, messages: u64, risk: f64) -> Option<u8> {
    history_for_bursts(drop, 1.0, messages, risk)
}

/// The least history that no gap of a life outlasts, but for a chance of `risk`. `None` if that is more
/// than 255. As in [`mumhors_sim::channel::Faults`], a burst begins with each packet with the chance
/// `burst`, and has a geometric length with the mean `burst_length`, at least 1.
pub fn history_for_bursts(burst: f64, burst_length: f64, messages: u64, risk: f64) -> Option<u8> {
    let link = LossyLink { drop: burst, burst_length };
    (0..=u8::MAX).find(|&history| link.long_gap_chance(messages, history) <= risk)
}
