package io.github.graphspectra.backend.ojalgo;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.tck.BackendContract;

class OjAlgoBackendTest extends BackendContract {
  @Override
  protected Backend backend() {
    return new OjAlgoBackend();
  }
}
