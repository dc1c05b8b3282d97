"""Bayesian models of count-weighted temporal networks.

The functions run the ``gpnet`` command and read its files. Each takes the options of its command
as keywords: ``top=50`` is ``--top 50``, ``date_order=`` is ``--date-order``, ``from_=`` is
``--from``, and ``prior={"alpha.sd": 1}`` is ``--prior alpha.sd=1``. ``quiet=True`` hides progress.
"""

from ._command import BadInputError, GpnetError, GpnetWarning
from ._fit import Fit
from ._functions import Simulation, compare, explore, fit, forecast, open, run, simulate, validate
from ._results import Report, Results

__all__ = [
    "BadInputError",
    "Fit",
    "GpnetError",
    "GpnetWarning",
    "Report",
    "Results",
    "Simulation",
    "compare",
    "explore",
    "fit",
    "forecast",
    "open",
    "run",
    "simulate",
    "validate",
]
