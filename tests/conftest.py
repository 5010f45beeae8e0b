import os

import pytest
from fake_linux import DevI2C
from rigs import Rig, patched_sleep

from adafruit_is31fl_multi._core import pins
from adafruit_is31fl_multi.canvas import Canvas
from is31fl_host.pytest_plugin import simulated_bus  # noqa: F401  (For runs without an install.)
from is31fl_host.sim import clock
from tools import interpreter
from tools.interpreter import BOARD_LIBRARIES, Board, find

pytest.register_assert_rewrite("datasheets")
SLOW = ("bytecodes", "costs", "install", "micropython", "run_", "state_machine", "types")


def pytest_addoption(parser):
    parser.addoption("--firmware", help="a Pico's UF2, to run the tests in tests/firmware on it")
    parser.addoption("--mpy-cross", help="the compiler that belongs to a CircuitPython firmware")


def pytest_ignore_collect(collection_path, config):
    if collection_path.name == "firmware" and not config.getoption("firmware"):
        return True
    return None


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Mark up to four cases of each test as quick, spread over its parameters."""
    cases = {}
    for item in items:
        is_slow = any(word in item.path.stem for word in SLOW)
        if not is_slow and item.path.parent.name != "firmware":
            cases.setdefault((item.path, item.originalname), []).append(item)
    for found in cases.values():
        for item in found[:: -(-len(found) // 4)]:
            item.add_marker("quick")


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport():
    report = (yield).get_result()
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"In CI a skip is a failure: {report.longrepr[-1]}"


@pytest.fixture(autouse=True)
def no_old_pins():
    """Each new pin is compared with all those in use, and tests leave thousands."""
    pins._chips_on.clear()


@pytest.fixture
def no_waiting(monkeypatch):
    """Real time passes only in time.sleep(), at once: a driver that does not wait is found out."""
    now = [0.0]
    monkeypatch.setattr(clock, "_wall", lambda: now[0])
    with patched_sleep(lambda seconds: now.__setitem__(0, now[0] + seconds)):
        yield


@pytest.fixture(scope="session")
def need():
    def check(command):
        if command == "micropython" and interpreter.micropython() is None:
            pytest.skip("no MicroPython: 'run.py test' needs a wheel for this Python, or npm")
        if command == "mpy-cross" and find(command) is None:
            pytest.skip("no mpy-cross: 'run.py test' needs a wheel for this computer")

    return check


@pytest.fixture(scope="session")
def micropython(need, tmp_path_factory):
    need("micropython")
    folder = tmp_path_factory.mktemp("board")
    return Board(folder, *BOARD_LIBRARIES, "is31fl_host", "benchmarks")


@pytest.fixture
def drawing():
    """An IS31FL3736A with a canvas."""
    rig = Rig("3736A")
    rig.canvas = Canvas(rig.chip)
    return rig


@pytest.fixture
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def hardware(simulated_bus, monkeypatch):  # noqa: F811
    DevI2C(monkeypatch, simulated_bus)
    return simulated_bus
