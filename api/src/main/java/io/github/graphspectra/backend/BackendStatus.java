package io.github.graphspectra.backend;

import java.util.Optional;

/**
 * How a backend fared when it was loaded.
 *
 * @param name the name by which users choose it, or "?" if it could not even be constructed
 * @param priority its rank among the backends
 * @param chosen whether {@link LinearAlgebra#preferred} uses it
 * @param failure one line on why it cannot load; empty if it loads
 */
public record BackendStatus(String name, int priority, boolean chosen, Optional<String> failure) {}
