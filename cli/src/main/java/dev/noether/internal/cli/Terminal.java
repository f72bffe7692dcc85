package dev.noether.internal.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * The streams of a command. Results alone go to {@code out}, in UTF-8.
 *
 * @param interactive whether {@code err} is a screen, on which a line can be redrawn
 */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    static Terminal ofProcess() {
        Integer passed = Integer.getInteger("noether.stderr");
        if (passed != null) {
            takeUpStandardError(passed);
        }
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // Whatever a library prints must not end up among the results.
        System.setOut(err);
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        return new Terminal(System.in, out, err, Boolean.getBoolean("noether.terminal"));
    }

    /** The launcher passes it under another number, so that the JVM's warning at its start is not shown. */
    private static void takeUpStandardError(int descriptor) {
        try {
            Object access = Class.forName("jdk.internal.access.SharedSecrets")
                    .getMethod("getJavaIOFileDescriptorAccess")
                    .invoke(null);
            Class.forName("jdk.internal.access.JavaIOFileDescriptorAccess")
                    .getMethod("set", FileDescriptor.class, int.class)
                    .invoke(access, FileDescriptor.err, descriptor);
        } catch (ReflectiveOperationException unknownJdk) {
            System.out.println("noether: Errors cannot be shown on this JDK. Set NOETHER_JAVA_HOME to another.");
        }
    }

    public void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    public void println(String line) throws IOException {
        print(line + "\n");
        out.flush();
    }
}
