//! From `--t`, `--k`, `--rt` and the key's size to parameter points.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail, ensure};
use mumhors_scheme::{Params, ParamsError};
use mumhors_sim::input::{PointLine, parse_whole, read_points};
use mumhors_sim::{Point, Sweep};

use crate::list::List;
use crate::ui::Ui;
use crate::variant::VariantArgs;

pub(crate) const PAPER_MESSAGES: u64 = 1 << 20;
/// Skipped points are named up to this many for each reason, and reasons up to this many.
const MOST_NAMED: usize = 6;

#[derive(clap::Args)]
pub(crate) struct Shapes {
    /// Keys in a row; a range takes the powers of two in it
    #[arg(long, value_name = "LIST", default_value = "1024", value_parser = List::parse_powers_of_two)]
    t: List,
    /// Keys in a signature
    #[arg(long, value_name = "LIST", default_value = "25", value_parser = List::parse)]
    k: List,
}

#[derive(clap::Args, Clone, Copy)]
pub(crate) struct KeySize {
    /// Messages that the key is meant to sign [default: 2^20, or with --rows the most that they can]
    #[arg(long, value_name = "M", value_parser = parse_whole)]
    messages: Option<u64>,
    /// Rows in the whole key [default: the fewest that sign --messages if no key is lost]
    #[arg(long, value_name = "R", value_parser = parse_whole)]
    rows: Option<u64>,
}

/// Many points. A command with another default for `--rt` changes it with `mut_arg`.
#[derive(clap::Args)]
pub(crate) struct Grid {
    #[command(flatten)]
    shapes: Shapes,
    /// Rows that the bitmap holds
    #[arg(long, value_name = "LIST", default_value = "11", value_parser = List::parse)]
    rt: List,
    #[command(flatten)]
    size: KeySize,
    #[command(flatten)]
    pub(crate) variant: VariantArgs,
    /// A CSV file with the columns t, k, rt and perhaps messages or rows, in place of the lists
    #[arg(long, value_name = "FILE", conflicts_with_all = ["t", "k", "rt"])]
    points: Option<PathBuf>,
}

/// One point.
#[derive(clap::Args)]
pub(crate) struct Single {
    /// Keys in a row
    #[arg(long, default_value = "1024", value_parser = parse_whole)]
    t: u64,
    /// Keys in a signature
    #[arg(long, default_value = "25", value_parser = parse_whole)]
    k: u64,
    /// Rows that the bitmap holds
    #[arg(long, default_value = "11", value_parser = parse_whole)]
    rt: u64,
    #[command(flatten)]
    size: KeySize,
}

/// A point, and whether a flag or a file named its rows.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Asked {
    pub(crate) point: Point,
    pub(crate) has_given_rows: bool,
}

/// A further condition on a point, such as [`Params::check_signable`].
pub(crate) type Check<'a> = &'a dyn Fn(Params) -> Result<(), ParamsError>;

/// Why some numbers make no point.
enum Impossible {
    Params(ParamsError),
    /// The rows that were given cannot sign the messages.
    Messages {
        most: u64,
    },
}

impl From<ParamsError> for Impossible {
    fn from(why: ParamsError) -> Self {
        Self::Params(why)
    }
}

impl Impossible {
    fn parameter(&self) -> &'static str {
        match self {
            Self::Params(why) => why.parameter(),
            Self::Messages { .. } => "messages",
        }
    }
}

impl Display for Impossible {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Params(why) => why.fmt(f),
            Self::Messages { most } => write!(
                f,
                "those rows sign from 1 to {most} messages; change the messages, or leave the rows out"
            ),
        }
    }
}

impl KeySize {
    fn asked(self, shape: (u64, u64, u64), check: Check) -> Result<Asked, Impossible> {
        Ok(Asked { point: self.point(shape, check)?, has_given_rows: self.rows.is_some() })
    }

    fn point(self, (t, k, rt): (u64, u64, u64), check: Check) -> Result<Point, Impossible> {
        let (params, messages) = match (self.rows, self.messages) {
            (Some(rows), messages) => {
                let params = Params::new(t, k, rt, rows)?;
                (params, messages.unwrap_or(params.capacity()))
            }
            (None, messages) => {
                let messages = messages.unwrap_or(PAPER_MESSAGES);
                (Params::for_messages(t, k, rt, messages)?, messages)
            }
        };
        check(params)?;
        match (1..=params.capacity()).contains(&messages) {
            true => Ok(Point { params, messages }),
            false => Err(Impossible::Messages { most: params.capacity() }),
        }
    }
}

