//! The two remedies for lost packets side by side: what each accepts, against what it costs.

use std::collections::BTreeMap;

use mumhors_analysis::ChannelSummary;
use mumhors_analysis::HasVariant;

use super::channel::{ACCEPTED_AXIS, accepted};
use super::{channel_method, left_out};
use crate::figure::{AxisKind, Body, Chart, Figure, Ink, Look, Series};
use crate::number::counted;
use crate::tables::faults;

/// The most links in one plot. Each takes two colours.
const MOST_LINKS: usize = 3;

struct Cost {
    name: &'static str,
    axis: &'static str,
    caption: &'static str,
    kind: AxisKind,
    of: fn(&ChannelSummary) -> f64,
}

const COSTS: [Cost; 2] = [
    Cost {
        name: "packet",
        axis: "packet (bytes)",
        caption: "What each remedy for lost packets adds to a packet. A history repeats what the last few signatures used.",
        kind: AxisKind::Whole,
        of: |s| s.packet_bytes as f64,
    },
    Cost {
        name: "key",
        axis: "public key (1 is with no resets)",
        caption: "What each remedy for lost packets adds to the public key, for the same number of messages. The cost counts the one-time keys that resets abandon, and none that evictions lose.",
        kind: AxisKind::Log,
        of: |s| 1.0 + s.reset_keys_per_signature / f64::from(s.k),
    },
];

/// The plots of what a history and resets cost on a lossy link. There are none unless a history was tried on a link
/// with faults.
pub(crate) fn figures(rows: &[ChannelSummary]) -> Vec<Figure> {
    let is_history = |s: &ChannelSummary| s.is_sealed() && s.reset_every == 0;
    let is_resets =
        |s: &ChannelSummary| !s.is_sealed() && s.verifier == mumhors_scheme::Policy::Strict.name();
    let Some(first) = rows.iter().find(|s| is_history(s) && !faults(s, "").is_empty()) else {
        return Vec::new();
    };
    let setting = |s: &ChannelSummary| (s.t, s.k, s.rows, s.rt, s.packets);
    let mut links = BTreeMap::<_, Vec<_>>::new();
    for s in rows.iter().filter(|s| setting(s) == setting(first)) {
        links.entry(faults(s, "")).or_default().push(s);
    }
    links.retain(|name, link| !name.is_empty() && link.iter().any(|s| is_history(s)));

    let has_resets = links.values().take(MOST_LINKS).flatten().any(|s| is_resets(s));
    let (remedies, or_period) = match has_resets {
        true => ("History beside resets", ", or one reset period of a published one"),
        false => ("History", ""),
    };
    let figure = |cost: &Cost| {
        let mut series = Vec::new();
        for (number, (name, link)) in links.iter().take(MOST_LINKS).enumerate() {
            let line = |remedy: &str, ink, belongs: &dyn Fn(&ChannelSummary) -> bool| {
                let mut marks: Vec<_> =
                    link.iter().filter(|s| belongs(s)).map(|s| accepted((cost.of)(s), s)).collect();
                marks.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
                Series::new(format!("{remedy}; {name}"), Ink::Nth(ink), Look::Joined, marks)
            };
            series.extend([
                line("history", 2 * number, &is_history),
                line("resets", 2 * number + 1, &is_resets),
            ]);
        }
        Figure {
            name: format!("channel-cost-{}", cost.name),
            title: format!("{remedies}: packets accepted against cost"),
            subtitle: format!(
                "{} The setting is t = {}, k = {}, rt = {}, {}. A point is one history of a sealed key pair{or_period}.",
                channel_method(
                    links
                        .values()
                        .take(MOST_LINKS)
                        .flatten()
                        .copied()
                        .filter(|s| is_history(s) || is_resets(s))
                ),
                first.t,
                first.k,
                first.rt,
                counted(first.packets, "packet")
            ),
            left_out: left_out(MOST_LINKS, links.len(), "links"),
            caption: cost.caption.into(),
            body: Body::Chart(Chart::single(
                cost.kind.clone().labelled(cost.axis),
                AxisKind::FromZero.labelled(ACCEPTED_AXIS),
                series,
            )),
        }
    };
    COSTS.iter().map(figure).collect()
}
