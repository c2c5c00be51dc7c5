package org.fmcit.baselines.internal;

import java.util.List;
import org.fmcit.CiTest;
import org.fmcit.TestProvider;
import org.fmcit.baselines.cdcit.CdcitTest;
import org.fmcit.baselines.chisq.ChiSquaredTest;
import org.fmcit.baselines.ecit.EnsembleTest;
import org.fmcit.baselines.fastkci.FastKciTest;
import org.fmcit.baselines.fisherz.FisherZTest;
import org.fmcit.baselines.gcm.GcmTest;
import org.fmcit.baselines.kcit.KcitTest;
import org.fmcit.baselines.nnlscit.NnlscitTest;
import org.fmcit.baselines.rcit.RcitTest;

/** Registers the tests of this module. */
public final class BaselineTests implements TestProvider {
  @Override
  public List<CiTest> tests() {
    return List.of(
        FisherZTest.withDefaults(),
        ChiSquaredTest.withDefaults(),
        ChiSquaredTest.gSquared(),
        KcitTest.withDefaults(),
        RcitTest.withDefaults(),
        RcitTest.rcot(),
        FastKciTest.withDefaults(),
        EnsembleTest.withDefaults(),
        EnsembleTest.fisherZ(),
        NnlscitTest.withDefaults(),
        CdcitTest.withDefaults(),
        GcmTest.withDefaults());
  }
}
