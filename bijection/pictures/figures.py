"""`draw`, and the figure that it returns."""

from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path

from bijection.auditing.results.map_report import MapReport
from bijection.auditing.results.report import Report
from bijection.claims.choosing_pairs import example_pair, whole_matching
from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.claims.strips import Strip
from bijection.condensation.pair import Pair, Term
from bijection.condensation.superposition import Superposition, superimpose
from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.graphs.host import Graph, Host, Matching
from bijection.graphs.vertex_names import Edge
from bijection.latex import maths
from bijection.notebook import page
from bijection.parameters import check_paths, wrong_kind
from bijection.pictures import plates
from bijection.pictures.captions import identity_lines, paper_lines, term_name, with_legend
from bijection.pictures.chords import proof_scene
from bijection.pictures.map_witness import witness_scene
from bijection.pictures.output import svg, tikz
from bijection.pictures.output.scene import BLUE, Scene
from bijection.pictures.panels import Panels
from bijection.pictures.placing.board import Board
from bijection.pictures.strips import whole_strips
from bijection.proving.proof import Proof
from bijection.recurrence.result import Recurrence
from bijection.storage import PathLike, write
from bijection.typesetting import Formula, formula
from bijection.wording import quoted

SUFFIXES = (".svg", ".png", ".tex", ".tikz")
PARTS = ("marks", "names", "weights", "captions", "legend")  # that can be hidden


class Figure:
    """A picture that `draw` made. It shows itself in Jupyter.

    Example:
        >>> import bijection, networkx
        >>> figure = bijection.draw(networkx.cycle_graph(4))
        >>> figure.svg()[:4]
        '<svg'
    """

    def __init__(self, scene: Scene, title: str) -> None:
        self._scene = scene
        self._title = title

    def svg(self) -> str:
        """The figure as SVG.

        Returns:
            The text of an SVG file.

        Example:
            >>> import bijection, networkx
            >>> bijection.draw(networkx.cycle_graph(4)).svg().count("<circle")
            4
        """
        return svg.svg(self._scene, self._title)

    def tikz(self) -> str:
        """The figure as TikZ.

        Returns:
            One `tikzpicture`, which needs no package but tikz itself.

        Example:
            >>> import bijection, networkx
            >>> "tikzpicture" in bijection.draw(networkx.cycle_graph(4)).tikz()
            True
        """
        return tikz.tikz(self._scene)

    def png(self) -> bytes:
        """The figure as PNG.

        Returns:
            The bytes of a PNG file.

        Raises:
            InputError: The package resvg-py, which is the extra `png`, is not installed.

        Example:
            >>> import bijection, networkx
            >>> bijection.draw(networkx.cycle_graph(4)).png()[1:4]
            b'PNG'
        """
        try:
            import resvg_py
        except ImportError:
            raise InputError("PNG needs the extra `png`: pip install resvg-py. Or write .svg.") from None
        return bytes(resvg_py.svg_to_bytes(svg_string=self.svg(), zoom=2))

    def save(self, file: PathLike) -> None:
        """Write the figure to a file, which is replaced whole or not at all.

        Args:
            file: A path that ends in .svg, .png, .tex for a LaTeX document, or .tikz for the picture alone.

        Raises:
            InputError: The name has another ending, or the file cannot be written.

        Example:
            >>> import bijection, networkx, tempfile
            >>> with tempfile.TemporaryDirectory() as folder:
            ...     bijection.draw(networkx.cycle_graph(4)).save(f"{folder}/square.tex")
        """
        writers: dict[str, Callable[[], str | bytes]] = {
            ".svg": self.svg,
            ".png": self.png,
            ".tex": lambda: tikz.document(self._scene),
            ".tikz": self.tikz,
        }
        write(file, writers[suffix_of(file)]())

    def _repr_svg_(self) -> str:
        return self.svg()

    def _repr_html_(self) -> str | None:
        return page(self.svg(), self._title)


def suffix_of(file: PathLike) -> str:
    check_paths(file=file)
    suffix = Path(file).suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError(f"cannot tell the format of {quoted(str(file))}. End it in one of {' '.join(SUFFIXES)}")
    return suffix


