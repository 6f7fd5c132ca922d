"""The limits that users can meet. This module imports nothing, so that `--help` can quote them at once."""

MAX_VERTICES = 100_000
MAX_EDGES = 500_000  # in a file; a plane graph has fewer than three for each vertex
# The defaults of --max-pairs, for one side.
MAX_FAST_PAIRS = 10_000_000_000
MAX_REFERENCE_PAIRS = 1_000_000_000  # where only the reference engine can serve
MAX_PAIRS = 10_000_000  # for a certificate; also the most matchings of one factor that are listed one by one
MAX_OBJECTS = 10_000_000  # the default of `max_objects`, for each set of `audit_map`
PROCESSES_FROM = 10_000  # pairs, from which further processes repay their start
FAST_FROM = 200_000  # pairs, from which the fast engine repays its start, once it is compiled
PAIRS_WHILE_COMPILING = 300_000  # about what the reference engine checks on one core, in the time that compiling takes
MAX_CHOICES = 1_000_000  # of marks, for --all-marks
MAX_TEXT = 64 * 2**20  # characters of one graph's text; a stream of graphs may be endless
MAX_ITEMS = 4_000_000  # lines, cells, tags or values in that text
MAX_NESTING = 100
MAX_TERMS = 1_024  # of an identity, with each coefficient counted as that many terms
MAX_PROOF_STEPS = 1_500_000  # of `prove`: its terms times its chord diagrams
MAX_DISCOVERED_MARKS = 12
FUZZ_VERTICES = 18  # the default size bound of the strategies
MAX_FUZZ_VERTICES = 200
