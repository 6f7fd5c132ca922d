"""What an audit can check, in the order in which a report lists it."""

LISTING = {
    "matchings": "every listed object is a perfect matching",
    "distinct": "no matching is listed twice",
    "counted": "as many are listed as an independent count finds",
}
FIBRES = {
    "degrees": "every H has the right degrees",
    "repartitions": "the re-partitions of each H are exactly the listed pairs above it, on both sides",
}
PROOF = {
    "no-crossing": "the paths of no H cross",
    "balanced": "each H has as many pairs above it on the left as on the right",
}
MAPS = {
    "no-exception": "the maps raise no exception",
    "lands": "forward lands on the right side",
    "one-to-one": "no two pairs have the same image",
    "onto": "every right pair is reached",
    "inverse": "backward lands on the left side and undoes forward",
    "keeps-weight": "forward keeps the weight",
    "keeps-h": "forward keeps H",
}
CHECKS = LISTING | FIBRES | PROOF | MAPS
