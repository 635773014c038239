"""Our small matrices are solved on one thread, and other workbenches keep theirs."""

import numpy as np
import pytest

from linear_bearing_wb.calc import small_matrices

SWITCH = small_matrices.thread_switch()


@pytest.mark.skipif(SWITCH is None, reason="this numpy does not use OpenBLAS")
def test_the_threads_are_given_back_even_after_an_error():
    threads, seen = SWITCH[0], []

    class Watching:
        def __array__(self, *_, **__):
            seen.append(threads())
            return np.diag([2.0, 4.0])

    before = threads()
    assert small_matrices.inv(Watching()).tolist() == [[0.5, 0], [0, 0.25]]
    with pytest.raises(np.linalg.LinAlgError):
        small_matrices.inv(np.zeros((2, 2)))
    assert (set(seen), threads()) == ({1}, before)
