"""From a plan to a workbook on disk."""
