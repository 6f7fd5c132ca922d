"""Values that a map may use: ours, and the user's own with an edit of each."""

import io
from fractions import Fraction

import bijection
from bijection import audit, condense, count, families, prove, read, regions, superimpose
from bijection.families import aztec, grid, hexagon, tcpp
from bijection.regions import domino_region, hole, lozenge_region, q_weighted
from tests.support import KUO, weighted

KUO_ON_A_GRID = condense(grid(2, 4))
PAIR = KUO_ON_A_GRID.left[0]

VALUES = {
    "domino region": lambda: hole(domino_region("E N W S", [4, 4, 4, 4]), "E N W S", [2, 2, 2, 2]),
    "lozenge region": lambda: q_weighted(lozenge_region("E NE NW W SW SE", [2, 3, 1, 2, 3, 1])),
    "grid": lambda: grid(3, 4),
    "diamond": lambda: aztec(3).graph,
    "hexagon": lambda: hexagon(2, 3, 4, "q").graph,
    "semihexagon": lambda: tcpp(3, 2).graph,
    "picture of squares": lambda: read(io.BytesIO(b"XXX.\nXXXX\n.XXX\n")),
    "picture of triangles": lambda: read(io.BytesIO(b"  AVAVAVA\n AVAVAVAVA\nAVAVAVAVAVA\nVAVAVAVAVAV\n VAVAVAVAV\n  VAVAVAV\n")),
    "identity": lambda: [KUO_ON_A_GRID, KUO_ON_A_GRID.forward, KUO_ON_A_GRID.left, KUO_ON_A_GRID.terms],
    "pair": lambda: [PAIR, superimpose(PAIR)],
    "weights": lambda: [Fraction(1, 2), count(weighted(grid(2, 2), lambda i: f"q^-{i}"))],
    "results": lambda: [audit(KUO_ON_A_GRID), audit(KUO_ON_A_GRID).left, prove(KUO)],
    "figure": lambda: bijection.draw(KUO_ON_A_GRID),
    "modules and functions": lambda: [bijection, families, regions, superimpose, lozenge_region, bijection.Pair],
}  # fmt: skip


HEAD = """
import abc, attrs, collections, dataclasses, enum, functools, math, networkx, numpy, operator, random, re, types, typing
import bijection
from bijection.families import grid
"""

