"""The drivers beside their peers. Run ``python3 run.py bench``."""
