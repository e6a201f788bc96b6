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

TOKEN = "123456:test-token_ABC"
BOT = {"id": 123456, "is_bot": True, "first_name": "Funkprüfer", "username": "funkpruefer_bot"}
LARGEST_DOWNLOAD = 20 * 1024 * 1024


class ApiError(Exception):
    def __init__(self, code, description, **parameters):
        self.body = {"ok": False, "error_code": code, "description": description}
        if parameters:
            self.body["parameters"] = parameters


class BotApi:
    def __init__(self):
        self.spec = Spec()
        self.updates = []  # not confirmed yet
        self.sent = defaultdict(list)  # by chat
        self.calls = []
        self.files = {}
        self.menus = {}
        self.blocked = set()
        self.next_update_id = 1000
        self.allowed_updates = None
        self._failures = defaultdict(list)
        self._ids = itertools.count(1)
        self._changed = asyncio.Event()
        self._poll = 0

    async def __aenter__(self):
        app = web.Application(client_max_size=50 * 1024 * 1024)
        app.router.add_post("/bot{token}/{method}", self._call)
        app.router.add_get("/file/bot{token}/{path:.+}", self._file)
        self._runner = web.AppRunner(app, shutdown_timeout=0.05, handler_cancellation=True, access_log=None)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"
        return self

    async def __aexit__(self, *_):
        await self._runner.cleanup()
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
        sender = {"id": user, "is_bot": False, "first_name": "Test", "language_code": language}
        return {
            "message_id": next(self._ids),
            "date": int(time.time()),
            "from": sender,
            "chat": _chat(chat or user),
            **content,
        }

    def user_sends(self, user, chat=None, **content):
        message = self.message(user, chat, **content)
        # Privacy mode: in a group, a bot gets only commands and replies to itself.
        replies_to_bot = content.get("reply_to_message", {}).get("from") == BOT
        if message["chat"]["type"] == "private" or content.get("text", "").startswith("/") or replies_to_bot:
            return self.push(message=message)
        return None

    def upload(self, content):
        file_id = f"file-{next(self._ids)}"
        self.files[file_id] = content
        return {"file_id": file_id, "file_unique_id": file_id}

    def user_presses(self, user, message, data):
        shown = {key: message[key] for key in ("message_id", "date", "chat")}
        query = {"id": str(next(self._ids)), "from": self.message(user)["from"], "chat_instance": "1"}
        return self.push(callback_query=query | {"message": shown, "data": data})

    def fail(self, method, *errors):
        """The next calls fail: each with an `ApiError`, a bare HTTP status, or "drop" for a cut connection."""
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
            if self._failures[method]:
                failure = self._failures[method].pop(0)
                if isinstance(failure, ApiError):
                    raise failure
                if failure == "drop":
                    request.transport.abort()
                return web.Response(status=502 if failure == "drop" else failure, text="<html>Bad Gateway</html>")
            result = await getattr(self, "_" + re.sub("[A-Z]", lambda c: "_" + c[0].lower(), method))(**arguments)
        except ApiError as error:
            return web.json_response(error.body, status=error.body["error_code"])
        self.spec.check_result(method, result)
        return web.json_response({"ok": True, "result": result})

    async def _file(self, request):
        if request.match_info["token"] != TOKEN:
            raise web.HTTPUnauthorized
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

    async def _send_message(self, chat_id, text, parse_mode=None, reply_markup=None, **_):
        if chat_id in self.blocked:
            raise ApiError(403, "Forbidden: bot was blocked by the user")
        plain = _without_markup(text) if parse_mode == "HTML" else text
        if not plain.strip() or len(plain.encode("utf-16-le")) > 2 * 4096:
            raise ApiError(400, "Bad Request: message is too long or empty")
        buttons = [button for row in (reply_markup or {}).get("inline_keyboard", []) for button in row]
        if any(len(button["callback_data"].encode()) > 64 for button in buttons):
            raise ApiError(400, "Bad Request: BUTTON_DATA_INVALID")
        message = {
            "message_id": next(self._ids),
            "date": int(time.time()),
            "chat": _chat(chat_id),
            "from": BOT,
            "text": plain,
        }
        self.sent[chat_id].append(message | {"html": text, "buttons": {b["text"]: b["callback_data"] for b in buttons}})
        self._notify()
        return message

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

    async def _set_my_commands(self, commands, language_code="", **_):
        if not all(re.fullmatch("[a-z0-9_]{1,32}", command["command"]) for command in commands):
            raise ApiError(400, "Bad Request: BOT_COMMAND_INVALID")
        self.menus[language_code] = [command["command"] for command in commands]
        self._notify()
        return True

    async def _answer_callback_query(self, **_):
        return True

    async def _send_chat_action(self, **_):
        return True


def _chat(chat_id):
    return {"id": chat_id, "type": "private" if chat_id > 0 else "supergroup"}


def _without_markup(text):
    try:
        root = ElementTree.fromstring("<b>" + re.sub(r"[\x00-\x08\x0b-\x1f]", "", text) + "</b>")  # noqa: S314
    except ElementTree.ParseError:
        root = None
    if root is None or any(element.tag not in ("b", "i", "code", "pre") for element in root.iter()):
        raise ApiError(400, "Bad Request: can't parse entities")
    return html.unescape(re.sub("<[^>]+>", "", text))
