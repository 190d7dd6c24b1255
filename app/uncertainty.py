"""The command `uncertainty`."""

from .flags import CaseName


def uncertainty(case: CaseName) -> None:
    """Propagate the uncertain inputs of a case to its results."""
    raise NotImplementedError(case)
