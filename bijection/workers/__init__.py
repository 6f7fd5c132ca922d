"""Running tasks in order, on the cores of this machine or on a Dask cluster, with the user's own code in them.

The *work* is a function of one task. It goes to each worker once, and may keep what it learns for the next task.
Read the modules in this order:

    pool.py        `Workers`, which is the way in, and the threads and processes of this machine
    cluster.py     the workers of a Dask cluster, which are checked first
    user_code.py   which code is the user's own, what it imports, and what it has raised
    packing.py     turns the work into bytes for another process, with that code in them
    user_files.py  a function that the command line names as FILE.py:NAME, held as text
"""

import threading


class ThreadSafeToFork(threading.Thread):
    """A thread whose locks no worker takes, so that a process may fork while it runs.

    It stands here, and not in `pool.py`, so that the command can start without loading that.
    """
