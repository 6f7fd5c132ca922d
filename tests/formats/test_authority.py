"""What a file states comes before any guess; weights are values; and what was read is said."""

import re

import pytest

from bijection import InputError
from tests.formats.test_formats import GRAPHML, NODES, PATH, described, from_text

# A header.


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        (",source,target\n0,Room 1,Room 2\n1,Room 2,Room 3", "Room 1-Room 2 Room 2-Room 3"),
        (",source,target,weight\n0,1,2,2\n1,1,4,7\n2,2,3,3\n3,3,4,5", "1-2=2 1-4=7 2-3=3 3-4=5"),
        ("source,target\n0,0 0\n1,0 0", "0 0-1 0-0 0"),
        ("source,target\n0,1\n1,1.0\n1.0,2", "0-1 1-1.0 1.0-2"),
        ("source,target\nsource,a\na,target", "a-source a-target"),
        ("source,target\nCCO,CCN\nCCC,c1ccccc1", "CCC-c1ccccc1 CCN-CCO"),
        ("source,target\n#1,a\n#1,b\n#remark\n# another, longer\n#a,b", "#1-a #1-b"),
        ("source,target\na(,b)\n(0, 1),a(", "(0, 1)-a( a(-b)"),
        ("From;To\n1;2 # one\n2;3\n3;4", PATH),
        ('weight,remark,to,from\n2,"two\nlines",b,a\n3,,c,b', "a-b=2 b-c=3"),
        ("Source ID\tTarget ID\tType\n1\t2\tx\n2\t3\tx\n3\t4\tx", PATH),
        ("u v w\na b 2\nb c 3", "a-b=2 b-c=3"),
        ("# source target\n1 2\n2 3\n3 4", PATH),
        (",,\n,a,b,weight\n0,1,2,2\n1,2,3,3\n2,3,4,5\n3,4,1,7", "1-2=2 1-4=7 2-3=3 3-4=5"),
        ("i,start,end,source,target,w,weight\n0,1,2,a,b,3,4", "a-b=4"),
        ("source,target\nRoom # 1,Room # 2\n%1,Room # 1", "%1-Room # 1 Room # 1-Room # 2"),
        ("from to\n1 2;\n2 3;\n3 4;", PATH),
        ("weight,target,source,\n2,b,a,0\n3,c,b,1", "a-b=2 b-c=3"),
        ("source,target\na,Room 1\nRoom\xa01,b", "Room 1-a Room 1-b"),
        ("node1|node2\nCO|Co", "CO-Co"),
        ("source,target,weight\na,b,\nb,c,", "a-b b-c"),
        ('from,to\nA,"B,D"\nB,"A,C"', "A,C-B A-B,D"),
    ],
)
def test_a_header_settles_all(text, wanted):
    for options in {}, {"format": "edgelist"}:
        graph = from_text(text, **options)
        assert (described(graph), graph.graph["format"], graph.graph["notes"]) == (wanted, "edgelist", [])


@pytest.mark.parametrize("text", ['from,to\n1,2\n2,"1,3"\n3,"2,4"\n4,3', "source,target\n1,2\n2,1 3\n3,2 4\n4,3"])
def test_neighbours_in_one_cell_are_read_with_a_note_unless_edges_are_asked_for(text):
    graph = from_text(text)
    assert described(graph) == PATH
    assert "--format edgelist" in graph.graph["notes"][0]
    assert len(from_text(text, format="edgelist")) == 6


@pytest.mark.parametrize("cell", ['"New York, v-1"', "v-1;New York", "\"['v-1', 'New York']\""])
def test_such_neighbours_may_have_any_names(cell):
    assert from_text(f"from,to\nhub,{cell}\nv-1,hub\nNew York,hub").degree["hub"] == 2


def test_no_row_under_a_header_is_dropped_for_the_sake_of_such_lists():
    assert from_text('from,to\nX,A\nA,"B,C"\nB,"A,C"\nC,"A,B"').has_edge("X", "A")


