"""The last step of a run, and the only one that changes what is served."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from motionref.parts.findings import Finding
from motionref.pipeline.editions import Verdict
from motionref.pipeline.plan import Plan
from motionref.pipeline.stages import Branch
from motionref.warehouse.home import Home
from motionref.warehouse.library import Library
from motionref.warehouse.manifest import Manifest
from motionref.warehouse.publishing import write_release


@dataclass(frozen=True, slots=True)
class Outcome:
    release: Manifest | None  # None when the run was not to publish
    new: bool  # whether what is served has changed
    verdicts: tuple[Verdict, ...]
    findings: tuple[Finding, ...]  # of the admitted documents


def release(home: Home, plan: Plan, branches: Sequence[Branch]) -> Outcome:
    request, library = plan.request, plan.library
    verdicts = tuple(verdict for branch in branches for verdict in branch.verdicts)
    for verdict in verdicts:
        if not verdict.refused_because:
            library = library.with_edition(verdict.edition)
    admitted = {(v.edition.vendor, v.edition.document) for v in verdicts if not v.fault}
    findings = tuple(
        finding
        for branch in branches
        for finding in branch.contents.findings
        if finding.source and (finding.vendor, finding.source.document) in admitted
    )
    if request.dry_run:
        return Outcome(None, False, verdicts, findings)
    if request.only_for_offers and not admitted:
        if library.held != plan.library.held:
            replace(Library.read(home), held=library.held).write(home)
        return Outcome(None, False, verdicts, findings)
    contents = (branch.contents for branch in branches if branch.contents.documents)
    before = home.current_id()
    manifest = write_release(home, contents, replace(plan, library=library).inputs())
    # If the process dies between these two, the next run sees that the inputs differ and builds.
    library.write(home)
    home.point_to(manifest.id)
    return Outcome(manifest, manifest.id != before, verdicts, findings)
