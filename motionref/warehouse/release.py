"""One published release, opened for reading."""

import gc
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from sys import intern
from typing import Self

import duckdb

from motionref.parts.desk import NO_DESK, Desk
from motionref.parts.documents import Document, Table, TableUse
from motionref.parts.errors import NotFoundError
from motionref.parts.findings import Finding
from motionref.parts.holdings import Holdings, Vendor
from motionref.parts.part import Option, Part
from motionref.warehouse import rows
from motionref.warehouse.documents import stored_document
from motionref.warehouse.errors import UnusableReleaseError
from motionref.warehouse.figures import FigureStore
from motionref.warehouse.files import sha256_of
from motionref.warehouse.lazy import ValueStore, fetch_values
from motionref.warehouse.manifest import Manifest
from motionref.warehouse.migrations import in_todays_columns, is_served
from motionref.warehouse.schema import OFFLINE, TABLES, names
from motionref.wording import say

_BATCH_ROWS = 2048
_STREAMED_PARTS = 256
_READING = {**OFFLINE, "threads": 1}  # Python is what waits, and each thread has its buffers
_OWNERS = (("part", "family"), ("option", "topic"))  # of values, and what groups them


class Release:
    """Never changes, and may be shared between threads. Opening it proves that it is whole."""

    def __init__(
        self, path: Path, documents: Path, desk: Callable[[], Desk] = lambda: NO_DESK
    ) -> None:
        self.path = path
        self.manifest = Manifest.read(path.with_suffix(".json"))
        self.id = self.manifest.id
        self._documents, self._desk = documents, desk
        self._is_loaded = False
        self._migrated: dict[str, str] = {}
        try:
            if sha256_of(path) != self.manifest.file_sha256:
                raise self._damaged(say("its file is not as it was published"))
            self._connection = duckdb.connect(path, read_only=True, config={**_READING})
        except OSError as error:
            raise self._damaged(
                say("its file cannot be read ({reason})", reason=error.strerror)
            ) from error
        except duckdb.Error as error:
            raise self._damaged(str(error)) from error

    @cached_property
    def holdings(self) -> Holdings:
        """Values and options are fetched as they are touched, unless `load` came first."""
        parts, options = (ValueStore(self._select, *owner) for owner in _OWNERS)
        return Holdings(
            self._parts(parts), self._vendors(), self._options(options), self.id, self._desk
        )

    def load(self) -> Self:
        """Bring every value and its provenance into memory, for a job that reads them all."""
        self._is_loaded = True
        return self._load(lambda owner, group: ValueStore(self._select, owner, group).fetch_all())

    def load_figures(self) -> Self:
        """Bring in what it takes to find and grade parts. The rest is read as it is asked for."""
        return self._load(lambda owner, _: FigureStore(self._select, owner))

    def _load(self, store: Callable[[str, str], ValueStore | FigureStore]) -> Self:
        collecting = gc.isenabled()
        gc.disable()  # Nothing made here is garbage, and looking for it doubles the time.
        try:
            parts, options = (store(*owner) for owner in _OWNERS)
            listed = list(self._options(options))
            self.holdings = Holdings(
                self._parts(parts), self._vendors(), listed, self.id, self._desk
            )
        finally:
            if collecting:
                gc.enable()
        return self

    def whole(self, parts: Iterable[Part]) -> Iterator[Part]:
        """Each with all its values, which are not kept: a job may read more than memory holds."""
        if self._is_loaded:
            yield from parts
            return
        block, values = -1, {}
        for part in parts:
            key = self._part_ids[part.vendor, part.model]
            if key // _STREAMED_PARTS != block:
                block = key // _STREAMED_PARTS
                span = block * _STREAMED_PARTS, (block + 1) * _STREAMED_PARTS - 1
                where = "part_id BETWEEN {} AND {}".format(*span)
                values = fetch_values(self._select, "part_values", where, (), with_extra=True)
            yield replace(
                part, values=values.get((key, False), {}), extra=values.get((key, True), {})
            )

    def attributes_of(self, parts: Iterable[Part]) -> set[str]:
        """Those that any of the parts has a value for."""
        ids = ",".join(str(self._part_ids[part.vendor, part.model]) for part in parts)
        among = "part_id IN (SELECT unnest(string_split(?, ','))::INTEGER)"
        held = f"SELECT DISTINCT attribute FROM part_values WHERE NOT extra AND {among}"
        return {name for (name,) in self.query(held, [ids])} if ids else set()

    @cached_property
    def _part_ids(self) -> dict[tuple[str, str], int]:
        rows = self._select("parts", "true", (), ("part_id", "vendor", "model"))
        return {(intern(vendor), intern(model)): key for key, vendor, model in rows}

    def findings(self, vendor: str | None = None, model: str | None = None) -> list[Finding]:
        """`model` is spelled as in `Part.model`."""
        return [*map(rows.finding_from, self._rows("findings", vendor=vendor, model=model))]

    def coverage(self) -> list[TableUse]:
        return [*map(rows.use_from, self._rows("coverage"))]

    def documents(self) -> list[Document]:
        return [Document(*row) for row in self._rows("documents")]

    def table(self, vendor: str, document: str, index: int) -> Table:
        for row in self._rows("source_tables", vendor=vendor, document=document, table_index=index):
            return rows.table_from(row)
        raise NotFoundError(
            say(
                "There is no table {index} in {vendor}'s {document}.",
                index=index,
                vendor=vendor,
                document=document,
            )
        )

    def document_file(self, vendor: str, document: str) -> Path | None:
        """The file of an added catalog. Of a bundled one we hold only the tables."""
        for row in self._rows("documents", vendor=vendor, document=document):
            return stored_document(self._documents, Document(*row).sha256, document)
        return None

    def query(self, sql: str, parameters: Sequence[object] = ()) -> Iterator[rows.Record]:
        try:
            with self._connection.cursor() as cursor:
                cursor.execute(sql, parameters)
                while batch := cursor.fetchmany(_BATCH_ROWS):
                    yield from batch
        except (duckdb.IOException, duckdb.SerializationException, duckdb.FatalException) as error:
            raise self._damaged(str(error)) from error

    def _select(
        self, relation: str, where: str, parameters: Sequence[object], columns: Sequence[str] = ()
    ) -> Iterator[rows.Record]:
        """Rows in today's columns. Asking first what the file has would slow every lookup."""
        declared = TABLES[relation]
        # A plain scan keeps the order of the rows. Sorting would hold them all in memory.
        wanted = ", ".join(columns) or names(declared.columns)
        sql = f"SELECT {wanted} FROM {{}} WHERE {where}"
        sql += "" if columns else " ORDER BY rowid"
        try:
            yield from self.query(sql.format(self._migrated.get(relation, relation)), parameters)
        except duckdb.BinderException, duckdb.CatalogException:
            self._migrated[relation] = in_todays_columns(declared, self._columns_of(relation))
            yield from self.query(sql.format(self._migrated[relation]), parameters)

    def _columns_of(self, relation: str) -> list[str]:
        try:
            return [name for name, *_ in self.query(f"DESCRIBE {relation}")]
        except duckdb.CatalogException:
            return []

    def _rows(self, relation: str, **equal: object) -> Iterator[rows.Record]:
        wanted = {name: held for name, held in equal.items() if held is not None}
        where = " AND ".join(f"{name} = ?" for name in wanted) or "true"
        return self._select(relation, where, list(wanted.values()))

    def _vendors(self) -> Iterator[Vendor]:
        return map(rows.vendor_from, self._rows("vendors"))

    def _parts(self, store: ValueStore | FigureStore) -> Iterator[Part]:
        for key, vendor, model, family, series, gone, heirs, fits, secondary in self._rows("parts"):
            if not is_served(family):
                continue
            values, extra = store.mapping(key, family, False), store.mapping(key, family, True)
            successors, suited = tuple(heirs), tuple(map(intern, fits))
            vendor, model, family, series = map(intern, (vendor, model, family, series))
            yield Part(
                vendor, model, family, series, values, extra, gone, successors, suited, secondary
            )

    def _options(self, store: ValueStore | FigureStore) -> Iterator[Option]:
        for key, vendor, topic, code, models in self._rows("options"):
            values, extra = store.mapping(key, topic, False), store.mapping(key, topic, True)
            yield Option(
                intern(vendor),
                intern(topic),
                intern(code),
                tuple(map(intern, models)),
                values,
                extra,
            )

    def _damaged(self, why: str) -> UnusableReleaseError:
        return UnusableReleaseError(say("Release {id} is damaged: {why}.", id=self.id, why=why))
