"""Putting the library on a board's drive."""

OURS = "adafruit_is31fl_multi"
NEEDED = ("adafruit_bus_device", "adafruit_register")


class InstallError(Exception):
    """Something that the user can mend. Its message is one line that says how."""
