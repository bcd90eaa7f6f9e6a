//! Which figures a study has, and what each shows.

mod avr;
mod key_loss;
mod occupancy;
mod pages;
mod utilization;

use crate::figure::Figure;
use crate::study::Study;

const RT_AXIS: &str = "rt (rows held in the bitmap)";

pub(crate) fn all(study: &Study) -> Vec<Figure> {
    let mut figures = key_loss::keys_lost(study);
    figures.extend(utilization::against_rt(&study.sweep));
    figures.extend(utilization::against_bytes(&study.sweep));
    figures.extend(utilization::heat_maps(&study.sweep));
    figures.extend(occupancy::figure(&study.occupancy));
    figures.extend(avr::figures(&study.avr));
    figures
}
