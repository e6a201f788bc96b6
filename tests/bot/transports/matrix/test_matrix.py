"""Matrix rooms, through matrix-nio and a real Synapse."""

import pytest

from tests.support.chats import FIRE_CALL, WRONG_PLACE, eventually, running, stored
from tests.support.matrix import in_reply_to


async def test_practice_in_an_encrypted_room_goes_on_over_a_restart(homeserver, tmp_path, listener, voice_note):
    async with running(tmp_path, listener, **homeserver.settings):
        learner = await homeserver.greeted_learner()
        await learner.says("!practice galley-ablaze")
        assert "fire on board" in (await learner.speaks(voice_note)).lower()
        await learner.says("!practice eisvogel-fire")
        assert (await learner.says(WRONG_PLACE)).startswith("❌")
    keys = await homeserver.bot_keys()

    # A new room key, and more events than one sync brings.
    learner.client.invalidate_outbound_session(learner.room)
    await learner.posts(FIRE_CALL)
    await learner.posts("!practice galley-ablaze")
    await learner.posts(await learner.recording(voice_note))
    for _ in range(21):
        await learner.posts({"msgtype": "m.notice", "body": "!help"})
    async with running(tmp_path, listener, **homeserver.settings):
        assert (await learner.reply()).startswith("✅")
        assert (await learner.reply()).startswith("📻")
        assert "fire on board" in (await learner.reply()).lower()
        assert "2 getippt, 2 gesprochen" in await learner.says("!stats")
    assert await homeserver.bot_keys() == keys


async def test_what_is_sent_before_the_bot_joins_counts_from_the_invitation_on(homeserver, tmp_path, listener):
    learner = await homeserver.learner()
    learner.room = (await learner.client.room_create()).room_id
    await learner.sync()
    await learner.posts("!stats")
    await learner.client.room_invite(learner.room, homeserver.bot)
    await learner.posts("!practice eisvogel-fire")
    homeserver.fail("/join/", 502)
    async with running(tmp_path, listener, **homeserver.settings):
        assert "Funkprüfer" in await learner.reply()
        assert (await learner.reply()).startswith("📻")
        assert (await learner.says(FIRE_CALL)).startswith("✅")


async def test_commands_are_shown_with_a_bang_and_taken_either_way(matrix):
    text = await matrix.sends("/hilfe")
    assert "\n!ueben – " in text
    assert "/" not in text
    assert matrix.last.body.endswith("\n\n[1] Üben")
    assert "!fliegen" in await matrix.says("!fliegen")


async def test_a_number_takes_a_choice_of_the_last_or_of_the_quoted_message(matrix, tmp_path):
    await matrix.says("!practice eisvogel-fire")
    briefing = matrix.last.event_id
    assert "nicht nach einem Funkspruch" in await matrix.says("7")
    assert "Tipp 1 von 3" in await matrix.sends(in_reply_to(briefing, "> <@bot:localhost> 📻 Feuer\n> …\n\n1"))
    assert "Musterlösung" in await matrix.says("2")
    assert (await matrix.sends(in_reply_to("$" + "no-such-event" * 1000, "2"))).startswith("📻")
    await matrix.says("!skip")
    assert "früheren Aufgabe" in await matrix.sends(in_reply_to(briefing, "2"))
    assert "frühere Aufgabe" in await matrix.sends(in_reply_to(briefing, "Mayday Mayday Mayday"))
    assert stored(tmp_path, "SELECT count(*) FROM exercises") == [(2,)]


async def test_a_learners_text_stays_text_and_notifies_nobody(matrix):
    await matrix.says("!practice <a href=x>@room</a>")
    content = matrix.last.source["content"]
    assert "&lt;a href=x&gt;" in content["formatted_body"]
    assert "@room" not in content["body"] + content["formatted_body"]
    assert content["m.mentions"] == {}


async def test_edits_notices_pictures_and_odd_events_are_never_graded(matrix, tmp_path):
    await matrix.says("!practice eisvogel-fire")
    call = {"msgtype": "m.text", "body": FIRE_CALL}
    edit = {"m.new_content": call, "m.relates_to": {"rel_type": "m.replace", "event_id": matrix.last_sent}}
    assert "Änderungen" in await matrix.sends(call | edit)
    await matrix.posts(call | {"msgtype": "m.notice"})
    await matrix.posts(
        {"m.relates_to": {"rel_type": "m.annotation", "event_id": matrix.last.event_id, "key": "👍"}}, "m.reaction"
    )
    for content in ({"msgtype": "m.image", "body": FIRE_CALL, "url": "mxc://localhost/x"}, call | {"body": 5}):
        assert "Text und Sprachnachrichten" in await matrix.sends(content)
    assert stored(tmp_path, "SELECT count(*) FROM attempts") == [(0,)]


