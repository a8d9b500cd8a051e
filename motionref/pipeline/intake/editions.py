"""Where an offered document belongs: in place of one of a vendor's catalogs, or beside them."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, count
from pathlib import PurePath

from motionref.inference.recipes import infer_recipe
from motionref.parts.documents import Extraction
from motionref.parts.errors import InputError
from motionref.parts.holdings import Vendor
from motionref.pipeline.intake.dating import is_older
from motionref.pipeline.intake.edition_checks import misreadings, shortfalls, upheavals
from motionref.pipeline.intake.supplements import supplement_recipe
from motionref.pipeline.steps.extractions import renamed
from motionref.sources import bundle
from motionref.sources.assembly import Assembly, assemble
from motionref.sources.recipes.reading import read_tables
from motionref.sources.recipes.records import Readings
from motionref.sources.recipes.schema import Recipe, parse_recipe
from motionref.warehouse.library import BUNDLED, Edition
from motionref.wording import joined, say


@dataclass(frozen=True)
class Read:
    """One edition of a catalog, as its recipe reads it. The bundled tables are an edition too."""

    vendor: Vendor
    edition: Edition
    recipe: Recipe
    tables: Extraction
    readings: Readings
    unmapped: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()  # tables and rows that name models, but gave no part

    @cached_property
    def assembly(self) -> Assembly:
        return assemble(self.vendor, [self.readings])

    @cached_property
    def keys(self) -> set[tuple[str, str]]:
        return {part.key for part in self.assembly.parts}

    @property
    def recency(self) -> int:
        """A catalog that was added before documents were numbered comes after the bundled ones."""
        edition = self.edition
        return edition.sequence or int(bool(edition.extraction) and edition.catalog != BUNDLED)

    def shared_with(self, other: Read) -> int:
        return len(self.keys & other.keys)

    def revises(self, other: Read) -> bool:
        """Whether it gives only a few of the figures of parts that the other lists."""
        shared = self.keys & other.keys
        ours, theirs = (
            sum(
                bool(v.printed)
                for p in r.assembly.parts
                if p.key in shared
                for v in p.values.values()
            )
            for r in (self, other)
        )
        return 2 * ours < theirs


def joined_up(reads: Sequence[Read]) -> Assembly:
    """The parts of several of a vendor's documents, the later word winning."""
    if len(reads) < 2:
        return reads[0].assembly if reads else Assembly((), (), (), ())

    def ranked(read: Read) -> Readings:
        records = tuple(replace(r, recency=read.recency) for r in read.readings.records)
        return replace(read.readings, records=records)

    # A part is named and classed by its first record, which should not be a supplement's.
    ordered = sorted(reads, key=lambda read: read.edition.supplement)
    return assemble(reads[0].vendor, [*map(ranked, ordered)])


@dataclass(frozen=True, slots=True)
class Admission:
    """What became of an offer: refused, held back (see the edition), or else admitted."""

    edition: Edition
    refused_because: str = ""
    replaces: str = ""  # the earlier edition's file name
    tables: int = 0
    tables_read: int = 0
    families: dict[str, int] = field(default_factory=dict)  # how many parts of each
    unmapped: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()  # tables and rows that name models, but gave no part

    @property
    def fault(self) -> str:
        return self.refused_because or self.edition.why_held


def read_edition(vendor: Vendor, edition: Edition, tables: Extraction) -> Read:
    if edition.recipe:
        recipe = parse_recipe(edition.recipe, say("the recipe of {name}", name=edition.name))
    else:
        recipe = bundle.bundled_recipe(vendor.key)
    readings = replace(read_tables(recipe, tables), secondary=_is_copy(vendor, edition))
    return Read(vendor, edition, recipe, tables, readings)


def _is_copy(vendor: Vendor, edition: Edition) -> bool:
    if edition.is_further and edition.catalog in bundle.bundled_catalogs(vendor.key):
        return bundle.is_secondary(edition.catalog)
    return vendor.secondary and not edition.recipe


