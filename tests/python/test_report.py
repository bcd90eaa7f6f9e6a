"""The study of scripts/run, and its report in headless Chromium. MUMHORS names the binary."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).parents[2]
TITLE = '<img src=x onerror="document.title=1"> & </title><script>alert(1)</script>'
CELL = "<b id=planted>bold</b>"


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    work = tmp_path_factory.mktemp("study")
    subprocess.run([ROOT / "scripts" / "run"], cwd=work, check=True)
    claims = work / "results" / "reproduce.csv"
    claims.write_text(claims.read_text().replace("bitmap (KiB)", CELL))
    rebuild = [ROOT / "scripts" / "run", "report", "results", "--title", TITLE]
    subprocess.run(rebuild, cwd=work, check=True)
    # Alone in a directory, as a colleague would get it.
    return Path(shutil.copy(work / "results" / "report.html", tmp_path_factory.mktemp("mail")))


@pytest.fixture
def page(report):
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
    if not chromium:
        pytest.skip("no chromium on the PATH; set CHROMIUM to a browser")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-quic"])
        page, fetched, errors = browser.new_page(offline=True), [], []
        page.on("request", lambda request: fetched.append(request.url))
        page.on("console", lambda message: errors.append(message.text))
        page.goto(report.as_uri())
        yield page
        assert (fetched, errors) == ([report.as_uri()], [])


def test_it_opens_with_the_answer_and_holds_every_section(page):
    assert "rt = 11 is the smallest with every message" in page.inner_text(".answer li")
    assert page.locator("h2").all_inner_texts() == [
        "Key loss",
        "The least safe rt",
        "Utilization",
        "Security",
        "Costs and choice",
        "Lossy links",
        "ATmega2560",
        "The paper checked",
        "How to rerun",
    ]
    widths = page.eval_on_selector_all("img", "all => all.map(image => image.naturalWidth)")
    assert len(widths) >= 12 and all(widths)


def test_text_from_users_stays_text(page):
    assert page.title() == page.inner_text("h1") == TITLE
    assert page.get_by_text(CELL).count() == 1
    assert page.locator("script, #planted").count() == 0


@pytest.mark.parametrize(("media", "width"), [("screen", 360), ("screen", 1400), ("print", 700)])
def test_nothing_runs_off_the_page(page, media, width):
    page.emulate_media(media=media)
    page.set_viewport_size({"width": width, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") <= width
