"""Each term, explained once, for tooltips."""

from mbt_planner.language import tr

PROGRAM = "MBT Planner"  # English
GAIN = tr(
    "Gain: this plan's profit less the profit of doing no rework.\nSaving − lot cost + holding avoided."
)
SAVING = tr("Saving: units × unit saving × rework yield.")
LOT_COST = tr("Lot cost: what running the rework lots costs, whatever their size.")
HOLDING_COST = tr("Holding cost: what all rejects cost while they wait, until reworked or the plan's end.")
HOLDING_AVOIDED = tr("Holding avoided: what these units would have cost in stock until the plan's end.")
UNITS = tr("Units: how many rejects the plan reworks.")
SLACK_USED = tr("Slack used: rework's burn-in minutes over the minutes of the usable windows.")
STOCK_LEFT = tr("Stock left: the rejects that still wait at the plan's end, forecast ones included.")
ORDERS = tr("Orders never move. Each rework lot must leave the setup for its oven's next order.")
PAPER = tr("The paper's rule fills one window at a time with the product of the greatest index I.")
BOUND = tr("The bound is a gain that no valid plan with these pins can exceed.")
WINDOW = tr("Usable window: idle oven time that is long enough for some product's rework.")
ORDER = tr("Order: a customer's lot. It never moves.")
REWORK = tr("Rework: a lot of rejects that is tested again. Drag it, or double-click it.")
SETUP = tr("Setup: the oven's change from one product to the next.")
GUARD = tr("Guard: a safety margin between rework and the next order's setup.")
DOWNTIME = tr("Downtime: the oven cannot run.")
KEPT_FREE = tr("Kept free: planning puts no rework here, or none of one product. Right-click to release it.")
PIN = tr("Pinned: your decision. Re-plan keeps the lot exactly, and leaves it its stock and boards.")
FORECAST = tr("Forecast: some of the lot's units are rejects of orders that nobody has counted yet.")
ERROR = tr("Error: the lot breaks a rule. Findings says which.")
MIN_LOT = tr("Min lot: the fewest units worth a run. No policy plans a smaller lot.")
READY = tr("Ready stock: rejects that have been formed into lots, sorted, carried and DC-tested.")
M = tr("M: what the candidate's lots save.\nUnits × unit saving × rework yield.")
H = tr("H: what the stock that all candidates would have left costs to hold over this stretch.")
W = tr("W: what the candidate's lots cost to run.\nLots × lot cost.")
INDEX = tr("I, the index: M − (H + W).\nThe paper's rule takes the greatest.")
CANDIDATE = tr(
    "Candidate: a product with enough ready stock, time and boards for a lot at the stretch's start."
)
