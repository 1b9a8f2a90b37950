"""What followed steady growth: python -m benchmarks.forecast_field.steady_growth [FOLDER].

It reads COVID-19 cases, without Europe and the other countries on which forecasts are scored.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

from benchmarks.forecast import OUTSIDE_EUROPE
from engine.forecasting.members.steady import STEADY_WEEKS, SteadyGrowth


def main(folder: Path) -> None:
    table = pd.read_csv(folder / "jhu" / "time_series_covid19_confirmed_global.csv")
    is_european = table["Lat"].between(34, 72) & table["Long"].between(-25, 35)
    table = table[~is_european & ~table["Country/Region"].isin(OUTSIDE_EUROPE)]
    weeks = np.diff(table.iloc[:, 4::7].to_numpy(np.float64), axis=1)
    spells = sliding_window_view(weeks, STEADY_WEEKS + 4, axis=1).reshape(-1, STEADY_WEEKS + 4)
    logs = np.log1p(spells[(spells > 0).all(axis=1)])
    steady, last = SteadyGrowth.of(logs[:, :STEADY_WEEKS]), logs[:, STEADY_WEEKS - 1]
    for least, most in ((1, 3_000), (3_000, 20_000), (20_000, np.inf)):
        rows = (steady.steadiness > 0.5) & (last >= np.log(least)) & (last < np.log(most))
        kept = (logs[rows, -1] - last[rows]) / (4 * steady.pace[rows])
        print(
            f"{least:,} to {most:,} a week: {rows.sum()} weeks. Four weeks on, "
            f"{np.mean(kept < 0):.0%} were lower and {np.mean(kept >= 1):.0%} had kept their pace."
        )
    rows = steady.steadiness_of_fall > 0.5
    kept = (logs[rows, -1] - last[rows]) / steady.pace[rows]
    print(
        f"Steady falls: {rows.sum()} weeks. Four weeks on, {np.mean(kept > 0):.0%} were lower, "
        f"by a median of {np.median(kept):.1f} weeks' fall."
    )


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "../shared/data"))
