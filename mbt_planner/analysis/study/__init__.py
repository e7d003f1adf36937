"""The experiments of Lee, Ko and Kim (2005), section 3, run again on generated schedules."""
