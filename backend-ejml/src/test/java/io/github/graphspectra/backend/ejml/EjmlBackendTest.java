package io.github.graphspectra.backend.ejml;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.tck.BackendContract;

class EjmlBackendTest extends BackendContract {
  @Override
  protected Backend backend() {
    return new EjmlBackend();
  }
}
