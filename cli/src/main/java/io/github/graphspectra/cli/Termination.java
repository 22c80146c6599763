package io.github.graphspectra.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;

/** Gives SIGTERM the exit status of Ctrl-C, so that scripts have one status for a stopped run. */
final class Termination {
  private Termination() {}

  /** Uses reflection, since the JDK's only class for signals is optional and javac warns of it. */
  static void treatAsInterrupt() {
    InvocationHandler exit =
        (proxy, method, arguments) -> {
          System.exit(Failure.INTERRUPTED);
          return proxy;
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("TERM"),
              Proxy.newProxyInstance(
                  Termination.class.getClassLoader(), new Class<?>[] {handler}, exit));
    } catch (ReflectiveOperationException unavailable) {
      // The command still stops cleanly, with the JVM's own status of 143.
    }
  }
}
