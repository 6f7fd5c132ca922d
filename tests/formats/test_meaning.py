"""A file is read as the graph that was meant, or else a note or the refusal says what is in doubt."""

import bz2
import gzip
import io
import lzma
import re

import pytest

from bijection import InputError, TooLargeError, read_all
from tests.formats.test_formats import GRAPHML, NODES, PATH, described, from_text

FROM_ZERO = "0-1 1-2"
SQUARE = "0,0-0,1 0,0-1,0 0,1-1,1 1,0-1,1"


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("[(1, 2), (2, 3), (3, 4)]", PATH),
        ("edges = [[1, 2],\n [2, 3], [3, 4]];", PATH),
        ("(1, 2), (2, 3), (3, 4)", PATH),
        ("(1, 2)\n(2, 3)\n(3, 4)", PATH),
        ("{(1, 2), (2, 3), (3, 4)}", PATH),
        ("[(1, 2, None), (2, 3, None), (3, 4, None)]", PATH),
        ("EdgeView([(1, 2), (2, 3), (3, 4)])", PATH),
        ("[(np.int64(1), np.int64(2), {'weight': Fraction(1, 2)})]", "1-2=1/2"),
        ("[('u', 'v'), ('a', 'b'), ('b', 'c')]", "a-b b-c u-v"),
        ("[((0, 0), (0, 1)), ((0, 1), (1, 1))]", "(0, 0)-(0, 1) (0, 1)-(1, 1)"),
        ("Out[2]= {1 \\[UndirectedEdge] 2, UndirectedEdge[2, 3], 3<->4}", PATH),
        ('Graph[{1, 2, 3}, {1 <-> 2}, EdgeWeight -> {1/2}, VertexLabels -> "Name"]', "1-2=1/2 3"),
        ("{1->2, 2->3, 3->4}", PATH),
        ("<|1 -> {2}, 2 -> {1, 3}, 3 -> {2, 4}, 4 -> {3}|>", PATH),
        ("{{0, 1, 0}, {1, 0, 1}, {0, 1, 0}}", FROM_ZERO),
        ("[[0. 1. 0.]\n [1. 0. 1.]\n [0. 1. 0.]]", FROM_ZERO),
        ("array([[0, 2, 0],\n [2, 0, 3],\n [0, 3, 0]], dtype=int8)", "0-1=2 1-2=3"),
        ("[0 1 0]\n[1 0 1]\n[0 1 0]", FROM_ZERO),
        ("A = [0 1 0; 1 0 1; 0 1 0];", FROM_ZERO),
        ("[[1, 2, 3], [0], [0], [0]]", "0-1 0-2 0-3"),
        ("{1: {2}, 2: {1, 3}, 3: {4}, 4: set()}", PATH),
        ("{1: {2: {'weight': 3}}, 2: {1: {'weight': 3}}}", "1-2=3"),
        ('{"vertices": [1, 2, 3], "edges": [[1, 2]]}', "1-2 3"),
        ('{"n": 4, "edges": [[1, 2], [2, 3], [3, 4]]}', PATH),
        ('{"id": 7, "data": {"adjacency": [[0, 1, 0], [1, 0, 1], [0, 1, 0]], "tags": ["a"]}}', FROM_ZERO),
        ('[{"source": 1, "target": 2}]', "1-2"),
        ('{"1": [2.0], "2": [1.0]}', "1.0-2.0"),
        ("1-2\n2-3\n3-4", PATH),
        ("  from to\n0 3 4\n1 1 2\n2 2 3", PATH),
        ("  0 1\n0 3 4\n1 1 2\n2 2 3", PATH),
        ('"V1" "V2" "weight"\n"1" 5 6 2\n"2" 6 7 3', "5-6=2 6-7=3"),
        ("0,1,2\n1,2,5\n1,0,4", "0-1=4 1-2=5"),
        ("0,1,2\n0,1,0\n1,0,1\n0,1,0", FROM_ZERO),
        ('atom,bonded\n1,2\n2,"1,3"\n3,"2,4"\n4,3', PATH),
        ("1 | 2\n2 | 1 3\n3 | 2 4\n4 | 3", PATH),
        ("1,2\n2,1;3\n3,2;4\n4,3", PATH),
        ("1 -> 2\n2 -> 1, 3\n3 -> 2, 4\n4 -> 3", PATH),
        ("Vertex,Neighbour 1,Neighbour 2\n1,2,\n2,1,3\n3,2,4\n4,3,", PATH),
        ("1: [2]\n2: [1,3]\n3: {2, 4}\n4: []", PATH),
        ("Graph 1, order 3.\n 0 : 1;\n 1 : 0\n    2;\n 2 : 1;", FROM_ZERO),
        ("N=3\n0: 1 -1\n1: 0 2 -1\n2: 1 -1", FROM_ZERO),
        ("1 2 0\n2 1 3 0\n3 2 4 0\n4 3 0", PATH),
        ("3\n0 1 0\n1 0 1\n0 1 0", FROM_ZERO),
        ("3 3\n0 1 0\n1 0 1\n0 1 0", FROM_ZERO),
        ("3\n1 2 5\n2 3 6\n3 4 7", "1-2=5 2-3=6 3-4=7"),
        ("0E+00,2E+00,0\n2E+00,0,1\n0,1,0", "0-1=2 1-2"),
        ("1-2, 2-3\n3-4", PATH),
        ("1--2 2--3 3--4", PATH),
        ("1 -- 2;\n2 -- 3;\n3 -- 4", PATH),
        ("Edge 1 => 2\nEdge 2 => 3\nEdge 3 => 4", PATH),
        ("2:1\n2:3\n3:4", PATH),
        ("1 2\n2 3\n3 4\n-1 -1", PATH),
        ("| from | to |\n|---|---|\n| 1 | 2 |\n| 2 | 3 |\n| 3 | 4 |", PATH),
        ("   0  1  2\n0  5  6  2\n1  6  7  3", "5-6=2 6-7=3"),
        ("Node 1 -> [2]\nNode 2 -> [1, 3]\nNode 3 -> [2, 4]\nNode 4 -> [3]", PATH),
        ("1: 2 nil\n2: 1 3 nil\n3: 2 4 nil\n4: 3 nil", PATH),
        ("2 0\n1 3 0\n2 4 0\n3 0", PATH),
        ("defaultdict(<class 'list'>, {1: [2], 2: [1, 3], 3: [2, 4], 4: [3]})", PATH),
        ("{(1, 2): 5, (2, 3): 6}", "1-2=5 2-3=6"),
        ("([1, 2, 3], [(1, 2)])", "1-2 3"),
        ('[["source", "target"], [1, 2], [2, 3], [3, 4]]', PATH),
        ("(* a path *) Graph[{1, 2, 3}, {1 <-> 2}, {EdgeWeight -> {7}}]", "1-2=7 3"),
        ("matrix(ZZ, [[0, 1, 0], [1, 0, 1], [0, 1, 0]])", FROM_ZERO),
        ('{"meta": {"tags": ["a"]}, "data": {"edges": [{"u": 1, "v": 2}]}}', "1-2"),
        (
            '{"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}],'
            ' "edges": [{"data": {"source": "a", "target": "b"}}]}}',
            "a-b",
        ),
        ("1-2-3\n3-4", PATH),
        ("1-2\n2-3\n3-4 5", "1-2 2-3 3-4=5"),
        ("Matrix([[0, a, 0], [a, 0, 2*q], [0, 2*q, 0]])", "0-1=a 1-2=2*q"),
        ('{"0": {"0": 0, "1": 1, "2": 0}, "1": {"0": 1, "1": 0, "2": 1}, "2": {"0": 0, "1": 1, "2": 0}}', FROM_ZERO),
        ("x\tx\t\nx\tx\t", SQUARE),
        ("x,x,\nx,x,", SQUARE),
        ("□□\n□□", SQUARE),
        ("oo\noo", SQUARE),
        ("* *\n* *", SQUARE),
        ("■■□\n■■□", SQUARE),
        ('graph [ node [ id 0 name "b" ] node [ id 1 name "a" ] edge [ source 0 target 1 ] ]', "a-b"),
    ],
)
def test_what_people_paste(text, wanted):
    assert described(from_text(text)) == wanted


