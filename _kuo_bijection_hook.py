"""What Hypothesis runs, through an entry point, whenever any program imports it.

That program may have nothing to do with this package, and may have a `bijection.py` of its own. So the hook stands
outside the package, under a name that nobody else would choose, and it imports nothing. If our classes have not been
loaded yet, each will register itself when it is: see `bijection/from_type.py`.
"""

import sys


def register() -> None:
    if from_type := sys.modules.get("bijection.from_type"):
        from_type.register()
