"""Replay and the study, each in a window of its own."""
