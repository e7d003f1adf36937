"""Finds the system libraries that Qt lacks on Linux, before Qt aborts with a message nobody can act on.

It uses the standard library only: the installer runs it too.
"""

import os
import sys
from ctypes import CDLL

_ALWAYS = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libxkbcommon.so.0": "libxkbcommon0",
}
_FOR_X11 = {
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
}


def missing_libraries(*, for_x11: bool) -> dict[str, str]:
    """Each missing library, with the Debian or Ubuntu package that holds it."""
    if not sys.platform.startswith("linux"):
        return {}
    wanted = _ALWAYS | (_FOR_X11 if for_x11 else {})
    return {library: package for library, package in wanted.items() if not _loads(library)}


def describe_missing(missing: dict[str, str]) -> str:
    from mbt_planner.language import tr  # late, since the installer runs this file outside the package

    return tr(
        "Qt needs system libraries that are missing: {libraries}.\n"
        "On Debian or Ubuntu, install them with: sudo apt-get install {packages}"
    ).format(libraries=", ".join(missing), packages=" ".join(missing.values()))


def why_no_window() -> str | None:
    """What stops a window from opening, with the remedy, or None."""
    from mbt_planner.language import tr

    platform = os.environ.get("QT_QPA_PLATFORM", "")
    uses_x11 = platform.startswith("xcb") or not (platform or os.environ.get("WAYLAND_DISPLAY"))
    if missing := missing_libraries(for_x11=uses_x11):
        return describe_missing(missing)
    if sys.platform.startswith("linux") and uses_x11 and not os.environ.get("DISPLAY"):
        return tr("There is no screen for the window: DISPLAY is not set. The plan command needs none.")
    return None


def _loads(library: str) -> bool:
    try:
        CDLL(library)
    except OSError:
        return False
    return True
