"""What a script finds in place of a board under ``is31fl run``: modules, buses and files."""
