package dev.noether.internal.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The files of the container image, run with a container's variables and no others. */
final class Image implements AutoCloseable {
    private final Path files;
    private final List<Process> running = new ArrayList<>();

    Image(Path files) {
        this.files = files;
        Shell.run(Shell.command("docker/install", Shell.DISTRIBUTION.toString(), files.toString()))
                .successfulOutput();
    }

    /** Runs the entry point to its end. */
    Shell.Outcome run(Map<String, String> variables, String... arguments) {
        return Shell.run(command("service", variables, arguments));
    }

    /** Starts a service, which runs until the image is closed, and gives its log. */
    Path start(String name, Map<String, String> variables) throws IOException {
        Path log = Shell.CHECKOUT.resolve("system-tests/target/" + name + ".log");
        running.add(command("service", variables)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start());
        return log;
    }

    boolean isHealthy(Map<String, String> variables) {
        return Shell.run(command("healthcheck", variables)).status() == 0;
    }

    private ProcessBuilder command(String script, Map<String, String> variables, String... arguments) {
        ProcessBuilder command =
                Shell.command(files.resolve(script).toString(), arguments).directory(files.toFile());
        command.environment().clear();
        command.environment().put("PATH", Path.of(System.getProperty("java.home"), "bin") + ":/usr/bin:/bin");
        command.environment().putAll(variables);
        return command;
    }

    @Override
    public void close() {
        running.forEach(service -> service.destroyForcibly().onExit().join());
    }
}
