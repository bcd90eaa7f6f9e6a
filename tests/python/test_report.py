"""The study of scripts/run, and its report in headless Chromium. MUMHORS names the binary."""

import csv
import io
import json
import os
import re
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from matplotlib.image import imread
from playwright.sync_api import expect, sync_playwright

TITLE = '<img src=x onerror="document.title=1"> & </title><script>alert(1)</script>'
CELL = "<b id=planted>bold</b>"


@pytest.fixture(scope="module")
def report(study, mumhors, tmp_path_factory):
    results = shutil.copytree(study, tmp_path_factory.mktemp("edited") / "results")
    claims = results / "reproduce.csv"
    claims.write_text(claims.read_text().replace("bitmap (KiB)", CELL))
    mumhors("report", results, "--title", TITLE)
    # Alone in a directory, as a colleague would get it.
    return Path(shutil.copy(results / "report.html", tmp_path_factory.mktemp("mail")))


@pytest.fixture(scope="module")
def browser():
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
    if not chromium:
        # In CI no test is left out.
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("no chromium on the PATH; set CHROMIUM to a browser")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-quic"])


@contextmanager
def opened(browser, report, **options):
    page, fetched, errors = browser.new_page(offline=True, **options), [], []
    page.on("request", lambda request: fetched.append(request.url))
    page.on("console", lambda message: errors.append(message.text))
    page.on("pageerror", errors.append)
    page.goto(report.as_uri())
    yield page
    page.close()
    assert (fetched, errors) == ([report.as_uri()], [])


@pytest.fixture
def page(browser, report):
    with opened(browser, report, permissions=["clipboard-read", "clipboard-write"]) as page:
        yield page


def stored(study, table, **columns):
    with (study / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return [row for row in rows if all(row[name] == str(columns[name]) for name in columns)]


def facts(page):
    names, values = (page.locator(f"#explorer {tag}").all_inner_texts() for tag in ("dt", "dd"))
    return dict(zip(names, values, strict=True))


def test_it_opens_with_the_answer_and_holds_every_section(page, study):
    answer = page.locator(".answer li").all_inner_texts()
    (paper,) = stored(study, "solve", t=1024, k=25)
    assert f"takes a bitmap of {paper['rt_all_signed']} rows" in answer[0]
    assert len(answer) == 6
    answer[-1], limits = answer[-1].split("\n")
    assert "Neither variant is secure against someone who can block packets." in limits
    assert all(len(line.split()) <= 35 and "_" not in line and ". " not in line for line in answer)
    assert "The least rt" in page.get_attribute(".opening img", "alt")
    assert page.locator("h2").all_inner_texts() == [
        "Explore",
        "The least safe rt",
        "Real messages",
        "Key loss",
        "Utilization",
        "Security",
        "Costs and choice",
        "Other schemes",
        "Lossy links",
        "On the chip",
        "Power cuts",
        "The paper checked",
        "Every setting",
        "How to rerun",
    ]
    widths = page.eval_on_selector_all("img", "all => all.map(image => image.naturalWidth)")
    assert len(widths) >= 12 and all(widths)
    assert page.locator("figure:has(img) figcaption").count() == len(widths)


def test_text_from_users_stays_text(page):
    assert page.title() == page.inner_text("h1") == TITLE
    assert page.get_by_text(CELL).count() == 1
    assert page.locator("#planted").count() == 0
    ours = Path(__file__).parents[2] / "reports" / "src" / "html" / "explorer.js"
    assert page.locator("script").all_text_contents() == [ours.read_text(encoding="utf-8")]


def test_no_script_runs_but_the_explorer(browser, report, tmp_path):
    planted = tmp_path / "planted.html"
    script = "<script>window.planted = true</script></body>"
    planted.write_text(report.read_text("utf-8").replace("</body>", script), "utf-8")
    page = browser.new_page(offline=True)
    page.goto(planted.as_uri())
    assert page.evaluate("window.planted") is None and page.is_visible("#explorer")
    page.close()


def test_the_explorer_shows_the_chosen_setting_by_keyboard_alone(page, study, mumhors):
    page.focus("select[name=key]")
    for key in ["Tab", "ArrowUp", "Tab", "Home", "Tab", "Home", "ArrowDown"]:
        page.keyboard.press(key)
    chosen = {name: page.input_value(f"select[name={name}]") for name in ("t", "k", "rt")}
    assert chosen == {"t": "512", "k": "16", "rt": "3"}

    (row,), shown = stored(study, "summary", **chosen), facts(page)
    flags = [word for name, value in chosen.items() for word in (f"--{name}", value)]
    (costs,) = json.loads(mumhors("costs", *flags, "--json"))
    (security,) = json.loads(mumhors("security", *flags, "--json"))
    lost = float(shown["Keys lost"].split()[0].replace(",", ""))
    assert lost == pytest.approx(float(row["keys_lost_mean"]), abs=0.5)
    assert shown["RAM"] == f"{costs['ram_bytes']:,} B"
    assert shown["Signature"] == f"{costs['signature_bytes']:,} B"
    for fact, field in [("Security", "security_bits"), ("At any backlog", "any_backlog_bits")]:
        assert shown[fact].startswith(f"{security[field]:.1f} bits as published")
    assert shown["Cycles on an ATmega2560"].startswith(f"{costs['sign_cycles']:,.0f} to sign")
    assert page.inner_text("#verdict").startswith("Too few rows")
    lossy = [row for row in stored(study, "summary", t=512, k=16) if float(row["p_loss"])]
    assert page.locator("#curve circle").count() == len(lossy)

    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("button:focus")).to_have_text("Copied")
    program, *words = page.evaluate("navigator.clipboard.readText()").split()
    (again,) = json.loads(mumhors(*words, "--json"))
    assert (program, again["keys_lost_mean"]) == ("mumhors", float(row["keys_lost_mean"]))


