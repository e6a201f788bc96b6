"""Grading of VHF radio calls. The names in `__all__` are the project's whole public Python API."""

from procedures._errors import BadInputError
from procedures._grader import grade
from procedures._result import Finding, Result

__all__ = ["BadInputError", "Finding", "Result", "grade"]
