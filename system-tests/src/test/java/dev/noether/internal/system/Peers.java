package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** The other systems that tests run. A test is skipped with a notice where its system is missing and not required. */
final class Peers {
    private Peers() {}

    /** Required with -Dnoether.peers.required=true. */
    static void require(String program) {
        require(program, "noether.peers.required");
    }

    /** Required with -Dnoether.sage.required=true. */
    static void requireSage() {
        require("sage", "noether.sage.required");
    }

    private static void require(String program, String property) {
        boolean installed =
                Shell.run(Shell.command("sh", "-c", "command -v " + program)).status() == 0;
        assertThat(installed || !Boolean.getBoolean(property))
                .as("%s is installed", program)
                .isTrue();
        assumeTrue(installed, program + " is not installed");
    }
}
