package io.github.graphspectra.backend;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The backends that are present, found on first use. As a choice, it is the best that loads. */
final class Registry implements Choice {
  private static final Registry INSTALLED =
      new Registry(ServiceLoader.load(Backend.class, Backend.class.getClassLoader()));
  private static final Remedy ADD_BACKEND =
      Remedy.of(
          "add a backend with its library, such as the Maven dependency io.github.graphspectra:graphspectra-backend-ejml");

  private final Iterable<Backend> providers;
  private final AtomicBoolean brokenReported = new AtomicBoolean();
  private @Nullable Found found;

  /** The backends by rank, and the errors of the providers that could not be constructed. */
  private record Found(List<Candidate> candidates, List<String> broken) {}

  Registry(Iterable<Backend> providers) {
    this.providers = providers;
  }

  static Registry installed() {
    return INSTALLED;
  }

  List<Candidate> candidates() {
    return found().candidates();
  }

  /** Returns the named backend, or the best that loads if the name is blank. */
  Choice choose(String name) {
    return name.isBlank() ? this : named(name);
  }

  Choice named(String name) {
    for (Candidate candidate : candidates()) {
      if (candidate.backend().name().equalsIgnoreCase(name.strip())) {
        return candidate;
      }
    }
    String present =
        candidates().stream().map(c -> c.backend().name()).collect(Collectors.joining(", "));
    Remedy remedy =
        present.isEmpty() ? ADD_BACKEND : Remedy.of("choose one of " + present, Setting.BACKEND);
    throw new InputException("Unknown backend '" + name + "'" + listed(found().broken()), remedy);
  }

  @Override
  public Optional<Backend> expected() {
    return candidates().stream().flatMap(candidate -> candidate.expected().stream()).findFirst();
  }

  @Override
  public Backend load() {
    if (!brokenReported.getAndSet(true)) {
      found().broken().forEach(error -> Candidate.warn("Passing over a backend: " + error));
    }
    for (Candidate candidate : candidates()) {
      if (candidate.loadsOrIsPassedOver()) {
        return candidate.backend();
      }
    }
    List<String> failures =
        statuses("").stream().map(s -> s.name() + ": " + s.failure().orElse("")).toList();
    throw new InputException(
        "No linear-algebra backend is available" + listed(failures), ADD_BACKEND);
  }

  List<BackendStatus> statuses(String requestedName) {
    candidates().forEach(Candidate::tryLoad);
    Optional<Backend> chosen = choose(requestedName).expected();
    List<BackendStatus> statuses = new ArrayList<>();
    for (Candidate candidate : candidates()) {
      Backend backend = candidate.backend();
      boolean isChosen = chosen.equals(Optional.of(backend));
      statuses.add(
          new BackendStatus(backend.name(), backend.priority(), isChosen, candidate.tryLoad()));
    }
    for (String error : found().broken()) {
      statuses.add(new BackendStatus("?", 0, false, Optional.of(error)));
    }
    return List.copyOf(statuses);
  }

  private synchronized Found found() {
    if (found == null) {
      found = discover(providers.iterator());
    }
    return found;
  }

  private static Found discover(Iterator<Backend> providers) {
    List<Backend> backends = new ArrayList<>();
    Set<String> broken = new LinkedHashSet<>();
    boolean advancing = true;
    while (advancing) {
      try {
        providers.forEachRemaining(backends::add);
        advancing = false;
      } catch (ServiceConfigurationError | LinkageError e) {
        // The loader moves on after an error, unless it is stuck and repeats itself.
        Throwable cause = e.getCause();
        advancing =
            broken.add(
                Candidate.describe(e) + (cause == null ? "" : ": " + Candidate.describe(cause)));
      }
    }
    backends.sort(
        Comparator.comparingInt(Backend::priority).reversed().thenComparing(Backend::name));
    return new Found(backends.stream().map(Candidate::new).toList(), List.copyOf(broken));
  }

  private static String listed(List<String> failures) {
    return failures.isEmpty() ? "" : ". Present but unable to load: " + String.join("; ", failures);
  }
}
