"""Telegram, through the real library and over HTTP."""

import asyncio
import signal

import pytest

from bot.conversation.features import COMMANDS
from bot.core.messages import Button, bold, reply
from bot.transports.telegram.replies import split_reply
from tests.support.bot_api import TOKEN, ApiError
from tests.support.bot_api_spec import is_at_hand
from tests.support.chats import COMMAND, FIRE_CALL, TelegramLearner, environment, serving, stored


async def test_every_command_works_as_a_first_message(api, telegram):
    for user, command in enumerate(COMMANDS, 1):
        answer = await TelegramLearner(api, user).says(f"/{command}")
        assert "kenne ich nicht" not in answer
        assert "schiefgegangen" not in answer


async def test_the_menu_is_set_in_both_languages(api, telegram):
    await api.until(lambda: len(api.menus) == 2)
    assert api.menus["de"][0] == "ueben"
    assert api.menus[""][0] == "practice"
    assert {*api.menus["de"], *api.menus[""]} <= set(COMMANDS)


async def test_a_phone_that_is_not_german_is_greeted_in_english(telegram):
    assert "training bot" in await telegram.sends(text="/start", language="nl")


@pytest.mark.thorough
async def test_every_card_can_be_opened_by_its_button(api, telegram):
    for user, book in enumerate(("ubi", "ubi-classic", "src"), 1):
        telegram = TelegramLearner(api, user)
        await telegram.says(f"/rules {book}")
        overview = telegram.last
        for label in list(overview["buttons"])[:-2]:
            assert label in await telegram.presses(label, overview)
            if telegram.last["buttons"]:
                assert (await telegram.presses("Üben")).startswith("📻")


async def test_a_press_is_acknowledged_and_an_old_button_does_nothing(api, telegram, tmp_path):
    await telegram.says("/practice")
    first = telegram.last
    await telegram.presses("Überspringen")
    assert "früheren Aufgabe" in await telegram.presses("Überspringen", first)
    assert stored(tmp_path, "SELECT count(*) FROM exercises") == [(2,)]
    await api.until(lambda: sum(method == "answerCallbackQuery" for method, _ in api.calls) == 2)


async def test_a_reply_to_an_earlier_task_is_not_graded_against_the_newest(telegram, tmp_path):
    await telegram.says("/practice eisvogel-fire")
    fire = {key: telegram.last[key] for key in telegram.last.keys() - {"html", "buttons", "file"}}
    await telegram.says("/practice rudder-failure")
    assert "frühere Aufgabe" in await telegram.sends(text=FIRE_CALL, reply_to_message=fire)
    assert stored(tmp_path, "SELECT count(*) FROM attempts") == [(0,)]
    await telegram.says("/practice eisvogel-fire")
    assert (await telegram.sends(text=FIRE_CALL, reply_to_message=fire)).startswith("✅")


async def test_a_learners_text_stays_text(telegram):
    assert "„<b>x</b> & <a href=y>“" in await telegram.says("/practice <b>x</b> & <a href=y>")
    assert "&lt;b&gt;x" in telegram.last["html"]


async def test_a_learner_cannot_name_a_file_on_the_server(telegram):
    await telegram.says("/practice")
    assert "kenne ich nicht" in await telegram.says(f"/voice {__file__}")


async def test_stickers_photos_and_edits_are_answered_but_not_graded(api, telegram, tmp_path):
    await telegram.says("/practice eisvogel-fire")
    picture = api.upload(b"") | {"width": 1, "height": 1}
    sticker = picture | {"type": "regular", "is_animated": False, "is_video": False}
    for content in ({"sticker": sticker}, {"photo": [picture], "caption": FIRE_CALL}, {"document": api.upload(b"")}):
        assert "Text und Sprachnachrichten" in await telegram.sends(**content)
    api.push(edited_message=api.message(telegram.user, text=FIRE_CALL))
    assert "Änderungen" in await telegram.reply()
    assert stored(tmp_path, "SELECT count(*) FROM attempts") == [(0,)]


@pytest.mark.parametrize(
    ("field", "details"),
    [
        ("audio", {"duration": 1}),
        ("video_note", {"duration": 1, "length": 1}),
        ("document", {"mime_type": "audio/ogg"}),
    ],
)
async def test_a_recording_may_come_in_any_field(api, telegram, voice_note, field, details):
    await telegram.says("/practice galley-ablaze")
    assert "fire on board" in (await telegram.sends(**{field: api.upload(voice_note) | details})).lower()


async def test_a_download_is_retried_and_a_refusal_explained(api, telegram, voice_note):
    await telegram.says("/practice galley-ablaze")
    assert "20 MB" in await telegram.speaks(bytes(21 * 1024 * 1024))
    assert "nicht laden" in await telegram.sends(voice={"file_id": "gone", "file_unique_id": "gone", "duration": 1})
    api.fail("getFile", 502)
    assert "fire on board" in (await telegram.speaks(voice_note)).lower()


async def test_a_voice_note_holds_up_only_its_own_learner(api, telegram, voice_note):
    await telegram.says("/practice galley-ablaze")
    api.user_sends(telegram.user, voice=api.upload(voice_note) | {"duration": 4})
    api.user_sends(telegram.user, text="/help")
    await api.until(lambda: any(method == "getFile" for method, _ in api.calls))
    await TelegramLearner(api, 2).says("/help")
    assert len(api.sent[telegram.user]) == 1
    assert "gehört" in await telegram.reply()
    assert "So übst du" in await telegram.reply()


