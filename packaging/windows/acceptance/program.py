"""One copy of the frozen program, run as a planner or a script would run it."""

import json
import os
import subprocess
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from desktop import Window, windows_of
from expecting import PATIENCE_SECONDS, expect, wait_for

# Nothing that the build's Python or Qt put on the path may help the program along.
_ENVIRONMENT = {**os.environ, "PATH": str(Path(os.environ["SYSTEMROOT"], "System32"))}


@dataclass(frozen=True)
class Running:
    process: subprocess.Popen[bytes]

    def window(self, what: str, fits: Callable[[Window], object]) -> Window:
        def look() -> Window | None:
            if self.process.poll() is not None:
                expect(False, f"the program shows {what}", f"It ended with {self.process.returncode}.")
            return next(filter(fits, windows_of(self.process.pid)), None)

        return wait_for(what, look)

    def showing(self, name: str) -> Window:
        return self.window(f"a window with {name}", lambda window: window.title.startswith(name))

    def close(self, window: Window) -> int:
        window.close()
        return self.process.wait(PATIENCE_SECONDS)


@dataclass(frozen=True)
class Program:
    folder: Path

    @property
    def windowed(self) -> Path:
        return self.folder / "MBT Planner.exe"

    @property
    def console(self) -> Path:
        return self.folder / "mbt-planner.exe"

    def command(self, *arguments: str | Path) -> bytes:
        done = subprocess.run(
            [self.console, *arguments], capture_output=True, env=_ENVIRONMENT, timeout=5 * PATIENCE_SECONDS
        )
        if done.returncode:
            expect(False, f"{arguments} succeeds", done.stderr.decode(errors="replace"))
        return done.stdout

    def report(self, *arguments: str | Path) -> Any:  # noqa: ANN401 (JSON)
        return json.loads(self.command(*arguments, "--json"))

    @contextmanager
    def launched(self, *arguments: str | Path) -> Iterator[Running]:
        process = subprocess.Popen([self.windowed, *arguments], env=_ENVIRONMENT)
        try:
            yield Running(process)
        finally:
            if process.poll() is None:
                print("Still open:", [window.title for window in windows_of(process.pid)])
                process.kill()
