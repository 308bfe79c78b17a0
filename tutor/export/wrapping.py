"""Neither a browser nor Typst will break a displayed equation, so it is handed over in pieces."""

from abc import abstractmethod
from collections.abc import Iterable

from tutor.algebra.one_line import SIGNS, has_amounts, is_negative
from tutor.algebra.tree import Relation, Sum
from tutor.algebra.typeset import Typesetter
from tutor.solver.showing.blocks import Block, Math


def run_on(blocks: Iterable[Block]) -> list[Block]:
    """As in a textbook, a result follows its numbers on the same line: v = 2 × 3 = 6."""
    lines: list[Block] = []
    for block in blocks:
        match lines[-1:], block:
            case [Math(first, "numbers", "")], Math(second, "result", aside) if _can_join(first, second):
                joined = Relation((*first.sides, *second.sides[1:]), (*first.signs, *second.signs))
                lines[-1] = Math(joined, "result", aside)
            case _:
                lines.append(block)
    return lines


def _can_join(first: Relation, second: Relation) -> bool:
    return first.sides[0] == second.sides[0] and {*first.signs, *second.signs} == {"="}


class WrappingTypesetter(Typesetter):
    @abstractmethod
    def leading(self, sign: str) -> str:
        """An operator that starts a piece, spaced as if the piece before it were still there."""

    def pieces(self, relation: Relation) -> list[str]:
        """A line may break before any piece. Each one after the first starts with its sign."""
        found = []
        for sign, side in zip(("", *relation.signs), relation.sides, strict=True):
            lead = [self.leading(SIGNS.get(sign, sign))] if sign else []
            terms = side.terms if isinstance(side, Sum) else ()
            if len(terms) < 2:
                found.append(self.row([*lead, self.typeset(side)]))
                continue
            numeric = has_amounts(side)
            found.append(self.row([*lead, self._node(Sum(terms[:1]), numeric)]))
            for way, term in terms[1:]:
                body = self._fenced_if(isinstance(term, Sum) or is_negative(term), term, numeric)
                found.append(self.row([self.leading("+" if way > 0 else "−"), body]))
        return found