@pytest.mark.parametrize("label", ["(0,0)", "[0.5,-1]", "v(0,1)"])
def test_a_tuple_of_numbers_is_one_label_in_a_row_without_its_weight(label):
    graph = from_text(f"source,target,weight\n{label},1\n1,2,3")
    assert (len(graph), graph.size(weight="weight")) == (3, 4)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("v1,v2\nv3,v4\nv4,v5", "v1-v2 v3-v4 v4-v5"),
        ("u v 2\na b 3", "a-b=3 u-v=2"),
        ("a b x+1\nc d y\ni j x^-3", "a-b=x + 1 c-d=y i-j=x^-3"),
        ("a b\nc d\nu v\nx y", "a-b c-d u-v x-y"),
        (",u,v,w\nu,0,1,0\nv,1,0,1\nw,0,1,0", "u-v v-w"),
        (",Room 1,Room 2,Room 3\nRoom 1,0,1,0\nRoom 2,1,0,1\nRoom 3,0,1,0", "Room 1-Room 2 Room 2-Room 3"),
        ("# from node to node\n1 2 5\n2 3 6", "1-2=5 2-3=6"),
        ("# edges: u v\n1 2 5\n2 3 6", "1-2=5 2-3=6"),
        ("# i j\n0 1 0\n1 0 1\n0 1 0", "0-1 1-2"),
        ("from: to\n1: 2\n2: 1 3\n3: 2 4\n4: 3", PATH),
        ("Node 1,Node 2,Node 3\n0,1,0\n1,0,1\n0,1,0", "0-1 1-2"),
        (",source,a,target\nsource,0,1,0\na,1,0,1\ntarget,0,1,0", "a-source a-target"),
        ("# source target\n1,2\n2,3\n3,4", PATH),
    ],
)
def test_what_only_looks_like_a_header(text, wanted):
    assert described(from_text(text)) == wanted


def test_a_format_that_is_named_comes_before_a_header():
    assert described(from_text("from to\na b", format="adjacency")) == "a-b from-to"


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Ann,Room 1,2\nBob,Room 1,3", "Ann-Room 1=2 Bob-Room 1=3"),
        ("source -> target\na -> b 2\nb -> c 3", "a-b=2 b-c=3"),
        ("Edges,of mine\nfrom,to\na,b", "a-b"),
        (",black,white\n0,Room 1,Room 2\n1,Room 2,Room 3", "Room 1-Room 2 Room 2-Room 3"),
        ('"","V1","V2","V3"\n"1",1,2,2\n"2",2,3,3\n"3",3,4,5\n"4",4,1,7', "1-2=2 1-4=7 2-3=3 3-4=5"),
        ("source target value\n1 2 1e-01", "1-2=1/10"),
        ("u v\n1 2\n2 3\n3 4\n-1 -1", PATH),
        ("1-2-3", "1-2 2-3"),
        ("graph {\n a -- b\n  # a remark\n b -- c  # another\n}", "a-b b-c"),
        ("graph [ node [ id 9 isGroup 1 ] node [ id 1 gid 9 ] node [ id 2 ] edge [ source 1 target 2 ] ]", "1-2"),
        ("graph [ node [ id 1 isGroup 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]", "1-2"),
    ],
)
def test_small_files(text, wanted):
    assert described(from_text(text)) == wanted


@pytest.mark.parametrize("size", ["2\n", "2 2\n", ""])
def test_a_size_above_a_matrix_between_two_colours(size):
    assert described(from_text(f"{size}1 3\n0 1", format="biadjacency")) == "c0-r0 c1-r0=3 c1-r1"


def test_printed_lists_of_neighbours():
    assert described(from_text("[[2], [1, 3], [2, 4], [3]]", format="adjacency")) == PATH
    assert described(from_text("[[1, 2], [2, 3], [3, 4], [4]]", format="adjacency")) == PATH
    with pytest.raises(InputError, match="whose neighbours"):
        from_text("[[2, 7], [1, 3]]", format="adjacency")


@pytest.mark.parametrize("text", ["graph6,name\nCl,square", 'name,code\nk4,"C~"\nsquare,Cl', "1 C~\n2 Cl"])
def test_a_column_of_graph6_is_refused(text):
    with pytest.raises(InputError, match="graph6 with further columns"):
        from_text(text)


