"""The check of a value against a list of choices."""

from ._fields import checked

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def code_of(name: str, value: "Any", values: "Any") -> int:
    """Return the place of ``value`` in ``values``, or raise with the values allowed."""
    if isinstance(values, range):
        return checked(name, value, values[0], values[-1]) - values[0]
    for code, choice in enumerate(values):
        if choice == value and choice is not ...:
            return code
    allowed = ", ".join(repr(choice) for choice in values if choice is not ...)
    raise ValueError("%s must be one of %s, not %r" % (name, allowed, value))
