"""What a vessel asks its report to show of one design, as plain data. Each panel draws on the design's tables."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Curves:
    """`lines` against `x`, from every table of that name (`ballast.hull_girder` too), with `limits` dashed."""

    title: str
    table: str
    x: str
    lines: tuple[str, ...]
    limits: tuple[str, ...] = ()


@dataclass(frozen=True)
class Blocks:
    """Rectangles to scale, from a table with the columns view, left, right, bottom, top, group and label.

    Each view is drawn apart, and each group has a colour. A row with no group is an outline.
    """

    title: str
    table: str
    legend: str = ""


@dataclass(frozen=True)
class Listing:
    """A table as it is."""

    title: str
    table: str


Panel = Curves | Blocks | Listing
