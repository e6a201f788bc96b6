"""From a recording to a draft of the answer."""

import logging
from collections.abc import Callable
from functools import cache, cached_property, partial

import numpy as np
from faster_whisper import WhisperModel

from bot.speech.clarity import BAD_SOUND_FROM, USELESS_FROM, blurring
from bot.speech.decoding import SAMPLE_RATE, decode
from bot.speech.frames import Frames, frames_of
from bot.speech.model import load_model
from bot.speech.network import Network
from bot.speech.pauses import Speech, find_speech
from bot.speech.reading import SearchingEar
from bot.speech.requests import AnyRequest, DrillRequest, FormRequest, Hearing, Request, Trouble
from bot.speech.sounds import Head, head_for, hear_sounds
from bot.speech.transcribing import transcribed_sounds
from procedures.dialogues.grading import grade_turn, key_words
from procedures.drills.listening import listen_to_answer, listening_language, teach_question
from procedures.drills.marking import mark_spoken
from procedures.grading.form_check.checking import check_form
from procedures.grading.grader import LONGEST_CALL, prepare
from procedures.model.rulebook import rulebook
from procedures.resources.data import LANGUAGES, Language
from procedures.scenarios.library import scenarios
from procedures.spoken.deciding import Judge, Objection, text_of
from procedures.spoken.draft import Draft, Piece
from procedures.spoken.grammar import Grammar, radio_grammar
from procedures.spoken.listening import judge_call, listen, objections_in, teach_task
from procedures.spoken.repeats import with_spoken_repeat
from procedures.spoken.verdict import gradable

log = logging.getLogger(__name__)

# By how much a reading must beat its rivals, as a logarithm of odds. `docs/voice.md` says how it was chosen.
MARGIN = 1.0


@cache
def _grammar(language: Language) -> Grammar:
    return radio_grammar(language, [scenario.task for scenario in scenarios().values()])


class Recogniser:
    """Hears recordings with one model."""

    def __init__(self, model_name: str | None) -> None:
        self._model_name = model_name

    @cached_property
    def model(self) -> WhisperModel:
        """The model, which is loaded on first use."""
        return load_model(self._model_name)

    @cached_property
    def head(self) -> Head | None:
        """The head that fits the model, if one does."""
        head = head_for(self.model)
        if head is None:
            log.warning(
                "With this speech model, a spoken answer can pass but never fail; `small` and `base` can do both"
            )
        return head

    def load(self) -> None:
        """Load all that the first recording would otherwise wait for."""
        _ = self.head
        find_speech(np.zeros(SAMPLE_RATE, np.float32))  # which has a model of its own
        prepare()
        for language in LANGUAGES:
            Network(_grammar(language))

    def hear(self, audio: bytes, request: AnyRequest) -> Hearing | Trouble:
        """Return what a recording says in answer to the request, or why that cannot be told."""
        samples = decode(audio)
        if isinstance(samples, Trouble):
            return samples
        speech = find_speech(samples)
        if speech is None:
            return Trouble.NOTHING_HEARD
        language = _language_of(request)
        if self.head:
            frames = frames_of(hear_sounds(self.model, self.head, speech.samples))
        else:
            frames = frames_of(transcribed_sounds(self.model, speech.samples, language))
        if frames.is_silent:
            return Trouble.NOTHING_HEARD
        if self.head is None:
            frames = frames._replace(blur=0)  # made-up sounds say nothing of the recording
        badness = blurring(frames, speech)
        if badness >= USELESS_FROM:
            return Trouble.BAD_SOUND
        draft = draft_of(frames, speech, request)
        if badness >= BAD_SOUND_FROM and (draft.doubtful or _fails(draft, request)):
            return Trouble.BAD_SOUND
        # A transcript drops repeats and digits, so it proves no mistake.
        if self.head is None and _fails(draft, request):
            draft.garbled = True
        return Hearing(draft)


def _language_of(request: AnyRequest) -> Language:
    if isinstance(request, DrillRequest):
        return listening_language(request.question, request.language)
    if isinstance(request, FormRequest):
        return rulebook(request.rulebook).language
    return rulebook(request.task.rulebook).language


def draft_of(frames: Frames, speech: Speech, request: AnyRequest) -> Draft:
    """Read the sounds under the grammar of what the request asks for."""
    grammar = _grammar(_language_of(request)).copy()
    ear_for = partial(_ear, frames, speech)
    if isinstance(request, DrillRequest):
        teach_question(grammar, request.question, request.language)
        return listen_to_answer(request.question, ear_for(grammar), MARGIN, request.language, request.settled)
    if isinstance(request, FormRequest):
        return _any_call(ear_for, grammar, request)
    turn = request.dialogue_turn
    teach_task(grammar, request.task, turn.model if turn else None)
    if turn:
        grammar.words.add(key_words(turn))
    ear = ear_for(grammar)
    judge = _judge_of(request)
    if request.draft and (completed := with_spoken_repeat(request.task, request.draft, ear, MARGIN, judge)):
        return completed
    draft = listen(request.task, ear, MARGIN, judge, turn.model if turn else None)
    draft.syllables_a_second = ear.syllables / (len(speech.samples) / SAMPLE_RATE)
    draft.longest_pause = speech.longest_pause
    return draft


def _ear(frames: Frames, speech: Speech, grammar: Grammar) -> SearchingEar:
    return SearchingEar(Network(grammar), frames, blurring(frames, speech))


def _any_call(ear_for: Callable[[Grammar], SearchingEar], grammar: Grammar, request: FormRequest) -> Draft:
    """A first reading suggests the task. Its names are then known to the second, which hears them alike each time."""
    text = text_of(ear_for(grammar).heard)[:LONGEST_CALL]
    checked = check_form(text, request.rulebook, "de")
    if checked is None:
        return Draft(pieces=[Piece(text=text)])
    teach_task(grammar, checked.task)
    draft = listen(checked.task, ear_for(grammar), MARGIN, _judge_of(request))
    draft.garbled = bool(draft.doubtful) and not _fails(draft, request)
    return draft


def _judge_of(request: Request | FormRequest) -> Judge:
    if isinstance(request, FormRequest):
        return partial(_judge_form, request.rulebook)
    if turn := request.dialogue_turn:
        return lambda text: objections_in(grade_turn(turn, gradable(text), "de"))
    return partial(judge_call, request.task)


def _judge_form(book: str, text: str) -> frozenset[Objection]:
    checked = check_form(text[:LONGEST_CALL], book, "de")
    if checked is None:
        return frozenset([Objection("signal", "missing", is_error=False)])
    return objections_in(checked.result)


def _fails(draft: Draft, request: AnyRequest) -> bool:
    if isinstance(request, DrillRequest):
        return mark_spoken(request.question, draft, request.language, request.settled).verdict == "fail"
    return any(objection.is_error for objection in _judge_of(request)(draft.call))
