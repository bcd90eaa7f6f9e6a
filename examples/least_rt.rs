//! Finds the least safe `rt` for a shape, checks it by simulation, and prints the simulated rows as JSON.
//!
//! `mumhors sweep --t 256 --k 16 --rt RT --messages 2^14 --json` prints the same.

use mumhors::{Solve, Sweep};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let solved = Solve::new().t([256]).k([16]).messages([1 << 14]).run()?;
    let least_rt = solved[0].rt_all_signed;

    let rows = Sweep::new().t([256]).k([16]).rt([least_rt.into()]).messages([1 << 14]).run()?;
    println!("{}", serde_json::to_string_pretty(&rows)?);
    Ok(())
}
