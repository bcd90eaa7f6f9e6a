//! The sentences and flag names that results carry, made from plain numbers.
//!
//! Some fields of `mumhors-analysis`'s results are text, such as a recommendation's `reason`. Their
//! wording is here, so that that crate holds numbers only. All other wording is in `mumhors-reports`.
//! **This crate is internal, and may change in any release.**

#![allow(missing_docs)] // each sentence says what it is for
#![forbid(unsafe_code)]

pub mod claims;
pub mod recommend;
pub mod solver;

/// `channel`'s flags for the faults of a link.
pub const FAULT_FLAGS: [&str; 8] = [
    "corrupt-signature",
    "corrupt-message",
    "drop",
    "burst",
    "duplicate",
    "reorder",
    "junk",
    "power-loss",
];

/// To be said wherever the sealed variant is offered.
pub const SEALED_CAUTION: &str = "The sealed variant is mumhors's own design. It has had no outside \
    review, and it does not stop an attacker who withholds packets.";
