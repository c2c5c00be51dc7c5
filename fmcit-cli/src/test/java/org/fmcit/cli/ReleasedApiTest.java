package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A program written against the release still compiles and links. The profile nd4j adds its module
 * to the class path, and fmcit-spark runs this class again for its own types.
 */
public class ReleasedApiTest {
  private static final Path LIST =
      Path.of(System.getProperty("fmcit.root"), "compatibility/released/api.txt");

  @Test
  void everyReleasedSignatureIsStillThere() throws IOException {
    Map<String, List<String>> released =
        Files.readAllLines(LIST).stream()
            .collect(Collectors.groupingBy(fact -> fact.substring(0, fact.indexOf(' '))));
    assertThat(released).containsKeys("org.fmcit.CiTest", "org.fmcit.spark.SparkRunner");
    List<String> breaks = new ArrayList<>();
    released.forEach(
        (name, facts) -> {
          try {
            breaks.addAll(breaks(facts, PublicApi.of(PublicApi.load(name))));
          } catch (ClassNotFoundException e) {
            if (!isInAbsentModule(name)) {
              breaks.add("Gone: " + name);
            }
          }
        });
    assertThat(breaks).isEmpty();
  }

  @Test
  void aNewAbstractMethodIsABreakAndANewDefaultIsNot() {
    List<String> released = facts(Released.class);
    assertThat(breaks(released, facts(WithDefaults.class))).isEmpty();
    assertThat(breaks(released, facts(WithAbstract.class)))
        .containsExactly("New: T demands revision()");
    assertThat(breaks(released, facts(Generic.class)))
        .contains("Gone: T has names(int): List<String>");
  }

  private static List<String> breaks(List<String> released, List<String> present) {
    Stream<String> gone = released.stream().filter(f -> !isDemand(f) && !present.contains(f));
    boolean wasOpen = released.stream().anyMatch(fact -> fact.endsWith("open to subtypes"));
    Stream<String> demanded =
        present.stream().filter(fact -> wasOpen && isDemand(fact) && !released.contains(fact));
    return Stream.concat(gone.map("Gone: "::concat), demanded.map("New: "::concat)).toList();
  }

  private static boolean isDemand(String fact) {
    return fact.split(" ")[1].equals(PublicApi.DEMANDS);
  }

  private static boolean isInAbsentModule(String type) {
    return Stream.of("org/fmcit/nd4j", "org/fmcit/spark")
        .filter(module -> type.replace('.', '/').startsWith(module + "/"))
        .anyMatch(module -> ClassLoader.getSystemResource(module) == null);
  }

  private static List<String> facts(Class<?> type) {
    return PublicApi.of(type).stream().map(fact -> fact.replace(type.getName(), "T")).toList();
  }

  /** An interface as it was released. */
  public interface Released {
    List<String> names(int count);
  }

  /** A compatible successor. */
  public interface WithDefaults {
    default List<String> names(int count) {
      return List.of();
    }

    default int revision() {
      return 1;
    }
  }

  /** A successor that breaks those who implement it. */
  public interface WithAbstract {
    List<String> names(int count);

    int revision();
  }

  /** A successor that links, but breaks the sources of callers. */
  public interface Generic {
    List<Object> names(int count);
  }
}
