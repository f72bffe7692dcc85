package dev.noether.internal.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.SocketFactory;
import org.junit.jupiter.api.Test;

class DatabaseTest extends StoreFixture {
    private static final AtomicBoolean BROKEN_ONCE = new AtomicBoolean();

    @Test
    void thePoolRecoversIfItsFirstConnectionBreaksWhileItIsSetUp() {
        String url = SETTINGS.url() + "?sslmode=disable&socketFactory=" + BreakingSockets.class.getName();

        try (Database database = new Database(new DatabaseSettings(url, SETTINGS.user(), "", 30), 1)) {
            await().atMost(Duration.ofSeconds(20)).until(database::isReady);
        }

        assertThat(BROKEN_ONCE).isTrue();
    }

    /** Fails the first question for the isolation level. */
    private static final class BreakingSocket extends Socket {
        @Override
        public OutputStream getOutputStream() throws IOException {
            return new FilterOutputStream(super.getOutputStream()) {
                @Override
                public void write(byte[] data, int offset, int length) throws IOException {
                    String text = new String(data, offset, length, StandardCharsets.ISO_8859_1);
                    if (text.contains("ISOLATION LEVEL") && !BROKEN_ONCE.getAndSet(true)) {
                        throw new IOException("Connection reset");
                    }
                    out.write(data, offset, length);
                }
            };
        }
    }

    /** The driver asks only for unconnected sockets. */
    public static final class BreakingSockets extends SocketFactory {
        @Override
        public Socket createSocket() {
            return new BreakingSocket();
        }

        @Override
        public Socket createSocket(String host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }
    }
}
