package org.fmcit.search.internal.stage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.fmcit.Settings;
import org.fmcit.search.SearchKind;

/** The settings of one search, with what {@code auto} means for its data and its test. */
public final class Choices {
  /**
   * What the defaults may depend on.
   *
   * @param screened whether a stage of the search asks the screen
   * @param smallestPValue the main test cannot reject below this level
   */
  public record Situation(
      SearchKind search, boolean screened, int rows, int columns, double smallestPValue) {}

  /**
   * Past this many rows the levels fall: power is plentiful, and small errors of fit start to show.
   */
  private static final double LONG = 1000;

  private static final double SMALLEST_LONG_FACTOR = 0.01;

  private final Situation situation;
  private final Map<String, Setting<?>> declared;
  private final Settings given;
  private final Settings values;

  private Choices(
      Situation situation, Map<String, Setting<?>> declared, Settings given, Settings values) {
    this.situation = situation;
    this.declared = declared;
    this.given = given;
    this.values = values;
  }

  /**
   * Resolves and checks every value. Where stages share a setting, the first declaration says what
   * {@code auto} means.
   */
  public static Choices resolve(Settings given, List<Setting<?>> settings, Situation situation) {
    Map<String, Setting<?>> declared = new HashMap<>();
    settings.forEach(setting -> declared.putIfAbsent(setting.name(), setting));
    Choices open = new Choices(situation, declared, given, given);
    Map<String, String> texts = new LinkedHashMap<>();
    given.asMap().keySet().forEach(name -> texts.put(name, open.text(name)));
    Settings values = Settings.of(texts);
    // In the order of the names, so that a refusal names the user's value and no copy of it.
    texts.keySet().forEach(name -> Objects.requireNonNull(declared.get(name)).read(values));
    return new Choices(situation, declared, given, values);
  }

  public <T> T get(Setting<T> setting) {
    return setting.read(Settings.none().and(setting.name(), text(setting)));
  }

  /** The value as users write it. */
  public String text(Setting<?> setting) {
    return text(setting.name());
  }

  private String text(String name) {
    Function<Choices, Object> auto = Objects.requireNonNull(declared.get(name), name).auto();
    String text = values.text(name);
    return auto != null && text.equals(Setting.AUTO)
        ? Settings.none().and(name, auto.apply(this)).text(name)
        : text;
  }

  /** Whether the user left the value to the search. */
  public boolean isAuto(Setting<?> setting) {
    return given.text(setting.name()).equals(Setting.AUTO);
  }

  Choices with(Setting<?> setting, Object value) {
    return new Choices(situation, declared, given, values.and(setting.name(), value));
  }

  /** Every setting, free of {@code auto}. */
  public Settings values() {
    return values;
  }

  public Situation situation() {
    return situation;
  }

  /** A level, lowered for a long table. */
  public double forRows(double level) {
    return level * Math.max(SMALLEST_LONG_FACTOR, Math.min(1, LONG / situation.rows()));
  }

  /** A level to two digits, at which the main test can still reject. */
  public double mainLevel(double level) {
    return Math.max(rounded(level), situation.smallestPValue());
  }

  /** A level to two digits. */
  public static double rounded(double level) {
    return BigDecimal.valueOf(level).round(new MathContext(2)).doubleValue();
  }
}
