package org.fmcit.baselines.internal.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassifierCmiTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.8})
  void nearsTheInformationOfGaussianNoises(double shared) {
    DataSet data = EasyProblem.draw(12_000, shared, 1);
    Settings settings = Classifier.addDefaults(Settings.none()).and("tree-rate", 0.1);
    ClassifierCmi cmi =
        new ClassifierCmi(
            data.column(1).values(),
            new double[][] {data.column(2).values()},
            Classifier.of(settings, 1, 1),
            new Seed(1),
            Context.withDefaults());
    double correlation = shared * shared / (0.25 + shared * shared);
    assertThat(cmi.estimate(Arrays.copyOfRange(data.column(0).values(), 6000, 12_000)))
        .isCloseTo(-0.5 * Math.log(1 - correlation * correlation), within(0.07));
  }

  @Test
  void neighboursComeNearestFirstAndTiesRotate() {
    Neighbours apart = new Neighbours(new double[][] {{0, 5e200, 1e200, 0}, {0, 0, 1e200, 2e200}});
    assertThat(apart.nearest(3, 4, 3)).containsExactly(3, 2, 0);
    assertThat(apart.nearest(3, 2, 1)).containsExactly(0);
    Neighbours tied = new Neighbours(new double[][] {{1, 1, 9, 1, 1}});
    assertThat(tied.nearest(3, 5, 3)).containsExactly(3, 4, 0);
  }
}
