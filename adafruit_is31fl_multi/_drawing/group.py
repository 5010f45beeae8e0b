"""The name under which ``is31fl_host._cli`` imports ``View``. No board loads this."""

from .view import View

Group = View
