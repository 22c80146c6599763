package io.github.graphspectra.internal.chebyshev;

import java.lang.reflect.Method;
import java.util.Optional;

/**
 * Decides once whether the inner loops use vector instructions. They need the module {@code
 * jdk.incubator.vector}, and are far slower than the scalar loops unless C2 compiles them.
 */
public final class Vectorization {
  private static final String MODULE = "jdk.incubator.vector";
  private static final String SWITCH = "graphspectra.vector";
  private static final Vectorization CHOSEN = choose();

  private final Loops loops;
  private final FloatLoops floatLoops;
  private final String description;

  private Vectorization(Loops loops, FloatLoops floatLoops, String description) {
    this.loops = loops;
    this.floatLoops = floatLoops;
    this.description = description;
  }

  /** Returns which loops are in use, with their width or with why they are scalar. */
  public static String describe() {
    return CHOSEN.description;
  }

  /** Returns the fastest loops for many columns. */
  static Loops widestLoops() {
    return CHOSEN.loops;
  }

  /** Returns the loops for panels of floats. */
  static FloatLoops floatLoops() {
    return CHOSEN.floatLoops;
  }

  private static Vectorization choose() {
    if ("false".equals(System.getProperty(SWITCH))) {
      return scalar(SWITCH + " is false");
    }
    if (!compilesWithC2()) {
      return scalar("this JVM does not run HotSpot's C2 compiler");
    }
    try {
      Optional<Module> module = ModuleLayer.boot().findModule(MODULE);
      Vectorization.class.getModule().addReads(module.isPresent() ? module.get() : loadModule());
    } catch (ReflectiveOperationException | RuntimeException e) {
      return scalar("Java runs without --add-modules " + MODULE);
    }
    try {
      Loops loops = create("VectorLoops", Loops.class);
      return loops.width() < ScalarLoops.EIGHT.width()
          ? scalar("this processor's vectors are narrower than 256 bits")
          : new Vectorization(
              loops,
              create("VectorFloatLoops", FloatLoops.class),
              "vector, " + loops.width() / 2 * Double.SIZE + " bits wide");
    } catch (ReflectiveOperationException | LinkageError e) {
      return scalar("the vector loops do not load (" + e + ")");
    }
  }

  private static <T> T create(String name, Class<T> type) throws ReflectiveOperationException {
    return Class.forName(Vectorization.class.getPackageName() + "." + name)
        .asSubclass(type)
        .getDeclaredConstructor()
        .newInstance();
  }

  private static Vectorization scalar(String reason) {
    return new Vectorization(ScalarLoops.EIGHT, new ScalarFloatLoops(), "scalar, since " + reason);
  }

  private static boolean compilesWithC2() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !System.getProperty("java.vendor.version", "").contains("GraalVM")
        && !mode.contains("interpreted")
        && !mode.contains("emulated-client");
  }

  /**
   * Spares the warning that {@code --add-modules} prints at every start. It succeeds only under the
   * launchers, which export this internal class.
   */
  private static Module loadModule() throws ReflectiveOperationException {
    Method load =
        Class.forName("jdk.internal.module.Modules").getMethod("loadModule", String.class);
    return (Module) load.invoke(null, MODULE);
  }
}
