"""The names that a typed formula may use, and the ways in which people spell them."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from tutor.support.ascii import to_ascii
from tutor.units.arithmetic import FUNCTIONS, Value
from tutor.units.catalogue import current_catalogue
from tutor.units.spelling import plain_characters
from tutor.units.tokens import Token, tokenise
from tutor.units.words import word_meanings

NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
WORD = r"[^\W\d]\w*"
_LONGEST_RUN = 8
_SUBSCRIPT_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_STAND_IN = re.compile("Ξ([0-9]+)Ξ")


def is_a_unit(word: str) -> bool:
    """Only its exact spelling counts, so that v can be a name although V is the volt."""
    return word in current_catalogue().spellings


def spellings_of(printed: str) -> set[str]:
    """ρ₁ is also ρ1, ρ_1, rho1 and rho_1."""
    flat = re.sub("(?<![₀-₉])(?=[₀-₉])", "_", printed).translate(_SUBSCRIPT_DIGITS)
    joined = [each.replace(",", "_") for each in (flat, to_ascii(flat).replace(" ", ""))]
    loose = {*joined, *(each.replace("_", "") for each in joined), flat.replace("Δ", "d")}
    return {plain_characters(printed), *(each for each in loose if not is_a_unit(each))}


@dataclass(frozen=True)
class Symbols:
    values: Mapping[str, Value] = field(default_factory=dict)
    # Names that have a meaning but no value here, each with the reason.
    withheld: Mapping[str, str] = field(default_factory=dict)
    # Other ways to write a name.
    spellings: Mapping[str, str] = field(default_factory=dict)
    # The values worth listing for the learner, as "Q = 200 gpm".
    listed: tuple[str, ...] = ()

    def name_of(self, word: str) -> str | None:
        return self.spellings.get(word) or (word if word in self.values or word in self.withheld else None)

    def pieces(self, text: str) -> Iterator[tuple[str, list[str]]]:
        """The text in pieces, each with the names that it spells: none, one, or a run such as ρgh."""
        # A symbol such as ε/D stands for its step only once that is known. Until then it is a quotient.
        odd = sorted((each for each in self.spellings if not re.fullmatch(WORD, each)), key=len, reverse=True)
        patterns = [
            rf"(?<![/^])(?<![/^] ){re.escape(each)}(?! ?\^)"
            if re.search(r"[-+*/^]\w", each)
            else re.escape(each)
            for each in odd
            if self.spellings[each] in self.values or not re.search("[-+*/^]", each)
        ]
        scanner = rf"(?<![\w.])(?:{'|'.join(patterns) or '(?!)'})(?!\w)|{NUMBER}|{WORD}|."
        for match in re.finditer(scanner, text):
            word, before = match[0], text[: match.start()]
            is_times = (
                word == "x" and re.search(r"[0-9)] ?$", before) and re.match(r" ?[0-9]", text[match.end() :])
            )
            if is_times or before.endswith("°"):
                yield word, []
            elif name := self.name_of(word):
                yield word, [name]
            elif is_a_unit(word) or word.lower() in ("pi", "per", *FUNCTIONS) or len(word) > _LONGEST_RUN:
                yield word, []
            else:
                yield word, [] if re.search("[0-9] $", before) and word_meanings(word) else self._run(word)

    def _run(self, word: str) -> list[str]:
        for cut in range(len(word), 0, -1):
            if (name := self.name_of(word[:cut])) and (cut == len(word) or (rest := self._run(word[cut:]))):
                return [name] if cut == len(word) else [name, *rest]
        return []

    def tokens(self, text: str) -> list[Token]:
        """Split text that has been through `plain_characters`. Each name becomes one token, holding its id."""
        names: list[str] = []
        parts = []
        for word, spelled in self.pieces(text.replace("Ξ", "?")):
            if not spelled or is_a_unit(word):
                parts.append(word)
                continue
            # Otherwise m_water would be taken for a column of water, and the x of 2*x for a times sign.
            parts.append(" ".join(f"Ξ{len(names) + at}Ξ" for at in range(len(spelled))))
            names += spelled
        return [
            token._replace(text=_STAND_IN.sub(lambda found: names[int(found[1])], token.text))
            for token in tokenise("".join(parts))
        ]
