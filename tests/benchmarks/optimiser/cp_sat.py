"""A peer: a scheduling model for OR-Tools CP-SAT, with the best rule's plan as its hint.

Each lot that could run is optional, with a start and a quantity. A circuit orders each opening's lots and
carries the setups. Stock and boards are cumulative resources.
"""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise, permutations

import numpy as np
from ortools.sat.python import cp_model

from mbt_planner.model.lots import Lot
from mbt_planner.policies.deadline import Deadline
from mbt_planner.policies.handover import hand_over
from mbt_planner.policies.optimiser.lanes import Lanes
from mbt_planner.policies.optimiser.slots import Slots
from tests.benchmarks.optimiser.contest import best_by_rule


@dataclass(frozen=True, eq=False)
class MaybeLot:
    lane: int
    runs: cp_model.IntVar
    start: cp_model.IntVar
    quantity: cp_model.IntVar


def solve(plan, seconds, found):
    deadline, first = Deadline(seconds), best_by_rule(plan)
    found(first)
    lanes = Lanes(plan.with_lots(filter(plan.is_fixed, plan.lots)), deadline)
    hints = defaultdict(list)
    for lot in first.lots:
        if not first.is_fixed(lot):
            hints[Slots.of_lots(lanes, [lot]).lane[0]].append((lot.start - lanes.origin, lot.quantity))
    model = Model(lanes, hints)

    class Listener(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self):
            found(hand_over(plan, model.read(self), "CP-SAT"))

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = deadline.seconds_left
    solver.parameters.num_workers = 2
    solver.solve(model.cp, Listener())


class Model:
    def __init__(self, lanes, hints):
        self.lanes, self.cp = lanes, cp_model.CpModel()
        self._hinted_starts, self._gains = {}, []
        self.lots = [lot for lane in range(len(lanes)) for lot in self._lots_of(lane, hints[lane])]
        by_opening, by_product = defaultdict(list), defaultdict(list)
        for lot in self.lots:
            by_opening[lanes.opening[lot.lane]].append(lot)
            by_product[lanes.product[lot.lane]].append(lot)
        for lots in by_opening.values():
            self._sequence(lots)
        for product, lots in by_product.items():
            self._share_stock(lanes.resources.stock[product], lots)
            if product in lanes.resources.boards:
                self._share_boards(lanes.resources.boards[product], lots)
        self.cp.maximize(sum(self._gains))

    def read(self, solution):
        lanes = self.lanes
        return [
            Lot(
                lanes.openings[lanes.opening[lot.lane]].oven,
                lanes.product_names[lanes.product[lot.lane]],
                solution.value(lot.quantity),
                lanes.origin + solution.value(lot.start),
            )
            for lot in self.lots
            if solution.value(lot.runs)
        ]

    def _lots_of(self, lane, hints):
        cp, lanes = self.cp, self.lanes
        columns = lanes.earliest, lanes.latest, lanes.burn_in, lanes.min_lot, lanes.max_lot
        earliest, latest, burn_in, least, most = (int(column[lane]) for column in columns)
        stock = lanes.resources.stock[lanes.product[lane]].at(latest)
        domain = cp_model.Domain.from_intervals([[earliest, latest]])
        for _, since, until in lanes.kept_free.T[lanes.kept_free[0] == lane].tolist():
            domain = domain.intersection_with(cp_model.Domain(since - burn_in + 1, until - 1).complement())
        lots = []
        for copy in range(
            0 if domain.is_empty() else min((latest - earliest) // burn_in + 1, stock // least)
        ):
            start, quantity = cp.new_int_var_from_domain(domain, ""), cp.new_int_var(0, most, "")
            lot = MaybeLot(lane, cp.new_bool_var(""), start, quantity)
            cp.add(quantity >= least * lot.runs)
            cp.add(quantity <= most * lot.runs)
            unit_minutes_late = cp.new_int_var(0, most * (latest - earliest), "")
            cp.add_multiplication_equality(unit_minutes_late, [quantity, start - earliest])
            unit_gain = lanes.saving[lane] + lanes.holding[lane] * (lanes.plan_length - earliest)
            self._gains.append(
                unit_gain * quantity
                - lanes.holding[lane] * unit_minutes_late
                - lanes.lot_cost[lane] * lot.runs
            )
            at, units = hints[copy] if copy < len(hints) else (domain.min(), 0)
            values = units > 0, at, units, units * (at - earliest)
            for variable, value in zip((lot.runs, start, quantity, unit_minutes_late), values, strict=True):
                cp.add_hint(variable, value)
            if units:
                self._hinted_starts[lot] = at
            lots.append(lot)
        for before, after in pairwise(lots):  # copies are alike, so they run in their order
            cp.add_implication(after.runs, before.runs)
            cp.add(after.start >= before.start + burn_in).only_enforce_if(after.runs)
        return lots

    def _sequence(self, lots):
        cp, lanes = self.cp, self.lanes
        node = {None: 0} | {lot: number for number, lot in enumerate(lots, 1)}
        hinted = sorted((lot for lot in lots if lot in self._hinted_starts), key=self._hinted_starts.get)
        hinted_arcs = set(pairwise([None, *hinted, None]))
        arcs = [(node[lot], node[lot], ~lot.runs) for lot in lots]
        for before, after in [(None, None), *permutations(node, 2)]:
            taken = cp.new_bool_var("")
            cp.add_hint(taken, (before, after) in hinted_arcs)
            arcs.append((node[before], node[after], taken))
            if before and after:
                gap = int(lanes.burn_in[before.lane] + lanes.setup(before.lane, after.lane))
                cp.add(after.start >= before.start + gap).only_enforce_if(taken)
            elif after:
                cp.add(after.start >= int(lanes.first_start[after.lane])).only_enforce_if(taken)
            elif before:
                cp.add(before.start <= int(lanes.last_start[before.lane])).only_enforce_if(taken)
        cp.add_circuit(arcs)
        # Both follow from the circuit, and help the solver.
        cp.add_no_overlap(self._interval(lot, lanes.burn_in[lot.lane]) for lot in lots)
        length = lanes.openings[lanes.opening[lots[0].lane]].length
        cp.add(sum(int(lanes.burn_in[lot.lane]) * lot.runs for lot in lots) <= length)

    def _share_stock(self, stock, lots):
        """A lot holds its units from its start on. A fixed task holds each arrival until it is ready."""
        total, horizon = int(stock.levels[-1]), self.lanes.plan_length
        unready = [self.cp.new_fixed_size_interval_var(0, time, "") for time in stock.times[1:].tolist()]
        drawn = [self._interval(lot, horizon) for lot in lots]
        demands = [*np.diff(stock.levels).tolist(), *(lot.quantity for lot in lots)]
        self.cp.add_cumulative(unready + drawn, demands, total)
        self.cp.add(sum(lot.quantity for lot in lots) <= total)

    def _share_boards(self, boards, lots):
        lanes, sets = self.lanes, int(boards.levels.max())
        times = [*boards.times.tolist(), int(boards.times[-1]) + 2 * lanes.plan_length]
        by_orders = [self.cp.new_fixed_size_interval_var(a, b - a, "") for a, b in pairwise(times)]
        by_lots = [self._interval(lot, lanes.burn_in[lot.lane] + lanes.resources.turnaround) for lot in lots]
        self.cp.add_cumulative(by_orders + by_lots, (sets - boards.levels).tolist() + [1] * len(lots), sets)

    def _interval(self, lot, length):
        return self.cp.new_optional_fixed_size_interval_var(lot.start, int(length), lot.runs, "")