# Each program sets VALUE. The two texts after it are an edit that changes what VALUE is or does.
WHOLE_IN_FORMAT_2 = {
    "array": ("VALUE = numpy.zeros(5000); VALUE[2500] = 8", "8", "9"),
    "graph": ("VALUE = networkx.Graph([(0, 1, {'colour': 'red'})])", "red", "blue"),
    "set": ("VALUE = {'a', 'b', 1, frozenset('xyz')}", "xyz", "xyw"),
    "counter": ("VALUE = collections.Counter('aab')", "aab", "abb"),
    "cached function": ("@functools.cache\ndef VALUE(n): return VALUE(n - 1) + 2 if n else math.pi", "+ 2", "- 2"),
    "closure": ("VALUE = (lambda step: lambda: step)(5)", "5", "7"),
    "default": ("def VALUE(extra=4): return extra", "4", "7"),
    "partial": ("VALUE = functools.partial(max, 6)", "6", "7"),
    "slots": ("class A:\n __slots__ = ['by']\nVALUE = A(); VALUE.by = 3", "3", "7"),
    "data class": ("@dataclasses.dataclass\nclass A:\n by: int = 1\nVALUE = A(3)", "3", "7"),
    "named tuple of data": ("class A(typing.NamedTuple):\n by: int\nVALUE = A(3)", "3", "7"),
    "set of Enum members": ("class A(enum.IntEnum):\n X = 1\n Y = 2\n Z = 3\nVALUE = {A.X, A.Y}", "A.Y", "A.Z"),
    "abstract class": ("class A(abc.ABC):\n def f(self): return 1\nVALUE = A()", "1", "2"),
    "generator of random numbers": ("VALUE = random.Random(1)", "1", "2"),
    "pattern": ("VALUE = re.compile('x+')", "x+", "y+"),
    "subgraph": ("VALUE = networkx.path_graph(4).subgraph([0, 1])", "1", "2"),
    "protocol": ("class P(typing.Protocol):\n def f(self): ...\nclass A(P):\n def f(self): return 1\nVALUE = A()", "1", "2"),
    "identity": ("VALUE = bijection.condense(grid(2, 4))", "4", "6"),
}  # fmt: skip
IN_PART_IN_FORMAT_2 = {
    "named tuple that is called": ("class A(typing.NamedTuple):\n by: int\n def __call__(self): return 1\nVALUE = A(3)", "1", "2"),
    "method of a dict": ("class A(dict):\n def f(self): return 1\nVALUE = A()", "1", "2"),
    "method of a list": ("class A(list):\n def __missing__(self): return 1\nVALUE = A()", "1", "2"),
    "method of a set": ("class A(set):\n def f(self): return 1\nVALUE = A('xyz')", "1", "2"),
    "method of a number": ("class A(int):\n def f(self): return 1\nVALUE = A(5)", "1", "2"),
    "constant of a text": ("class A(str):\n STEP = 1\nVALUE = A('x')", "1", "2"),
    "attribute of a list": ("class A(list): pass\nVALUE = A(); VALUE._step = 1", "1", "2"),
    "method of a graph": ("class A(networkx.Graph):\n def f(self): return 1\nVALUE = A()", "1", "2"),
    "factory": ("VALUE = collections.defaultdict(lambda: 1)", "1", "2"),
    "built-in factory": ("VALUE = collections.defaultdict(list)", "list", "set"),
    "side": ("VALUE = bijection.condense(grid(2, 6)).right", "6", "8"),
    "term": ("VALUE = bijection.condense(grid(2, 6)).terms[0]", "6", "8"),
    "pair": ("g = grid(2, 2); g.graph['k'] = 1; VALUE = bijection.condense(g).left[0]", "= 1", "= 7"),
    "attribute kept out of a pickle": ("class A:\n def __getstate__(self): return {}\nVALUE = A(); VALUE.by = 3", "3", "7"),
    "decorator that is a class": ("class A:\n def __init__(self, f): functools.update_wrapper(self, f)\n def __get__(self, *_): return 1\nVALUE = A(lambda: 0)", "1", "2"),
    "borrowed name": ("@functools.wraps(random.choice)\ndef VALUE(): return 1", "1", "2"),
    "own property": ("class P(property):\n def __get__(self, *_): return 1\nclass VALUE:\n x = P()", "1", "2"),
    "metaclass": ("class M(type):\n def __call__(cls): return 1\nclass VALUE(metaclass=M): pass", "1", "2"),
    "closure of a library": ("VALUE = networkx.filters.hide_nodes([1])", "1", "2"),
}  # fmt: skip
# Format 2 gives the two programs one description, and has no way to know that there could be two.
ALIKE_IN_FORMAT_2 = {
    "list and tuple": ("VALUE = [1, 2]", "[1, 2]", "(1, 2)"),
    "dict and its items": ("VALUE = {1: 2}", "{1: 2}", "[(1, 2)]"),
    "directed graph": ("VALUE = networkx.Graph([(0, 1)])", ".Graph", ".DiGraph"),
    "functions of one name": ("import os.path, shlex; VALUE = os.path.join", "os.path.join", "shlex.join"),
    "names of parameters": ("def VALUE(a, b): return a", "a, b): return a", "b, a): return b"),
    "setter": ("class VALUE:\n x = property(abs, lambda self, x: 1)", "1", "2"),
}  # fmt: skip
OTHERS = {
    "attrs class": ("@attrs.frozen\nclass A:\n by: int\n @functools.cached_property\n def f(self): return 1\nVALUE = A(3)", "1", "2"),
    "cached property": ("class VALUE:\n @functools.cached_property\n def f(self): return 1", "1", "2"),
    "view": ("VALUE = [{1: 2}.values(), types.MappingProxyType({3: 4})]", "4", "5"),
    "sentinel": ("A, B = object(), object(); MODE = A\ndef VALUE(): return MODE is A", "= A\n", "= B\n"),
    "one list or two": ("VALUE = [[0], [0]]", "[[0], [0]]", "[[0]] * 2"),
    "name like Python's own": ("class VALUE:\n _abcd = 1", "1", "2"),
    "order of predecessors": ("VALUE = networkx.DiGraph(); VALUE.add_nodes_from('xyz'); VALUE.add_edges_from(['xz', 'yz'])", "'xz', 'yz'", "'yz', 'xz'"),
    "multigraph": ("VALUE = networkx.MultiGraph([(0, 1), (0, 1)])", "1)]", "1), (0, 1)]"),
    "attribute of a graph": ("VALUE = networkx.Graph(); VALUE.reverse = 1", "1", "2"),
    "function of random": ("VALUE = [random.shuffle, random.random]", "shuffle", "choice"),
    "default of a dataclass": ("@dataclasses.dataclass\nclass VALUE:\n f: object = lambda: 1", "1", "2"),
    "method called eval": ("def VALUE(x): return x.eval(1)", "1", "2"),
    "long number": ("VALUE = 10**5000", "5000", "5001"),
    "functions that call each other": ("def f(): return g() + 1\ndef g(): return f()\nVALUE = {f, g}", "1", "2"),
    "cycles of two lengths": ("VALUE = a = []; b = [0, a]; a += [0, [0, b]]; b[0] = 1", "[0, b]]", "b]"),
}  # fmt: skip
EDITS = WHOLE_IN_FORMAT_2 | IN_PART_IN_FORMAT_2 | ALIKE_IN_FORMAT_2 | OTHERS


def map_of(program):
    """Kuo's map, which also uses VALUE."""
    names = {"__name__": "a_program"}
    exec(f"{HEAD}\n{program}\ndef image(pair, identity):\n VALUE\n return identity.forward(pair)", names)
    return names["image"]
