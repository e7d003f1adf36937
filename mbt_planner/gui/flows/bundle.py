"""One window's flows, each made after those that it calls on."""

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.flows.arriving import Arriving
from mbt_planner.gui.flows.autosaving import Autosaving
from mbt_planner.gui.flows.editing import Editing
from mbt_planner.gui.flows.floor import FloorWork
from mbt_planner.gui.flows.opening import Opening
from mbt_planner.gui.flows.planning import Planning
from mbt_planner.gui.flows.printing import Printing
from mbt_planner.gui.flows.remembering import Remembering
from mbt_planner.gui.flows.saving import Saving
from mbt_planner.gui.flows.watching import Watching
from mbt_planner.gui.hands import Hands
from mbt_planner.gui.state.draft import Draft


class Flows:
    def __init__(self, desk: Desk) -> None:
        self.hands, self.draft = Hands(desk.window), Draft(desk.window, desk.document)
        self.floor = FloorWork(desk, self.draft)
        self.editing = Editing(desk, self.floor)
        self.remembering = Remembering(desk)
        self.planning = Planning(desk, self.hands)
        self.saving = Saving(desk, self.remembering, self.draft)
        self.autosaving = Autosaving(desk, self.saving, self.remembering)
        arriving = Arriving(desk, self.planning, self.saving, self.remembering, self.autosaving.autosave)
        self.opening = Opening(desk, self.remembering, arriving)
        self.watching = Watching(desk, self.opening.open)
        self.printing = Printing(desk)
