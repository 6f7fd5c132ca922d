"""Each format on small files, as they are written and as people save them."""

import io
from fractions import Fraction

import pytest

from bijection import InputError, TooLargeError, read, read_all
from bijection.graphs.vertex_names import name_of

PATH = "1-2 2-3 3-4"
GRAPHML = '<graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="{}">{}</graph></graphml>'
NODES = '<node id="1"/><node id="2"/>'

FILES = [
    ("edgelist", "1 2\n2 3\n3 4\n", PATH),
    ("edgelist", "# made by me\n1 2 # one\n2\t3\n\n3  4 #two\n3 2\n4 4\n", PATH),
    ("edgelist", ",1,,2\n,2,,3\n,3,,4\n", PATH),
    ("edgelist", "Benzene\n1 2\n2 3\n3 1\n", "1-2 1-3 2-3"),
    ("edgelist", "Graph 1\n1 2\n2 3\n3 4\n", PATH),
    ("edgelist", "1 -- 2\n2 -> 3\n3 - 4\n", PATH),
    ("edgelist", "0,1\na,b\nb,c\n", "a-b b-c"),
    ("edgelist", ",0,1\n0,1,2\n1,2,3\n2,3,4\n", PATH),
    ("edgelist", "source,target\n1,2.0\n2,3.0\n3,4.0\n", PATH),
    ("edgelist", "Bond,Atom 1,Atom 2\n1,1,2\n2,2,3\n3,3,4\n", PATH),
    ("edgelist", "Mein Graph;;\nVon;Nach;Gewicht\na;b;0,5\nb;c;2\n", "a-b=1/2 b-c=2"),
    ("edgelist", "a b\nb c\nu v\n", "a-b b-c u-v"),
    ("matrix", ",1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "1-2 2-3"),
    ("edgelist", '"1","2",""\n"","",""\n"2","3",""\n"3","4",""\n', PATH),
    ("edgelist", "1, 2\n2, 3\n3, 4", PATH),
    ("edgelist", "My graph\nFROM,TO\n1,2\n,\n2,3\n3,4\n", PATH),
    ("edgelist", "Von;Nach\n1;2\n2;3\n3;4\n", PATH),
    ("edgelist", "Edges of my first graph\n1 2\n2 3\n3 4\n", PATH),
    ("edgelist", "sep=;\nId;Target;Source;Type\n7;2;1;x\n8;3;2;x\n9;4;3;x\n", PATH),
    ("edgelist", "4 3\na b\nb c\nc d\n", "a-b b-c c-d"),
    ("edgelist", "4 3\n3 2\n2 1\n1 4\n", "1-2 1-4 2-3 3-4"),
    ("edgelist", "u v\nv w\n", "u-v v-w"),
    ("edgelist", "0,0 0,1\n0,1 1,1\n", "0,0-0,1 0,1-1,1"),
    ("edgelist", '"0,0","0,1"\n"0,1","1,1"\n', "0,0-0,1 0,1-1,1"),
    ("edgelist", "New York,Köln\nKöln,San José\n", "Köln-New York Köln-San José"),
    ("edgelist", "a#1 #2\n#2 c\n", "#2-a#1 #2-c"),
    ("edgelist", "(0, 0) (1, 0) {}\n(1, 0) (1, 1) {'weight': 0.5}\n", "(0, 0)-(1, 0) (1, 0)-(1, 1)=1/2"),
    ("edgelist", "(0, 0):(1, 0):{'weight': 6}\n", "(0, 0)-(1, 0)=6"),
    ("edgelist", "1 2 {'colour': 'red', 'weight': Fraction(1, 3)}\n", "1-2=1/3"),
    ("edgelist", "Source;Target;Weight\n1;2;1,5\n2;3;-0,25\n3;4;0\n", "1-2=3/2 2-3=-1/4 3-4=0"),
    ("edgelist", "1 2 1,5\n2 3 0,5\n", "1-2=3/2 2-3=1/2"),
    ("edgelist", "1\t2\t1,5\n2\t3\t2\n", "1-2=3/2 2-3=2"),
    ("edgelist", "1 2 q\n2 3 1/2\n3 4 x1+1\n", "1-2=q 2-3=1/2 3-4=x1 + 1"),
    ("edgelist", "1 2 1\n2 3 2\n3 1 3\n", "1-2=1 1-3=3 2-3=2"),
    ("adjacency", "1: 2\n2: 1 3\n3: 2 4\n4: 3\n5:\n\nBipartite: No\nDiameter: 3\nNumber of Edges: 3\n", PATH + " 5"),
    ("adjacency", "a: 1\n1: a b\nb: 1\n", "1-a 1-b"),
    ("adjacency", "a: b, c\nb: a\nc: a\n", "a-b a-c"),
    ("adjacency", "#-c\n# GMT\n1 2\n2 3\n3 4\n4\n", PATH),
    ("matrix", "0 1 0\n1 0 1\n0 1 0\n", "0-1 1-2"),
    ("matrix", "0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0\n\nAcyclic: Yes\n", "0-1 1-2 3"),
    ("matrix", "0100\n1010\n0101\n0010\n", "0-1 1-2 2-3"),
    ("matrix", ",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\n", "a-b=2 b-c"),
    ("dimacs", "c x\np edge 5 3\ne 1 2\ne 2 1\ne 2 3\ne 3 2\ne 3 4\ne 4 3\n", PATH + " 5"),
    ("dimacs", "p DIMACS 3 2 1\ne -1_1 7\ne 7 20\nh 1 2 3\n", "-1_1-7 20-7"),
    (
        "json",
        '{"nodes": [{"id": [0, 1]}, {"id": 2}], "edges": [{"source": [0, 1], "target": 2, "weight": 0.1}]}',
        "0,1-2=1/10",
    ),
    ("json", '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}', "a-b"),
    ("json", '{"nodes": [{"id": 1}, {"id": 2}], "adjacency": [[{"id": 2}], [{"id": 1}]], "multigraph": true}', "1-2"),
    ("rotation", "{1: [2], 2: [1, 3], 3: [2, 4],\n 4: [3]}", PATH),
    ("rotation", '{"1": [2], "2": [1, 3], "3": [2, 4], "4": [3], "5": []}', PATH + " 5"),
    ("rotation", "{(0, 0): ['é'], 'é': [(0, 0)]}", "0,0-é"),
    (
        "graphml",
        GRAPHML.format("directed", NODES + '<edge id="a" source="1" target="2"/><edge id="b" source="2" target="1"/>'),
        "1-2",
    ),
    (
        "graphml",
        GRAPHML.format("undirected", NODES + '<edge source="1" target="2"><data key="w">0.1</data></edge>'),
        "1-2=1/10",
    ),
    (
        "gml",
        'Creator "x"\ngraph [\n node [ id 1 _pos "1" ] node [ id 2 ]\n edge [ source 1 target 2 weight 0.1 ] ]',
        "1-2=1/10",
    ),
    ("gml", 'graph [ node [ id 1 label "é&#233;" ] node [ id 2 label "b" ] edge [ source 1 target 2 ] ]', "b-éé"),
    ("dot", '// x\nSTRICT Graph G { rankdir=LR; node [shape=box]; 1 -- "2" -- 3 /* y */ 3:n -- 4; 5 }', PATH + " 5"),
    (
        "dot",
        "digraph { edge [weight=2]; a -> {b c}; subgraph s { d } -> a [weight=0.5, label=<<b>x</b>>] }",
        "a-b=2 a-c=2 a-d=1/2",
    ),
    ("graph6", ">>graph6<<Ch\n\n", "0-1 1-2 2-3"),
    ("graph6", "B?\n", "0 1 2"),
    ("sparse6", ":Cdv\n", "0-1 1-2 2-3"),
    ("plantri", "4 b,ac,bd,c\n", "a-b b-c c-d"),
    ("region", "##\n.#\n", "0,0-0,1 0,1-1,1"),
    ("region", "% a remark\n X\nXX\n", "0,1-1,1 1,0-1,1"),
    ("region", "# a remark\n2 2\nVA\nAV\n", "0,0-0,1 0,1-1,1 1,0-1,1"),
    ("region", "><X\n", "0,1-0,2 0,0"),
]
SAVED = {
    "utf-8": lambda text: text.encode(),
    "marked": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-be"),
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "loose": lambda text: ("\n" + text.replace("\n", "  \r") + "\n\n").encode(),
}


def described(graph):
    edges = [
        "-".join(sorted(map(name_of, (u, v)))) + ("" if weight is None else f"={weight}")
        for u, v, weight in graph.edges(data="weight")
    ]
    return " ".join(sorted(edges) + [name_of(v) for v in graph if not graph[v]])


def from_text(text, **options):
    return read(io.BytesIO(text if isinstance(text, bytes) else text.encode()), **options)


@pytest.mark.parametrize(("name", "text", "wanted"), FILES)
def test_formats_however_they_are_saved(name, text, wanted):
    for way, save in SAVED.items():
        graph = from_text(save(text))
        assert (graph.graph["format"], described(graph)) == (name, wanted), way
    assert described(from_text(text, format=name)) == wanted


@pytest.mark.parametrize(
    "data",
    [
        b">>planar_code<<\3\2\0\1\3\0\2\0",
        b"\3\2\0\1\3\0\2\0",
        b">>planar_code le<<\0\3\0\2\0\0\0\1\0\3\0\0\0\2\0\0\0",
        b">>planar_code be<<\0\0\3\0\2\0\0\0\1\0\3\0\0\0\2\0\0",
    ],
)
def test_planar_code(data):
    assert from_text(data).graph["rotation"] == {1: [2], 2: [1, 3], 3: [2]}


def test_plantri_past_the_tenth_vertex_and_past_z():
    n = 60
    around = [[(v - 1) % n, (v + 1) % n] for v in range(n)]
    binary = bytes([n, *(x for pair in around for x in (pair[0] + 1, pair[1] + 1, 0))])
    letters = b"60 " + b",".join(bytes(97 + w for w in pair) for pair in around) + b"\n"
    for data in binary, letters:
        assert [(len(graph), graph.size()) for graph in read_all(io.BytesIO(data * 2))] == [(n, n)] * 2


def test_coordinates_are_kept_unless_edges_cross():
    square = 'graph {{ a [pos="0,0"] b [pos="1,0"] c [pos="{}"] d [pos="{}"] a -- b -- c -- d -- a }}'
    assert from_text(square.format("1,1", "0,1")).nodes["c"]["pos"] == (1, 1)
    crossed = from_text(square.format("0,1", "1,1"))
    assert (crossed.nodes["c"], "coordinates" in crossed.graph["notes"][0]) == ({}, True)


def test_one_name_in_two_spellings_of_its_accent_is_one_vertex():
    assert list(from_text("é a\ne\u0301 b\n".encode() + b"\xe9 c\n")) == ["é", "a", "b", "c"]


@pytest.mark.parametrize("text", ["0 1 0\n1 0 1\n0 1 0\n\n0 1 1\n1 0 1\n1 1 0\n", "1: 2\n2: 3\n\n1: 2 3\n2: 3\n"])
def test_several_graphs_from_house_of_graphs(text):
    assert [graph.size() for graph in read_all(io.BytesIO(text.encode()))] == [2, 3]


def test_yed_gives_corners_and_labels():
    node = '<node id="n0"><data key="g"><y:S><y:Geometry x="1" y="2" width="4" height="6"/><y:NodeLabel>A</y:NodeLabel></y:S></data></node>'
    graph = from_text(f'<graphml xmlns:y="y"><graph><node id="box"><graph>{node}</graph></node></graph></graphml>')
    assert dict(graph.nodes(data=True)) == {"n0": {"pos": (3, -5), "label": "A"}}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1 1\n1 2\n", "loops"),
        ("digraph { a -> b }", "direction"),
        ("4 3\n1 2\n1 3\n1 4\n", "if it is a heading"),
        ('{"nodes": [1, 2], "links": [{"source": 1, "target": 2, "value": 3}]}', "`value` was set aside"),
        ("North east\nnorth west\n", "look alike"),
        ("Title\nsource,target\n1,2\n", "'Title'"),
        ("Town,Village\nx,y\ny,z\n", "if it is a heading"),
        ("from,to,cost\n1,2,3\n", "'cost' was read as the weight"),
        ("{1: [2, 3, 4], 2: [1, 3, 4], 3: [1, 2, 4], 4: [1, 2, 3]}", "no embedding"),
        (b"\xe9 b\n", "Windows-1252"),
    ],
)
def test_notes(text, words):
    assert words in "\n".join(from_text(text).graph["notes"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("# only a comment\n", "empty"),
        ("1 2 3\n3 4\n2 1 4\n", "weight 3 at line 1, and 4 at line 3"),
        ("1 2\n2 3\n4\n", "line 3: expected two vertices"),
        ("1 2 heavy\n2 3 1\n", "line 1: 'heavy' is not a weight"),
        ("1 2 1,234\n", "ambiguous"),
        ("0 1\n1 {}\n1 0\n", "line 2: expected two vertices"),
        ("1 2 3\n2 3 1\n3 1 2\n", "--format edgelist.\n.*--format adjacency"),
        ("1 1 0 0\n0 1 1 0\n0 0 1 1\n0 0 0 1\n", "--format matrix"),
        ("0 1 0 0\n1 0 1 0\n0 1 0 1\n", "line 1"),
        ("1: 2 2\n2: 1 1\n", "Merge them"),
        ("p edge 4 3\ne 1 2\n", "promises 3 edges"),
        ("p edge 2 1\ne 1\n", "line 2"),
        ("p edge 2 1\ne 1 2\np edge 2 1\n", "several p lines"),
        ("{1: [2, 2], 2: [1, 1]}", "repeated neighbour"),
        ("{1: [2], 1: [3]}", "twice"),
        ("{1: __import__('os')}", "line 1: expected a number"),
        ('{"nodes": [{"id": 1}], "links": [{"source": 1, "target": 2}]}', "not among the nodes"),
        ('{"nodes": [{"id": 1}, {"id": 1}], "links": []}', "same id"),
        ('{"nodes": [{"id": 1}],\n "links": [', "line 2.*cut off"),
        ('{"multigraph": true, "nodes": [1, 2], "links": [[1, 2], [2, 1]]}', "parallel"),
        (
            GRAPHML.format(
                "undirected", NODES + '<edge id="a" source="1" target="2"/><edge id="b" source="2" target="1"/>'
            ),
            "parallel",
        ),
        (GRAPHML.format("undirected", NODES + '<edge source="1" target="3"/>'), "not among the nodes"),
        (GRAPHML.format("undirected", "<hyperedge/>"), "hyperedges"),
        ("<graphml><graph>", "cut off"),
        ("<?xml version='1.0'?><svg/>", "root is 'svg'"),
        ('<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>', "entities"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "not among the nodes"),
        ("graph [ node [ id 1 ]", "cut off"),
        ("graph { a -- }", "expected a name"),
        ("Ch\nGr`H\n", "graph 2: the line is cut off"),
        (":Ab\n", "parallel"),
        (b">>planar_code<<\3\2\0\1", "graph 1: it is cut off"),
        (b">>planar_code<<\2\2\0\0", "does not list it"),
        ("4 b,ac,bd\n", "cut off"),
        ("##\t#\n", "tab"),
        ("Ch\nCh\n", "several graphs"),
        (b"PK\3\4", "workbook"),
        ("a b\n".encode("utf-16")[:-1], "damaged"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(InputError, match=words):
        from_text(text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"a": ' + "[" * 10**5, "nested"),
        ("graph " + "[ a " * 10**5, "nested"),
        ("graph " + "{" * 10**5, "nested"),
        ("<graphml>" + "<a>" * 10**5, "nested"),
        ("p edge 100001 0\n", "vertices"),
        ("a: b\n" * 101_000, "vertices"),
        (":~~~~~~~~\n", "vertices"),
        ("#" * 100_001, "vertices"),
        ("graph { {%s} -- {%s} }" % ((" ".join(map(str, range(2000))),) * 2), "edges"),
    ],
    ids=lambda value: value[:12],
)
def test_limits(text, words):
    with pytest.raises(TooLargeError, match=words):
        from_text(text)


def test_limits_on_length(monkeypatch):
    monkeypatch.setattr("bijection.formats.source.MAX_TEXT", 100)
    monkeypatch.setattr("bijection.formats.source.MAX_ITEMS", 20)
    for text, words in ("1 " + "2" * 100, "characters"), ("1 2\n" * 11, "values"):
        with pytest.raises(TooLargeError, match=words):
            from_text(text)
    assert len(list(read_all(io.BytesIO(b"Ch\n" * 100)))) == 100


def test_paths_and_wrong_arguments(tmp_path):
    (tmp_path / "g").write_text("1 2 0.1\n")
    assert read(tmp_path / "g")["1"]["2"]["weight"] == Fraction(1, 10)
    for attempt, words in [
        (lambda: read(tmp_path / "none"), "cannot read .*none"),
        (lambda: read(tmp_path), "cannot read"),
        (lambda: read(tmp_path / "g", format="xls"), "no format"),
        (lambda: read(io.StringIO("1 2")), "binary mode"),
    ]:
        with pytest.raises(InputError, match=words):
            attempt()
