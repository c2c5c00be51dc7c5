package org.fmcit.internal.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;

/**
 * The exact classes of the widest vectors. Every kernel casts to them each vector that it loads,
 * broadcasts, reinterprets or carries round a loop.
 *
 * <p>Java 17 otherwise guesses the class from profiles that all vector code in the process shares.
 * If they are too young, or after a wrong guess anywhere, it compiles calls that box every vector.
 * The cast costs nothing, but must stand in the kernel itself: a helper method might not be
 * inlined.
 */
public final class VectorTypes {
  public static final Class<? extends FloatVector> FLOAT =
      FloatVector.SPECIES_PREFERRED.vectorType().asSubclass(FloatVector.class);

  private VectorTypes() {}

  /** Apart, so that a run loads only the classes that it needs. */
  public static final class Others {
    public static final Class<? extends IntVector> INT =
        IntVector.SPECIES_PREFERRED.vectorType().asSubclass(IntVector.class);
    static final Class<? extends DoubleVector> DOUBLE =
        DoubleVector.SPECIES_PREFERRED.vectorType().asSubclass(DoubleVector.class);
    static final Class<? extends LongVector> LONG =
        LongVector.SPECIES_PREFERRED.vectorType().asSubclass(LongVector.class);

    private Others() {}
  }
}
