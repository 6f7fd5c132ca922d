"""`draw`, and the figure that it returns."""

from collections.abc import Callable, Iterable
from pathlib import Path

from bijection.auditing.report import Report
from bijection.claims.examples import example_pair
from bijection.claims.identity import Identity
from bijection.condensation.pairs import Pair
from bijection.condensation.superposition import Superposition, superimpose
from bijection.errors import InputError
from bijection.graphs.host import Graph, Host
from bijection.graphs.labels import Edge, quoted
from bijection.pictures import plates, svg, tikz
from bijection.pictures.board import Board
from bijection.pictures.panels import Panels
from bijection.pictures.scene import BLUE, Scene
from bijection.storage import PathLike, write

SUFFIXES = (".svg", ".png", ".tex", ".tikz")


class Figure:
    def __init__(self, scene: Scene, title: str) -> None:
        self._scene, self._title = scene, title

    def svg(self) -> str:
        return svg.svg(self._scene, self._title)

    def tikz(self) -> str:
        return tikz.tikz(self._scene)

    def png(self) -> bytes:
        try:
            import resvg_py
        except ImportError:
            raise InputError("PNG needs the extra `png`: pip install resvg-py. Or write .svg.") from None
        return bytes(resvg_py.svg_to_bytes(svg_string=self.svg(), zoom=2))

    def save(self, file: PathLike) -> None:
        """The name ends in .svg, .png, .tex for a LaTeX document, or .tikz for the picture alone."""
        writers: list[Callable[[], str | bytes]] = [
            self.svg,
            self.png,
            lambda: tikz.document(self._scene),
            self.tikz,
        ]
        write(file, writers[SUFFIXES.index(suffix_of(file))]())

    def _repr_svg_(self) -> str:
        return self.svg()


def suffix_of(file: PathLike) -> str:
    if (suffix := Path(file).suffix.lower()) not in SUFFIXES:
        raise InputError(f"cannot tell the format of {quoted(str(file))}. End it in one of {' '.join(SUFFIXES)}")
    return suffix


def draw(
    subject: "Identity | Pair | Superposition | Report | Graph",
    file: PathLike | None = None,
    *,
    show: str | None = None,
    pair: Pair | None = None,
    matching: Iterable[Edge] | None = None,
    tiling: bool = False,
) -> Figure:
    """A figure of the subject, saved if a file is named. docs/teaching.md lists what can be shown."""
    report = subject if isinstance(subject, Report) else None
    identity = subject.identity if isinstance(subject, Report) else subject if isinstance(subject, Identity) else None
    pair = subject if isinstance(subject, Pair) else pair
    panels = _panels(identity or subject, tiling)
    if identity and pair is not None and pair not in identity.left and pair not in identity.right:
        raise InputError("the pair belongs to neither side of the identity. Take one from identity.left.")

    def the_pair() -> Pair:
        return pair or example_pair(identity)  # type: ignore[arg-type]

    scenes: dict[str, Callable[[], Scene]] = {}  # what this subject can show, the default first
    if matching is not None:
        scenes["matching"] = lambda: panels.matching(panels.host.bits(matching), BLUE)
    if report is not None and (report.witness or not report.identity.left):
        scenes["witness"] = lambda: plates.witness(panels, report)
    if identity:
        scenes["step"] = lambda: plates.step(panels, identity, the_pair())
        scenes["partitions"] = lambda: plates.partitions(panels, identity, superimpose(the_pair()))
    if identity or pair:
        scenes["pair"] = lambda: plates.pair(panels, the_pair())
        scenes.setdefault("matching", lambda: panels.matching((p := the_pair()).first_bits, BLUE, superimpose(p)))
        scenes["superposition"] = lambda: plates.superposition(panels, superimpose(the_pair()))
    if isinstance(subject, Superposition):
        scenes["superposition"] = lambda: plates.superposition(panels, subject)
    scenes["graph"] = panels.graph
    if (show := show or next(iter(scenes))) not in scenes:
        cause = "only a failed audit has a witness" if show == "witness" else f"cannot show {quoted(show)} here"
        raise InputError(f"{cause}. Choose among {', '.join(scenes)}.")
    scene = scenes[show]()
    if report is not None and show != "witness":
        scene = plates.with_text(panels, scene, f"{report.verdict}: {report.summary}")
    figure = Figure(scene, f"Graphical condensation, {show}" + (f": {identity}" if identity else ""))
    if file is not None:
        figure.save(file)
    return figure


def _panels(subject: object, tiling: bool) -> Panels:
    match subject:
        case Identity():
            board = Board(subject.host, subject.host.numbers(subject.marks))
        case Pair() | Superposition():
            h = superimpose(subject) if isinstance(subject, Pair) else subject
            board = Board(h.host, [path.vertices[i] for path in h.trails.paths[:2] for i in (0, -1)])
        case _:
            board = Board(Host(subject))  # type: ignore[arg-type]
    if tiling and not board.cells:
        raise InputError("the graph is not a region of squares or triangles, so it has no tiling view.")
    return Panels(board, subject if isinstance(subject, Identity) else None, tiling)
