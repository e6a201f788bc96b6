"""Reading one task that a user wrote: a task file, or the task in a line of a batch."""

from procedures.model.task import Task, parse_task
from procedures.resources.errors import BadInputError
from procedures.resources.files import decode_text
from procedures.resources.user_yaml import yaml_documents
from procedures.scenarios.typed_fields import task_as_meant, with_field_names


def read_task(typed: object) -> Task:
    """Return the task with these fields, as people type them. The `BadInputError` names each field that is wrong."""
    return parse_task(task_as_meant(typed))


def read_task_file(content: bytes) -> Task:
    """Return the task in a file of YAML or JSON. It may also hold one scenario, or what `show --json` prints."""
    entries = []
    for values, _node in yaml_documents(decode_text(content)):
        if isinstance(values, list):
            entries += values
        elif values is not None:
            entries.append(values)
    if not entries:
        raise BadInputError("the file is empty; a task is a mapping of fields, such as `procedure: distress`")
    if len(entries) > 1:
        raise BadInputError(f"the file has {len(entries)} entries, and a task file holds one task")
    fields = entries[0]
    if isinstance(fields, dict):
        named = with_field_names(fields, ("task", "procedure"))
        if "task" in named and "procedure" not in named:
            fields = named["task"]
    return read_task(fields)
