import java.util.Locale;
import java.util.Random;

/**
 * Prints fields.csv, the simulated table of docs/example.md. The equations are invented: they say
 * nothing about real crops. Random and StrictMath give the same table on every machine.
 */
public class Fields {
  private static final int ROWS = 1000;
  private static final Random RANDOM = new Random(1);

  /** How much water a soil holds, and how much fertiliser it is usually given. */
  private enum Soil {
    CLAY(4, 110),
    LOAM(1, 90),
    SAND(-4, 135);

    final double holds;
    final double usualDose;

    Soil(double holds, double usualDose) {
      this.holds = holds;
      this.usualDose = usualDose;
    }
  }

  public static void main(String[] args) {
    System.out.print(
        "field_id,soil,rain,temp_c,temp_f,irrigated,fertiliser,moisture,ph,pests,yield\n");
    for (int row = 1; row <= ROWS; row++) {
      System.out.print(field(4000 + row) + "\n");
    }
  }

  private static String field(int id) {
    Soil soil = Soil.values()[RANDOM.nextInt(3)];
    double rain = 300 * StrictMath.exp(noise(0.3));
    double celsius = Math.round(10 * (19 + noise(2.5))) / 10.0;
    boolean irrigated = happens(1 / (1 + StrictMath.exp((rain - 290) / 60)));
    double fertiliser = soil.usualDose * StrictMath.exp(noise(0.25));
    double moisture =
        24 + soil.holds + 10 * StrictMath.log(rain / 300) + (irrigated ? 5 : 0) + noise(2.5);
    double ph = 7.2 - 0.006 * fertiliser + noise(0.3);
    int pests = poisson(StrictMath.exp(1.2 + 0.08 * (moisture - 26)));
    double yield =
        3
            + 0.12 * moisture
            + 4 * fertiliser / (fertiliser + 80)
            - 0.04 * (celsius - 19) * (celsius - 19)
            - 0.12 * pests
            + noise(0.5);

    // One probe reads both the moisture and the pH, and writes -999 for both when it fails.
    boolean probeFailed = happens(0.05);
    boolean doseUnknown = happens(0.08);
    return String.join(
        ",",
        Integer.toString(id),
        soil.name().toLowerCase(Locale.ROOT),
        digits(rain, 0),
        digits(celsius, 1),
        digits(celsius * 1.8 + 32, 2),
        irrigated ? "yes" : "no",
        doseUnknown ? "" : digits(fertiliser, 0),
        probeFailed ? "-999" : digits(moisture, 1),
        probeFailed ? "-999" : digits(ph, 2),
        Integer.toString(pests),
        digits(yield, 2));
  }

  private static double noise(double deviation) {
    return deviation * RANDOM.nextGaussian();
  }

  private static boolean happens(double chance) {
    return RANDOM.nextDouble() < chance;
  }

  /** Counts the arrivals, at exponential intervals, before the time {@code mean}. */
  private static int poisson(double mean) {
    int count = -1;
    for (double time = 0; time < mean; time -= StrictMath.log(RANDOM.nextDouble())) {
      count++;
    }
    return count;
  }

  private static String digits(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
