"""The Shop floor tab: the work list, sources, results, ageing and needs."""
