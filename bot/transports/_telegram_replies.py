"""Neutral replies as Telegram's messages, keyboards and files."""

from datetime import timedelta
from typing import Any

from telegram import Bot, InlineKeyboardButton, InlineKeyboardMarkup, InputFile, LinkPreviewOptions, ReplyParameters
from telegram.constants import MessageLimit, ParseMode
from telegram.error import BadRequest

from bot._messages import Attachment, Button, Destination, Reply
from bot.transports._markup import code_units, line_as_html, text_pieces

_ROW_WIDTH = 34  # characters that fit side by side on a phone


def split_reply(reply: Reply) -> list[Reply]:
    pieces = text_pieces(reply, MessageLimit.MAX_TEXT_LENGTH)
    if reply.attachment is None:
        return pieces
    if len(pieces) == 1 and code_units(pieces[0].text) <= MessageLimit.CAPTION_LENGTH:
        return [pieces[0].model_copy(update={"attachment": reply.attachment})]
    return [Reply(attachment=reply.attachment, buttons=() if pieces else reply.buttons), *pieces]


async def send_reply(bot: Bot, to: Destination, reply: Reply) -> None:
    text = "\n".join(map(line_as_html, reply.lines))
    envelope: dict[str, Any] = {
        "chat_id": int(to.chat),
        "message_thread_id": int(to.thread) if to.thread else None,
        "parse_mode": ParseMode.HTML,
        "reply_markup": _keyboard(reply.buttons, to),
    }
    if to.reply_to:
        envelope["reply_parameters"] = ReplyParameters(int(to.reply_to), allow_sending_without_reply=True)
    if reply.attachment:
        try:
            await _send_attachment(bot, reply.attachment, envelope | {"caption": text or None})
        except BadRequest:
            # A chat that takes no files still gets the words.
            if not text:
                raise
        else:
            return
    await bot.send_message(text=text, link_preview_options=LinkPreviewOptions(is_disabled=True), **envelope)


async def _send_attachment(bot: Bot, attachment: Attachment, envelope: dict[str, Any]) -> None:
    file = InputFile(attachment.content, attachment.name)
    file.mimetype = attachment.media_type
    if attachment.kind != "file":
        try:
            if attachment.kind == "voice":
                await bot.send_voice(voice=file, duration=timedelta(seconds=round(attachment.seconds)), **envelope)
            else:
                await bot.send_photo(photo=file, **envelope)
        except BadRequest:
            pass  # a user may refuse voice notes, and Telegram a picture's shape; both still go as files
        else:
            return
    await bot.send_document(document=file, disable_content_type_detection=True, **envelope)


def _keyboard(buttons: tuple[Button, ...], to: Destination) -> InlineKeyboardMarkup | None:
    rows: list[list[InlineKeyboardButton]] = []
    for button in buttons:
        task = "" if button.exercise is None else f"#{button.exercise}"
        owner = "" if to.private else f"@{int(to.user):x}"  # hexadecimal, since the data has 64 bytes
        key = InlineKeyboardButton(button.label, callback_data=button.command + task + owner)
        # The buttons of a row share its width equally, so the longest label decides.
        if rows and max(len(other.text) for other in (*rows[-1], key)) * (len(rows[-1]) + 1) <= _ROW_WIDTH:
            rows[-1].append(key)
        else:
            rows.append([key])
    return InlineKeyboardMarkup(rows) if rows else None
