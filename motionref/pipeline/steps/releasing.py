"""The last step of a run, and the only one that changes what is served."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace

from motionref.parts.errors import MotionrefError
from motionref.parts.findings import Finding
from motionref.pipeline.intake.editions import Admission
from motionref.pipeline.settings import Settings
from motionref.pipeline.steps.admission import Settled
from motionref.pipeline.steps.stages import Checked, Stages, Witness
from motionref.pipeline.steps.store import Store, Stored
from motionref.pipeline.steps.webhook import notify
from motionref.warehouse.changes import changes_between
from motionref.warehouse.copies import keep_copies
from motionref.warehouse.home import Home
from motionref.warehouse.library import Library
from motionref.warehouse.manifest import Manifest
from motionref.warehouse.publishing import write_release
from motionref.warehouse.source_states import Sources
from motionref.wording import joined, say


@dataclass(frozen=True, slots=True)
class Built:
    admissions: tuple[Admission, ...]
    findings: tuple[Finding, ...]  # of the admitted documents
    release: Manifest | None = None  # None when the run was not to publish
    new: bool = False  # whether what is served has changed


def blocked(check: str, asset: str, offences: str) -> str:
    return say(
        "The check {check} of {asset} blocks the release:\n{offences}",
        check=check,
        asset=asset,
        offences=offences,
    )


def release(store: Store, settled: Settled, peers: Stored[list[Witness]]) -> Built:
    home, plan, admissions = store.home, settled.plan, settled.admissions
    request, stages, before = plan.request, Stages(store, plan), home.current_id()
    if peers.address != stages.peers_address:
        peers = store.save(stages.peers())

    def checked(key: str) -> Checked:
        stored = stages.validation_of(key, peers)
        for check, offences in stored.summary.faults.items():
            if offences:
                raise MotionrefError(blocked(check, f"{key}/validation", joined(offences, "\n")))
        return store.load(stored)

    admitted = {(a.edition.vendor, a.edition.document) for a in admissions if not a.fault}
    found = (f for key in sorted({key for key, _ in admitted}) for f in checked(key).findings)
    findings = tuple(f for f in found if f.source and (f.vendor, f.source.document) in admitted)
    outcome = Built(admissions, findings)
    if request.dry_run:
        return outcome
    if Library.read(home) not in (plan.found, plan.library):
        raise MotionrefError(
            say("The catalogs have changed since this run was planned. Run it again.")
        )
    if admitted or not request.only_for_offers:
        fragments = (checked(key).fragment for key in sorted(plan.vendors))
        manifest = write_release(home, fragments, plan.inputs())
        # If the process dies among these, the next refresh finds work left, and does it.
        plan.library.write(home)
        keep_copies(home)
        home.point_to(manifest.id)
        store.keep_only(stages.in_use(store.load(peers)))
        outcome = replace(outcome, release=manifest, new=manifest.id != before)
    elif plan.library.held != plan.found.held:
        replace(plan.found, held=plan.library.held).write(home)
    refusals = {(v.edition.vendor, v.edition.sha256): v.refused_because for v in admissions}
    seen = {
        key: replace(s, refused_because=refusals.get((s.vendor, s.sha256), s.refused_because))
        for key, s in request.seen.items()
    }
    if seen:
        Sources.read(home).with_states(seen).write(home)
    _announce(home, outcome, before)
    return outcome


def _announce(home: Home, outcome: Built, before: str | None) -> None:
    settings = Settings.read(home)
    for admission in outcome.admissions:
        if text := admission.fault:
            held = not admission.refused_because
            notify(settings, "held" if held else "failure", text, catalog=admission.edition.name)
    if outcome.release and outcome.new:
        announce_release(home, outcome.release, before)


def announce_release(home: Home, manifest: Manifest, before: str | None) -> None:
    if not (settings := Settings.read(home)).webhook:
        return
    counts, vendors = Counter[str](), set(manifest.parts)
    with suppress(MotionrefError):  # There may be no earlier release, or only a damaged one.
        found = changes_between(home.release(before or ""), home.release(manifest.id))
        counts.update(change.kind for change in found if not change.minor)
        vendors = {change.vendor for change in found}
    told = "".join(f", {count} {kind}" for kind, count in counts.items())
    notify(
        settings,
        "release",
        say("Published release {id}{told}.", id=manifest.id, told=told),
        release=manifest.as_json(),
        previous=before,
        vendors=sorted(vendors),
        changes=counts,
    )
