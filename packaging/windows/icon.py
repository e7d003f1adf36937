"""Draws an SVG as a Windows icon, at each size that the shell asks for between 100% and 200% scaling."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgRenderer

SIZES = (16, 20, 24, 32, 40, 48, 64, 96, 256)
_HEADER, _ENTRY = struct.Struct("<3H"), struct.Struct("<4B2H2I")


def make_icon(svg: Path) -> bytes:
    """Qt's own writer puts only one size in a file."""
    renderer = QSvgRenderer(str(svg))
    if not renderer.isValid():
        raise ValueError(f"{svg} is not an SVG picture.")
    pictures = [_draw(renderer, size) for size in SIZES]
    directory, offset = _HEADER.pack(0, 1, len(SIZES)), _HEADER.size + len(SIZES) * _ENTRY.size
    for size, picture in zip(SIZES, pictures, strict=True):
        directory += _ENTRY.pack(size % 256, size % 256, 0, 0, 1, 32, len(picture), offset)
        offset += len(picture)
    return directory + b"".join(pictures)


def _draw(renderer: QSvgRenderer, size: int) -> bytes:
    image, buffer = QImage(size, size, QImage.Format.Format_ARGB32), QBuffer()
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        renderer.render(painter)
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())
