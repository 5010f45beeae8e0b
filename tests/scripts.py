"""Runs programs that were written for a board, on the simulator, without waiting."""

import time
from contextlib import contextmanager, suppress

from rigs import patched_sleep

from is31fl_host._cli.options import parse
from is31fl_host._cli.workbench import Workbench


class Enough(BaseException):
    pass


@contextmanager
def workbench(*options):
    """Yields the bench, and a list that gains whether any LED is lit at each sleep and at the end.
    A program that is still running after 150 sleeps is stopped."""
    bench = Workbench(parse(["run", "unused", *options]))
    light, real_sleep = [], time.sleep

    def look():
        light.append(any(any(model.levels) for model in bench.target.models))

    def sleep(seconds):
        look()
        if len(light) > 150:
            raise Enough
        bench.target.bus.clock.advance(seconds)
        real_sleep(0.002)  # For programs that follow time.monotonic().

    with bench.installed(), patched_sleep(sleep):
        with suppress(Enough):
            yield bench, light
        look()
