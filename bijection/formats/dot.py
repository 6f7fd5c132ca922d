"""Graphviz's DOT language."""

import re
from collections.abc import Iterator
from itertools import pairwise, product

from bijection.formats.draft import Draft, check_size
from bijection.formats.source import Source
from bijection.formats.tokens import Tokens

BLANK = r"\s|//[^\n]*+|^\#[^\n]*+|/\*.*?(?:\*/|\Z)"
_NAME = r'"(?:[^"\\]|\\.)*+"|<(?:[^<>]|<[^<>]*+>)*+>|-?(?:\d++\.?\d*+|\.\d++)(?!\w)|[\w\x80-\U0010ffff]++'
_IS_NAME = re.compile(_NAME, re.DOTALL).fullmatch


def read(source: Source) -> Iterator[Draft]:
    tokens = Tokens(source.text(), rf"--|->|{_NAME}", BLANK)
    while tokens.next:
        yield _Parser(tokens).graph()
        tokens.skip(";")


class _Parser:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens, self.draft, self.edges = tokens, Draft(), 0

    def graph(self) -> Draft:
        self.keyword("strict")
        self.draft.directed = self.keyword("digraph")
        if not (self.draft.directed or self.keyword("graph")):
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
                if self.keyword("edge"):
                    defaults |= self.attributes()
                elif self.keyword("node") or self.keyword("graph"):
                    self.attributes()
                elif not self.tokens.skip(";"):
                    vertices += self.statement(defaults)
        return list(dict.fromkeys(vertices))

    def statement(self, defaults: dict[str, str]) -> list[str]:
        where, ends = self.tokens.where, [self.end(defaults)]
        if self.tokens.skip("="):  # an attribute of the graph
            self.name()
            return []
        while self.tokens.skip("--", "->"):
            ends.append(self.end(defaults))
        attributes, vertices = self.attributes(), [vertex for end in ends for vertex in end]
        for vertex in vertices:
            self.draft.vertex(vertex, attributes if len(ends) == 1 else None)
        for tails, heads in pairwise(ends):
            self.edges += len(tails) * len(heads)
            check_size(self.edges // 2)
            for u, v in product(tails, heads):
                self.draft.edge(u, v, where, (defaults | attributes).get("weight"))
        return vertices

    def end(self, defaults: dict[str, str]) -> list[str]:
        if self.keyword("subgraph") or self.tokens.next == "{":
            return self.block(defaults)
        names: list[str] = []
        while not names or self.tokens.skip(","):
            names.append(self.name())
            while self.tokens.skip(":"):  # a port
                self.name()
        return names

    def attributes(self) -> dict[str, str]:
        found = {}
        while self.tokens.skip("["):
            while not self.tokens.skip("]"):
                key = self.name()
                found[key.lower()] = self.name() if self.tokens.skip("=") else "true"
                self.tokens.skip(",", ";")
        return found

    def name(self) -> str:
        parts: list[str] = []
        while not parts or self.tokens.skip("+"):
            if not _IS_NAME(self.tokens.next):
                raise self.tokens.unexpected("a name")
            token = self.tokens.take()
            parts.append(token[1:-1].replace('\\"', '"').replace("\\\n", "") if token[0] in '"<' else token)
        return "".join(parts)

    def keyword(self, word: str) -> bool:
        return self.tokens.next.lower() == word and bool(self.tokens.take())
