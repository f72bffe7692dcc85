package dev.noether.internal.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One request on a bare socket, for what an HTTP client will not do: send it malformed or slowly, or not read. */
final class Wire implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 60_000;

    private final Socket socket = new Socket();

    private Wire(Api api, String line, String headers) {
        URI gateway = URI.create(api.url());
        try {
            socket.setReceiveBufferSize(8 << 10);
            socket.setSoTimeout(PATIENCE_MILLIS);
            socket.connect(new InetSocketAddress(gateway.getHost(), gateway.getPort()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        String key = api.token().isEmpty() ? "" : "Authorization: Bearer " + api.token() + "\r\n";
        send(line + " HTTP/1.1\r\nHost: localhost\r\n" + key + headers + "\r\n");
    }

    static Wire get(Api api, String path) {
        return new Wire(api, "GET " + path, "");
    }

    /** A request whose body is still to be sent. */
    static Wire post(Api api, String path, int length) {
        return new Wire(api, "POST " + path, "Content-Length: " + length + "\r\n");
    }

    Wire send(String text) {
        try {
            socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    boolean isAnswered() {
        try {
            return socket.getInputStream().available() > 0;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The answer. A chunked body is left unread. */
    Api.Reply reply() {
        List<String> head = readThrough("\r\n\r\n").strip().lines().toList();
        Map<String, List<String>> fields = new HashMap<>();
        for (String line : head.subList(1, head.size())) {
            fields.put(line.split(": ", 2)[0], List.of(line.split(": ", 2)[1]));
        }
        HttpHeaders headers = HttpHeaders.of(fields, (name, value) -> true);
        try {
            byte[] body = socket.getInputStream()
                    .readNBytes((int) headers.firstValueAsLong("Content-Length").orElse(0));
            int status = Integer.parseInt(head.get(0).split(" ", 3)[1]);
            return new Api.Reply(status, headers, new String(body, StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** What is left of a chunked body, once the gateway has ended it. */
    String rest() {
        return readThrough("0\r\n\r\n");
    }

    private String readThrough(String end) {
        StringBuilder text = new StringBuilder();
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        try {
            while (text.indexOf(end, Math.max(0, text.length() - end.length())) < 0) {
                int next = socket.getInputStream().read();
                if (next < 0 || System.currentTimeMillis() > deadline) {
                    throw new IOException("The answer has no proper end: " + text);
                }
                text.append((char) next);
            }
            return text.toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
