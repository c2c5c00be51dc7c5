package org.fmcit.bench.internal.run;

import java.io.Serializable;
import org.fmcit.bench.internal.measure.Texts;

/** One method on one kind of data. */
public record Cell(Source source, Method method) implements Serializable {
  /** The cell as a config asks for it. No default and no version of the code changes this text. */
  public String request() {
    return Texts.pairs(method.choices()) + " on " + source.key();
  }
}
