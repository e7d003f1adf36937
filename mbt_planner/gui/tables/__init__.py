"""The tables under the Gantt."""
