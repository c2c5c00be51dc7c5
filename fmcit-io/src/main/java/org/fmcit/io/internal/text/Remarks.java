package org.fmcit.io.internal.text;

import java.util.ArrayList;
import java.util.List;

/** What the stages of one reading have to tell the user. */
public final class Remarks {
  public final List<String> format = new ArrayList<>();
  public final List<String> notes = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();
}