def consider(
    vendor: Vendor,
    offer: Edition,
    tables: Extraction,
    served: Mapping[str, Read],
    review: bool = False,
) -> tuple[Admission, Read]:
    """`served` is by catalog. Raises InputError when the document gives no parts."""
    new, earlier = _place(vendor, offer, tables, served)
    if not new.assembly.parts:
        raise InputError(_no_parts(new))
    others = {read.edition.document for read in served.values() if read is not earlier}
    if offer.document in others:
        edition = replace(new.edition, document=unused_name(offer.document, others))
        again = read_edition(vendor, edition, renamed(tables, edition))
        new = replace(again, unmapped=new.unmapped, unread=new.unread)
    parts = new.assembly.parts
    beside = [read for read in served.values() if read is not earlier]
    new = replace(new, edition=_in_line(new, earlier, beside))
    objections = () if offer.vetted else _objections(new, earlier, beside, review)
    edition = replace(
        new.edition,
        parts=len(parts),
        vetted=offer.vetted or bool(earlier and earlier.edition.vetted),
        held_because=tuple(objections),
    )
    used = sum(bool(use.used_by) for use in new.readings.coverage)
    replaces = earlier.edition.document if earlier else ""
    families = dict(Counter(part.family for part in parts))
    left = (new.unmapped, new.unread)
    admission = Admission(edition, "", replaces, len(tables.tables), used, families, *left)
    return admission, replace(new, edition=edition)


def _in_line(new: Read, earlier: Read | None, beside: Sequence[Read]) -> Edition:
    """With its place among the vendor's documents, and the editions that it must not forget."""
    edition = replace(new.edition, supplement=any(new.revises(read) for read in beside))
    if earlier and earlier.edition.sha256 == edition.sha256:
        was = earlier.edition
        edition = replace(edition, dated=edition.dated or was.dated, filed=was.filed)
        return replace(edition, sequence=was.sequence, earlier=was.earlier)
    others = [*beside, earlier] if earlier else beside
    sequence = max((read.recency for read in others), default=0) + 1
    if earlier is None:
        return replace(edition, sequence=sequence)
    dropped = not earlier.edition.supplement and earlier.keys - new.keys
    last = [replace(earlier.edition, earlier=())] if dropped else []
    return replace(edition, sequence=sequence, earlier=(*last, *earlier.edition.earlier))


def _objections(
    new: Read, earlier: Read | None, beside: Sequence[Read], review: bool
) -> Iterator[str]:
    parts = new.assembly.parts
    is_news = not (earlier and earlier.edition.sha256 == new.edition.sha256)
    overlapping = [read for read in beside if new.shared_with(read)]
    rivals = [earlier, *overlapping] if earlier else overlapping
    for newer in [r for r in rivals if is_news and is_older(new.edition, r.edition)][:1]:
        yield say(
            "it is dated {date}, which is older than {document}",
            date=new.edition.dated or new.edition.filed,
            document=newer.edition.document,
        )
    if review and not earlier:
        yield _novelty(new, beside)
    # A secondary source, or a bundled excerpt, is there to be overruled.
    own = [
        read
        for read in overlapping
        if read.edition.extraction or not (read.vendor.secondary or read.edition.is_further)
    ]
    if own and not earlier:
        yield from upheavals(*(joined_up(reads).parts for reads in (own, [*own, new])))
    # The same file with another recipe is the user's own change, not the vendor's.
    if earlier and is_news:
        before = earlier.assembly.parts
        yield from (found := list(upheavals(before, parts)))
        if not found and not any(shortfalls(new.recipe, before)):
            yield from shortfalls(new.recipe, parts)
    yield from misreadings(parts)


