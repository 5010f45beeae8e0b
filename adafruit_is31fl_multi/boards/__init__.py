"""Boards with an IS31FL3218, whose LEDs have names. Import the module of one board."""
