"""The shape of the board package."""

import ast
import graphlib
import sys

import pytest
from rigs import ALL, PAGED, SCALED, Rig

from tools.interpreter import ROOT

PACKAGE = ROOT / "adafruit_is31fl_multi"


def module_at(path):
    candidates = path.with_suffix(".py"), path.with_suffix(".pyi"), path / "__init__.py"
    return next((each for each in candidates if each.exists()), None)


def imports_of(path):
    """Return what a file imports: late too, but not what it imports for type checkers alone."""
    found = set()

    def visit(node):
        if isinstance(node, ast.If) and getattr(node.test, "id", "") == "TYPE_CHECKING":
            children = node.orelse
        else:
            children = ast.iter_child_nodes(node)
        if isinstance(node, ast.ImportFrom) and node.level:
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            found.update(module_at(base / name.name) or module_at(base) for name in node.names)
        for child in children:
            visit(child)

    visit(ast.parse(path.read_text()))
    return found


def test_no_modules_import_each_other_in_a_circle():
    graph = {path: imports_of(path) for path in PACKAGE.rglob("*.py")}
    assert None not in set().union(*graph.values())
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph)


def depth_of(work):
    """Return how many calls deep some work goes, up to and including I2CDevice's method."""
    depth = deepest = 0

    def count(frame, event, _):
        nonlocal depth, deepest
        if frame.f_globals.get("__name__", "").startswith("adafruit_"):
            depth += {"call": 1, "return": -1}.get(event, 0)
            deepest = max(deepest, depth)

    sys.setprofile(count)
    try:
        work()
    finally:
        sys.setprofile(None)
    return deepest


@pytest.mark.parametrize("part", ALL)
def test_a_basic_driver_s_calls_are_shallow(part):
    """A SAMD21 has stack for about four more."""
    rig = Rig(part, tier="basic")
    paged = 2 * (part in PAGED + SCALED or part == "3731")
    assert depth_of(lambda: rig.driver(rig.bus)) <= 6 + paged + (part == "3716")
    assert depth_of(lambda: rig.chip.__setitem__(0, 1)) <= 5 + paged // 2
    assert depth_of(lambda: setattr(rig.chip, "enabled", True)) <= 5 + paged
