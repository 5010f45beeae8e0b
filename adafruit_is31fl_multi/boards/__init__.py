"""Ready-made boards: each is its chip's driver, and knows its wiring. Import one board's module."""
