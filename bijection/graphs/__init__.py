"""A plane graph: its labels, weights, embedding, faces and colours."""
