package org.fmcit.latent;

/** Temporary. */
public final class Tune {
  public static final java.util.concurrent.atomic.LongAdder STEPS =
      new java.util.concurrent.atomic.LongAdder();
  static final float GAIN = f("gain", 0.001f);

  static final float USE = f("use", 0);
 static float f(String name, float value) {
    return Float.parseFloat(System.getProperty(name, "" + value));
  }
}