@pytest.mark.parametrize(
    ("name", "text", "wanted"),
    [
        ("biadjacency", "1 0 q\n0 1 0", "c0-r0 c1-r1 c2-r0=q"),
        ("biadjacency", "[[1, 1], [0, 1]]", "c0-r0 c1-r0 c1-r1"),
        ("biadjacency", ",x,y\na,1,\nb,1,2", "a-x b-x b-y=2"),
        ("adjacency", "a,b,c\nc,d,", "a-b a-c c-d"),
        ("cells", "row,col\n0,0\n0,1\n1,0\n1,1", SQUARE),
        ("cells", "[(0, 0), (0, 1), (1, 0), (1, 1)]", SQUARE),
        ("region", "110\n110", SQUARE),
        ("region", "1 1\n1 1", SQUARE),
        ("region", "[[1, 1, 0], [1, 1, 0]]", SQUARE),
        ("edgelist", "a; b\nb c\nc d", "a;-b b-c c-d"),
    ],
)
def test_formats_that_must_be_named(name, text, wanted):
    assert described(from_text(text, format=name)) == wanted


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1 2\n2 3\n2 1", "parallel"),
        ("graph { a -- b; a -- b }", "parallel"),
        ("graph { a -- b [Weight=2] }", "`Weight` was set aside"),
        ("0 0\n0 1\n1 0\n1 1", "--format cells"),
        ("1 1 0\n1 1 1\n0 1 1", "--format biadjacency.*--format region"),
        ("1: 2 9\n2: 1", "no list of their own.*9"),
        ("p edge 3 4\ne 1 2\ne 2 3", "promises 4 edges"),
        ("#..\n#..", "if they are the cells"),
        ("###\n#o#\n###", "line 2 was taken for a comment"),
        ("0 1 2\n0 2 3\n0 3 4", "may hold vertices"),
        ("E1 1 2\nE2 2 3", "falls into 2 pieces"),
        ("1 2\n2 3\n3 4\nTotal 3", "words among the numbered vertices.*'Total'"),
        ('graph { a -- b [label="2"] }', "`label` was set aside"),
        ("black,white\n1,2\n2,3\n2,1", "same vertex in both columns"),
        ("1 1\n1 2\n2 2", "same vertex in both columns"),
        ("1:\n2:", "no edges"),
        ("graph { a -- b [Weight=q] }", "`Weight` was set aside"),
        ('{"links": [{"source": 1, "target": 2, "value": "q"}]}', "`value` was set aside"),
        ("Hello world", "the whole graph is one edge"),
        ("3 4\n1 2\n2 3\n3 4", "if it is a heading"),
        ("0,1\n1,2\n2,3\n3,4\n4,1", "numbers the columns"),
        ("0,1\n0,2\n1,2\n1,3", "numbers the columns"),
        ("####\n#..#\n####", "if they are the cells"),
        ("one other\n3 7 8\n5 8 9\n6 9 7", "row numbers"),
        ("0,1,2\n1,2,5\n2,3,4", "numbers the columns"),
        ("[1] 4 5\n[2] 5 6", "pieces, such as '4'  '.1.'"),
        ("[(5, 6, 0), (6, 7, 0)]", "every weight is 0.*--unweighted"),
        ('a,"b,c"\nb,c\nc,d', "pieces, such as 'a'  'b,c'"),
        ("Atom,Link 1,Link 2\na,b,c\nb,a,c\nc,a,b", "'Atom' are vertices too"),
        ("1 -1 0\n-1 2 -1\n0 -1 1", "Laplacian"),
        ("[(1, 2), (2, 3)]\n[(1, 2), (1, 3)]", "graph of two edges"),
        ("Dear reader\ngood morning", "falls into 2 pieces"),
    ],
)
def test_doubts_are_noted(text, words):
    assert re.search(words, "\n".join(from_text(text).graph["notes"]))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("edge(1 2)x)\n2 3\n3 4)", "vertex called"),
        ("1: 2(5) 3(1)\n2: 1(5)\n3: 1(1)", "may hold weights"),
        ("N=4\n0: 1\n1: 0", "declares 4 vertices"),
        ('{"n": 4, "edges": [[1, 2]]}', "declares 4 vertices"),
        ("9 3\n1 2\n2 4\n4 5", "numbers of vertices and edges"),
        ("#.#\n.#.", "single cells"),
        ("x,y\n0,0\n0,1\n1,0\n1,1", "--format cells"),
        ("110\n011", "biadjacency"),
        ('{"source": [0, 1], "target": [1, 2]}', "where the graph is"),
        ("[GridGraph[{2, 3}]]", "would have to be run"),
        ("[[0 1 ... 0]\n [1 0 ... 0]]", "left out"),
        ("CC(=O)O vinegar\nc1ccccc1 benzene", "SMILES"),
        ("x\n\n\n  1  0  0  0999 V2000\nM  END", "MOL"),
        ("%%MatrixMarket matrix coordinate\n2 2 1\n1 2", "Matrix Market"),
        ("1 a\n2 b\n#\n1 2", "TGF"),
        ("  [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 1 0 1\n[3,] 0 1 0", "as R prints it"),
        ("  from to\n[1,] 5 6\n[2,] 6 7", "as R prints it"),
        ("  (0, 1)\t2.5\n  (1, 0)\t2.5", "sparse matrix"),
        ("[(5, 6, 0), (6, 7, 0), (6, 7, 1)]", "keys, so they are parallel"),
        ("benzene,c1ccccc1", "SMILES"),
        ("O 0 0 0\nH 1 1 0", "format is not known"),
        ("# 0\n1 2\n3 1\n# 1\n2 3", "LGL"),
        ("\nGraph 1, order 3.\n3 2\n0 1  1 2", "showg -e"),
        ("C~ 3", "graph6 with further columns"),
        ("0 1 0\n-1 0 1\n0 -1 0", "skew"),
        (b"\x7fELF\2\1\1\0\0\0", "binary file of an unknown kind"),
        (gzip.compress(b"1 2\n", mtime=0)[:-5], "packed, and damaged"),
        (bz2.compress(b"1 2\n")[:12] + bytes(40), "packed, and damaged"),
        ("1 | 2 3\n2 | 3\n3 | 1", "vertex called '2 3'"),
        ("XOO\nOOX", "format is not known.*line 1.*\n.*for a region"),
        ("sage: G.edges()\n[(0, 1, None)]", "prompt"),
        ("1 2 red", "--unweighted"),
        ("graph { a -- b [key=0]; a -- b [key=1] }", "parallel"),
        (
            "graph [ node [ id 1 ] node [ id 2 ] edge [ id 1 source 1 target 2 ] edge [ id 2 source 1 target 2 ] ]",
            "parallel",
        ),
        (
            GRAPHML.format(
                "undirected",
                NODES
                + '<edge id="a" source="1" target="2"/><edge id="b" source="1" target="2"/><edge source="1" target="1"/>',
            ),
            "parallel",
        ),
    ],
)
def test_other_formats_are_refused(text, words):
    with pytest.raises(InputError, match=words):
        from_text(text)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("source target\n0 1 5\n1 2 6\n2 3 7", "0-1=5 1-2=6 2-3=7"),
        ("(0,0) 1\n(0,0) 2\n(0,1) 1\n(0,1) 2", "(0,0)-1 (0,0)-2 (0,1)-1 (0,1)-2"),
        ("CNN x\nCNN y\nBBC x", "BBC-x CNN-x CNN-y"),
        ("CNN x\nBBC x", "BBC-x CNN-x"),
        ("0 1 1", "0-1=1"),
        ("# 1\n1 2\n# 2\n2 3\n3 4", PATH),
        ("0: (1,1)\n(1,1): 0", "(1,1)-0"),
        ("0-0 0-1\n0-1 1-1", "0-0-0-1 0-1-1-1"),
    ],
)
def test_files_that_only_resemble_another_format(text, wanted):
    assert described(from_text(text)) == wanted


