//! From `t`, `k`, `rt`, the key pair's size and the variant to settings, by lists or from a file.

use std::collections::BTreeMap;
use std::path::Path;

use mumhors_scheme::{Params, ParamsError, Variant};
use mumhors_sim::design::{Design, DesignError, Rule};
use mumhors_sim::input::{Cells, PointLine, read_points_with, read_shapes_with};
use mumhors_sim::{Point, Sweep};

use crate::error::require;
use crate::inputs::{Input, Inputs, Kind, Line, List, contradiction, inputs, parse, shared};
use crate::message::{Message, message};
use crate::observer::Watch;
use crate::request::Asked;
use crate::{Error, NoteKind, Result};

pub(crate) const PAPER_MESSAGES: u64 = 1 << 20;
/// Skipped points are named up to this many for each reason, and reasons up to this many.
const MOST_NAMED: usize = 6;

inputs! {
    SHAPES(Flags) for [Sweep, Predict, Tail, Solve, Costs, Security, Attack, Avr, PowerCuts] {
        /// One-time keys in a row, a power of two
        t(wholes, "LIST", default "1024", as_text "the range 256..4096 takes the powers of two in it") => T: List = List::parse_powers_of_two;
        /// One-time keys in a signature
        k(wholes, "LIST", default "25") => K: List = List::parse;
    }
}

inputs! {
    HELD_ROWS(Flags) for [Predict, Tail, Costs, Security, Attack, Avr, PowerCuts] {
        /// Rows that the bitmap holds
        rt(wholes, "LIST", default "11") => RT: List = List::parse;
    }
}

inputs! {
    KEY_SIZES(Flags) for [Sweep, Predict, Tail, Solve, Costs, Avr, PowerCuts] {
        /// Messages that the key pair is meant to sign [default: 2^20, or with `rows` the most that they can]
        messages(wholes, "LIST") => MESSAGES: List = List::parse;
        /// Rows in the whole key pair [default: the fewest that sign `messages` if no one-time key is lost]
        rows(whole, "R") => ROWS: u64 = parse::whole;
    }
}

inputs! {
    FILE_OF_POINTS(Flags) for [Sweep, Predict, Tail, Solve, Costs, Avr, PowerCuts] {
        /// A CSV file with the columns t, k and rt, in place of the lists; solve needs no rt. Other columns give the inputs of
        /// their names
        points(path, "FILE") => POINTS: () = parse::nothing;
    }
}

inputs! {
    ONE_POINT(Flags) for [Channel] {
        /// One-time keys in a row
        t(whole, "T", default "1024") => ONE_T: u64 = parse::whole;
        /// One-time keys in a signature
        k(whole, "K", default "25") => ONE_K: u64 = parse::whole;
        /// Rows that the bitmap holds
        rt(whole, "RT", default "11") => ONE_RT: u64 = parse::whole;
        /// Messages that the key pair is meant to sign [default: 2^20, or with `rows` the most that they can]
        messages(whole, "M") => ONE_MESSAGES: u64 = parse::whole;
        /// Rows in the whole key pair [default: the fewest that sign `messages` if no one-time key is lost]
        rows(whole, "R") => ONE_ROWS: u64 = parse::whole;
    }
}

/// All that fixes a key pair.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Setting {
    pub(crate) point: Point,
    pub(crate) variant: Variant,
    /// Whether an input or a file named its rows.
    pub(crate) has_given_rows: bool,
}

/// A further condition on a point, such as [`Params::check_signable`].
type Check<'a> = &'a dyn Fn(Params) -> std::result::Result<(), ParamsError>;

/// A point's name in a note, and the point or why it is impossible.
pub(crate) type Candidate<T> = (String, Result<T>);

/// Why some numbers make no point.
pub(crate) enum Impossible {
    Numbers(DesignError),
    /// The input at fault, and why.
    Use(&'static str, Message),
    /// The rows that were given cannot sign the messages.
    Messages {
        most: u64,
    },
}

impl Impossible {
    fn input(&self) -> &'static str {
        match self {
            Self::Numbers(why) => why.column(),
            Self::Use(input, _) => input,
            Self::Messages { .. } => "messages",
        }
    }
}

