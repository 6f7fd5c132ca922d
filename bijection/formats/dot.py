"""Graphviz's DOT language.

The parser is by recursive descent: each method takes one part of the grammar from the tokens.
"""

import re
from collections.abc import Iterator
from itertools import pairwise, product

from bijection.formats.draft import Draft, check_size
from bijection.formats.source import Source
from bijection.formats.tokens import Tokens

# White space, or a comment: `// ...`, a line that begins with #, or `/* ... */`.
BLANK = r"\s|//[^\n]*+|^\#[^\n]*+|/\*.*?(?:\*/|\Z)"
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


class _Parser:
    """Reads one graph. Throughout, `defaults` holds the attributes that `edge [...]` has set for later edges."""

    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.draft = Draft()
        self.edge_count = 0

    def graph(self) -> Draft:
        self.skip_keyword("strict")
        self.draft.directed = self.skip_keyword("digraph")
        if not (self.draft.directed or self.skip_keyword("graph")):
            raise self.tokens.unexpected("graph or digraph")
        self.block({})
        return self.draft

    def block(self, inherited: dict[str, str]) -> list[str]:
        """`name { ... }`. Returns the vertices in it, for a subgraph may be the end of an edge."""
        if self.tokens.next != "{":
            self.name()
        self.tokens.expect("{")
        defaults = dict(inherited)
        vertices: list[str] = []
        with self.tokens.nested():
            while not self.tokens.skip("}"):
                if self.skip_keyword("edge"):
                    defaults |= self.attributes()
                elif self.skip_keyword("node") or self.skip_keyword("graph"):
                    self.attributes()
                elif not self.tokens.skip(";"):
                    vertices += self.statement(defaults)
        return list(dict.fromkeys(vertices))

    def statement(self, defaults: dict[str, str]) -> list[str]:
        """`a [...]`, `a -- b -- c [...]` or `key = value`. Returns the vertices in it."""
        where = self.tokens.where
        ends = [self.end(defaults)]
        if self.tokens.skip("="):  # an attribute of the graph
            self.name()
            return []
        while self.tokens.skip("--", "->"):
            ends.append(self.end(defaults))
        attributes = self.attributes()
        vertices = [vertex for end in ends for vertex in end]
        for vertex in vertices:
            self.draft.vertex(vertex, attributes if len(ends) == 1 else None)
        for tails, heads in pairwise(ends):
            self.edge_count += len(tails) * len(heads)
            check_size(self.edge_count // 2)
            for u, v in product(tails, heads):
                self.draft.edge(u, v, where, (defaults | attributes).get("weight"))
        return vertices

    def end(self, defaults: dict[str, str]) -> list[str]:
        """The vertices at one end of an edge: `a`, `a, b` or a subgraph."""
        if self.skip_keyword("subgraph") or self.tokens.next == "{":
            return self.block(defaults)
        names: list[str] = []
        while not names or self.tokens.skip(","):
            names.append(self.name())
            while self.tokens.skip(":"):  # a port
                self.name()
        return names

    def attributes(self) -> dict[str, str]:
        """`[key=value, ...]`, any number of times."""
        found = {}
        while self.tokens.skip("["):
            while not self.tokens.skip("]"):
                key = self.name()
                found[key.lower()] = self.name() if self.tokens.skip("=") else "true"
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
