"""A result as it is read on a phone: the verdict, then the worst mistake."""

from bot._messages import Line, bold, italic
from bot.locales import Translator
from procedures import Result
from procedures._explanations import element_name

MARKS = {"pass": "✅", "fail": "❌", "unsure": "❓"}


def verdict_lines(result: Result, say: Translator, most: int | None = None) -> list[Line]:
    severities = [finding.severity for finding in result.findings]
    lines = [bold(say(f"verdict-{result.verdict}", errors=severities.count("error"), notes=severities.count("note")))]
    # Hiding a single finding would save nothing.
    shown = result.findings if most is None or len(severities) <= most + 1 else result.findings[:most]
    if shown:
        lines.append(Line())
    for finding in shown:
        element = element_name(say.language, finding.element)
        lines.append(Line(text=say(f"finding-{finding.severity}", element=element, message=finding.message)))
    if len(shown) < len(severities):
        lines.append(Line(text=say("more-findings", count=len(severities) - len(shown))))
    return lines + heard_lines(result, say)


def heard_lines(result: Result, say: Translator) -> list[Line]:
    if not result.transcript:
        return []
    return [
        Line(),
        Line(text=say("heard-with-doubts" if "⟦" in result.transcript else "heard")),
        italic(result.transcript),
    ]
