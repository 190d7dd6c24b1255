"""The volume of the holds from the hull's sections, less the double bottom, the peaks and the engine room."""

import numpy as np

from ...core.numerics import Array
from ...core.slots import register_model
from ...geometry.forms import Particulars
from ...geometry.sections import Sections, volume_abaft
from ..hydrostatics.lines import OnSections


@register_model
class HoldsFromSections(OnSections):
    slot, name = "capacity", "sections"
    source = "Integration over the sections of hull_form"
    provides = ("hold_volume",)

    def analyse(
        self,
        hull: Sections,
        asked: Particulars,
        double_bottom_height: Array,
        hold_aft_end: Array,
        hold_fore_end: Array,
        hold_net_share: Array,
    ) -> tuple[Array, ...]:
        areas = hull.buoyancy(asked.depth * (1.0 - 1e-9)).areas - hull.buoyancy(double_bottom_height).areas
        abaft = volume_abaft(hull.x, areas, np.column_stack([hold_aft_end, hold_fore_end]) * asked.length[:, None])
        return (hold_net_share * (abaft[:, 1] - abaft[:, 0]),)
