"""Find the label that a few words mean: "Yes, it does", "it's not safe". Unclear words match none."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from tutor.handbook.labels import match_label

_NEGATIONS = {"not", "no", "never", "non", "fail", "fails"}
_HELPING_VERBS = {"is", "are", "was", "be", "does", "do", "will", "would", "can", "has", "have", "should"}
_FILLERS = _HELPING_VERBS | {
    *("it", "its", "the", "an", "this", "that", "they", "there", "i", "we", "to", "of", "in", "whether"),
    *("think", "say", "answer", "choose", "pick", "select", "use", "being", "occur", "occurs", "happens"),
    *("fully", "clearly", "definitely", "still", "indeed", "therefore", "here", "state", "case"),
    *("flow", "regime", "system"),
}
_ANSWERS = {"yes": True, "yeah": True, "yep": True, "true": True, "no": False, "nope": False, "false": False}
_CLAUSE_END = re.compile(
    r"[,;:!?()—–]|\.(?!\d)| - |\b(?:because|since|so|as|but)\b|(?<=^yes)\s|(?<=^no)\s(?=it|the)"
)
_CONTRACTIONS = (("can't|cannot", "can not"), ("won't", "will not"), ("n't", " not"), ("'s|'re|'ll", " is"))
_BARE_CONTRACTION = re.compile(r"\b(is|are|does|do|ca|wo)nt\b")


class _Claim(NamedTuple):
    words: tuple[str, ...]
    holds: bool


def match_phrase(text: str, labels: Sequence[str], about: str = "") -> int | None:
    """The label meant. `about` says what is being decided, as in "whether the beam yields"."""
    if (alone := match_label(text, labels)) is not None:
        return alone
    clauses = [words for part in _CLAUSE_END.split(_spelled_out(text)) if (words := _words(part))]
    topic = _claim(_words(_spelled_out(about)), ()).words
    plain = [label.casefold() for label in labels]
    if sorted(plain) == ["no", "yes"]:
        votes = {_says_yes(words, topic) for words in clauses} - {None}
        # "No, it yields" contradicts itself, and "Yes, it does not hold" may.
        doubtful = True in votes and any(_NEGATIONS.intersection(words) for words in clauses)
        return plain.index("yes" if votes.pop() else "no") if len(votes) == 1 and not doubtful else None

    named = [_words(_spelled_out(label)) for label in labels]
    stems = {_stem(word) for words in named for word in words}
    meanings = [_claim(words, stems) for words in named]
    pair = meanings[0].words if len(meanings) == 2 and meanings[0].words == meanings[1].words else None
    said: set[_Claim] = set()
    for words in clauses:
        if len(words) == 1 and words[0] in _ANSWERS:
            if pair is None:
                return None
            said.add(_Claim(pair, _ANSWERS[words[0]]))
            continue
        claim = _claim(words, stems)
        own = tuple(word for word in claim.words if word in stems or word not in topic)
        if any(own == meaning.words for meaning in meanings):
            said.add(_Claim(own, claim.holds))
        elif stems.intersection(own) or not (own or claim.holds or pair):
            return None
        elif pair and not own and not claim.holds:
            said.add(_Claim(pair, False))
    found = [index for index, meaning in enumerate(meanings) if meaning in said and meaning.words]
    is_consistent = len({claim.words for claim in said}) == len(said)
    return found[0] if len(found) == 1 and is_consistent else None


def _says_yes(words: list[str], topic: tuple[str, ...]) -> bool | None:
    if len(words) == 1 and words[0] in _ANSWERS:
        return _ANSWERS[words[0]]
    claim = _claim(words, ())
    if not topic or not set(claim.words) <= set(topic):
        return None
    # "It does not" needs no verb of its own. Otherwise the words must include the one that is in question.
    is_bare = set(claim.words) <= {topic[0]} and (words[-1] in _HELPING_VERBS or words[-1] == "not")
    return claim.holds if is_bare or topic[-1] in claim.words else None


def _spelled_out(text: str) -> str:
    text = _BARE_CONTRACTION.sub(r"\1n't", text.casefold().replace("’", "'").strip())
    for short, full in _CONTRACTIONS:
        text = re.sub(rf"(?:{short})\b", full, text)
    return text


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+|[<>=≠]", text)


def _stem(word: str) -> str:
    return re.sub(r"(?<=\w{3})(?:ion|ing|ed|es|e|s)$", "", word)


def _claim(words: Sequence[str], stems: Collection[str]) -> _Claim:
    """The words that carry the meaning, and whether an even number of negations stands with them."""
    kept, holds = [], True
    for word in words:
        bare = re.sub("^(?:un|non)", "", word)
        if word in _NEGATIONS:
            holds = not holds
        elif bare != word and _stem(bare) in stems:
            kept.append(_stem(bare))
            holds = not holds
        elif word not in _FILLERS and (word != "a" or "a" in stems):
            kept.append(_stem(word))
    return _Claim(tuple(kept), holds)
