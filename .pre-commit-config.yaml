# The checks are CI's, from the project's own virtual environment, so no version stands twice.
repos:
  - repo: local
    hooks:
      - id: lint
        name: ruff and mypy
        entry: python3 run.py lint
        language: system
        types: [python]
        pass_filenames: false
