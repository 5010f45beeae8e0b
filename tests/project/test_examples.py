import runpy

import pytest
from rigs import MODULES
from scripts import workbench

from tools.interpreter import ROOT

EXAMPLES = sorted((ROOT / "examples").glob("*.py"))
PRINTS = {"is31fl3736a_breathing": "has finished", "is31fl3736a_faults": "0 faults"}


def test_each_chip_has_a_simpletest():
    assert {f"{module}_simpletest" for module in MODULES.values()} <= {
        path.stem for path in EXAMPLES
    }


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_example_gives_light(path, capsys):
    with workbench() as (bench, light):
        runpy.run_path(str(path), run_name="__main__")
    assert any(light)
    assert [model.warnings for model in bench.target.models if model.warnings] == []
    assert PRINTS.get(path.stem, "") in capsys.readouterr().out
