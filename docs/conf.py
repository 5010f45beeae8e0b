"""Sphinx settings."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from adafruit_is31fl_multi import __version__

project = "adafruit_is31fl_multi"
release = __version__
extensions = ["sphinx.ext.autodoc", "tools.api_links"]
default_role = "member"  # On a chip's page, `enabled` links to that member in the API.
exclude_patterns = ["_build"]
autodoc_member_order = "bysource"
autodoc_default_options = {"special-members": "__getitem__, __setitem__, __len__"}
autodoc_typehints = "none"
add_module_names = False
html_show_copyright = False
autodoc_preserve_defaults = True  # Addresses stay in hex.
python_maximum_signature_line_length = 80
toc_object_entries = False
html_theme_options = {"page_width": "1240px", "sidebar_width": "240px", "body_max_width": "none"}
html_static_path = ["_static"]
