//! Simulate, size and check MUM-HORS, a post-quantum multiple-time signature for tiny devices.
//! **This is unaudited research code.**
//!
//! Each command of `mumhors` is a *request* here, with a method for each flag. The command line calls
//! this same code, so the defaults, limits and results are the same. What you leave unset is as in the
//! paper: t = 1024, k = 25, rt = 11 and 2^20 messages.
//!
//! # Ask a question
//!
//! How many rows must the signer's bitmap hold? [`Sweep`] simulates whole lives of key pairs, and gives
//! a row for each point of its grid. The notes say which points were skipped, and why.
//!
//! ```
//! let answer = mumhors::Sweep::new().t([256]).k([16, 200]).rt(3..=10).messages([2000]).answer()?;
//! assert_eq!(answer.rows.len(), 8);
//! assert!(answer.rows[0].keys_lost_mean > 1000.0 && answer.rows[7].keys_lost_mean < 1.0);
//! assert!(!answer.is_complete() && answer.notes[0].to_string().starts_with("skipped t=256 k=200"));
//! # Ok::<(), mumhors::Error>(())
//! ```
//!
//! | question | request | row |
//! | --- | --- | --- |
//! | How many one-time keys are lost, by simulation? | [`Sweep`] | [`rows::Summary`] |
//! | How many by the model, and what is guaranteed? | [`Predict`] | [`rows::Prediction`] |
//! | How rare is any loss? | [`Tail`] | [`rows::TailEstimate`] |
//! | What is the least safe `rt`? | [`Solve`] | [`rows::SolverCheck`] |
//! | Which setting meets my needs? | [`Recommend`] | [`rows::Choice`] |
//! | What does it cost? | [`Costs`] | [`rows::Costs`] |
//! | How much work is a forgery? | [`Security`], [`Attack`] | [`rows::Security`], [`rows::AttackTrial`] |
//! | What does a lossy link do? | [`Channel`] | [`rows::ChannelSummary`] |
//! | Does the firmware agree with the host? | [`Avr`], [`PowerCuts`] | [`rows::AvrSummary`], [`rows::PowerCutSummary`] |
//! | Do the paper's figures hold? | [`Reproduce`] | [`rows::Claim`] |
//! | What do these directories hold? | [`Merge`], [`Report`] | [`rows::Summary`] |
//!
//! # Store the results
//!
//! With `out`, a request stores its rows, plots and `report.html` in a directory. Running it again goes
//! on where it stopped. [`load`] reads a stored table.
//!
//! ```
//! # let scratch = tempfile::tempdir()?;
//! # let study = scratch.path().join("study");
//! let rows = mumhors::Predict::new().rt([10, 11]).out(&study).run()?;
//! assert_eq!(mumhors::load::<mumhors::rows::Prediction>(&study)?, rows);
//! assert!(study.join("report.html").exists());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Act on an error
//!
//! An [`Error`] has its kind, and the changes that would mend it, as data.
//!
//! ```
//! use mumhors::{Action, ErrorKind, Recommend};
//!
//! let error = Recommend::new().messages(1000).ram(100).run().unwrap_err();
//! assert_eq!(error.kind(), ErrorKind::NothingFits);
//! let change = error.changes().next().unwrap();
//! assert_eq!((change.action(), change.input()), (Action::Raise, "ram"));
//! ```
//!
//! # Follow the work
//!
//! The library prints nothing. To get its progress and its notes as they come, or to stop it, pass an [`Observer`] to
//! `run_with`.
//!
//! # Features
//!
//! | feature | adds |
//! | --- | --- |
//! | `cli`, on by default | the `mumhors` command. A program that uses only the library can leave it out |
//! | `avr` | the simulator that [`Avr`] and [`PowerCuts`] need. It links simavr, so the program falls under the GPL, version 3 |
//!
//! Key files are in the crate `mumhors-keys`, and the scheme itself is in `mumhors-scheme`.

mod answer;
#[cfg(feature = "cli")]
#[doc(hidden)] // for the binary and the Python package
pub mod cli;
mod columns;
mod designs;
mod error;
#[doc(hidden)] // for the Python package
pub mod face;
mod given_rule;
mod grid;
mod inputs;
#[cfg(feature = "cli")]
mod key_plan;
mod message;
mod observer;
mod out;
mod own_rules;
mod questions;
mod record;
mod request;
mod showing;
mod simulator_errors;
mod stored;
mod tables;
mod traces;
mod workloads;

pub use answer::Answer;
pub use designs::Evict;
pub use error::{Error, ErrorKind, Result};
pub use inputs::Variant;
pub use message::{Action, Change};
pub use mumhors_analysis::{AttackName, Measure};
pub use mumhors_scheme::{Backend, Policy};
pub use mumhors_sim::avr::Mcu;
pub use mumhors_sim::design::{Room, RuleContext};
pub use mumhors_sim::{Engine, HashName};
pub use observer::{Note, NoteKind, Observer};
pub use questions::{
    Attack, Avr, Channel, Costs, Merge, PowerCuts, Predict, Recommend, Report, Reproduce, Security,
    Solve, Stored, Sweep, Tail, load,
};

/// The rows that requests give. Their fields are the JSON fields of the command line, and they
/// implement `serde::Serialize`.
pub mod rows {
    pub use mumhors_analysis::{
        Alternative, AttackTrial, AvrSummary, ChannelSummary, Choice, Claim, Costs, LifeRow,
        ModelError, OccupancyRow, PowerCutSummary, Prediction, Security, SketchCheck, SolverCheck,
        Summary, TailEstimate, TrialRow,
    };
}

#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Guide;

/// The backlog of a stored log, or of a link on which packets can be blocked.
pub const ANY_BACKLOG: u64 = mumhors_analysis::Deployment::ANY_BACKLOG;
