"""`bijection prove`: decide a claim for every plane graph."""

from argparse import Namespace

from bijection.claims.notation.notes import notes_as_json
from bijection.cli import HOLDS, REFUTED
from bijection.cli.console import ProgressLine, say, say_json, tell, warnings_as_notes
from bijection.proving.proof import prove


def run(options: Namespace) -> int:
    with ProgressLine("proving"):
        with warnings_as_notes():
            proof = prove(options.text, options.colours, order=options.order)
        if options.output:
            from bijection.pictures.figures import draw  # imports NumPy

            draw(proof, options.output)
            tell(f"wrote {options.output}")
        if options.json:
            say_json(proof.to_json() | notes_as_json(options.text))
        else:
            say(proof)
    return HOLDS if proof else REFUTED
