"""Pictures of graphs, matchings, superpositions and proofs.

Read the modules in this order:

    figures.py      `draw` and its `Figure`; it is the way in
    plates.py       each kind of figure, put together from panels
    panels.py       one picture of the graph: bare, with a matching, with a pair, or with H
    tiles.py        the colours of dominoes, lozenges and diabolos
    strips.py       the bands and brackets that show strips
    captions.py     captions, and the legend
    map_witness.py  the figure of a witness of `audit_map`
    chords.py       the figure of a proof, in chord diagrams
    placing/        where vertices, cells and labels go
    output/         a scene of plain shapes, as SVG and as TikZ
    terminal.py     pictures in characters, for `trace`
"""
