"""Finding the browser, and asking axe about a page."""

import shutil
from importlib.util import find_spec
from pathlib import Path

from tests.support import need


def chromium():
    found = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    return need(found, "install Chromium to test the page, for example with `apt-get install chromium`")


def violations(page):
    """What axe finds wrong: by its usual rules, and by the one on labels, which it leaves off unless asked."""
    package = need(find_spec("axe_playwright_python"), "install axe-playwright-python to test accessibility")
    if not page.evaluate("'axe' in window"):
        page.evaluate((Path(package.origin).parent / "axe.min.js").read_text("utf-8"))
    options = {"rules": {"label-content-name-mismatch": {"enabled": True}}, "resultTypes": ["violations"]}
    found = page.evaluate("async (options) => (await axe.run(options)).violations", options)
    return [(rule["id"], node["html"]) for rule in found for node in rule["nodes"]]
