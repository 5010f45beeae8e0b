"""How simulated LEDs look to the eye, for the terminal and for pictures."""

from .panels import Color, Colors, Dot, Panel, blend, flow, snapshot

__all__ = ["Color", "Colors", "Dot", "Panel", "blend", "flow", "snapshot"]
