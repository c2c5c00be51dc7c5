package org.fmcit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fmcit.internal.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Immutable named values, spelt alike in Java, on the command line and in configs. The getters
 * refuse a value that is out of range with a message for the user.
 */
public final class Settings {
  private static final Settings NONE = new Settings(Map.of());

  private final Map<String, String> values;

  private Settings(Map<String, String> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /** No settings. */
  public static Settings none() {
    return NONE;
  }

  /** These values, in the order of the map, each spelt as {@link #and} does. */
  public static Settings of(Map<String, ?> values) {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((name, value) -> texts.put(name, spell(value)));
    return new Settings(texts);
  }

  /** A copy with one value added or replaced. The enum constant {@code MAX_P} is spelt max-p. */
  public Settings and(String name, Object value) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.put(name, spell(value));
    return new Settings(changed);
  }

  /**
   * A copy with values replaced.
   *
   * @throws InputException if a name is not among these; the message names {@code owner}
   */
  public Settings overriddenBy(Settings changes, String owner) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changes.values.forEach(
        (name, value) -> {
          if (changed.put(name, value) == null) {
            throw InputException.unknown(owner + " setting", name, values.keySet());
          }
        });
    return new Settings(changed);
  }

  /** The values as text, in the order in which they were added. */
  public Map<String, String> asMap() {
    return values;
  }

  /**
   * A value as it was written.
   *
   * @throws InputException if the name is unknown
   */
  public String text(String name) {
    String value = values.get(name);
    if (value == null) {
      throw InputException.unknown("setting", name, values.keySet());
    }
    return value;
  }

  /**
   * A whole number from {@code min} to {@code max}, both included.
   *
   * @throws InputException if the name is unknown or the value is not such a number
   */
  public int integer(String name, int min, int max) {
    String expected =
        "a whole number "
            + (max == Integer.MAX_VALUE ? "of at least " + min : "from " + min + " to " + max);
    double value = parse(name, expected);
    if (value < min || value > max || value != Math.rint(value)) {
      throw refusal(name, expected);
    }
    return (int) value;
  }

  /**
   * A number from {@code min} to {@code max}, both included.
   *
   * @throws InputException if the name is unknown or the value is not such a number
   */
  public double number(String name, double min, double max) {
    String expected = "a number from " + spell(min) + " to " + spell(max);
    double value = parse(name, expected);
    if (value < min || value > max) {
      throw refusal(name, expected);
    }
    return value;
  }

  /**
   * A number strictly between 0 and 1.
   *
   * @throws InputException if the name is unknown or the value is not such a number
   */
  public double fraction(String name) {
    String expected = "a number above 0 and below 1";
    double value = parse(name, expected);
    if (value <= 0 || value >= 1) {
      throw refusal(name, expected);
    }
    return value;
  }

  /**
   * A switch.
   *
   * @throws InputException if the name is unknown or the value is not true or false
   */
  public boolean flag(String name) {
    return switch (text(name)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw refusal(name, "true or false");
    };
  }

  /**
   * The constant of an enum that the value spells.
   *
   * @throws InputException if the name is unknown or the value spells no constant
   */
  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    E[] constants = type.getEnumConstants();
    List<String> spellings = Arrays.stream(constants).map(Settings::spell).toList();
    int index = spellings.indexOf(text(name));
    if (index < 0) {
      throw refusal(name, "one of " + String.join(", ", spellings));
    }
    return constants[index];
  }

  private double parse(String name, String expected) {
    try {
      return new BigDecimal(text(name).strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw refusal(name, expected);
    }
  }

  private InputException refusal(String name, String expected) {
    return new InputException(
        "The setting '" + name + "' must be " + expected + ", not '" + text(name) + "'.");
  }

  private static String spell(Object value) {
    if (value instanceof Enum<?> constant) {
      return Phrases.label(constant);
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
      return Math.abs(decimal.scale()) < 16 ? decimal.toPlainString() : decimal.toString();
    }
    return value.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
