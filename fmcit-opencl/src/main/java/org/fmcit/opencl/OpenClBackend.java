package org.fmcit.opencl;

import java.lang.ref.Cleaner;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.backend.Traffic;
import org.fmcit.backend.Trainer;
import org.fmcit.backend.internal.JavaBackend;

/** Training and sampling with our own kernels on one device. */
final class OpenClBackend implements Backend {
  private final Device device;
  private final Cleaner cleaner = Cleaner.create();

  /** A batch of a sampler fills the device, so more of them at once would only take memory. */
  private final Semaphore turns = new Semaphore(OpenClSampler.BATCHES_AT_ONCE, true);

  OpenClBackend(Device device) {
    this.device = device;
  }

  @Override
  public String name() {
    return "opencl (" + device.hardware().name() + ")";
  }

  @Override
  public Trainer trainer(Network start, Optimizer optimizer) {
    return new OpenClTrainer(device, start, optimizer);
  }

  @Override
  public Sampler sampler(Network network, List<Step> steps) {
    Buffers resident = new Buffers(device);
    try {
      OpenClSampler sampler = new OpenClSampler(device, resident, turns, network, steps);
      cleaner.register(sampler, resident::close);
      return new PooledSampler(sampler);
    } catch (RuntimeException | Error e) {
      resident.close();
      throw e;
    }
  }

  /** Draws of the built-in backends' size have their noise. Batches hold many draws. */
  @Override
  public int preferredRows() {
    return JavaBackend.DRAW_ROWS;
  }

  @Override
  public Optional<Traffic> traffic() {
    return Optional.of(device.traffic());
  }
}
