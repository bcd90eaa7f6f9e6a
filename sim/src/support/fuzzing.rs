//! Entry points for `fuzz/`. None may panic or hang, whatever the bytes. Not a stable interface.

use crate::input::{Scratch, Text, parse_points};
use crate::store::TrialFile;

/// Parses `bytes` as a secret key, a public key, a signature and a verifier's state.
pub fn key_file(bytes: &[u8]) {
    mumhors_keys::fuzzing::key_file(bytes);
}

/// Splits `bytes` into the frames of `verify --stream`.
pub fn stream(bytes: &[u8]) {
    mumhors_keys::fuzzing::stream(bytes);
}

/// Parses `bytes` as `trials.csv` and as a file of points.
pub fn table(bytes: &[u8]) {
    let text = Text::in_memory(bytes);
    let _ = parse_points(&text, |_, cells| Ok(cells.decimal("seed").is_ok()));
    let _ = TrialFile::parse(text, &Scratch::system());
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    /// The samples that fuzzing starts from, and whatever it has found.
    #[test]
    fn kept_inputs_and_all_their_prefixes_are_survived() {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fuzz");
        for (name, target) in
            [("key_file", key_file as fn(&[u8])), ("stream", stream), ("table", table)]
        {
            let files: Vec<_> = root.join(name).read_dir().unwrap().flatten().collect();
            assert!(!files.is_empty());
            for bytes in files.iter().map(|file| std::fs::read(file.path()).unwrap()) {
                (0..=bytes.len()).for_each(|length| target(&bytes[..length]));
            }
        }
    }
}
