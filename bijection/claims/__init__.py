"""What is claimed: an identity and its sides, its notation, the theorems, and the choice of marks."""
