//! Colours, sizes and text. Plotters works in whole pixels, so all is drawn at twice the size.

use std::sync::Once;

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::figure::{INKS, Ink};
use crate::wrapping::{tie_equations, untied};

pub(super) const TITLE: f64 = 36.0;
pub(super) const NORMAL: f64 = 29.0;
pub(super) const SMALL: f64 = 26.0;
/// The font size in pixels of fine print, such as the notes of a map.
pub(super) const FINE: f64 = 23.0;

pub(super) const TEXT: RGBColor = RGBColor(0x20, 0x20, 0x20);
pub(super) const MUTED: RGBColor = RGBColor(0x58, 0x58, 0x58);
pub(super) const GRID: RGBColor = RGBColor(0xdd, 0xdd, 0xdd);

/// Okabe and Ito's palette, without its yellow, which is faint on white.
const PALETTE: [RGBColor; INKS] = [
    RGBColor(0x00, 0x72, 0xb2),
    RGBColor(0xd5, 0x5e, 0x00),
    RGBColor(0x00, 0x9e, 0x73),
    RGBColor(0xcc, 0x79, 0xa7),
    RGBColor(0xe6, 0x9f, 0x00),
    RGBColor(0x56, 0xb4, 0xe9),
    RGBColor(0x00, 0x00, 0x00),
];

/// The fonts to try, in order. Text is laid out for the first; the others are no wider.
const FAMILY: &str = "DejaVu Sans, Helvetica, Arial, sans-serif";

pub(super) fn colour(ink: Ink) -> RGBColor {
    match ink {
        Ink::Nth(n) => PALETTE[n % PALETTE.len()],
        Ink::Neutral => MUTED,
    }
}

/// The colour of a part of a bar. A bar has no marker, so its parts grow steadily lighter, which grey print keeps. The
/// steps are from viridis.
pub(super) fn block_colour(ink: Ink) -> RGBColor {
    const STEPS: [RGBColor; 5] = [
        RGBColor(0x44, 0x01, 0x54),
        RGBColor(0x3b, 0x52, 0x8b),
        RGBColor(0x21, 0x91, 0x8c),
        RGBColor(0x5e, 0xc9, 0x62),
        RGBColor(0xfd, 0xe7, 0x25),
    ];
    if let Ink::Nth(n) = ink { STEPS[n % STEPS.len()] } else { WHITE }
}

pub(super) fn font(size: f64) -> FontDesc<'static> {
    static REGISTERED: Once = Once::new();
    REGISTERED.call_once(|| {
        let registered =
            plotters::style::register_font(FAMILY, FontStyle::Normal, dejavu::sans::regular());
        assert!(registered.is_ok(), "the bundled font is valid");
    });
    FontDesc::new(FontFamily::Name(FAMILY), size, FontStyle::Normal)
}

/// Text that is placed by the middle of its height.
pub(super) fn text(size: f64, anchor: HPos) -> TextStyle<'static> {
    font(size).color(&TEXT).pos(Pos::new(anchor, VPos::Center))
}

/// Text that reads upwards, and is placed by its middle.
pub(super) fn upright(size: f64) -> TextStyle<'static> {
    text(size, HPos::Center).transform(FontTransform::Rotate270)
}

pub(super) fn text_width(text: &str, size: f64) -> i32 {
    font(size).box_size(text).map_or(0, |(width, _)| width as i32)
}

/// Breaks text into lines of at most `room` pixels. A word that is longer than a line, such as a path, is split.
pub(super) fn wrap(text: &str, size: f64, room: i32) -> Vec<String> {
    let (mut lines, mut words): (Vec<String>, Vec<String>) = Default::default();
    for word in tie_equations(text).split(' ').filter(|word| !word.is_empty()) {
        words.push(String::new());
        for letter in untied(word).chars() {
            match words.last_mut() {
                Some(part)
                    if word.len() < 16 || text_width(&format!("{part}{letter}"), size) <= room =>
                {
                    part.push(letter)
                }
                _ => words.push(letter.into()),
            }
        }
    }
    for word in words {
        match lines.last_mut() {
            Some(line) if text_width(&format!("{line} {word}"), size) <= room => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word),
        }
    }
    lines
}
