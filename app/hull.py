"""What `shipmdo hull` prints, and the flag that writes a design's hull."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..core.errors import InputError, shown
from ..geometry.hull import check_hull_destination, load_hull
from .terminal import print_json, print_table, say, warn

UNITS = {
    name: unit
    for unit, names in {
        "m": "draught trim lcb lcf kb bm km gm bml max_gz gz stations",
        "m2": "waterplane_area wetted_surface sectional_areas",
        "m3": "volume",
        "t": "displacement",
        "t/cm": "tonnes_per_cm",
        "t*m/cm": "moment_to_trim",
        "deg": "max_gz_angle vanishing_angle deck_immersion_angle bilge_emergence_angle flooding_angle loll_angle heel",
        "m*rad": "dynamic_lever",
    }.items()
    for name in names.split()
}


def _point(text: str) -> tuple[float, float, float]:
    try:
        x, y, z = map(float, text.split(","))
    except ValueError:
        raise InputError(f"--opening takes X,Y,Z in metres, not {text!r}.") from None
    return x, y, z


def show_hull(file: Path, openings: list[str], out: Path | None, as_json: bool, **loading: Any) -> None:
    if out and check_hull_destination(out).resolve() == file.resolve():
        raise InputError(f"{out} is the hull's own file. Write to another.")
    hull = load_hull(file)
    answer = hull.stability(openings=[_point(text) for text in openings], **loading)
    if out:
        hull.save(out)
    if as_json:
        print_json({name: answer[name] for name in UNITS} | {"units": UNITS})
        return
    say(f"{hull.name}: {shown(hull.length)} m long, {shown(hull.beam)} m wide, {shown(hull.depth)} m deep amidships\n")
    scalars = [name for name in UNITS if not isinstance(answer[name], list)]
    rows = (
        (name, "none" if answer[name] is None else shown(round(answer[name], 6), 5), UNITS[name]) for name in scalars
    )
    print_table(("variable", "value", "unit"), rows, numeric=[1])
    say()
    curve = zip(answer["heel"], answer["gz"], answer["dynamic_lever"], strict=True)
    rows = ((f"{heel:g}", f"{gz:z.4f}", f"{area:z.4f}") for heel, gz, area in curve)
    print_table(("heel [deg]", "gz [m]", "dynamic lever [m rad]"), rows, numeric=range(3))
    if answer["gm"] < 0.0:
        loll = answer["loll_angle"]
        say(f"\nGM is negative: the ship {'capsizes' if loll is None else f'lolls to {loll:.1f} degrees'}.")


def save_hulls(case: Any, design: Mapping[str, Any], file: Path) -> None:
    """A vessel of several hulls gets a file for each: tug and barge make hull-tug.stl and hull-barge.stl."""
    from ..cases.hulls import design_hull, hull_names

    for part in hull_names(case) or [""]:
        named = file.with_stem(f"{file.stem}-{part}") if part else file
        if any(named.resolve() == Path(source.name).resolve() for source in case.sources.values()):
            raise InputError(f"{named} is an input of the case. Write the hull to another file.")
        design_hull(case, design, part).save(named)
        warn(f"Wrote {named}")
