"""Every variable, declared once: importing a subject's file registers its variables, in the order of all tables."""

from . import hull, weights, capacity, stability, strength, powering, towing, voyage, emissions, money, rules  # noqa: F401, I001
from .registry import VARIABLES, Axis, Variable, by_subject, define, define_rule, variable

__all__ = ["VARIABLES", "Axis", "Variable", "by_subject", "define", "define_rule", "variable"]
