"""bijection check"""

from argparse import Namespace

from bijection.checker import check
from bijection.cli import REFUSED, UNFINISHED
from bijection.cli.console import say, say_json, tell


def run(options: Namespace) -> int:
    verdict, status, words = check(options.certificate)
    if status == REFUSED:
        tell(f"error: {words}")
    elif status == UNFINISHED:
        tell(words)
    elif options.json:
        say_json({"format": 1, "verdict": verdict, "summary": words})
    else:
        say(words)
    return status
