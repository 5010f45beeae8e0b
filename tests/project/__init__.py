"""The project as a whole: its manual, its packaging, its costs and its shape."""
