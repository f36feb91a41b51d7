import pytest

from gallai._core import ALGORITHMS
from gallai.inputs.samples import samples, suited_samples
from gallai.traces.trace import record
from gallai.ui.run_pair import partner_of


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_an_algorithms_partner_is_another_run_that_takes_its_sample(algorithm):
    sample = samples()[suited_samples(algorithm)[0]]
    partner = partner_of(algorithm, sample)
    ours, theirs = record(sample, algorithm), record(*partner.run())
    assert sorted(ours.vertices) == sorted(theirs.vertices)
    assert ours.to_json() != theirs.to_json()
