//! Why the paper's solver has no answer, or a doubtful one.

/// `is_solved` is for the loads t − k and t. `low_margin` is the theorem's ratio, if it is too low.
pub fn note(is_solved: [bool; 2], most_rt: u16, low_margin: Option<f64>) -> String {
    let unsolved = ["t - k", "t"].into_iter().zip(is_solved).filter(|(_, is_solved)| !is_solved);
    let rootless =
        unsolved.map(|(load, _)| format!("no root for load {load} with rt up to {most_rt}"));
    let doubt = low_margin.map(|margin| {
        format!("doubtful: the theorem needs m ≫ n·log³n, and the ratio is {margin:.1}")
    });
    rootless.chain(doubt).collect::<Vec<_>>().join("; ")
}
