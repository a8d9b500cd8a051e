"""Something wrong or doubtful in a catalog."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from motionref.parts.values import Source


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    INFO = "info"


@dataclass(frozen=True, slots=True)
class Finding:
    vendor: str
    model: str | None
    attribute: str | None
    rule: str
    severity: Severity
    message: str
    printed: str = ""
    source: Source | None = None

    def as_json(self) -> dict[str, Any]:
        return {
            "vendor": self.vendor,
            "model": self.model,
            "attribute": self.attribute,
            "rule": self.rule,
            "severity": self.severity.value,
            "message": self.message,
            "printed": self.printed,
            **(self.source.as_json() if self.source else {}),
        }
