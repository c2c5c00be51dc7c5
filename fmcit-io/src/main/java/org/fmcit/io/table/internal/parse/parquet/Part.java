package org.fmcit.io.table.internal.parse.parquet;

import java.util.Map;
import org.fmcit.InputException;

/**
 * One Parquet file of a table.
 *
 * @param partition the columns that the names of its folders give, as in year=2024
 */
public record Part(String source, byte[] bytes, Map<String, String> partition) {

  InputException damaged(String what) {
    return new InputException(damage(what));
  }

  InputException damaged(String what, Throwable cause) {
    return new InputException(damage(what), cause);
  }

  private String damage(String what) {
    return source
        + " is a damaged or incomplete Parquet file: "
        + what
        + ". Copy or write it again.";
  }
}
