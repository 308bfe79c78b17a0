"""Simultaneous equations. SymPy solves those that are linear, or linear but for one quadratic; the rest are iterated."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Any

import sympy
from mpmath import fp

from tutor.algebra.evaluate import Function, NoValueError, Values, compile_formula
from tutor.algebra.solving import degrees, gap_of, polynomial_roots
from tutor.algebra.to_sympy import Parts
from tutor.algebra.tree import Name, Relation

# With more coefficients than this, the general solution is slow to write down, and the numbers go in first.
_MOST_SYMBOLIC = 10
_NEWTON_STEPS = 40
_NOT_FIXED = "the equations do not fix every unknown"

Point = dict[str, float]
Rows = Sequence[Sequence[float]]


@lru_cache(maxsize=256)
def _general_solution(pattern: tuple[tuple[bool, ...], ...]) -> Any:
    """A function of the coefficients and the right sides, for all systems with their zeros in these places."""
    size = len(pattern)
    entries, sides = sympy.symbols(f"a:{size * size}"), sympy.symbols(f"b:{size}")
    matrix = sympy.Matrix(size, size, lambda i, j: entries[i * size + j] if pattern[i][j] else 0)
    for solution in sympy.linsolve((matrix, sympy.Matrix(sides))):
        return sympy.lambdify([entries, sides], list(solution), "math", docstring_limit=0, use_imps=False)
    raise NoValueError(_NOT_FIXED)


def _eliminate(matrix: Rows, sides: Sequence[float]) -> list[float]:
    pattern = tuple(tuple(map(bool, row)) for row in matrix)
    try:
        if sum(map(sum, pattern)) <= _MOST_SYMBOLIC:
            return list(_general_solution(pattern)([each for row in matrix for each in row], sides))
        scales = [max(map(abs, row)) for row in matrix]
        scaled = [[each / scale for each in row] for row, scale in zip(matrix, scales, strict=True)]
        right = [side / scale for side, scale in zip(sides, scales, strict=True)]
        return list(fp.lu_solve(fp.matrix(scaled), fp.matrix(right)))
    except (ZeroDivisionError, OverflowError, TypeError):
        raise NoValueError(_NOT_FIXED) from None


def solve_linear(matrix: Rows, sides: Sequence[float]) -> list[float]:
    """Solved twice, once slightly nudged. A value that moves is really zero, or else the equations are dependent."""
    nudged = [
        [a * (1 + 1e-11 * math.sin(7 * i + j * (i + j))) for j, a in enumerate(row)]
        for i, row in enumerate(matrix)
    ]
    found, again = _eliminate(matrix, sides), _eliminate(nudged, sides)
    sizes = [max(abs(one), abs(other)) for one, other in zip(found, again, strict=True)]
    terms = [[abs(a) * x for a, x in zip(row, sizes, strict=True)] for row in matrix]
    for index, value in enumerate(found):
        if not abs(value - again[index]) <= 1e-3 * abs(value):
            if not any(
                0 < row[index] < 1e-8 * max(abs(side), *row) for row, side in zip(terms, sides, strict=True)
            ):
                raise NoValueError(_NOT_FIXED)
            found[index] = 0.0
    return found


class Equations:
    def __init__(self, equations: tuple[Relation, ...], unknowns: tuple[str, ...]) -> None:
        self.unknowns = unknowns
        self._gaps = [gap_of(each) for each in equations]
        self._degrees = [
            math.inf if below else above for above, below in (degrees(gap, unknowns) for gap in self._gaps)
        ]
        self.is_linear = max(self._degrees) <= 1
        # Whether algebra gives all of its solutions.
        self.is_closed = math.prod(max(1, each) for each in self._degrees) <= 2

    def solutions(self, values: Values, starts: Iterable[Point]) -> Iterator[Point]:
        """Every solution, if algebra can find them. Otherwise, the one that iteration reaches from each start."""
        if not self.is_closed:
            for start in starts:
                with suppress(ArithmeticError, ValueError, TypeError):
                    yield self._iterated(values, start)
            return
        rows = [[each(values) for each in row] for row in self._coefficients]
        matrix, sides = [row[:-1] for row in rows], [row[-1] for row in rows]
        if self.is_linear:
            yield self._point(solve_linear(matrix, sides))
        else:
            yield from self._with_quadratic(values, matrix, sides)

    def _point(self, numbers: Iterable[float]) -> Point:
        return dict(zip(self.unknowns, map(float, numbers), strict=True))

    @cached_property
    def _coefficients(self) -> list[list[Function]]:
        """A row for each linear equation: the coefficients of the unknowns, then the right side."""
        parts = Parts(self.unknowns)
        symbols = [parts.symbol(Name(each)) for each in self.unknowns]
        linear = [
            parts.expression(gap) for gap, power in zip(self._gaps, self._degrees, strict=True) if power <= 1
        ]
        if any(each.has(sympy.zoo, sympy.nan) for each in linear):
            raise NoValueError("it divides by zero")
        matrix, sides = sympy.linear_eq_to_matrix(linear, symbols)
        return [
            [compile_formula(parts.restored(each)) for each in row] for row in matrix.row_join(sides).tolist()
        ]

    @cached_property
    def _along_a_line(self) -> list[Function]:
        """The quadratic equation's coefficients in s, where each unknown x is x#0 + s·x#1."""
        parts, s = Parts(self.unknowns), sympy.Dummy()
        gap = parts.expression(self._gaps[self._degrees.index(2)])
        gap = gap.xreplace(
            {
                parts.symbol(Name(x)): parts.symbol(Name(f"{x}#0")) + s * parts.symbol(Name(f"{x}#1"))
                for x in self.unknowns
            }
        )
        return [
            compile_formula(parts.restored(gap.diff(s, power).subs(s, 0) / math.factorial(power)))
            for power in (2, 1, 0)
        ]

    def _with_quadratic(self, values: Values, matrix: Rows, sides: Sequence[float]) -> Iterator[Point]:
        """The linear equations leave a line of points, on which the other is a quadratic."""
        count = len(self.unknowns)
        for free in range(count):
            square = [*matrix, [float(index == free) for index in range(count)]]
            with suppress(NoValueError):
                origin, way = (
                    solve_linear(square, [*sides, 0.0]),
                    solve_linear(square, [*[0.0] * len(sides), 1.0]),
                )
                break
        else:
            raise NoValueError(_NOT_FIXED)
        line = {
            f"{x}#{part}": number
            for part, each in enumerate((origin, way))
            for x, number in self._point(each).items()
        }
        a, b, c = (each({**values, **line}) for each in self._along_a_line)
        # The squares may cancel, as in x² − y² with x + y given.
        is_linear = not a or (0 < abs(a * c) < 1e-13 * b * b and abs(a) < 1e-12 * abs(b))
        for root in polynomial_roots([Name(each) for each in ("bc" if is_linear else "abc")]):
            with suppress(NoValueError):
                s = compile_formula(root)({"a": a, "b": b, "c": c})
                yield self._point(start + s * step for start, step in zip(origin, way, strict=True))

    def _iterated(self, values: Values, start: Point) -> Point:
        """Newton's method. mpmath's tolerances are absolute, so the unknowns and the equations are scaled to 1."""
        functions = [compile_formula(gap) for gap in self._gaps]

        def point(shares: Sequence[float]) -> Point:
            return self._point(
                share * (start[name] or 1.0) for share, name in zip(shares, self.unknowns, strict=True)
            )

        def gaps(shares: Sequence[float]) -> list[float]:
            at = {**values, **point(shares)}
            return [function(at) for function in functions]

        def slopes(shares: Sequence[float]) -> list[float]:
            """How fast each equation's gap changes, summed over the unknowns."""
            places = range(len(shares))
            moved = [
                gaps([share * (1 + 1e-6 * (place == each)) for place, share in enumerate(shares)])
                for each in places
            ]
            return [
                1e6 * sum(abs(each[place] - gap) for each in moved) or 1.0
                for place, gap in enumerate(gaps(shares))
            ]

        ones = [1.0] * len(self.unknowns)
        scales = slopes(ones)
        found = list(
            fp.findroot(
                lambda *shares: [gap / scale for gap, scale in zip(gaps(shares), scales, strict=True)],
                ones,
                tol=1e-14,
                maxsteps=_NEWTON_STEPS,
                verify=False,
            )
        )
        if any(abs(gap) > 1e-9 * slope for gap, slope in zip(gaps(found), slopes(found), strict=True)):
            raise NoValueError("no values satisfy the equations")
        return point(found)
