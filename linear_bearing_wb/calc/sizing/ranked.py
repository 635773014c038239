"""A list that is sorted only as far as it is read, since finding each place in it needs a check."""

from __future__ import annotations

import heapq
import itertools
from typing import Callable, Iterable, Iterator, List, Sequence, SupportsIndex, Tuple, TypeVar, overload

T = TypeVar("T")
Rank = Tuple[float, ...]


def in_order(items: Iterable[T], at_least: Callable[[T], Rank], exact: Callable[[T], Rank]) -> Iterator[T]:
    """Yield the items sorted by `exact`, by best-first search. Items of equal rank keep their order.

    `at_least` is a cheap lower bound on `exact`, which is called only for an item that might come next.
    """
    queue = [(at_least(item), place, False, item) for place, item in enumerate(items)]
    heapq.heapify(queue)
    while queue:
        _, place, is_exact, item = heapq.heappop(queue)
        if is_exact:
            yield item
        else:
            heapq.heappush(queue, (exact(item), place, True, item))


class RankedList(List[T]):
    """A list whose items are put in the order of `in_order` when they are first read."""

    def __init__(self, items: Sequence[T], at_least: Callable[[T], Rank], exact: Callable[[T], Rank]) -> None:
        super().__init__(items)
        self._coming, self._settled = in_order(items, at_least, exact), 0

    def _settle(self, count: int | None = None) -> None:
        for item in itertools.islice(self._coming, None if count is None else max(count - self._settled, 0)):
            super().insert(self._settled, super().pop(super().index(item, self._settled)))
            self._settled += 1

    @overload
    def __getitem__(self, index: SupportsIndex) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> list[T]: ...
    def __getitem__(self, index: SupportsIndex | slice) -> T | list[T]:
        places = range(len(self))[index]
        self._settle(1 + (places if isinstance(places, int) else max(places, default=-1)))
        return super().__getitem__(index)

    def __iter__(self) -> Iterator[T]:
        place = 0
        while place < len(self):
            yield self[place]
            place += 1


def _settled_first(name: str) -> Callable[..., object]:
    def method(self: RankedList[object], *arguments: object, **keywords: object) -> object:
        self._settle()
        return getattr(list, name)(self, *arguments, **keywords)

    return method


# Whatever else reads the order, or changes it, needs all of it.
for _name in (
    *("append", "clear", "copy", "extend", "index", "insert", "pop", "remove", "reverse", "sort"),
    *("__add__", "__delitem__", "__eq__", "__iadd__", "__ne__", "__repr__", "__reversed__", "__setitem__"),
):
    setattr(RankedList, _name, _settled_first(_name))
