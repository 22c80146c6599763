package io.github.graphspectra.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistryTest {
  private static final Logger LOGGER = Logger.getLogger(Backends.class.getName());

  private final StubBackend slow = new StubBackend("slow", 1);
  private final StubBackend fast = new StubBackend("fast", 2);
  private final StubBackend broken = StubBackend.unloadable("broken", 3);
  private final Registry registry = new Registry(List.of(slow, broken, fast));
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void captureLog() {
    LOGGER.setFilter(line -> !log.add(line.getMessage()));
  }

  @AfterEach
  void releaseLog() {
    LOGGER.setFilter(null);
  }

  @Test
  void passesOverABackendThatCannotLoadWithOneLogLine() {
    assertThat(registry.load()).isSameAs(fast);
    assertThat(registry.load()).isSameAs(fast);
    assertThat(log)
        .containsExactly(
            "Passing over backend broken, which cannot load:"
                + " java.lang.UnsatisfiedLinkError: no native code");
    assertThat(fast.products).hasValue(1);
    assertThat(slow.products).hasValue(0);
  }

  @Test
  void loadsNothingUntilThereIsWork() {
    LinearAlgebra algebra = new LinearAlgebra(registry.choose(""));
    assertThat(algebra.eigenSeconds(10)).isEqualTo(broken.eigenSeconds(10));
    assertThat(registry.named("fast").expected()).contains(fast);

    assertThat(broken.products.get() + fast.products.get()).isZero();

    assertThat(algebra.backendName()).isEqualTo("fast");
    assertThat(algebra.eigenSeconds(10)).isEqualTo(fast.eigenSeconds(10));
  }

  @Test
  void loadsOnceHoweverManyThreadsAsk() {
    assertThat(IntStream.range(0, 64).parallel().mapToObj(i -> registry.load())).containsOnly(fast);
    assertThat(fast.products).hasValue(1);
    assertThat(broken.products).hasValue(1);
    assertThat(log).hasSize(1);
  }

  @Test
  void keepsAnInterruptionForTheCaller() {
    Thread.currentThread().interrupt();
    Backend loaded = registry.named("slow").load();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(loaded).isSameAs(slow);
  }

  @Test
  void aNameOverridesPriority() {
    assertThat(registry.choose(" Slow ").load()).isSameAs(slow);
    assertThat(log).isEmpty();
  }

  @Test
  void aNamedBackendThatCannotLoadIsAnError() {
    assertThatThrownBy(registry.named("broken")::load)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("broken", "no native code", "another backend");
    assertThat(log).isEmpty();
  }

  @Test
  void anUnknownNameListsThosePresent() {
    assertThatThrownBy(() -> registry.named("mkl"))
        .isInstanceOf(InputException.class)
        .hasMessage("Unknown backend 'mkl'. Choose one of broken, fast, slow.");
  }

  @Test
  void withNoBackendTheErrorNamesTheDependency() {
    LinearAlgebra algebra = LinearAlgebra.preferred();
    assertThat(Backends.available()).isEmpty();
    assertThat(algebra.eigenSeconds(1)).isInfinite();
    assertThatThrownBy(algebra::backendName)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("io.github.graphspectra:graphspectra-backend-ejml");
    assertThatThrownBy(new Registry(List.of(broken))::load)
        .hasMessageContainingAll("graphspectra-backend-ejml", "broken", "no native code");
  }

  @Test
  void theSystemPropertyNamesThePreferredBackend() {
    System.setProperty("graphspectra.backend", "mkl");
    try {
      assertThatThrownBy(LinearAlgebra::preferred).hasMessageContaining("Unknown backend 'mkl'");
    } finally {
      System.clearProperty("graphspectra.backend");
    }
  }

  @Test
  void statusesTellWhichLoadAndWhichIsChosen() {
    assertThat(registry.statuses(""))
        .containsExactly(
            new BackendStatus(
                "broken", 3, false, Optional.of("java.lang.UnsatisfiedLinkError: no native code")),
            new BackendStatus("fast", 2, true, Optional.empty()),
            new BackendStatus("slow", 1, false, Optional.empty()));
    assertThat(registry.statuses("slow"))
        .map(BackendStatus::chosen)
        .containsExactly(false, false, true);
    assertThat(log).isEmpty();
  }

  @Test
  void survivesProvidersThatCannotBeConstructed(@TempDir Path jar) throws IOException {
    Files.write(
        Files.createDirectories(jar.resolve("META-INF/services")).resolve(Backend.class.getName()),
        List.of("org.example.Missing", WithoutLibrary.class.getName(), Working.class.getName()));
    try (var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
      Registry found = new Registry(ServiceLoader.load(Backend.class, loader));
      assertThat(found.load().name()).isEqualTo("working");
      assertThat(log).hasSize(2);
      assertThat(found.statuses("")).map(BackendStatus::name).containsExactly("working", "?", "?");
      assertThatThrownBy(() -> found.named("other"))
          .hasMessageContainingAll("working", "org.example.Missing", "org/example/Library");
    }
  }

  public static final class Working extends StubBackend {
    public Working() {
      super("working", 0);
    }
  }

  public static final class WithoutLibrary extends StubBackend {
    public WithoutLibrary() {
      super("other", 9);
      throw new NoClassDefFoundError("org/example/Library");
    }
  }
}
