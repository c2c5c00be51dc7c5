package org.fmcit.search.internal.stage;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.search.Knowledge;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.Rounds;
import org.fmcit.search.internal.ask.TestLog;
import org.jspecify.annotations.Nullable;

/**
 * What one stage hands to the next. Its nodes are the columns of {@link #data}, which are ordered
 * by their contents, so that names and places change nothing. One stage uses it at a time.
 */
public final class SearchState {
  private final DataSet data;
  private final Rounds rounds;
  private final Skeleton skeleton;
  private final @Nullable Examiner screen;
  private final Examiner main;
  private final Findings findings = new Findings();
  private final Map<Class<?>, Object> products = new HashMap<>();
  private Choices choices;

  /** The start of a search: every edge that the knowledge allows, and the fitted tests. */
  public SearchState(
      DataSet data,
      Choices choices,
      Knowledge knowledge,
      CiTest mainTest,
      @Nullable CiTest screenTest,
      Context context) {
    this.data = data;
    this.choices = choices;
    rounds = new Rounds(context, new TestLog(data.names()));
    skeleton = new Skeleton(data.columnCount(), new Rules(knowledge, data.names()), rounds.log());
    screen =
        screenTest == null
            ? null
            : Examiner.of(
                screenTest, data, context, choices.get(SharedSettings.SCREEN_ALPHA), true);
    main = Examiner.of(mainTest, data, context, choices.get(SharedSettings.ALPHA), false);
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
    return main;
  }

  /**
   * The screening test, which is there if any stage {@linkplain SearchStage#needsScreen needs} it.
   */
  public Optional<Examiner> screen() {
    return Optional.ofNullable(screen);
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
