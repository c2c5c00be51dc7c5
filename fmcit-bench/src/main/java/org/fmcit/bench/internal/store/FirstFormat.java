package org.fmcit.bench.internal.store;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.Cell;
import org.fmcit.bench.internal.run.Method;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.SearchMethod;
import org.fmcit.bench.internal.run.TestMethod;
import org.fmcit.io.internal.Sha256;

/**
 * Finds the trials of format 1, which commit 9378ae9 wrote. Its keys held that version's defaults,
 * {@code auto} included, and no revision. Those defaults stand here, and never change.
 */
public final class FirstFormat {
  /** How tables name that version. */
  public static final String VERSION = "9378ae9";

  private static final int ID_LENGTH = 32;
  private static final String MARK = " as of " + VERSION;

  private static final String SEARCH =
      "alpha=auto bootstrap=0 bootstrap-share=0.8 budget=6 collider-budget=auto collider-rule=auto"
          + " d-sep-budget=auto d-sep-depth=auto depth=auto fci-start=auto guidance=ranked"
          + " pool-size=10 screen-alpha=auto screen-depth=auto screen-marginal-alpha=auto"
          + " search=gpc selection-bias=false skeleton-only=false stab-alphas=0.08,0.1,0.12"
          + " stab-high=0.65 stab-low=0.35 test=fmcit-latent screen=basis";
  private static final String PAPER_SEARCH =
      "alpha=0.07 screen-alpha=0.15 depth=2 screen-depth=2 guidance=stab budget=2"
          + " collider-rule=sepset test=fmcit screen=fisherz";
  private static final String PAPER_TEST =
      "train-share=0.6 steps=15 repeats=20 statistic=correlation marginal-repeats=15"
          + " marginal-statistic=rdc";
  private static final String FEATURES = "features=100 xy-features=5 null-law=lpb4 repeats=1000";
  private static final String TREES = " booster=java trees=100 tree-depth=5 tree-rate=0.01";

  /**
   * The ensembles, whose settings follow their base, and users' own tests are taken as they are.
   */
  private static final Map<String, String> TESTS =
      Map.of(
          "basis",
          "",
          "fisherz",
          "",
          "fmcit-latent",
          "network=true projection=true solver-steps=4 width=32 training-steps=1500",
          "fmcit",
          "steps=50 repeats=100 statistic=rdc marginal-repeats=same marginal-statistic=same"
              + " train-share=0.5 epochs=200 width=256 batch=1024 rate=0.001",
          "cdcit",
          "repeats=100 sampler=full steps=50 statistic=cmi p-value=valid scaling=normal-scores"
              + (" epochs=1500 batch=2048 learning-rate=0.001 width=128" + TREES),
          "nnlscit",
          "repeats=200 neighbours=7 standardise=true" + TREES,
          "gcm",
          "folds=10 booster=java trees=50 tree-rate=0.3",
          "kcit",
          "width=empirical null-law=gamma repeats=auto truncation=estimated",
          "rcit",
          FEATURES,
          "rcot",
          FEATURES);

  private FirstFormat() {}

  /** Where that version kept the cell, if it knew such a method. */
  public static Optional<Origin> origin(Cell cell, long seed, String backend) {
    return settings(cell.method())
        .map(
            settings -> {
              String method =
                  cell.method() instanceof TestMethod test
                      ? testKey(test, settings)
                      : Texts.pairs(settings);
              String key = String.join("\n", "1", "" + seed, backend, cell.source().key(), method);
              String id = Sha256.hex(key).substring(0, ID_LENGTH);
              return new Origin(id, Texts.pairs(settings), "as of " + VERSION, backend);
            });
  }

  /**
   * Whether the method still gives the numbers that it gave then. That version had no safeguards,
   * and scored a PAG as a CPDAG.
   */
  static boolean isUnchanged(Method method) {
    Map<String, String> now = method.settings();
    return method.revision().replaceAll("\\D+", " ").matches("( ?1)+")
        && now.getOrDefault("safeguards", "false").equals("false")
        && !"fci".equals(now.get("search"))
        && settings(method)
            .filter(then -> then.keySet().stream().allMatch(name -> agrees(name, then, now)))
            .isPresent();
  }

  /** Every setting that the method had in that version; empty if it chooses a later one. */
  public static Optional<Map<String, String>> settings(Method method) {
    Map<String, String> choices = new TreeMap<>(method.choices());
    Map<String, String> all = new TreeMap<>();
    if (method instanceof TestMethod test) {
      all.putAll(TESTS.containsKey(test.test()) ? parse(TESTS.get(test.test())) : test.own());
      List.of("test", "early-stop", "alpha").forEach(name -> copy(name, choices, all));
    } else if (method instanceof SearchMethod
        && List.of("pc", "gpc", "fci").contains(choices.getOrDefault("search", ""))) {
      boolean paper = choices.remove("preset") != null;
      choices.remove("safeguards", "false");
      all.putAll(parse(SEARCH + (paper ? " " + PAPER_SEARCH : "")));
      addTest("test", paper, method, all);
      if ("pc".equals(choices.get("search"))) {
        all.remove("screen");
      } else {
        addTest("screen", false, method, all);
      }
    }
    boolean known = !all.isEmpty() && all.keySet().containsAll(choices.keySet());
    all.putAll(choices);
    return known ? Optional.of(all) : Optional.empty();
  }

  /** Whether that version made the trial. */
  public static boolean made(Outcome outcome) {
    return outcome.platform().contains(MARK);
  }

  /** The trials in a file of that version get its name, since its number did not tell it apart. */
  static Outcome marked(String id, Outcome outcome) {
    if (id.length() != ID_LENGTH || made(outcome)) {
      return outcome;
    }
    String platform = outcome.platform().replaceFirst("^[^;]*", "$0" + MARK);
    return new Outcome(outcome.values(), outcome.error(), outcome.timing(), platform);
  }

  private static void addTest(String role, boolean paper, Method method, Map<String, String> all) {
    String name = method.choices().getOrDefault(role, all.getOrDefault(role, ""));
    if (TESTS.containsKey(name)) {
      String defaults = TESTS.get(name) + (paper && name.equals("fmcit") ? " " + PAPER_TEST : "");
      parse(defaults).forEach((setting, value) -> all.put(role + "." + setting, value));
    } else {
      method.settings().keySet().stream()
          .filter(setting -> setting.startsWith(role + "."))
          .forEach(setting -> copy(setting, method.settings(), all));
    }
  }

  /** A setting that today's method lacks, such as an unused screen, bears on nothing. */
  private static boolean agrees(String name, Map<String, String> then, Map<String, String> now) {
    return !now.containsKey(name) || now.get(name).equals(then.get(name));
  }

  private static String testKey(TestMethod test, Map<String, String> settings) {
    Map<String, String> own = new TreeMap<>(settings);
    own.keySet().removeAll(List.of("test", "early-stop", "alpha"));
    String stop = test.stopsEarly() ? "; stops at " + settings.get("alpha") : "";
    return test.test() + " " + Texts.pairs(own) + stop;
  }

  private static void copy(String name, Map<String, String> from, Map<String, String> to) {
    Optional.ofNullable(from.get(name)).ifPresent(value -> to.put(name, value));
  }

  private static Map<String, String> parse(String pairs) {
    Map<String, String> settings = new TreeMap<>();
    Arrays.stream(pairs.split(" "))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> settings.put(pair[0], pair[1]));
    return settings;
  }
}
