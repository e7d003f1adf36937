import pytest

from mbt_planner.long_paths import extended


@pytest.mark.parametrize(
    ("plain", "expected"),
    [
        (r"C:\계획\a.xlsx", r"\\?\C:\계획\a.xlsx"),
        (r"\\server\share\a.xlsx", r"\\?\UNC\server\share\a.xlsx"),
        (r"\\?\C:\a.xlsx", r"\\?\C:\a.xlsx"),
    ],
)
def test_the_extended_form(plain, expected):
    assert extended(plain) == expected
