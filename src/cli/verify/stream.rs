//! `verify --stream`: it runs the check, and words how that ended.

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use mumhors_keys::{Arrival, Error, Finding, StreamCheck, Totals, Verification};

use super::Args;
use super::rows::Rows;
use crate::cli::serial::Source;
use crate::cli::sign::near_end;
use crate::cli::signals::Signals;
use crate::cli::streams;
use crate::cli::ui::Ui;

/// A port's first frame may come this long after its first byte, before the speed is doubted.
const FIRST_FRAME_WAIT: Duration = Duration::from_millis(1500);

impl Args {
    pub(super) fn check_stream(
        &self,
        ui: &Ui,
        verification: Verification,
        path: &Path,
    ) -> Result<()> {
        let mut rows = Rows::new(ui)?;
        if let Some(fault) = streams::stdout_fault() {
            bail!("{fault}, so the messages would be lost; redirect it");
        }
        // Opening an Arduino's port restarts it, which costs rows. So the files are tried first.
        let check = StreamCheck::new(verification, self.reset_every.unwrap_or(0))?;
        let mut source = Source::open(path, self.baud)?;
        let mut baud_hint = BaudHint { baud: source.is_port().then_some(self.baud), since: None };
        let (signals, mut output_fault, mut has_warned) = (Signals::catch()?, None, false);

        let mut may_go_on = |totals: &Totals| {
            baud_hint.give(ui, totals, FIRST_FRAME_WAIT);
            output_fault = streams::stdout_fault();
            output_fault.is_none() && !signals.has_come()
        };
        let (totals, checked) = check.run(&mut source, &mut may_go_on, &mut |arrivals| {
            let is_printed = rows.print(arrivals);
            has_warned = has_warned || warn_of_end(ui, arrivals);
            is_printed
        });
        // This gives up the lock on a port, which a signal would leave behind.
        drop(source);
        let (shown, printed) = rows.finish();
        baud_hint.give(ui, &totals, Duration::ZERO);

        let counts = counts(&totals);
        let print_fault = printed.err().map(|cause| format!("cannot print the rows: {cause}"));
        if let Some(fault) = print_fault.or(output_fault.map(String::from)) {
            let unseen = match totals.accepted - shown {
                0 => "Any row that was left unread does not verify again with this state".into(),
                unseen => format!(
                    "At least {unseen} accepted messages were not shown, and do not verify again with this state"
                ),
            };
            bail!("{fault}; stopped at byte {}, after {counts}. {unseen}", totals.bytes_checked);
        }
        checked.map_err(|failure| {
            ui.note(format_args!("stopped at byte {}, after {counts}", totals.bytes_checked));
            anyhow!(failure)
        })?;
        // Ctrl-C also ends whatever feeds a pipe, so the end of the input proves nothing then.
        if signals.has_come() {
            ui.note(format_args!("interrupted at byte {}: {counts}", totals.bytes_checked));
            return signals.obey();
        }
        self.conclude(ui, &totals, counts)
    }

    fn conclude(&self, ui: &Ui, totals: &Totals, counts: String) -> Result<()> {
        const CAUSES: &str = "a gap means that frames were lost or deleted, or that the device restarted, which also skips rows";
        let failure = match (totals.accepted, totals.rejected) {
            (0, 0) => Some(format!("no whole frame came: {counts}")),
            (0, _) => Some(format!(
                "{counts}; check that --public is this device's, and that this stream was not verified before"
            )),
            _ if !totals.is_valid() => Some(counts.clone()),
            _ if self.complete && !totals.is_complete() => {
                Some(format!("the stream is not complete: {counts}"))
            }
            _ => None,
        };
        if let Some(failure) = failure {
            let causes = if totals.has_gaps() { format!("; {CAUSES}") } else { String::new() };
            return Err(Error::Rejected(failure + &causes).into());
        }
        ui.note(counts);
        if totals.has_gaps() {
            ui.note(format_args!("{CAUSES}; --complete makes it a failure"));
        } else if totals.skipped_bytes > 0 {
            ui.note("skipped bytes can be an edited record; --complete makes them a failure");
        } else if self.complete {
            ui.note(
                "no gap was found, but frames that were cut off the stream's end cannot be seen",
            );
            if totals.has_runs_of_unknown_length() {
                ui.note("nor can frames that were cut off a run's end, unless another finished run is longer; give the key pair's --reset-every");
            }
            if totals.has_uncounted_run() {
                ui.note("nor can frames that were cut off the first run here, which an older version began to verify and did not count; to check that run, verify the whole log with a new --state");
            }
        }
        Ok(())
    }
}

fn counts(totals: &Totals) -> String {
    let Totals { accepted, rejected, skipped_bytes, missed, rows_skipped, short_runs, .. } = totals;
    let counts = format!("{accepted} accepted, {rejected} rejected, {skipped_bytes} bytes skipped");
    let gaps = [
        (missed, "signature", "missed"),
        (rows_skipped, "row", "skipped"),
        (short_runs, "run", "cut short"),
    ];
    let gaps = gaps.map(|(&count, what, how)| match count {
        0 => None,
        1 => Some(format!("1 {what} {how}")),
        _ => Some(format!("{count} {what}s {how}")),
    });
    match gaps.into_iter().flatten().collect::<Vec<_>>().join(", ") {
        gaps if gaps.is_empty() => counts,
        gaps => format!("{counts}; gaps: {gaps}"),
    }
}

/// Warns if the latest accepted frame shows the key pair near its end. Returns whether it warned.
fn warn_of_end(ui: &Ui, arrivals: &[Arrival]) -> bool {
    let latest = arrivals.iter().rev().find_map(|arrival| match arrival.finding {
        Finding::Accepted { life, .. } => Some(life),
        _ => None,
    });
    latest.and_then(near_end).inspect(|warning| ui.note(warning)).is_some()
}

/// Says once that a port's bytes make no frame.
struct BaudHint {
    /// The port's speed in baud. `None` if there is no port, or the hint has been given.
    baud: Option<u32>,
    /// When the first byte came.
    since: Option<Instant>,
}

impl BaudHint {
    fn give(&mut self, ui: &Ui, totals: &Totals, wait: Duration) {
        if totals.bytes_read > 0
            && totals.accepted + totals.rejected == 0
            && self.since.get_or_insert_with(Instant::now).elapsed() >= wait
            && let Some(baud) = self.baud.take()
        {
            ui.note(format_args!(
                "the port has sent {} bytes, and no whole frame; check that the device sends at --baud {baud}",
                totals.bytes_read
            ));
        }
    }
}
