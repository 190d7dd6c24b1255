import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import Error, sync_playwright


@pytest.fixture(scope="module")
def browser():
    installed = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=installed)
        except Error as error:
            (pytest.fail if os.environ.get("SHIPMDO_NEED_BROWSER") else pytest.skip)(
                f"No Chromium: {error.message:.200}"
            )
        yield chromium
        chromium.close()


@pytest.fixture
def opened(browser):
    """Opens a folder's report. The test fails if the page logs an error, opens a dialog, or asks for anything."""
    context, faults = browser.new_context(offline=True), []

    def open_report(folder, width=1280):
        page, address = context.new_page(), Path(folder, "report.html").resolve().as_uri()
        page.set_viewport_size({"width": width, "height": 800})
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error.message))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda ask: ask.url.startswith((address, "data:", "blob:")) or faults.append(ask.url))
        page.goto(address)
        page.wait_for_selector("body[data-ready]", timeout=90_000)
        assert faults == []
        return page

    yield open_report
    context.close()
    assert faults == []
