package org.fmcit.internal;

import org.fmcit.job.JobRunner;

/** A service through which an optional module offers a {@link JobRunner}. */
public interface RunnerProvider {
  /** The kind of cluster, such as {@code spark}. */
  String name();

  /** The runner for the cluster at this address. It connects only once it has jobs. */
  JobRunner create(String address);
}
