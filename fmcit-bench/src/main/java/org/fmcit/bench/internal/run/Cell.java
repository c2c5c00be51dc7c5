package org.fmcit.bench.internal.run;

import java.io.Serializable;

/** One method on one kind of data. Cells with equal keys share their trials, across configs too. */
public record Cell(Source source, Method method) implements Serializable {
  public String key() {
    return source.key() + "\n" + method.key();
  }
}
