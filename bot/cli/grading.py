"""The command `grade`."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from bot.cli.options import AsJson, InLanguage, LanguageChoice, Seed
from bot.cli.output import DELIBERATE_EXITS, describe_crash, print_json, reporting_crashes, reporting_errors
from bot.cli.scenarios import operators_scenarios
from bot.core.errors import SetupError

if TYPE_CHECKING:
    from bot.cli.grading_input import InputGrader
    from procedures import Result

_EXIT_CODES = {"pass": 0, "fail": 1, "unsure": 3}


def grade(
    task: Annotated[str | None, typer.Argument(help="A scenario id or a task file.")] = None,
    call: Annotated[str | None, typer.Argument(help="A text or audio file; without it, standard input.")] = None,
    as_json: AsJson = False,
    batch: Annotated[bool, typer.Option("--batch", help="Read JSON lines, and print a result line for each.")] = False,
    seed: Seed = None,
    language: InLanguage = LanguageChoice.DE,
) -> None:
    """Grade a call. Exit 0: pass, 1: fail, 2: bad input, 3: unsure, 4: the program failed."""
    with reporting_crashes(), reporting_errors(), operators_scenarios():
        from bot.cli.grading_input import InputGrader, load_task
        from procedures import BadInputError

        grader = InputGrader(language.value)
        if batch and task is None:
            _grade_batch(grader)
            return
        if batch or task is None:
            raise BadInputError("give either a TASK or --batch")
        file_name = None if call == "-" else call
        result = grader.grade_file(load_task(task, seed), file_name)
        if as_json:
            print_json(result.to_dict())
        else:
            _print_verdict(result, language)
    raise typer.Exit(_EXIT_CODES[result.verdict])


def _print_verdict(result: "Result", language: LanguageChoice) -> None:
    from bot.conversation.common.verdict import verdict_lines
    from bot.locales import Translator

    for line in verdict_lines(result, Translator(language.value)):
        typer.echo(line.text)


def _grade_batch(grader: "InputGrader") -> None:
    from bot.cli.batches import batch_records
    from procedures import BadInputError

    is_empty = True
    for record in batch_records(sys.stdin.buffer):
        is_empty = False
        try:
            answer = grader.grade_record(record).to_dict()
        except (BadInputError, SetupError) as error:
            answer = {"error": str(error)}
        except DELIBERATE_EXITS:
            raise
        except BaseException as error:  # noqa: BLE001 - one line must not cost the others
            answer = {"error": describe_crash(error)}
        print_json(answer)
    if is_empty:
        typer.echo("funkpruefer: the batch holds no record", err=True)
