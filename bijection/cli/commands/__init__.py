"""One module for each command, named after it. Its `run` takes the flags and returns the exit status.

They do not depend on each other, so read any:

    audit.py     checks a bijection
    check.py     verifies a certificate
    count.py     counts the matchings
    discover.py  lists identities
    draw.py      writes a figure
    explore.py   writes a page for students
    fuzz.py      searches random graphs for a failure
    info.py      says what was read
    paper.py     checks the paper's claims
    prove.py     decides a claim for every plane graph
    recur.py     finds recurrences
    trace.py     follows one pair through the proof
"""
