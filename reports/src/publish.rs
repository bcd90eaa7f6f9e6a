//! Writes a directory's plots and report.

use mumhors_analysis::Wanted;
use mumhors_sim::store::ResultsDir;
use mumhors_sim::{Error, Result};

use crate::draw::{Canvas, Drawn};
use crate::explorer::Explorer;
use crate::figure::Figure;
use crate::rule_files::RuleFiles;
use crate::study::Study;
use crate::{RERUN, Selection, Unfinished, draw, findings, html, is_plot_file, rerun, sections};

const PLOTS: &str = "plots/";
/// The report's name in a results directory.
pub const REPORT: &str = "report.html";

/// The forms in which plots are written, besides SVG and their data as CSV. Once a directory has one, it keeps it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PlotFiles {
    /// Whether to write each plot as PNG too.
    pub png: bool,
    /// Whether to write each plot as PDF too.
    pub pdf: bool,
    /// Whether to draw the plots for one column of a paper: narrow, with no title, and with the caption in a file of
    /// its own.
    pub bare: bool,
}

impl PlotFiles {
    fn with_those_in(self, dir: &ResultsDir) -> Self {
        let has = |ending: &str| {
            dir.own_files().any(|name| {
                name.starts_with(PLOTS) && name.ends_with(ending) && dir.path(name).exists()
            })
        };
        Self {
            png: self.png || has(".png"),
            pdf: self.pdf || has(".pdf"),
            bare: self.bare || has(".txt"),
        }
    }

    /// Each file's extension and content. `wide` is the figure as the report shows it.
    fn of(self, figure: &Figure, wide: &str) -> Drawn<Vec<(&'static str, Vec<u8>)>> {
        let canvas = if self.bare { Canvas::Column } else { Canvas::Wide };
        let svg = if self.bare { figure.to_svg(canvas)? } else { wide.into() };
        let files = [
            ("png", self.png.then(|| draw::to_png(&svg, canvas)).transpose()?),
            ("pdf", self.pdf.then(|| draw::to_pdf(&svg, canvas)).transpose()?),
            ("txt", self.bare.then(|| figure.whole_caption().into())),
            ("tex", (self.bare && self.pdf).then(|| figure.to_latex().into())),
            ("csv", Some(figure.to_csv()?)),
            ("svg", Some(svg.into())),
        ];
        Ok(files.into_iter().filter_map(|(extension, bytes)| Some((extension, bytes?))).collect())
    }
}

/// Writes the report, and every plot that the directory has results for: as SVG, and as PNG too if
/// `png` is set or it already has some.
///
/// # Errors
/// If a table cannot be read, or a plot cannot be drawn or written.
pub fn publish(dir: &mut ResultsDir, png: bool) -> Result<()> {
    publish_with(dir, PlotFiles { png, ..PlotFiles::default() })
}

/// [`publish`], with the plots in any of their forms.
///
/// # Errors
/// As [`publish`].
pub fn publish_with(dir: &mut ResultsDir, forms: PlotFiles) -> Result<()> {
    let forms = forms.with_those_in(dir);
    let study = Study::load(dir.view(), dir.read_table()?, &Selection::default())?;
    let grid = study.grid();
    let (sections, mut files, mut drawn) =
        (sections::arrange(&study, &grid), Vec::new(), html::Drawings::new());
    for figure in sections.iter().flat_map(|section| &section.figures) {
        let failed = |cause| Error::Request(format!("cannot draw {}: {cause}", figure.name));
        let svg = figure.to_svg(Canvas::Wide).map_err(failed)?;
        let named = |(extension, bytes)| (format!("{PLOTS}{}.{extension}", figure.name), bytes);
        files.extend(forms.of(figure, &svg).map_err(failed)?.into_iter().map(named));
        drawn.insert(&figure.name, [svg, figure.to_svg(Canvas::Column).map_err(failed)?]);
    }
    let manifest = dir.manifest();
    let summaries = [&study.sweep[..], &study.workloads, &study.designs].concat();
    let unfinished = Unfinished::find(manifest.plans(), &manifest.runs, &summaries);
    let on_bitmap = findings::real_bitmap::note(manifest, &summaries);
    let explorer = Explorer::new(&grid, study.wanted);
    let page = html::page(dir, unfinished, on_bitmap, &sections, explorer.as_ref(), &drawn);
    files.push((REPORT.into(), page.into_bytes()));
    let rule_files = RuleFiles::of(&manifest.runs);
    files.extend(rule_files.files());
    // A user's own script of that name stays, and is no reason to refuse.
    let has_script = !manifest.runs.is_empty() && dir.check_writable(&[RERUN]).is_ok();
    if has_script {
        let script = rerun::script(&manifest.runs, &rule_files, &appearance(dir, forms)?);
        files.push((RERUN.into(), script.into_bytes()));
    }
    if let Some((name, _)) = files.iter().find(|(name, _)| leads_to_table(dir, name)) {
        let problem =
            "a link makes this a file that is no plot's, so it stays; remove the link".into();
        return Err(Error::File { path: dir.path(name), problem });
    }
    // Each write waits for the disk, and most commands change few plots.
    for (name, bytes) in &files {
        let is_there = dir.own_files().any(|own| own == name)
            && std::fs::read(dir.path(name)).is_ok_and(|old| old == *bytes);
        if !is_there {
            dir.write(name, bytes)?;
        }
    }
    #[cfg(unix)]
    if has_script {
        make_executable(&dir.path(RERUN));
    }
    let is_stale = |old: &&str| old.starts_with(PLOTS) && files.iter().all(|(name, _)| name != old);
    let stale = dir.own_files().filter(is_stale).filter(|old| !leads_to_table(dir, old));
    let stale: Vec<String> = stale.map(String::from).collect();
    dir.remove_own(|old| stale.iter().any(|name| name == old))
}

/// Whether writing this plot's CSV file would follow a link to a file that is no plot's numbers. Some plots share their
/// names with tables.
fn leads_to_table(dir: &ResultsDir, name: &str) -> bool {
    let path = dir.path(name);
    let is_linked = path.is_symlink() || dir.path(PLOTS.trim_end_matches('/')).is_symlink();
    name.ends_with(".csv") && is_linked && path.is_file() && !is_plot_file(&path, "csv")
}

/// How the plots and the page look now, as flags of `report`.
fn appearance(dir: &ResultsDir, forms: PlotFiles) -> Result<Vec<String>> {
    let switches = [("--png", forms.png), ("--pdf", forms.pdf), ("--bare", forms.bare)];
    let switches = switches.into_iter().filter(|&(_, is_on)| is_on).map(|(flag, _)| flag.into());
    let title = dir.manifest().title.iter().map(|title| format!("--title={title}"));
    let wanted = dir.read_table::<Wanted>()?.pop();
    let security = wanted.map(|wanted| format!("--security={}", wanted.security_bits));
    Ok(switches.chain(title).chain(security).collect())
}

/// Lets whoever may read the file run it. If that fails, `sh rerun.sh` still works.
#[cfg(unix)]
fn make_executable(path: &std::path::Path) {
    use std::os::unix::fs::PermissionsExt;
    if let Ok(mode) = path.metadata().map(|found| found.permissions().mode()) {
        drop(std::fs::set_permissions(path, PermissionsExt::from_mode(mode | (mode & 0o444) >> 2)));
    }
}
