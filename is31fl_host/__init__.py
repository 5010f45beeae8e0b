"""For computers, never for boards: the simulator, its pictures, and the ``is31fl`` command."""
