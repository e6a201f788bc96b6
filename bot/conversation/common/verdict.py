"""A result as it is read on a phone: the verdict, then the worst mistake."""

from bot.core.messages import Line, bold, italic
from bot.locales import Translator
from procedures import Finding, Result
from procedures.resources.explanations import element_name

MARKS = {"pass": "✅", "fail": "❌", "unsure": "❓"}
BULLETS = {"error": "✗", "doubt": "?", "note": "·"}
MOST_FINDINGS = 6
_DOUBT_MARK = "⟦"  # opens an unclear stretch of a transcript


def verdict_lines(result: Result, say: Translator, most: int | None = None) -> list[Line]:
    """Return the verdict, the findings and what was heard. Findings after the first `most` are only counted."""
    severities = [finding.severity for finding in result.findings]
    lines = [bold(say(f"verdict-{result.verdict}", errors=severities.count("error"), notes=severities.count("note")))]
    shown = result.findings
    if most is not None and _has_too_many(result, most):
        shown = shown[:most]
    if shown:
        lines.append(Line())
    lines += [Line(text=finding_line(finding, say)) for finding in shown]
    if hidden := len(result.findings) - len(shown):
        lines.append(Line(text=say("more-findings", count=hidden)))
    return lines + heard_lines(result.transcript, say)


def _has_too_many(result: Result, most: int) -> bool:
    """Hiding a single finding would save nothing."""
    return len(result.findings) > most + 1


def for_the_rest(result: Result) -> list[str]:
    """Return the name of the button that shows every finding, if a verdict with `MOST_FINDINGS` leaves some out."""
    return ["mistakes"] if _has_too_many(result, MOST_FINDINGS) else []


def finding_line(finding: Finding, say: Translator) -> str:
    """Return one finding as a line of the verdict."""
    element = element_name(say.language, finding.element)
    return say(f"finding-{finding.severity}", element=element, message=finding.message)


def say_again_lines(result: Result, say: Translator) -> list[Line]:
    """Return the request to say a part again. It asks one question at a time, as on the radio."""
    return [
        bold(say("verdict-say-again")),
        Line(),
        Line(text=result.findings[0].message),
        Line(text=say("say-again-advice")),
        *heard_lines(result.transcript, say),
    ]


def heard_lines(transcript: str | None, say: Translator) -> list[Line]:
    """Return the lines that show a voice note's transcript, or none for a typed answer."""
    if not transcript:
        return []
    heading = "heard-with-doubts" if _DOUBT_MARK in transcript else "heard"
    return [Line(), Line(text=say(heading)), italic(transcript)]
