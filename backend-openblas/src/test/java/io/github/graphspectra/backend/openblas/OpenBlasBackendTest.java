package io.github.graphspectra.backend.openblas;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.tck.BackendContract;

class OpenBlasBackendTest extends BackendContract {
  @Override
  protected Backend backend() {
    return new OpenBlasBackend();
  }
}
