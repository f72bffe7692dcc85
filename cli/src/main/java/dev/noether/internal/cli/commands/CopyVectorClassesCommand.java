package dev.noether.internal.cli.commands;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "copy-vector-classes",
        hidden = true,
        description =
                "Write this JDK's vector classes into a jar, from which the launcher's class cache can take them.")
final class CopyVectorClassesCommand implements Callable<Integer> {
    @Parameters(paramLabel = "JAR")
    String jar = "";

    @Override
    public Integer call() throws IOException {
        Path module = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/jdk.incubator.vector");
        try (Stream<Path> files = Files.walk(module.resolve("jdk"));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Path.of(jar)))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new ZipEntry(module.relativize(file).toString()));
                Files.copy(file, out);
            }
        }
        return 0;
    }
}
