"""The dialogues of `data/dialogues`, and giving them fresh facts."""

from functools import cache
from random import Random
from typing import Literal

from procedures.dialogues.play import DialogueTurn, Play, Point, Role
from procedures.grading.model_answer import Wording
from procedures.model.facts import Model, Position, Station
from procedures.model.rulebook import rulebook
from procedures.model.task import Task, parse_task
from procedures.resources.data import LANGUAGES, Translated, load_data
from procedures.scenarios.variation import varied_position, varied_ship

# Times of day are in minutes after midnight.
_USUAL_START = 10 * 60
_EARLIEST_START = 6 * 60
_LATEST_START = 20 * 60
_START_STEP = 5
_FEWEST_PERSONS = 2
_MOST_PERSONS = 6


class _WrittenTurn(Model):
    """A turn as the data gives it. `docs/grading.md` explains the fields."""

    role: str
    cue: Translated
    procedure: str
    to: str | None = None
    casualty: str | None = None
    facts: tuple[Literal["position", "persons", "dsc"], ...] = ()
    minute: int | None = None
    channel: int | None = None
    situation: tuple[str, ...] = ()
    help: str | None = None
    message: str | None = None
    points: tuple[Point, ...] = ()
    may_open_with: tuple[str, ...] = ()
    only: str | None = None
    solo: bool = False


class Dialogue(Model):
    """A dialogue as the data gives it."""

    id: str
    rulebooks: tuple[str, ...]
    title: Translated
    story: Translated
    roles: dict[str, Role]
    position: Position | None = None
    persons: int | None = None
    turns: tuple[_WrittenTurn, ...]

    def play(self, book: str, seed: int | None) -> Play:
        """Return the dialogue ready to be played, with fresh facts if there is a seed.

        It is under this rulebook if it has it, else under its first.
        """
        if book not in self.rulebooks:
            book = self.rulebooks[0]
        cast = self
        start = _USUAL_START
        if seed is not None:
            random = Random(f"{self.id}/{seed}")  # noqa: S311 - not a secret
            cast = self._varied(random)
            start = random.randrange(_EARLIEST_START, _LATEST_START, _START_STEP)
        return Play(
            id=self.id,
            rulebook=book,
            title=self.title,
            story=self.story,
            roles=cast.roles,
            turns=tuple(cast._turn(turn, book, start) for turn in self.turns if turn.only in (None, book)),
        )

    def _varied(self, random: Random) -> "Dialogue":
        roles: dict[str, Role] = {}
        for name, role in self.roles.items():
            station = role.station
            if station.type:
                taken = [other.station.name for other in roles.values()]
                station = Station(**varied_ship(station, random, taken))
            roles[name] = Role(title=role.title, station=station)
        changes: dict[str, object] = {"roles": roles}
        if self.position:
            changes["position"] = Position(**self.position.model_dump() | varied_position(self.position, random))
        if self.persons:
            changes["persons"] = random.randint(_FEWEST_PERSONS, _MOST_PERSONS)
        return self.model_copy(update=changes)

    def _turn(self, turn: _WrittenTurn, book: str, start: int) -> DialogueTurn:
        stations = {name: role.station for name, role in self.roles.items()}
        known = {"position": self.position, "persons": self.persons, "dsc": True}
        fields = turn.model_dump(include={"procedure", "channel", "situation", "help"})
        fields["rulebook"] = book
        fields["own"] = stations[turn.role]
        fields["to"] = stations.get(turn.to or "", turn.to)  # a role, or "all"
        fields["casualty"] = stations.get(turn.casualty or "")
        for fact in turn.facts:
            fields[fact] = known[fact]
        if turn.minute is not None:
            hour, minute = divmod(start + turn.minute, 60)
            fields["time"] = f"{hour:02}:{minute:02}"
        task = parse_task(fields)
        names = {name: station.name for name, station in stations.items()}
        return DialogueTurn(
            role=turn.role,
            cue={language: turn.cue[language].format(**names) for language in LANGUAGES},
            task=task,
            model=_model_text(task, turn.message),
            points=turn.points,
            may_open_with=turn.may_open_with,
            is_last=turn is self.turns[-1],
            solo=turn.solo,
        )


def _model_text(task: Task, message: str | None) -> str:
    """Return the model answer. A turn's own message, which ends in its own closing, replaces the usual ones."""
    wording = Wording(task)
    lines = wording.model_answer().splitlines()
    if message is None:
        return "\n".join(lines)
    parts = rulebook(task.rulebook).procedures[task.procedure].parts
    replaced = {wording.part(part) for part in parts if part.element in ("situation", "closing")}
    kept = [line for line in lines if line not in replaced]
    return "\n".join([*kept, message])


@cache
def dialogues() -> dict[str, Dialogue]:
    """Return every dialogue, by its id."""
    by_id = {}
    for name in ("inland.yaml", "sea.yaml"):
        for fields in load_data("dialogues", name):
            by_id[fields["id"]] = Dialogue.model_validate(fields)
    return by_id
