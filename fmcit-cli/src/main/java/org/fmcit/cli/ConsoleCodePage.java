package org.fmcit.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.concurrent.TimeUnit;

/**
 * Gives a Windows console its code page back. bin\fmcit.cmd switches it to UTF-8 and back, but
 * after Ctrl-C the user may end the script before it gets that far.
 */
final class ConsoleCodePage implements Runnable {
  private static final int PATIENCE_SECONDS = 5;

  private final String chcp;
  private final String page;

  private ConsoleCodePage(String chcp, String page) {
    this.chcp = chcp;
    this.page = page;
  }

  /** Does nothing unless the script has changed the code page. */
  static void restoreAtExit() {
    String chcp = System.getProperty("fmcit.chcp", "");
    String page = System.getProperty("fmcit.codepage", "");
    if (!chcp.isEmpty() && !page.isEmpty()) {
      Runtime.getRuntime().addShutdownHook(new Thread(new ConsoleCodePage(chcp, page)));
    }
  }

  @Override
  public void run() {
    try {
      // A child that inherits no stream would get a hidden console of its own.
      Process child =
          new ProcessBuilder(chcp, page)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.INHERIT)
              .start();
      child.getOutputStream().close();
      child.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (IOException e) {
      // The script tries too, and the result of the run is not in doubt.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
