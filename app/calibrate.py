"""The command `calibrate`."""

from .flags import CaseName


def calibrate(case: CaseName) -> None:
    """Fit factors of a case to built ships."""
    raise NotImplementedError(case)
