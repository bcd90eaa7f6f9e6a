//! The folder `rules`, which has the source of each Python rule that a study ran.

use std::collections::BTreeMap;

use mumhors_sim::store::{KeptRule, Run};

/// The folder's name in a results directory.
pub const RULES: &str = "rules/";

/// Each file's path, by the rule's name and its source.
pub(crate) struct RuleFiles<'a>(BTreeMap<(String, &'a str), String>);

/// The stem of a rule's file name, with only letters, digits and underscores. A manifest can be edited, so a name is
/// not trusted to stay in the folder.
fn stem(rule: &KeptRule) -> String {
    rule.name.to_lowercase().replace(|letter: char| !letter.is_alphanumeric(), "_")
}

impl<'a> RuleFiles<'a> {
    /// The files for the rules that these runs keep. A rule that was reworded gets a second file.
    pub(crate) fn of(runs: &'a [Run]) -> Self {
        let (mut files, mut versions) = (BTreeMap::new(), BTreeMap::<String, usize>::new());
        for rule in runs.iter().flat_map(|run| &run.request).flat_map(|request| &request.kept_rules)
        {
            files.entry((stem(rule), &*rule.source)).or_insert_with(|| {
                let version =
                    versions.entry(stem(rule)).and_modify(|count| *count += 1).or_insert(1);
                let suffix = if *version > 1 { format!("-{version}") } else { String::new() };
                format!("{RULES}{}{suffix}.py", stem(rule))
            });
        }
        Self(files)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn path_of(&self, rule: &KeptRule) -> &str {
        let is_it = |((name, source), _): &(&(String, &str), _)| {
            *name == stem(rule) && *source == rule.source
        };
        self.0.iter().find(is_it).map_or("", |(_, path)| path)
    }

    /// Each file's path and content.
    pub(crate) fn files(&self) -> impl Iterator<Item = (String, Vec<u8>)> {
        self.0.iter().map(|((_, source), path)| (path.clone(), source.as_bytes().into()))
    }
}