def test_an_edge_list_that_begins_with_0_1_needs_no_note():
    assert from_text("0,1\n1,2\n2,3\n3,0").graph["notes"] == []


@pytest.mark.parametrize("text", ["1 2\n2 1\n2 3\n3 2", "strict graph { a -- b; b -- a; b -- c }"])
def test_a_restated_edge_needs_no_note(text):
    assert from_text(text).graph["notes"] == []


def test_weights_can_be_ignored():
    assert described(from_text("1 2 red\n2 3 blue\n3 4 7", unweighted=True)) == PATH


def test_a_name_in_graphml_is_a_label():
    text = GRAPHML.format("undirected", '<node id="n0"><data key="name">a</data></node>')
    assert from_text(text).nodes["n0"]["label"] == "a"


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, lzma.compress])
def test_packed_files_have_the_same_limits(pack, monkeypatch):
    assert described(from_text(pack(b"1 2\n2 3\n3 4\n"))) == PATH
    monkeypatch.setattr("bijection.formats.source.MAX_TEXT", 100)
    for data in b"1 2\n" * 100, b"Ch" + b"\n" * 200:
        with pytest.raises(TooLargeError):
            list(read_all(io.BytesIO(pack(data))))


def test_an_audit_begins_with_what_was_read(run, tmp_path):
    file = tmp_path / "square"
    file.write_text("1 2 red\n2 3 red\n3 4 red\n4 1 red\n")
    assert run("audit", file, "--unweighted").out.startswith("read as edgelist: 4 vertices, 4 edges\n")
    report = run("audit --json", file, "--unweighted").json
    assert (report["read_as"], report["vertices"], report["edges"]) == ("edgelist", 4, 4)


@pytest.mark.parametrize(
    "data", [b":Ab\nCl\n:Ab\nCl\n", b">>planar_code<<\2\2\2\0\1\1\0\4\2\4\0\1\3\0\2\4\0\1\3\0" * 2]
)
def test_a_sweep_passes_over_a_multigraph(run, tmp_path, data):
    file = tmp_path / "graphs"
    file.write_bytes(data)
    result = run("audit --json", file)
    assert (result.status, [line["graph"] for line in result.lines]) == (0, [2, 4])
    assert "graph 3: passed over: it has parallel edges" in result.err