impl From<Impossible> for Message {
    fn from(why: Impossible) -> Self {
        match why {
            Impossible::Numbers(why) => why.to_string().into(),
            Impossible::Use(_, why) => why,
            Impossible::Messages { most } => format!(
                "those rows sign from 1 to {most} messages; change the messages, or leave the rows out"
            ).into(),
        }
    }
}

impl<Why: Into<DesignError>> From<Why> for Impossible {
    fn from(why: Why) -> Self {
        Self::Numbers(why.into())
    }
}

impl From<Impossible> for Error {
    fn from(why: Impossible) -> Self {
        let input = why.input();
        Self::request(why).about(input)
    }
}

pub(crate) fn impossible(why: ParamsError) -> Error {
    Impossible::from(why).into()
}

#[derive(Clone, Copy)]
pub(crate) struct KeySize {
    messages: Option<u64>,
    rows: Option<u64>,
}

impl KeySize {
    /// One for each number of messages.
    fn all(asked: Asked) -> Result<Vec<Self>> {
        let rows = asked.given(ROWS)?;
        Ok(match asked.given(MESSAGES)? {
            Some(List(all)) => {
                all.into_iter().map(|it| Self { messages: Some(it), rows }).collect()
            }
            None => {
                if rows.is_none() && !asked.has(POINTS) {
                    asked.inputs.usual(MESSAGES, PAPER_MESSAGES);
                }
                vec![Self { messages: None, rows }]
            }
        })
    }

    /// What tells a point of this size from its neighbours in a note.
    fn label(self, all: &[Self]) -> String {
        let varied = self.messages.filter(|_| all.len() > 1);
        varied.map(|count| format!(" messages={count}")).unwrap_or_default()
    }

    /// The size on a line of the file. If some lines have none, the inputs are for those lines alone.
    fn at(self, path: &Path, line: &PointLine, is_for_unsized_lines: bool) -> Result<Self> {
        let PointLine { messages, rows, .. } = *line;
        if is_for_unsized_lines {
            return Ok(if is_sized(line) { Self { messages, rows } } else { self });
        }
        let agreed =
            |input: Input<u64>, cell: Option<u64>, given: Option<u64>| match cell.zip(given) {
                Some((cell, given)) if cell != given => {
                    Err(on_line(path, line, input.about.name, contradiction(cell, input)))
                }
                _ => Ok(cell.or(given)),
            };
        Ok(Self {
            messages: agreed(ONE_MESSAGES, messages, self.messages)?,
            rows: agreed(ONE_ROWS, rows, self.rows)?,
        })
    }

    fn point(self, numbers: [u64; 3], check: Check) -> std::result::Result<Point, Impossible> {
        self.point_of(None, numbers, check)
    }

    /// With `None` it is of the published bitmap.
    pub(crate) fn point_of(
        self,
        design: Option<&Design>,
        [t, k, rt]: [u64; 3],
        check: Check,
    ) -> std::result::Result<Point, Impossible> {
        let planned = self.messages.unwrap_or(PAPER_MESSAGES);
        let params = match (design, self.rows) {
            (None, Some(rows)) => Params::new(t, k, rt, rows)?,
            (None, None) => Params::for_messages(t, k, rt, planned)?,
            (Some(design), Some(rows)) => design.params(k, rt, rows)?,
            (Some(design), None) => design.for_messages(k, rt, planned)?,
        };
        check(params)?;
        let most = design.map_or(params.capacity(), |design| design.capacity(params));
        let messages = if self.rows.is_some() { self.messages.unwrap_or(most) } else { planned };
        match (1..=most).contains(&messages) {
            true => Ok(Point { params, messages }),
            false => Err(Impossible::Messages { most }),
        }
    }
}

/// Reads [`ONE_POINT`], which must be able to sign.
pub(crate) fn signable_point(inputs: &Inputs) -> Result<Point> {
    let size = KeySize { messages: inputs.given(ONE_MESSAGES)?, rows: inputs.given(ONE_ROWS)? };
    let numbers = [inputs.value(ONE_T)?, inputs.value(ONE_K)?, inputs.value(ONE_RT)?];
    Ok(size.point(numbers, &Params::check_signable)?)
}

