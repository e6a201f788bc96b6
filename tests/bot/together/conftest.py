from datetime import timedelta

import pytest

from bot.conversation import _deadlines
from bot.conversation._rounds import answering
from tests.support.people import OnMatrix, OnTelegram, meeting


@pytest.fixture(autouse=True)
def short_waits(monkeypatch):
    monkeypatch.setattr(answering, "NOTICE_DELAY", timedelta(seconds=0.1))
    monkeypatch.setattr(_deadlines, "RECHECK", timedelta(seconds=0.1))


@pytest.fixture(autouse=True)
def nothing_goes_wrong_unseen(caplog):
    yield
    assert [record.message for record in caplog.get_records("call") if record.exc_info] == []


@pytest.fixture
async def on_telegram(api, tmp_path, listener):
    platform = OnTelegram(api)
    async with meeting(tmp_path, listener, platform):
        yield platform


@pytest.fixture
async def on_matrix(homeserver, tmp_path, listener):
    platform = OnMatrix(homeserver)
    async with meeting(tmp_path, listener, platform):
        yield platform


@pytest.fixture(params=["on_telegram", "on_matrix"])
def platform(request):
    return request.getfixturevalue(request.param)
