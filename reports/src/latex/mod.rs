//! Tables for LaTeX that fit a plain A4 `article`, and need no package but booktabs.
//!
//! A table that is too wide is set smaller, then wrapped, and then split by columns. One that is too
//! long is split by rows. Each part is a `tabular` in a paragraph of its own, so a page can break between them.

mod fit;
mod maths;
mod text;

use crate::table::{Column, Table, all_rows_have};
use fit::{Room, Sized};
pub(crate) use maths::prose;

/// A size of type. Lengths are in its ems, and leave a margin, so that they hold at 10, 11 and 12 pt.
struct Type {
    room: Room,
    /// The most lines of a table on one page, with room left for a caption.
    most_lines: f64,
    open: &'static str,
    close: &'static str,
}

const NORMAL: Type =
    Type { room: Room { width: 32.0, gap: 1.2 }, most_lines: 32.0, open: "", close: "" };
const SMALL: Type = Type {
    room: Room { width: 38.5, gap: 0.8 },
    most_lines: 40.0,
    open: "{\\footnotesize\\frenchspacing\\setlength{\\tabcolsep}{0.4em}%\n",
    close: "}\n",
};

/// The table in LaTeX, with its note under it.
pub(crate) fn table(table: &Table) -> String {
    let rows = table.columns.first().map_or(0, |column| column.cells.len());
    let table = &compacted(table, rows);
    let numbers = Column {
        header: "no.".into(),
        is_number: true,
        cells: (1..=rows).map(|row| row.to_string()).collect(),
    };
    let natural: Vec<Sized> = table.columns.iter().map(Sized::natural).collect();
    let (size, parts) = match NORMAL.room.left_by(&natural) >= 0.0 {
        true => (NORMAL, vec![natural]),
        false => (SMALL, SMALL.room.parts(&table.columns, &numbers)),
    };
    let tabulars: Vec<String> =
        parts.iter().flat_map(|part| tabulars(part, rows, size.most_lines)).collect();
    let note = match &*table.note {
        "" => String::new(),
        note => {
            format!("{{\\footnotesize\\raggedright\\noindent {}\\par}}\\medskip\n", prose(note))
        }
    };
    format!("{}{}{}{note}", size.open, tabulars.concat(), size.close)
}

/// The table as it is set. If it is too wide, a parameter that all rows share moves into the note.
fn compacted(table: &Table, rows: usize) -> Table {
    const PARAMETERS: [&str; 6] = ["t", "k", "rt", "rows", "messages", "trials"];
    let natural: Vec<Sized> = table.columns.iter().map(Sized::natural).collect();
    let is_tight = rows > 1 && SMALL.room.left_by(&natural) < 0.0;
    let (shared, columns): (Vec<Column>, Vec<Column>) =
        table.columns.iter().cloned().partition(|column| {
            is_tight && PARAMETERS.contains(&&*column.header) && column.only_value().is_some()
        });
    let of_shared = all_rows_have(&shared);
    let note =
        Vec::from_iter(of_shared.into_iter().chain([table.note.clone()])).join(" ").trim().into();
    let mut compacted = table.clone();
    (compacted.columns, compacted.note) = (columns, note);
    compacted
}

/// A `tabular` for each page, with the header repeated.
fn tabulars(part: &[Sized], rows: usize, most_lines: f64) -> Vec<String> {
    let (header, header_lines) = line(part, None);
    let (mut bodies, mut used) = (vec![String::new()], header_lines);
    for (text, lines) in (0..rows).map(|row| line(part, Some(row))) {
        if used + lines > most_lines && used > header_lines {
            bodies.push(String::new());
            used = header_lines;
        }
        used += lines;
        bodies.last_mut().into_iter().for_each(|body| *body += &text);
    }
    let spec: String =
        part.iter().map(|sized| if sized.column.is_number { 'r' } else { 'l' }).collect();
    let tabular = |body: String| {
        format!(
            "\\noindent\\begin{{tabular}}{{{spec}}}\n\\toprule\n{header}\\midrule\n{body}\\bottomrule\n\\end{{tabular}}\\par\\medskip\n"
        )
    };
    bodies.into_iter().map(tabular).collect()
}

/// A row, or else the header, and the lines that it takes.
fn line(part: &[Sized], row: Option<usize>) -> (String, f64) {
    let cell = |&Sized { column, width, .. }: &Sized| {
        let content = row.map_or(&column.header, |row| &column.cells[row]);
        if let Some(set) = maths::cell(content).filter(|_| column.is_number && row.is_some()) {
            return (set.latex, 1);
        } else if text::width(content) <= width {
            return (prose(content), 1);
        }
        let pieces = text::pieces(content, column.is_number && row.is_some());
        let anchor = if row.is_some() { 't' } else { 'b' };
        let ragged = if column.is_number { "raggedleft" } else { "raggedright" };
        let wrapped = text::breakable(&pieces);
        (
            format!("\\parbox[{anchor}]{{{width:.2}em}}{{\\{ragged}\\strut {wrapped}\\strut}}"),
            text::lines(&pieces, width),
        )
    };
    let (cells, lines): (Vec<String>, Vec<usize>) = part.iter().map(cell).unzip();
    (format!("{} \\\\\n", cells.join(" & ")), lines.into_iter().max().unwrap_or(1) as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::Builder;

    #[test]
    fn a_split_table_keeps_every_cell_once_and_names_its_rows_in_each_part() {
        let rows: Vec<u32> = (0..100).collect();
        let named = Builder::new(&rows).text("name", |row| format!("row{row}."));
        let wide = (0..20)
            .fold(named, |table, column| table.number("x", |row| format!("({row},{column})")));
        let latex = table(&wide.note(""));
        for (row, column) in rows.iter().flat_map(|row| (0..20).map(move |column| (row, column))) {
            let cell = format!("({row},{column})");
            let lines: Vec<_> = latex.lines().filter(|line| line.contains(&cell)).collect();
            assert!(lines.len() == 1 && lines[0].starts_with(&format!("row{row}. &")), "{cell}");
        }
        assert!(latex.matches("row0.").count() > 1);
        assert_eq!(latex.matches("\\toprule").count(), 3 * latex.matches("row0.").count());
    }
}
