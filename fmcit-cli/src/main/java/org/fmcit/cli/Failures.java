package org.fmcit.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import org.fmcit.InputException;
import org.fmcit.internal.Spelling;
import org.fmcit.internal.message.Remedy;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into a message and an exit status. Only a fault of ours gets a stack trace. */
final class Failures {
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;

  private Failures() {}

  static int report(Throwable failure, PrintWriter err) {
    if (StandardStreams.errIsTerminal()) {
      err.print(ConsoleListener.ERASE_LINE);
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      Optional<String> message = messageForUser(cause);
      if (message.isPresent()) {
        err.println("fmcit: " + Remedy.asFlags(message.get()));
        return BAD_INPUT;
      }
    }
    err.println("fmcit: Internal error. Please report it with the command and these lines.");
    failure.printStackTrace(err);
    return FAULT;
  }

  static int reportUsage(ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    String message = failure.getMessage() + ".";
    if (failure instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String option = unmatched.getUnmatched().get(0).split("=", 2)[0];
      List<String> known =
          command.getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
      message =
          "Unknown option '"
              + option
              + "'. Did you mean '"
              + Spelling.nearest(option, known)
              + "'?";
    }
    String name = command.getCommandSpec().qualifiedName();
    command.getErr().println("fmcit: " + message + " See '" + name + " --help'.");
    return BAD_INPUT;
  }

  private static Optional<String> messageForUser(Throwable failure) {
    if (failure instanceof InputException) {
      return Optional.ofNullable(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return Optional.of(
          "Out of memory with a heap of "
              + megabytes
              + " MB. Allow more, as with JAVA_OPTS=-Xmx"
              + Math.max(1, Math.round(megabytes / 256.0))
              + "g, or use fewer rows, columns or threads.");
    }
    if (failure instanceof InvalidPathException) {
      return Optional.of("Not a valid path: " + failure.getMessage() + ".");
    }
    if (failure instanceof ServiceConfigurationError) {
      return Optional.of(
          "A plug-in cannot be loaded: " + failure.getMessage() + ". Check FMCIT_CLASSPATH.");
    }
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return messageForUser(unchecked.getCause());
    }
    return failure instanceof IOException io ? Optional.of(describe(io)) : Optional.empty();
  }

  private static String describe(IOException failure) {
    String detail = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      return "There is no file or folder '" + detail + "'. Check the path.";
    }
    if (failure instanceof AccessDeniedException) {
      return "No permission to use '" + detail + "'. Change its permissions or use another path.";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return "'" + detail + "' is in the way of a folder. Use another path.";
    }
    return "Reading or writing failed: " + detail + ". Check the path and the free space.";
  }
}