def test_the_explorer_offers_no_key_that_cannot_sign(page):
    keygen = page.locator("[data-command=keygen]")
    assert keygen.is_visible()
    page.select_option("select[name=t]", "4096")
    assert "cannot sign" in facts(page)["Security"] and not keygen.is_visible()


def test_without_scripts_tables_unfold_and_printing_unfolds_them_all(browser, report, study):
    with opened(browser, report, java_script_enabled=False) as page:
        assert page.locator("select:visible, button:visible").count() == 0
        # Only the comparison with other schemes is unfolded.
        assert page.locator("table:visible").count() == 1
        lives = stored(study, "summary", workload="random")
        page.get_by_text("Table: Every setting").press("Enter")
        assert page.locator("#points tbody tr:visible").count() == len(lives)
        page.emulate_media(media="print")
        heights = "all => all.map(one => one.checkVisibility() && one.offsetHeight)"
        assert all(page.eval_on_selector_all("table, img, pre", heights))


@pytest.mark.parametrize(("media", "width"), [("screen", 360), ("screen", 1400), ("print", 700)])
def test_nothing_runs_off_the_page(page, media, width):
    page.emulate_media(media=media)
    page.set_viewport_size({"width": width, "height": 800})
    page.eval_on_selector_all("details", "all => all.forEach(one => one.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    is_whole = "all => all.map(one => one.scrollWidth <= one.clientWidth)"
    assert all(page.eval_on_selector_all("select, button, code", is_whole))


def test_a_phone_shows_whole_plots_and_each_links_to_its_files(page, study):
    page.set_viewport_size({"width": 390, "height": 800})
    page.eval_on_selector_all("details", "all => all.forEach(one => one.open = true)")
    edges = page.eval_on_selector_all(
        "img", "all => all.map(one => one.getBoundingClientRect().right)"
    )
    assert max(edges) <= 390
    links = page.eval_on_selector_all(
        "figcaption a", "all => all.map(one => one.getAttribute('href'))"
    )
    assert len(links) == 2 * len(edges) and all((study / link).is_file() for link in links)


def test_the_recommended_flags_can_be_copied(page, study):
    (pick,) = stored(study, "recommend", recommended="true")
    button = page.get_by_label("Copy the flags").first
    button.press("Enter")
    expect(button).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == pick["flags"]
    expect(button).to_have_text("Copy")


def test_a_reload_keeps_the_explorers_choice(browser, report):
    page = browser.new_page(offline=True)
    page.goto(report.as_uri())
    page.select_option("select[name=rt]", "3")
    before = facts(page)
    page.click("nav a[href='#security']")
    page.reload()
    assert page.input_value("select[name=rt]") == "3" and facts(page) == before
    colleagues = browser.new_page(offline=True)
    colleagues.goto(page.url)
    assert facts(colleagues) == before
    page.close()
    colleagues.close()


@pytest.mark.parametrize(("width", "has_script"), [(500, True), (500, False), (1200, True)])
def test_a_print_has_each_plots_title_once_and_whole_numbers(browser, report, width, has_script):
    window = {"viewport": {"width": width, "height": 800}, "java_script_enabled": has_script}
    with opened(browser, report, **window) as page:
        printed = page.pdf()
    text = subprocess.run(["pdftotext", "-", "-"], input=printed, capture_output=True).stdout
    assert " ".join(text.decode().split()).count("Key utilization against rt") == 1
    raw = subprocess.run(["pdftotext", "-layout", "-", "-"], input=printed, capture_output=True)
    assert re.search(rb"\de-\d", raw.stdout) and not re.search(rb"\de-\s", raw.stdout)


def test_each_table_fits_a_wide_screen_keeps_its_header_and_links_to_its_file(page, study):
    page.set_viewport_size({"width": 1920, "height": 500})
    page.eval_on_selector_all("details", "all => all.forEach(one => one.open = true)")
    overflows = "all => all.map(one => one.scrollWidth - one.clientWidth)"
    assert set(page.eval_on_selector_all(".scroll", overflows)) == {0}
    gaps = """all => all.map(one => {
        one.scrollTop = 300;
        return one.querySelector("th").getBoundingClientRect().y - one.getBoundingClientRect().y;
    })"""
    assert min(page.eval_on_selector_all(".scroll", gaps)) > -2
    for fold in page.locator("details:has(.scroll)", has_text="Table:").all():
        links = [link.get_attribute("href") for link in fold.locator(".files a").all()]
        assert links and all((study / link).is_file() for link in links), fold.inner_text()[:50]


def test_the_header_of_every_setting_stays_in_sight(page):
    page.get_by_text("Table: Every setting").press("Enter")
    page.eval_on_selector(".tall", "one => one.scrollTop = 600")
    frame, header = (page.locator(it).first.bounding_box() for it in (".tall", "#points th"))
    assert page.eval_on_selector(".tall", "one => one.scrollTop") == 600
    assert header["y"] == pytest.approx(frame["y"], abs=2)


def test_every_setting_fits_a_laptops_screen(page):
    page.set_viewport_size({"width": 1280, "height": 800})
    page.get_by_text("Table: Every setting").press("Enter")
    assert page.eval_on_selector(".tall", "one => one.scrollWidth - one.clientWidth") == 0


def test_whatever_scrolls_can_be_scrolled_by_keyboard(page):
    page.set_viewport_size({"width": 390, "height": 800})
    page.eval_on_selector_all("details", "all => all.forEach(one => one.open = true)")
    scrolls = """one => one.scrollWidth > one.clientWidth
        && ["auto", "scroll"].includes(getComputedStyle(one).overflowX)"""
    # Chromium lets Tab reach any such element, but Safari only one that has a tabindex.
    tab_stops = f"all => all.filter({scrolls}).map(one => one.getAttribute('tabindex'))"
    assert set(page.eval_on_selector_all("body *", tab_stops)) == {"0"}
    page.get_by_text("Table: Every setting").focus()
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    expect(page.locator(".tall")).not_to_have_js_property("scrollLeft", 0)


def test_the_explorers_axes_show_under_automatic_dark_mode(page):
    session = page.context.new_cdp_session(page)
    session.send("Emulation.setAutoDarkModeOverride", {"enabled": True})
    page.locator("#curve").scroll_into_view_if_needed()

    def contrast_by_row(box):
        picture = imread(io.BytesIO(page.screenshot(clip=box)))
        return np.ptp(picture[:, :, :3].mean(axis=2), axis=1)

    axes = page.locator("#curve .axis").bounding_box()
    assert np.median(contrast_by_row(axes | {"x": axes["x"] - 2, "width": 8})) > 0.35
    assert contrast_by_row(page.locator("#curve .end").first.bounding_box()).max() > 0.5
