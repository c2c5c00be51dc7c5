package org.fmcit.search.internal.stage;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.guard.Safeguards;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.Rounds;
import org.fmcit.search.internal.ask.TestLog;

/**
 * What one stage hands to the next. Its nodes are the columns of {@link #data}, which are ordered
 * by their contents, so that names and places change nothing. One stage uses it at a time.
 */
public final class SearchState {
  private final DataSet data;
  private final Rounds rounds;
  private final Skeleton skeleton;
  private final Inputs inputs;
  private final Supplier<Examiner> main;
  private final Supplier<Optional<Examiner>> screen;
  private final Findings findings = new Findings();
  private final Map<Class<?>, Object> products = new HashMap<>();
  private Choices choices;

  /** The start of a search: every edge that the knowledge allows. Tests are fitted on first use. */
  public SearchState(DataSet data, Choices choices, Inputs inputs, Context context) {
    this.data = data;
    this.choices = choices;
    this.inputs = inputs;
    rounds = new Rounds(context, new TestLog(data.names()));
    skeleton =
        new Skeleton(data.columnCount(), new Rules(inputs.knowledge(), data.names()), rounds.log());
    main = new Lazy<>(() -> mainOn(data));
    screen = new Lazy<>(() -> inputs.screen().map(test -> fit(test, data, true, context)));
  }

  /** The main test on some rows of the data. */
  public Examiner mainOn(DataSet rows) {
    return fit(inputs.test(), rows, false, context());
  }

  /** A test on some rows of the data, at the level of its role. */
  public Examiner fit(CiTest test, DataSet rows, boolean isScreen, Context context) {
    double alpha = get(isScreen ? SharedSettings.SCREEN_ALPHA : SharedSettings.ALPHA);
    FittedTest fitted = test.fit(rows, context);
    if (inputs.guarded() && test.readsValues()) {
      fitted = new Safeguards(test, rows, inputs.determinations(), alpha, context).around(fitted);
    }
    return new Examiner(test, fitted, alpha, isScreen);
  }

  public Inputs inputs() {
    return inputs;
  }

  public DataSet data() {
    return data;
  }

  public Context context() {
    return rounds.context();
  }

  public Rounds rounds() {
    return rounds;
  }

  public Skeleton skeleton() {
    return skeleton;
  }

  public Examiner main() {
    return main.get();
  }

  /**
   * The screening test, which is there if any stage {@linkplain SearchStage#needsScreen needs} it.
   */
  public Optional<Examiner> screen() {
    return screen.get();
  }

  public Findings findings() {
    return findings;
  }

  public Choices choices() {
    return choices;
  }

  public <T> T get(Setting<T> setting) {
    return choices.get(setting);
  }

  /** Changes a setting for the later stages and for the result. */
  public void change(Setting<?> setting, Object value) {
    choices = choices.with(setting, value);
  }

  /** Leaves a piece of work, such as the judged triples, for later stages to find by its class. */
  public void put(Object product) {
    products.put(product.getClass(), product);
  }

  public <T> Optional<T> find(Class<T> type) {
    return Optional.ofNullable(type.cast(products.get(type)));
  }

  /** The work of a stage that must have run. */
  public <T> T require(Class<T> type) {
    return find(type)
        .orElseThrow(() -> new IllegalStateException("No earlier stage made " + type.getName()));
  }
}
