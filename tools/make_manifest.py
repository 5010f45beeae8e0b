"""Writes package.json, the list of files that mip installs: ``python3 -m tools.make_manifest``."""

import json

from adafruit_is31fl_multi import __version__
from tools.interpreter import ROOT

if __name__ == "__main__":
    paths = (ROOT / "adafruit_is31fl_multi").rglob("*.py")
    names = sorted(path.relative_to(ROOT).as_posix() for path in paths)
    urls = ",\n".join(f"    {json.dumps([name, name])}" for name in names)
    text = f'{{\n  "urls": [\n{urls}\n  ],\n  "version": "{__version__}"\n}}\n'
    (ROOT / "package.json").write_text(text)
