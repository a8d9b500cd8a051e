"""Values that are fetched when first touched, so that one lookup does not pay for all."""

from collections import Counter
from collections.abc import ItemsView, Iterator, Mapping, Sequence
from sys import intern
from typing import Any, Protocol, Self

from motionref.parts.values import Value
from motionref.warehouse.migrations import is_extra
from motionref.warehouse.rows import Record, value_from
from motionref.warehouse.schema import TABLES, VALUE


class Select(Protocol):
    def __call__(
        self, table: str, where: str, parameters: Sequence[object], columns: Sequence[str] = (), /
    ) -> Iterator[Record]: ...


# One query for a whole group costs about as much as this many for single owners.
_SINGLE_FETCHES = 12


class ValueStore:
    """The values of all parts, or of all options. A busy group is fetched in one query."""

    def __init__(self, select: Select, owner: str, group: str) -> None:
        self._select, self._relation = select, f"{owner}_values"
        self._of_one = f"{owner}_id = ?"
        self._of_group = f"{owner}_id IN (SELECT {owner}_id FROM {owner}s WHERE {group} = ?)"
        self._held: dict[tuple[int, bool], dict[str, Value]] = {}
        self._fetches: Counter[tuple[str, bool]] = Counter()
        self._whole = False

    def fetch_all(self) -> Self:
        self._fetch("true", (), with_extra=True)
        self._whole = True
        return self

    def mapping(self, owner: int, group: str, extra: bool) -> Mapping[str, Value]:
        if self._whole:
            return self._held.get((owner, extra), {})
        return _LazyValues(self, (owner, group, extra))

    def values(self, owner: int, group: str, extra: bool) -> dict[str, Value]:
        fetches = self._fetches[group, extra]
        if (owner, extra) not in self._held and fetches <= _SINGLE_FETCHES:
            where, key = (
                (self._of_one, owner) if fetches < _SINGLE_FETCHES else (self._of_group, group)
            )
            self._fetch(where, (key,), with_extra=extra)
            self._fetches[group, extra] = fetches + 1
        return self._held.setdefault((owner, extra), {})

    def _fetch(self, where: str, parameters: Sequence[object], with_extra: bool) -> None:
        self._held |= fetch_values(self._select, self._relation, where, parameters, with_extra)


def fetch_values(
    select: Select, table: str, where: str, parameters: Sequence[object], with_extra: bool
) -> dict[tuple[int, bool], dict[str, Value]]:
    """By owner, and by whether they are extra columns."""
    fetched: dict[tuple[int, bool], dict[str, Value]] = {}
    at = len(TABLES[table].columns) - len(VALUE)
    for row in select(table, where + ("" if with_extra else " AND NOT extra"), parameters):
        extra = is_extra(row[at], row[at + 1])
        if with_extra or not extra:
            fetched.setdefault((row[0], extra), {})[intern(row[at])] = value_from(row[at + 2 :])
    return fetched


class _LazyValues(Mapping[str, Value]):
    __slots__ = ("_address", "_held", "_store")

    def __init__(self, store: ValueStore, address: tuple[int, str, bool]) -> None:
        self._store, self._address = store, address
        self._held: dict[str, Value] | None = None

    def _fetched(self) -> dict[str, Value]:
        if self._held is None:
            self._held = self._store.values(*self._address)
        return self._held

    def __getitem__(self, name: str) -> Value:
        return (self._held or self._fetched())[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._fetched())

    def __len__(self) -> int:
        return len(self._fetched())

    def get(self, name: str, default: Any = None) -> Any:
        return (self._held or self._fetched()).get(name, default)

    def items(self) -> ItemsView[str, Value]:
        return self._fetched().items()

    def __repr__(self) -> str:
        return repr(self._fetched())

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (self._fetched(),)
