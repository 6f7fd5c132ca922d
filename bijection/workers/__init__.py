"""Running tasks on local cores or on a Dask cluster, with the results in the order of the tasks.

    ordering.py  keeps a few tasks for each worker under way
    local.py     threads and processes on this machine
    cluster.py   the workers of a Dask cluster, which are checked first
    packing.py   turns the work into bytes for another process, with the user's own code in them

The *work* is a function of one task. It goes to each worker once, and may keep what it learns for the next task.
"""

from typing import Any, TypeAlias

Client: TypeAlias = Any  # a distributed.Client; Dask is optional, and is imported only when one is given

PROGRESS_THREAD = "bijection-progress"  # the name of the thread that prints the command's line of progress
