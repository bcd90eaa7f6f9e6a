//! The command line, run as a user runs it.

#[cfg(unix)]
mod advice;
mod answers;
#[cfg(all(feature = "avr", unix))]
mod avr;
#[cfg(all(feature = "avr", target_os = "linux"))]
mod boards;
mod captions;
mod cautions;
#[cfg(all(feature = "avr", unix))]
mod chips;
mod choosing;
mod conditions;
mod costs;
mod designs;
#[cfg(unix)]
mod device;
mod engines;
#[cfg(target_os = "linux")]
mod exit_status;
#[cfg(unix)]
mod exports;
mod floors;
mod harness;
mod impossible;
#[cfg(target_os = "linux")]
mod kept;
#[cfg(target_os = "linux")]
mod key_places;
#[cfg(unix)]
mod keys;
mod library;
mod lossy_links;
mod many_designs;
mod merge;
mod paste_back;
mod plots;
mod report;
#[cfg(unix)]
mod rerun;
#[cfg(unix)]
mod resume;
mod saved_files;
#[cfg(unix)]
mod sealed;
mod shared_lives;
#[cfg(target_os = "linux")]
mod slurm;
mod solve;
#[cfg(unix)]
mod stream;
mod sweep;
#[cfg(target_os = "linux")]
mod system;
#[cfg(unix)]
mod unfinished;
mod usage;
mod workloads;