impl Single {
    pub(crate) fn signable(&self) -> Result<Point> {
        let point = self.size.point((self.t, self.k, self.rt), &Params::check_signable);
        point.map_err(|why| anyhow!("{why}"))
    }
}

impl Shapes {
    /// Each (t, k), as parameters of one row.
    pub(crate) fn params(&self, ui: &Ui, check: Check) -> Result<Vec<Params>> {
        check_size([self.t.0.len(), self.k.0.len()])?;
        let params = |(t, k)| {
            let params = Params::new(t, k, 1, 1).and_then(|params| check(params).map(|()| params));
            (format!("t={t} k={k}"), params)
        };
        keep_possible(ui, self.pairs().map(params))
    }

    /// Each (t, k) as a key of that size, with rt = 1.
    pub(crate) fn keys(&self, ui: &Ui, size: KeySize) -> Result<Vec<Point>> {
        check_size([self.t.0.len(), self.k.0.len()])?;
        let key = |(t, k)| (format!("t={t} k={k}"), size.point((t, k, 1), &|_| Ok(())));
        keep_possible(ui, self.pairs().map(key))
    }

    fn pairs(&self) -> impl Iterator<Item = (u64, u64)> {
        self.t.0.iter().flat_map(|&t| self.k.0.iter().map(move |&k| (t, k)))
    }
}

impl Grid {
    pub(crate) fn points(&self, ui: &Ui, check: Check) -> Result<Vec<Point>> {
        let mut points: Vec<_> = self.asked(ui, check)?.iter().map(|asked| asked.point).collect();
        points.dedup();
        Ok(points)
    }

    /// A file may give one point twice in a row: with its rows, and without.
    pub(crate) fn asked(&self, ui: &Ui, check: Check) -> Result<Vec<Asked>> {
        self.variant.get()?;
        if let Some(path) = &self.points {
            return self.listed_points(path, ui, check);
        }
        check_size([&self.shapes.t, &self.shapes.k, &self.rt].map(|list| list.0.len()))?;
        let point = |t, k, rt| (format!("t={t} k={k} rt={rt}"), self.size.asked((t, k, rt), check));
        let pairs = self.shapes.pairs();
        keep_possible(ui, pairs.flat_map(|(t, k)| self.rt.0.iter().map(move |&rt| point(t, k, rt))))
    }

    fn listed_points(&self, path: &Path, ui: &Ui, check: Check) -> Result<Vec<Asked>> {
        let point = |PointLine { line, t, k, rt, messages, rows, .. }| {
            let size =
                if messages.or(rows).is_some() { KeySize { messages, rows } } else { self.size };
            let place = |column| format!("{}: line {line}, column {column}", path.display());
            let point = size.asked((t, k, rt), check);
            let point = point.map_err(|why| format!("{}: {why}", place(why.parameter())));
            (format!("t={t} k={k} rt={rt}"), point)
        };
        let mut points = keep_possible(ui, read_points(path)?.into_iter().map(point))?;
        points.sort_unstable();
        points.dedup();
        Ok(points)
    }
}

/// The lengths are those of the lists that span a grid.
pub(crate) fn check_size(lengths: impl IntoIterator<Item = usize>) -> Result<()> {
    let points =
        lengths.into_iter().fold(1u64, |product, length| product.saturating_mul(length as u64));
    let most = Sweep::MAX_POINTS;
    ensure!(points <= most, "that is {points} points; a grid holds at most {most}, so split it");
    Ok(())
}

/// Names and skips what is impossible. It is an error if nothing is left.
pub(crate) fn keep_possible<T, Why: ToString>(
    ui: &Ui,
    candidates: impl Iterator<Item = (String, Result<T, Why>)>,
) -> Result<Vec<T>> {
    let (mut possible, mut skipped) = (Vec::new(), BTreeMap::<String, Vec<String>>::new());
    for (name, candidate) in candidates {
        match candidate {
            Ok(point) => possible.push(point),
            Err(why) => skipped.entry(why.to_string()).or_default().push(name),
        }
    }
    if possible.is_empty() {
        bail!(skipped.into_keys().take(MOST_NAMED).collect::<Vec<_>>().join("\n       "));
    }
    for (why, names) in skipped {
        let named = names[..names.len().min(MOST_NAMED)].join(", ");
        match names.len().saturating_sub(MOST_NAMED) {
            0 => ui.note(format_args!("skipped {named}: {why}")),
            more => ui.note(format_args!("skipped {named} and {more} more: {why}")),
        }
    }
    Ok(possible)
}
