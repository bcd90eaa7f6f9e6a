//! The live keys of the held rows, as counts, and what a signing does to them.
//!
//! A row's *end* is the number of live keys in it and all older rows. A signing lowers each end by
//! the number of its indices below that end, so all ends move at once in vector lanes.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{i16x16, i32x16};

use super::draw::Lanes;
use crate::support::random::LANES;

/// How many rows' ends are lowered together in one vector.
const GROUP: usize = 16;

pub(super) struct Window {
    /// Indices point into the first `t` live keys.
    pub(super) t: u32,
    pub(super) k: u32,
    /// The end of each held row, oldest first.
    pub(super) ends: Vec<u32>,
}

/// The indices of each of some signings.
pub(super) trait Signings: Iterator<Item: Iterator<Item = u16>> + Clone {}
impl<T: Iterator<Item: Iterator<Item = u16>> + Clone> Signings for T {}

impl Window {
    /// A window that holds no row yet.
    pub(super) fn new(t: u32, k: u16) -> Self {
        Self { t, k: k.into(), ends: Vec::new() }
    }

    pub(super) fn set_rows(&mut self, live_by_row: &[u32]) {
        self.ends.clear();
        let mut end = 0;
        self.ends.extend(live_by_row.iter().map(|live| {
            end += live;
            end
        }));
    }

    pub(super) fn push_row(&mut self, live_keys: u32) {
        self.ends.push(self.live() + live_keys);
    }

    pub(super) fn live(&self) -> u32 {
        self.ends.last().copied().unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn live_by_row(&self) -> impl Iterator<Item = u32> {
        self.ends.iter().scan(0, |before, &end| Some(end - std::mem::replace(before, end)))
    }

    pub(super) fn signings_until_refill(&self) -> usize {
        ((self.live() - self.t) / self.k + 1) as usize
    }

    #[inline(always)]
    pub(super) fn sign_lanes<S: Simd>(&mut self, simd: S, batch: &[Lanes], lanes: Range<usize>) {
        let in_lane = |lane: usize| batch.iter().map(move |indices| indices.0[lane % LANES]);
        self.sign(simd, lanes.len() as u32, lanes.map(in_lane));
    }

    /// Applies so many `signings`, which must not run past a refill.
    #[inline(always)]
    pub(super) fn sign<S: Simd>(&mut self, simd: S, signings: u32, indices: impl Signings) {
        let (t, k) = (self.t, self.k);
        // An end from here up stays above every index throughout, and an end of 0 stays 0.
        let out_of_reach = t + k * (signings - 1);
        let first = self.ends.iter().filter(|&&end| end == 0).count();
        let reached = self.ends.iter().filter(|&&end| end < out_of_reach).count();
        for end in &mut self.ends[reached..] {
            *end -= k * signings;
        }
        for ends in self.ends[first..reached].chunks_mut(GROUP) {
            if out_of_reach <= i16::MAX as u32 {
                lower_narrow(simd, ends, indices.clone());
            } else {
                lower_wide(simd, ends, indices.clone());
            }
        }
    }
}

macro_rules! lower_ends {
    ($name:ident, $vector:ident, $lane:ty) => {
        #[inline(always)]
        fn $name<S: Simd>(simd: S, ends: &mut [u32], signings: impl Signings) {
            let mut group = [0; GROUP];
            group.iter_mut().zip(&*ends).for_each(|(lane, &end)| *lane = end as $lane);
            let mut group = $vector::load_array(simd, group);
            for indices in signings {
                let before = group;
                for index in indices {
                    // A true comparison is -1.
                    group += before.simd_gt(index as $lane).to_vector();
                }
            }
            ends.iter_mut().zip(*group).for_each(|(end, lane)| *end = lane as u32);
        }
    };
}

lower_ends!(lower_narrow, i16x16, i16);
lower_ends!(lower_wide, i32x16, i32);
