"""`doctor`'s trial of listening and speaking."""

import sys

import av
import pytest

from bot.speech import espeak
from tests.support.audio import RATE, silence, speak
from tests.support.operating import command, problems


@pytest.fixture(autouse=True)
def _away_from_any_env_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.thorough
def test_speech_is_really_loaded(tmp_path):
    result = command(tmp_path, "doctor")
    assert problems(result) == []
    assert "✓ Voice notes: a sample is decoded and heard" in result.stdout
    assert list(tmp_path.iterdir()) == []
    assert "espeak-ng speaks" in result.stdout
    assert "en_US-ljspeech-medium.onnx speaks" in result.stdout


@pytest.mark.thorough
def test_a_broken_model_is_a_problem_and_a_broken_voice_a_warning(tmp_path):
    for name in ("model.bin", "voice.onnx", "voice.onnx.json"):
        (tmp_path / name).write_bytes(b"")
    result = command(tmp_path, "doctor", speech_model=tmp_path, voice_de=tmp_path / "voice.onnx")
    assert "FUNKPRUEFER_SPEECH_MODEL" in problems(result)[0]
    assert "! German voice" in result.stdout


@pytest.fixture
def without_piper(monkeypatch):
    """An installation without the extra `voice`."""
    monkeypatch.setitem(sys.modules, "piper", None)


@pytest.mark.usefixtures("without_piper")
@pytest.mark.thorough
def test_speech_is_tried_in_espeaks_voice_without_the_extra(tmp_path):
    result = command(tmp_path, "doctor")
    assert problems(result) == []
    assert "a sample is decoded and heard" in result.stdout


@pytest.mark.usefixtures("without_piper")
@pytest.mark.parametrize("error", [TypeError("unexpected keyword argument"), ValueError("no decoder")])
def test_speech_that_cannot_be_decoded_is_a_problem_with_a_way_out(tmp_path, monkeypatch, error):
    def unfit_resampler(**_arguments):
        raise error

    monkeypatch.setattr(av, "AudioResampler", unfit_resampler)
    [problem] = problems(command(tmp_path, "doctor"))
    assert f"a sample cannot be decoded (PyAV {av.__version__}" in problem
    assert "--constraint constraints.txt" in problem


@pytest.mark.thorough
@pytest.mark.usefixtures("without_piper")
@pytest.mark.parametrize(("words", "complaint"), [(None, "no speech was found"), ("One two three four five", "became")])
def test_speech_that_is_not_heard_is_a_problem_with_a_way_out(tmp_path, monkeypatch, words, complaint):
    sound = silence(2)
    if words:
        sound = speak(words)
    monkeypatch.setattr(espeak, "speak", lambda *_arguments: (sound, RATE))
    [problem] = problems(command(tmp_path, "doctor"))
    assert "a sample is decoded, but not heard" in problem
    assert complaint in problem
    assert "FUNKPRUEFER_SPEECH_MODEL" in problem


def test_a_missing_model_is_a_problem_and_a_missing_voice_a_warning_with_the_way_out(tmp_path, hub):
    hub.files.clear()
    result = command(tmp_path, "doctor", speech_model="tiny", model_dir=tmp_path / "models")
    [problem] = problems(result)
    assert "whisper-tiny cannot be fetched" in problem
    assert "funkpruefer fetch-models FOLDER" in problem
    assert "! German voice: de_DE-thorsten-medium cannot be fetched" in result.stdout
    assert "✓ German voice: espeak-ng speaks" in result.stdout