def _novelty(new: Read, beside: Sequence[Read]) -> str:
    if not beside:
        return say("it is from a new vendor, and the settings ask for review")
    known = {part.series for read in beside for part in read.assembly.parts}
    if new.edition.supplement or any(part.series in known for part in new.assembly.parts):
        return say("it is a new catalog, and the settings ask for review")
    return say(
        "it shares no series with {vendor}, and the settings ask for review", vendor=new.vendor.name
    )


def _place(
    vendor: Vendor, offer: Edition, tables: Extraction, served: Mapping[str, Read]
) -> tuple[Read, Read | None]:
    """The offer as it will be read, and the edition that it would replace."""
    if offer.catalog:
        return read_edition(vendor, offer, tables), served.get(offer.catalog)
    known = _recognised(vendor, offer, tables, served)
    earlier = served.get(known.edition.catalog) if known else None
    catalog = known.edition.catalog if known else offer.sha256[:12]
    offer = replace(offer, catalog=catalog)
    if offer.recipe:
        return read_edition(vendor, offer, tables), earlier
    if known is None and served:
        parts = [part for read in served.values() for part in read.assembly.parts]
        if text := supplement_recipe(tables, [read.recipe for read in served.values()], parts):
            return read_edition(vendor, replace(offer, recipe=text, inferred=True), tables), None
    if known is None:
        return _inferred(vendor, offer, tables), None
    if known.edition.inferred:
        # A recipe inferred from the last edition knows nothing of this one's new tables.
        with suppress(InputError):
            fresh = _inferred(vendor, offer, tables)
            known = max(fresh, known, key=lambda read: len(read.assembly.parts))
    return known, earlier


def _recognised(
    vendor: Vendor, offer: Edition, tables: Extraction, served: Mapping[str, Read]
) -> Read | None:
    """The document as read by the recipe of the catalog that it is an edition of."""

    def read_as(catalog: str, recipe: str = "", inferred: bool = False) -> Read:
        edition = replace(offer, catalog=catalog, recipe=recipe, inferred=inferred)
        return read_edition(vendor, edition, tables)

    overlaps = []
    for catalog, earlier in served.items():
        new = read_as(catalog, earlier.edition.recipe, earlier.edition.inferred)
        if earlier.edition.sha256 == offer.sha256:
            return new
        if earlier.edition.is_further:
            continue  # its recipe is made for that one file
        # A vendor lays out all its catalogs alike, so an edition must also name the same parts.
        # What a supplement says of a model stands until a later document speaks of that model.
        partial = new.revises(earlier) or (earlier.edition.supplement and earlier.keys - new.keys)
        if (shared := new.shared_with(earlier)) and not partial:
            overlaps.append((shared, new))
    if overlaps:
        return max(overlaps, key=lambda overlap: overlap[0])[1]
    if vendor.key in bundle.bundled_catalogs(vendor.key):
        new = read_as(offer.sha256[:12] if BUNDLED in served else BUNDLED)
        return new if new.assembly.parts else None
    return None


def _inferred(vendor: Vendor, offer: Edition, tables: Extraction) -> Read:
    inferred = infer_recipe(tables)
    edition = replace(offer, recipe=inferred.recipe_text, inferred=True)
    read = read_edition(vendor, edition, tables)
    return replace(read, unmapped=inferred.unmapped, unread=inferred.unread)


def _no_parts(read: Read) -> str:
    misfits = [*read.unread, *(f"{f.source}: {f.message}" for f in read.readings.findings)][:3]
    how = (
        say("no spec table was recognised")
        if read.edition.inferred
        else say("the recipe reads no part")
    )
    return joined(
        [say("In {document} {how}.", document=read.edition.document, how=how), *misfits], "\n"
    )


def unused_name(name: str, taken: Collection[str], mark: str = "") -> str:
    path = PurePath(name)
    marks = chain([mark], (f"{mark}-{n}" for n in count(2))) if mark else map(str, count(2))
    return next(free for m in marks if (free := f"{path.stem}-{m}{path.suffix}") not in taken)
