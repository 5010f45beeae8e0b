"""The simulator, the pictures and the commands."""
