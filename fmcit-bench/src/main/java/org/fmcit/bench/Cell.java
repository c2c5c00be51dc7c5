package org.fmcit.bench;

import java.io.Serializable;

/** One method on one kind of data. Cells with equal keys share their trials, across configs too. */
record Cell(Source source, Method method) implements Serializable {
  String key() {
    return source.key() + "\n" + method.key();
  }
}
