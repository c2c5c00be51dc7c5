package org.fmcit.internal;

import java.util.List;
import org.fmcit.CiTest;
import org.fmcit.TestProvider;
import org.fmcit.basis.BasisTest;
import org.fmcit.flow.FlowTest;
import org.fmcit.latent.LatentTest;

/** Registers the tests of fmcit-core. */
public final class CoreTests implements TestProvider {
  @Override
  public List<CiTest> tests() {
    return List.of(LatentTest.withDefaults(), FlowTest.withDefaults(), BasisTest.withDefaults());
  }
}
