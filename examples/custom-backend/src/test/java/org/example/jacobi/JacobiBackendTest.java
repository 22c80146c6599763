package org.example.jacobi;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.tck.BackendContract;

class JacobiBackendTest extends BackendContract {
  @Override
  protected Backend backend() {
    return new JacobiBackend();
  }
}
