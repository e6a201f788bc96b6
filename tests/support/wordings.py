"""Free wordings of one part of a message, each put into an otherwise right call."""

from procedures import grade
from tests.support.cases import read

OWN = {"type": "Motorboot", "name": "Libelle", "call_sign": "DC3190"}
SIGNALS = {"urgency": "PAN PAN " * 3, "safety": "SECURITE " * 3, "distress": ""}
FRAMES = {"de": ("ubi", "Bitte kommen"), "en": ("src", "OVER")}


def message_verdict(language, text, signal="urgency", **facts):
    """Return the verdict on a message that follows a right call, for a task with these facts."""
    book, closing = FRAMES[language]
    call = f"{SIGNALS[signal]}{'ALL STATIONS ' * 3}THIS IS Motorboot Libelle Libelle Libelle DC3190\n{text}\n{closing}"
    return grade({"rulebook": book, "procedure": "urgency", "own": OWN, "to": "all"} | facts, call).verdict


def _relay_verdict(language, text, **facts):
    book, closing = FRAMES[language]
    call = (
        f"{'MAYDAY RELAY ' * 3}{'ALL STATIONS ' * 3}THIS IS Motorboot Libelle Libelle Libelle DC3190\n{text}\n{closing}"
    )
    return grade({"rulebook": book, "procedure": "distress-relay", "own": OWN, "to": "all"} | facts, call).verdict


def wording_verdicts(path):
    """Yield for each wording in a file: its text, whether it is right, and its verdict."""
    document = read(path)
    for fact in ("situation", "help"):
        for name, lists in document[fact].items():
            yield from _fact_verdicts(lists, {fact: name})
    for signal, lists in document["withdraw"].items():
        yield from _withdrawal_verdicts(lists, signal)
    for language, texts in document["neutral"].items():
        for text in texts:
            yield text, True, message_verdict(language, f"Feuer. Need help. {text}", situation="fire", help="any")
            yield text, False, message_verdict(language, text, situation="fire")


def _fact_verdicts(lists, facts):
    """The lists are keyed by language, or by "denied" for wordings that deny the fact.

    Those under "seen-de" and "seen-en" tell of another ship: right in a relay, and wrong in one's own call.
    """
    for key, texts in lists.items():
        if key.startswith("seen-"):
            language = key.removeprefix("seen-")
            for text in texts:
                yield text, True, _relay_verdict(language, text, **facts)
                yield text, False, message_verdict(language, text, **facts)
            continue
        is_right = key != "denied"
        language = key if is_right else "de"
        for text in texts:
            yield text, is_right, message_verdict(language, text, **facts)


def _withdrawal_verdicts(lists, signal):
    procedure = "false-alert-cancel" if signal == "distress" else f"{signal}-cancel"
    for language, texts in lists.items():
        for text in texts:
            yield text, True, message_verdict(language, text, signal, procedure=procedure, time="08:30")
