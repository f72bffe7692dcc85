package dev.noether.internal.jobs.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** A value that is dear to turn into text, and so writes itself. */
public interface Streamed {
    /** The generator must write bytes, not characters. */
    void write(JsonGenerator json, int threads) throws IOException;
}
