"""The fixtures that every folder shares."""

import decimal
import os
import random
import re
import tempfile
from pathlib import Path

import pytest

from oracle.formats import ORDER
from oracle.harness import unjudged
from ports.unrun import reason_to_skip
from toolchain import LINKS, SEED, TESTS, once, run, write

# pytest imports the folder `decimal` as a package, in place of Python's module unless that looks like a package too.
decimal.__path__ = []


def pytest_configure(config):
    """The workers inherit the folder in which `once` builds."""
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="decrt-")
        config.add_cleanup(folder.cleanup)
        os.environ["ONCE_FOLDER"] = folder.name


def pytest_runtest_setup(item):
    if reason := reason_to_skip(item.nodeid):
        pytest.skip(reason)


def pytest_sessionfinish(session):
    """A run of all the tests fails if some function had no judge in any worker."""
    config = session.config
    is_whole = TESTS in [Path(path).resolve() for path in config.args]
    is_whole &= not (config.option.keyword or config.option.collectonly or hasattr(config, "workerinput"))
    # Only the shared library shows what a test program calls.
    is_whole &= "shared" in LINKS
    if is_whole and session.exitstatus == pytest.ExitCode.OK and (names := unjudged()):
        print("\nNo test calls", *names)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def seeded(request):
    """A test draws the same numbers whichever worker runs it, and whatever ran before."""
    random.seed(request.node.name + SEED)


@pytest.fixture(params=LINKS)
def link(request):
    """Runs a test once for each way to link. `toolchain.libraries(link)` gives the flags."""
    return request.param


@once
def compiled_locales():
    for name in ["de_DE", "en_IN", "ps_AF", "fa_IR", "el_CY"]:
        # The order of letters takes longest to compile, and no test sorts.
        text = Path("/usr/share/i18n/locales", name).read_text()
        source = write(re.sub(r"(?ms)(?<=^LC_COLLATE$).*(?=^END LC_COLLATE)", '\ncopy "C"\n', text), name)
        run("localedef", f"--{ORDER}-endian", "-i", source, "-f", "UTF-8", f"./{name}.UTF-8")
    return Path.cwd()


@pytest.fixture
def locales(monkeypatch):
    """Locales with a decimal comma, uneven groups, a point of two bytes, their own digits, and no groups."""
    monkeypatch.setenv("LOCPATH", str(compiled_locales()))
