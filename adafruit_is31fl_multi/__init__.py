"""Drivers for Lumissil's IS31FL I2C LED chips. Import a chip's module."""

__version__ = "0.3.0"
__repo__ = ""  # The project has no public address.
