package org.fmcit.search.internal.stage;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fmcit.Settings;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a stage.
 *
 * @param initial its value until the user gives one
 * @param reader parses its text, and refuses a value that is out of range
 * @param auto what the value {@code auto} stands for, if it takes that
 */
public record Setting<T>(
    String name,
    Object initial,
    BiFunction<Settings, String, T> reader,
    @Nullable Function<Choices, Object> auto) {
  public static final String AUTO = "auto";

  /** How users write that there is no limit. */
  public static final int NO_LIMIT = -1;

  /** How stages read that there is no limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public static <T> Setting<T> of(
      String name, Object initial, BiFunction<Settings, String, T> reader) {
    return new Setting<>(name, initial, reader, null);
  }

  public static Setting<Boolean> flag(String name, boolean initial) {
    return of(name, initial, Settings::flag);
  }

  public static Setting<Integer> integer(String name, int initial, int min, int max) {
    return of(name, initial, (settings, key) -> settings.integer(key, min, max));
  }

  public static Setting<Double> number(String name, double initial, double min, double max) {
    return of(name, initial, (settings, key) -> settings.number(key, min, max));
  }

  /** A number strictly between 0 and 1. */
  public static Setting<Double> fraction(String name, Object initial) {
    return of(name, initial, Settings::fraction);
  }

  /** A count, or {@link #NO_LIMIT}, which reads as {@link #UNLIMITED}. */
  public static Setting<Integer> limit(String name, Object initial) {
    return of(
        name,
        initial,
        (settings, key) -> {
          int value = settings.integer(key, NO_LIMIT, Integer.MAX_VALUE);
          return value == NO_LIMIT ? UNLIMITED : value;
        });
  }

  public static <E extends Enum<E>> Setting<E> choice(String name, Object initial, Class<E> type) {
    return of(name, initial, (settings, key) -> settings.choice(key, type));
  }

  /** Items between commas, in brackets or not. */
  public static <T> Setting<List<T>> list(
      String name, String initial, BiFunction<Settings, String, T> item) {
    return of(
        name,
        initial,
        (settings, key) ->
            Arrays.stream(settings.text(key).replaceAll("^\\[|]$", "").split(",", -1))
                .map(text -> item.apply(Settings.none().and(key, text.strip()), key))
                .toList());
  }

  /** The same setting with a meaning for {@code auto}. */
  public Setting<T> withAuto(Function<Choices, Object> meaning) {
    return new Setting<>(name, initial, reader, meaning);
  }

  public T read(Settings settings) {
    return reader.apply(settings, name);
  }
}
