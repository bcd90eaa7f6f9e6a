//! From SVG to PNG and PDF, with the font that the text was laid out for.

use resvg::{tiny_skia, usvg};

use super::{Canvas, Drawn};

const POINTS_PER_INCH: f32 = 72.0;

fn parse(svg: &str) -> Drawn<usvg::Tree> {
    let mut options = usvg::Options::default();
    options.fontdb_mut().load_font_data(dejavu::sans::regular().into());
    Ok(usvg::Tree::from_str(svg, &options)?)
}

/// Renders the SVG as a PNG that is 1,920 pixels wide: 300 dots an inch across a page, and more across a column.
pub(crate) fn to_png(svg: &str, canvas: Canvas) -> Drawn<Vec<u8>> {
    let (tree, zoom) = (parse(svg)?, 1920.0 / canvas.width() as f32);
    let size = tree.size().to_int_size().scale_by(zoom).ok_or("the plot is empty")?;
    let mut image =
        tiny_skia::Pixmap::new(size.width(), size.height()).ok_or("the plot is empty")?;
    resvg::render(&tree, tiny_skia::Transform::from_scale(zoom, zoom), &mut image.as_mut());
    Ok(with_resolution(image.encode_png()?, size.width() as f32 / canvas.printed_width()))
}

/// Adds a `pHYs` chunk after the header, so that the image is placed at the size that it was drawn for.
fn with_resolution(mut png: Vec<u8>, pixels_per_point: f32) -> Vec<u8> {
    const HEADER_END: usize = 33;
    const METRES_PER_INCH: f32 = 0.0254;
    const IN_METRES: u8 = 1;
    let per_metre =
        ((pixels_per_point * POINTS_PER_INCH / METRES_PER_INCH).round() as u32).to_be_bytes();
    let content = [&b"pHYs"[..], &per_metre, &per_metre, &[IN_METRES]].concat();
    let (length, checksum) = (content.len() as u32 - 4, crc32fast::hash(&content));
    png.splice(
        HEADER_END..HEADER_END,
        [&length.to_be_bytes()[..], &content, &checksum.to_be_bytes()].concat(),
    );
    png
}

/// Converts the SVG to a PDF in vectors, with the font embedded, at the size that it is to be printed.
pub(crate) fn to_pdf(svg: &str, canvas: Canvas) -> Drawn<Vec<u8>> {
    let page = svg2pdf::PageOptions {
        dpi: POINTS_PER_INCH * canvas.width() as f32 / canvas.printed_width(),
    };
    let mut pdf = svg2pdf::to_pdf(&parse(svg)?, svg2pdf::ConversionOptions::default(), page)
        .map_err(|cause| cause.to_string())?;
    // Paths and an embedded font need no later version, and pdflatex warns of any.
    const VERSION: &[u8] = b"%PDF-1.5";
    pdf[..VERSION.len()].copy_from_slice(VERSION);
    blank_page_group(&mut pdf);
    Ok(pdf)
}

/// Overwrites the page's transparency group with spaces, so that the file's offsets still hold. The page needs none,
/// and pdflatex warns of two figures on a page that each have one.
fn blank_page_group(pdf: &mut [u8]) -> Option<()> {
    let find = |text: &[u8], from: usize| {
        pdf[from..].windows(text.len()).position(|bytes| bytes == text).map(|at| from + at)
    };
    let start = find(b"/Group <<", find(b"/MediaBox", 0)?)?;
    let end = find(b">>", start)? + b">>".len();
    pdf[start..end].fill(b' ');
    Some(())
}
