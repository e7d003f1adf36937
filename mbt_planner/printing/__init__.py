"""The work list and the Gantt on paper, in black and white. It needs Qt, but no screen."""
