package org.fmcit.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.backend.Traffic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class SamplerTest {
  private static final Network SMALL = Network.random(new Seed(1), Activation.RELU, 6, 20, 3);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithThePlainBackendAtAwkwardSizes(boolean cramped) {
    Backend backend = new OpenClBackend(cramped ? Devices.cramped() : Devices.real());
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      int dimensions = random.nextInt(1, 14);
      int[] sizes = random.ints(3 + trial % 3, 1, 70).toArray();
      sizes[0] = 1 + dimensions + random.nextInt(4);
      sizes[sizes.length - 1] = dimensions;
      Network network = Network.random(new Seed(trial), Activation.values()[trial % 2], sizes);
      List<Step> steps = Work.steps(1 + trial % 7);
      // The last draw of the first trial is more than a cramped device's batch.
      List<Draw> draws =
          IntStream.of(random.nextInt(1, 208), 0, 1, trial == 0 ? 2500 : random.nextInt(70))
              .mapToObj(rows -> Work.draw(random, network, rows))
              .toList();
      List<float[]> actual = backend.sampler(network, steps).runAll(draws);
      Sampler plain = Devices.SCALAR.sampler(network, steps);
      for (int d = 0; d < draws.size(); d++) {
        assertThat(actual.get(d)).containsExactly(plain.run(draws.get(d)), within(1e-4f));
      }
    }
  }

  /** The values are those of RePaintTest, from a separate NumPy implementation. */
  @ParameterizedTest
  @CsvSource({"5,0.41,0.47", "15,0.60,0.46", "50,0.72,0.43", "200,0.77,0.43"})
  void theExactFieldOfAGaussianPairGivesTheKnownBias(int count, double slope, double deviation) {
    int rows = 40_000;
    Backend backend = Devices.backend();
    float[] given = Work.normals(new Random(1), rows);
    float[] state = null;
    for (int k = 0; k < count; k++) {
      float t = (float) k / count;
      float next = (k + 1f) / count;
      Step step =
          Step.reading()
              .withKeep(next)
              .withField(next * (1 - t))
              .withClamp(next)
              .withNoise(1 - next);
      Draw draw = new Draw(rows, state, new float[0], new int[] {1}, given, new Seed(k));
      state = backend.sampler(exactField(t), List.of(step)).run(draw);
    }
    SimpleRegression line = new SimpleRegression();
    for (int row = 0; row < rows; row++) {
      line.addData(state[2 * row + 1], state[2 * row]);
    }
    assertThat(line.getSlope()).isCloseTo(slope, within(0.015));
    assertThat(Math.sqrt(line.getMeanSquareError())).isCloseTo(deviation, within(0.015));
  }

  /** At correlation 0.8 the field scales the sum and the difference of the two coordinates. */
  private static Network exactField(float t) {
    float sum = gain(t, 1.8f) / 2;
    float difference = gain(t, 0.2f) / 2;
    float[] split = {1, -1, 1, -1, 1, -1, -1, 1};
    float[] join = {sum, sum, -sum, -sum, difference, -difference, -difference, difference};
    return new Network(
        List.of(
            new Network.Layer(2, 4, split, new float[4]),
            new Network.Layer(4, 2, join, new float[2])),
        Activation.RELU,
        new float[0][]);
  }

  private static float gain(float t, float eigenvalue) {
    return (t * eigenvalue - (1 - t)) / (t * t * eigenvalue + (1 - t) * (1 - t));
  }

  @Test
  void repeatsTakeOneLaunchAndSendTheirRowsOnce() {
    Device device = Devices.real();
    Sampler sampler = new OpenClBackend(device).sampler(SMALL, Work.steps(10));
    float[] conditions = Work.normals(new Random(1), 2 * 200);
    List<Draw> repeats =
        IntStream.range(0, 5).mapToObj(i -> Draw.fromNoise(200, conditions, new Seed(i))).toList();
    Traffic before = device.traffic();
    List<float[]> together = sampler.runAll(repeats);
    Traffic traffic = device.traffic().since(before);
    assertThat(traffic.launches()).isEqualTo(1);
    assertThat(traffic.bytesSent()).isBetween(1600L, 2 * 1600L - 1);
    assertThat(traffic.bytesReceived()).isEqualTo(5 * 200 * 3 * Float.BYTES);
    assertThat(sampler.run(repeats.get(3))).isEqualTo(together.get(3));
  }

  @Test
  void waitingThreadsShareABatchAndOutliveACancelledOne() throws Exception {
    Device device = Devices.real();
    Semaphore turns = new Semaphore(0);
    try (Buffers resident = new Buffers(device)) {
      PooledSampler sampler =
          new PooledSampler(new OpenClSampler(device, resident, turns, SMALL, Work.steps(4)));
      Random random = new Random(1);
      List<Draw> draws = new ArrayList<>();
      List<FutureTask<float[]>> calls = new ArrayList<>();
      List<Thread> threads = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        Draw draw = Work.draw(random, SMALL, 30 + i);
        draws.add(draw);
        calls.add(new FutureTask<>(() -> sampler.run(draw)));
        threads.add(new Thread(calls.get(i)));
        threads.get(i).start();
        // The first thread gets its turn, and then waits for the device.
        while (sampler.waiting() <= i || !turns.hasQueuedThreads()) {
          Thread.sleep(1);
        }
      }
      Traffic before = device.traffic();
      threads.get(0).interrupt();
      assertThatThrownBy(calls.get(0)::get).hasCauseInstanceOf(CancellationException.class);
      turns.release();
      Sampler plain = Devices.SCALAR.sampler(SMALL, Work.steps(4));
      for (int i = 1; i < 4; i++) {
        assertThat(calls.get(i).get()).containsExactly(plain.run(draws.get(i)), within(1e-4f));
      }
      assertThat(device.traffic().since(before).launches()).isEqualTo(1);
      assertThat(sampler.waiting()).isZero();
    }
  }

  @Test
  void anInterruptEndsALongRunAndFreesItsRows() throws Exception {
    Device device = Devices.limited(Devices::cramp);
    Sampler sampler = new OpenClBackend(device).sampler(SMALL, Work.steps(5000));
    long resident = device.memory().held();
    Draw draw = Work.draw(new Random(1), SMALL, 1000);
    FutureTask<float[]> call = new FutureTask<>(() -> sampler.run(draw));
    Thread thread = new Thread(call);
    thread.start();
    while (device.traffic().launches() < 2) {
      Thread.sleep(1);
    }
    thread.interrupt();
    assertThatThrownBy(call::get).hasCauseInstanceOf(CancellationException.class);
    assertThat(device.memory().held()).isLessThanOrEqualTo(resident);
  }

  @Test
  void forgottenSamplersGiveTheirMemoryBack() {
    Backend backend = new OpenClBackend(Devices.limited(Devices::cramp));
    // Each takes a fifth of the device.
    Network large = Network.random(new Seed(1), Activation.RELU, 2, 450, 450, 1);
    for (int i = 0; i < 12; i++) {
      assertThat(backend.sampler(large, Work.steps(1)).batchRows()).isPositive();
    }
  }

  @Test
  void aDivergedNetworkGivesNoNumber() {
    Network.Layer first = Network.Layer.zero(6, 20);
    first.biases()[7] = Float.NaN;
    Sampler sampler = Devices.backend().sampler(SMALL.withLayer(0, first), Work.steps(1));
    assertThat(sampler.run(Draw.fromNoise(1, new float[2], new Seed(1)))[0]).isNaN();
  }

  @Test
  void refusesWhatItWouldMisread() {
    Backend backend = Devices.backend();
    assertThatThrownBy(() -> backend.sampler(SMALL, List.of()))
        .isExactlyInstanceOf(IllegalArgumentException.class);
    Sampler sampler = backend.sampler(SMALL, Work.steps(1));
    Draw descending = new Draw(1, null, new float[2], new int[] {1, 0}, new float[2], new Seed(1));
    assertThatThrownBy(() -> sampler.run(descending)).hasMessageContaining("ascend");
    assertThatThrownBy(() -> sampler.run(Draw.fromNoise(2, new float[3], new Seed(1))))
        .hasMessageContaining("too short");
  }
}
