"""Income, profit and the discounted criteria of the coal paper (2022)."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array, maximum
from ...core.slots import register_model


def annuity(rate: Array, years: Array) -> Array:
    """The present value of 1 at the end of each year."""
    near_zero = years - rate * years * (years + 1.0) / 2.0
    small = rate.real < 1e-7
    return np.where(small, near_zero, (1.0 - (1.0 + rate) ** -years) / np.where(small, 1.0, rate))


class Income(Discipline):
    provides = ("annual_income",)

    def evaluate(self, freight_rate: Array, annual_cargo: Array) -> Array:
        return freight_rate * annual_cargo


@register_model
class ConventionalCashFlow(Discipline):
    """The price is paid once, as the investment."""

    slot, name = "cash_flow", "conventional"
    source = "The usual cash flow: income less operating cost"
    provides = ("profit_before_tax",)

    def evaluate(self, annual_income: Array, operating_cost: Array) -> Array:
        return annual_income - operating_cost


@register_model
class PublishedCashFlow(Discipline):
    """The price is paid twice: as the investment, and again as each year's capital charge."""

    slot, name = "cash_flow", "published"
    source = "Coal paper (2022), as its table 9 implies: capital counted twice"
    provides = ("profit_before_tax",)

    def evaluate(self, annual_income: Array, annual_cost: Array) -> Array:
        return annual_income - annual_cost


class Investment(Discipline):
    provides = ("npv", "capital_recovery")

    def evaluate(
        self, profit_before_tax: Array, ship_price: Array, tax_rate: Array, discount_rate: Array, ship_life: Array
    ) -> tuple[Array, ...]:
        after_tax = profit_before_tax - tax_rate * maximum(profit_before_tax, 0.0)
        return after_tax * annuity(discount_rate, ship_life) - ship_price, profit_before_tax / ship_price


def discounted_flows(
    npv: float, capital_recovery: float, profit_before_tax: float, discount_rate: float, ship_life: float
) -> tuple[Array, Array]:
    """The years from 0, and the present value of each: the investment, then equal profits that bring it to the NPV."""
    years = np.append(np.arange(0.0, ship_life, max(np.ceil(ship_life / 100.0), 1.0)), ship_life)
    investment, worth = profit_before_tax / (capital_recovery or np.nan), annuity(np.array(discount_rate), years)
    return years, np.append(-investment, (npv + investment) * np.diff(worth) / worth[-1])


class RequiredFreight(Discipline):
    provides = ("required_freight_rate",)

    def evaluate(
        self, operating_cost: Array, ship_price: Array, annual_cargo: Array, interest_rate: Array, ship_life: Array
    ) -> Array:
        return (operating_cost + ship_price / annuity(interest_rate, ship_life)) / annual_cargo
