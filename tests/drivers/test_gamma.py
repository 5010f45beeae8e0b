"""The gamma tables."""

import pytest

from adafruit_is31fl_multi import gamma


def test_gamma_steps_are_the_datasheets():
    assert list(gamma.STEPS_32) == [
        *[0, 1, 2, 4, 6, 10, 13, 18, 22, 28, 33, 39, 46, 53, 61, 69],
        *[78, 86, 96, 106, 116, 126, 138, 149, 161, 173, 186, 199, 212, 226, 240, 255],
    ]
    assert list(gamma.STEPS_64) == [
        *[0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22],
        *[24, 26, 29, 32, 35, 38, 41, 44, 47, 50, 53, 57, 61, 65, 69, 73],
        *[77, 81, 85, 89, 94, 99, 104, 109, 114, 119, 124, 129, 134, 140, 146, 152],
        *[158, 164, 170, 176, 182, 188, 195, 202, 209, 216, 223, 230, 237, 244, 251, 255],
    ]


def test_gamma_tables():
    assert gamma.table(1) == gamma.table_from_steps([0, 255]) == bytes(range(256))
    assert [gamma.table(2)[level] for level in (0, 51, 128, 255)] == [0, 10, 64, 255]
    joined = gamma.table_from_steps(gamma.STEPS_64)
    assert [joined[level] for level in (0, 85, 170, 255)] == [0, 38, 124, 255]
    assert list(joined) == sorted(joined)


@pytest.mark.parametrize("steps", [[0], [0, 256], 5])
def test_bad_gamma_steps(steps):
    with pytest.raises((ValueError, TypeError), match="steps"):
        gamma.table_from_steps(steps)
