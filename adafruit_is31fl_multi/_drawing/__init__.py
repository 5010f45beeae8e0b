"""What the views are built from: groups of chips, colours, text and pictures."""
