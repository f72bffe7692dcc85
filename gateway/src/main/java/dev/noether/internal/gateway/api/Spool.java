package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.access.Visit;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Bytes on their way from or to a client, who may be slow. All but a little of them wait in a temporary file that has
 * no name, so the heap does not fill however many there are.
 */
final class Spool extends OutputStream {
    static final int HEAP_BYTES = 32 << 10;

    private ByteArrayOutputStream recent = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private boolean closed;
    private long size;

    /** A spool that is closed when the request ends. */
    static Spool of(Visit visit) {
        Spool spool = new Spool();
        visit.atEnd(spool::close);
        return spool;
    }

    synchronized long size() {
        return size;
    }

    /** Whether so many more bytes can be written without touching the disk. */
    synchronized boolean hasRoom(int length) {
        return recent.size() + length <= HEAP_BYTES;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (hasRoom(length)) {
            recent.write(bytes, offset, length);
        } else {
            OutputStream disk = Channels.newOutputStream(spill());
            // The JDK keeps a native buffer as large as the largest write, for each thread.
            for (int done = 0; done < length; done += HEAP_BYTES) {
                disk.write(bytes, offset + done, Math.min(HEAP_BYTES, length - done));
            }
        }
        size += length;
    }

    private FileChannel spill() throws IOException {
        if (closed) {
            throw new IOException("The request has ended");
        }
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("noether", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        recent.writeTo(Channels.newOutputStream(file));
        recent.reset();
        return file;
    }

    /** Everything that was written, from the start. */
    private synchronized InputStream open() throws IOException {
        return file == null && !closed
                ? new ByteArrayInputStream(recent.toByteArray())
                : Channels.newInputStream(spill().position(0));
    }

    byte[] bytes() throws IOException {
        byte[] bytes = new byte[Math.toIntExact(size())];
        InputStream in = open();
        for (int done = 0; done < bytes.length; done += HEAP_BYTES) {
            in.readNBytes(bytes, done, Math.min(HEAP_BYTES, bytes.length - done));
        }
        return bytes;
    }

    void copyTo(OutputStream out) throws IOException {
        open().transferTo(out);
    }

    Response.ResponseBuilder response(String mediaType) {
        StreamingOutput body = this::copyTo;
        return Response.ok(body, mediaType);
    }

    @Override
    public synchronized void close() {
        closed = true;
        recent = new ByteArrayOutputStream(0);
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
