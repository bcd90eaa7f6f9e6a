//! Walks through every point of the lists, or of a file of points.

use mumhors_sim::Sweep;
use mumhors_sim::input::{Cells, read_points_with, read_shapes_with};

use super::key_size::{KeySize, is_sized};
use super::lists::{K, POINTS, T};
use super::skipping::{Impossible, keep_possible, on_line};
use crate::error::require;
use crate::inputs::{Input, Line, List, shared};
use crate::request::Asked;
use crate::{Error, Result};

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

/// Each (t, k) of [`super::SHAPES`], if a grid has room for them with its other lists, which have these `lengths`.
pub(super) fn pairs(asked: Asked, lengths: &[usize]) -> Result<Vec<(u64, u64)>> {
    let (List(ts), List(ks)) = (asked.value(T)?, asked.value(K)?);
    check_size([ts.len(), ks.len()].iter().chain(lengths).copied())?;
    Ok(ts.iter().flat_map(|&t| ks.iter().map(move |&k| (t, k))).collect())
}

/// Fails if lists of these lengths span more points than a grid may hold.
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
