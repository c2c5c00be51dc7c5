package org.fmcit.baselines;

import java.util.List;
import org.fmcit.CiTest;
import org.fmcit.TestProvider;
import org.fmcit.baselines.fisherz.FisherZTest;

/** Registers the tests of this module. */
public final class BaselineTests implements TestProvider {
  @Override
  public List<CiTest> tests() {
    return List.of(FisherZTest.withDefaults());
  }
}
