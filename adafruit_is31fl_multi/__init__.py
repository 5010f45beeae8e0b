"""Drivers for the IS31FL3218, IS31FL3196, IS31FL3716 and IS31FL3736A. Import a chip's module."""

__version__ = "0.1.0"
__repo__ = ""  # The project has no public address.
