"""`bijection prove`: decide a claim for every plane graph."""

from argparse import Namespace

from bijection.cli import HOLDS, REFUTED
from bijection.cli.console import ProgressLine, say, say_json, tell
from bijection.proving.proof import decide_text, notes_on_proving


def run(options: Namespace) -> int:
    with ProgressLine("proving"):
        proof = decide_text(options.text, options.colours, options.order)
        for note in notes_on_proving(options.text, options.order):
            tell(f"note: {note}")
        if options.output:
            from bijection.pictures.figures import draw  # imports NumPy

            draw(proof, options.output)
            tell(f"wrote {options.output}")
        if options.json:
            say_json(proof.to_json())
        else:
            say(proof)
    return HOLDS if proof else REFUTED
