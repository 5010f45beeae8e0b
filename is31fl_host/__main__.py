"""``python -m is31fl_host`` is the ``is31fl`` command."""

import sys

from ._cli import main

sys.exit(main())
