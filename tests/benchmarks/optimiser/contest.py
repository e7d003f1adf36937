"""Runs one contender on one plant, in a process of its own: highspy and OR-Tools cannot share one."""

import sys
from dataclasses import dataclass, field
from importlib import import_module
from math import inf
from multiprocessing import get_context
from pathlib import Path
from time import monotonic

from mbt_planner import policies
from mbt_planner.model.pricing import price_plan
from mbt_planner.policies.rules import RULES

_OVERRUN_ALLOWED = 1.5


@dataclass
class Trace:
    gains: list[tuple[float, float]] = field(default_factory=list)
    """The second at which each better plan came, and its gain."""
    seconds: float = 0.0
    bound: float = inf
    peak_megabytes: float | None = None

    @property
    def gain(self):
        return max(gain for _, gain in self.gains)

    def seconds_to(self, gain):
        return next((seconds for seconds, found in self.gains if found >= gain - 0.005), inf)


def best_by_rule(plan):
    return max((policies.plan(plan, rule) for rule in RULES), key=lambda result: price_plan(result).gain)


def compete(contender, plan, seconds):
    """`contender` names a module here with `solve(plan, seconds, found)`. One that overruns is ended."""
    context, trace = get_context("spawn"), Trace()
    inbox, outbox = context.Pipe(duplex=False)
    process = context.Process(target=_run, args=(contender, plan, seconds, outbox), daemon=True)
    process.start()
    outbox.close()
    inbox.recv()  # the clock starts once the libraries are loaded
    began = monotonic()
    while inbox.poll(max(0, began + _OVERRUN_ALLOWED * seconds - monotonic())):
        match inbox.recv():
            case ("found", gain):
                trace.gains.append((monotonic() - began, gain))
            case ("ended", bound, peak):
                trace.bound, trace.peak_megabytes = bound, peak
                break
    trace.seconds = monotonic() - began
    process.kill()
    process.join()
    return trace


def _run(contender, plan, seconds, outbox):
    solve = import_module(f"{__package__}.{contender}").solve
    outbox.send("ready")
    bound = solve(plan, seconds, lambda better: outbox.send(("found", price_plan(better).gain)))
    outbox.send(("ended", bound, _peak_megabytes()))


def _peak_megabytes():
    if sys.platform != "linux":
        return None
    # Not getrusage, which remembers the size of the parent process.
    status = Path("/proc/self/status").read_text().split()
    return int(status[status.index("VmHWM:") + 1]) / 1024
