"""The log, with secrets taken out."""

import logging
from collections.abc import Sequence


class _Redacting(logging.Formatter):
    def __init__(self, layout: str, secrets: Sequence[str]) -> None:
        super().__init__(layout)
        self._secrets = secrets

    def format(self, record: logging.LogRecord) -> str:
        text = super().format(record)
        for secret in self._secrets:
            text = text.replace(secret, "***")
        return text


def start_logging(*, serving: bool, secrets: Sequence[str] = ()) -> None:
    handler = logging.StreamHandler()
    layout = "%(asctime)s %(levelname)s %(message)s" if serving else "funkpruefer: %(message)s"
    # A token also shows in URLs, where its colon is escaped.
    handler.setFormatter(
        _Redacting(layout, [part for secret in secrets for part in (secret, secret.rpartition(":")[2]) if part])
    )
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("bot").setLevel(logging.INFO if serving else logging.WARNING)
