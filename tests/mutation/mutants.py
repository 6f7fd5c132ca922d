"""Making the mutants of a file: copies of it with one small change each.

Most changes are cosmic-ray's. It never deletes a statement, touches a text or takes one name for another, and a check
is often lost in just these ways. So `more_changes` adds them, and `PLANTED` has some faults that need several words.
"""

import copy
import re
import warnings
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).resolve().parents[2]

Node = Any  # of parso's syntax tree, on which cosmic-ray works

# `is` for `==` tests only which objects Python shares. A change to a power or a shift tells no more than one to another
# operator, and tends to fill the memory. The operators on variables need a list of names.
UNUSED_OPERATORS = re.compile(r".*_(Eq|NotEq|Lt|LtE|Gt|GtE)_(Is|IsNot)|.*_(Pow|LShift|RShift)|Variable.*")
OPPOSITES = [("left", "right"), ("first", "second"), ("forward", "backward"), ("odd", "even"), ("any", "all")]
OPPOSITE_OF = dict(OPPOSITES) | {other: one for one, other in OPPOSITES}

# For a file and a function in it: a text that must stand there just once, and what takes its place.
PLANTED = {
    ("checker.py", "verify"): [
        ('require("complete", len(right_pairs) == right_size)', "pass"),
    ],
    ("checker.py", "Claim.same_weight"): [
        ("if h == other_h:", "if h == other_h or any(any(weight) for weight in self.weights):"),
        ("if h == other_h:", "if h == other_h or any(c % 1 for weight in self.weights for c in weight.values()):"),
    ],
    ("auditing/reference/maps.py", "MapCheck.images"): [
        ("None if source == place else", "None if source in (0, place) else"),
    ],
    ("auditing/image_checks.py", "check_weight"): [
        ("if host.weighted and", "if all(type(weight) is int for weight in host.weights) and"),
        ("if host.weighted and", "if not host.variables and"),
    ],
    ("auditing/sampled.py", "SampledAudit.run"): [
        ("range(1, sample + 1)", "range(1, min(sample, 25) + 1)"),
    ],
    ("auditing/certificate.py", "_monomials"): [
        ("(written(coefficient), exponents)", "(written(coefficient), dict.fromkeys(exponents, 1))"),
    ],
    ("weights/rings.py", "monomials"): [
        ("int(exponent) for", "1 for"),
    ],
    ("condensation/pair.py", "Pair.__eq__"): [
        ("other.second, other.term)", "other.second, self.term)"),
    ],
}


class Mutant(NamedTuple):
    file: str  # within the package
    function: str  # such as "Pair.edges"; outside functions, the name of the class or "module"
    change: str  # the changed line; with `file` and `function`, it names the mutant wherever the code moves
    original: str  # that line as it was
    lines: range  # of the statement that is changed
    in_body: bool  # whether the change acts when the function is called, and not when the file is imported
    definition: str  # the changed text of the outermost class, function or statement
    source: str  # the changed text of the file

    @property
    def path(self) -> str:
        return str(ROOT / "bijection" / self.file)


def mutants_of(file: str) -> list[Mutant]:
    import parso
    from cosmic_ray.ast import ast_nodes

    source = (ROOT / "bijection" / file).read_text(encoding="utf-8")
    line_starts = [0, *(match.end() for match in re.finditer("\n", source))]

    def span(node: Node) -> tuple[int, int]:
        """Where the node stands in the source, with the blanks and comments before it."""
        (line, column), (end_line, end_column) = node.get_start_pos_of_prefix(), node.end_pos
        return line_starts[line - 1] + column, line_starts[end_line - 1] + end_column

    mutants = {}
    for outermost in parso.parse(source).children:
        outer_start, outer_end = span(outermost)
        for node in ast_nodes(outermost):
            if is_about_types(node):
                continue
            function, in_body = place_of(node)
            start, end = span(node)
            statement = node.search_ancestor("simple_stmt") or node.search_ancestor("suite") or node
            lines = range(min(statement.start_pos[0], node.start_pos[0]), statement.end_pos[0] + 1)
            for text in [*cosmic_rays_changes(node), *more_changes(node), *planted_changes(file, node)]:
                changed = source[:start] + text + source[end:]
                original, change = changed_line(source, start, end, text)
                definition = source[outer_start:start] + text + source[end:outer_end]
                if not is_python(definition):
                    continue
                is_planted = node.type == "funcdef"
                mutants[changed] = Mutant(
                    file, function, change, original, lines, in_body or is_planted, definition, changed
                )
    return told_apart(list(mutants.values()))


def told_apart(mutants: list[Mutant]) -> list[Mutant]:
    """Two lines of a function may be changed to the same text. Accepting one of these must not accept the other."""
    originals = defaultdict(set)
    for mutant in mutants:
        originals[mutant.function, mutant.change].add(mutant.original)
    renamed = []
    for mutant in mutants:
        if len(originals[mutant.function, mutant.change]) > 1:
            mutant = mutant._replace(change=f"{mutant.change} in place of: {mutant.original}")
        renamed.append(mutant)
    return numbered(renamed)


def numbered(mutants: list[Mutant]) -> list[Mutant]:
    """The very same line may stand twice in a function. Its mutants then say which one they change."""
    in_all = Counter((mutant.function, mutant.change) for mutant in mutants)
    so_far = Counter()
    renamed = []
    for mutant in mutants:
        key = mutant.function, mutant.change
        so_far[key] += 1
        if in_all[key] > 1:
            mutant = mutant._replace(change=f"{mutant.change} (number {so_far[key]})")
        renamed.append(mutant)
    return renamed


