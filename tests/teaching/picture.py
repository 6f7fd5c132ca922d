"""Make docs/images/lesson.png. Run `python -m tests.teaching.picture` from the root of the checkout."""

from playwright.sync_api import sync_playwright

from bijection import explore
from tests.teaching.browser import chromium

if __name__ == "__main__":
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium())
        page = browser.new_page(viewport={"width": 1240, "height": 700})
        page.set_content(explore())
        page.click("#chapter-3")
        page.dispatch_event("#piece-0", "click")
        page.mouse.move(0, 0)
        page.screenshot(path="docs/images/lesson.png", clip={"x": 0, "y": 0, "width": 1240, "height": 675})
