package org.fmcit.check;

import java.util.List;
import java.util.Optional;
import org.fmcit.CiTest;

/** The claims of a graph with their verdicts, as a {@link GraphCheck} found them. */
public final class CheckResult {
  private final DrawnGraph graph;
  private final GraphCheck check;
  private final List<Claim> claims;
  private final List<String> notes;
  private final List<String> warnings;

  CheckResult(
      DrawnGraph graph,
      GraphCheck check,
      List<Claim> claims,
      List<String> notes,
      List<String> warnings) {
    this.graph = graph;
    this.check = check;
    this.claims = List.copyOf(claims);
    this.notes = List.copyOf(notes);
    this.warnings = List.copyOf(warnings);
  }

  /** The graph that was checked. */
  public DrawnGraph graph() {
    return graph;
  }

  public CiTest test() {
    return check.test();
  }

  public double alpha() {
    return check.alpha();
  }

  /** Whether a screen was allowed. {@link Claim#test} tells where it answered. */
  public boolean screening() {
    return check.screening();
  }

  /**
   * One claim for each pair that the graph says something testable about: the objections by rank,
   * then the undecided claims, then the others.
   */
  public List<Claim> claims() {
    return claims;
  }

  /** The claims with this verdict, in the order of {@link #claims()}. */
  public List<Claim> claims(Verdict verdict) {
    return claims.stream().filter(claim -> claim.verdict() == verdict).toList();
  }

  /** The missing edges and then the unsupported ones, the gravest of each first. */
  public List<Claim> objections() {
    return claims.stream().filter(claim -> claim.verdict().isObjection()).toList();
  }

  /** The claim about a pair; empty if there is none, or a name is unknown. */
  public Optional<Claim> claim(String a, String b) {
    return claims.stream().filter(claim -> claim.isAbout(a, b)).findFirst();
  }

  /** What was left out or assumed. */
  public List<String> notes() {
    return notes;
  }

  /** What may spoil the result. */
  public List<String> warnings() {
    return warnings;
  }
}
