package org.fmcit.io.table.internal.parse.parquet;

import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.fmcit.io.table.internal.parse.StoredType;

/**
 * A column at the top of a file's schema.
 *
 * @param name its name in the data set
 * @param chunk the position of its first chunk in each row group
 */
record Field(String name, SchemaElement element, int chunk, Meaning meaning) {

  /**
   * What the metadata of pandas and Arrow add to Parquet's type.
   *
   * @param ticksPerDay the unit of a duration, or 0 for any other column
   */
  record Meaning(StoredType.Kind kind, double ticksPerDay) {
    static final Meaning NONE = new Meaning(StoredType.Kind.VALUES, 0);

    static Meaning categories(boolean ordered) {
      return new Meaning(ordered ? StoredType.Kind.ORDERED : StoredType.Kind.CATEGORIES, 0);
    }
  }

  boolean isNested() {
    return element.getNum_children() > 0
        || element.getRepetition_type() == FieldRepetitionType.REPEATED;
  }

  boolean isOptional() {
    return element.getRepetition_type() == FieldRepetitionType.OPTIONAL;
  }
}
