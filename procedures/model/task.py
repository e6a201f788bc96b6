"""The facts that one call must convey."""

import re
from calendar import monthrange
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, ValidationError, field_validator, model_validator

from procedures.model.facts import MONTHS_A_YEAR, Degrees, Measure, Model, Position, ShortText, Station
from procedures.model.rulebook import DEFAULT_RULEBOOK, ROLES, RULEBOOK_IDS, Part, Procedure, StationRole, rulebook
from procedures.resources.errors import BadInputError
from procedures.resources.validation import one_of, problems_of
from procedures.text.lexicon import lexicon

_MOST_WORDINGS = 50
_MOST_ENTRIES = 10
_HIGHEST_NUMBER = 9999
_CLOCK_TIME = re.compile(r"([01]?[0-9]|2[0-3])[:.]?([0-5][0-9])")
_BEST_READABILITY = 5
# A date without a year may be 29 February.
_LEAP_YEAR = 2028
_ISO_DATE = re.compile(r"(?:(?P<year>[0-9]{4})-)?(?P<month>[0-9]{2})-(?P<day>[0-9]{2})")
_GERMAN_DATE = re.compile(r"(?P<day>[0-9]{1,2})\. ?(?P<month>[0-9]{1,2})\. ?(?P<year>[0-9]{4})?")


class OwnSituation(Model):
    """An instructor's situation: any one of these wordings names it."""

    any_of: Annotated[tuple[ShortText, ...], Field(min_length=1, max_length=_MOST_WORDINGS)]


class Task(Model):
    """The facts of one call. Only those that are given are demanded."""

    rulebook: str = DEFAULT_RULEBOOK
    procedure: str
    own: Station | None = None
    to: Station | Literal["all"] | None = None
    casualty: Station | None = None
    position: Position | None = None
    time: str | None = None
    date: str | None = None  # YYYY-MM-DD, or MM-DD
    course: Degrees | None = None
    speed_kn: Measure | None = None
    channel: Annotated[int, Field(ge=1, le=_HIGHEST_NUMBER)] | None = None
    situation: Annotated[tuple[str | OwnSituation, ...], Field(max_length=_MOST_ENTRIES)] = ()
    side: Literal["port", "starboard"] | None = None  # on which the ships pass each other
    readability: Annotated[int, Field(ge=1, le=_BEST_READABILITY)] | None = None
    description: Annotated[tuple[ShortText, ...], Field(max_length=_MOST_ENTRIES)] = ()
    help: str | None = None
    persons: Annotated[int, Field(ge=1, le=_HIGHEST_NUMBER)] | None = None
    dsc: bool = False
    spell: Annotated[tuple[ShortText, ...], Field(max_length=_MOST_ENTRIES)] = ()

    @property
    def call_type(self) -> Procedure:
        """The rulebook's entry for `procedure`."""
        return rulebook(self.rulebook).procedures[self.procedure]

    @property
    def is_distress_call(self) -> bool:
        """Whether a ship reports its own distress."""
        return self.procedure == rulebook(self.rulebook).distress_call

    @property
    def stations(self) -> dict[StationRole, Station]:
        """The stations that it names, by their roles."""
        named = {role: getattr(self, role) for role in ROLES}
        return {role: station for role, station in named.items() if isinstance(station, Station)}

    @field_validator("rulebook")
    @classmethod
    def _known_rulebook(cls, name: str) -> str:
        return one_of(name, RULEBOOK_IDS)

    @field_validator("help")
    @classmethod
    def _known_help(cls, name: str | None) -> str | None:
        return name if name is None else one_of(name, lexicon().help)

    @field_validator("to", mode="before")
    @classmethod
    def _station_or_all(cls, to: Any) -> Any:
        # Validated here, so that an error names the field and not each branch of the union.
        if isinstance(to, Mapping):
            return Station.model_validate(to)
        if to not in (None, "all") and not isinstance(to, Station):
            raise ValueError("must be `all` or a station, such as {name: Duisburg Revierzentrale}")
        return to

    @field_validator("time", mode="before")
    @classmethod
    def _clock_time(cls, time: Any) -> str | None:
        if time is None:
            return None
        match = _CLOCK_TIME.fullmatch(time.strip()) if isinstance(time, str) else None
        if not match:
            raise ValueError('must be a time of day, such as "17:30"')
        return f"{int(match[1]):02}:{match[2]}"

    @field_validator("date", mode="before")
    @classmethod
    def _calendar_date(cls, date: Any) -> str | None:
        if date is None:
            return None
        written = str(date).strip()
        match = _ISO_DATE.fullmatch(written) or _GERMAN_DATE.fullmatch(written)
        if not (match and _is_in_calendar(int(match["year"] or _LEAP_YEAR), int(match["month"]), int(match["day"]))):
            raise ValueError("must be a date, such as 2027-08-14 or 14.08.2027")
        month_and_day = f"{int(match['month']):02}-{int(match['day']):02}"
        return f"{match['year']}-{month_and_day}" if match["year"] else month_and_day

    @field_validator("spell", "description", mode="before")
    @classmethod
    def _listed(cls, value: Any) -> Any:
        if value is None:
            return ()
        return value if isinstance(value, list | tuple) else [value]

    @field_validator("situation", mode="before")
    @classmethod
    def _known_situations(cls, situations: Any) -> list[str | OwnSituation]:
        known: list[str | OwnSituation] = []
        for entry in cls._listed(situations):
            if isinstance(entry, str):
                known.append(one_of(entry, lexicon().situations))
            else:
                known.append(OwnSituation.model_validate(entry))
        return known

    @model_validator(mode="after")
    def _fits_procedure(self) -> Self:
        procedures = rulebook(self.rulebook).procedures
        try:
            procedure = procedures[one_of(self.procedure, procedures)]
        except ValueError as error:
            raise ValueError(f"procedure: in rulebook {self.rulebook}, {error}") from None
        for part in procedure.parts:
            needed = part.who == "own" or (part.who == "casualty" and part.in_call)
            if needed and part.who and part.missing == "error" and getattr(self, part.who) is None:
                raise ValueError(f"{part.who}: is needed for {self.procedure}")
        return self

    def to_dict(self) -> dict[str, Any]:
        """Return the fields as a task file has them, without those that are not given."""
        return {"rulebook": self.rulebook} | self.model_dump(mode="json", exclude_defaults=True)


def _is_in_calendar(year: int, month: int, day: int) -> bool:
    return 1 <= month <= MONTHS_A_YEAR and 1 <= day <= monthrange(year, month)[1]


def station_of(task: Task, part: Part) -> Station | None:
    """Return the station that a part names; None for all stations, and where the task has none."""
    if part.who is None or part.forbidden:
        return None
    station = getattr(task, part.who)
    return station if isinstance(station, Station) else None


def parse_task(fields: object) -> Task:
    """Validate a task's fields; the error names each field that is wrong."""
    if not isinstance(fields, Mapping):
        raise BadInputError("a task is a mapping of fields, such as `procedure: distress`")
    try:
        return Task.model_validate(fields)
    except ValidationError as error:
        raise BadInputError(problems_of(error)) from None
