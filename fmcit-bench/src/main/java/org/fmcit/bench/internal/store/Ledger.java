package org.fmcit.bench.internal.store;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.fmcit.InputException;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.Cell;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.PeerMethod;
import org.fmcit.internal.BackendNames;
import org.fmcit.io.internal.Sha256;

/**
 * Finds the trials of a cell, for one seed and backend. A run uses only those that the method would
 * give today: the same resolved settings and the same revision. Where there is none of those, a
 * table shows the ones that the same lines of the config gave before, as outdated.
 */
public final class Ledger {
  /**
   * The trials that a table shows for a cell.
   *
   * @param request a hash of the cell as the config asks for it, and of the seed
   * @param trials by number, failed ones included
   */
  public record Shown(
      String request, Origin origin, boolean outdated, SortedMap<Integer, Outcome> trials) {}

  private static final int ID_LENGTH = 16;

  private final TrialStore store;
  private final long seed;
  private final String backend;
  private final Map<String, Origin> lastWritten;
  private final Map<String, Origin> current = new HashMap<>();

  /** {@code lastWritten} says, by request, what the present outputs show. */
  public Ledger(TrialStore store, long seed, String backend, Map<String, Origin> lastWritten) {
    this.store = store;
    this.seed = seed;
    this.backend = backend;
    this.lastWritten = Map.copyOf(lastWritten);
  }

  public static String request(Cell cell, long seed) {
    return Sha256.hex(seed + "\n" + cell.request()).substring(0, ID_LENGTH);
  }

  /** Cells with the same id share their trials, across configs too. */
  public synchronized Origin origin(Cell cell) {
    return current.computeIfAbsent(cell.request(), request -> open(cell));
  }

  public Optional<Outcome> trial(Cell cell, int number) {
    return store.trial(origin(cell).id(), number);
  }

  /** Those numbered below {@code limit}. */
  public SortedMap<Integer, Outcome> trials(Cell cell, int limit) {
    return store.trials(origin(cell).id(), limit);
  }

  public void add(Cell cell, int number, Outcome outcome) {
    store.add(origin(cell).id(), number, outcome);
  }

  public void discard(Cell cell) {
    store.discard(origin(cell).id());
  }

  public Shown shown(Cell cell, int limit) {
    String request = request(cell, seed);
    Origin own = origin(cell);
    SortedMap<Integer, Outcome> trials = trials(cell, limit);
    if (trials.isEmpty() && !store.wasDiscarded(own.id())) {
      Origin earlier =
          Optional.ofNullable(lastWritten.get(request))
              .or(() -> FirstFormat.origin(cell, seed, backend))
              .orElse(own);
      SortedMap<Integer, Outcome> older = store.trials(earlier.id(), limit);
      if (!older.isEmpty()) {
        return new Shown(request, earlier, true, older);
      }
    }
    return new Shown(request, own, false, trials);
  }

  private Origin open(Cell cell) {
    String settings = Texts.pairs(resolved(cell));
    String revision = cell.method().revision();
    String used = cell.method() instanceof PeerMethod ? "" : BackendNames.withoutWidth(backend);
    String key =
        String.join("\n", Long.toString(seed), used, cell.source().key(), settings, revision);
    Origin origin = new Origin(Sha256.hex(key).substring(0, ID_LENGTH), settings, revision, used);
    if (FirstFormat.isUnchanged(cell.method())) {
      namesOfBackend()
          .flatMap(name -> FirstFormat.origin(cell, seed, name).stream())
          .forEach(old -> store.adopt(origin.id(), store.trials(old.id(), Integer.MAX_VALUE)));
    }
    return origin;
  }

  /** Format 1 filed trials by the width too. This processor's come first. */
  private Stream<String> namesOfBackend() {
    Stream<String> widths =
        Stream.of(128, 256, 512).map(bits -> BackendNames.withWidth(backend, bits));
    return Stream.concat(Stream.of(backend), widths).distinct();
  }

  private static Map<String, String> resolved(Cell cell) {
    try {
      return cell.method().settingsFor(cell.source());
    } catch (InputException tooLarge) {
      // Its trials will fail and say why, while the other cells go on.
      return cell.method().settings();
    }
  }
}
