import os
import shutil
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import sync_playwright

CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
QUIET_FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)


def find_chromium():
    """None leaves Playwright to use its own."""
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=find_chromium(), args=list(QUIET_FLAGS))
        yield chromium
        chromium.close()


@pytest.fixture
def new_page(browser):
    """Opens a page with an empty cache, given Playwright's context options (`viewport`, `color_scheme`...).

    The test fails on an uncaught error in the page, or a request from it or its workers to another host.
    """
    faults = []

    def check_host(request):
        address = urlsplit(request.url)
        if address.scheme not in ("about", "blob", "data") and address.hostname not in ("127.0.0.1", "localhost"):
            faults.append(f"Request to another host: {request.url}")

    with ExitStack() as contexts:

        def open_page(**options):
            context = contexts.enter_context(browser.new_context(**options))
            # Listening, unlike routing, leaves the browser's cache on.
            context.on("request", check_host)
            context.on("weberror", lambda error: faults.append(f"Uncaught error: {error.error.stack or error.error}"))
            return context.new_page()

        yield open_page
    assert not faults, "\n".join(faults)


@pytest.fixture
def page(new_page):
    return new_page()
