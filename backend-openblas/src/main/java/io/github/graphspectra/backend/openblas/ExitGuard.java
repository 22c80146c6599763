package io.github.graphspectra.backend.openblas;

import java.util.concurrent.CancellationException;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.PointerPointer;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas.LAPACK_D_SELECT2;

/**
 * Lets the JVM exit during a call into OpenBLAS, whose exit handler would otherwise stop the
 * threads and free the buffers of that call, and so hang or crash the process.
 *
 * <p>With glibc, the process then ends ahead of the native exit handlers, after Java's shutdown
 * hooks and with the same status. Elsewhere the exit waits for the call.
 */
final class ExitGuard {
  private static final ExitGuard INSTANCE = new ExitGuard();

  private int running;
  private boolean exiting;

  private ExitGuard() {
    Loader.load(openblas.class);
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(this::exit, "graphspectra-openblas"));
    } catch (IllegalStateException shuttingDown) {
      exiting = true;
    }
  }

  /** Runs a call into OpenBLAS. */
  static void run(Runnable call) {
    INSTANCE.enter();
    try {
      call.run();
    } finally {
      INSTANCE.leave();
    }
  }

  private synchronized void enter() {
    if (exiting && !skipExitHandlers()) {
      throw new CancellationException("The JVM is shutting down");
    }
    running++;
  }

  private synchronized void leave() {
    running--;
    notifyAll();
  }

  private synchronized void exit() {
    exiting = true;
    try {
      while (running > 0 && !skipExitHandlers()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Calls {@code on_exit(_exit, NULL)}, if there is such a function, and returns whether it worked.
   * Handlers run last to first and are passed the status, so {@code _exit} ends the process first.
   */
  private static boolean skipExitHandlers() {
    Pointer onExit = Loader.addressof("on_exit");
    if (onExit == null) {
      return false;
    }
    // Java 17 cannot call C by address, but JavaCPP's holder of any int f(void*, void*) can.
    PointerPointer<?> holder = new PointerPointer<>(Pointer.calloc(2, Long.BYTES)).put(0, onExit);
    int status =
        new LAPACK_D_SELECT2(holder).call(new DoublePointer(Loader.addressof("_exit")), null);
    Pointer.free(holder);
    return status == 0;
  }
}
