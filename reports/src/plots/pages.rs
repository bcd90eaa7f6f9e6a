//! Splits a large grid into figures of a few settings each.

use std::collections::BTreeSet;

use crate::figure::{Axis, Body, Chart, Figure, Ink, Series};
use crate::number::grouped;
use crate::study::Setting;

const SETTINGS_PER_PAGE: usize = 4;
const MOST_PAGES: usize = 8;

/// A chart that is drawn once for every few settings.
pub(super) struct Pages<'a> {
    pub(super) name: &'a str,
    pub(super) title: &'a str,
    pub(super) method: &'a str,
    pub(super) x: Axis,
    pub(super) y: Axis,
}

impl Pages<'_> {
    /// `series` is given each setting with its label and ink.
    pub(super) fn draw(
        self,
        settings: impl IntoIterator<Item = Setting>,
        series: impl Fn(Setting, &str, Ink) -> Vec<Series>,
    ) -> Vec<Figure> {
        let settings: Vec<Setting> =
            settings.into_iter().collect::<BTreeSet<_>>().into_iter().collect();
        let shown = settings.len().min(SETTINGS_PER_PAGE * MOST_PAGES);
        let page = |(number, page): (usize, &[Setting])| {
            let messages = page[0].2;
            let is_shared = page.iter().all(|setting| setting.2 == messages);
            let lines = page.iter().enumerate().flat_map(|(n, &setting @ (t, k, messages))| {
                let own =
                    if is_shared { String::new() } else { format!(", M = {}", grouped(messages)) };
                series(setting, &format!("t = {t}, k = {k}{own}"), Ink::Nth(n))
            });
            let mut subtitle = self.method.to_owned();
            if is_shared && messages > 0 {
                subtitle = format!("A key for {} messages. {subtitle}", grouped(messages));
            }
            if shown < settings.len() {
                subtitle +=
                    &format!(" The first {shown} of {} settings are plotted.", settings.len());
            }
            Figure {
                name: if number == 0 {
                    self.name.into()
                } else {
                    format!("{}-{}", self.name, number + 1)
                },
                title: self.title.into(),
                subtitle,
                body: Body::Chart(Chart {
                    x: self.x.clone(),
                    y: self.y.clone(),
                    series: lines.collect(),
                }),
            }
        };
        settings[..shown].chunks(SETTINGS_PER_PAGE).enumerate().map(page).collect()
    }
}
