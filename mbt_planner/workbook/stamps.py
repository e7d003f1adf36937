"""How to tell that a file has changed."""

from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Self


@dataclass(frozen=True, slots=True)
class FileStamp:
    """Goes by content: shared drives and sync tools change a file's time, or fail to."""

    digest: str

    @classmethod
    def of(cls, path: Path) -> Self:
        """Raises `OSError` if the file is gone or cannot be read."""
        return cls.of_content(path.read_bytes())

    @classmethod
    def of_content(cls, content: bytes) -> Self:
        return cls(sha256(content).hexdigest())
