import contextlib

import pytest

from bot._settings import Settings
from bot.speech._listener import Listener
from tests.support.audio import encoded, speak_naturally
from tests.support.bot_api import BotApi
from tests.support.chats import TelegramLearner, serving, terminal_chat


@pytest.fixture(scope="session")
def listener():
    with contextlib.closing(Listener(Settings(speech_model="base"), preload=False)) as listener:
        yield listener


@pytest.fixture(scope="session")
def voice_note():
    return encoded(speak_naturally("Mayday, mayday, mayday. We have a fire on board. Over."))


@pytest.fixture
async def api():
    async with BotApi() as server:
        yield server


@pytest.fixture
async def telegram(api, tmp_path, listener):
    async with serving(api, tmp_path, listener):
        yield TelegramLearner(api)


@pytest.fixture(params=["telegram", "terminal"])
async def learner(request, api, tmp_path, listener):
    if request.param == "terminal":
        async with terminal_chat(tmp_path) as chat:
            yield chat
    else:
        async with serving(api, tmp_path, listener):
            yield TelegramLearner(api)
