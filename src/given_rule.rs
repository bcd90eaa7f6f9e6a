//! A user's own rule for making room in a bitmap.

use std::sync::Arc;

use mumhors_sim::design::{RuleFunction, RuleSource};
use mumhors_sim::store::KeptRule;

/// A user's rule as it was given. It is checked when the sweep is run.
#[derive(Clone)]
pub struct GivenRule {
    /// The name that the rule's results are stored under.
    pub name: String,
    /// The bytes that the rule keeps besides the rows, as a size that a user may write.
    pub extra_bytes: String,
    /// The rule itself.
    pub function: Arc<dyn RuleFunction>,
}

impl GivenRule {
    /// What a directory keeps of the rule, or `None` if its source is not known.
    pub(crate) fn kept(&self) -> Option<KeptRule> {
        let RuleSource { text, lacks } = self.function.source()?;
        Some(KeptRule {
            name: self.name.clone(),
            extra_bytes: self.extra_bytes.clone(),
            source: text?,
            lacks,
        })
    }
}

impl std::fmt::Debug for GivenRule {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.name)
    }
}
