"""How a check passes, waits and fails."""

import sys
import time
from collections.abc import Callable
from typing import TypeVar

PATIENCE_SECONDS = 180
_Found = TypeVar("_Found")


def expect(holds: object, claim: str, evidence: object = "") -> None:
    if not holds:
        sys.exit(f"FAILED  {claim}\n{evidence}")
    print(f"ok      {claim}", flush=True)


def wait_for(what: str, look: Callable[[], _Found | None]) -> _Found:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := look()):
        if time.monotonic() > deadline:
            sys.exit(f"FAILED  waiting {PATIENCE_SECONDS} s for {what}")
        time.sleep(0.02)
    return found
