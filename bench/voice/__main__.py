"""Verdicts on spoken calls, beside plain transcription: python -m bench.voice [report|tune]"""

import io
import json
import resource
import statistics
import sys
import time
from collections import Counter

from bench.voice.corpus import FOLDER, calls
from bot.speech._outcome import Request, Trouble
from bot.speech._recogniser import Recogniser
from procedures._grader import LONGEST_CALL, grade_task
from procedures._spoken.verdict import grade_draft
from procedures._task import parse_task


def checked(recogniser, audio, task, _language):
    outcome = recogniser.hear(audio, Request(task))
    return "unsure" if isinstance(outcome, Trouble) else grade_draft(task, outcome.draft, "en").verdict


def plain(recogniser, audio, task, language):
    """faster-whisper's defaults, told only the language, and then the text grader."""
    segments, _ = recogniser.model.transcribe(io.BytesIO(audio), language=language)
    text = "".join(segment.text for segment in segments).strip()[:LONGEST_CALL]
    return grade_task(task, text).verdict if text else "unsure"


def measure(recogniser, call):
    audio, task = (FOLDER / f"{call['name']}.ogg").read_bytes(), parse_task(call["task"])
    row = dict(call)
    for method in (checked, plain):
        start = time.perf_counter()
        row[method.__name__] = method(recogniser, audio, task, call["language"])
        row[f"{method.__name__}_seconds"] = time.perf_counter() - start
    return row


def report(rows):
    for language in dict.fromkeys(row["language"] for row in rows):
        own = [row for row in rows if row["language"] == language]
        for method in ("checked", "plain"):
            right = Counter(row[method] for row in own if not row["mistake"])
            faulty = Counter(row[method] for row in own if row["mistake"])
            print(
                f"{language} {method}: right calls failed {right['fail']}/{right.total()}, passed {right['pass']}; "
                f"faulty calls passed {faulty['pass']}/{faulty.total()}, failed {faulty['fail']}; "
                f"decided {len(own) - right['unsure'] - faulty['unsure']}/{len(own)}; "
                f"median {statistics.median(row[f'{method}_seconds'] for row in own):.1f} s"
            )
        ratios = [row["checked_seconds"] / row["plain_seconds"] for row in own]
        print(
            f"{language} time against plain: median {statistics.median(ratios):.2f}, highest {max(ratios):.2f}, "
            f"over 1.5 in {sum(ratio > 1.5 for ratio in ratios)} of {len(own)}"
        )
    print(f"calls over 30 s: {sum(row['seconds'] > 30 for row in rows)}")
    print(f"calls with spliced digits: {sum(row['spliced'] for row in rows)}")
    print(f"peak memory, both methods: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


def main():
    half = sys.argv[1] if len(sys.argv) > 1 else "report"
    corpus = calls(half)
    recogniser = Recogniser("base")
    recogniser.load()
    rows = []
    with (FOLDER / f"{half}-results.jsonl").open("w", encoding="utf-8") as results:
        for call in corpus:
            rows.append(measure(recogniser, call))
            print(json.dumps(rows[-1], ensure_ascii=False), file=results, flush=True)
    report(rows)


if __name__ == "__main__":
    main()
