package io.github.graphspectra.backend.commonsmath;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.tck.BackendContract;

class CommonsMathBackendTest extends BackendContract {
  @Override
  protected Backend backend() {
    return new CommonsMathBackend();
  }
}
