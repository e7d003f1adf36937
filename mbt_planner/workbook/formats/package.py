"""The zip archive that holds the parts of an .xlsx, .xlsb or .ods workbook."""

import posixpath
import re
from collections.abc import Iterator
from io import BytesIO
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from mbt_planner.language import tr
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.formats.limits import check_unzipped_size, needs_password

_CHUNK = 2**16


class Link(NamedTuple):
    kind: str
    """Such as worksheet or styles."""
    part: str


class Package:
    def __init__(self, content: bytes, watcher: Watcher) -> None:
        self._archive, self._watcher = ZipFile(BytesIO(content)), watcher
        members = self._archive.infolist()
        check_unzipped_size(sum(member.file_size for member in members))
        if any(member.flag_bits & 1 for member in members):
            raise needs_password()
        self._members = {member.filename.replace("\\", "/").lower(): member for member in members}
        manifest = "META-INF/manifest.xml"
        if self.has(manifest) and b"encryption-data" in self.read(manifest):
            raise needs_password()

    def has(self, part: str) -> bool:
        return part.lower() in self._members

    def size(self, part: str) -> int:
        return self._members[part.lower()].file_size

    def read(self, part: str) -> bytes:
        return b"".join(self.chunks(part))

    def tree(self, part: str) -> Element:
        return fromstring(self.read(part))

    def chunks(self, part: str, step: str = tr("Unpacking")) -> Iterator[bytes]:
        with self._archive.open(self._members[part.lower()]) as source:
            while chunk := source.read(_CHUNK):
                self._watcher.checkpoint(step, source.tell() / self.size(part))
                yield chunk

    def blocks(self, part: str, tag: bytes, step: str = tr("Unpacking")) -> Iterator[bytes]:
        """An XML part, cut only where an element named `tag` begins."""
        waiting: list[bytes] = []
        opening = b""
        for chunk in self.chunks(part, step):
            if not opening and (found := re.search(rb"<(?:\w+:)?%b[ >]" % tag, chunk)):
                opening = found[0]  # with the prefix that this file uses
            cut = chunk.rfind(opening) if opening else -1
            if cut >= 0:
                yield b"".join([*waiting, chunk[:cut]])
                waiting.clear()
            waiting.append(chunk[max(cut, 0) :])
        yield b"".join(waiting)

    def main_part(self) -> str:
        links = self.links("").values() if self.has("_rels/.rels") else ()
        part = next((link.part for link in links if link.kind == "officeDocument"), "")
        if not part or part.startswith(("word/", "ppt/")):
            raise UnreadableError(
                tr("It is an archive or a document, not a workbook."), tr("Unpack it, or choose another.")
            )
        return part

    def links(self, part: str) -> dict[str, Link]:
        """The parts that `part` refers to, by the id under which it does."""
        folder, name = posixpath.split(part)
        return {
            link.attrib["Id"]: Link(
                posixpath.basename(link.attrib["Type"]),  # English
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),  # English
            )
            for link in self.tree(posixpath.join(folder, "_rels", f"{name}.rels"))
        }