# Weights.


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("0,2,0\n2.0,0,1/2\n0,0.5,0", "0-1=2 1-2=1/2"),
        ("0;1,5;0\n1,50;0;1\n0;1,0;0", "0-1=3/2 1-2=1"),
        ("0 x+1 0\n1+x 0 1\n0 1 0", "0-1=x + 1 1-2"),
        ("a;b;1.125\nb;c;2.5", "a-b=9/8 b-c=5/2"),
        ("a;b;1,125\nb;c;2.5", "a-b=9/8 b-c=5/2"),
        ("p r n/a\nr s a", "p-r=a^-1*n r-s=a"),
        ("a b {}\nb c {'weight': 2}", "a-b b-c=2"),
    ],
)
def test_weights_are_values(text, wanted):
    graph = from_text(text)
    assert (described(graph), graph.graph["notes"]) == (wanted, [])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a,b,3\nb,c,n/a", "line 2: the weight n/a is missing"),
        ('{"edges": [["a", "b", 3], ["b", "c", "N/A"]]}', "link 2: the weight N/A is missing"),
        ("a;b;1,5\nb;c;1.200", "line 2: the weight 1.200 is ambiguous.*1,2000 or 1200"),
        ("a b 2\nb c 1,200", "line 2: the weight 1,200 is ambiguous"),
    ],
)
def test_a_weight_in_doubt_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        from_text(text)
    assert described(from_text(text, unweighted=True)) == "a-b b-c"


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("source,target,weight\n1,2,\n2,3,5", "line 2"),
        ("1 2\n2 3 5", "line 1"),
        ('{"edges": [{"source": 1, "target": 2, "weight": null}, [2, 3, 5]]}', "link 1"),
        ('graph { 1 -- 2 [weight=""]; 2 -- 3 [weight=5] }', "line 1"),
        (
            GRAPHML.format(
                "undirected",
                f'{NODES}<node id="3"/><edge source="1" target="2"><data key="w"/></edge>'
                '<edge source="2" target="3"><data key="w">5</data></edge>',
            ),
            "edge 1",
        ),
    ],
)
def test_a_blank_weight_is_noted(text, place):
    graph = from_text(text)
    assert (described(graph), graph.graph["notes"]) == ("1-2 2-3=5", [f"a missing weight was read as 1, at {place}"])


# What is said.


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("3\n1 1 0\n1 1 1\n0 2 1", "--format biadjacency"),
        ("source target\n1 7 8\n2 8 9", "a third was read as the weight"),
        ("0,7,8\n1,8,9\n2,9,6", "row numbers"),
        ("a|b,c\na|b,d", "split at '|', which leaves 'b,c'"),
        ("1 2\n2.0 3\n3 1", "look alike"),
        ("source,target,cost,colour\na,b,2,red", "'cost' was set aside"),
    ],
)
def test_a_guess_is_noted(text, words):
    assert words in "\n".join(from_text(text).graph["notes"])


@pytest.mark.parametrize(
    ("text", "words", "flags"),
    [
        ("0 2 0 0\n3 0 1 0\n0 1 0 0\n0 0 0 0", "entry 2 of line 1 is '2', and entry 1 of line 2 is '3'", ["biadjacency"]),
        ("0 1 0 0\n0 0 1 0\n0 1 0 0\n0 0 0 0", "not symmetric", ["biadjacency", "region", "matrix"]),
        ("a b\nb c d e\nc d", "line 2.*'b', 'c', 'd', 'e'", ["adjacency"]),
        ("a b\nb c c c\nc d", "line 2", []),
        ("source,target\na,b\nLee, Ann,b,2", "line 3.*under the header 'source', 'target'", []),
        ('source,target,remark\na,b,"x\nb,c,y', "line 2: a cell has no end", []),
        ('source,target\na,"b\nb,c"\nc,d', "line 2: expected two vertices", []),
        ("1 2 3\n2 3 1\n3 1 2", "may be weighted edges", ["edgelist", "adjacency"]),
    ],
)  # fmt: skip
def test_a_refusal_names_what_does_not_fit_and_the_flags_that_help(text, words, flags):
    with pytest.raises(InputError, match=words) as refusal:
        from_text(text)
    assert re.findall(r"--format (\w+)", str(refusal.value)) == flags
    assert all(from_text(text, format=flag) for flag in flags)


def test_the_advice_for_a_large_file_is_not_tried(monkeypatch):
    monkeypatch.setattr("bijection.formats.source.KEPT_BYTES", 5)
    with pytest.raises(InputError, match="--format biadjacency"):
        from_text("a b\nb c c c\nc d")


def test_count_says_what_was_read_and_why_there_is_no_matching(run, tmp_path):
    (file := tmp_path / "star").write_text("source,target\na,b\na,c\na,d\n")
    why = "it has 3 vertices of one colour and 1 of the other"
    assert run("count", file).out.splitlines() == [
        "read as edgelist: 4 vertices, 3 edges",
        "matchings   0",
        f"The graph has no perfect matching: {why}.",
    ]
    facts = run("count --json", file).json
    assert [facts[key] for key in ("read_as", "vertices", "edges", "why_none")] == ["edgelist", 4, 3, why]
    assert "why_none" not in run("count --json grid:2x2").json