@short_signature
def draw(
    subject: "Identity | Pair | Superposition | Report | MapReport | Proof | Recurrence | Graph",
    file: PathLike | None = None,
    *,
    show: str | None = None,
    pair: Pair | None = None,
    matching: Iterable[Edge] | None = None,
    tiling: bool = False,
    hide: str | Iterable[str] | None = (),
    names: bool = False,
) -> Figure:
    """Make a figure of an identity, a pair, an H, a report, a proof, a recurrence or a graph.

    Args:
        subject: An `Identity`, `Pair`, `Superposition`, `Report`, `MapReport`, `Proof`, `Recurrence` or networkx
            graph. A graph is drawn at its `pos` attributes if no edges cross there.
        file: Where to save it too: a path that ends in .svg, .png, .tex or .tikz.
        show: What to show: "step" (a pair, its H and its image), "graph", "matching", "pair", "superposition",
            "partitions" (all pairs above one H), "witness" or "regions" (those of all the terms, with their forced
            tiles). The default suits the subject.
        pair: The pair of an identity to show. The default has long paths and a cycle where it can. Without it,
            "matching" shows one of the whole graph, if there is one.
        matching: Edges to show on the graph.
        tiling: Show dominoes, lozenges or diabolos in place of edges.
        hide: What to leave out: one or several of "marks" (and strips), "names" (of vertices), "weights", "captions"
            and "legend".
        names: Write the name of every vertex. Otherwise only the bare graph has names, if it has at most 60 vertices
            and they are not all tuples, as the coordinates of a family are.

    Returns:
        The `Figure`.

    Raises:
        InputError: The subject cannot be shown in that way, `hide` has an unknown word, or the file cannot be written.
        TooLargeError: The graph has no positions, and is too large to lay out.

    Example:
        >>> import bijection
        >>> from bijection.families import aztec
        >>> bijection.draw(aztec(3), show="pair", tiling=True).svg()[:4]
        '<svg'
    """
    hidden = _parts(hide)
    if show and not isinstance(show, str):
        raise wrong_kind("show", 'a word such as "pair"', show)
    if isinstance(subject, Proof):
        if hidden:
            raise InputError("the table of a proof has no part that can be hidden. Leave out `hide`.")
        return _saved(Figure(proof_scene(subject), f"Graphical condensation: {subject.pattern}"), file)
    if isinstance(subject, MapReport):
        if show not in (None, "", "witness"):
            raise InputError(f"cannot show {quoted(show)} here. The report of any two sets has only its witness.")
        return _saved(Figure(witness_scene(subject, tiling, hidden, names), "The witness of a map"), file)
    report = subject if isinstance(subject, Report) else None
    recurrence = subject if isinstance(subject, Recurrence) else None
    if isinstance(subject, Report | Recurrence):
        subject = subject.identity
    if recurrence and not show:
        show = "regions"
    identity = subject if isinstance(subject, Identity) else None
    board = _board(subject)
    if tiling and not board.cells:
        raise InputError("the graph is not a region of squares or triangles, so it has no tiling view.")
    if show == "regions" and board.cells:  # it is always shown in tiles, if it can be
        tiling = True
    panels = Panels(board, _strips(subject), tiling, hidden, names)
    if isinstance(subject, Pair):
        pair = subject
    elif identity and pair is not None:
        pair = _as_member(identity, pair)
    elif pair is not None and not (isinstance(pair, Pair) and set(pair.term.host.edges) <= set(board.host.edges)):
        raise wrong_kind("pair", "a Pair of an identity on this graph", pair)

    # An example is looked for only if the scene needs one, since an identity may have no pairs.
    @cache
    def shown_pair() -> Pair:
        if pair:
            return pair
        return example_pair(identity)  # type: ignore[arg-type]

    @cache
    def shown_matching() -> Matching:
        whole = None if pair else whole_matching(board.host, identity)
        return shown_pair().first if whole is None else whole

    scenes: dict[str, Callable[[], Scene]] = {}  # what this subject can show, the default first
    if matching is not None:
        given = panels.host.edge_set(matching)
        scenes["matching"] = lambda: panels.matching(given, BLUE)
    if report is not None and (report.witness or not report.identity.left):
        scenes["witness"] = lambda: plates.witness(panels, report)
    if identity:
        scenes["step"] = lambda: plates.step(panels, identity, shown_pair())
        scenes["partitions"] = lambda: plates.partitions(panels, identity, superimpose(shown_pair()))
        scenes["regions"] = lambda: plates.regions(panels, identity, recurrence)
    if identity or pair:
        scenes["pair"] = lambda: plates.pair(panels, shown_pair())
        scenes.setdefault("matching", lambda: panels.matching(shown_matching(), BLUE))
        scenes["superposition"] = lambda: plates.superposition(panels, superimpose(shown_pair()))
    if isinstance(subject, Superposition):
        scenes["superposition"] = lambda: plates.superposition(panels, subject)
    scenes["graph"] = lambda: plates.graph(panels, identity)
    if not show:
        show = next(iter(scenes))
    if show not in scenes:
        cause = "only a failed audit has a witness" if show == "witness" else f"cannot show {quoted(show)} here"
        raise InputError(f"{cause}. Choose among {', '.join(scenes)}.")

    def whole_scene() -> Scene:
        scene = scenes[show]()
        if report is not None and show != "witness":
            scene = panels.captioned(scene, f"verdict of the audit: {report.verdict}")
        return with_legend(panels, scene)

    scene = whole_scene()
    if panels.enlarge_type(tikz.points_per_unit(scene)):  # how small a figure is printed is known only once it is made
        scene = whole_scene()
    title = f"Graphical condensation, {show}"
    if identity:
        title += f": {identity}"
    return _saved(Figure(scene, title), file)


