"""Limits of CircuitPython that MicroPython does not share. They are checked in the source, so
that they hold with no firmware at hand."""

import ast

from tools.interpreter import ROOT

NODES = [
    node
    for path in (ROOT / "adafruit_is31fl_multi").rglob("*.py")
    for node in ast.walk(ast.parse(path.read_text()))
]


def test_no_constant_needs_more_than_31_bits():
    numbers = [n.value for n in NODES if isinstance(n, ast.Constant) and type(n.value) is int]
    assert 0xFFFF < max(numbers) < 2**30


def test_no_assignment_builds_a_tuple_only_to_unpack_it():
    """CircuitPython spares the tuple for two names, but allocates it for three."""
    sizes = [
        len(node.value.elts)
        for node in NODES
        if isinstance(node, ast.Assign)
        and isinstance(node.value, ast.Tuple)
        and isinstance(node.targets[0], ast.Tuple)
    ]
    assert max(sizes) == 2
