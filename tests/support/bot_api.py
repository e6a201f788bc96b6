"""A Bot API server on loopback, with real offsets, files, privacy mode and errors on demand."""

import asyncio
import contextlib
import html
import itertools
import re
import time
from collections import defaultdict
from xml.etree import ElementTree

from aiohttp import web

from tests.support.bot_api_spec import Spec
from tests.support.loopback import broken_response, listening, unending_response

TOKEN = "123456:test-token_ABC"
BOT = {"id": 123456, "is_bot": True, "first_name": "Funkprüfer", "username": "funkpruefer_bot"}
LARGEST_DOWNLOAD = 20 * 1024 * 1024


class ApiError(Exception):
    """An error in the Bot API's own form."""

    def __init__(self, code, description, **parameters):
        self.body = {"ok": False, "error_code": code, "description": description}
        if parameters:
            self.body["parameters"] = parameters


class BotApi:
    """Plays Telegram for the bot, and records what it sends."""

    def __init__(self):
        self.spec = Spec()
        self.updates = []  # not confirmed yet
        self.sent = defaultdict(list)  # by chat
        self.calls = []
        self.files = {}
        self.menus = {}
        self.group_menus = {}
        self.names = {}
        self.blocked = set()
        self.refusing_voice = set()
        self.forums = set()
        self.migrated = {}
        self.mishap = lambda _method: None  # may name a failure for any call, as in `fail`
        self.next_update_id = 1000
        self.allowed_updates = None
        self._failures = defaultdict(list)
        self._messages = {}
        self._ids = itertools.count(1)
        self._changed = asyncio.Event()
        self._poll = 0

    async def __aenter__(self):
        app = web.Application(client_max_size=50 * 1024 * 1024)
        app.router.add_post("/bot{token}/{method}", self._call)
        app.router.add_get("/file/bot{token}/{path:.+}", self._file)
        self._stack = contextlib.AsyncExitStack()
        self.url = await self._stack.enter_async_context(listening(app))
        return self

    async def __aexit__(self, *_):
        await self._stack.aclose()
        assert self.spec.violations == []

    # What users do

    def push(self, **content):
        update = {"update_id": self.next_update_id, **content}
        self.next_update_id += 1
        if self.allowed_updates is None or next(iter(content)) in self.allowed_updates:
            self.updates.append(update)
            self._notify()
        return update

    def message(self, user, chat=None, language="de", **content):
        sender = {"id": user, "is_bot": False, "first_name": self.names.get(user, "Test"), "language_code": language}
        message = {
            "message_id": next(self._ids),
            "date": int(time.time()),
            "from": sender,
            "chat": self._chat(chat or user),
            **content,
        }
        self._messages[chat or user, message["message_id"]] = message
        return message

    def user_sends(self, user, chat=None, **content):
        message = self.message(user, chat, **content)
        # Privacy mode: in a group, a bot gets only commands and replies to itself.
        replies_to_bot = content.get("reply_to_message", {}).get("from") == BOT
        service = content.keys() & {"new_chat_members", "migrate_to_chat_id", "migrate_from_chat_id"}
        if message["chat"]["type"] == "private" or content.get("text", "").startswith("/") or replies_to_bot or service:
            return self.push(message=message)
        return None

    def upload(self, content):
        file_id = f"file-{next(self._ids)}"
        self.files[file_id] = content
        return {"file_id": file_id, "file_unique_id": file_id}

    def user_presses(self, user, message, data):
        shown = {key: message[key] for key in message.keys() - {"html", "buttons", "file"}}
        query = {"id": str(next(self._ids)), "from": self.message(user)["from"], "chat_instance": "1"}
        return self.push(callback_query=query | {"message": shown, "data": data})

    def fail(self, method, *errors):
        """The next calls fail: each with an `ApiError`, a bare HTTP status, "drop" for a cut connection, or
        "unheard" for one that is cut after the work is done. A "file" download may also "stall" or be "endless"."""
        self._failures[method] += errors

    async def until(self, condition, seconds=60):
        async with asyncio.timeout(seconds):
            while not condition():
                await self._changed.wait()

    def _notify(self):
        self._changed.set()
        self._changed = asyncio.Event()

    # What the bot does

    async def _call(self, request):
        method = request.match_info["method"]
        arguments = self.spec.read_request(method, await request.post())
        self.calls.append((method, arguments))
        self._notify()
        try:
            if request.match_info["token"] != TOKEN:
                raise ApiError(401, "Unauthorized")
            failure = self._failures[method].pop(0) if self._failures[method] else self.mishap(method)
            if isinstance(failure, ApiError):
                raise failure
            if failure in (None, "unheard"):
                result = await getattr(self, "_" + re.sub("[A-Z]", lambda c: "_" + c[0].lower(), method))(**arguments)
        except ApiError as error:
            self.spec.check_error(method, error.body)
            return web.json_response(error.body, status=error.body["error_code"])
        if failure:
            return broken_response(request, failure)
        self.spec.check_result(method, result)
        return web.json_response({"ok": True, "result": result})

    async def _file(self, request):
        if request.match_info["token"] != TOKEN:
            raise web.HTTPUnauthorized
        failure = self._failures["file"].pop(0) if self._failures["file"] else None
        if failure in ("stall", "endless"):
            return await unending_response(request, failure)
        if failure:
            return broken_response(request, failure)
        return web.Response(body=self.files[request.match_info["path"].removeprefix("voice/")])

    async def _get_me(self):
        return BOT

    async def _get_updates(self, offset=None, timeout=0, limit=100, allowed_updates=None):  # noqa: ASYNC109
        self.allowed_updates = allowed_updates or self.allowed_updates
        self._poll += 1
        poll = self._poll

        def waiting():
            self.updates[:] = [update for update in self.updates if update["update_id"] >= (offset or 0)]
            return self.updates or self._poll != poll

        waiting()
        self._notify()
        with contextlib.suppress(TimeoutError):
            await self.until(waiting, min(timeout, 1))
        if self._poll != poll:
            raise ApiError(409, "Conflict: terminated by other getUpdates request")
        return self.updates[:limit]

    async def _send_message(self, text, link_preview_options=None, **envelope):
        if not (_without_markup(text) if envelope.get("parse_mode") else text).strip():
            raise ApiError(400, "Bad Request: message text is empty")
        return self._post("text", text, 4096, **envelope)

    async def _send_voice(self, voice, duration=0, caption="", **envelope):
        if envelope["chat_id"] in self.refusing_voice:
            raise ApiError(400, "Bad Request: VOICE_MESSAGES_FORBIDDEN")
        return self._post(
            "caption", caption, 1024, voice, {"voice": self.upload(b"") | {"duration": duration}}, **envelope
        )

    async def _send_photo(self, photo, caption="", **envelope):
        sizes = [self.upload(b"") | {"width": 1, "height": 1}]
        return self._post("caption", caption, 1024, photo, {"photo": sizes}, **envelope)

    async def _send_document(self, document, caption="", disable_content_type_detection=False, **envelope):
        described = self.upload(b"") | {"file_name": document.filename, "mime_type": document.content_type}
        return self._post("caption", caption, 1024, document, {"document": described}, **envelope)

    def _post(
        self, field, text, longest, file=None, media=None, *, chat_id, parse_mode=None, reply_markup=None, **place
    ):
        if chat_id in self.blocked:
            raise ApiError(403, "Forbidden: bot was blocked by the user")
        if new_id := self.migrated.get(chat_id):
            raise ApiError(400, "Bad Request: group chat was upgraded to a supergroup chat", migrate_to_chat_id=new_id)
        plain = _without_markup(text) if parse_mode == "HTML" else text
        if len(plain.encode("utf-16-le")) > 2 * longest:
            raise ApiError(400, "Bad Request: message is too long")
        buttons = [button for row in (reply_markup or {}).get("inline_keyboard", []) for button in row]
        if any(len(button["callback_data"].encode()) > 64 for button in buttons):
            raise ApiError(400, "Bad Request: BUTTON_DATA_INVALID")
        message = self.message(BOT["id"], chat_id, **self._place(chat_id, **place), **media or {})
        message |= {"from": BOT, field: plain}
        if buttons:
            message["reply_markup"] = reply_markup
        extras = {"html": text, "buttons": {b["text"]: b["callback_data"] for b in buttons}}
        self.sent[chat_id].append(message | extras | {"file": file and file.file.read()})
        self._notify()
        return message

    def _place(self, chat_id, message_thread_id=None, reply_parameters=None):
        if message_thread_id and chat_id not in self.forums:
            raise ApiError(400, "Bad Request: message thread not found")
        place = {"message_thread_id": message_thread_id, "is_topic_message": True} if message_thread_id else {}
        quoted = self._messages.get((chat_id, (reply_parameters or {}).get("message_id")))
        return place | ({"reply_to_message": quoted} if quoted else {})

    def _chat(self, chat_id):
        forum = {"is_forum": True} if chat_id in self.forums else {}
        return {"id": chat_id, "type": "private" if chat_id > 0 else "supergroup"} | forum

    async def _get_file(self, file_id):
        if file_id not in self.files:
            raise ApiError(400, "Bad Request: invalid file_id")
        if len(self.files[file_id]) > LARGEST_DOWNLOAD:
            raise ApiError(400, "Bad Request: file is too big")
        return {
            "file_id": file_id,
            "file_unique_id": file_id,
            "file_size": len(self.files[file_id]),
            "file_path": f"voice/{file_id}",
        }

    async def _set_my_commands(self, commands, language_code="", scope=None):
        if not all(re.fullmatch("[a-z0-9_]{1,32}", command["command"]) for command in commands):
            raise ApiError(400, "Bad Request: BOT_COMMAND_INVALID")
        (self.group_menus if scope else self.menus)[language_code] = [command["command"] for command in commands]
        self._notify()
        return True

    async def _delete_webhook(self, **_):
        return True

    async def _answer_callback_query(self, **_):
        return True

    async def _send_chat_action(self, **_):
        return True


def _without_markup(text):
    try:
        root = ElementTree.fromstring("<b>" + re.sub(r"[\x00-\x08\x0b-\x1f]", "", text) + "</b>")  # noqa: S314
    except ElementTree.ParseError:
        root = None
    if root is None or any(element.tag not in ("b", "i", "code", "pre") for element in root.iter()):
        raise ApiError(400, "Bad Request: can't parse entities")
    return html.unescape(re.sub("<[^>]+>", "", text))
