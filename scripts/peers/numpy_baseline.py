"""The imputations of one query of the paper's Table 1, in NumPy on all cores.

Prints the best of three times as query_seconds, and as blas_gflops the best rate of a bare
product with the middle layer. Buffers are reused, as a careful NumPy user would have it.
An argument replaces the number of copies.
"""

import sys
import timeit

import numpy as np

COPIES = int(sys.argv[1]) if len(sys.argv) > 1 else 100
TEST_ROWS = 500
FREE, CLAMPED = 2, 10
HIDDEN = 256
STEPS = 50

random = np.random.default_rng(1)


def floats(*shape):
    return np.empty(shape, dtype=np.float32)


class Dense:
    """A layer with random weights, which cost as much as trained ones, and its output buffer."""

    def __init__(self, rows, inputs, outputs):
        bound = inputs**-0.5
        self.weights = random.uniform(-bound, bound, (inputs, outputs)).astype(np.float32)
        self.bias = random.uniform(-bound, bound, outputs).astype(np.float32)
        self.output = floats(rows, outputs)

    def product(self, values):
        return np.dot(values, self.weights, out=self.output)

    def affine(self, values):
        return np.add(self.product(values), self.bias, out=self.output)

    def rectified(self, values):
        return np.maximum(self.affine(values), 0, out=self.output)


class RePaint:
    """All copies as one batch. The network's input holds the time and then the state."""

    def __init__(self):
        rows, columns = COPIES * TEST_ROWS, FREE + CLAMPED
        self.first = Dense(rows, 1 + columns, HIDDEN)
        self.middle = Dense(rows, HIDDEN, HIDDEN)
        self.last = Dense(rows, HIDDEN, columns)
        self.observed = random.normal(size=(TEST_ROWS, CLAMPED)).astype(np.float32)
        self.input = floats(rows, 1 + columns)
        self.noise = floats(rows, columns)

    def fresh_noise(self):
        return random.standard_normal(dtype=np.float32, out=self.noise)

    def run(self):
        state = self.input[:, 1:]
        state[:] = self.fresh_noise()
        times = np.linspace(0, 1, STEPS + 1).tolist()
        for now, then in zip(times, times[1:], strict=False):
            self.input[:, 0] = now
            clean = self.last.affine(self.middle.rectified(self.first.rectified(self.input)))
            clean *= 1 - now
            clean += state
            clean.reshape(COPIES, TEST_ROWS, -1)[:, :, FREE:] = self.observed
            clean *= then
            np.multiply(self.fresh_noise(), 1 - then, out=state)
            state += clean


def blas_gflops(rows=8192):
    layer = Dense(rows, HIDDEN, HIDDEN)
    values = random.random((rows, HIDDEN), dtype=np.float32)
    fastest = min(timeit.repeat(lambda: layer.product(values), number=1, repeat=50))
    return 2e-9 * rows * HIDDEN**2 / fastest


print("blas_gflops", blas_gflops())
print("query_seconds", min(timeit.repeat(RePaint().run, number=1, repeat=3)))
