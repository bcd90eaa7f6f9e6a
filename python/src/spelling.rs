//! Inputs as Python's keywords.

use std::path::{Path, PathBuf};

use mumhors::face::{About, Kind, Spelling};

pub(crate) struct AsKeywords {
    /// The file to which a DataFrame of points was written. The user has never seen its name.
    pub(crate) frame_of_points: Option<PathBuf>,
}

impl Spelling for AsKeywords {
    fn input(&self, input: &About) -> String {
        match input.name {
            "dir" => "directory".into(),
            "plot" => "name".into(),
            other => other.into(),
        }
    }

    fn setting(&self, input: &About, value: Option<&str>) -> String {
        let value = match (input.kind, value) {
            (Kind::Switch, _) => "True".into(),
            (_, None) => "...".into(),
            (_, Some(number)) if number.parse::<f64>().is_ok() => number.into(),
            (_, Some(name)) => format!("{name:?}"),
        };
        format!("{}={value}", self.input(input))
    }

    fn path(&self, path: &Path) -> String {
        match self.frame_of_points.as_deref() == Some(path) {
            true => "points, whose first row is line 2".into(),
            false => path.display().to_string(),
        }
    }
}
