"""Read a formula, an equation or a condition into a tree. Nothing here runs the text."""

import re
from typing import NoReturn

from tutor.algebra.functions import ARITIES, FUNCTIONS
from tutor.algebra.printed_names import GREEK
from tutor.algebra.tree import Amount, Call, Name, Node, Number, Power, Product, Relation, Sum, Words
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import quoted
from tutor.units import cached_by_catalogue, format_exact, parse_unit

MAX_LENGTH = 600
MAX_DEPTH = 20
_LARGEST = 1e100

_UNIT_WORD = r"[A-Za-z°µμΩ%][A-Za-z0-9_Ω]*(?:\^-?\d+(?:\.\d+)?)?"
_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)
        (?:[ ]+(?!(?:and|or)\b)(?P<unit>(?:1/)?{_UNIT_WORD}(?:[*/·]{_UNIT_WORD})*))?
      | (?P<name>[A-Za-z][A-Za-z0-9_]*)
      | (?P<words>"[^"]*"|'[^']*')
      | (?P<sign>\*\*|<=|>=|==|!=|[-+*/^(),<>=])
    )""",
    re.VERBOSE | re.ASCII,
)
_BRACKETED_UNIT = re.compile(rf"[*/]\({_UNIT_WORD}(?:[*/]{_UNIT_WORD})+\)")
# Text that can only be a unit. A short one such as m, K or h could also be the name of a given.
_SURELY_A_UNIT = re.compile(r"[A-Za-z]{3}|kg|ft|°")
_SPELLINGS = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "·": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"}
    | {"²": "^2", "³": "^3", "“": '"', "”": '"', "‘": "'", "’": "'"}
)
_GREEK_NAMES = {letter: name for name, letter in reversed(GREEK.items())} | {"µ": "mu", "Δ": "d"}
_COMPARISONS = ("=", "==", "!=", "<", "<=", ">", ">=")

# Groups joined by "or", each of comparisons joined by "and".
Alternatives = tuple[tuple[Relation, ...], ...]


@cached_by_catalogue(4096)
def parse_formula(text: str) -> Node:
    parser = Parser(text)
    node = parser.sum()
    parser.finish()
    return node


@cached_by_catalogue(1024)
def parse_equation(text: str) -> Relation:
    parser = Parser(text)
    relation = parser.relation()
    parser.finish()
    if relation.signs != ("=",):
        parser.fail("an equation has two sides and one = sign")
    return relation


@cached_by_catalogue(1024)
def parse_condition(text: str) -> Alternatives:
    parser = Parser(text)
    groups = [[parser.relation()]]
    while joiner := parser.take("and", "or"):
        if joiner == "or":
            groups.append([])
        groups[-1].append(parser.relation())
    parser.finish()
    return tuple(map(tuple, groups))


def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except InputError:
        return False
    return True


def bracketed_unit_advice(text: str) -> str:
    """For a formula whose names are unknown: how to write W/(m*K), which was read as a product of names."""
    for found in re.finditer(rf"\d +({_UNIT_WORD})/\(({_UNIT_WORD}(?:\*{_UNIT_WORD})+)\)", text):
        if is_unit(flat := f"{found[1]}/{found[2].replace('*', '/')}"):
            return f" If you mean a unit, write it with no parentheses: {flat}."
    return ""


class Parser:
    def __init__(self, text: str) -> None:
        self.text = text.translate(_SPELLINGS).strip()
        if len(self.text) > MAX_LENGTH:
            self.fail(f"it is longer than {MAX_LENGTH} characters; split it into steps")
        self.position = 0
        self.depth = 0

    def fail(self, cause: str) -> NoReturn:
        raise InputError(f"Cannot read {quoted(self.text, 60)}: {cause.rstrip('.')}.".replace("?.", "?"))

    def unexpected(self, wanted: str) -> NoReturn:
        rest = self.text[self.position :].strip()
        if rest[:1] in _GREEK_NAMES:
            self.fail(f"write {_GREEK_NAMES[rest[0]]} for {rest[0]}; it is printed as the Greek letter")
        if rest[:1] == "=" and not self.position:
            self.fail("leave out the = at its start")
        if rest[:1] in ("{", "["):
            self.fail("write names without { } or [ ], and group with parentheses")
        if re.match(r",\d", rest):
            self.fail("write numbers with no comma, as 1500 or 1.5")
        if re.match(r"[A-Za-z0-9(]", rest) and not re.match(r"(and|or)\b", rest):
            self.fail(f"write * to multiply, before {quoted(rest, 20)}")
        self.fail(f"expected {wanted} " + (f"before {quoted(rest, 20)}" if rest else "at the end"))

    def take(self, *wanted: str) -> str | None:
        token = _TOKEN.match(self.text, self.position)
        if token and (found := token["sign"] or token["name"]) in wanted:
            self.position = token.end()
            return found
        return None

    def finish(self) -> None:
        if self.position < len(self.text):
            self.unexpected("one of + - * / ^")

    def relation(self) -> Relation:
        sides, signs = [self.sum()], []
        while sign := self.take(*_COMPARISONS):
            signs.append("=" if sign == "==" else sign)
            sides.append(self.sum())
        if not signs:
            self.unexpected("=, < or >")
        return Relation(tuple(sides), tuple(signs))

    def sum(self) -> Node:
        sign = self.take("+", "-")
        terms = [(-1 if sign == "-" else 1, self.product())]
        while sign := self.take("+", "-"):
            terms.append((-1 if sign == "-" else 1, self.product()))
        if len(terms) > 1:
            return Sum(tuple(terms))
        return terms[0][1] if terms[0][0] > 0 else _negated(terms[0][1])

    def product(self) -> Node:
        factors = [(1, self.power())]
        while sign := self.take("*", "/"):
            factors.append((1 if sign == "*" else -1, self.power()))
        return factors[0][1] if len(factors) == 1 else Product(tuple(factors))

    def power(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            self.fail(f"it nests more than {MAX_DEPTH} deep; split it into steps")
        if self.take("-"):
            node = _negated(self.power())
        else:
            node = self.atom()
            if self.take("^", "**"):
                node = Power(node, self.power())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        if self.take("("):
            node = self.sum()
            self.close()
            return node
        token = _TOKEN.match(self.text, self.position)
        if not token or token["sign"]:
            self.unexpected("a number or a name")
        self.position = token.end()
        if token["number"]:
            return self.number(float(token["number"]), token["unit"] and self.with_brackets(token["unit"]))
        if token["words"]:
            return Words(token["words"][1:-1])
        return self.call(token["name"]) if self.take("(") else Name(token["name"])

    def with_brackets(self, unit: str) -> str:
        """Take in the rest of a unit such as Btu/(lbm*degF), where it cannot be a product of names."""
        rest = _BRACKETED_UNIT.match(self.text, self.position)
        if rest and _SURELY_A_UNIT.search(rest[0]) and is_unit(unit + rest[0]):
            self.position = rest.end()
            return unit + rest[0]
        return unit

    def close(self) -> None:
        if not self.take(")"):
            self.unexpected('")"')

    def number(self, value: float, unit: str | None) -> Node:
        if not value < _LARGEST:
            self.fail("a number in it is too large")
        if unit is None:
            return Number(value)
        try:
            return Amount(value, parse_unit(unit), format_exact(value))
        except InputError:
            self.fail(
                f"{quoted(unit)} is not a unit. Write * to multiply, "
                "and put a number and its unit in parentheses before * or /"
            )

    def call(self, function: str) -> Node:
        if function == "log":
            self.fail("write ln or log10, to say which logarithm you mean")
        if function not in FUNCTIONS:
            self.fail(f"there is no function {function}.{did_you_mean(function, FUNCTIONS)}")
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.close()
        counts, in_words = ARITIES.get(function, (range(1, 2), "one value"))
        if len(arguments) not in counts:
            self.fail(f"{function} takes {in_words}")
        return Call(function, tuple(arguments))


def _negated(node: Node) -> Node:
    # The sign belongs to the number: −10 °F is not the negative of 10 °F.
    if isinstance(node, Amount):
        return Amount(-node.number, node.unit, format_exact(-node.number))
    return Sum(((-1, node),))
