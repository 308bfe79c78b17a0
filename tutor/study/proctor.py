"""What a learner is told and asked while taking a quiz."""

from typing import NamedTuple

from tutor.quiz.sitting import Sitting
from tutor.support.text import counted


class Ending(NamedTuple):
    title: str
    text: str
    # The choices. The first changes nothing, so that a stray Enter is safe.
    labels: dict[str, str]


def briefing(sitting: Sitting) -> str:
    """What to read before the clock starts. Empty once it has."""
    quiz = sitting.quiz
    if any(each.seconds or not each.blank for each in sitting.responses):
        return ""
    time = f"in {quiz.seconds / 60:.0f} minutes" if sitting.timed else "with no countdown"
    rules = [f"{counted(len(quiz.questions), 'question')} {time}."]
    if quiz.second_half:
        rules.append(
            f"The first half ends at question {quiz.second_half}. You review it, and then cannot go back. "
            "The two halves share the time."
        )
    if quiz.break_seconds:
        rules.append(f"Between them you may take a {quiz.break_seconds / 60:.0f}-minute break.")
    rules.append("Esc pauses the exam for as long as you like.")
    return "\n\n".join(filter(None, [" ".join(rules) if quiz.turn else "", quiz.notice]))


def strip_window(sitting: Sitting, width: int) -> range:
    """As many questions around the open one as two lines have room for."""
    half = sitting.reachable
    room = 2 * max((width - 4) // (len(str(half.stop)) + 3), 1)
    start = max(min(sitting.position - room // 2, half.stop - room), half.start)
    return range(start, min(start + room, half.stop))


def overview(sitting: Sitting) -> tuple[dict[str, str], str, str]:
    """The overview's lines (one per question of this half, and one to end it), the line to start on, and a tally."""
    labels, states, flagged = {}, [], 0
    for index in sitting.reachable:
        response, state = sitting.responses[index], sitting.state(index)
        labels[str(index)] = (
            f"{index + 1:3}  {state + ', flagged' * response.flagged:20} {response.answer[:30]}"
        )
        states.append(state)
        flagged += response.flagged
    labels["end"] = "▶ Hand in" if sitting.in_last_half else "▶ End the first half"
    tally = f"{states.count('answered')} answered, {states.count('open')} open, {flagged} flagged"
    tally += f", {states.count('unreadable')} unreadable." if "unreadable" in states else "."
    return labels, str(sitting.position) if flagged or set(states) != {"answered"} else "end", tally


def ending(sitting: Sitting) -> Ending:
    states = list(map(sitting.state, sitting.reachable))
    faults = {"no answer": states.count("open"), "an unreadable answer": states.count("unreadable")}
    warnings = [
        f"{counted(count, 'question')} with {fault} will be marked wrong."
        for fault, count in faults.items()
        if count
    ]
    labels = {"no": "Go back to the quiz"}
    if sitting.in_last_half:
        labels["hand in"] = "Hand in anyway" if warnings else "Hand in"
        return Ending("Hand in?", " ".join(warnings) or "This ends the quiz and marks it.", labels)
    labels |= {"review": "Review this half", "go on": "End it, and go straight on"}
    if minutes := sitting.quiz.break_seconds / 60:
        labels["break"] = f"End it, and take the {minutes:.0f}-minute break"
    text = " ".join([*warnings, f"You cannot come back to questions 1 to {sitting.quiz.second_half}."])
    return Ending("End the first half?", text, labels)
