"""The yardstick: python-telegram-bot as it comes, storing nothing and grading nothing."""

import os

from telegram.ext import Application, MessageHandler, filters


async def echo(update, _context):
    await update.message.reply_text(update.message.text)


if __name__ == "__main__":
    builder = Application.builder().token(os.environ["FUNKPRUEFER_TELEGRAM_TOKEN"])
    application = builder.base_url(f"{os.environ['FUNKPRUEFER_TELEGRAM_API_URL']}/bot").build()
    application.add_handler(MessageHandler(filters.TEXT, echo))
    application.run_polling()
