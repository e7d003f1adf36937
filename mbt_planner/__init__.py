"""MBT Planner: profitable rework in the slack of a burn-in schedule."""
