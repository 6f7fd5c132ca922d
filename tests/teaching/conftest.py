"""A real browser for the pages. Any console message or network request fails a test."""

import pytest
from playwright.sync_api import sync_playwright

from bijection import explore
from tests.teaching.browser import chromium


def pytest_itemcollected(item):
    """Each test that opens a page is slow."""
    if "browser" in item.fixturenames:
        item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="module")
def browser():
    path = chromium()
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def open_page(browser):
    pages = []
    trouble = []

    def open_page(file, address="", width=1280, height=800, reduced_motion="reduce", **options):
        page = browser.new_page(viewport={"width": width, "height": height}, reduced_motion=reduced_motion, **options)
        page.set_default_timeout(60_000)  # milliseconds; it only stops a test that hangs
        pages.append(page)
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(error))
        page.on("dialog", lambda dialog: trouble.append(dialog))
        page.on("request", lambda request: request.url.startswith(file.as_uri()) or trouble.append(request.url))
        page.goto(f"{file.as_uri()}#{address}")
        return page

    yield open_page
    for page in pages:
        page.close()
    assert trouble == []


@pytest.fixture
def lesson(open_page, tmp_path):
    """Opens the lesson at a chapter and step."""
    file = tmp_path / "lesson.html"
    explore(None, file)

    def lesson(chapter=1, step=1, more="", **options):
        return open_page(file, f"lesson={chapter}&step={step}{more}", **options)

    return lesson
