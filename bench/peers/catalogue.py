"""The cases, and the ways in which HiGHS can solve them."""

from dataclasses import dataclass

ALGORITHMS: dict[str, dict[str, str]] = {
    "simplex": {"solver": "simplex"},
    "ipx": {"solver": "ipx", "run_crossover": "off"},
    "ipx-crossover": {"solver": "ipx", "run_crossover": "on"},
    "hipo": {"solver": "hipo", "run_crossover": "off"},
    "hipo-crossover": {"solver": "hipo", "run_crossover": "on"},
    "pdlp": {"solver": "pdlp"},
}


@dataclass(frozen=True)
class Case:
    """A study is an example with a scenario. Any other case is a PyPSA folder of its name, which is imported."""

    best_algorithm: str
    example: str | None = None
    scenario: str = ""


CASES = {
    "spain": Case("hipo", "spain-nuclear", "P-0"),
    "cost-recovery": Case("simplex", "cost-recovery", "base"),
    "portugal": Case("hipo", "portugal-zones", "no-blocks"),
    "model-energy": Case("simplex"),
    "scigrid-de": Case("ipx"),
}
