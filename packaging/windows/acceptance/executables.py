"""What Explorer and the loader read from a program's file."""

import ctypes
import struct
from ctypes import wintypes
from pathlib import Path

_CONSOLE_SUBSYSTEM = 3


def opens_a_console(program: Path) -> bool:
    content = program.read_bytes()
    (header,) = struct.unpack_from("<I", content, 0x3C)
    return bool(struct.unpack_from("<H", content, header + 0x5C)[0] == _CONSOLE_SUBSYSTEM)


def icon_count(program: Path) -> int:
    return int(ctypes.CDLL("shell32").ExtractIconExW(str(program), -1, None, None, 0))


def product_version(program: Path) -> str | None:
    library, text, length = ctypes.CDLL("version"), wintypes.LPWSTR(), wintypes.UINT()
    block = ctypes.create_string_buffer(library.GetFileVersionInfoSizeW(str(program), None) or 1)
    key = r"\StringFileInfo\040904B0\ProductVersion"
    if library.GetFileVersionInfoW(str(program), 0, len(block), block):
        library.VerQueryValueW(block, key, ctypes.byref(text), ctypes.byref(length))
    return text.value