/// Each (t, k) of [`SHAPES`], if a grid has room for them with its other lists, which have these `lengths`.
fn pairs(asked: Asked, lengths: &[usize]) -> Result<Vec<(u64, u64)>> {
    let (List(ts), List(ks)) = (asked.value(T)?, asked.value(K)?);
    check_size([ts.len(), ks.len()].iter().chain(lengths).copied())?;
    Ok(ts.iter().flat_map(|&t| ks.iter().map(move |&k| (t, k))).collect())
}

/// Each (t, k), as the parameters of one row.
pub(crate) fn shapes(asked: Asked) -> Result<Vec<Params>> {
    let shape = |(t, k)| (format!("t={t} k={k}"), Params::new(t, k, 1, 1).map_err(impossible));
    keep_possible(asked.watch, pairs(asked, &[])?.into_iter().map(shape))
}

/// Each (t, k) as a key pair of each size, with rt = 1, and with the question's own `options` for it.
pub(crate) fn key_pairs<Options: Copy + PartialOrd>(
    asked: Asked,
    options: impl Fn(&Line) -> Result<Options>,
) -> Result<Vec<(Point, Options)>> {
    let read = |line: &Line| Ok(std::iter::once((options(line)?, DesignCells::read(line)?)));
    expand(asked, None, read, |numbers, size, (options, design)| {
        design.check_published(numbers)?;
        Ok((size.point(numbers, &|_| Ok(()))?, *options))
    })
}

/// What a line of a file says of its design.
struct DesignCells {
    row_keys: Option<String>,
    evict: Option<String>,
}

impl DesignCells {
    fn read(line: &Line) -> Result<Self> {
        Ok(Self {
            row_keys: line.cell("row_keys", Kind::Whole)?,
            evict: line.cell("evict", Kind::Text)?,
        })
    }

    fn check_published(&self, [t, ..]: [u64; 3]) -> std::result::Result<(), Impossible> {
        let is_published = self.row_keys.as_ref().is_none_or(|keys| *keys == t.to_string())
            && self
                .evict
                .as_ref()
                .is_none_or(|name| name.eq_ignore_ascii_case(Rule::Fewest.name()));
        let why = "this is of another design than the published bitmap, and only sweep takes those";
        if is_published { Ok(()) } else { Err(Impossible::Use("row_keys", why.into())) }
    }
}

/// Each setting of the grid, with the question's own `options` for it. All are of the published bitmap.
///
/// `check` can rule a setting out.
pub(crate) fn cases<Options: Copy + PartialOrd>(
    asked: Asked,
    options: impl Fn(&Line) -> Result<Options>,
    check: impl Fn(Params) -> std::result::Result<(), ParamsError>,
) -> Result<Vec<(Setting, Options)>> {
    let read = |line: &Line| {
        Ok(std::iter::once((shared::variant(line)?, options(line)?, DesignCells::read(line)?)))
    };
    expand(asked, Some(RT), read, |numbers, size, &(variant, options, ref design)| {
        design.check_published(numbers)?;
        let point = size.point(numbers, &check)?;
        Ok((Setting { point, variant, has_given_rows: size.rows.is_some() }, options))
    })
}

