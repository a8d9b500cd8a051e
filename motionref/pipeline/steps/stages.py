"""The stages of each vendor, and what each depends on. One that is stored is not done again."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import NamedTuple

from motionref.expectations import validation
from motionref.expectations.diagnosis.evidence import LikeParts
from motionref.expectations.rules.comparisons import peer_index, witnesses_among
from motionref.expectations.suites.measures import Judge, plain_judge
from motionref.expectations.validation import Validation
from motionref.interchange.grading.footprints import mounting_rows
from motionref.parts.findings import Finding
from motionref.pipeline.steps import vendor_parts
from motionref.pipeline.steps.plan import BuildPlan
from motionref.pipeline.steps.store import OutputSummary, Store, Stored, address, digest_of
from motionref.pipeline.steps.vendor_parts import ReadCatalogs, Tables
from motionref.sources import bundle
from motionref.warehouse.fragments import Fragment, pack
from motionref.warehouse.rows import VendorContents

COMPLETE = "catalogs_complete"
_ADDED_WITNESSES = 8  # vendors; more add little, and would make the index grow without end


class Witness(NamedTuple):
    """One vendor's figures in the index of peers."""

    vendor: str
    address: str
    digest: str  # of the figures, so that a change in any other leaves the peers as they were


@dataclass(frozen=True, slots=True)
class Checked:
    fragment: Fragment
    findings: tuple[Finding, ...]


