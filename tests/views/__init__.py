"""Strips, canvases and digits."""
