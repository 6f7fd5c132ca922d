"""Ordinary rectangles inside Aztec diamonds, from the end of section 5 of the paper.

Put the rectangle in a diamond, and choose one tiling of the rest. An edge weighs 1 if it lies inside the rectangle or
is one of the chosen dominoes, and 0 otherwise. The diamond's weighted sum is then the rectangle's number of tilings.

The *frame* is the rectangle with an odd side made longer by 1, by a spare row below or a spare column to the right. It
is centred in the smallest diamond that holds it. The chosen dominoes stand in the columns left and right of the
rectangle, and lie flat in the rows above and below it.
"""

from bijection.claims.identity import Identity
from bijection.errors import InputError
from bijection.families.diamonds import DiamondWeights, aztec
from bijection.families.subdiamonds import weighted_recurrence
from bijection.parameters import whole_number
from bijection.regions.lattices import Cell


def rectangle_weights(rows: int, columns: int) -> tuple[int, DiamondWeights]:
    """The order of the diamond round a rectangle, and the weights 0 and 1 on it."""
    rows = whole_number("R", rows, 1)
    columns = whole_number("C", columns, 1)
    if rows * columns % 2 == 1:
        raise InputError(f"R or C must be even, or the rectangle has no tiling; they are {rows} and {columns}.")
    half_height = (rows + 1) // 2
    half_width = (columns + 1) // 2
    n = half_height + half_width - 1
    top = n - half_height
    left = n - half_width
    frame_rows = range(top, top + 2 * half_height)
    own_rows = range(top, top + rows)
    own_columns = range(left, left + columns)

    def inside(cell: Cell) -> bool:
        row, column = cell
        return row in own_rows and column in own_columns

    def start_of(line: int) -> int:
        """The first column of a row of the diamond, and by symmetry the first row of a column."""
        return max(line - n, n - 1 - line)

    def is_chosen(first: Cell, second: Cell) -> bool:
        """Outside the rectangle, the cells of each row or column are paired off from its start."""
        row, column = first
        lies_flat = second == (row, column + 1)
        if row not in frame_rows:
            return lies_flat and (column - start_of(row)) % 2 == 0
        if column in own_columns:  # the spare row
            return lies_flat and (column - left) % 2 == 0
        return not lies_flat and (row - start_of(column)) % 2 == 0

    def weight(u: Cell, v: Cell) -> int:
        if inside(u) or inside(v):
            return int(inside(u) and inside(v))
        return int(is_chosen(min(u, v), max(u, v)))

    return n, weight


def rectangle(rows: int, columns: int) -> Identity:
    """Theorem 5.5 on an Aztec diamond whose weights 0 and 1 leave only the domino tilings of a rectangle.

    Args:
        rows: The height of the rectangle, from 1 up.
        columns: Its width, from 1 up. The height or the width must be even.

    Returns:
        The `Identity`, on the cells of the diamond. Its pairs include those of weight 0.

    Raises:
        InputError: A side is out of range, or both are odd.
        TooLargeError: The diamond has more than 100,000 cells.

    Example:
        The 4 × 4 square has 36 tilings, and the small diamond in its middle has 2.

        >>> from bijection import audit
        >>> from bijection.families import rectangle
        >>> audit(rectangle(4, 4)).left[0].weight
        72
    """
    order, weights = rectangle_weights(rows, columns)
    return aztec(order, weights)


def rectangle_recurrence(rows: int, columns: int) -> int:
    """Count the domino tilings of a rectangle, by Theorem 5.5 on the Aztec diamond round it.

    Args:
        rows: The height of the rectangle, from 1 up.
        columns: Its width, from 1 up. The height or the width must be even.

    Returns:
        The number of tilings.

    Raises:
        InputError: A side is out of range, or both are odd.
        TooLargeError: The diamond has more than 100,000 cells.

    Example:
        >>> from bijection.families import rectangle_recurrence
        >>> rectangle_recurrence(8, 8)
        12988816
    """
    order, weights = rectangle_weights(rows, columns)
    return int(weighted_recurrence(order, weights))
