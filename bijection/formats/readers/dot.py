"""Graphviz's DOT language.

The parser is by recursive descent: each method takes one part of the grammar from the tokens.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product

from bijection.formats.draft import Draft, check_size
from bijection.formats.source import Source, check_items
from bijection.formats.tokens import Tokens

# White space, or a comment: `// ...`, `# ...` or `/* ... */`.
BLANK = r"\s|//[^\n]*+|\#[^\n]*+|/\*.*?(?:\*/|\Z)"
_NAME = re.compile(
    "|".join(
        [
            r'"(?:[^"\\]|\\.)*+"',  # "a text", with \" for a quote inside
            r"<(?:[^<>]|<[^<>]*+>)*+>",  # <HTML with <b>tags</b>>
            r"-?(?:\d++\.?\d*+|\.\d++)(?!\w)",  # a number
            r"[\w\x80-\U0010ffff]++",  # a word
        ]
    ),
    re.DOTALL,
)


def read(source: Source) -> Iterator[Draft]:
    tokens = Tokens(source.text(), rf"--|->|{_NAME.pattern}", BLANK)
    while tokens.next:
        yield _Parser(tokens).graph()
        tokens.skip(";")


@dataclass
class _Subgraph:
    """What a graph or subgraph keeps, for it may be opened again under its name."""

    members: dict[str, None] = field(default_factory=dict)  # an ordered set
    defaults: dict[str, str] = field(default_factory=dict)  # from its own `edge [...]`
    children: dict[str, "_Subgraph"] = field(default_factory=dict)


class _Parser:
    """Reads one graph. `open` holds the graph and the subgraphs round the present token, the innermost last.

    `edges` holds the ends, place and attributes of each edge, under what identifies it: its ends in a strict graph,
    its ends and `key` if it has one, and otherwise its number.
    """

    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.draft = Draft()
        self.strict = False
        self.open = [_Subgraph()]
        self.edges: dict[object, tuple[str, str, str, dict[str, str]]] = {}
        self.edge_count = 0
        self.vertex_count = 0  # with repeats, for a large subgraph can be named again in a few characters

    def graph(self) -> Draft:
        self.strict = self.skip_keyword("strict")
        self.draft.directed = self.skip_keyword("digraph")
        if not (self.draft.directed or self.skip_keyword("graph")):
            raise self.tokens.unexpected("graph or digraph")
        self.block()
        for u, v, where, attributes in self.edges.values():
            self.draft.edge(u, v, where, attributes.get("weight"), attributes.get("key"))
            if "weight" not in attributes:
                self.draft.note_other_weights(attributes)
        return self.draft

    def block(self) -> dict[str, None]:
        """`name { ... }`. Returns the vertices in it, for a subgraph may be the end of an edge."""
        subgraph = _Subgraph()
        if self.tokens.next != "{":
            subgraph = self.open[-1].children.setdefault(self.name(), subgraph)
        self.tokens.expect("{")
        self.open.append(subgraph)
        with self.tokens.nested():
            while not self.tokens.skip("}"):
                if self.skip_keyword("edge"):
                    subgraph.defaults |= self.attributes()
                elif self.skip_keyword("node") or self.skip_keyword("graph"):
                    self.attributes()
                elif not self.tokens.skip(";"):
                    self.statement()
        self.open.pop()
        return subgraph.members

    def statement(self) -> None:
        """`a [...]`, `a -- b -- c [...]` or `key = value`."""
        where = self.tokens.where
        is_subgraph = self.tokens.next.lower() in ("subgraph", "{")
        ends = [self.end()]
        if self.tokens.skip("="):  # an attribute of the graph
            self.name()
            return
        while self.tokens.skip("--", "->"):
            ends.append(self.end())
        attributes = self.attributes()
        for end in ends:
            self.vertex_count += len(end)
            check_items(self.vertex_count)
            self.open[-1].members.update(end)
            for vertex in end:
                self.draft.vertex(vertex, attributes if len(ends) == 1 and not is_subgraph else None)
        for tails, heads in pairwise(ends):
            self.edge_count += len(tails) * len(heads)
            check_size(self.edge_count // 2)
            for u, v in product(tails, heads):
                self.edge(u, v, where, attributes)

    def edge(self, u: str, v: str, where: str, attributes: dict[str, str]) -> None:
        """A new edge takes the defaults. One that is restated only takes the attributes that are given."""
        ends = (u, v) if self.draft.directed else frozenset((u, v))
        identity: object = len(self.edges)
        if self.strict:
            identity = ends
        elif "key" in attributes:
            identity = ends, attributes["key"]
        if identity not in self.edges:
            defaults = {key: value for subgraph in self.open for key, value in subgraph.defaults.items()}
            self.edges[identity] = u, v, where, defaults
        self.edges[identity][-1].update(attributes)

    def end(self) -> dict[str, None]:
        """The vertices at one end of an edge: `a`, `a, b` or a subgraph."""
        if self.skip_keyword("subgraph") or self.tokens.next == "{":
            return self.block()
        names: list[str] = []
        while not names or self.tokens.skip(","):
            names.append(self.name())
            while self.tokens.skip(":"):  # a port
                self.name()
        return dict.fromkeys(names)

    def attributes(self) -> dict[str, str]:
        """`[key=value, ...]`, any number of times."""
        found = {}
        while self.tokens.skip("["):
            while not self.tokens.skip("]"):
                key = self.name()
                found[key] = self.name() if self.tokens.skip("=") else "true"
                self.tokens.skip(",", ";")
        return found

    def name(self) -> str:
        """A name without its quotes. `"a" + "b"` is the name ab."""
        parts: list[str] = []
        while not parts or self.tokens.skip("+"):
            if not _NAME.fullmatch(self.tokens.next):
                raise self.tokens.unexpected("a name")
            token = self.tokens.take()
            if token[0] in '"<':
                token = token[1:-1].replace('\\"', '"').replace("\\\n", "")
            parts.append(token)
        return "".join(parts)

    def skip_keyword(self, word: str) -> bool:
        """Take the next token if it is this word, in capitals or not."""
        if self.tokens.next.lower() != word:
            return False
        self.tokens.take()
        return True
