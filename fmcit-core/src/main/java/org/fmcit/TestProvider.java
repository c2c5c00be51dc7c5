package org.fmcit;

import java.util.List;

/**
 * Adds tests to the {@link TestRegistry}. Name the implementation in {@code
 * META-INF/services/org.fmcit.TestProvider}, and its tests work in every search and grid.
 */
public interface TestProvider {
  /** The tests with their default settings. This must be quick and load no native library. */
  List<CiTest> tests();
}
