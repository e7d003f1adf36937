"""A synthetic machine log: someone else's headers, overlaps, zero quantities and no plant data."""

HEADER = (
    "Case ID,Activity,Resource,Start Timestamp,Complete Timestamp,Work Order Qty,Part Desc.,Qty Completed"
)
COLUMNS = ("Oven=Resource", "Product=Part Desc.", "Quantity=Qty Completed")


def machine_log(first_day=4, parts=("Gear", "Shaft")):
    lines = [HEADER]
    for case in range(12):
        day, hour = f"2027/01/{first_day + case // 4:02}", 6 + case % 2 * 3
        times = f"{day} {hour:02}:00:00.000,{day} {hour + 2}:10:00.000"
        machine, part = f"Machine {case // 2 % 2 + 1} - Turning & Milling", parts[case % 2]
        lines.append(f"Case {case},Turning,{machine},{times},500,{part},{(400, 0, 10)[case // 4]}")
    return "\n".join([*lines, lines[-1], ""])
