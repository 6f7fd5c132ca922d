import networkx as nx
import sympy


def ladder(n):
    print("building")
    return nx.grid_2d_graph(2, n)


def corners(n):
    return [(0, 0), (1, 0), (1, n - 1), (0, n - 1)]


def right(n):
    return sympy.fibonacci(n + 1)


def wrong_from_8(n):
    return right(n) + (n >= 8)


def inexact(n):
    return float(right(n))
