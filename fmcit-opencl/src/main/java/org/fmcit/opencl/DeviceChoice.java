package org.fmcit.opencl;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fmcit.InputException;

/** Picks a device, by its position in a list. */
final class DeviceChoice {
  private DeviceChoice() {}

  /** By kind, then by memory, then the first. */
  static int strongest(List<Hardware> devices) {
    requireAny(devices);
    Comparator<Hardware> strength =
        Comparator.comparing(Hardware::isUsable)
            .thenComparing(Hardware::kind)
            .thenComparingLong(device -> device.limits().memory());
    int best = 0;
    for (int i = 1; i < devices.size(); i++) {
      best = strength.compare(devices.get(i), devices.get(best)) > 0 ? i : best;
    }
    return usable(devices, best);
  }

  /** One or two digits are a position. Anything else, such as 4090, is a part of a name. */
  static int named(List<Hardware> devices, String wanted) {
    requireAny(devices);
    String part = wanted.toLowerCase(Locale.ROOT);
    int[] matches =
        IntStream.range(0, devices.size())
            .filter(
                i ->
                    part.matches("[0-9]{1,2}")
                        ? i == Integer.parseInt(part)
                        : devices.get(i).name().toLowerCase(Locale.ROOT).contains(part))
            .toArray();
    if (matches.length != 1) {
      throw new InputException(
          (matches.length == 0 ? "No OpenCL device matches '" : "Several OpenCL devices match '")
              + wanted
              + "'. Choose one by its number: "
              + IntStream.range(0, devices.size())
                  .mapToObj(i -> i + " (" + devices.get(i).name() + ")")
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return usable(devices, matches[0]);
  }

  private static void requireAny(List<Hardware> devices) {
    if (devices.isEmpty()) {
      throw new InputException(
          "The OpenCL driver finds no device. Check with clinfo that it suits your card and that"
              + " you may use the card, "
              + Drivers.WAY_OUT);
    }
  }

  private static int usable(List<Hardware> devices, int index) {
    Hardware device = devices.get(index);
    if (!device.isUsable()) {
      throw new InputException(
          "The OpenCL device '"
              + device.name()
              + "' cannot be used: "
              + device.obstacle()
              + ". Update its driver, choose another device, "
              + Drivers.WAY_OUT);
    }
    return index;
  }
}
