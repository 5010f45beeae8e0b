"""The basic and full drivers, on the simulator."""