def latex(subject: Identity | Side | Term) -> str | None:
    """A displayed formula for a notebook. None if a name is more than a word, since MathJax escapes unlike LaTeX."""
    if isinstance(subject, Identity):
        lines = identity_lines(subject) + paper_lines(subject)
    else:
        terms = subject.terms if isinstance(subject, Side) else (subject,)
        total: Formula = term_name(terms[0])
        for term in terms[1:]:
            total += formula(" + ") + term_name(term)
        lines = [total]
    if not all(run.text.isascii() and run.text.isalnum() for line in lines for run in line if run.kind == "words"):
        return None
    return r"$$\begin{array}{c}" + r" \\ ".join(map(maths, lines)) + r"\end{array}$$"


def _parts(hide: str | Iterable[str] | None) -> list[str]:
    if hide is None:
        return []
    parts = list(hide) if isinstance(hide, Iterable) and not isinstance(hide, str) else [hide]
    for part in parts:
        if part not in PARTS:
            raise InputError(f"cannot hide {quoted(part)}. Choose among {', '.join(PARTS)}.")
    return parts


def _saved(figure: Figure, file: PathLike | None) -> Figure:
    if file is not None:
        figure.save(file)
    return figure


def _as_member(identity: Identity, pair: Pair) -> Pair:
    """The pair as a member of the side of the identity that it belongs to."""
    for side in identity.left, identity.right:
        if pair in side:
            return side.member(pair)
    raise InputError("the pair belongs to neither side of the identity. Take one from identity.left.")


def _strips(subject: object) -> list[Strip]:
    match subject:
        case Identity():
            return whole_strips(subject)
        case Pair():
            return [Strip(*letter) for letter in subject.term.letters]
        case Superposition():
            return [Strip(*letter) for letter in subject.letters]
        case _:
            return []


def _board(subject: object) -> Board:
    match subject:
        case Identity():
            return Board(subject.host, subject.host.numbers(subject.marks))
        case Pair() | Superposition():
            h = superimpose(subject) if isinstance(subject, Pair) else subject
            marks = [v for _, vertices in h.letters if len(vertices) == 1 for v in vertices]
            # If there are no marks to go outermost, the ends of the first two paths stand in for them.
            ends = [end for path in h.paths[:2] for end in (path[0], path[-1])]
            return Board(h.host, h.host.numbers(marks if marks else ends))
        case _:
            return Board(Host(subject))  # type: ignore[arg-type]
