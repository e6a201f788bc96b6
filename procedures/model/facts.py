"""The stations and positions that a task is made of."""

import re
from decimal import Decimal
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    field_validator,
    model_validator,
)

from procedures.text.tokens import fold
from procedures.text.vocabulary import vocabulary

_COORDINATE = re.compile(r"(\d{1,3})\s*[-°\s]\s*(\d{1,2})(?:[.,](\d{1,4}))?\s*['′’]?\s*([NSEWO])")

MINUTES_A_DEGREE = 60
LONGEST_NAME = 80
LONGEST_CALL_SIGN = 12
MMSI_DIGITS = 9
HIGHEST_LATITUDE = 90
HIGHEST_LONGITUDE = 180
FULL_CIRCLE = 360
DAYS_A_MONTH = 31
MONTHS_A_YEAR = 12


def _has_letters(text: str) -> str:
    if not any(character.isalnum() for character in text):
        raise ValueError("needs at least one letter or digit")
    return " ".join(text.split())


def _decimal_comma(value: Any) -> Any:
    return value.replace(",", ".") if isinstance(value, str) else value


def _json_number(value: Decimal) -> int | float:
    return int(value) if value == int(value) else float(value)


def plain_number(value: Decimal) -> str:
    """Return a number without an exponent or trailing zeros."""
    return format(value.normalize(), "f")


ShortText = Annotated[str, Field(max_length=LONGEST_NAME), AfterValidator(_has_letters)]
Measure = Annotated[
    Decimal,
    BeforeValidator(_decimal_comma),
    Field(ge=0, lt=10_000, decimal_places=3),
    PlainSerializer(_json_number),
]
Degrees = Annotated[int, Field(ge=0, le=FULL_CIRCLE)]


class Model(BaseModel):
    """The base of frozen values that are read from files or stored as JSON."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True, str_strip_whitespace=True)


class Station(Model):
    """A ship or a shore station."""

    type: ShortText | None = None
    name: ShortText
    call_sign: str | None = None
    mmsi: str | None = None

    @property
    def is_shore(self) -> bool:
        """Whether it has no ship type, and either a name such as "Dorsten Schleuse" or no call sign and MMSI."""
        return self.type is None and (self.has_shore_role or not (self.call_sign or self.mmsi))

    @property
    def has_shore_role(self) -> bool:
        """Whether its name is one such as "Dorsten Schleuse" or "Bremen Rescue"."""
        words = self.name.split()
        return len(words) > 1 and any(vocabulary().value_of("shore", fold(word)) for word in words)

    @field_validator("call_sign")
    @classmethod
    def _letters_and_digits(cls, call_sign: str | None) -> str | None:
        if call_sign is None:
            return None
        compact = re.sub(r"[\s-]", "", call_sign).upper()
        if not re.fullmatch(r"[A-Z0-9]+", compact) or len(compact) > LONGEST_CALL_SIGN:
            raise ValueError(f"must be a run of up to {LONGEST_CALL_SIGN} letters and digits, such as DA4711")
        return compact

    @field_validator("mmsi")
    @classmethod
    def _nine_digits(cls, mmsi: str | None) -> str | None:
        if mmsi is None:
            return None
        compact = re.sub(r"\s", "", mmsi)
        if not re.fullmatch(r"[0-9]+", compact) or len(compact) != MMSI_DIGITS:
            raise ValueError("must be nine digits")
        return compact


class Position(Model):
    """A kilometre, coordinates, a distance and direction from a landmark or lock, or a named place."""

    waterway: ShortText | None = None
    km: Measure | None = None
    heading: Literal["upstream", "downstream"] | None = None
    lat: str | None = None
    lon: str | None = None
    distance_nm: Measure | None = None
    distance_km: Measure | None = None
    direction: str | None = None  # a compass point, or above or below
    bearing: Degrees | None = None  # from the landmark to the ship
    of: ShortText | None = None
    place: ShortText | None = None

    @field_validator("lat")
    @classmethod
    def _latitude(cls, text: str | None) -> str | None:
        if not text:
            return text
        return _coordinate(text, "NS", HIGHEST_LATITUDE, "54-34.5 N")

    @field_validator("lon")
    @classmethod
    def _longitude(cls, text: str | None) -> str | None:
        if not text:
            return text
        return _coordinate(text, "EW", HIGHEST_LONGITUDE, "011-08.2 E")

    @field_validator("direction")
    @classmethod
    def _compass_point(cls, text: str | None) -> str | None:
        if text is None:
            return None
        direction = vocabulary().value_of("direction", fold(text)) or vocabulary().value_of("along", fold(text))
        if direction is None:
            raise ValueError("must be a point of the compass, such as north or southwest, or above or below")
        return direction

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        for one, other in (("distance_nm", "distance_km"), ("direction", "bearing")):
            if None not in (getattr(self, one), getattr(self, other)):
                raise ValueError(f"give {one} or {other}, not both")
        distance = "distance_nm" if self.distance_km is None else "distance_km"
        direction = "direction" if self.bearing is None else "bearing"
        for group in (("lat", "lon"), (distance, direction, "of")):
            absent = [name for name in group if getattr(self, name) in (None, "")]
            if 0 < len(absent) < len(group):
                raise ValueError(f"{', '.join(group)} belong together; add {', '.join(absent)}")
        if self.km is None and not (self.lat or self.of or self.place):
            raise ValueError("needs km, or lat and lon, or distance_nm, direction and of, or place")
        return self


def _coordinate(text: str, hemispheres: str, highest: int, example: str) -> str:
    match = _COORDINATE.fullmatch(text.upper())
    if match:
        degrees = int(match[1])
        minutes = int(match[2])
        hemisphere = match[4].replace("O", "E")
        if hemisphere in hemispheres and minutes < MINUTES_A_DEGREE and (degrees, minutes) <= (highest, 0):
            decimals = f".{match[3]}" if match[3] else ""
            width = len(str(highest))
            return f"{degrees:0{width}}-{minutes:02}{decimals} {hemisphere}"
    raise ValueError(f"must be degrees, minutes and {' or '.join(hemispheres)}, such as {example}")
