"""Readers of graph files.

A file is opened as a `Source`, and `detection` chooses a reader from its beginning. Each format has a module, whose
reader fills one `Draft` for each graph. The draft applies the rules that all formats share, and becomes a networkx
graph. `reading` joins these steps. Whatever a reader sets aside or assumes, it records in a note for the user.
"""
