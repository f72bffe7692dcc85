package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs the Python client's own tests against the real system. */
@Tag("extended")
class PythonClientIT {
    @Test
    void worksInPlainPython() {
        Peers.require("python3");
        assertPasses(Shell.command("python3"), "tests.test_client");
    }

    @Test
    void worksWithSageSymPyAndJupyter() {
        Peers.requireSage();
        assertPasses(Shell.command("sage", "-python"), "tests.test_sage", "tests.test_sympy", "tests.test_notebook");
    }

    private static void assertPasses(ProcessBuilder python, String... modules) {
        python.command().addAll(List.of("-B", "-m", "unittest"));
        python.command().addAll(List.of(modules));
        python.directory(Shell.CHECKOUT.resolve("clients/python").toFile());
        python.environment().put("NOETHER_URL", RunningSystem.shared().url());
        python.environment().put("no_proxy", "127.0.0.1");
        Shell.Outcome outcome = Shell.run(python);

        outcome.successfulOutput();
        assertThat(outcome.err()).as("nothing was skipped").endsWith("OK\n");
    }
}