async def test_what_cannot_be_decrypted_is_asked_for_again(homeserver, matrix):
    client = matrix.client
    [(device, published)] = (await homeserver.bot_keys())["device"].items()
    damaged_key = {
        "algorithm": "m.olm.v1.curve25519-aes-sha2",
        "sender_key": client.olm.account.identity_keys["curve25519"],
        "ciphertext": {published["keys"][f"curve25519:{device}"]: {"type": 0, "body": "damaged"}},
    }
    messages = {"messages": {homeserver.bot: {device: damaged_key}}}
    await homeserver.call("PUT", "sendToDevice/m.room.encrypted/1", messages, client.access_token)
    await client.joined_members(matrix.room)
    client.olm.create_outbound_group_session(matrix.room)
    client.olm.outbound_group_sessions[matrix.room].shared = True
    assert "nicht entschlüsseln" in await matrix.says("!stats")
    client.invalidate_outbound_session(matrix.room)
    assert "Lernstand" in await matrix.says("!stats")


async def test_recordings_are_capped_retried_and_checked(homeserver, matrix, voice_note):
    await matrix.says("!practice galley-ablaze")
    content = await matrix.recording(voice_note, "m.file")
    homeserver.fail("/download/", "endless", 502)
    assert "20 MB" in await matrix.sends(content)
    assert "fire on board" in (await matrix.sends(content)).lower()
    assert "nicht abspielen" in await matrix.sends(content | {"file": content["file"] | {"hashes": {"sha256": "AAAA"}}})
    for url in ("mxc://localhost/gone", "voice.ogg"):
        assert "nicht laden" in await matrix.sends(content | {"file": content["file"] | {"url": url}})


async def test_a_reply_comes_once_and_readable_through_every_failure(homeserver, matrix):
    await matrix.says("!help")
    homeserver.fail("/sync", 502)
    homeserver.fail("/send/", 429, 500, "unheard")
    assert "Lernstand" in await matrix.says("!stats")
    assert "So übst du" in await matrix.says("!help")
    # A new room needs a new key.
    homeserver.fail("/keys/claim", 502)
    homeserver.fail("/sendToDevice/", 502)
    await homeserver.greeted_learner()
    assert homeserver.failures_left == 0


async def test_a_room_that_threw_the_bot_out_is_not_retried(homeserver, matrix, tmp_path):
    homeserver.mishap = lambda path: 429 if "/send/" in path else None
    sends = sum("/send/" in path for path in homeserver.requests)
    await matrix.posts("!help")
    await eventually(lambda: sum("/send/" in path for path in homeserver.requests) > sends + 1)
    await matrix.client.room_kick(matrix.room, homeserver.bot)
    homeserver.mishap = lambda _path: None
    await eventually(lambda: stored(tmp_path, "SELECT count(*) FROM outbox") == [(0,)])
    await matrix.client.room_invite(matrix.room, homeserver.bot)
    assert "Funkprüfer" in await matrix.reply()


@pytest.mark.parametrize("encrypted", [True, False])
async def test_each_member_of_a_group_practises_by_replying(homeserver, matrix, tmp_path, encrypted):
    anna = await homeserver.learner()
    ben = await homeserver.learner()
    await anna.opens_room(ben, encrypted=encrypted)
    assert f"https://matrix.to/#/{homeserver.bot}" in await anna.reply()
    await ben.sync()
    assert "als Antwort" in await anna.says("!practice eisvogel-fire")
    assert anna.last.source["content"]["m.relates_to"] == {"m.in_reply_to": {"event_id": anna.last_sent}}
    briefing = anna.last.event_id
    await ben.says("!practice rudder-failure")

    before = stored(tmp_path, "SELECT count(*) FROM inbox")[0][0]
    for chatter in ("Wer bringt Kuchen mit?", "1", "!wetter", FIRE_CALL, in_reply_to(ben.last_sent, FIRE_CALL)):
        await anna.posts(chatter)
    assert (await anna.sends(in_reply_to(briefing, f"> <{homeserver.bot}> Feuer\n\n{FIRE_CALL}"))).startswith("✅")
    assert stored(tmp_path, "SELECT count(*) FROM inbox") == [(before + 1,)]

    assert "Dringlichkeit" in await ben.presses("Tipp")
    assert "jemand anderen" in await ben.sends(in_reply_to(briefing, "2"))
    assert stored(tmp_path, "SELECT user, call FROM attempts JOIN learners l ON l.id = learner_id") == [
        (anna.user, FIRE_CALL)
    ]


async def test_a_thread_is_answered_in_the_thread(homeserver, matrix):
    anna = await homeserver.learner()
    ben = await homeserver.learner()
    await anna.opens_room(ben)
    await anna.reply()
    root = await anna.posts("Heute: Notverkehr")
    thread = {"rel_type": "m.thread", "event_id": root, "is_falling_back": True}
    await anna.sends(in_reply_to(root, "!practice eisvogel-fire", **thread))
    briefing = anna.last.event_id
    await ben.sync()
    await ben.posts(in_reply_to(briefing, "Viel Glück!", **thread))
    assert (await anna.sends(in_reply_to(briefing, FIRE_CALL, **thread))).startswith("✅")
    relation = anna.last.source["content"]["m.relates_to"]
    assert relation["event_id"] == root
    assert relation["m.in_reply_to"]["event_id"] == anna.last_sent
    assert "Lernstand" in await ben.says("!stats")
