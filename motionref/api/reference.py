"""The Python interface: `from motionref import Reference`."""

# Keeps `inspect.signature` working on methods whose types are imported only for checking.
from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic import TypeAdapter, ValidationError

from motionref.api.exports import files
from motionref.api.first_release import current_or_built
from motionref.api.quote_shapes import WantedOffer
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.errors import InputError
from motionref.questions import bills, calculations, matching, parts, products, quotes, releases
from motionref.questions.paging import Json
from motionref.sheets.reading import read_bytes
from motionref.warehouse.home import Home
from motionref.wording import Language, translate

if TYPE_CHECKING:
    import pandas as pd

Some = str | Sequence[str]  # one, or several


class Reference:
    """One release, held in memory. Answers are the dictionaries that REST sends as JSON."""

    def __init__(
        self,
        home: str | Path | None = None,
        *,
        release: str | int | None = None,
        language: Language = "en",
    ) -> None:
        """By default the current release of MOTIONREF_HOME, which is built if there is none."""
        if language not in ("en", "zh"):
            raise InputError(f"The language is 'en' or 'zh', not {language!r}.")
        folder = Home(home)
        opened = current_or_built(folder) if release is None else folder.release(str(release))
        self._release, self._language = opened.load(), language
        self._holdings, self._home = self._release.holdings, folder

    def __repr__(self) -> str:
        return f"<Reference: release {self.release}, {len(self._holdings.parts):,} parts>"

    @property
    def release(self) -> str:
        """The id of the release that every answer comes from."""
        return self._release.id

    def part(self, name: str) -> Json:
        """The part that `vendor/model` or a code names, with the source of each figure."""
        return products.product(
            self._holdings, parts.part_named(self._holdings, name), self._language
        )

    def options(self, name: str) -> Json:
        """Each field of the part's ordering code, with its valid values."""
        part = parts.part_named(self._holdings, name)
        return products.options(self._holdings, part, self._language)

    def code(self, name: str, /, **order: object) -> Json:
        """The ordering code, as in `code("sbc/SBI25FL", length_mm=1240, blocks=2)`."""
        part = parts.part_named(self._holdings, name)
        return products.configured(self._holdings, part, order, self._language)

    def drawing(self, name: str) -> str:
        """The part's drawing, as the text of an SVG file."""
        from motionref.api.web.drawings.standalone import standalone

        part = parts.part_named(self._holdings, name)
        return standalone(part, self.part(name)["title"], self._language)

    def replacements(self, *where: str, vendor: Some = (), family: str | None = None) -> list[Json]:
        """The graded replacements of the parts chosen, a pair a row."""
        return list(self._export(where, vendor, family, replacements=True).rows())

    def parts(self, *where: str, vendor: Some = (), family: str | None = None) -> list[Json]:
        """The parts that meet every condition, such as `"lead_mm=5"` or `"mass_kg<=0.5"`."""
        return list(self._export(where, vendor, family).records())

    def frame(self, *where: str, vendor: Some = (), family: str | None = None) -> pd.DataFrame:
        """The same parts in pandas, a column for each attribute. See its column `disputed`."""
        import pandas as pd

        found = self._export(where, vendor, family)
        names = list(found.columns())
        frame = pd.DataFrame(list(found.rows()), columns=names)
        return frame.astype({n: float for n in names if n in ATTRIBUTES and ATTRIBUTES[n].numeric})

    def search(self, *where: str, family: str | None = None, to: Some = ()) -> list[Json]:
        """Parts by measurements, each within 0.5 mm or its own `"height_mm=30±1"`."""
        hits = parts.measured(
            self._holdings, where, family, matching.offering(self._holdings, _several(to))
        )
        return [hit.as_json(self._language) for hit in hits]

    def match(self, text: str, *, vendor: str | None = None, to: Some = ()) -> Json:
        """What a text names, and its replacements from the vendors in `to`."""
        scope = matching.offering(self._holdings, _several(to))
        return matching.resolved(self._holdings, text, vendor, scope, self._language)

    def bom(self, texts: Iterable[object], *, to: Some = ()) -> list[Json]:
        """A Line for each text, in order. A column of a frame will do, gaps and all."""
        cells = [texts] if isinstance(texts, str) else texts
        lines = [bills.EnquiryLine(text if isinstance(text, str) else "") for text in cells]
        scope = matching.offering(self._holdings, _several(to))
        rows = bills.from_lines(self._holdings, lines, scope).rows()
        return [row.as_json(self._language) for row in rows]

    def quote(
        self,
        lines: Iterable[str | Mapping[str, Any]],
        *,
        stock: str | Path | None = None,
        to: Some = (),
    ) -> Json:
        """Texts, or `{"part": ..., "quantity": ...}`, priced from a list's file or the home's."""
        try:
            given = [lines] if isinstance(lines, str) else list(lines)
            wanted = TypeAdapter(list[WantedOffer]).validate_python(given)
        except ValidationError as error:
            raise InputError(str(error)) from None
        remarks: Iterable[str] = ()
        if stock is None:
            listed = quotes.stock_of(self._home)
        else:
            loading = quotes.read_list(self._holdings, read_bytes(Path(stock)), Path(stock).name)
            listed, remarks = loading.stock, loading.report()
        scope = matching.offering(self._holdings, _several(to))
        made = quotes.from_lines(self._holdings, listed, [vars(one) for one in wanted], scope)
        said = [translate(one, self._language) for one in remarks]
        return {"remarks": said, **made.as_json(self._language)}

    def compare(self, *names: str) -> Json:
        """Parts side by side, each graded against the first."""
        return matching.compared(self._holdings, names).as_json(self._language)

    def calc(self, name: str, /, **given: Any) -> Json:
        """A calculation or selection. `motionref calc` lists them and their fields."""
        return calculations.calculated(self._holdings, name, given, self._language)

    def findings(self, *, vendor: Some = (), model: str | None = None) -> list[Json]:
        """The misprints and doubts found in the catalogs."""
        found = releases.findings(self._release, _several(vendor), model)
        return [releases.finding_as_json(one, self._language) for one in found]

    def export(
        self,
        path: str | Path,
        *where: str,
        vendor: Some = (),
        family: str | None = None,
        replacements: bool = False,
    ) -> None:
        """Write parts to a .jsonl, .csv, .xlsx, .parquet or .xml (BMEcat 2005) file."""
        self._export(where, vendor, family, replacements).save(Path(path))

    def _export(
        self, where: Sequence[str], vendor: Some, family: str | None, replacements: bool = False
    ) -> files.Export:
        found = parts.listed(self._holdings, _several(vendor), family, where=where)
        return files.Export(self._release, found, self._language, replacements)


def _several(names: Some) -> Sequence[str]:
    return [names] if isinstance(names, str) else names
