package org.metricut.solver.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.Loader;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NativeJarsTest {
  @Test
  void theWrongJarIsNamedBesideTheRightOne() {
    String message =
        NativeJars.absence(
                "win32-x86-64",
                name ->
                    name.matches("/ortools-(win32|darwin|linux-aarch).*")
                        ? null
                        : Loader.class.getResource(name))
            .orElseThrow();
    assertTrue(
        message.matches(
            "This platform is win32-x86-64, but the class path has native code only for linux-x86-64. Depend on com.google.ortools:ortools-win32-x86-64:9\\.\\d+\\.\\d+, .*"),
        message);
  }

  @Test
  void aPlatformThatHasItsJarOrCanHaveNoneLacksNothing() {
    for (String platform :
        List.of(
            "linux-x86-64",
            "linux-aarch64",
            "darwin-x86-64",
            "darwin-aarch64",
            "win32-x86-64",
            "linux-riscv64")) {
      assertEquals(
          Optional.empty(), NativeJars.absence(platform, Loader.class::getResource), platform);
    }
  }
}
