"""A gas schedule's customer and delivery charges in NREL's electric rate model, with a kWh for each unit of gas."""

from calendar import monthrange
from collections.abc import Sequence
from importlib.metadata import version
from typing import NamedTuple

import PySAM.Utilityrate5

NAME = f"PySAM {version('nrel-pysam')}"
WINTER = (1, 2, 3, 4, 11, 12)

_HOURS = [24 * monthrange(2001, month)[1] for month in range(1, 13)]
_NO_LIMIT = 1e38


class Season(NamedTuple):
    customer: float
    rates: Sequence[float]


class Model:
    def __init__(self, tops: Sequence[int], winter: Season, summer: Season, years: int = 1, growth: float = 0) -> None:
        """`tops` are where the blocks end. Usage grows by `growth` percent each year.

        The model has one fixed charge for the year, so it is the winter's.
        """
        periods = [[1 if month in WINTER else 2] * 24 for month in range(1, 13)]
        tiers = [
            [period, tier, top, 0, rate, 0]
            for period, season in enumerate((winter, summer), 1)
            for tier, (top, rate) in enumerate(zip([*tops, _NO_LIMIT], season.rates, strict=True), 1)
        ]
        self._model = PySAM.Utilityrate5.new()
        self._model.assign(
            {
                "Lifetime": {"analysis_period": years, "inflation_rate": 0, "system_use_lifetime_output": 0},
                "SystemOutput": {"gen": [0] * sum(_HOURS), "degradation": [0]},
                "Load": {"load_escalation": [growth]},
                "ElectricityRates": {
                    "en_electricity_rates": 1,
                    "ur_metering_option": 0,
                    "ur_monthly_fixed_charge": winter.customer,
                    "ur_ec_sched_weekday": periods,
                    "ur_ec_sched_weekend": periods,
                    "ur_ec_tou_mat": tiers,
                },
            }
        )

    def load(self, usages: Sequence[float]) -> None:
        """Spreads January's to December's usage over their hours."""
        self._model.Load.load = [
            usage / hours for usage, hours in zip(usages, _HOURS, strict=True) for _ in range(hours)
        ]

    def bills(self) -> list[float]:
        self._model.execute()
        # The first row is the year before the analysis begins.
        return [bill for year in self._model.Outputs.utility_bill_wo_sys_ym[1:] for bill in year]
