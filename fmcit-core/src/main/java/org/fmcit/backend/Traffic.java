package org.fmcit.backend;

/**
 * What a device has been asked to do.
 *
 * @param launches the kernels that were started
 * @param bytesSent the bytes of the arrays that were copied to the device
 * @param bytesReceived the bytes that were copied back
 */
public record Traffic(long launches, long bytesSent, long bytesReceived) {
  /** What has been added since an earlier count. */
  public Traffic since(Traffic earlier) {
    return new Traffic(
        launches - earlier.launches,
        bytesSent - earlier.bytesSent,
        bytesReceived - earlier.bytesReceived);
  }
}
