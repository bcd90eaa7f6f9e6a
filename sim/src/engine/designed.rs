//! A life of another design than the published bitmap, on one count for each row.

use std::ops::ControlFlow;

use fearless_simd::dispatch;
use mumhors_scheme::{Backend, Params};

use super::WATCH_EVERY;
use super::bitmap::IndexSource;
use super::window::Window;
use crate::design::Design;
use crate::{IndexSampler, Life};

/// `Ok(None)` if the watcher broke it off. An error says what a user's rule did wrong.
pub(super) type Outcome = Result<Option<Life>, String>;
type Watcher<'a> = &'a mut dyn FnMut(&Life) -> ControlFlow<()>;

struct HeldRows<'a> {
    design: &'a Design,
    window: Window,
    rt: usize,
    fresh_rows_left: u32,
    /// Kept between refills, to spare its allocation.
    counts: Vec<u32>,
}

pub(super) fn life(
    (design, params): (&Design, Params),
    mut sampler: IndexSampler,
    backend: Backend,
    watcher: Watcher,
) -> Outcome {
    let (mut rows, mut life) = (HeldRows::new(design, params), Life::default());
    let mut next_watch = WATCH_EVERY;
    dispatch!(backend.simd_level(), simd => { while rows.refill(&mut life)? {
        let mut until_refill = rows.window.signings_until_refill();
        while until_refill > 0 {
            let (batch, lanes) = sampler.next_lanes(until_refill);
            until_refill -= lanes.len();
            life.signed += lanes.len() as u64;
            rows.window.sign_lanes(simd, batch, lanes);
        }
        if life.signed >= next_watch {
            next_watch = life.signed + WATCH_EVERY;
            if watcher(&life).is_break() {
                return Ok(None);
            }
        }
    } Ok(Some(life)) })
}

/// [`life`], a signing at a time, for indices that are not drawn in batches.
pub(super) fn life_of(
    (design, params): (&Design, Params),
    mut source: impl IndexSource,
    backend: Backend,
    watcher: Watcher,
) -> Outcome {
    let (mut rows, mut life) = (HeldRows::new(design, params), Life::default());
    dispatch!(backend.simd_level(), simd => { while rows.refill(&mut life)? {
        let indices = source.next_signing(rows.window.live_by_row());
        rows.window.sign(simd, 1, std::iter::once(indices.iter().copied()));
        life.signed += 1;
        if life.signed % WATCH_EVERY == 0 && watcher(&life).is_break() {
            return Ok(None);
        }
    } Ok(Some(life)) })
}

impl<'a> HeldRows<'a> {
    fn new(design: &'a Design, params: Params) -> Self {
        let window = Window::new(design.t(), params.k());
        let (rt, fresh_rows_left) = (params.rt().into(), params.rows());
        Self { design, window, rt, fresh_rows_left, counts: Vec::new() }
    }

    /// Fills the window, and says whether the key pair can sign again.
    fn refill(&mut self, life: &mut Life) -> Result<bool, String> {
        while self.window.live() < self.window.t {
            if self.fresh_rows_left == 0 {
                life.keys_stranded = self.window.live();
                return Ok(false);
            }
            self.counts.clear();
            self.counts.extend(self.window.live_by_row().filter(|&live| live > 0));
            if self.counts.len() == self.rt {
                let keys_lost = self.design.rule().make_room(&mut self.counts)?;
                life.keys_lost += u64::from(keys_lost);
                life.rows_evicted += u32::from(keys_lost > 0);
            }
            let fresh_rows = self.fresh_rows_left.min((self.rt - self.counts.len()) as u32);
            self.fresh_rows_left -= fresh_rows;
            self.counts.extend((0..fresh_rows).map(|_| self.design.row_keys()));
            self.window.set_rows(&self.counts);
        }
        Ok(true)
    }
}
