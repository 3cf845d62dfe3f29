"""Finds a Chromium for the browser tests. Run as a script, it installs one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
MAC_APPS = (
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
QUIET_FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)
PACKAGE_COMMANDS = {
    "apt-get": [["update", "-qq"], ["install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-liberation"]],
    "dnf": [["install", "-y", "chromium"]],
    "apk": [["add", "chromium"]],
}


def launch(playwright):
    """The Chromium that CHROMIUM names, or the system's, or else Playwright's own."""
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, (*NAMES, *MAC_APPS))), None)
    return playwright.chromium.launch(executable_path=path, args=list(QUIET_FLAGS))


def starts():
    from playwright.sync_api import Error, sync_playwright

    try:
        with sync_playwright() as playwright:
            launch(playwright).close()
    except Error:
        return False
    return True


def install_playwrights():
    command = [sys.executable, "-m", "playwright", "install", "--only-shell", "chromium"]
    try:
        subprocess.run(command, capture_output=True, timeout=300)
    except subprocess.TimeoutExpired:
        print("Playwright's download timed out.")


def install_package():
    manager = next(filter(shutil.which, PACKAGE_COMMANDS), None)
    as_root = ["sudo"] if manager and os.geteuid() != 0 and shutil.which("sudo") else []
    for words in PACKAGE_COMMANDS.get(manager, ()):
        subprocess.run([*as_root, "env", "DEBIAN_FRONTEND=noninteractive", manager, *words])


def main():
    for what, install in (("Playwright's own", install_playwrights), ("the system's package", install_package)):
        if starts():
            return
        print(f"No Chromium starts here. Trying {what}.", flush=True)
        install()
    if not starts():
        sys.exit(f"{Path(__file__).name}: Chromium could not be installed. Install it, or set CHROMIUM to its path.")


if __name__ == "__main__":
    main()
