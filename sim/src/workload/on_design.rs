//! A workload on another design than the published bitmap, and the sizes that then differ.

use mumhors_scheme::Params;

use super::{Messages, Workload};
use crate::design::{Design, Rule};

#[doc(hidden)]
impl Workload {
    /// The same messages on `design`, or with `None` on the published bitmap.
    ///
    /// # Errors
    /// If these messages cannot be simulated on that design. The error gives the reason.
    pub fn on(self, design: Option<Design>) -> Result<Self, String> {
        match (&self.messages, &design) {
            _ if self.is_sealed => {}
            (Messages::Chosen(_), Some(_)) => {
                return Err("chosen messages aim at the published bitmap, and would understate the harm to another design; use random or repeat:N".into());
            }
            (Messages::File { .. }, Some(design)) if !design.t().is_power_of_two() => {
                return Err("a file's readings go through the real hash, which needs a t that is a power of two; use repeat:N".into());
            }
            _ => {}
        }
        Ok(Self { design, ..self })
    }

    /// The same messages on the published bitmap.
    pub fn without_design(&self) -> Self {
        Self { design: None, ..self.clone() }
    }

    /// The design of bitmap, or `None` for the published one.
    pub fn design(&self) -> Option<&Design> {
        self.design.as_ref()
    }

    /// The rule, if it is a user's own.
    pub fn own_rule(&self) -> Option<&Rule> {
        self.design().map(Design::rule).filter(|rule| matches!(rule, Rule::Own(_)))
    }

    /// Whether its rule is a function that remembers something from call to call. A stored rule is only a name.
    pub fn rule_has_state(&self) -> bool {
        self.own_rule().and_then(Rule::function).is_some_and(|function| function.takes().state)
    }

    /// Whether it is random messages on the published bitmap.
    pub fn is_default(&self) -> bool {
        self.is_random() && self.design.is_none()
    }

    /// The `t` that indices point into.
    pub fn window(&self, params: Params) -> u32 {
        self.design().map_or(params.t(), Design::t)
    }

    /// One-time keys in the whole key pair.
    pub fn keys(&self, params: Params) -> u64 {
        self.design().map_or(params.keys(), |design| design.keys(params))
    }

    /// How many messages the key pair signs if no one-time key is lost.
    pub fn capacity(&self, params: Params) -> u64 {
        self.design().map_or(params.capacity(), |design| design.capacity(params))
    }

    /// A point's name in a message.
    pub(crate) fn name_of(&self, params: Params) -> String {
        let Some(design) = self.design() else { return params.to_string() };
        format!("{design} k={} rows={} rt={}", params.k(), params.rows(), params.rt())
    }
}
