"""The proof, told step by step."""