/// A `case` for each point of the lists or of the file, and for each choice that `read` gives for its line.
///
/// `rt` is the input for that list, whose default differs by question. With `None`, every rt is 1.
pub(crate) fn expand<Choice, Choices: ExactSizeIterator<Item = Choice>, Case: PartialOrd>(
    asked: Asked,
    rt: Option<Input<List>>,
    read: impl Fn(&Line) -> Result<Choices>,
    case: impl Fn([u64; 3], KeySize, &Choice) -> std::result::Result<Case, Impossible>,
) -> Result<Vec<Case>> {
    asked.refuse_together(
        POINTS,
        &Vec::from_iter([T, K].into_iter().chain(rt).map(|it| it.about)),
    )?;
    let sizes = KeySize::all(asked)?;
    let name = |[t, k, held]: [u64; 3], size: KeySize| {
        format!(
            "t={t} k={k}{}{}",
            rt.map(|_| format!(" rt={held}")).unwrap_or_default(),
            size.label(&sizes)
        )
    };

    let mut candidates = Vec::new();
    let Some(path) = asked.inputs.path(POINTS) else {
        let (choices, List(rts)) =
            (read(&asked.line())?, rt.map_or(Ok(List(vec![1])), |rt| asked.value(rt))?);
        let pairs = pairs(asked, &[rts.len(), sizes.len(), choices.len()])?;
        let choices: Vec<Choice> = choices.collect();
        for (t, k) in pairs {
            for &size in &sizes {
                for numbers in rts.iter().map(|&rt| [t, k, rt]) {
                    let cases =
                        choices.iter().map(|it| case(numbers, size, it).map_err(Error::from));
                    candidates.extend(cases.map(|case| (name(numbers, size), case)));
                }
            }
        }
        return keep_possible(asked.watch, candidates);
    };

    let mut has_interruptions = false;
    let read_lines = if rt.is_some() { read_points_with } else { read_shapes_with };
    let lines = read_lines(path, |line, cells: Cells| {
        let is_set = |column| cells.whole(column).is_ok_and(|count| count > Some(0));
        has_interruptions |= ["reset_every", "power_cuts", "restarts"].into_iter().any(is_set);
        Ok((line, read(&Line::in_file(asked.inputs, path, cells))))
    })?;
    if has_interruptions && !asked.takes(shared::RESET_EVERY) {
        asked.watch.caution(
            "some points have resets, restarts or power cuts, which use up rows. These figures are for a key pair that has none; costs allows for them",
        );
    }
    let has_unsized_line = !lines.iter().all(|(line, _)| is_sized(line));
    let choices_in_all = lines.iter().flat_map(|(_, choices)| choices).map(Choices::len);
    check_size([choices_in_all.fold(0, usize::saturating_add), sizes.len()])?;
    for (line, choices) in lines {
        let (numbers, choices) = ([line.t, line.k, line.rt], Vec::from_iter(choices?));
        for size in &sizes {
            let size = size.at(path, &line, has_unsized_line)?;
            let placed = |why: Impossible| on_line(path, &line, why.input(), why);
            let cases = choices.iter().map(|it| case(numbers, size, it).map_err(placed));
            candidates.extend(cases.map(|case| (name(numbers, size), case)));
        }
    }
    let mut cases = keep_possible(asked.watch, candidates)?;
    cases.sort_by(|a, b| a.partial_cmp(b).expect("no input takes NaN"));
    cases.dedup();
    Ok(cases)
}

fn is_sized(line: &PointLine) -> bool {
    line.messages.or(line.rows).is_some()
}

fn on_line(path: &Path, line: &PointLine, column: &str, problem: impl Into<Message>) -> Error {
    Error::file(path, message![format!("line {}, column {column}: ", line.line), problem])
}

/// The lengths are those of the lists that span a grid.
pub(crate) fn check_size(lengths: impl IntoIterator<Item = usize>) -> Result<()> {
    let points =
        lengths.into_iter().fold(1u128, |product, length| product.saturating_mul(length as u128));
    let most = Sweep::MAX_POINTS;
    require!(
        points <= most.into(),
        format!("that is {points} points; a grid holds at most {most}, so split it")
    );
    Ok(())
}

/// Names and skips what is impossible. It is an error if nothing is left.
pub(crate) fn keep_possible<T>(
    watch: Watch,
    candidates: impl IntoIterator<Item = Candidate<T>>,
) -> Result<Vec<T>> {
    // Points that are impossible for the same reason share a note.
    let (mut possible, mut skipped) = (Vec::new(), BTreeMap::<String, (Error, Vec<String>)>::new());
    for (name, candidate) in candidates {
        match candidate {
            Ok(point) => possible.push(point),
            Err(why) => skipped.entry(why.to_string()).or_insert((why, Vec::new())).1.push(name),
        }
    }
    if possible.is_empty() {
        let reasons = skipped.into_values().take(MOST_NAMED).map(|(why, _)| why);
        let all = reasons
            .reduce(|all, next| all.followed_by(message!["\n       ", next.message().clone()]));
        return all.map_or(Ok(possible), Err);
    }
    for (why, mut names) in skipped.into_values() {
        names.dedup();
        let mut named = names[..names.len().min(MOST_NAMED)].join(", ");
        if let more @ 1.. = names.len().saturating_sub(MOST_NAMED) {
            named += &format!(" and {more} more");
        }
        watch.tell(NoteKind::Skipped, message!["skipped ", named, ": ", why.message().clone()]);
    }
    Ok(possible)
}
