"""The recurrences that condensation gives for a family of regions, found as the paper finds them.

Read the modules in this order:

    finder.py            `recurrences`, which is the way in, and the course of the search
    family.py            a function from whole numbers to graphs, and its members
    marks_search.py      at one size, the marks for which all the regions are members
    cores.py             recognising a region as a member, once its forced edges are gone
    isomorphism.py       the isomorphisms that this needs
    other_sizes.py       finding the same equation at other sizes
    choosing_names.py    one name for each region, and one form of each equation
    coefficients.py      the factor of a term at one size
    exponents.py         that factor as a function of the parameters
    equations.py         the terms of a recurrence, and its text
    result.py            `Recurrence`
    statement.py         making one from a finding
    confirmation.py      testing it as it is printed, at sizes that took no part in finding it
    along_sides.py       its marks by side and position
    fixed_parameters.py  whether none was found because a member has a fixed parameter
    advice.py            what stood in the way, if none was found
    meter.py             how much of the search is left
    conjectures.py       testing the user's formula, for `recur --formula`
"""
