//! The workloads that one sweep names, each read once.

use std::cell::RefCell;

use mumhors_sim::{Result, Workload};

/// A place in [`Workloads`]. Equal workloads have the same one.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct WorkloadNumber(usize);

/// Each workload, beside the text that named it.
#[derive(Default)]
pub(crate) struct Workloads(RefCell<Vec<(String, Workload)>>);

impl Workloads {
    pub(crate) fn open(&self, text: &str) -> Result<WorkloadNumber> {
        let mut all = self.0.borrow_mut();
        let workload = match all.iter().find(|(name, _)| name == text) {
            Some((_, workload)) => workload.clone(),
            None => {
                all.push((text.into(), Workload::open(text)?));
                all[all.len() - 1].1.clone()
            }
        };
        Ok(WorkloadNumber(all.iter().take_while(|(_, other)| *other != workload).count()))
    }

    pub(crate) fn get(&self, WorkloadNumber(at): WorkloadNumber) -> Workload {
        self.0.borrow()[at].1.clone()
    }
}
