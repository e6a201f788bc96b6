"""Keeping under Telegram's limits for sending. A chat that must wait holds up no other."""

from typing import NamedTuple

from aiolimiter import AsyncLimiter
from cachetools import TTLCache

from bot._messages import Destination


class Pace(NamedTuple):
    """So many messages may go at once, and as many again in each such time."""

    messages: int
    seconds: float


_PRIVATE = Pace(5, 5)
_GROUP = Pace(5, 20)  # 20 in any minute
_OVERALL = Pace(5, 0.2)  # 30 in any second


class Pacing:
    def __init__(self, private: Pace = _PRIVATE, group: Pace = _GROUP, overall: Pace = _OVERALL) -> None:
        self._private = private
        self._group = group
        self._overall = AsyncLimiter(*overall)
        self._chats: TTLCache[str, AsyncLimiter] = TTLCache(maxsize=10_000, ttl=60)

    async def wait(self, to: Destination) -> None:
        limiter = self._chats.get(to.chat) or AsyncLimiter(*(self._private if to.private else self._group))
        self._chats[to.chat] = limiter  # renews its time in the cache
        await limiter.acquire()
        await self._overall.acquire()
