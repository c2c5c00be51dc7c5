package org.fmcit;

import java.util.Collection;
import org.fmcit.internal.Spelling;

/** Bad input or usage. The message is for the user: it names the cause and the way out. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Refuses a name, such as that of a "column" or a "test", and suggests the nearest known one. */
  public static InputException unknown(String kind, String name, Collection<String> known) {
    return new InputException(
        "Unknown " + kind + " '" + name + "'. " + Spelling.advice(name, known));
  }
}
