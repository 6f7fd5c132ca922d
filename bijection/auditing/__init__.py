"""The audit, which checks as sets that a map is a bijection between the two sides of an identity.

Three *engines* can do that work, and `any_map/` does it for any two sets. Each takes its plan from one table of checks.
Read the modules in this order:

    audit.py                 `audit`, which is the way in
    engine_choice.py         which engine runs, and refusing an audit that is too large
    checks.py                the table of checks, and the checklist of one audit
    superposition_checks.py  the checks of one H
    image_checks.py          the checks of one image
    map_faults.py            the ways in which a map can fail, in words
    user_maps.py             calling the user's map, and trusting nothing that it returns
    reference/               the engine that runs the proof as it is written, on every pair
    sampled.py               the engine that runs it on random pairs
    fast/                    the compiled engine, for Kuo's map
    any_map/                 `audit_map` and `audit_involution`, for any two sets
    results/                 the report and its witness
    all_marks.py             auditing every choice of marks on one graph
    certificate.py           writing evidence for `checker.py`
    checkpoint.py            the file from which a long audit goes on
    fingerprints/            how that file tells one map from another
"""