async def test_an_update_that_comes_twice_is_graded_once(api, telegram, tmp_path):
    await telegram.says("/practice eisvogel-fire")
    update = api.user_sends(telegram.user, text="Mayday")
    await telegram.reply()
    polls = len(api.calls)
    await api.until(lambda: any(m == "getUpdates" and "offset" not in arguments for m, arguments in api.calls[polls:]))
    api.updates.append(update)
    assert "1 Versuch:" in await telegram.says("/stats")


async def test_update_ids_may_start_anew(api, telegram):
    await telegram.says("/help")
    polls = len(api.calls)
    await api.until(lambda: any(m == "getUpdates" and "offset" not in arguments for m, arguments in api.calls[polls:]))
    api.next_update_id = 1000
    assert "Lernstand" in await telegram.says("/stats")


async def test_an_unreadable_update_does_not_spoil_its_batch(api, telegram):
    api.push(message={"message_id": 1, "date": "yesterday", "voice": {}})
    assert "So übst du" in await telegram.says("/help")
    assert bool(api.spec.violations) == is_at_hand()
    api.spec.violations[:] = [problem for problem in api.spec.violations if not problem.startswith("getUpdates().")]


async def test_replies_survive_rate_limits_and_outages(api, telegram):
    api.fail("getUpdates", 502, ApiError(409, "Conflict: terminated by other getUpdates request"))
    api.fail("sendMessage", ApiError(429, "Too Many Requests", retry_after=1), 500, "drop")
    assert "So übst du" in await telegram.says("/help")
    assert "Lernstand" in await telegram.says("/stats")
    assert len(api.sent[telegram.user]) == 2


async def test_a_reply_to_someone_who_blocked_the_bot_is_not_retried(api, telegram):
    api.blocked.add(telegram.user)
    api.user_sends(telegram.user, text="/help")
    await api.until(lambda: any(method == "sendMessage" for method, _ in api.calls))
    api.blocked.clear()
    assert "Lernstand" in await telegram.says("/stats")


async def test_a_message_that_raises_costs_an_apology_and_blocks_nothing(telegram, tmp_path):
    await telegram.says("/practice eisvogel-fire")
    stored(tmp_path, "UPDATE exercises SET task = '{}'")
    assert "Entschuldige" in await telegram.says(FIRE_CALL)
    assert (await telegram.says("/practice")).startswith("📻")


async def test_the_open_task_and_messages_sent_meanwhile_survive_a_restart(api, tmp_path, listener):
    learner = TelegramLearner(api)
    async with serving(api, tmp_path, listener):
        await learner.says("/practice eisvogel-fire")
    api.user_sends(learner.user, text=FIRE_CALL)
    async with serving(api, tmp_path, listener):
        assert (await learner.reply()).startswith("✅")


def test_a_long_reply_is_split_between_lines_with_the_buttons_last():
    whole = reply(*(bold("⛵🚢" * 1500) for _ in range(3)), buttons=[Button(label="Weiter", command="/next")])
    pieces = split_reply(whole)
    assert all(len(piece.text.encode("utf-16-le")) <= 2 * 4096 for piece in pieces)
    assert "".join(piece.text for piece in pieces).replace("\n", "") == whole.text.replace("\n", "")
    assert [len(piece.buttons) for piece in pieces] == [0] * (len(pieces) - 1) + [1]


async def start_serve(api, folder, token=TOKEN):
    settings = environment(folder, telegram_token=token, telegram_api_url=api.url)
    return await asyncio.create_subprocess_exec(
        COMMAND, "serve", env=settings, cwd=folder, stderr=asyncio.subprocess.PIPE
    )


@pytest.mark.thorough
async def test_serve_sends_after_a_kill_what_it_owed_and_ends_on_sigterm(api, tmp_path):
    learner = TelegramLearner(api)
    process = await start_serve(api, tmp_path)
    try:
        await learner.says("/practice eisvogel-fire")
        api.fail("sendMessage", ApiError(429, "Too Many Requests", retry_after=600))
        api.user_sends(learner.user, text=FIRE_CALL)
        await api.until(lambda: sum(method == "sendMessage" for method, _ in api.calls) == 2)
    finally:
        process.kill()
        await process.communicate()
    process = await start_serve(api, tmp_path)
    try:
        assert (await learner.reply()).startswith("✅")
    finally:
        process.send_signal(signal.SIGTERM)
        _, log = await process.communicate()
    assert process.returncode == 0
    assert stored(tmp_path, "SELECT count(*) FROM attempts") == [(1,)]
    assert TOKEN.encode() not in log


@pytest.mark.parametrize("token", ["999:not-the-token", "no token at all"])
async def test_a_bad_token_is_named_but_not_shown(api, tmp_path, token):
    process = await start_serve(api, tmp_path, token)
    _, log = await process.communicate()
    assert process.returncode == 2
    assert b"FUNKPRUEFER_TELEGRAM_TOKEN" in log
    assert token.encode() not in log
    assert b"Traceback" not in log
