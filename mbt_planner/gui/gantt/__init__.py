"""The Gantt, and the stock chart on its time axis."""
