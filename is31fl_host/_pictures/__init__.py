"""Pictures and recordings of panels. They need Pillow."""

try:
    import PIL.Image  # noqa: F401
except ImportError as error:
    raise ImportError("Pictures need Pillow: pip install pillow") from error
