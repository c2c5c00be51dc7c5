package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The rehearsal hides its failures from users, so they must show here. */
class RehearsalTest {
  @Test
  void findsTheEdgesOfItsToy() {
    assertThat(Rehearsal.rehearse()).contains("a --> c", "b --> c", "c --> d");
  }
}
