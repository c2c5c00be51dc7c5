package org.fmcit.io.table;

import java.util.ArrayList;
import java.util.List;

/** What the stages of one reading have to tell the user; see {@link TableSummary}. */
final class Remarks {
  final List<String> format = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
}
