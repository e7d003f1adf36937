"""Where the open plan came from, and where it is saved."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self


@dataclass(frozen=True)
class Source:
    name: str
    paths: tuple[Path, ...] = ()
    save_path: Path | None = None
    is_sample: bool = False
    owns_plant: bool = False
    """Its plant data is the remembered one, so edits to that are remembered too."""

    def to_json(self) -> dict[str, object]:
        return {
            "name": self.name,
            "paths": [str(path) for path in self.paths],
            "save_path": self.save_path and str(self.save_path),
            "is_sample": self.is_sample,
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> Self:
        save_path = Path(stored["save_path"]) if stored["save_path"] else None
        paths = tuple(map(Path, stored["paths"]))
        return cls(stored["name"], paths, save_path, stored["is_sample"])
