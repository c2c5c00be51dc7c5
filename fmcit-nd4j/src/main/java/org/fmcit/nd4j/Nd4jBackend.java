package org.fmcit.nd4j;

import java.util.Arrays;
import java.util.List;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.backend.Trainer;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** Training and sampling as ND4J operations on whole batches. */
final class Nd4jBackend implements Backend {
  private static final int PROCESSOR_ROWS = 2048;
  private static final int GPU_ROWS = 1 << 17;

  private final boolean gpu;
  private final CardMemory card;

  Nd4jBackend(boolean gpu, CardMemory card) {
    this.gpu = gpu;
    this.card = card;
  }

  /** Loads ND4J and tries one small product on its device. */
  static Backend start() {
    boolean gpu = !Nd4j.getEnvironment().isCPU();
    if (!gpu) {
      // Callers bring their own threads, and sums split over threads depend on their number.
      Nd4j.getEnvironment().setMaxThreads(1);
      Nd4j.getEnvironment().setMaxMasterThreads(1);
      Nd4j.factory().blas().setMaxThreads(1);
    }
    try (DeviceMemory memory = new DeviceMemory()) {
      INDArray square = memory.upload(new float[] {1, 2, 3, 4}, 2, 2);
      INDArray product = memory.zeros(2, 2);
      Matrices.multiply(square, square, product, 1, 0);
      // The product runs in BLAS; only ND4J's own kernels show whether it was built for this card.
      float[] result = DeviceMemory.download(product.addi(1));
      if (!Arrays.equals(result, new float[] {8, 11, 16, 23})) {
        throw new IllegalStateException("a trial product gave " + Arrays.toString(result));
      }
    }
    return new Nd4jBackend(gpu, gpu ? CardMemory.ask() : CardMemory.unlimited());
  }

  @Override
  public String name() {
    return gpu ? "nd4j (CUDA)" : "nd4j (CPU)";
  }

  @Override
  public Trainer trainer(Network start, Optimizer optimizer) {
    return new Nd4jTrainer(start, optimizer, card);
  }

  @Override
  public Sampler sampler(Network network, List<Step> steps) {
    return new Nd4jSampler(network, steps, card);
  }

  @Override
  public int preferredRows() {
    return gpu ? GPU_ROWS : PROCESSOR_ROWS;
  }
}
