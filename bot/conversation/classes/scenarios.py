"""A class's own scenarios, which an instructor sends as a YAML file."""

from importlib.resources import files

from bot.conversation.classes.buttons import button
from bot.conversation.classes.flaws import flaw_lines
from bot.conversation.common.topics import shortened
from bot.conversation.turn import Turn
from bot.core.messages import Attachment, Button, Reply, bold, reply
from procedures.scenarios.files import ScenarioFile
from storage.models.classes import ClassScenario
from storage.queries.classes import Seat, scenarios_of_class
from storage.queries.coursework import assignments_of

MOST_IN_A_CLASS = 300
_MOST_BUTTONS = 8
_SUFFIXES = (".yaml", ".yml", ".txt", ".json")  # Notepad adds .txt unasked


def is_scenario_file(name: str) -> bool:
    """Return whether a file of this name may hold scenarios."""
    return name.lower().endswith(_SUFFIXES)


async def take_file(turn: Turn, seat: Seat, file: ScenarioFile) -> Reply:
    """Store all the scenarios of a file, or none and name its flaws. A scenario replaces the one with its id."""
    say = turn.say
    if file.flaws:
        lines = flaw_lines(file.flaws, say)
        return reply(bold(say("scenario-file-refused")), "", *lines, buttons=[button(say, seat, "template")])
    known = {row.name for row in await scenarios_of_class(turn.session, seat.course.id)}
    if len(known | {scenario.id for scenario in file.scenarios}) > MOST_IN_A_CLASS:
        return reply(say("class-scenarios-too-many", limit=MOST_IN_A_CLASS), buttons=[button(say, seat, "scenarios")])
    for scenario in file.scenarios:
        content = scenario.model_dump(mode="json", exclude_defaults=True)
        await turn.session.merge(ClassScenario(class_id=seat.course.id, name=scenario.id, content=content))
    lines = []
    for scenario in file.scenarios:
        line = f"{scenario.id} – {scenario.title[turn.language]}"
        if scenario.id in known:
            line += f" ({say('class-scenario-replaced')})"
        lines.append(line)
    if file.remarks:
        lines += ["", *flaw_lines(file.remarks, say)]
    example = file.scenarios[0].id
    return reply(
        bold(say("class-scenarios-taken", count=len(file.scenarios), name=seat.course.name)),
        "",
        *lines,
        "",
        say("class-scenarios-next", example=example),
        buttons=[turn.button("class-try", f"/practice {seat.course.id}/{example}")],
    )


async def list_scenarios(turn: Turn, seat: Seat, _argument: str) -> Reply:
    """List the class's own scenarios."""
    say = turn.say
    rows = await scenarios_of_class(turn.session, seat.course.id)
    titles = {row.name: row.content["title"][turn.language] for row in rows}
    buttons = [Button(label=title, command=f"/practice {seat.course.id}/{name}") for name, title in titles.items()]
    lines = [f"{name} – {title}" for name, title in titles.items()]
    if rows:
        lines += ["", say("scenarios-intro", example=rows[0].name)]
    else:
        lines.append(say("class-no-scenarios"))
    if seat.member.instructs:
        lines += ["", say("class-scenarios-advice")]
        buttons.insert(0, button(say, seat, "template"))
    return reply(bold(say("class-scenarios-title", name=seat.course.name)), "", *lines, buttons=buttons[:_MOST_BUTTONS])


async def template(turn: Turn, _seat: Seat, _argument: str) -> Reply:
    """Send an example of a scenario file."""
    text = files("bot.locales").joinpath(turn.language, "scenario-template.yaml").read_text(encoding="utf-8")
    # The byte-order mark keeps older Windows editors from garbling the umlauts.
    file = Attachment(
        kind="file",
        name=turn.say("class-template-file"),
        media_type="application/yaml",
        content=text.encode("utf-8-sig"),
    )
    return reply(turn.say("class-template"), attachment=file)


async def drop(turn: Turn, seat: Seat, argument: str) -> Reply:
    """Delete one of the class's scenarios, and the assignments on it."""
    say = turn.say
    name = argument.strip().lower()
    row = await turn.session.get(ClassScenario, (seat.course.id, name))
    if row is None:
        return reply(say("class-no-such-scenario", name=shortened(name)), buttons=[button(say, seat, "scenarios")])
    await turn.session.delete(row)
    for assignment in await assignments_of(turn.session, seat.course.id):
        if assignment.subject == f"{seat.course.id}/{name}":
            await turn.session.delete(assignment)
    return reply(say("class-scenario-dropped", name=name), buttons=[button(say, seat, "scenarios")])
