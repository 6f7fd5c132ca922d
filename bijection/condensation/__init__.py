"""The proof: pairs, their superposition H, and its re-partitions."""
