"""The ready-made boards."""
