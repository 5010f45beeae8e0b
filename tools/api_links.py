"""A Sphinx extension that links the chips' pages to the API, and names a full driver's base."""

from __future__ import annotations

import re

from docutils import nodes
from sphinx.addnodes import pending_xref
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxRole

PACKAGE = "adafruit_is31fl_multi"
# The class of what a driver's group() and mode() return.
_RETURNED = {
    "group": f"{PACKAGE}.basic._is31fl3196_breathing.Group",
    "mode": f"{PACKAGE}.basic._paged_breathing.Mode",
}


def full_name(member: str, module: str) -> str:
    """Return the API's name for a member of the driver in a module, as a chip's page writes it.

    That is like ``reset()``, ``buffer[i]``, ``mode(n).rise`` or ``IS31FL3236A.pwm_frequency``.
    """
    owner, _, name = re.sub(r"\(n?\)|\[i\]", "", member).rpartition(".")
    if owner in _RETURNED:
        return f"{_RETURNED[owner]}.{name}"
    driver = owner or module.rpartition(".")[2].upper()
    return f"{module}.{driver}.{name}"


class Member(SphinxRole):
    """Links to a member of the driver that the page is named after, or of its ``currentmodule``."""

    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        module = self.env.ref_context.get("py:module", f"{PACKAGE}.{self.env.docname}")
        link = pending_xref(
            self.rawtext,
            nodes.literal(text=self.text, classes=["xref"]),
            refdomain="py",
            reftype="obj",
            reftarget=full_name(self.text, module),
            refwarn=True,
        )
        self.set_source_info(link)
        return [link], []


def name_bases(app: Sphinx, name: str, cls: type, options: object, bases: list[type | str]) -> None:
    """Show only public bases, and tell a basic driver from the full one of the same name."""
    bases[:] = [_link_to(base) for base in cls.__bases__ if base.__name__.startswith("IS31FL")]


def _link_to(driver: type) -> str:
    prefix = "basic." if ".basic." in driver.__module__ else ""
    return f":class:`{prefix}{driver.__name__} <{driver.__module__}.{driver.__name__}>`"


def setup(app: Sphinx) -> None:
    app.add_role("member", Member())
    app.connect("autodoc-process-bases", name_bases)
