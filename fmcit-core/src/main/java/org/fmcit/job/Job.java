package org.fmcit.job;

import java.io.Serializable;
import org.fmcit.Context;

/**
 * A piece of work that describes itself in full, so any JVM with the same class path can run it.
 * With the same seed and backend it gives the same numbers every time.
 *
 * @param <R> the result
 */
@FunctionalInterface
public interface Job<R extends Serializable> extends Serializable {
  R run(Context context);
}
