package org.fmcit.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fmcit.search.Scripted.alwaysDependent;
import static org.fmcit.search.Scripted.data;
import static org.fmcit.search.Scripted.search;

import java.util.Map;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.TestResult;
import org.junit.jupiter.api.Test;

/** Settings, their defaults and their refusals. */
class DiscoveryTest {
  private static final Context CONTEXT = Context.withDefaults();

  @Test
  void theWordsOfAConfigOverrideItsPreset() {
    Discovery configured =
        Discovery.configured(
            Settings.of(
                Map.of("preset", "paper", "test", "fmcit", "test.repeats", 30, "budget", 4)));
    assertThat(configured.settings())
        .isEqualTo(Discovery.paperPreset().with("budget", 4).settings());
    assertThat(configured.test().settings().asMap())
        .containsEntry("repeats", "30")
        .containsEntry("steps", "15");
    assertThatThrownBy(() -> Discovery.configured(Settings.none().and("preset", "papre")))
        .hasMessageContaining("'paper'");
  }

  @Test
  void aCostlyTestOfAnyNameStartsFciFromGpc() {
    CiTest costly =
        new Scripted(query -> TestResult.of(9, 0, 20)) {
          @Override
          public Cost cost() {
            return Cost.COSTLY;
          }
        };
    assertThat(search("fci", costly).settingsFor(data(3)).asMap())
        .containsEntry("fci-start", "gpc");
    assertThat(search("fci", alwaysDependent()).settingsFor(data(3)).asMap())
        .containsEntry("fci-start", "pc")
        .doesNotContainKey("guidance");
  }

  @Test
  void autoLevelsTightenWithTheColumnsAndAreStated() {
    Discovery discovery = search("gpc", new Scripted(query -> TestResult.of(0, 1, 20)));
    DiscoveryResult narrow = discovery.run(data(1), CONTEXT);
    DiscoveryResult wide = discovery.run(data(600), CONTEXT);
    assertThat(wide.settings().asMap()).doesNotContainValue("auto");
    assertThat(wide.settings().fraction("screen-marginal-alpha"))
        .isLessThan(narrow.settings().fraction("screen-marginal-alpha"));
    assertThat(discovery.with(wide.settings()).settings()).isEqualTo(wide.settings());
  }

  @Test
  void badSettingsAreRefusedAtOnce() {
    Discovery discovery = Discovery.withDefaults();
    assertThatThrownBy(() -> discovery.with("alpah", 0.1)).hasMessageContaining("'alpha'");
    assertThatThrownBy(() -> discovery.with("alpha", 1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> discovery.with("depth", -2)).hasMessageContaining("'depth'");
    assertThatThrownBy(() -> discovery.with("stab-alphas", "0.1,"))
        .hasMessageContaining("stab-alphas");
    assertThatThrownBy(() -> discovery.withSearch(SearchKind.FCI).withDag(true))
        .hasMessageContaining("hidden");
    assertThatThrownBy(() -> discovery.withDag(true).withSkeletonOnly(true))
        .hasMessageContaining("skeleton-only");
    assertThatThrownBy(() -> Discovery.paperPreset().screen())
        .hasMessageContaining("fmcit-baselines");
  }
}
