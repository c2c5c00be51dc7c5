package org.fmcit.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fmcit.InputException;
import org.junit.jupiter.api.Test;

class KnowledgeTest {
  @Test
  void tiersForbidWhatTheySay() {
    Knowledge knowledge =
        Knowledge.builder()
            .tier(1, "a", "b")
            .tier(2, "c", "d")
            .tier(9, "e")
            .forbidWithinTier(1)
            .causeOnlyNextTier(1)
            .build();
    assertThat(knowledge.isForbidden("c", "a")).isTrue();
    assertThat(knowledge.isForbidden("a", "b")).isTrue();
    assertThat(knowledge.isForbidden("a", "e")).isTrue();
    assertThat(knowledge.isForbidden("a", "c")).isFalse();
    assertThat(knowledge.isForbidden("c", "d")).isFalse();
    assertThat(knowledge.isForbidden("e", "free")).isFalse();
  }

  @Test
  void anEmptyTierIsStillTheNextOne() {
    Knowledge knowledge =
        Knowledge.builder().tier(1, "a").tier(3, "c").causeOnlyNextTier(1).build();
    assertThat(knowledge.isForbidden("a", "c")).isTrue();
  }

  @Test
  void contradictionsAreRefused() {
    assertThatThrownBy(() -> Knowledge.builder().require("a", "b").forbid("a", "b").build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a --> b, but also forbids it");
    assertThatThrownBy(
            () -> Knowledge.builder().tier(1, "b").tier(2, "a").require("a", "b").build())
        .hasMessageContaining("tiers forbid");
    assertThatThrownBy(() -> Knowledge.builder().require("a", "b").require("b", "a").build())
        .hasMessageContaining("cycle");
    assertThatThrownBy(
            () -> Knowledge.builder().require("a", "b").require("b", "c").require("c", "a").build())
        .hasMessageContaining("cycle");
    assertThatThrownBy(() -> Knowledge.builder().tier(1, "a").tier(2, "a"))
        .hasMessageContaining("tier 1 and in tier 2");
  }

  @Test
  void allUnknownNamesAreRefusedWithTheNearest() {
    Knowledge knowledge = Knowledge.builder().tier(1, "Rings").forbid("Diam", "Len").build();
    assertThatThrownBy(() -> knowledge.checkNames(List.of("Rings", "Length", "Diameter")))
        .hasMessageContaining("'Diam' (did you mean 'Diameter'?)")
        .hasMessageContaining("'Len' (did you mean 'Length'?)");
  }
}
