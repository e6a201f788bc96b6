"""A spoken call as far as it has been understood."""

from pydantic import BaseModel


class Draft(BaseModel):
    call: str
