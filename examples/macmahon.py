"""MacMahon's formula: the matchings of a hexagon are plane partitions, and q counts their volume."""

from collections import Counter

from bijection import audit, matchings
from bijection.families import hexagon, macmahon_formula, macmahon_recurrence, to_plane_partition

box = 2, 2, 2
identity = hexagon(*box, q="q")
print(audit(identity))

partitions = [to_plane_partition(matching, *box) for matching in matchings(identity.graph)]
volumes = Counter(sum(map(sum, partition)) for partition in partitions)
formula = macmahon_formula(*box)
print("\nP(2, 2, 2) =", formula)
assert formula == macmahon_recurrence(*box)
assert volumes == {power: coefficient for (power,), coefficient in formula.terms()}
