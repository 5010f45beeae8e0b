"""What only one part, or one family of parts, has on its full driver."""