def is_python(text: str) -> bool:
    try:
        with warnings.catch_warnings(action="ignore"):
            compile(text, "mutant", "exec")
    except SyntaxError:
        return False
    return True


def changed_line(source: str, start: int, end: int, text: str) -> tuple[str, str]:
    """The first line that differs if the text replaces source[start:end], before and after. Comments are left out."""
    if text == "":  # a decorator is removed
        old = source[start:end].strip()
        return old, f"without: {old}"
    before = source[source.rfind("\n", 0, start) + 1 : start]
    after = source[end:].partition("\n")[0]
    old_lines, new_lines = ((before + middle + after).split("\n") for middle in (source[start:end], text))
    lines = next(lines for lines in zip(old_lines, new_lines, strict=False) if lines[0] != lines[1])
    old, new = (line.partition("  # ")[0].strip() for line in lines)
    return old, f"without: {old}" if new == "pass" else new


def place_of(node: Node) -> tuple[str, bool]:
    """The name of the function or class that has the node, and whether it lies in the body of a function."""
    ancestors = []
    while node is not None:
        ancestors.insert(0, node)
        node = node.parent
    names = []
    for ancestor in ancestors:
        if ancestor.type == "decorated" and ancestor.children[-1] not in ancestors:
            names.append(ancestor.children[-1].name.value)
        if ancestor.type in ("classdef", "funcdef"):
            names.append(ancestor.name.value)
        if ancestor.type == "funcdef":
            return ".".join(names), ancestor.children[-1] in ancestors
    return ".".join(names) or "module", False


def is_about_types(node: Node) -> bool:
    """Whether the node lies in an annotation, a type alias or an import. Those are for mypy and ruff to check."""
    while node.parent is not None:
        parent = node.parent
        if parent.type in ("tfpdef", "import_from", "import_name"):
            return True
        if parent.type == "annassign" and (node is parent.children[1] or "TypeAlias" in parent.children[1].get_code()):
            return True
        if parent.type == "funcdef" and node is parent.annotation:
            return True
        node = parent
    return False


@cache
def cosmic_rays_operators() -> list[Any]:
    from cosmic_ray.operators.provider import OperatorProvider

    provider = OperatorProvider()
    return [provider[name]() for name in provider if not UNUSED_OPERATORS.fullmatch(name)]


def cosmic_rays_changes(node: Node) -> Iterator[str]:
    """Texts to put in the place of the node."""
    for operator in cosmic_rays_operators():
        for i, _ in enumerate(operator.mutation_positions(node)):
            spare = copy.deepcopy(node, {id(node.parent): node.parent})  # an operator changes the node that it is given
            mutated = operator.mutate(spare, i)
            if mutated is None:
                yield ""
            elif node.type == "number":  # which comes back with other blanks
                yield node.prefix + mutated.value.strip()
            else:
                yield mutated.get_code()


def more_changes(node: Node) -> Iterator[str]:
    """More texts to put in the place of the node."""
    blanks = node.get_first_leaf().prefix
    text = node.get_code(include_prefix=False)
    if node.type == "simple_stmt" and can_be_deleted(node):
        yield blanks + "pass\n"
    elif node.type in ("and_test", "or_test"):
        operands = [operand.get_code(include_prefix=False) for operand in node.children[::2]]
        word = f" {node.children[1].value} "
        for i in range(len(operands)):
            yield blanks + word.join(operands[:i] + operands[i + 1 :])
    elif node.type == "fstring_expr":  # a message loses a fact
        yield "…"
    elif node.type == "string" and re.fullmatch(r'"[\w-]+"', text):  # a key or a name, as opposed to a sentence
        yield f'{blanks}"{OPPOSITE_OF.get(text[1:-1], "?")}"'
    elif node.type == "name" and not node.is_definition() and node.get_next_leaf() != "=":
        opposite = "_".join(OPPOSITE_OF.get(word, word) for word in text.split("_"))
        if opposite != text and (text in ("any", "all") or opposite in node.get_root_node().get_used_names()):
            yield blanks + opposite


def can_be_deleted(statement: Node) -> bool:
    """Without a docstring nothing changes, and without a plain assignment there is only a NameError."""
    content = statement.children[0]
    if content.type == "expr_stmt":
        target, operator = content.children[:2]
        in_branch = statement.parent.parent is not None and statement.parent.parent.type == "if_stmt"
        is_update = operator.type == "operator" and (operator != "=" or target.type == "atom_expr")
        return is_update or in_branch
    return content.type not in ("string", "import_from", "import_name")


def planted_changes(file: str, node: Node) -> Iterator[str]:
    if node.type == "funcdef":
        text = node.get_code()
        for old, new in PLANTED.get((file, place_of(node)[0]), []):
            if text.count(old) == 1:
                yield text.replace(old, new)


def lost_plants(file: str, mutants: list[Mutant]) -> list[str]:
    """The entries of PLANTED that fit the file no longer."""
    lost = []
    for (planted_file, function), changes in PLANTED.items():
        for old, new in changes:
            made = (mutant for mutant in mutants if mutant.function == function and old in mutant.original)
            if planted_file == file and not any(new in mutant.change or new == "pass" for mutant in made):
                lost.append(f"{file}, {function}: {old}")
    return lost
