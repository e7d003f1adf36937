"""Sees and works another program's windows, through Windows' own functions."""

import ctypes
from collections.abc import Callable
from ctypes import wintypes
from dataclasses import dataclass

F1, F12 = 0x70, 0x7B
_SET_TEXT, _CLOSE, _KEY_DOWN, _KEY_UP, _COMMAND = 0x0C, 0x10, 0x100, 0x101, 0x111
_OK_BUTTON, _PER_MONITOR_AWARE = 1, 2
_DIALOG = "#32770"
_user = ctypes.CDLL("user32")
_user.GetWindowDpiAwarenessContext.restype = wintypes.HANDLE
_Visitor = ctypes.CFUNCTYPE(wintypes.BOOL, wintypes.HWND, wintypes.LPARAM)


@dataclass(frozen=True)
class Window:
    handle: int

    @property
    def title(self) -> str:
        return self._text(_user.GetWindowTextW)

    @property
    def is_native_dialog(self) -> bool:
        return self._text(_user.GetClassNameW) == _DIALOG

    @property
    def scales_per_monitor(self) -> bool:
        context = wintypes.HANDLE(_user.GetWindowDpiAwarenessContext(self.handle))
        return bool(_user.GetAwarenessFromDpiAwarenessContext(context) == _PER_MONITOR_AWARE)

    def press(self, key: int) -> None:
        _user.SetForegroundWindow(self.handle)
        scan_code = _user.MapVirtualKeyW(key, 0) << 16
        _user.PostMessageW(self.handle, _KEY_DOWN, key, scan_code | 1)
        _user.PostMessageW(self.handle, _KEY_UP, key, wintypes.LPARAM(0xC0000001 | scan_code))

    def choose_file(self, path: str) -> None:
        """In a native file dialog, whose first text box is the file's name."""
        box = next(child for child in _visible(self.handle) if child._text(_user.GetClassNameW) == "Edit")
        _user.SendMessageW(box.handle, _SET_TEXT, 0, path)
        _user.PostMessageW(self.handle, _COMMAND, _OK_BUTTON, 0)

    def close(self) -> None:
        _user.PostMessageW(self.handle, _CLOSE, 0, 0)

    def _text(self, read: Callable[..., object]) -> str:
        text = ctypes.create_unicode_buffer(512)
        read(self.handle, text, len(text))
        return text.value


def windows_of(process_id: int) -> list[Window]:
    def owner(window: Window) -> int:
        found = wintypes.DWORD()
        _user.GetWindowThreadProcessId(window.handle, ctypes.byref(found))
        return found.value

    return [window for window in _visible(None) if owner(window) == process_id]


def _visible(parent: int | None) -> list[Window]:
    handles: list[int] = []

    def note(handle: int, _: int) -> bool:
        handles.append(handle)
        return True

    if parent is None:
        _user.EnumWindows(_Visitor(note), 0)
    else:
        _user.EnumChildWindows(parent, _Visitor(note), 0)
    return [Window(handle) for handle in handles if _user.IsWindowVisible(handle)]
