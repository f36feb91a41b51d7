"""Set up if need be, and run all the tests, in a browser too. The arguments are pytest's.

With --other-browsers, run the short suite for Firefox and WebKit instead.
"""

import os
import shutil
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from scripts.environment import ROOT, ready_python, run

# Debian's packages, each with the programs of which one will do.
# The playground's runtime comes through npm.
_FOR_OTHER_BROWSERS = {
    "firefox-esr": ["firefox-esr", "firefox"],
    "webkit2gtk-driver": ["WebKitWebDriver"],
    "xvfb": ["Xvfb"],
    "npm": ["npm"],
}


def install_from_debian(*packages: str) -> bool:
    """Whether they were installed, which takes root and apt."""
    if not (hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get")):
        return False
    os.environ["DEBIAN_FRONTEND"] = "noninteractive"
    apt = ["apt-get", "-qq", "-o", "Acquire::Retries=3"]
    run(*apt, "update")
    return not run(*apt, "install", "--no-install-recommends", "fonts-dejavu-core", *packages)


def ensure_chromium(python: Path) -> None:
    # Only once Python is known to be new enough.
    from gallai.exports.browser import installed_chromium

    if installed_chromium():
        return
    print("The browser tests need Chromium. Installing it.", flush=True)
    # Debian's package brings the system libraries that Playwright's download lacks.
    if not install_from_debian("chromium-headless-shell"):
        install_from_debian("chromium")
    if not installed_chromium() and run(python, "-m", "playwright", "install", "chromium"):
        sys.exit("No Chromium could be installed. Put one on PATH, or name it in GALLAI_CHROMIUM.")


def missing_for_other_browsers() -> list[str]:
    return [
        name for name, any_of in _FOR_OTHER_BROWSERS.items() if not any(map(shutil.which, any_of))
    ]


def ensure_other_browsers() -> None:
    if missing := missing_for_other_browsers():
        install_from_debian(*missing)
    if missing := missing_for_other_browsers():
        sys.exit(
            "The suite for Firefox and WebKit needs programs that are missing. "
            f"On Debian: sudo apt-get install {' '.join(missing)}"
        )


if __name__ == "__main__":
    python, arguments = ready_python(for_tests=True), sys.argv[1:]
    if "--other-browsers" in arguments:
        ensure_other_browsers()
        arguments[arguments.index("--other-browsers")] = "tests/other_browsers"
    else:
        ensure_chromium(python)
        # One more than the cores, since a test often waits for a server or a time limit.
        workers = str(min((os.cpu_count() or 1) + 1, 4))
        # Left alone, xdist ends with the files that have the fewest tests, which are the longest.
        arguments[:0] = ["-n", workers, "--dist", "loadfile", "--no-loadscope-reorder"]
    sys.exit(run(python, "-m", "pytest", "-q", *arguments, folder=ROOT))
