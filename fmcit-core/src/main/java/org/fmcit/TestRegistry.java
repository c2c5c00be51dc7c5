package org.fmcit;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** The tests on the class path, by name. */
public final class TestRegistry {
  private final Map<String, CiTest> tests = new TreeMap<>();

  private TestRegistry() {}

  /**
   * Collects the tests of every {@link TestProvider}.
   *
   * @throws InputException if two tests have the same name
   */
  public static TestRegistry load() {
    TestRegistry registry = new TestRegistry();
    for (TestProvider provider : ServiceLoader.load(TestProvider.class)) {
      for (CiTest test : provider.tests()) {
        if (registry.tests.put(test.name(), test) != null) {
          throw new InputException(
              "Two tests on the class path are named '"
                  + test.name()
                  + "'. Rename or remove one; the second comes from "
                  + provider.getClass().getName()
                  + ".");
        }
      }
    }
    return registry;
  }

  /** The names in alphabetical order. */
  public List<String> names() {
    return List.copyOf(tests.keySet());
  }

  /**
   * The test with its default settings.
   *
   * @throws InputException if the name is unknown; it suggests the nearest
   */
  public CiTest get(String name) {
    CiTest test = tests.get(name);
    if (test == null) {
      throw InputException.unknown("test", name, tests.keySet());
    }
    return test;
  }
}
