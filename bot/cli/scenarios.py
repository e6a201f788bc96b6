"""The commands `scenarios`, `show` and `validate`."""

import os
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.options import AsJson, InLanguage, LanguageChoice, Seed
from bot.cli.output import print_json, reporting_errors


def operators_scenarios() -> AbstractContextManager[None]:
    """Return a context in which the scenarios of `FUNKPRUEFER_SCENARIO_DIR` are offered too."""
    # Loading the settings is slow, and most runs have none.
    if not (os.environ.get("FUNKPRUEFER_SCENARIO_DIR") or Path(".env").is_file()):
        return nullcontext()
    from bot.conversation.classes.scenario_files import folder_scenarios
    from bot.core.settings import scenario_dir
    from procedures.scenarios.library import offering

    return offering(folder_scenarios(scenario_dir()))


def list_scenarios(as_json: AsJson = False, language: InLanguage = LanguageChoice.DE) -> None:
    """List the scenarios."""
    from procedures.scenarios.library import scenarios

    with reporting_errors(), operators_scenarios():
        rows = [
            {
                "id": scenario.id,
                "rulebook": scenario.task.rulebook,
                "procedure": scenario.task.procedure,
                "title": scenario.title[language.value],
            }
            for scenario in scenarios().values()
        ]
    if as_json:
        print_json(rows)
    else:
        _print_table(rows)


def _print_table(rows: list[dict[str, str]]) -> None:
    widths = {}
    for column in rows[0]:
        widths[column] = max(len(row[column]) for row in rows)
    for row in rows:
        cells = [value.ljust(widths[column]) for column, value in row.items()]
        typer.echo("  ".join(cells).rstrip())


def show(
    scenario_id: Annotated[str, typer.Argument(metavar="ID")],
    seed: Seed = None,
    as_json: AsJson = False,
    language: InLanguage = LanguageChoice.DE,
) -> None:
    """Show a scenario's briefing and model answer."""
    from procedures.scenarios.library import scenario

    with reporting_errors(), operators_scenarios():
        chosen = scenario(scenario_id)
    task = chosen.task_for(seed)
    briefing = chosen.briefing(task, language.value)
    model_answer = chosen.model_answer_for(task)
    if as_json:
        print_json({"id": chosen.id, "briefing": briefing, "task": task.to_dict(), "model_answer": model_answer})
    else:
        typer.echo(f"{chosen.title[language.value]}\n\n{briefing}\n\n{model_answer}")


def validate(
    paths: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Scenario files, or folders of them.")],
    as_json: AsJson = False,
    language: InLanguage = LanguageChoice.DE,
) -> None:
    """Check files of own scenarios. Exit 0: all are fine, 2: not."""
    from bot.conversation.classes.scenario_files import read_paths

    with reporting_errors():
        found = read_paths(paths, language.value, on_remark=lambda remark: typer.echo(remark, err=True))
    if as_json:
        described = []
        for own in found:
            fields = own.model_dump(mode="json", exclude_defaults=True)
            fields["task"] = own.task.to_dict()
            described.append(fields)
        print_json(described)
    else:
        typer.echo("\n".join(f"✓ {own.id}  {own.title[language.value]}" for own in found))