class Stages:
    def __init__(self, store: Store, plan: BuildPlan) -> None:
        self.store, self.plan = store, plan
        added = [key for key in plan.vendors if key not in plan.bundled]
        self.jury = [*plan.bundled, *added[:_ADDED_WITNESSES]]

    # Each stage's address follows from that of its input.

    def addresses(self, key: str) -> tuple[str, str, str]:
        """Of its tables, readings and parts."""
        editions = [replace(e, vetted=False) for e in self.plan.editions_of(key)]
        tables = address("tables", key, editions, key in self.plan.bundled, _vendor_data(key))
        return tables, (readings := address("readings", tables)), self._parts(key, readings)

    def _parts(self, key: str, readings: str) -> str:
        own = self.plan.corrections.get(key), self.plan.grammars.get(key)
        return address("parts", readings, self.plan.request.corrections, own)

    @property
    def peers_address(self) -> str:
        return address("peers", [self.addresses(key)[-1] for key in self.jury], self.plan.bundled)

    def validation_address(self, key: str, peers: Sequence[Witness], parts: str = "") -> str:
        digests = [witness.digest for witness in self._witnesses_for(key, peers)]
        return address("validation", parts or self.addresses(key)[-1], digests)

    def _witnesses_for(self, key: str, peers: Sequence[Witness]) -> tuple[Witness, ...]:
        """The bundled vendors and, for an added one, those added before it.

        So adding a vendor changes no other vendor's values.
        """
        keys = [witness.vendor for witness in peers]
        seniors = keys[: keys.index(key)] if key in keys else keys
        known = self.plan.bundled if key in self.plan.bundled else seniors
        return tuple(witness for witness in peers if witness.vendor in known)

    def unchecked(self) -> list[str]:
        """The vendors whose validation is not stored."""
        if not (stored := self.store.find(self.peers_address)):
            return self.plan.vendors
        peers = self.store.load(stored)
        return [
            k for k in self.plan.vendors if not self.store.find(self.validation_address(k, peers))
        ]

    def tables(self, key: str) -> Stored[Tables]:
        def make() -> tuple[Tables, OutputSummary]:
            tables = vendor_parts.served_tables(self.store.home, self.plan, key)
            counts = {edition.document: len(found.tables) for edition, found in tables}
            return tables, OutputSummary({"tables": sum(counts.values()), "by document": counts})

        return self.store.find_or_make(self.addresses(key)[0], make)

    def readings(self, key: str, tables: Stored[Tables]) -> Stored[ReadCatalogs]:
        def make() -> tuple[ReadCatalogs, OutputSummary]:
            read = vendor_parts.read_catalogs(key, self.store.load(tables))
            return read, OutputSummary(
                {"rows": sum(len(e.readings.records) for e in read.editions)}
            )

        return self.store.find_or_make(address("readings", tables.address), make)

    def parts(self, key: str, readings: Stored[ReadCatalogs]) -> Stored[VendorContents]:
        name = self._parts(key, readings.address)

        def make() -> tuple[VendorContents, OutputSummary]:
            read = self.store.load(readings)
            contents = vendor_parts.assemble_parts(self.store.home, self.plan, read)
            if key in self.jury:
                self._witness(key, name, contents)
            facts = {"parts": len(contents.parts), **Counter(p.family for p in contents.parts)}
            faults = {COMPLETE: list(vendor_parts.incompleteness(read))}
            return contents, OutputSummary(facts, faults, f"{key}: read {facts['parts']} parts")

        return self.store.find_or_make(name, make)

    def parts_of(self, key: str) -> Stored[VendorContents]:
        """With whichever of the stages before it are not stored."""
        save = self.store.save
        return self.store.find(self.addresses(key)[-1]) or save(
            self.parts(key, save(self.readings(key, save(self.tables(key)))))
        )

    def peers(self) -> Stored[list[Witness]]:
        def make() -> tuple[list[Witness], OutputSummary]:
            peers = [self._witness(key, self.addresses(key)[-1]) for key in self.jury]
            return peers, OutputSummary({"vendors": self.jury})

        return self.store.find_or_make(self.peers_address, make)

    def _witness(self, key: str, parts: str, contents: VendorContents | None = None) -> Witness:
        name = address("witnesses", parts)
        if not (found := self.store.find(name)):
            kept = list(witnesses_among((contents or self.store.load(self.parts_of(key))).parts))
            facts = [
                (
                    p.vendor,
                    p.model,
                    p.family,
                    [(n, v.value, v.status, v.note, str(v.source)) for n, v in p.values.items()],
                )
                for p in kept
            ]
            found = Stored(name, OutputSummary({"digest": address("figures", facts)}))
            self.store.write(name, kept, found.summary)
        return Witness(key, name, found.summary.facts["digest"])

    def validation(
        self, key: str, parts: Stored[VendorContents], peers: Stored[list[Witness]]
    ) -> Stored[Checked]:
        index = self.store.load(peers)

        def make() -> tuple[Checked, OutputSummary]:
            # Great Expectations takes seconds to import, which a run with nothing to check spares.
            from motionref.expectations.suites.running import judge

            held = self.store.load(parts)
            judged = self.validate(key, held, index, judge)
            findings = (*held.findings, *judged.findings)
            held = replace(held, parts=judged.parts, options=judged.options, findings=findings)
            results = judged.results.items()
            counts = {rule: {"checked": r.checked, "broken": r.broken} for rule, r in results}
            faults = {**parts.summary.faults, **{rule: r.unresolved for rule, r in results}}
            progress = f"{key}: checked, {len(findings)} findings"
            summary = OutputSummary({"findings": len(findings), "rules": counts}, faults, progress)
            held = replace(held, mountings=list(mounting_rows(held.parts)))
            return Checked(pack(self.store.home, held), findings), summary

        return self.store.find_or_make(self.validation_address(key, index, parts.address), make)

    def validation_of(self, key: str, peers: Stored[list[Witness]]) -> Stored[Checked]:
        name = self.validation_address(key, self.store.load(peers))
        return self.store.find(name) or self.store.save(
            self.validation(key, self.parts_of(key), peers)
        )

    def validate(
        self, key: str, held: VendorContents, peers: Sequence[Witness], judge: Judge = plain_judge
    ) -> Validation:
        keys = [witness.vendor for witness in self._witnesses_for(key, peers)]
        names = tuple(self._witness(key, self.addresses(key)[-1]).address for key in keys)
        return validation.validate(held.parts, _index(self.store, names), held.options, judge)

    def in_use(self, peers: Sequence[Witness]) -> set[str]:
        names = {self.peers_address, *(witness.address for witness in peers)}
        for key in self.plan.vendors:
            names |= {*self.addresses(key), self.validation_address(key, peers)}
        return names


@lru_cache(maxsize=1)
def _index(store: Store, names: tuple[str, ...]) -> LikeParts:
    return peer_index(part for name in names for part in store.read(name))


@cache
def _vendor_data(key: str) -> str:
    return digest_of(path for path in (bundle.VENDORS / key).rglob("*") if path.is_file())
