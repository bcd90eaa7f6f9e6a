//! A life of another design than the published bitmap, on one count for each row.

use std::ops::ControlFlow;

use fearless_simd::dispatch;
use mumhors_scheme::{Backend, Params};

use super::WATCH_EVERY;
use super::bitmap::IndexSource;
use super::tracer::Tracer;
use super::window::Window;
use crate::design::{Design, Held};
use crate::support::random::TrialSeed;
use crate::{IndexSampler, Life};

/// `Ok(None)` if the watcher or the tracer broke it off. An error says what a user's rule did wrong.
pub(super) type Outcome = Result<Option<Life>, String>;
type Watcher<'a> = &'a mut dyn FnMut(&Life) -> ControlFlow<()>;

/// One key pair of a design, at the start of its life.
pub(super) struct KeyPair<'a> {
    row_keys: u32,
    window: Window,
    held: Held<'a>,
    rt: usize,
    rows: u32,
    rows_taken: u32,
    tracer: Option<&'a mut Tracer>,
}

impl<'a> KeyPair<'a> {
    pub(super) fn new(design: &'a Design, seed: TrialSeed, tracer: Option<&'a mut Tracer>) -> Self {
        let params: Params = seed.params;
        Self {
            row_keys: design.row_keys(),
            window: Window::new(design.t(), params.k()),
            held: Held::new(
                design.rule(),
                seed,
                tracer.as_ref().is_some_and(|it| it.follows_rows()),
            ),
            rt: params.rt().into(),
            rows: params.rows(),
            rows_taken: 0,
            tracer,
        }
    }

    pub(super) fn life(
        mut self,
        mut sampler: IndexSampler,
        backend: Backend,
        watcher: Watcher,
    ) -> Outcome {
        let (mut life, mut next_watch) = (Life::default(), WATCH_EVERY);
        dispatch!(backend.simd_level(), simd => { while self.refill(&mut life)? {
            let mut until_refill = self.window.signings_until_refill();
            while until_refill > 0 {
                let (batch, lanes) = sampler.next_lanes(until_refill);
                until_refill -= lanes.len();
                life.signed += lanes.len() as u64;
                self.window.sign_lanes(simd, batch, lanes);
            }
            if life.signed >= next_watch {
                next_watch = life.signed + WATCH_EVERY;
                if watcher(&life).is_break() {
                    return Ok(None);
                }
            }
        } Ok(Some(life)) })
    }

    /// [`Self::life`], a signing at a time, for indices that are not drawn in batches.
    pub(super) fn life_of(
        mut self,
        mut source: impl IndexSource,
        backend: Backend,
        watcher: Watcher,
    ) -> Outcome {
        let mut life = Life::default();
        dispatch!(backend.simd_level(), simd => { while self.refill(&mut life)? {
            if let Some(tracer) = &mut self.tracer
                && tracer.note_rows(&life, self.window.live_by_row(), &self.held, self.rows_taken).is_break()
            {
                return Ok(None);
            }
            let indices = source.next_signing(self.window.live_by_row());
            self.window.sign(simd, 1, std::iter::once(indices.iter().copied()));
            life.signed += 1;
            if life.signed % WATCH_EVERY == 0 && watcher(&life).is_break() {
                return Ok(None);
            }
        } Ok(Some(life)) })
    }

    /// Fills the window, and says whether the key pair can sign again.
    fn refill(&mut self, life: &mut Life) -> Result<bool, String> {
        while self.window.live() < self.window.t {
            if self.rows_taken == self.rows {
                life.keys_stranded = self.window.live();
                return Ok(false);
            }
            if let Some(tracer) = &mut self.tracer {
                tracer.before_refill(life, self.window.live_by_row(), &self.held, self.rows_taken);
            }
            self.held.update(self.window.live_by_row());
            if self.held.counts.len() == self.rt {
                let loss = self.held.make_room()?;
                life.keys_lost += u64::from(loss.keys);
                life.rows_evicted += u32::from(loss.keys > 0);
                if let Some(tracer) = &mut self.tracer {
                    tracer.note_eviction(life, (loss.keys, loss.age_of_dropped), self.rows_taken);
                }
            }
            let fresh_rows =
                (self.rows - self.rows_taken).min((self.rt - self.held.counts.len()) as u32);
            self.rows_taken += fresh_rows;
            self.held.add_fresh(fresh_rows, self.row_keys);
            self.window.set_rows(&self.held.counts);
        }
        Ok(true)
    }
}
